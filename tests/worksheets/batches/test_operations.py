import pytest

from tests.factories import BOOK, read
from worksheets import manuals
from worksheets.batches.operations import AddField, MoveField, RemoveField, ReplaceText, SetPosition, example_line
from worksheets.errors import InputError

MARC = manuals.get("marc21")
FIXED = "008 210520s1985####ag############000#0#spa#d"
MAP = BOOK.replace("00000nam", "00000nem")


def after(operation, text, manual="marc21"):
    return manuals.get(manual).notation.write(operation(read(text, manual))).strip()


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"how": "part"}, "650 #4 $aRío$xRío dulce$zRíoruecos, mar"),
        ({"how": "words"}, "650 #4 $aRío$xRío dulce$zMarruecos, mar"),
        ({"how": "whole"}, "650 #4 $aRío$xMar dulce$zMarruecos, mar"),
        ({"how": "words", "any_case": True}, "650 #4 $aRío$xRío dulce$zMarruecos, Río"),
        ({"code": "$x"}, "650 #4 $aMar$xRío dulce$zMarruecos, mar"),
    ],
)
def test_text_is_replaced_only_as_asked(options, expected):
    replace = ReplaceText(MARC, "650", "Mar", "Río", **options)
    assert after(replace, "245 00 $aMar\n650 #4 $aMar$xMar dulce$zMarruecos, mar") == f"245 00 $aMar\n{expected}"


def test_x_in_a_tag_stands_for_any_digit():
    replaced = after(ReplaceText(MARC, "6xx", "a", "o"), "500 ## $aa\n600 10 $aa\n651 #4 $aa")
    assert replaced == "500 ## $aa\n600 10 $ao\n651 #4 $ao"


def test_what_is_sought_and_put_is_plain_text():
    changed = ReplaceText(MARC, "500", "(a.*)", r"\1 $b")(read("500 ## $a(a.*) (abc)"))
    assert changed.first("500").subfields == (("a", r"\1 $b (abc)"),)


def test_an_accent_typed_apart_from_its_letter_is_found():
    assert after(ReplaceText(MARC, "100", "Va\u0301squez", "Va\u0301zquez"), "100 1# $aVásquez") == "100 1# $aVázquez"


def test_a_subfield_left_empty_goes_and_so_does_its_field():
    assert after(ReplaceText(MARC, "500", "s.d.", ""), "500 ## $as.d.$5BC\n500 ## $as.d.") == "500 ## $5BC"


def test_a_replacement_never_shifts_the_positions_of_a_fixed_field():
    assert ReplaceText(MARC, "008", "spa", "es")(read(BOOK)) == read(BOOK)
    assert ReplaceText(MARC, "008", "spa", "por")(read(BOOK)) == read(BOOK.replace("#spa#", "#por#"))


def test_a_field_is_added_in_its_place_and_only_once():
    add = AddField(MARC, "500 ## $aDonación.")
    expected = "245 00 $aUno\n500 ## $aOtra.\n500 ## $aDonación.\n650 #4 $aMar"
    assert after(add, "245 00 $aUno\n500 ## $aOtra.\n650 #4 $aMar") == expected
    assert after(add, expected) == expected


@pytest.mark.parametrize(("line", "only_if_missing"), [("245 00 $aOtro", False), ("650 #4 $aOtro", True)])
def test_no_second_field_is_added_where_one_is_enough(line, only_if_missing):
    add = AddField(MARC, line, only_if_missing)
    assert add(read(BOOK)) == read(BOOK)
    assert after(add, "001 1") == f"001 1\n{line}"


def test_a_moved_field_goes_where_its_new_tag_belongs_without_indicators_that_mean_nothing_there():
    moved = after(MoveField(MARC, "520", "500", "DONACION"), "245 00 $aUno\n504 ## $aB\n520 3# $aDonación\n520 ## $aR")
    assert moved == "245 00 $aUno\n500 ## $aDonación\n504 ## $aB\n520 ## $aR"


def test_a_move_makes_no_twin_and_repeats_no_field_that_cannot_be_repeated():
    assert after(MoveField(MARC, "690", "650"), "650 #4 $aMar\n690 #4 $aMar") == "650 #4 $aMar"
    assert after(MoveField(MARC, "700", "100"), "700 1# $aA\n700 1# $aB") == "100 1# $aA\n700 1# $aB"


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (("6XX",), "500 ## $aMar"),
        (("650", "", "RIO"), "500 ## $aMar\n650 #4 $aMar$91\n651 #4 $92"),
        (("65X", "9"), "500 ## $aMar\n650 #4 $aMar\n650 #4 $aRío"),
    ],
)
def test_fields_or_subfields_are_removed(arguments, expected):
    assert after(RemoveField(MARC, *arguments), "500 ## $aMar\n650 #4 $aMar$91\n650 #4 $aRío\n651 #4 $92") == expected


@pytest.mark.parametrize("value", ["por", "Portugués"])
def test_a_position_is_set_by_its_code_or_its_name(value):
    assert SetPosition(MARC, "008/35-37/008-books", value)(read(BOOK)) == read(BOOK.replace("#spa#", "#por#"))


def test_setting_a_position_fills_out_a_short_field():
    text = SetPosition(MARC, "008/35-37/008-books", "spa")(read(BOOK.replace(FIXED, "008 080419"))).value("008")
    assert (len(text), text[:6], text[35:38]) == (40, "080419", "spa")


def test_a_position_is_set_only_where_it_has_that_meaning():
    for_children = SetPosition(MARC, "008/22/008-books", "j")
    assert for_children(read(BOOK)).value("008")[22] == "j"
    assert for_children(read(MAP)) == read(MAP)


def test_a_position_that_is_already_coded_can_be_spared():
    language = SetPosition(MARC, "008/35-37/008-books", "por", only_if_uncoded=True)
    assert language(read(BOOK)) == read(BOOK)
    assert language(read(BOOK.replace("#spa#", "#|||#"))).value("008")[35:38] == "por"


@pytest.mark.parametrize(
    ("manual", "operation", "arguments", "before", "expected"),
    [
        ("bibes", ReplaceText, ("016", "il", "tr", "^f"), "16 Soldi, Emilio^fil", "16 Soldi, Emilio^ftr"),
        ("bibes", MoveField, ("83", "76"), "18 Uno\n83 mar", "18 Uno\n76 mar"),
        ("marc-bn", ReplaceText, ("FN", "en", "es"), "fn en", "fn es"),
        ("fcc", RemoveField, ("300", "b"), "300 @ACaro@BAlvaro", "300 @ACaro"),
    ],
)
def test_each_manual_is_changed_in_its_own_tags(manual, operation, arguments, before, expected):
    assert operation(manuals.get(manual), *arguments)(read(before, manual)) == read(expected, manual)


@pytest.mark.parametrize("manual", manuals.every(), ids=lambda manual: manual.id)
def test_the_example_of_a_field_to_add_can_be_added(manual):
    line = example_line(manual)
    assert AddField(manual, line)(read("", manual.id)) == read(line, manual.id)


@pytest.mark.parametrize(
    ("operation", "arguments", "cause"),
    [
        (ReplaceText, ("2450", "a", "b"), "«2450» no es una etiqueta"),
        (ReplaceText, ("245", "", "b"), "el texto que hay que buscar"),
        (ReplaceText, ("245", "a", "b", "ab"), "«ab» no es un código"),
        (AddField, ("500 ## $aUno\n500 ## $aDos",), "un solo campo"),
        (AddField, ("500 ## $a",), "un solo campo"),
        (AddField, ("LDR 00000nam#a2200000#i#4500",), "La cabecera"),
        (MoveField, ("650", "650"), "igual a la anterior"),
        (MoveField, ("001", "035"), "campo de control"),
        (MoveField, ("6XX", "653"), "«6XX» no es una etiqueta"),
        (RemoveField, ("LDR",), "La cabecera"),
        (SetPosition, ("008/99", "a"), "Elija una posición"),
        (SetPosition, ("008/35-37/008-books", "qqq"), "«qqq» no es un valor de 008/35-37"),
        (SetPosition, ("008/07-10/008-books", "19855"), "«19855» no es un valor"),
    ],
)
def test_an_operation_that_cannot_be_done_is_refused_with_its_cause(operation, arguments, cause):
    with pytest.raises(InputError) as raised:
        operation(MARC, *arguments)
    assert cause in raised.value.message.es
