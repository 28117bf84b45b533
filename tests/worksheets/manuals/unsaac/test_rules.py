import pytest

from tests.worksheets.manuals.unsaac.examples import BOOK, THESIS, coded
from worksheets import manuals
from worksheets.checks.running import check

# The model, what changes in it, the one rule that objects, and the line after its fix if it has one.
FAULTS = [
    (BOOK, "336", "expected-field", "336 ## $atexto$2rdacontent"),
    (BOOK, "082", "expected-field", None),
    (THESIS, "084", "expected-field", None),
    (BOOK, "650", "advised-field", None),
    (THESIS, "520", "advised-field", None),
    (THESIS, "502", "missing-field", None),
    (THESIS, "082 04 $a720/$bQ8", "forbidden-field", None),
    (BOOK, "520 3# $aExplicar el orden.", "forbidden-field", None),
    (BOOK, "110 2# $aUNESCO", "several-main-entries", None),
    (BOOK, "040 ## $aUNSAAC$bspa$cBE-XX$erda", "unknown-code", None),
    (BOOK, "040 ## $aUNSAAC$bspa$erda", "missing-subfield", None),
    (BOOK, "040 ## $aUNSAAC$bspa$cUB", "cataloguing-source", "040 ## $aUNSAAC$bspa$cUB$erda"),
    (BOOK, "040 ## $aUNSAAC$beng$cUB$erda", "cataloguing-source", None),
    (BOOK, "020 ## $a9785478945785", "isbn-check-digit", None),
    (BOOK, "020 ## $a978-612-46624-9-2", "isbn-form", "020 ## $a9786124662492"),
    (BOOK, "020 ## $a9786124662492$bS/ 10.00", "obsolete-subfield", "020 ## $a9786124662492$cS/ 10.00"),
    (BOOK, coded(BOOK, 15, "pe#"), "invalid-position", coded(BOOK, 15, "per")),
    (BOOK, coded(BOOK, 23, "c"), "invalid-position", None),
    (BOOK, coded(BOOK, 24, "y"), "invalid-position", None),
    (BOOK, coded(BOOK, 15, "arg"), "country-mismatch", None),
    (BOOK, coded(BOOK, 6, "q2011"), "date-mismatch", None),
    (BOOK, coded(BOOK, 6, "quuuuuuuu"), "date-mismatch", coded(BOOK, 6, "s2010####")),
    (BOOK, coded(BOOK, 6, "t"), "date-type-mismatch", None),
    (BOOK, "041 0# $aspa$hfre", "translation-indicator", "041 1# $aspa$hfre"),
    (BOOK, "082 04 $a720.47$bH43", "class-slash", "082 04 $a720.47/$bH43"),
    (BOOK, "082 04 $a720.47/$bH43$223", "call-number-year", None),
    (BOOK, "245 10 $a1000 problemas.", "nonfiling-count", "245 15 $a1000 problemas."),
    (BOOK, "245 10 $aOrden /$cAna Paz [et al.].", "rule-of-three", None),
    (BOOK, "245 10 $aOrdem [sic] social.", "corrected-misprint", None),
    (BOOK, "245 10 $aOrden$h[texto] /$cAna Paz.", "material-designation", "245 10 $aOrden /$cAna Paz."),
    (BOOK, "245 10 $aOrden:$bUna guía.", "subtitle-capital", "245 10 $aOrden:$buna guía."),
    (BOOK, "245 10 $aOrden :$buna guía.", "isbd-punctuation", "245 10 $aOrden:$buna guía."),
    (BOOK, "246 10 $aOrden social", "variant-without-note", None),
    (
        BOOK,
        "264 #1 $aLima:$b[s.n.],$c2010.",
        "unidentified-wording",
        "264 #1 $aLima:$b[Nombre no identificado],$c2010.",
    ),
    (BOOK, "264 #1 $aLima,$c2010.", "imprint-incomplete", None),
    (BOOK, "264 #1 $a[Lima:$bPlaneta,$c2010.", "unpaired-bracket", None),
    (BOOK, "264\n260 ## $aLima :$bPlaneta,$c2010.", "other-field", "264 #1 $aLima:$bPlaneta,$c2010."),
    (BOOK, "440\n490 0# $aLa ciencia ;$v5", "other-field", "440 #3 $aLa ciencia$v5"),
    (
        BOOK,
        "300 ## $a143 p.:$bil. col.;$c24 cm.",
        "abbreviation",
        "300 ## $a143 páginas:$bilustraciones color;$c24 cm.",
    ),
    (BOOK, "300 ## $a1 v. (21 h de láms)", "abbreviation", "300 ## $a1 volumen (21 hojas de láminas)"),
    (BOOK, "300 ## $a41p., 1 lám. pleg.", "abbreviation", "300 ## $a41 páginas, 1 lámina plegada"),
    (BOOK, "700 1# $aPaz, Ana$etrad.", "abbreviation", "700 1# $aPaz, Ana$etraductor"),
    (BOOK, "300 ## $a9 hojas;$c20,5 x 29.7 cm.", "fractional-size", "300 ## $a9 hojas;$c21 x 30 cm."),
    (BOOK, "500 ## $aTiene 10 mapas. (300)", "tag-in-note", "500 ## $aTiene 10 mapas."),
    (BOOK, "600 14 $aVargas Llosa, Mario$d1936", "open-dates", None),
    (BOOK, "600 34 $aPardo", "invalid-indicator", "600 24 $aPardo"),
    (BOOK, "942 ## $2deway$cLibros y folletos", "class-scheme", None),
    (THESIS, "942 ## $cLibros y folletos", "item-type", "942 ## $cTesis"),
    (BOOK, "945 ## $agmb$d12/10/2020", "stamp-date", None),
    (BOOK, "945 ## $agmb$d20201012", "stamp-date", "945 ## $agmb$d2020-10-12"),
    (THESIS, "264 #1 $aCusco:$bUNSAAC,$c2019.", "thesis-publisher", "264 #1 $aCusco,$c2019."),
    (THESIS, coded(THESIS, 24, "b"), "thesis-code", coded(THESIS, 24, "bm")),
    (THESIS, "084 0# $atar-t$b0150", "thesis-shelf-mark", "084 0# $aTAR-T/$b0150"),
    (THESIS, "084 0# $aTAR-T/$b150", "thesis-shelf-mark", "084 0# $aTAR-T/$b0150"),
    (THESIS, "084 0# $aAR/$b0150", "thesis-shelf-mark", None),
    (THESIS, "084 0# $aTAR-D/$b0150", "thesis-degree", None),
    (THESIS, "502 ## $aTesis de grado, 2019.", "thesis-note-parts", None),
    (THESIS, "502 ## $bArquitecto$cUNI$d2019", "thesis-note-punctuation", "502 ## $b(Arquitecto).$cUNI,$d2019"),
    (THESIS, "500 ## $aAsesor: Dr. Pablo Cobeñas.", "adviser-degree", "500 ## $aAsesor: Pablo Cobeñas."),
    (THESIS, "520 3# $aLa tesis proyecta un mercado.", "abstract-verb", None),
]
SOUND = [
    (BOOK, ""),
    (THESIS, ""),
    (THESIS, "084 0# $aTCSAQ-T/"),
    (THESIS, "500 ## $aAsesor: Pedro M. Rodríguez."),
    (BOOK, coded(BOOK, 22, "0#n####000#c#spa#|")),
    (BOOK, coded(BOOK, 6, "q2010") + "\n264 #1 $aLima:$bPlaneta,$c[2010]"),
    (BOOK, coded(BOOK, 6, "quuuuuuuu") + "\n264 #1 $a[Lugar no identificado]:$bTrillas,$c[Fecha no identificada]."),
    (BOOK, "082 04 $aR 350.45/$bF18$21999"),
    (BOOK, "082\n050 04 $aJK609/$bM32$d2010"),
    (BOOK, "100 1# $aGarcía Márquez, Gabriel$cGabo$d1927-2014$ecompilador$eautor"),
    (BOOK, "100\n110 1# $aPerú$aMinisterio de Trabajo$uAv. General Salaverry 655."),
    (BOOK, "245 13 $aEl orden /$cAlberto Bonet, Carlos Ruiz, [y otros 3] compiladores"),
    (BOOK, "245 10 $aOrden:$bLos Olivos y su historia."),
    (BOOK, "250 ## $a2a edic.$brevisada por Douglas Cattell."),
    (BOOK, "300 ## $a143 páginas;$bilustraciones;$c15 cm. (apaisado)"),
    (BOOK, "300 ## $axxv, 120 páginas +$e1 videodisco (1 h 20 min.)"),
    (BOOK, "300 ## $aiv, v, 2 discos (30 minutos);$bdigital stereo;$c4 ¾ pulgadas"),
    (BOOK, "337 ## $asin mediación$2rdamedia."),
    (BOOK, "600 24 $aPardo\n611 24 $aSeminario de Economía Urbana$d2015, Setiembre$cMéxico, D.F."),
    (BOOK, "942 ## $2Dewey Decimal Classification.$cLibros y folletos"),
]


@pytest.mark.parametrize(("typed", "changes", "rule", "mended"), FAULTS)
def test_a_fault_is_found_by_its_rule_alone_and_fixed_where_that_is_certain(typed, changes, rule, mended):
    record = typed.varied(changes)
    assert [found for _, found, _ in typed.findings(record)] == [rule]
    assert typed.fixed(record, rule) == ([mended] if mended else [])


@pytest.mark.parametrize(("typed", "changes"), SOUND)
def test_what_the_manual_allows_raises_no_alarm(typed, changes):
    assert typed.findings(typed.varied(changes)) == []


def test_every_rule_that_the_manual_adds_has_a_fault_here():
    added = {rule.id for rule in BOOK.manual.rules} - {rule.id for rule in manuals.get("marc21").rules}
    assert added - {rule for _, _, rule, _ in FAULTS} == set()


def test_the_source_of_a_type_moves_from_the_misprinted_subfield():
    assert BOOK.fixed(BOOK.varied("336 ## $atexto$brdacontent"), "unknown-code") == ["336 ## $atexto$2rdacontent"]


def test_a_finding_cites_the_policy_or_the_section_of_its_field():
    record = THESIS.varied("300 ## $a70 h.\n264 #1 $aCusco:$bUNSAAC,$c2019.")
    found = check(record, THESIS.manual.context(record))
    assert {finding.rule: finding.section for finding in found} == {"abbreviation": "4", "thesis-publisher": "8.4"}


def test_there_are_thirty_branches():
    assert len(BOOK.manual.code_list("branches")) == 30
