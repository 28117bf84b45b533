from catalog.models import Batch, Entry, Status
from catalog.storage import loading, numbers
from catalog.storage.saving import Occasion
from catalog.storage.undoing import start_undoing
from tests.factories import BOOK, as_imported, make_entry, read, retype


def test_undoing_an_import_spares_the_records_edited_since(supervisor, library):
    batch = Batch.objects.create(kind="import", description="libros.mrc")
    prepared = as_imported(read(BOOK))
    first = numbers.take(*numbers.RECORDS, 3)
    loading.load(supervisor, library, dict.fromkeys(range(first, first + 3), prepared), Status.APPROVED, batch)
    retype(Entry.objects.get(pk=2), "uruguayos", "rioplatenses")
    job = start_undoing(supervisor, batch)
    job.refresh_from_db()
    assert list(Entry.objects.live().values_list("pk", flat=True)) == [2]
    assert job.message.endswith("usted no puede cambiar: 2.")


def test_undoing_a_batch_change_restores_exactly_and_keeps_later_edits(supervisor):
    untouched, edited = make_entry(), make_entry()
    original = untouched.record
    batch = Batch.objects.create(kind="change", description="sin 082")
    for entry in (untouched, edited):
        retype(entry, "082 04 $a863$bQUI$223\n", "", supervisor, Occasion(batch=batch, housekeeping=True))
    retype(edited, "uruguayos", "rioplatenses")
    start_undoing(supervisor, batch)
    assert Entry.objects.get(pk=1).record == original
    later = Entry.objects.get(pk=2).record
    assert (later.value("082", "a"), later.value("650", "a")) == ("863", "Cuentos rioplatenses.")
