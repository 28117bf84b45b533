import pytest

from worksheets.manuals.marc21.punctuation import Style, bare, punctuate
from worksheets.notation import MARC


def punctuated(line, *style):
    return MARC.write(punctuate(MARC.read(line), *style))


@pytest.mark.parametrize(
    "right",
    [
        "100 1# $aQuiroga, Horacio,$d1878-1937,$eautor.",
        "100 1# $aVargas Llosa, Mario,$d1936-$eautor.",
        "100 0# $aJuan Pablo$bII,$cPapa,$d1920-2005.",
        "100 1# $aEliot, T. S.$q(Thomas Stearns),$d1888-1965.",
        "110 1# $aPerú.$bMinisterio de Salud,$eentidad editora.$4pbl",
        "111 2# $aCongreso de Historia$n(3 :$d1990 :$cLima)",
        "245 10 $aPerú :$bproblema y posibilidad /$cJorge Basadre.",
        "245 10 $aObras.$nTomo 2,$pPoesía.",
        "245 10 $a¿Quién mató a Palomino Molero?",
        "250 ## $a5a ed. /$brevisada por J. Sánchez.",
        "255 ## $aEscala 1:50.000 ;$bproyección UTM$c(O 77°/S 12°).",
        "264 #1 $aLima ;$aCusco :$bPeisa :$bAlfa,$c2010.",
        "264 #4 $c©2010",
        "300 ## $a272 p. :$bil. ;$c21 cm +$e1 guía",
        "490 1# $aLetras,$x0317-8471 ;$v12",
        "500 ## $aIncluye índice.",
        "600 14 $aPalma, Ricardo,$d1833-1919$xCrítica.",
        "700 12 $aPalma, Ricardo.$tTradiciones.$lInglés.",
    ],
)
def test_punctuation_is_supplied_and_never_doubled(right):
    [field] = MARC.read_line(right)
    unpunctuated = field.with_subfields(
        (code, bare(value).strip("()") if field.tag in ("111", "255") or code == "q" else bare(value))
        for code, value in field.subfields
    )
    assert punctuated(MARC.write_field(unpunctuated)) == right
    assert punctuated(right) == right


@pytest.mark.parametrize(
    ("typed", "right"),
    [
        ("245 10 $aPerú.$bproblema", "245 10 $aPerú :$bproblema."),
        ("245 10 $aPerú :$cJorge Basadre.", "245 10 $aPerú /$cJorge Basadre."),
        ("245 10 $aPerú /", "245 10 $aPerú."),
        ("245 10 $aPerú=$bPeru", "245 10 $aPerú =$bPeru."),
        ("245 10 $aPerú$b: problema$c/ Basadre", "245 10 $aPerú :$bproblema /$cBasadre."),
        ("245 10 $aY sin embargo...$bpoemas", "245 10 $aY sin embargo... :$bpoemas."),
        ("245 10 $aProgramar en C++$cAna Ruiz", "245 10 $aProgramar en C++ /$cAna Ruiz."),
        ("264 #1 $aLima :$c2010.$bAlfa S.A.,", "264 #1 $aLima,$c2010 :$bAlfa S.A."),
        ("100 1# $aPalma, Ricardo.$d1833-1919", "100 1# $aPalma, Ricardo,$d1833-1919."),
        ("111 2# $aCongreso$n(3 :$d1990)$cLima", "111 2# $aCongreso$n(3 :$d1990 :$cLima)"),
        ("500 ## $aVéase https://example.org/a/", "500 ## $aVéase https://example.org/a/"),
        ("260 ## $aRexdale, Ont. ;$bTrend", "260 ## $aRexdale, Ont. :$bTrend"),
        ('700 1# $aCole, Nat "King,"$d1917-1965.', '700 1# $aCole, Nat "King,"$d1917-1965.'),
        ("020 ## $a843760494X", "020 ## $a843760494X"),
    ],
)
def test_typed_and_leftover_marks_are_put_right(typed, right):
    assert punctuated(typed) == right


def test_a_style_sets_spacing_alternatives_and_the_final_full_stop():
    style = Style(tight=":;", supplies_full_stop=False, marks={"300": {"b": ":;"}})
    assert punctuated("245 10 $aPerú :$bproblema$cBasadre", style) == "245 10 $aPerú:$bproblema /$cBasadre"
    assert punctuated("300 ## $a90 páginas ;$bmapas$c24 cm.", style) == "300 ## $a90 páginas;$bmapas;$c24 cm."


@pytest.mark.parametrize(
    ("value", "right"),
    [
        ("Lima :", "Lima"),
        ("2010.", "2010"),
        ("2a ed.", "2a ed."),
        ("Ruiz, J.,", "Ruiz, J."),
        ("1936-", "1936-"),
        ("", ""),
    ],
)
def test_bare_strips_closing_marks_but_not_an_abbreviation(value, right):
    assert bare(value) == right
