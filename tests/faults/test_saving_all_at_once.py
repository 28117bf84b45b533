from catalog.models import Entry, Job
from tests import containers
from tests.factories import make_user
from tests.faults.installation import until
from tests.faults.people import Desk, assert_nothing_lost, finish, queue_import, saving_meanwhile

RECORDS = 2400


def test_thirty_cataloguers_save_through_two_servers_while_two_workers_import(installation, supervisor):
    """The processes, their commands and their health checks are those of docker-compose.yml, doubled."""
    assert not installation.passes(containers.worker_health_check())
    desks = [Desk(make_user(f"c{at}", library=supervisor.library)) for at in range(30)]
    servers = [installation.start(*containers.arguments_of("web"), "--port", 0) for _ in range(2)]
    workers = [installation.start(*containers.arguments_of("worker")) for _ in range(2)]
    ports = [server.port for server in servers]
    with saving_meanwhile(desks[:15], ports[0]), saving_meanwhile(desks[15:], ports[1]):
        until(lambda: all(desk.saved or desk.refusals for desk in desks))
        for job in [queue_import(installation, supervisor, RECORDS // 2) for _ in workers]:
            finish(job)

    assert [refusal for desk in desks for refusal in desk.refusals] == []
    assert [process.output for process in workers] == ["", ""]
    assert [job.attempt for job in Job.objects.filter(owner=supervisor)] == [1, 1]
    imported = Entry.objects.filter(created_by=None).values_list("pk", flat=True)
    assert Entry.objects.filter(created_by__isnull=False, pk__range=(min(imported), max(imported))).exists()
    assert_nothing_lost(desks, RECORDS)
    assert all(map(installation.passes, [containers.worker_health_check(), *map(containers.web_health_check, ports)]))
