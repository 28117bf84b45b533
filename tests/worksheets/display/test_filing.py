from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.worksheets.display.descriptions import described
from worksheets.display.call_numbers import spine_lines
from worksheets.display.description import Heading
from worksheets.display.filing import entry_key, filing_key, heading_key, initial, shelf_key


def assert_in_order(texts, key):
    assert [(one, other) for one, other in pairwise(texts.split(" < ")) if key(one) >= key(other)] == []


@pytest.mark.parametrize(
    "texts",
    [
        "Abad < Ábalos < abeja < Ávila < Azul",
        "Nunca < Nuñez < Nutria < Nylon < Ñandú < Oca",
        "cana < canto < canzoneta < caña < caoba",
        "cerro < chacra < cielo < llama < loma",
        "San Juan < San Pedro < Sánchez",
        "2 amigos < 10 cuentos < 300 años < 20.000 leguas < Abeja",
        '"La casa" < ¿La duda? < [La época]',
    ],
)
def test_words_file_in_spanish_order(texts):
    assert_in_order(texts, filing_key)


def test_case_accents_and_how_they_are_encoded_make_no_difference():
    assert {filing_key(own) for own in ("Muñóz", "MUÑOZ", "Mun\u0303o\u0301z")} == {filing_key("muñoz")}


@pytest.mark.parametrize(
    "texts", ["García, Zoe < García Márquez, Gabriel", "Perú < Perú -- Historia < PERU - POLITICA < Perú antiguo"]
)
def test_a_name_or_subject_files_before_a_longer_one(texts):
    assert_in_order(texts, lambda text: entry_key(Heading(text)))


@pytest.mark.parametrize(
    ("manual", "text", "shown", "files_as"),
    [
        ("marc21", "245 04 $a¿El fin?", "¿El fin?", "fin"),
        ("bibes", "18 <El> sueño", "El sueño", "sueño"),
        ("bibes", "18 <20=veinte> poemas", "20 poemas", "veinte poemas"),
        ("unsaac", "245 05 $a1000 problemas", "1000 problemas", "problemas"),
    ],
)
def test_a_title_files_as_its_manual_marks_it(manual, text, shown, files_as):
    title = described(text, manual).title

    assert (title.text, heading_key(title)) == (shown, filing_key(files_as))


def test_enye_has_a_section_of_its_own():
    assert [initial(filing_key(own)) for own in ("Nube", "ñu", "Él", "1984")] == ["N", "Ñ", "E", "0-9"]


@pytest.mark.parametrize(
    "texts",
    [
        "025.4 CHA < 863 ARG < 863 B123 < 863 B13 < 863.08 ABA < 863.1 ABA < 864 ABA < R 030 ESP",
        "53 F363 < 53:62 A1 < 53(076) F363 < 530.1 T59 < 531 H57 < 82 BOR < 82-3 ABA < 821 ABA",
        "863 QUI v. 2 < 863 QUI v. 10",
        "ME-TeV 99 < ME-TeV 100 < ME-TeV 1622",
        "999 < 1099 < 10200",
        "C301.3/DA/2 < C301.3/DA/10 < C301.35/AB",
        "QA9 .B4 < QA76 .E123 < QA76 .E5 < QA76.9 .A1 < QA141 .A1",
    ],
)
def test_call_numbers_file_in_shelf_order(texts):
    assert_in_order(texts, shelf_key)


@pytest.mark.parametrize(
    ("call_number", "lines"),
    [
        ("025.4 CHA / L", ["025.4", "CHA /", "L"]),
        ("C301.3/DA/1", ["C301.3/", "DA/", "1"]),
        ("ME-TeV 1622", ["ME-TeV", "1622"]),
        ("PS3545.I5365 1985", ["PS3545", ".I5365", "1985"]),
        ("821.134.2(82)-3 BOR v. 2", ["821.134.2", "(82)-3", "BOR", "v. 2"]),
        ("621.3815422 M12", ["621", ".3815422", "M12"]),
    ],
)
def test_a_spine_is_broken_where_librarians_break_it(call_number, lines):
    assert spine_lines(call_number) == lines


@given(st.text("0123456789 ./,()-:AvÑ\t"))
def test_a_spine_drops_no_character(call_number):
    assert "".join("".join(spine_lines(call_number)).split()) == "".join(call_number.split())


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("082 04 $a863/.64$bQUI$223", ("863.64", "QUI")),
        ("082 04 $a863\n090 ## $aR 863$bQ8", ("R", "863", "Q8")),
        ("082 04 $a537\n952 ## $o537.8, W246", ("537.8", "W246")),
        ("082 04 $a863\n084 ## $aFIC019$2bisacsh", ("863",)),
        ("245 00 $aUno", ()),
    ],
)
def test_the_call_number_is_the_librarys_own_before_a_classification(text, lines):
    assert described(text).call_number == lines
