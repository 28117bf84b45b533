import pytest

from tests.worksheets.manuals.bibes.records import (
    ARTICLE,
    BIBES,
    BOOK,
    CHILD,
    DESK,
    MOTHER,
    PART,
    SERIAL,
    context,
    findings,
    lines,
    record,
)
from worksheets.assists import complete
from worksheets.templates import made_from, presets

SHEETS = {
    "bibes": "1 2 3 15 16 18 20 25 38 39 41 43 68 76 80 97",
    "semi": "1 2 3 4 6 9 15 16 17 18 20 25 38 39 41 43 47 64 68 76 80 92 97 99 115 116 118 130 138 139 143 168",
    "conte": "1 2 3 4 9 15 16 17 18 20 25 38 39 41 43 64 68 76 80 97 99 115 116 118 138 139 143 168",
    "serie": "1 6 29 30 33 34 35 38 39 43 64 68 76 80 97",
    "anase": "1 6 9 15 16 17 18 20 31 64 66 68 76 80 97 130",
    "anam": "1 6 9 15 16 17 18 20 64 66 68 76 80 97",
    "hijos": "1 2 3 25 38 64 66 68 92 97 99 100 101 116",
    "madre": "1 2 3 15 16 18 20 25 38 39 41 43 67 68 76 80 97",
    "total": " ".join(sorted(BIBES.fields, key=int)),
}


def assisted(own, **where):
    return complete(own, context(own, **where), {assist.id for assist in BIBES.assists})


def test_the_nine_worksheets_have_the_manuals_fields():
    tags = {key: sorted((line.tag for line in sheet.lines), key=int) for key, sheet in BIBES.worksheets.items()}
    assert list(tags.items()) == [(key, own.split()) for key, own in SHEETS.items()]


@pytest.mark.parametrize("tag", BIBES.fields)
def test_every_field_has_help_and_an_example_that_its_rules_accept(tag):
    definition = BIBES.fields[tag]
    own = record(f"{tag} {definition.example}")
    needs_others = {"companion-missing", "wrong-level", "inventory-not-held", "contents-not-indexed"}
    assert definition.help.es != definition.help.en
    assert tag in own
    assert {found.rule for found in findings(own, worksheet="total") if found.field} - needs_others == set()


@pytest.mark.parametrize(
    ("text", "worksheet"),
    [
        (BOOK + "518 local", "bibes"),
        (BOOK + "47 950-04-0891-0", "semi"),
        (BOOK + "168 Amanecer", "conte"),
        (SERIAL, "serie"),
        (ARTICLE, "anase"),
        (PART, "anam"),
        (CHILD, "hijos"),
        (MOTHER + "67 3", "madre"),
        (MOTHER + "67 3\n4 video", "total"),
    ],
)
def test_the_content_chooses_the_worksheet(text, worksheet):
    assert BIBES.choose_worksheet(record(text)).id == worksheet


def test_a_new_record_starts_with_its_library_level_and_date():
    assert lines(presets(context(record(), "anase"), DESK)) == ["1 9-3", "6 as", "97 20260309"]


def test_a_record_made_from_another_leaves_its_copies_children_and_operator_behind():
    original = record("1 15-9^nAna\n67 3\n92 00153-19960909-extravío\n99 Roto\n202 1-1^i7", BOOK)
    new = made_from(original, context(original), DESK)
    assert sorted(lines(new)) == ["1 9-3", "18 Cuentos de la selva", "3 82^lQUI", "80 CUENTOS", "97 20260309"]


def test_only_the_first_save_is_stamped():
    own = record("18 Cuentos")
    assert lines(BIBES.stamp(own, DESK, 7, new=True)) == ["1 9-3^ngab", "18 Cuentos", "97 20260309"]
    assert lines(BIBES.stamp(record("1 15-9^nAna\n97 19951003"), DESK, 7, new=True)) == ["1 15-9^nAna", "97 19951003"]
    assert BIBES.stamp(own, DESK, 7, new=False) == own


def test_a_libro_record_migrates_when_it_is_read():
    migrated = BIBES.from_isis(record("21 94\n25 Piragua\n83 CUENTOS%SELVA"))
    assert lines(migrated) == ["25 Piragua^n94", "76 CUENTOS", "76 SELVA", "80 CUENTOS", "80 SELVA"]


def test_the_assists_do_the_clerical_work_once():
    typed = "2 152d\n3 82\n15 Núñez,J L\n18 La casa.\n20 230 p. : il.\n80 Cuentos\n168 El Sur ; 20 poemas / Borges"
    done, _ = assisted(record(typed))
    assert lines(done) == [
        "2 00152D",
        "3 82^lNUÑ",
        "15 Núñez, J. L.",
        "18 <La> casa",
        "20 230 p : il",
        "80 CUENTOS",
        "118 <El> Sur",
        "118 <20=veinte> poemas",
        "168 El Sur ; 20 poemas / Borges",
    ]
    assert assisted(done) == (done, [])


@pytest.mark.parametrize(
    ("typed", "call_number"),
    [("3 82\n18 El mío Cid", "3 82^lMIO"), ("3 573(038) PER", "3 573(038)^lPER"), ("3 82\n66 1\n100 M", "3 82^lHER")],
)
def test_the_book_mark_comes_from_the_heading(typed, call_number):
    assert lines(assisted(record(typed), linked={1: MOTHER})[0], "3") == [call_number]


@pytest.mark.parametrize(
    ("numeral", "words"),
    [("100", "cien"), ("101", "ciento uno"), ("1984", "mil novecientos ochenta y cuatro"), ("20.000", "veinte mil")],
)
def test_a_leading_numeral_is_spelled_for_filing(numeral, words):
    assert assisted(record(f"18 {numeral} leguas"))[0].value("18") == f"<{numeral}={words}> leguas"


def test_the_dictionary_has_what_the_manual_indexes():
    own = record(
        "2 00152D\n15 Quino^oLavado, Joaquín^vQUINO\n18 <El> mundo^rpor Quino\n20 9 p\n25 Piragua\n38 Lumen\n39 Lima\n"
        "17 Argentina. Ministerio de Educación\n68 Con <Mafalda> niña\n76 humor\n80 A-B\n99 Roto\n168 Tira"
    )
    assert BIBES.dictionary_terms(own) == [
        ("2", "00152"),
        *(("15", term) for term in ("Quino", "Lavado, Joaquín")),
        *(("17", term) for term in ("Argentina", "Ministerio", "Educación")),
        *(("18", term) for term in ("El mundo", "mundo")),
        ("38", "Lumen"),
        ("68", "Mafalda"),
        ("76", "humor"),
        ("80", "A-B"),
    ]


def test_another_edition_is_found_only_by_its_inventory_number():
    assert BIBES.dictionary_terms(record("38 Edsude", CHILD)) == [("2", "00287")]
    assert [BIBES.stands_alone(record(text)) for text in (CHILD, PART, MOTHER)] == [False, True, True]
