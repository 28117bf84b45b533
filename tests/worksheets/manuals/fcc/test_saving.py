from dataclasses import replace

from tests.worksheets.manuals.fcc.examples import FCC, PART
from tests.worksheets.manuals.typed import DESK
from worksheets.notation import MARC
from worksheets.templates import made_from


def test_a_record_without_an_identifier_takes_its_number():
    assert FCC.lines(FCC.manual.stamp(FCC.varied("001"), DESK, 7, True))[:2] == ["NIB @1M", "001 7"]
    assert FCC.manual.stamp(FCC.varied(), DESK, 7, True) == FCC.varied()


def test_the_number_of_a_received_record_moves_to_011():
    assert FCC.manual.received(FCC.varied(), DESK) == FCC.varied("001\n011 @A6725-85@BDB-UNC/M")


def test_a_library_keeps_the_numbers_of_its_own_records():
    assert FCC.manual.received(FCC.varied(), replace(DESK, library="DB-UNC/M")) == FCC.varied()


def test_a_record_made_from_another_comes_from_this_library():
    made = made_from(FCC.varied(), FCC.manual.context(FCC.varied()), DESK)
    assert made == FCC.varied("001\n020 @ADB-PR@BBiblioteca de la Presidencia")


def test_an_isis_base_has_numbers_for_the_lettered_tags():
    stored = FCC.manual.to_isis(FCC.read(PART))
    assert [field.tag for field in stored if len(field.tag) != 3 or field.tag > "8"] == (
        "900 1 20 40 50 60 902 902 904 905 905 906".split()  # noqa: SIM905
    )
    assert FCC.manual.from_isis(stored) == FCC.read(PART)


def test_a_book_fills_the_fields_of_the_host():
    host = MARC.read(
        """100 1# $aSanín, María,$d1930-1980,$eeditora.
        245 10 $aMemorias del pasado /$cMaría Sanín.
        260 ## $aParís :$bGallimard,$cc1985."""
    )
    assert FCC.lines(FCC.manual.host_fields(host)) == [
        "AAA @1Sanín@2María@41930-1980@5340",
        "AAD @1Memorias del pasado@2María Sanín",
        "AAE @1París@2Gallimard",
        "AAF @219850000",
    ]


def test_a_serial_gives_its_articles_its_key_title_and_issn():
    host = MARC.read(
        "LDR 00000nas#a2200000#a#4500\n022 ## $a0210-0614\n245 00 $aRevista.\n260 ## $aMadrid :$bCSIC,$c1977-"
    )
    assert FCC.lines(FCC.manual.host_fields(host)) == ["101 @A0210-0614", "201 @ARevista", "AAE @1Madrid@2CSIC"]
