import pytest
from django.core.exceptions import PermissionDenied

from catalog.models import Batch, Entry
from catalog.storage.undoing import start_undoing
from tests.catalog.printing.printouts import book, printed
from tests.factories import make_entry, make_library
from tests.worksheets.display.descriptions import MODEL_OF_MARC_BN


@pytest.fixture
def year(library):
    make_entry("082 ^aT301.3^bCOMUNIDADES\n100 ^aAbad, Luz\n245 ^aAyllus\n650 ^aAYLLUS", "marc-bn")
    book("Ríos", "Cadena, Marisol de la", "082 04 $a551.483")
    make_entry(MODEL_OF_MARC_BN, "marc-bn")
    book("Anónimo")


def numbers():
    return [entry.record.value("015", "a") for entry in Entry.objects.order_by("pk")]


def test_entries_are_numbered_through_their_classes_with_theses_apart(year):
    sheets = printed("bibliography", format="xlsx").sheets

    assert [row[:3] for row in sheets["Bibliografía nacional"]] == [
        ("1", "301.3 COMUNIDADES CAMPESINAS, NATIVAS", "Cadena, Marisol de la."),
        ("2", "551 GEOLOGÍA", "Cadena, Marisol de la."),
        ("3", "SIN CLASIFICAR", "Anónimo."),
    ]
    assert [row[:3] for row in sheets["Tesis"]] == [("4", "T301.3 COMUNIDADES", "Abad, Luz.")]


def test_four_indexes_cite_the_entries(year):
    sheets = printed("bibliography", format="xlsx", number_prefix="91-", first_number=9).sheets

    assert dict(list(sheets.items())[2:]) == {
        "Índice onomástico": [("Abad, Luz", "91-12"), ("Cadena, Marisol de la", "91-9, 91-10")],
        "Índice de entidades": [("Instituto de Estudios Peruanos (Lima)", "91-9")],
        "Índice de títulos": [
            ("Anónimo", "91-11"),
            ("Ayllus", "91-12"),
            ("Cooperación y mercado en la organización comunal andina", "91-9"),
            ("Ríos", "91-10"),
        ],
        "Índice de materias": [("AYLLUS", "91-12"), ("COMUNIDADES CAMPESINAS - PERU", "91-9")],
    }


def test_a_udc_number_is_not_named_as_if_it_were_dewey(library):
    book("Ficciones", "", "080 ## $a860-3")

    assert printed("bibliography", format="xlsx").rows[0][1] == "800 LITERATURA"


def test_numbers_are_written_to_015_only_on_request_as_a_batch_that_can_be_undone(year, supervisor):
    printed("bibliography", supervisor)
    assert numbers() == [""] * 4

    printed("bibliography", supervisor, write_numbers=True, number_prefix="91-")
    assert numbers() == ["91-4", "91-2", "91-1", "91-3"]

    start_undoing(supervisor, Batch.objects.get())
    assert numbers() == [""] * 4


def test_numbering_again_changes_only_what_moved(year, supervisor):
    printed("bibliography", supervisor, write_numbers=True)
    book("Zorros")

    printed("bibliography", supervisor, write_numbers=True)

    assert numbers() == ["5", "2", "1", "3", "4"]
    assert [entry.version for entry in Entry.objects.order_by("pk")] == [3, 2, 2, 2, 2]


def test_a_cataloguer_may_not_write_the_numbers(year, cataloguer):
    with pytest.raises(PermissionDenied):
        printed("bibliography", cataloguer, write_numbers=True)


def test_another_librarys_record_is_listed_and_reported_but_not_written_to(supervisor):
    book("Ajeno", library=make_library("OT"))
    book("Propio")

    warnings = printed("bibliography", supervisor, write_numbers=True).warnings

    assert numbers() == ["", "2"]
    assert [own.rpartition(": ")[2] for own in warnings] == ["registros 1."]
