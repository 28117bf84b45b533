import os
import signal

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import override_settings

from catalog.exchange import staging
from catalog.mending import changes
from catalog.mending.forms import ReplaceForm
from catalog.mending.running import start_batch
from catalog.mending.targets import Targets
from catalog.models import Entry, Job
from catalog.models.exchange import Import
from tests.faults.installation import is_alive, until
from tests.faults.people import (
    RECORDS,
    Desk,
    assert_nothing_lost,
    finish,
    for_the_worker,
    let_silence_pass,
    many_records,
    now_at,
    queue_import,
    saving_meanwhile,
)
from worksheets import manuals


def test_a_server_killed_amid_saves_loses_none_and_takes_its_worker_along(installation, cataloguer):
    desks = [Desk(cataloguer) for _ in range(4)]
    server = installation.serve()
    with saving_meanwhile(desks, server.port):
        until(lambda: all(len(desk.saved) >= 3 for desk in desks))
        (worker,) = server.children()
        server.kill_now()
        until(lambda: all(desk.refusals for desk in desks))
    until(lambda: not is_alive(worker))

    port = installation.serve("--no-worker").port
    assert all(desk.save(port) for desk in desks)  # Save again: whether or not the first got through, one record
    assert_nothing_lost(desks)


def test_a_worker_killed_amid_an_import_is_replaced_and_the_import_goes_on(installation, supervisor):
    job = queue_import(installation, supervisor, RECORDS)
    server = installation.serve()
    until(lambda: now_at(job).done)
    (worker,) = server.children()
    os.kill(worker, signal.SIGKILL)
    until(lambda: not is_alive(worker))
    assert 0 < Entry.objects.count() == Import.objects.get().stored < RECORDS

    let_silence_pass()
    finish(job)
    assert (job.attempt, Import.objects.get().stored) == (2, RECORDS)
    assert_nothing_lost(imported=RECORDS)


def test_a_batch_change_that_is_killed_changes_each_record_exactly_once(installation, supervisor):
    with override_settings(TEJUELO_HOME=installation.home):
        staging.start(staging.upload(supervisor, supervisor.library, [SimpleUploadedFile("a.txt", many_records(200))]))
    form = ReplaceForm(manuals.get("marc21"), {"tag": "650", "old": "Fichas", "new": "Fichas nuevas", "how": "part"})
    assert form.is_valid()
    with for_the_worker(installation):
        job = start_batch(supervisor, "Nota", changes.editing(form), Targets(list(range(1, 201))))
    worker = installation.start("worker")
    until(lambda: now_at(job).done)
    worker.kill_now()
    assert Entry.objects.filter(version=2).count() == now_at(job).done < 200

    let_silence_pass()
    installation.start("worker")
    finish(job)
    assert {(entry.version, entry.record.all("650")[0].get("a")) for entry in Entry.objects.all()} == {
        (2, "Fichas nuevas.")
    }
    assert job.checkpoint["changed"] == 200
    assert_nothing_lost(imported=200)


def test_a_server_asked_to_stop_hands_its_job_back_and_exits_cleanly(installation, supervisor):
    job = queue_import(installation, supervisor, RECORDS)
    server = installation.serve()
    until(lambda: now_at(job).done)
    (worker,) = server.children()
    server.terminate()
    assert (server.wait(), is_alive(worker), "Traceback" in server.output) == (0, False, False)
    assert now_at(job).state == Job.State.WAITING
    assert_nothing_lost(imported=Import.objects.get().stored)


def test_a_killed_import_command_goes_on_when_it_is_run_again(installation, library, tmp_path):
    file = tmp_path / "lote.txt"
    file.write_bytes(many_records(RECORDS))
    command = installation.start("import", file)
    until(Entry.objects.exists)
    command.kill_now()
    assert Entry.objects.count() < RECORDS

    assert installation.run("import", file)[0] == 0
    assert_nothing_lost(imported=RECORDS)
