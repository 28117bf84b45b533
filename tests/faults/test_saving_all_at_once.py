from concurrent.futures import ThreadPoolExecutor
from itertools import cycle

from catalog.models import Entry, Job
from tests import containers
from tests.factories import make_user
from tests.faults.installation import until
from tests.faults.people import Desk, assert_nothing_lost, finish, now_at, queue_import

RECORDS = 2400


def test_thirty_cataloguers_save_through_two_servers_while_two_workers_import(installation, supervisor):
    """The processes, their commands and their health checks are those of docker-compose.yml, doubled."""
    assert not installation.passes(containers.worker_health_check())
    desks = [Desk(make_user(f"c{at}", library=supervisor.library)) for at in range(30)]
    servers = [installation.start(*containers.arguments_of("web"), "--port", 0) for _ in range(2)]
    workers = [installation.start(*containers.arguments_of("worker")) for _ in range(2)]
    ports = [server.port for server in servers]
    assert all(desks[0].save(port) for port in ports)  # each has loaded the manual
    jobs = [queue_import(installation, supervisor, RECORDS // 2) for _ in workers]
    until(lambda: any(now_at(job).done for job in jobs))

    with ThreadPoolExecutor(len(desks)) as crowd:
        list(crowd.map(lambda desk, port: [desk.save(port) for _ in range(2)], desks, cycle(ports)))
    for job in jobs:
        finish(job)

    assert [refusal for desk in desks for refusal in desk.refusals] == []
    assert [process.output for process in workers] == ["", ""]
    assert [job.attempt for job in Job.objects.filter(owner=supervisor)] == [1, 1]
    imported = Entry.objects.filter(created_by=None).values_list("pk", flat=True)
    assert Entry.objects.filter(created_by__isnull=False, pk__range=(min(imported), max(imported))).exists()
    assert_nothing_lost(desks, RECORDS)
    assert all(map(installation.passes, [containers.worker_health_check(), *map(containers.web_health_check, ports)]))
