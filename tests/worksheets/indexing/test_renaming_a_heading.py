import pytest

from worksheets import manuals
from worksheets.indexing.renaming import renamed

PALMA = ("name", ["Palma, R.", "Palma, Ricardo"], "Palma Soriano, Ricardo")
CUENTOS = ("subject", ["Cuento"], "Cuentos")


@pytest.mark.parametrize(
    ("manual_id", "change", "before", "after"),
    [
        ("marc21", PALMA, "100 1# $aPalma, R.,$d1833-1919.", "100 1# $aPalma Soriano, Ricardo,$d1833-1919."),
        ("marc21", PALMA, "100 1# $aPalma, R.,{ }$eautor", "100 1# $aPalma Soriano, Ricardo,{ }$eautor"),
        ("marc21", PALMA, "100 1# $aPalma, R.", "100 1# $aPalma Soriano, Ricardo."),
        ("marc21", PALMA, "500 ## $aPalma, R.\n600 14 $aPalma, R.", "500 ## $aPalma, R.\n600 14 $aPalma, R."),
        (
            "marc21",
            PALMA,
            "100 1# $aPalma, Ricardo,$eautor.\n700 1# $aPalma, R.,$eeditor.",
            "100 1# $aPalma Soriano, Ricardo,$eautor,$eeditor.",
        ),
        (
            "marc21",
            PALMA,
            "100 1# $aPalma, R.\n700 12 $aPalma, Ricardo.$tAnales.",
            "100 1# $aPalma Soriano, Ricardo.\n700 12 $aPalma Soriano, Ricardo.$tAnales.",
        ),
        ("marc21", CUENTOS, "650 #4 $aCuento.\n650 #4 $aCuentos.", "650 #4 $aCuentos."),
        ("marc21", CUENTOS, "650 #4 $aCuento$zPerú.\n650 #4 $aCuentos.", "650 #4 $aCuentos$zPerú.\n650 #4 $aCuentos."),
        (
            "marc21",
            ("publisher", ["Ed. Peisa"], "Peisa"),
            "260 ## $aLima :$bEd. Peisa :$bPeisa,$c1990.",
            "260 ## $aLima :$bPeisa,$c1990.",
        ),
        ("bibes", PALMA, "16 Palma, R.^fil", "16 Palma Soriano, Ricardo^fil"),
        ("bibes", PALMA, "15 Palma, R.\n16 Palma, Ricardo", "15 Palma Soriano, Ricardo"),
        ("bibes", CUENTOS, "80 Cuento%Cuentos%Selva", "80 Cuentos%Selva"),
        ("fcc", PALMA, "300 @APalma@BRicardo@D1833", "300 @APalma Soriano@BRicardo@D1833"),
        ("fcc", ("name", ["Palma, R."], "Bibliotecario"), "300 @APalma@BR.", "300 @ABibliotecario"),
        ("fcc", CUENTOS, "620 @ACuento@ACuentos", "620 @ACuentos"),
        ("fcc", CUENTOS, "620 @ACuento@ASelva@ACuentos", "620 @ASelva@ACuentos"),
        ("marc-bn", PALMA, "700 ^aPalma, R.\n700 ^aPalma, Ricardo", "700 ^aPalma Soriano, Ricardo"),
    ],
)
def test_the_heading_changes_and_stands_once_and_all_else_stays(manual_id, change, before, after):
    manual = manuals.get(manual_id)
    record = manual.notation.read(before)
    context = manual.context(record)
    assert renamed(record, context, *change) == manual.notation.read(after)
