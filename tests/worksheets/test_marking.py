from hypothesis import given
from hypothesis import strategies as st

from worksheets.marking import mark_changes

texts = st.text("ab $.", max_size=12)


def test_neighbouring_words_change_as_one():
    assert mark_changes("en Buenos Aires :", "en Santa Fe :") == [
        ("same", "en "),
        ("removed", "Buenos Aires"),
        ("added", "Santa Fe"),
        ("same", " :"),
    ]


@given(texts, texts)
def test_the_parts_spell_both_texts(before, after):
    parts = mark_changes(before, after)
    assert "".join(part.text for part in parts if part.kind != "added") == before
    assert "".join(part.text for part in parts if part.kind != "removed") == after
