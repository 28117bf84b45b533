import pytest
from hypothesis import given
from hypothesis import strategies as st
from stdnum import isbn, issn

from worksheets.checks.numbers import isbn_fault, issn_fault, normal_isbn


@pytest.mark.parametrize(
    "text",
    ["843760494X", "978-84-376-0494-7", "84 376 0494 x (rústica)", "ISBN 843760494X 2 v.", "ISBN-10: 843760494X"],
)
def test_one_isbn_is_the_same_however_it_is_written(text):
    assert normal_isbn(text) == "9788437604947"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("0-7099-1913", "has 9 digits"),
        ("9785478945785", "check digit"),
        ("4006381333931", "must start with 978"),
        ("sin ISBN", "is not an ISBN"),
    ],
)
def test_a_wrong_isbn_is_told_what_is_wrong(text, words):
    assert words in isbn_fault(text).en
    assert normal_isbn(text) == ""


@given(st.from_regex(r"(978|)[0-9]{9}", fullmatch=True))
def test_isbn_check_digits_agree_with_stdnum(stem):
    for digit in "0123456789X":
        assert (isbn_fault(stem + digit) is None) == isbn.is_valid(stem + digit)


@given(st.from_regex(r"[0-9]{4}-[0-9]{3}", fullmatch=True))
def test_issn_check_digits_agree_with_stdnum(stem):
    for digit in "0123456789X":
        assert (issn_fault(stem + digit) is None) == issn.is_valid(stem + digit)
