import random
import threading
from collections import Counter
from contextlib import suppress

import pytest
from django.db import connection

from catalog.mending import batches, changes
from catalog.mending.running import start_batch
from catalog.mending.targets import with_a_fix
from catalog.models import Batch, Entry, Revision
from catalog.quality.scope import Scope
from catalog.quality.severities import set_severities
from catalog.quality.totals import Totals
from catalog.storage import saving, undoing
from catalog.storage.indexing import analyse
from tests.catalog.quality.catalogues import NO_FULL_STOP, SHOUTED_LANGUAGE, WRONG_ISBN, counts, load
from tests.factories import BOOK, make_entry, make_library, read
from worksheets.record import Field, Record

TEXTS = [BOOK, WRONG_ISBN, SHOUTED_LANGUAGE, NO_FULL_STOP, "245 ## $aSolo el título"]


def recount(entries):
    """Straight from the records, by none of the code that keeps the totals."""
    analyses = [analyse(entry) for entry in entries]
    return {
        "records": len(analyses),
        "clean": sum(all(found.severity != "error" for found in own.findings) for own in analyses),
        "findings": Counter((f.rule, bool(f.fix), f.severity, f.tag) for own in analyses for f in own.findings),
    }


def kept(tally):
    return {"records": tally.records, "clean": tally.clean, "findings": Counter(dict(tally.findings()))}


@pytest.mark.parametrize("seed", range(3))
def test_the_totals_equal_a_recount_after_any_sequence_of_changes(admin, cataloguer, library, seed):
    chance, libraries = random.Random(seed), [library, make_library("OTRA")]

    def record():
        return read(chance.choice(TEXTS))

    def one_of(model):
        return chance.choice(model.objects.order_by("pk"))

    def undo_batch():
        if batch := Batch.objects.filter(undone_at=None).first():
            batches.start_undoing(admin, batch.pk)

    severity = ["", "off", "error", "hint"]
    actions = [
        lambda: make_entry(chance.choice(TEXTS), actor=cataloguer),
        lambda: make_entry("18 Uno\n97 ana", "bibes", admin, libraries[1]),
        lambda: load(libraries[1], [record(), record()]),
        lambda: saving.change(admin, one_of(Entry).pk, lambda _entry: record()),
        lambda: saving.move_to_bin(admin, one_of(Entry).pk),
        lambda: saving.recover(admin, one_of(Entry).pk),
        lambda: undoing.undo(admin, one_of(Revision)),
        lambda: start_batch(admin, "Todo", changes.fixing(""), with_a_fix(Scope(admin), "")),
        undo_batch,
        lambda: set_severities(admin, chance.choice(libraries), {"invalid-position": chance.choice(severity)}),
    ]
    load(library, [read(text) for text in TEXTS])
    for action in chance.sample(actions * 3, 3 * len(actions)):
        with suppress(saving.ClashError):
            action()
        for own in libraries:
            own.refresh_from_db()
        live = Entry.objects.live().select_related("library")
        assert kept(counts(admin)) == recount(live)
    totals = Totals(Scope(admin))
    assert kept(totals.by_library[library.pk]) == recount(live.filter(library=library))
    assert kept(totals.by_cataloguer[cataloguer.pk]) == recount(live.filter(created_by=cataloguer))
    assert totals.all.about("tag ") == Counter(tag for entry in live for tag in entry.record.by_tag)


def test_a_damaged_tag_is_counted_and_leads_to_its_record(client_of, supervisor, library):
    tag = "|: ="
    load(library, [read(BOOK), Record([*read(BOOK), Field.of(tag, "  ", ("a", "x"))])])
    assert kept(counts(supervisor)) == recount(Entry.objects.all())
    assert list(client_of(supervisor).get("/quality/records/", {"has": tag}).context["page"]) == [2]


def test_simultaneous_saves_lose_no_count(transactional_db, supervisor, library):
    load(library, [read(BOOK)] * 4)

    def edit(number):
        for text in TEXTS:
            saving.change(None, number, lambda _entry, text=text: read(text))
        connection.close()

    threads = [threading.Thread(target=edit, args=[number]) for number in range(1, 5)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert Revision.objects.count() == 4 * len(TEXTS)
    assert kept(counts(supervisor)) == recount(Entry.objects.all())
