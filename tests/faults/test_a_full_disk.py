"""SQLite meets a real failed write. PostgreSQL's disk is not the test's to fill, so a trigger raises its error."""

import resource
from contextlib import contextmanager

from django.db import connection

from catalog.jobs import running
from catalog.models import Job
from tests.factories import make_entry
from tests.faults.installation import until
from tests.faults.people import Desk, ask, assert_nothing_lost, finish, for_the_worker, let_silence_pass, queue_import

FULL = "El disco del servidor está lleno"
_NO_ROOM = """
CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
CREATE TRIGGER no_room BEFORE INSERT ON catalog_revision EXECUTE FUNCTION no_room()
"""


def limit_files(process, size):
    resource.prlimit(process.pid, resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))


@contextmanager
def disk_filling_up(process):
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchall()
            limit_files(process, 400_000)
            yield
            limit_files(process, resource.RLIM_INFINITY)
            return
        cursor.execute(_NO_ROOM)
        try:
            yield
        finally:
            cursor.execute("DROP FUNCTION no_room CASCADE")


def test_a_save_that_finds_no_room_says_so_and_works_once_there_is(installation, cataloguer):
    desk, server = Desk(cataloguer), installation.serve("--no-worker")
    assert desk.save(server.port)
    with disk_filling_up(server):
        until(lambda: not desk.save(server.port))
        assert [(refusal.status, FULL in refusal.text) for refusal in desk.refusals] == [(503, True)]
        assert ask(server.port, "/records/1/", headers=desk.headers).status == 200
    assert desk.save(server.port)
    assert_nothing_lost([desk])


def test_an_import_that_finds_no_room_goes_on_once_there_is(installation, supervisor):
    worker = installation.start("worker")
    with disk_filling_up(worker):
        job = queue_import(installation, supervisor, 500)
        # It is marked as failed if there is room to say so, and otherwise falls silent.
        until(lambda: Job.objects.get(pk=job.pk).message.startswith(FULL) or "disk" in worker.output)
    with for_the_worker(installation):
        for failed in Job.objects.filter(state=Job.State.FAILED):
            running.resume(failed)
    let_silence_pass()
    finish(job)
    assert_nothing_lost(imported=500)


def test_a_backup_that_finds_no_room_leaves_the_previous_one(installation, library, tmp_path):
    Job.objects.create(title="".join(map(str, range(200_000))), state=Job.State.DONE)
    make_entry()
    file = tmp_path / "copies" / "catalogue.tejuelo"
    file.parent.mkdir()
    file.write_text("yesterday's")
    command = installation.start("backup", file)
    limit_files(command, 100_000)
    assert (command.wait(), command.output.count("\n")) == (2, 1)
    assert FULL in command.output
    assert [(path, path.read_text()) for path in file.parent.iterdir()] == [(file, "yesterday's")]
