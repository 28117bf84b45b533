import pytest

from tests.worksheets.manuals.bnp_especiales.examples import EXAMPLES, MANUAL, POSTER
from tests.worksheets.manuals.typed import marc_faults


def test_plain_marc_21_names_the_subjects_source_and_has_rda_codes():
    record = POSTER.varied("245 01 $a[Campaña]")
    assert POSTER.marc_lines(record, "245", "338", "650") == [
        "245 00 $a[Campaña]",
        "338 ## $ahoja$bnb$2rdacarrier",
        "650 17 $aSalud pública$zPerú$xReforma$vCarteles.$2pelibn",
    ]


@pytest.mark.parametrize("section", EXAMPLES)
def test_an_example_comes_back_from_marc_21_unchanged(section):
    record = POSTER.read(EXAMPLES[section])
    marc = POSTER.to_marc(record).record
    assert [fault for fault in marc_faults(marc) if fault[0].startswith("6")] == []
    assert MANUAL.from_marc21(marc).record == record


def test_a_260_becomes_a_264_for_the_publisher_and_another_for_the_printer():
    marc = "LDR 00000nkm#a2200000#a#4500\n260 ## $aLima :$bMINSA,$c2015$e(Callao :$fRoland Print)\n650 #0 $aHealth"
    assert POSTER.lines(POSTER.from_marc(marc).record)[1:] == [
        "264 #1 $aLima :$bMINSA,$c2015.",
        "264 #3 $aCallao :$bRoland Print",
        "650 #0 $aHealth",
    ]


@pytest.mark.parametrize(
    ("tag", "term", "code"),
    [
        ("336", "Imagen en movimiento; bidimensional", "tdi"),
        ("336", "Imagen (movimiento; bidimensional)", "tdi"),
        ("336", "imagen (en movimiento; tridimensional)", "tdm"),
        ("336", "Imagen (fija; bidimensional; visual; táctil; olfativa)", "tci"),
        ("336", "Imagen (cartográfica; fija; bidimensional; visual; táctil)", "crt"),
        ("336", "Objeto (cartográfico; táctil)", "crn"),
        ("336", "Música (notada; visual; táctil)", "tcm"),
        ("336", "Programa para computadora", "cop"),
        ("336", "Imagen (bonita)", ""),
        ("337", "proyectada", "g"),
        ("338", "rollo de microforma", "hj"),
        ("338", "cilindro sonoro", "se"),
    ],
)
def test_each_of_the_guides_wordings_of_an_rda_term_gets_its_code(tag, term, code):
    assert POSTER.to_marc(POSTER.varied(f"{tag} ## $a{term}")).record.value(tag, "b") == code
