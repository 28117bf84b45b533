import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.worksheets.manuals.bibes.records import (
    ARTICLE,
    BIBES,
    BOOK,
    CHILD,
    CONTROL,
    DESK,
    MOTHER,
    PART,
    SERIAL,
    context,
    described,
    findings,
    lines,
    marc_faults,
    record,
    to_marc,
)
from worksheets.assists import complete
from worksheets.checks.running import fix_all
from worksheets.notation import MARC
from worksheets.record import Field, Record

STANDARD = """2 00152D
3 82^lBIO
15 Bioy Casares, Adolfo^d1914-
16 Soldi, Raúl^fil
18 <El> sueño de los héroes : novela^rAdolfo Bioy Casares
20 230 p : il ; 20 cm
25 Alianza América^n10^sAmérica^u3
38 Emecé
39 Buenos Aires
41 3a ed
43 1993, c1985
47 950-04-0891-0 (rústica)
76 carnaval
80 ARGENTINA-HISTORIA-1810-1816%SARMIENTO, DOMINGO FAUSTINO-BIOGRAFIA%EDUCACION-URUGUAY"""


def lost(conversion):
    return [(loss.tag, loss.value) for loss in conversion.losses]


def test_a_book_becomes_punctuated_marc_21():
    conversion = to_marc(record(STANDARD, BOOK))
    assert lines(conversion.record) == [
        "LDR 00000nam#a2200000#a#4500",
        "008 951003t19931985ag#a###|||||||||||||spa#d",
        "020 ## $a9500408910$qrústica",
        "040 ## $a15-9$bspa$c15-9",
        "100 1# $aBioy Casares, Adolfo,$d1914-",
        "245 13 $aEl sueño de los héroes :$bnovela /$cAdolfo Bioy Casares.",
        "250 ## $a3a ed.",
        "260 ## $aBuenos Aires :$bEmecé,$c1993, c1985.",
        "300 ## $a230 p. :$bil. ;$c20 cm",
        "490 0# $aAlianza América ;$v10.$aAmérica ;$v3",
        "651 #4 $aARGENTINA$xHISTORIA$y1810-1816.",
        "600 14 $aSARMIENTO, DOMINGO FAUSTINO$xBIOGRAFIA.",
        "650 #4 $aEDUCACION$zURUGUAY.",
        "653 ## $acarnaval",
        "700 1# $aSoldi, Raúl,$eilustrador.",
        "952 ## $00$a15-9$b15-9$p00152$o82 BIO$eD",
    ]
    assert conversion.losses == ()


def test_what_marc_21_cannot_hold_is_reported_and_99_goes_nowhere():
    own = record("1 15-9^nGab\n15 Quino^oLavado\n17 FLACSO^pAR\n20 9 p^zraro\n99 Baja calidad\n518 local", BOOK)
    conversion = to_marc(own)
    assert lost(conversion) == [
        ("1", "Gab"),
        ("15", "Lavado"),
        ("17", "AR"),
        ("20", "raro"),
        ("99", "Baja calidad"),
        ("518", "local"),
    ]
    assert "calidad" not in MARC.write(conversion.record)


@pytest.mark.parametrize(
    ("text", "linked", "entry"),
    [
        (PART, MOTHER, "773 0# $aHernández, José, 1834-1886$tMartín Fierro$dBuenos Aires : Eudeba, 1962$w1"),
        (ARTICLE + "31 Nº 1 (1987)", "", "773 0# $tTodo es historia$gNº 1 (1987)"),
        (CONTROL + "6 as\n18 Leer\n66 1", SERIAL + "35 0162-4105", "773 0# $tTodo es historia$x0162-4105$w1"),
        (CHILD, MOTHER, "775 1# $aHernández, José, 1834-1886$tMartín Fierro$dBuenos Aires : Eudeba, 1962$w1"),
        (MOTHER + "67 1", CHILD, "775 1# $tMartín Fierro$b3a ed.$dBuenos Aires : Edsude, 1974$w1"),
        (MOTHER + "67 1", PART, "774 1# $tLa tortuga gigante$w1"),
    ],
)
def test_links_describe_the_linked_record(text, linked, entry):
    conversion = to_marc(record(text), linked={1: linked})
    assert lines(conversion.record, "773", "774", "775") == [entry]
    assert (conversion.losses, marc_faults(conversion.record)) == ((), [])


def test_a_link_to_a_record_that_is_not_at_hand_is_reported():
    assert lost(to_marc(record(PART))) == [("66", "1")]


def test_a_record_from_elsewhere_is_recast_as_the_manual_writes():
    marc = MARC.read("""LDR 00000nam#a2200000#i#4500
008 210520s2010####pe############000#0#eng#d
020 ## $a9786124662492 (pbk.) :$c20 soles
110 1# $aPerú.$bMinisterio de Salud.
245 14 $aThe <b> tag :$ba guide /$cMINSA.
264 #1 $a[Lugar de publicación no identificado] :$bMINSA,$c2010.
264 #4 $c©2009
300 ## $a143 p. :$bil. ;$c24 cm.
650 #7 $aSalud pública$zPerú.$2lemb
700 12 $aPalma, Ricardo.$tTradiciones.
773 0# $tObras$w77
856 40 $uhttps://example.org""")
    conversion = BIBES.from_marc21(marc)
    assert lines(conversion.record) == [
        "9 IN",
        "15 Perú. Ministerio de Salud",
        "18 <The> ‹b› tag : a guide^rMINSA",
        "20 143 p : il ; 24 cm",
        "38 MINSA",
        "43 2010, c2009",
        "47 978-612-46624-9-2 (pbk.)",
        "64 en",
        "68 En: Obras",
        "80 SALUD PÚBLICA-PERÚ",
        "97 20210520",
        "116 Palma, Ricardo",
        "118 Tradiciones",
        "168 Tradiciones / Palma, Ricardo",
    ]
    assert lost(conversion) == [
        ("020", "$c20 soles"),
        ("245", "The <b> tag :"),
        ("650", "$2lemb"),
        ("773", "$w77"),
        ("856", "40 $uhttps://example.org"),
    ]


def choice(*options):
    return st.sampled_from(options)


def built(base, *parts):
    return st.tuples(*parts).map(lambda texts: record("\n".join(texts), base))


NAMES = choice(
    "", "15 Quino", "15 Wells, H. G.^d1866-1946", "9 IN\n15 Buenos Aires. Municipalidad. Secretaría de Educación"
)
OTHERS = choice(
    "", "16 Soldi, Raúl^fil%Bioy Casares, Adolfo^fcomp^d1914-%Sábato, Ernesto", "17 Biblioteca Nacional^lBuenos Aires"
)
TITLES = choice(
    "18 <El> sueño de los héroes",
    "18 <¿>Quién habla?^rpor Ana Díaz ; con prólogo de Susana Campos",
    "18 <20=veinte> poemas de amor : y una canción",
    "18 Natalie y Raph : o el desamor de fin de siglo",
    "18 Edipo rey%Antígona",
)
IMPRINTS = choice(
    "",
    "39 Barcelona%Buenos Aires\n38 Cinzel%Kapelusz\n43 1984-1987",
    "38 Aique\n43 1990-",
    "43 c1970",
    "39 Buenos Aires\n38 Humanitas\n43 1992\n139 Lima\n138 CELATS",
    "39 Buenos Aires\n38 Humanitas\n43 1992\n139 Lima\n138 CELATS\n143 c1990",
)
COMMON = (
    choice("", "64 pt", "64 fr%es"),
    choice("", "68 Adaptación para teatro%Versión preliminar"),
    choice(
        "", "76 Piaget, Jean%tests psicométricos", "80 AMÉRICA LATINA-CONDICIONES SOCIALES%CHUBUT-HISTORIA-1865-1900"
    ),
)
VALID = st.one_of(
    built(
        BOOK,
        NAMES,
        OTHERS,
        TITLES,
        IMPRINTS,
        *COMMON,
        choice("", "4 video", "4 CD-ROM", "4 mapa", "4 casete", "4 títeres"),
        choice("", "20 5 v", "20 156 p : il", "20 1 rollo, 18 min : son, col ; 16 mm"),
        choice("", "25 Piragua^n94^sCuentos", "25 Alianza América^sMonografías^u3"),
        choice("", "41 4a ed aum y corregida", "47 84-283-1957-X%84-7635-144-5 (Arco)"),
        choice("", "2 00540S^bvol 1%00596\n92 00596-19960803-deterioro", "202 9-3^i00071^s863 QUI^pD"),
        choice(
            "",
            "115 Cortázar, Julio\n116 Testa, Natalia^fprol\n118 <El> perseguidor",
            "116 Onetti, Juan Carlos\n118 <El> pozo%Amanecer\n168 El pozo / Juan Carlos Onetti%Amanecer",
        ),
    ),
    built(
        SERIAL,
        IMPRINTS,
        *COMMON,
        choice("", "30 <La> Obra : revista de educación"),
        choice("", "29 UBA^nUniversidad de Buenos Aires", "29 Fundación Leer"),
        choice("", "33 mensual\n35 0162-4105", "33 irregular\n34 1991, vol 3 (1-4)%1992, vol 4 (1,3-5)"),
    ),
    built(ARTICLE, NAMES, OTHERS, TITLES, *COMMON, choice("", "20 p 52-63\n31 Vol 3, nº 5 (may 1988)")),
)


@settings(max_examples=300)
@given(VALID)
def test_a_valid_record_gives_valid_marc_21_and_comes_back_the_same(own):
    own = fix_all(own, context(own), {"article-not-marked"})
    there = to_marc(own)
    assert (there.losses, marc_faults(there.record)) == ((), [])
    back = BIBES.from_marc21(there.record)
    assert (back.record.by_tag, back.losses) == (own.by_tag, ())


SCRAPS = ["<", ">", "=", " : ", " / ", " ; ", ". -- ", "-", ",", "(", ")", "[", ".", " ", "\n", "1", "1990", "²", "٣"]
ODD_TEXT = st.lists(choice(*SCRAPS, "El ", "IN", "s", "as", "am", "{x}", "00152", "ß", "19960909"), max_size=6).map(
    "".join
)


def odd_records(tags, codes, indicators=("",)):
    subfields = st.lists(st.tuples(choice(*codes), ODD_TEXT), max_size=4).map(tuple)
    return st.lists(st.builds(Field, choice(*tags), choice(*indicators), subfields), max_size=14).map(Record)


@settings(max_examples=250)
@given(odd_records([*BIBES.fields, "21", "83", "500", "LDR"], ["", "", "", "", *"bdflnprsvy"]))
def test_no_odd_record_raises(own):
    where = {"linked": {1: MOTHER, 1990: CHILD}}
    assert all(found.message for found in findings(own, **where))
    assert described(own, **where).title is not None
    assert "LDR" in to_marc(own, **where).record
    complete(own, context(own, **where), {assist.id for assist in BIBES.assists})
    BIBES.dictionary_terms(BIBES.from_isis(BIBES.stamp(BIBES.received(own, DESK), DESK, 1, new=True)))
    assert BIBES.with_copies(own, BIBES.copies(own)) == own


MARC_TAGS = "LDR 008 020 022 040 041 082 100 110 111 245 246 250 260 264 300 490 505 550 650 700 710 740 773 952"


@settings(max_examples=250)
@given(odd_records(MARC_TAGS.split(), ["", *"aaabcdehnptv4"], ("", "  ", "12", "04", "²²")))
def test_no_odd_marc_record_raises_or_gives_a_field_that_the_manual_lacks(marc):
    assert BIBES.from_marc21(marc).record.by_tag.keys() <= BIBES.fields.keys()
