import pytest

from tests.worksheets.manuals.marc21.records import assisted, book, findings, fixed, lines


def test_a_book_typed_without_codes_or_punctuation_comes_out_valid():
    typed = book(
        fixed("s########", country="xx#"),
        "041 1# $aspa$heng",
        "100 ## $aQuiroga, Horacio$d1878-1937$eautor",
        "245 00 $aLa selva$bcuentos",
        "264 #1 $aBuenos Aires$bLosada$c1985",
        "300 ## $a143 páginas$bilustraciones, mapas$c24 cm",
        "336 ## $atexto",
        "700 1# $aSoldi, Raúl$eilustrador",
    )
    record = assisted(typed)
    assert lines(record, "008", "100", "245", "264", "300", "336") == [
        fixed("s1985####", "ag#", "ab##"),
        "100 1# $aQuiroga, Horacio,$d1878-1937,$eautor.",
        "245 13 $aLa selva :$bcuentos /$cHoracio Quiroga ; ilustrador, Raúl Soldi.",
        "264 #1 $aBuenos Aires :$bLosada,$c1985.",
        "300 ## $a143 páginas :$bilustraciones, mapas ;$c24 cm",
        "336 ## $atexto$btxt$2rdacontent",
    ]
    assert findings(record) == []


@pytest.mark.parametrize(
    ("stated", "coded", "right"),
    [
        ("[1990?]", "s2010####", "s1990####"),
        ("c1985.", "|########", "s1985####"),
        ("[198-]", "s2010####", "s198u####"),
        ("[19--?]", "s2010####", "s19uu####"),
        ("1985, ©1980", "s2010####", "t19851980"),
        ("1990-95", "s2010####", "m19901995"),
        ("1990-", "s2010####", "m19909999"),
        ("2020-10-12", "s2010####", "s2020####"),
        ("[entre 1990 y 1995]", "s2010####", "q19901995"),
        ("1979 [i.e. 1978]", "s2010####", "s1978####"),
        ("[fecha de publicación no identificada]", "s2010####", "nuuuuuuuu"),
        ("MCMX", "s1910####", "s1910####"),
        ("2011", "r20101918", "r20111918"),
        ("2010", "t20102008", "t20102008"),
        ("2010", "m20082012", "m20082012"),
        ("1950", "m20082012", "s1950####"),
    ],
)
def test_coded_dates_follow_the_imprint_and_keep_a_richer_value(stated, coded, right):
    assert lines(assisted(book(fixed(coded), f"264 #1 $c{stated}"), "dates"), "008") == [fixed(right)]


def test_a_copyright_date_is_the_second_date():
    assert lines(assisted(book("264 #1 $c2010", "264 #4 $c©2008"), "dates"), "008") == [fixed("t20102008")]


@pytest.mark.parametrize(("stated", "right"), [("1990-", "c19909999"), ("1990-1995", "d19901995")])
def test_a_serial_is_current_or_has_ceased(stated, right):
    serial = book("LDR 00000nas#a2200000#i#4500", f"264 #1 $c{stated}")
    assert assisted(serial, "dates").value("008")[6:15] == right


@pytest.mark.parametrize(
    ("place", "coded", "right"),
    [
        ("Madrid :", "pe#", "sp#"),
        ("[Bogotá]", "xx#", "ck#"),
        ("Estados Unidos", "nyu", "nyu"),
        ("London, Ont. :", "onc", "onc"),
        ("Macondo", "ck#", "ck#"),
    ],
)
def test_the_country_follows_the_place_and_keeps_a_state(place, coded, right):
    record = book(fixed(country=coded), f"264 #1 $a{place}")
    assert lines(assisted(record, "country"), "008") == [fixed(country=right)]


def test_the_language_is_the_first_of_041_even_in_a_short_008():
    value = assisted(book("008 080419", "041 0# $aque$aspa"), "language").value("008")
    assert (len(value), value[:6], value[35:38]) == (40, "080419", "que")


@pytest.mark.parametrize(
    ("title", "count"),
    [("¿El fin?", "4"), ('"La casa"', "4"), ("Los Ángeles de noche", "0"), ("A la deriva", "0"), ("La paz", "3")],
)
def test_non_filing_characters_are_counted(title, count):
    assert assisted(book(f"245 19 $a{title}"), "nonfiling").first("245").indicators == f"1{count}"


@pytest.mark.parametrize(
    ("headings", "statement"),
    [
        (["700 1# $aRuiz, J. M.,$eautor.", "700 1# $aPaz, Ana.$tPoemas."], "Horacio Quiroga, J. M. Ruiz"),
        (["700 1# $aPaz, Ana,$eantiguo propietario."], "Horacio Quiroga"),
        (["-100", "110 1# $aPerú.$bMinisterio de Salud."], "Ministerio de Salud"),
        (["-100"], ""),
    ],
)
def test_the_statement_of_responsibility_is_drafted_from_the_headings(headings, statement):
    assert assisted(book("245 10 $aSelva", *headings), "responsibility").value("245", "c") == statement


def test_a_changed_carrier_term_changes_its_code():
    assert lines(assisted(book("338 ## $ahoja$bnc$2rdacarrier")), "338") == ["338 ## $ahoja$bnb$2rdacarrier"]


def test_a_record_that_omits_punctuation_gets_none():
    record = book("LDR 00000nam#a2200000#c#4500", "245 10 $aSelva$cQuiroga")
    assert assisted(record, "punctuation") == record
