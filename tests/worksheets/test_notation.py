import pytest
from hypothesis import given
from hypothesis import strategies as st

from worksheets.notation import MARC, Notation, NotationError
from worksheets.record import Field, Record, nfc

ISIS = Notation("^", occurrence="%")
AWKWARD = "ab1 #$^%@{}U+0A\n\t\xa0ñ"
values = st.text(AWKWARD, max_size=8).map(nfc)
subfields = st.lists(st.tuples(st.sampled_from("aA9$ {^%"), values), max_size=3).map(tuple)


def test_spaces_around_delimiters_are_optional():
    assert MARC.read("245 10 $a Perú : $b ensayo") == MARC.read("245 10$aPerú :$bensayo")


def test_a_hash_is_a_blank_only_in_indicators_and_control_fields():
    assert MARC.read("007 kn#co#\n500 #1 $aC#").fields == (
        Field.plain("007", "kn co "),
        Field("500", " 1", (("a", "C#"),)),
    )


def test_a_percent_sign_separates_occurrences():
    assert ISIS.read("16 Soldi, Raúl^Fil% Sabor").fields == (
        Field("16", "", (("", "Soldi, Raúl"), ("f", "il"))),
        Field.plain("16", "Sabor"),
    )


def test_a_line_without_a_tag_is_named():
    with pytest.raises(NotationError, match="línea 2"):
        MARC.read("245 00 $aUno\nsigue aquí")


@given(st.text("01 #${", min_size=2, max_size=2), subfields, values.filter(bool))
def test_marc_text_round_trips(indicators, pairs, text):
    record = Record(
        [Field.plain("008", text), Field("245", indicators, pairs), Field("500", indicators, (("", text), *pairs))]
    )
    assert MARC.read(MARC.write(record)) == record


@given(subfields, values.filter(bool))
def test_isis_text_round_trips(pairs, text):
    record = Record([Field("16", "", pairs), Field("1016", "", (("", text), *pairs))])
    assert ISIS.read(ISIS.write(record)) == record
