import socket
import threading
from contextlib import suppress
from urllib.parse import urlsplit

import pytest

from catalog.models import Entry
from tests import containers
from tests.faults.installation import POSTGRESQL_URL, until
from tests.faults.people import (
    RECORDS,
    Desk,
    ask,
    assert_nothing_lost,
    finish,
    let_silence_pass,
    now_at,
    queue_import,
    saving_meanwhile,
)

pytestmark = pytest.mark.skipif(not urlsplit(POSTGRESQL_URL).hostname, reason="SQLite has no connection to lose")


class Cable:
    """Carries connections from a loopback port to the test's database, while it is plugged in."""

    def __init__(self, url):
        parts = urlsplit(url)
        self.target, self.plugged, self.ends = (parts.hostname, parts.port or 5432), True, []
        self.listener = socket.create_server(("127.0.0.1", 0))
        account = "".join(parts.netloc.rpartition("@")[:2])
        self.url = parts._replace(netloc=f"{account}127.0.0.1:{self.listener.getsockname()[1]}").geturl()
        threading.Thread(target=self._accept, daemon=True).start()

    def _accept(self):
        with suppress(OSError), self.listener:
            while near := self.listener.accept()[0]:
                if not self.plugged:
                    near.close()
                    continue
                far = socket.create_connection(self.target)
                self.ends += [near, far]
                for pair in ((near, far), (far, near)):
                    pair[1].setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                    threading.Thread(target=self._carry, args=pair, daemon=True).start()

    def _carry(self, source, sink):
        with suppress(OSError):
            while (data := source.recv(65536)) and self.plugged:
                sink.sendall(data)
        with suppress(OSError):
            sink.shutdown(socket.SHUT_RDWR)
        source.close()

    def unplug(self):
        self.plugged = False
        for end in self.ends:
            with suppress(OSError):
                end.shutdown(socket.SHUT_RDWR)


@pytest.fixture
def cable(installation):
    own = Cable(installation.database_url)
    installation.database_url = own.url
    yield own
    own.unplug()
    own.listener.shutdown(socket.SHUT_RDWR)


def test_the_server_and_its_worker_outlast_a_lost_connection(installation, cable, supervisor):
    desks = [Desk(supervisor) for _ in range(3)]
    server = installation.serve()
    with saving_meanwhile(desks, server.port):
        until(lambda: all(desk.saved for desk in desks))
        job = queue_import(installation, supervisor, RECORDS)
        until(lambda: now_at(job).done)
        worker = server.children()
        cable.unplug()
        until(lambda: all(desk.refusals for desk in desks))
    refusals = {(answer.status, "La base de datos no responde" in answer.text) for d in desks for answer in d.refusals}
    assert refusals == {(503, True)}
    assert ask(server.port, "/health/").status == 503
    assert not installation.passes(containers.web_health_check(server.port))
    assert installation.run("search", "lote")[1].startswith("tejuelo: No se puede abrir la base de datos")
    until(lambda: "The worker will try again" in server.output)
    assert Entry.objects.filter(created_by=None).count() < RECORDS

    cable.plugged = True
    let_silence_pass()
    assert all(desk.save(server.port) for desk in desks)
    finish(job)
    assert (ask(server.port, "/health/").status, server.children()) == (200, worker)
    assert_nothing_lost(desks, RECORDS)
