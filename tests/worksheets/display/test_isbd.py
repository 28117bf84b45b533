import pickle
import re
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.worksheets.display.descriptions import ANTHOLOGY, described
from worksheets.display.description import Heading, HouseStyle
from worksheets.display.isbd import brief, isbd, run_on

# Each subfield with the mark that ISBD puts after it.
ELEMENTS = {
    "245 10": [("a", "Perú", " :"), ("b", "problema y posibilidad", " /"), ("c", "Jorge Basadre", ".")],
    "250 ##": [("a", "5a ed.", " /"), ("b", "revisada por el autor", ".")],
    "260 ##": [("a", "Lima", " ;"), ("a", "Cusco", " :"), ("b", "Alfa", ","), ("c", "1985", ".")],
    "300 ##": [("a", "272 p.", " :"), ("b", "il.", " ;"), ("c", "21 cm", " +"), ("e", "1 mapa", ".")],
    "490 0#": [("a", "Ensayos", ","), ("x", "0120-5986", " ;"), ("v", "3", "")],
}


def shown(text):
    return isbd(described(text), HouseStyle())


@given(st.data())
def test_the_marks_are_the_same_whichever_of_them_the_source_carries(data):
    def subfield(code, value, mark):
        return f"${code}{value}{data.draw(st.sampled_from(['', mark, mark.strip(), mark + ' ']))}"

    text = "\n".join(f"{tag} {''.join(subfield(*own) for own in parts)}" for tag, parts in ELEMENTS.items())

    assert shown(text) == (
        "Perú : problema y posibilidad / Jorge Basadre. -- 5a ed. / revisada por el autor. -- "
        "Lima ; Cusco : Alfa, 1985.\n272 p. : il. ; 21 cm + 1 mapa. -- (Ensayos, 0120-5986 ; 3)"
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("245 00 $aUno =$bOne", "Uno = One."),
        ("245 00 $aUno$b= One$c/ Ana Paz", "Uno = One / Ana Paz."),
        ("245 00 $aUno :$b: dos /$c/ Ana Paz..", "Uno : dos / Ana Paz."),
        ("245 00 $aUno.$bdos", "Uno : dos."),
        ("245 00 $aUno$b(dos)", "Uno : (dos)."),
        ("245 00 $aObras$nTomo 2$pTeatro", "Obras. Tomo 2, Teatro."),
        ("245 00 $aObras.$p. Teatro", "Obras. Teatro."),
        ("245 00 $a¿El fin?\n260 ## $c1990", "¿El fin? -- 1990."),
        ("245 00 $aY después...\n250 ## $a2a ed.\n260 ## $c1990", "Y después... -- 2a ed. -- 1990."),
        ("245 00 $aProgramación en C++", "Programación en C++."),
        ("245 00 $aC++$bguía de Google+ /$cAna Paz", "C++ : guía de Google+ / Ana Paz."),
        ("245 00 $aUno. --\n260 ## $c1990", "Uno. -- 1990."),
        ("245 00 $aBoletín\n362 0# $aN. 1 (1958)-\n260 ## $aLima$c1958-", "Boletín. -- N. 1 (1958)- . -- Lima, 1958-"),
        ("245 00 $aUno\n264 #4 $c©1989\n264 #1 $aLima$c1990\n264 #3 $bGraf", "Uno. -- Lima, 1990, ©1989 (Graf)."),
        ("245 00 $aUno\n260 ## $aLima :$bAlfa,$c1990$e(Cusco :$fGraf)", "Uno. -- Lima : Alfa, 1990 (Cusco : Graf)."),
        ("245 00 $aUno\n300 ## $a35 fr.$bports.$c35 mm.", "Uno.\n35 fr. : ports. ; 35 mm."),
        ("245 00 $aUno\n300 ## $a90 páginas.$c20 cm", "Uno.\n90 páginas ; 20 cm."),
        ("245 00 $aUno\n490 0# $a(Works. 2d ser.$vno. 7)", "Uno.\n(Works. 2d ser. ; no. 7)"),
        ("245 00 $aUno\n262 ## $bOdeón.$d[1969]\n305 ## $a2 s.$b12 in.", "Uno. -- Odeón. [1969].\n2 s. 12 in."),
        ("245 00 $6880-01$aUno\n773 0# $tFénix$gN. 36$w(BNP)7", "Uno.\nEn: Fénix. -- N. 36."),
        ("245 00 $aUno\n505 00 $tA /$rAna --$tB /$rLuz.", "Uno.\nContiene: A / Ana -- B / Luz."),
        ("245 00 $aUno\n505 0# $aContiene: Alba -- Ocaso", "Uno.\nContiene: Alba -- Ocaso."),
        ("245 00 $aUno\n502 ## $bMagíster$cUNSAAC$d2020", "Uno.\nTesis (Magíster) -- UNSAAC, 2020."),
        ("245 00 $aUno\n020 ## $a123 :$c5\n022 ## $a4567", "Uno.\nISBN 123. -- ISSN 4567"),
        ("245 00 $aUno\n541 ## $aComprado\n590 ## $aRoto\n561 1# $aDe Palma", "Uno.\nDe Palma."),
        ("500 ## $a ", ""),
    ],
)
def test_each_area_gets_its_punctuation_once(text, expected):
    assert shown(text) == expected


@given(st.lists(st.tuples(st.sampled_from("abcnp"), st.sampled_from(["", "Uno", "ed."]), st.sampled_from(" :;/=,."))))
def test_no_mark_is_doubled_however_the_subfields_end(subfields):
    typed = "".join(f"${code}{word}{mark}" for code, word, mark in subfields)

    assert not re.search(r"[:;/=,] ?[:;/=,.]|\. ?\.", shown(f"245 00 $aObra{typed}\n260 ## $c1990"))


def test_listings_get_the_description_in_one_paragraph_with_or_without_its_notes():
    description = described(ANTHOLOGY)
    short = "Los desterrados / Horacio Quiroga. -- 2a ed. -- Buenos Aires : Losada, 1985. -- 126 p. : il. ; 20 cm. -- "

    assert brief(description) == short + "(Contemporánea ; 3)"
    assert run_on(description, HouseStyle()) == (
        short + "(Contemporánea ; 3). -- Incluye glosario. -- ISBN 9500300001 (rúst.)"
    )


@pytest.mark.parametrize(
    ("field", "heading"),
    [
        ("100 1# $aPalma, Ricardo$d1833-1919$eautor$4aut$0n123", "Palma, Ricardo, 1833-1919"),
        ("100 1# $aPaz, J. R.$q(José Raúl),$d1950-", "Paz, J. R. (José Raúl), 1950-"),
        ("110 1# $aPerú$bMinisterio de Salud.", "Perú. Ministerio de Salud"),
        ("111 2# $aCongreso de Historia$n3$d1985$cLima", "Congreso de Historia (3 : 1985 : Lima)"),
        ("111 2# $aCongreso de Historia$n(3 :$d1985 :$cLima)", "Congreso de Historia (3 : 1985 : Lima)"),
    ],
)
def test_a_heading_has_its_punctuation_and_no_roles_or_links(field, heading):
    assert described(field).main_entry == Heading(heading)


def test_a_description_is_whole_when_copied_before_its_notes_were_read():
    copies = [replace(described(ANTHOLOGY), year="1986"), pickle.loads(pickle.dumps(described(ANTHOLOGY)))]

    assert [(own.year, own.physical) for own in copies] == [
        (year, "126 p. : il. ; 20 cm.") for year in ("1986", "1985")
    ]
    assert not hasattr(described(ANTHOLOGY), "colour")
