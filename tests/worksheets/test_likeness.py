import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.factories import read
from worksheets.display.describing import describe_marc21
from worksheets.likeness.blocks import BLOCK, Blocks
from worksheets.likeness.comparing import Relation, compare, may_be_duplicates
from worksheets.likeness.profile import Profile, keys_of, profile_of
from worksheets.record import Field, Record

BOOK = {
    "LDR": "00000nam#a2200000#i#4500",
    "100": "1# $aGarcía Márquez, Gabriel,$d1927-2014.",
    "245": "10 $aIntroducción a la microeconomía :$bteoría y práctica /$cG. García.",
    "260": "## $aMéxico :$bFondo de Cultura Económica,$c1985.",
    "300": "## $axii, 326 p. ;$c20 cm",
}
ISBN = {"020": "## $a9500301091"}
SERIAL = {"LDR": "00000nas#a2200000#i#4500", "100": "", "300": ""}
BULLETIN = SERIAL | {"245": "00 $aBoletín", "260": "## $c1985"}
DUPLICATE, EDITION, VOLUME, MATERIAL, SHARED_NUMBER, NAMESAKE = Relation


def profile(changes):
    record = read("\n".join(f"{tag} {text}" for tag, text in (BOOK | changes).items() if text))
    return profile_of(record, describe_marc21(record))


def title(text):
    return {"245": f"10 $a{text}"}


@pytest.mark.parametrize(
    ("one", "other", "relation"),
    [
        ({}, title("INTRODUCCION A LA MICROECONOMIA"), DUPLICATE),
        ({}, title("Introdución a la microeconomía"), DUPLICATE),
        ({}, title("Introd. a la micro-economía"), None),
        ({}, title("Introd. a la microeconomía: teoría y práctica"), DUPLICATE),
        ({}, title("Introducción a la microeconomía. Teoría y práctica"), DUPLICATE),
        ({}, {"100": "1# $aGarcia Marquez, G."}, DUPLICATE),
        ({}, {"100": "0# $aGabriel García Márquez"}, DUPLICATE),
        ({}, {"100": "", "700": BOOK["100"]}, DUPLICATE),
        ({}, {"100": ""}, DUPLICATE),
        ({}, {"260": "", "264": "#1 $bF.C.E.,$c[1985?]"}, DUPLICATE),
        ({}, {"250": "## $a1a ed., 3a reimp."}, DUPLICATE),
        ({"250": "## $a2.ª ed."}, {"250": "## $aSegunda edición"}, DUPLICATE),
        (title("Física II"), title("Física.$nTomo 2"), DUPLICATE),
        (ISBN, {"020": "## $a978-950-03-0109-1 (rústica)", "260": "## $c1987"}, DUPLICATE),
        ({}, {"260": "## $bFondo de Cultura Económica,$c1994."}, EDITION),
        (SERIAL, SERIAL | {"260": "## $bFondo de Cultura Económica"}, DUPLICATE),
        (SERIAL, SERIAL | {"260": "## $c1985"}, DUPLICATE),
        (
            BULLETIN | {"260": "## $bObras Públicas"},
            BULLETIN | {"260": "## $bObras Públicas. Dirección Vial"},
            NAMESAKE,
        ),
        (BULLETIN, BULLETIN | {"260": "## $bLosada,$c1985"}, NAMESAKE),
        ({}, {"260": "## $bLosada,$c1985."}, EDITION),
        ({"250": "## $a2a ed."}, {"250": "## $a3a ed."}, EDITION),
        (ISBN, {"020": "## $a8437604947"}, EDITION),
        (ISBN, ISBN | {"250": "## $a2a ed.", "260": "## $c1990"}, EDITION),
        (title("Física I"), title("Física II"), VOLUME),
        (ISBN | title("Obras :$bv. 1"), ISBN | title("Obras :$bv. 2"), VOLUME),
        (ISBN | title("Asia :$bel Islam"), ISBN | title("Asia :$bJapón") | {"100": "1# $aSoldi, Raúl"}, VOLUME),
        (ISBN | title("Asia :$bel Islam"), ISBN | title("Asia :$bJapón") | {"300": ""}, VOLUME),
        (title("Obras.$pTeatro"), title("Obras.$pPoesía"), VOLUME),
        ({"300": "## $av. 1"}, {"300": "## $av. 2"}, VOLUME),
        ({"490": "0# $aCuadernos ;$v4"}, {"490": "0# $aCuadernos ;$v5"}, VOLUME),
        ({}, {"LDR": "00000nim#a2200000#i#4500"}, MATERIAL),
        (ISBN, ISBN | title("Cien años de soledad"), SHARED_NUMBER),
        ({}, title("Introducción a la microeconomía :$bejercicios resueltos"), NAMESAKE),
        ({"100": "", "260": "## $c1985", "300": ""}, {"100": "", "300": ""}, NAMESAKE),
        ({}, title("Introducción a la macroeconomía"), None),
        (title("Química orgánica"), title("Química inorgánica"), None),
        (title("Vitamina A"), title("Vitamina D"), None),
        (title("Memoria 1984"), title("Memoria 1985"), None),
        ({}, {"100": "1# $aGarcía Lorca, Federico"}, None),
        ({"020": "## $a0000000000"}, {"020": "## $a0000000000"} | title("Otro libro"), None),
    ],
)
def test_two_records_are_related_as_a_cataloguer_would_say(one, other, relation):
    found = [compare(profile(one), profile(other)), compare(profile(other), profile(one))]

    assert [likeness and likeness.relation for likeness in found] == [relation, relation]
    assert may_be_duplicates(profile(one), profile(other)) or relation is not DUPLICATE


def test_the_reason_says_what_agrees_and_what_differs():
    reason = compare(profile({}), profile({"260": "## $c1994"})).reason

    assert reason.en == "Same: title, author, pages. Different: year."


def test_a_crowded_block_offers_only_a_few_and_always_the_twin():
    blocks, keys = Blocks(), [keys_of(Profile("memoria", f"sucursal {n}")) for n in range(2000)]

    assert max(len(blocks.add(own, at)) for at, own in enumerate(keys)) == BLOCK
    assert blocks.near(keys[1500]) == {*range(BLOCK), 1500}


@given(st.lists(st.text() | st.text("1²٣ivxt.: ½p"), min_size=7, max_size=7))
def test_any_text_makes_a_profile_that_can_be_stored_and_compared(texts):
    tags = ("020", "100", "245", "250", "260", "300", "490")
    record = Record(Field.of(tag, "  ", *zip("abcnv", texts[at:], strict=False)) for at, tag in enumerate(tags))
    record = record.added(Field.plain("LDR", texts[0] * 8))
    own = profile_of(record, describe_marc21(record))

    assert Profile.unpacked(own.packed()) == own
    assert "\0" not in own.packed()
    assert keys_of(own).work < 2**63
    assert compare(own, own._replace(title="otro")) == compare(own._replace(title="otro"), own)
