"""tests/faults kills real processes. Here an import stops at a chosen point, in the middle of a step."""

import pytest

from catalog.exchange import importing, staging
from catalog.exchange.storing import Step
from catalog.jobs import running
from catalog.models import Entry
from catalog.models.exchange import Import
from tests.catalog.exchange.steps import WORKS, book, counts, marc, notes, text_of, titles, upload
from worksheets.errors import InputError

DAMAGED = marc(book("maría"))[:60] + b"\x1d"
FILE = marc(book("selva"), book("kifki")) + DAMAGED + marc(book("selva"), book("ríos"), book("maría"))


class KilledError(Exception):
    pass


@pytest.fixture(autouse=True)
def short_steps(monkeypatch):
    monkeypatch.setattr(importing, "_STEP", 2)
    monkeypatch.setattr(importing, "_JOINING_STEP", 2)


def begun(client, file, **choices):
    run = upload(client, file)
    vars(run).update(choices)
    source = staging.source_of(run)
    importing.begin(run, source)
    return run, source


def die_within(run, source, position):
    def die(step: Step):
        if position in [arrival.position for arrival in step.arrivals]:
            raise KilledError

    with pytest.raises(KilledError):
        list(importing.carry_out(run, source, die))


def resume(run):
    running.start(run.author, "Importar", staging.import_upload, import_id=run.pk)
    run.refresh_from_db()


@pytest.mark.parametrize("position", [1, 3, 5])
@pytest.mark.parametrize("choice", ["skip", "copy"])
def test_an_import_that_died_goes_on_without_loss_or_doubles(staff, position, choice):
    run, source = begun(staff, FILE, on_duplicate=choice)
    die_within(run, source, position)
    assert Import.objects.get().read == position - 1
    resume(run)
    assert titles() == {number: work[1] for number, work in enumerate(WORKS.values(), 1)}
    assert counts(run) == ((6, 4, 1, 1) if choice == "skip" else (6, 5, 0, 1))
    assert ([own[0] for own in notes(run, "rejected")], [own[0] for own in notes(run, "duplicate")]) == ([3], [4])
    assert Entry.objects.get(pk=1).version == (1 if choice == "skip" else 2)


def test_links_across_the_point_of_death_hold(staff):
    base = "!ID 3\n!v018!Antología\n!v067!9\n!ID 5\n!v018!Otro libro\n!ID 9\n!v018!El aleph\n!v066!3\n"
    run, source = begun(staff, base, manual_id="bibes")
    die_within(run, source, 3)
    resume(run)
    assert (text_of(3), text_of(9)) == ("18 Antología\n67 9", "18 El aleph\n66 3")


def test_of_two_processes_on_one_import_the_slower_stops(staff):
    run, source = begun(staff, FILE)
    slower = importing.carry_out(Import.objects.get(), source)
    next(slower)
    list(importing.carry_out(run, source))
    with pytest.raises(InputError, match="Otro proceso"):
        next(slower)
    assert (counts(Import.objects.get()), Entry.objects.count()) == ((6, 5, 0, 1), 5)


def test_a_running_import_shows_how_far_it_has_got_and_that_no_worker_answers(staff, supervisor):
    run, _source = begun(staff, FILE)
    run.job = supervisor.jobs.create(title="Importar", done=30, total=120)
    run.save()
    page = staff.get(run.get_absolute_url()).text
    assert 'value="30" max="120"' in page
    assert "tejuelo worker" in page
