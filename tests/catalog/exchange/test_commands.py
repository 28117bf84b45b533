import json
from argparse import ArgumentParser
from importlib import import_module

import pytest
from django.db import connection

from catalog import cli
from catalog.exchange import importing, tables
from catalog.models import Entry, Library
from catalog.models.exchange import Import
from tests.catalog.exchange.steps import book, marc, titles
from tests.factories import make_library
from tests.worksheets.formats.files import items, master, texts
from worksheets.errors import InputError
from worksheets.mappings.table import Row, Table

CUT = marc(book("maría"))[:80] + b"\x1d"
FILE = marc(book("selva"), book("kifki")) + CUT + marc(book("selva"))


@pytest.fixture
def tejuelo(db, tmp_path, monkeypatch, capsys):
    """Runs a command in this process, on the test's database, among these files."""
    monkeypatch.chdir(tmp_path)

    def run(line, **files):
        for name, data in files.items():
            (tmp_path / name.replace("_", ".")).write_bytes(data)
        name, *arguments = line.split()
        command, parser = import_module(f"catalog.cli.{cli.COMMANDS[name][0]}"), ArgumentParser()
        command.configure(parser)
        return command.run(parser.parse_args(arguments)), *capsys.readouterr()

    return run


def totals(printed):
    return [json.loads(printed)[key] for key in ("read", "stored", "skipped", "rejected")]


def test_import_counts_every_record_and_names_those_that_need_a_look(tejuelo):
    status, out, err = tejuelo("import a --json", a=FILE)
    assert (status, totals(out), len(titles())) == (1, [4, 3, 0, 1], 3)
    assert [line.partition(":")[0] for line in err.splitlines()] == ["Registro 3, omitido", "Registro 4"]


def test_a_dry_run_gives_the_same_totals_and_writes_nothing(tejuelo):
    rehearsed = tejuelo("import a --json --on-duplicate skip --dry-run", a=FILE)[1]
    assert (Entry.objects.count(), Import.objects.count(), Library.objects.count()) == (0, 0, 0)
    assert totals(rehearsed) == totals(tejuelo("import a --json --on-duplicate skip")[1]) == [4, 2, 1, 1]


@pytest.mark.parametrize("options", ["", "--dry-run"])
def test_a_record_in_two_files_is_a_duplicate(tejuelo, options):
    out = tejuelo(f"import a b --json --on-duplicate skip {options}", a=marc(book("selva")), b=marc(book("selva")))[1]
    assert totals(out) == [2, 1, 1, 0]


def test_an_unusable_file_among_several_stops_the_command_before_anything_is_stored(tejuelo):
    with pytest.raises(InputError, match="es un PDF"):
        tejuelo("import a b", a=FILE, b=b"%PDF-1.4")
    assert titles() == {}


@pytest.mark.parametrize("names", ["b.mst", "b.xrf b.mst"])
def test_a_master_finds_its_index_named_or_not(tejuelo, names):
    mst, xrf = master([(3, [(18, b"Uno")])])
    assert tejuelo(f"import {names} --manual bibes", b_mst=mst, b_xrf=xrf)[0] == 0
    assert titles() == {3: "Uno"}


def test_among_several_libraries_one_must_be_named(tejuelo):
    make_library("A"), make_library("B")
    with pytest.raises(InputError, match="Las hay: A, B"):
        tejuelo("import a", a=marc(book("selva")))
    tejuelo("import a --library B --status draft")
    assert Entry.objects.values_list("library__code", "status").get() == ("B", "draft")


def test_records_prepared_by_other_processes_are_stored_the_same(tejuelo, monkeypatch):
    tejuelo("import a", a=FILE)
    monkeypatch.setattr(importing, "_WORTH_SPREADING", 0)
    assert totals(tejuelo("import a --json")[1]) == [4, 3, 0, 1]
    stored = list(Entry.objects.order_by("pk").values_list("fields", "title", "errors", "warnings"))
    assert stored[:3] == stored[3:]


@pytest.mark.skipif(connection.vendor != "postgresql", reason="needs PostgreSQL")
def test_a_large_import_leaves_postgresql_with_statistics(tejuelo, monkeypatch):
    monkeypatch.setattr(importing, "_WORTH_STATISTICS", 4)
    tejuelo("import a", a=FILE)
    with connection.cursor() as cursor:
        cursor.execute("SELECT reltuples FROM pg_class WHERE relname = %s", [Entry._meta.db_table])
        assert cursor.fetchall() == [(3,)]


def test_export_writes_what_a_search_finds(tejuelo, tmp_path):
    tejuelo("import a", a=FILE)
    assert tejuelo("export --query walsh --format marcxml -o out") == (0, "", "")
    assert texts(items((tmp_path / "out").read_bytes())) == [book("kifki")]


def test_export_exits_1_and_names_a_record_that_the_format_cannot_hold(tejuelo, tmp_path):
    tejuelo("import a", a=f"{book('selva')}\n500 ## $a{'x' * 10_000}\n\n{book('kifki')}".encode())
    status, _out, err = tejuelo("export --format marc -o out")
    assert (status, err.partition(":")[0]) == (1, "Registro 1, omitido")
    assert (tmp_path / "out").read_bytes() == marc(book("kifki"))


def test_both_commands_take_a_table_saved_in_the_browser(tejuelo, supervisor, tmp_path):
    tables.save(supervisor, "mía", Table("marc21", (Row("Quién", "100$a"), Row("Qué", "245$a"))))
    sheet = 'Quién,Qué\r\n"Isaacs, Jorge",María\r\n'
    tejuelo("import a --mapping mía", a=sheet.encode())
    tejuelo("export --mapping mía --format csv -o out")
    assert (titles(), (tmp_path / "out").read_bytes().decode("utf-8-sig")) == ({1: "María"}, sheet)
