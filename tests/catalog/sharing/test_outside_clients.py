"""Clients that others wrote, against the test server on loopback."""

import os
import shutil
import subprocess

import pytest
from sickle import Sickle
from sickle.oaiexceptions import NoRecordsMatch

from catalog.copying.searching import search
from catalog.models.copying import Target
from catalog.sharing.oai import verbs
from catalog.storage import saving
from tests.catalog.sharing.outside import publish, titled
from tests.factories import BOOK, make_entry


@pytest.fixture
def address(live_server, transactional_db, sharing, monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.setitem(verbs.PAGE_SIZES, "ListRecords", 2)
    publish(BOOK + "020 ## $a9500301091")
    publish(titled("Años de ñandú"))
    saving.move_to_bin(None, publish().number)
    make_entry(titled("Borrador"))
    return live_server.url


def run(program, *arguments, typed=""):
    if not shutil.which(program):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {program}")
    done = subprocess.run([program, *arguments], input=typed.encode(), capture_output=True, timeout=60, check=True)
    return done.stdout.decode(errors="replace")


@pytest.mark.parametrize("method", ["GET", "POST"])
def test_sickle_uses_all_six_verbs(address, method):
    sickle = Sickle(f"{address}/oai", http_method=method, timeout=30)
    records = list(sickle.ListRecords(metadataPrefix="oai_dc", set="BC"))

    assert sickle.Identify().repositoryName == "Catálogo del Sur"
    assert [own.metadataPrefix for own in sickle.ListMetadataFormats()] == ["oai_dc", "marcxml", "marc21"]
    assert [own.setName for own in sickle.ListSets()] == ["Biblioteca BC"]
    assert [own.deleted or own.metadata["title"] for own in records] == [
        ["Cuentos de la selva"],
        ["Años de ñandú"],
        True,
    ]
    assert [own.deleted for own in sickle.ListIdentifiers(metadataPrefix="marcxml")] == [False, False, True]
    record = sickle.GetRecord(identifier=records[1].header.identifier, metadataPrefix="marcxml")
    assert "Años de ñandú /" in record.metadata["subfield"]
    with pytest.raises(NoRecordsMatch):
        sickle.ListRecords(metadataPrefix="oai_dc", until="2000-01-01")


def test_debians_oai_pmh_harvests_across_a_resumption(address):
    output = run("oai_pmh", "-X", "ListRecords", "--metadataPrefix", "marcxml", f"{address}/oai")

    lines = [line.strip() for line in output.replace("\f", "\n").splitlines()]
    assert [line[-1] for line in lines if line.startswith("identifier: oai:sur.example.org:")] == ["1", "2", "3"]
    assert (lines.count("status: deleted"), output.count("Cuentos de la selva")) == (1, 1)


@pytest.mark.parametrize("binding", ["get 1.1", "post 1.2", "soap 1.2"])
def test_yaz_client_explains_searches_and_reads_a_diagnostic(address, binding):
    commands = [f"sru {binding}", f"open {address}/sru", "querytype cql", "explain", "find dc.title=ñandú", "show 1"]

    output = run("yaz-client", typed="\n".join([*commands, "find dc.colour=red", "quit", ""]))

    for expected in ("Catálogo del Sur", "Number of hits: 1", "Años de ñandú /", "info:srw/diagnostic/1/16"):
        assert expected in output


def test_zoom_with_its_defaults_copies_a_record_as_koha_does(address):
    command = 'search cql:bath.isbn="978-950-03-0109-1" and dc.author="Quiroga"'

    output = run(
        "zoomsh", "-e", "set preferredRecordSyntax USMARC", f"connect {address}/sru", command, "show 0 1", "quit"
    )

    assert ": 1 hits" in output
    assert '<subfield code="a">Cuentos de la selva /</subfield>' in output


def test_one_tejuelo_copies_from_another(address):
    (outcome,) = search([Target(name="Sur", address=f"{address}/sru", seconds=30)], {"isbn": "978-950-03-0109-1"})

    assert [record.value("245", "a") for record in outcome.answer.records] == ["Cuentos de la selva /"]
