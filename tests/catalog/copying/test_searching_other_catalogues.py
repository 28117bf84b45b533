import socket
import threading
import time
from html import escape
from urllib.parse import parse_qs, urlsplit

import pytest

from catalog.copying import faults, z3950
from catalog.copying.queries import MOST_BYTES, queries_for
from catalog.copying.searching import search
from catalog.models.copying import Target

PROTOCOLS = Target.Protocol.values
MARC = '<record><datafield tag="245" ind1="0" ind2="0"><subfield code="a">Ñandú</subfield></datafield></record>'


def response(*records):
    data = "".join(f"<record><recordData>{record}</recordData></record>" for record in records)
    return f"<searchRetrieveResponse><records>{data}</records></searchRetrieveResponse>".encode()


def ask(address, known=None, **options):
    (outcome,) = search([Target(address=address, **options)], known or {"title": "selva"})
    return outcome


def titles(outcome):
    assert outcome.fault is None
    return [record.value("245", "a") for record in outcome.answer.records]


@pytest.mark.parametrize("protocol", PROTOCOLS)
@pytest.mark.parametrize(
    ("known", "found"),
    [
        ({"isbn": "978-950-03-0109-1"}, ["Cuentos de la selva /"]),
        ({"title": "Pedro Páramo", "author": "Rulfo, J."}, ["Pedro Páramo /"]),
        ({"isbn": "8437604947", "title": "los cuentos"}, ["Cuentos de la selva /"]),
        ({"title": "Pedro", "author": "Quiroga"}, []),
        ({"title": 'selva" * \\ (\n@'}, ["Cuentos de la selva /"]),
    ],
)
def test_a_catalogue_is_searched_by_isbn_and_then_by_words(zebra, protocol, known, found):
    assert titles(ask(zebra.address(protocol), known, protocol=protocol)) == found


def test_operators_in_the_users_text_are_sent_as_quoted_words():
    (query,) = queries_for({"title": 'x" or dc.any="*\n@or ñu'})

    assert query.cql(Target()) == 'dc.title="or" and dc.title="dc" and dc.title="any" and dc.title="ñu"'
    assert query.pqf(Target()) == '@and @and @and @attr 1=4 "or" @attr 1=4 "dc" @attr 1=4 "any" @attr 1=4 "ñu"'


@pytest.mark.parametrize(
    ("protocol", "options", "words"),
    [
        ("1.2", {"title_index": "dc.nada"}, "info:srw/diagnostic/1/16"),
        ("2.0", {"schema": "nada"}, "info:srw/diagnostic/1/66"),
        ("z3950", {"title_index": "9999"}, "Unsupported Use attribute (Bib-1:114) 9999"),
    ],
)
def test_a_diagnostic_is_passed_on(zebra, protocol, options, words):
    fault = ask(zebra.address(protocol), protocol=protocol, **options).fault

    assert fault.es.startswith("Rechazó la búsqueda: ")
    assert fault.es.endswith(words)


def test_a_catalogue_that_is_down_does_not_spoil_the_others(zebra, closed_port):
    down = [
        Target(address=f"http://127.0.0.1:{closed_port}/"),
        Target(address=f"127.0.0.1:{closed_port}/a", protocol="z3950"),
    ]

    outcomes = search([*down, Target(address=zebra.address())], {"title": "selva"})

    assert [(own.fault, own.answer.total) for own in outcomes] == [(faults.UNREACHABLE, 0)] * 2 + [(None, 1)]


def test_catalogues_are_asked_at_the_same_time(web_server):
    both = threading.Barrier(2, timeout=5)
    server = web_server(lambda handler: (both.wait(), handler.reply(response(MARC))))

    outcomes = search([Target(address=server.url), Target(address=server.url)], {"title": "ñandú"})

    assert list(map(titles, outcomes)) == [["Ñandú"], ["Ñandú"]]


def test_the_request_follows_the_targets_settings(web_server):
    server = web_server(lambda handler: handler.reply(response(escape(MARC))))
    options = {"protocol": "2.0", "title_index": "ti", "schema": "marc21", "username": "bc", "password": "x"}

    assert titles(ask(f"{server.url}?key=k", {"title": "ñandú"}, **options)) == ["Ñandú"]
    assert server.asked[0].headers["Authorization"] == "Basic YmM6eA=="
    assert {name: value for name, (value,) in parse_qs(urlsplit(server.asked[0].path).query).items()} == {
        "key": "k",
        "version": "2.0",
        "operation": "searchRetrieve",
        "query": 'ti="ñandú"',
        "maximumRecords": "10",
        "recordSchema": "marc21",
        "recordXMLEscaping": "xml",
    }


@pytest.mark.parametrize(
    ("body", "status", "said"),
    [
        (b"<html><p>Bienvenidos", 200, "Respondió, pero no en SRU."),
        (b"<html/>", 200, "Respondió, pero no en SRU."),
        (b'<!DOCTYPE a [<!ENTITY b "c">]>' + response(MARC), 200, "Respondió, pero no en SRU."),
        (b"", 404, "Respondió con el error HTTP 404."),
        (response("<dc><title>Selva</title></dc>"), 200, "Envió registros dañados o que no son MARC 21."),
        (response("<a>" * 5000 + "</a>" * 5000), 200, "Envió registros dañados o que no son MARC 21."),
        (b" " * (MOST_BYTES + 1), 200, "Su respuesta supera el límite de 2 MB."),
    ],
    ids=["broken", "page", "entities", "status", "dublin core", "nested", "large"],
)
def test_an_unusable_answer_is_named(web_server, body, status, said):
    server = web_server(lambda handler: handler.reply(body, status))

    assert ask(server.url).fault.es.startswith(said)


def test_an_answer_that_trickles_in_is_cut_off(web_server):
    def trickle(handler):
        handler.wfile.write(b"HTTP/1.0 200 OK\r\nX: ")
        while True:
            handler.wfile.write(b"x")
            time.sleep(0.1)

    assert ask(web_server(trickle).url, seconds=1).fault.es == faults.TOO_SLOW.es


def test_a_silent_z3950_server_is_given_up(zebra):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        outcome = ask(f"127.0.0.1:{silent.getsockname()[1]}/Default", protocol="z3950", seconds=1)

    assert outcome.fault == faults.TOO_SLOW


def test_a_redirect_is_followed_within_the_server(web_server):
    server = web_server(lambda h: h.reply(response(MARC)) if h.path == "/new" else h.reply(status=301, Location="/new"))

    assert titles(ask(server.url)) == ["Ñandú"]


@pytest.mark.parametrize("host", ["127.0.0.1", "localhost"])
def test_a_redirect_to_another_server_is_not_followed(web_server, host):
    other = web_server(lambda handler: handler.reply(response(MARC)))
    elsewhere = f"http://{host}:{other.server_port}/sru"
    server = web_server(lambda handler: handler.reply(status=302, Location=elsewhere))

    assert ask(server.url).fault.es == f"Remite a otra dirección, que no se siguió: {elsewhere}"
    assert other.asked == []


def test_a_file_is_never_read(tmp_path):
    (tmp_path / "answer.xml").write_bytes(response(MARC))

    assert ask((tmp_path / "answer.xml").as_uri()).fault.es == "La dirección debe empezar por http:// o https://."


def test_without_yaz_z3950_says_what_it_needs(monkeypatch, tmp_path, closed_port):
    monkeypatch.setenv("PATH", str(tmp_path))

    assert ask(f"127.0.0.1:{closed_port}/a", protocol="z3950").fault == z3950.NEEDS_YAZ
