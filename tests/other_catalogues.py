"""Catalogues to copy from, on loopback. Import a fixture into the test module that needs it."""

import shutil
import socket
import subprocess
import threading
import time
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import NamedTuple

import pytest

from catalog.models.copying import Target
from tests.factories import read
from worksheets.formats import iso2709

SELVA = """\
LDR 00000cam#a2200000#i#4500
001 77001
003 OTRA
005 20190102030405.0
008 190102s1985####ag############000#1#spa#d
020 ## $a9500301091
035 ## $a(OTRA)77001
040 ## $aOTRA$bspa$erda$cOTRA
100 1# $aQuiroga, Horacio,$d1878-1937.$94411
245 10 $aCuentos de la selva /$cHoracio Quiroga.
264 #1 $aBuenos Aires :$bLosada,$c1985.
300 ## $a126 páginas ;$c20 cm
500 ## $aEjemplar dedicado por el ilustrador.$5OTRA
586 ## $aPremio de los lectores.
650 #4 $aCuentos uruguayos.
852 ## $aOTRA$hU863 QUI
952 ## $aOTRA$p900123
999 ## $c77001
"""
PARAMO = """\
LDR 00000nam#a2200000#i#4500
001 77002
008 190102s1955####mx############000#1#spa#d
100 1# $aRulfo, Juan.
245 10 $aPedro Páramo /$cJuan Rulfo.
264 #1 $aMéxico :$bFondo de Cultura Económica,$c1955.
300 ## $a155 páginas ;$c17 cm
"""
_PROFILE = """\
name books
encoding utf-8
attset bib1.att
esetname F @
marc usmarc.mar
xpath disable
melm 020$a ISBN
melm 100 Author
melm 245$a Title
"""
_CQL = """\
set.cql = info:srw/cql-context-set/1/cql-v1.1
set.dc = info:srw/cql-context-set/1/dc-v1.1
set.bath = http://zing.z3950.org/cql/bath/2.0/
index.bath.isbn = 1=7
index.dc.title = 1=4
index.dc.creator = 1=1003
relation.eq = 2=3
position.any = 3=3
structure.* = 4=1
"""
_SERVER = """\
<yazgfs><listen id="own">tcp:127.0.0.1:{port}</listen>
<server listenref="own"><config>zebra.cfg</config><cql2rpn>cql.properties</cql2rpn><retrievalinfo>
<retrieval syntax="usmarc" name="F"/>
<retrieval syntax="xml" name="marcxml" identifier="info:srw/schema/1/marcxml-v1.1">
<backend syntax="usmarc" name="F"><marc inputformat="marc" outputformat="marcxml" inputcharset="utf-8"/></backend>
</retrieval></retrievalinfo></server></yazgfs>
"""


class Zebra(NamedTuple):
    port: int

    def address(self, protocol="1.1"):
        return f"{'' if protocol == 'z3950' else 'http://'}127.0.0.1:{self.port}/Default"

    def target(self, protocol="1.1", **options):
        """Stored, and offered to cataloguers."""
        defaults = {"name": f"Otra biblioteca ({protocol})", "protocol": protocol, "address": self.address(protocol)}
        return Target.objects.create(**defaults | options)


@pytest.fixture(scope="session")
def zebra(tmp_path_factory):
    """Zebra, the server behind Koha, with SELVA and PARAMO over SRU and Z39.50."""
    tables = next(Path("/usr/share").glob("idzebra*/tab"), None)
    if not (shutil.which("zebrasrv") and shutil.which("zoomsh") and tables):
        pytest.skip("needs Debian's idzebra-2.0 and yaz")
    folder = tmp_path_factory.mktemp("zebra")
    with socket.create_server(("127.0.0.1", 0)) as reserved:
        port = reserved.getsockname()[1]
    settings = (
        f"profilePath: .:{tables}\nattset: bib1.att\nrecordType: grs.marcxml.books\nencoding: utf-8\nstoreData: 1\n"
    )
    files = {"zebra.cfg": settings, "books.abs": _PROFILE, "cql.properties": _CQL, "gfs.xml": _SERVER.format(port=port)}
    for name, text in files.items():
        (folder / name).write_text(text)
    (folder / "books.mrc").write_bytes(b"".join(iso2709.encode(read(text))[0] for text in (SELVA, PARAMO)))
    subprocess.run(["zebraidx", "update", "books.mrc"], cwd=folder, check=True, capture_output=True)
    with subprocess.Popen(["zebrasrv", "-f", "gfs.xml", "-l", "log"], cwd=folder) as server:
        try:
            _wait_for(server, port)
            yield Zebra(port)
        finally:
            server.terminate()


def _wait_for(server, port):
    for _ in range(400):
        assert server.poll() is None, "zebrasrv did not start"
        with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
            return
        time.sleep(0.05)
    pytest.fail("zebrasrv does not listen")


@pytest.fixture
def closed_port():
    """Held, so that nothing else takes it, and not listening."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield held.getsockname()[1]


@pytest.fixture
def web_server():
    """Starts a server that answers each GET by calling `answer(handler)`. It lists the requests in `asked`."""
    servers = []

    def start(answer):
        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                self.server.asked.append(self)
                with suppress(OSError):
                    answer(self)

            def reply(self, body=b"", status=200, **headers):
                self.send_response(status)
                for name, value in headers.items():
                    self.send_header(name, value)
                self.end_headers()
                self.wfile.write(body)

            def log_message(self, *args):
                pass

        server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        server.asked, server.url = [], f"http://127.0.0.1:{server.server_port}/sru"
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        servers.append(server)
        return server

    yield start
    for server in servers:
        server.shutdown()
        server.server_close()
