import pytest

from tests.worksheets.manuals.fcc.examples import FCC


@pytest.mark.parametrize(
    ("typed", "stored"),
    [
        ("1984", "@119840000"),
        ("marzo de 1984", "@119840300"),
        ("Set. 1984", "@119840900"),
        ("15/3/1984", "@119840315"),
        ("15-III-1984", "@119840315"),
        ("1984-03-15", "@119840315"),
        ("1984-03", "@119840300"),
        ("1º de mayo de 1984", "@119840501"),
        ("March 15, 1984", "@119840315"),
        ("1984-1986", "@119840000-19860000"),
        ("1984-86", "@119840000-19860000"),
        ("1984-", "@119840000-"),
        ("enero-marzo 1984", "@119840100-19840300"),
        ("del 5 al 10 de julio de 1985", "@119850705-19850710"),
        ("28 de junio a 2 de julio de 1985", "@119850628-19850702"),
        ("c1978", "@219780000"),
        ("© 1978", "@219780000"),
        ("195-?", "@3195?0000"),
        ("[19--]", "@319??0000"),
        ("[1984?]", "@319840000"),
        ("ca. 1984", "@319840000"),
        ("1952 o 1953", "@319520000-19530000"),
        ("Verano de 1978", "@4Verano de 1978"),
        ("30 de febrero de 1984", "@130 de febrero de 1984"),
        ("15/3/84", "@115/3/84"),
        ("1986-1984", "@11986-1984"),
    ],
)
def test_a_date_is_stored_in_its_normalised_form_or_left_for_the_cataloguer(typed, stored):
    assert FCC.lines(FCC.assisted(FCC.read(f"440 @1{typed}"))) == [f"440 {stored}"]


def test_the_dates_of_a_meeting_are_normalised_too():
    record = FCC.read("320 @ASeminario@Hprimavera de 1980\nAAC @1Seminario@45-10 julio 1985")
    assert FCC.lines(FCC.assisted(record)) == [
        "320 @ASeminario@Iprimavera de 1980",
        "AAC @1Seminario@419850705-19850710",
    ]


def test_a_date_never_takes_the_place_of_another():
    record = FCC.read("440 @1c1978@219770000")
    assert FCC.assisted(record) == record
