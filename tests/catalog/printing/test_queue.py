import pytest
from django.core.exceptions import PermissionDenied

from catalog.models import Entry
from catalog.printing import queue
from tests.catalog.printing.printouts import book, printed
from tests.factories import make_library, retype
from worksheets.errors import InputError


def due(library):
    return list(queue.due(library, Entry.objects.live()).order_by("pk").values_list("pk", flat=True))


def print_due(actor=None):
    return printed("cards", actor, queued=True, mark_printed=True)


def test_a_record_is_due_until_it_is_printed_and_again_when_it_changes(library):
    entry, _other = book("Uno"), book("Dos")
    assert print_due().texts == ["Dos.", "Uno."]
    assert due(library) == []

    retype(entry, "Uno", "Tres")

    assert due(library) == [1]
    assert print_due().texts == ["Tres."]
    with pytest.raises(InputError, match="No hay fichas pendientes"):
        print_due()


def test_a_trial_print_leaves_the_queue_alone(library):
    book("Uno")

    printed("cards", queued=True)

    assert due(library) == [1]


def test_a_change_that_no_card_shows_wastes_no_card(library):
    entry = book("Uno", "", "590 ## $aInterna")
    print_due()
    retype(entry, "Interna", "Reservada")
    book("Dos")

    assert print_due().texts == ["Dos."]
    assert due(library) == []


def test_each_library_has_its_own_queue_of_what_it_catalogued_or_holds(library, cataloguer):
    other = make_library("OT")
    book("Ajeno", library=other)
    book("Compartido", "", "952 ## $aBC$p1", library=other)
    assert due(library) == [2]

    print_due(cataloguer)

    assert (due(library), due(other)) == ([], [1, 2])
    with pytest.raises(PermissionDenied):
        printed("cards", cataloguer, library=other.pk, mark_printed=True)


def test_the_page_says_why_each_record_is_due(cataloguer, client_of):
    entry = book("Uno")
    print_due()
    retype(entry, "Uno", "Tres")
    book("Dos")

    rows = client_of(cataloguer).get("/print/queue/").context["rows"]

    assert [(own.title, bool(printed_at)) for own, printed_at in rows] == [("Dos", False), ("Tres", True)]


def test_records_leave_the_queue_unprinted_and_only_the_last_run_comes_back(library, cataloguer, client_of):
    client = client_of(cataloguer)
    for title in ("Uno", "Dos", "Tres"):
        book(title)
    client.post("/print/queue/dismiss/2/")
    assert due(library) == [1, 3]
    client.post("/print/queue/dismiss/")
    assert due(library) == []

    run = queue.last_run(library).isoformat()
    for _click in range(2):
        client.post("/print/queue/put-back/", {"run": run})

    assert due(library) == [1, 3]
