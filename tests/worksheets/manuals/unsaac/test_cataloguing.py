from dataclasses import replace

import pytest

from tests.worksheets.manuals.typed import DESK
from tests.worksheets.manuals.unsaac.examples import BOOK, THESIS
from worksheets.display.describing import describe
from worksheets.templates import made_from, presets

MANUAL = BOOK.manual
BRANCH = replace(DESK, library="BE-AR", initials="gmb")


def entered(worksheet, text):
    record = presets(MANUAL.context(BOOK.read(""), MANUAL.worksheets[worksheet]), BRANCH)
    for field in BOOK.read(text):
        record = record.added(field, MANUAL.tag_order)
    return BOOK.assisted(record)


def test_a_book_is_sound_with_no_code_or_punctuation_typed():
    record = entered(
        "libro",
        """020 ## $a978-612-46624-9-2
082 04 $a512.5$bB95
100 1# $aBustamante, Jorge$d1950-
245 00 $a1000 problemas$bálgebra lineal
264 #1 $aBogotá$c2010
300 ## $a143 páginas$btablas, grabados$c24 cm$e1 plano
440 #0 $aLos manuales$v5
650 #4 $aÁlgebra
700 1# $aVilca, Karen$eeditor
700 1# $aGarcía, José$eeditor
700 1# $aLetona, Stephany$etraductora""",
    )
    assert BOOK.lines(record)[1:9] == [
        "008 260309s2010####colak##g######000#0#spa#d",
        "020 ## $a9786124662492",
        "040 ## $aUNSAAC$bspa$cBE-AR$erda",
        "082 04 $a512.5/$bB95",
        "100 1# $aBustamante, Jorge$d1950-",
        "245 15 $a1000 problemas:$bálgebra lineal /$cJorge Bustamante; Karen Vilca, José García, editores; "
        "Stephany Letona, traductora.",
        "264 #1 $aBogotá:$b[Nombre no identificado],$c2010.",
        "300 ## $a143 páginas:$btablas, grabados;$c24 cm. +$e1 plano",
    ]
    assert record.first("440").indicators == " 4"
    assert BOOK.findings(record) == []
    assert BOOK.assisted(record) == record


def test_a_thesis_gets_its_note_and_the_heading_of_its_school_from_the_parts():
    record = entered(
        "tesis",
        """084 0# $atar-m
100 1# $aQuispe, Ana
245 00 $aDengue
264 #1 $aCusco$c2018
300 ## $a70 hojas
502 ## $bMagíster$cUNSAAC$gFacultad de Salud. Escuela de Postgrado. Mención en Salud$d2018
520 3# $aDescribir un brote
650 #4 $aDengue""",
    )
    assert [line for line in BOOK.lines(record) if line[:3] in ("084", "264", "502", "710")] == [
        "084 0# $aTAR-M/",
        "264 #1 $aCusco,$c2018.",
        "502 ## $aTesis$b(Magíster).$cUNSAAC.$gFacultad de Salud. Escuela de Postgrado. Mención en Salud,$d2018.",
        "710 2# $aUNSAAC$bFacultad de Salud$bEscuela de Postgrado",
    ]
    assert BOOK.findings(record) == []
    assert BOOK.assisted(record) == record


@pytest.mark.parametrize(
    ("stated", "dates"),
    [
        ("2018", "s2018    "),
        ("[150-100 AC]", "b        "),
        ("15 de Junio, 1983", "e19830615"),
        ("Octubre, 1983", "e198310  "),
        ("1990-1998", "m19901998"),
        ("1970$c1958", "t19701958"),
        ("[Entre 1970 - 1973]", "q19701973"),
        ("[1990]", "q1990    "),
        ("[Fecha no identificada]", "quuuuuuuu"),
    ],
)
def test_the_dates_are_coded_by_the_manuals_table(stated, dates):
    record = BOOK.assisted(BOOK.varied(f"264 #1 $aLima$bPlaneta$c{stated}"))
    assert record.value("008")[6:15] == dates
    assert BOOK.findings(record) == []
    assert BOOK.assisted(record) == record


@pytest.mark.parametrize(
    ("title", "count"),
    [
        ("El orden", 3),
        ("1000 problemas", 5),
        ("1.000 años", 6),
        ("Los 7 hábitos", 6),
        ("XXI Congreso", 4),
        ("¿Qué es el arte?", 1),
        ("¿El fin?", 4),
        ("1984", 0),
        ("1879-1883: la guerra", 0),
        ("3D y diseño", 0),
        ("CD de datos", 0),
        ("Vida de Túpac", 0),
        ("X-men", 0),
        ("A la deriva", 0),
    ],
)
def test_articles_numerals_and_marks_do_not_file(title, count):
    assert MANUAL.nonfiling(title, "spa") == count


def test_the_title_files_by_the_manuals_count_on_cards_too():
    record = BOOK.varied("245 15 $a1000 problemas.")
    assert describe(record, MANUAL.context(record)).title.filing == "problemas"


def test_each_other_cataloguer_who_saves_adds_a_945():
    record = THESIS.varied()
    for initials in ("gmb", "GMB", "fcd", "fcd", ""):
        record = MANUAL.stamp(record, replace(BRANCH, initials=initials), 7, new=False)
    assert THESIS.lines(record)[-2:] == ["945 ## $agmb$d2026-03-09", "945 ## $afcd$d2026-03-09"]
    assert len(record.all("945")) == 2


def test_a_record_that_names_no_branch_takes_the_cataloguers():
    record = BOOK.varied("040 ## $aDLC$bspa$erda")
    assert MANUAL.stamp(record, BRANCH, 7, new=True).value("040", "c") == "BE-AR"
    assert MANUAL.stamp(record, DESK, 7, new=True).value("040", "c") == ""


def test_a_thesis_made_from_another_awaits_a_number_of_its_own():
    original = MANUAL.stamp(THESIS.varied(), BRANCH, 7, new=True)
    assert (MANUAL.awaited_prefix(original), list(MANUAL.running_numbers(original))) == ("", [("TAR-T", 150)])
    record = made_from(original, MANUAL.context(original), BRANCH)
    assert (MANUAL.awaited_prefix(record), "945" in record) == ("TAR-T", False)
    assert THESIS.new_lines(record, MANUAL.with_running_number(record, 151)) == ["084 0# $aTAR-T/$b0151"]


def test_a_mistyped_prefix_takes_no_number():
    assert MANUAL.awaited_prefix(THESIS.varied("084 0# $aarquitectura")) == ""
