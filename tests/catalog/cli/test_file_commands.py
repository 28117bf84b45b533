import json
import subprocess
import sys

import pytest

from tests.worksheets.formats.files import BOOKS, LEADER_LINE, items, records, texts, written

WRONG_ISBN = f"{LEADER_LINE}\n020 ## $a9780306406158\n245 00 $aUno."


@pytest.fixture
def tejuelo(tmp_path):
    def run(data, command, *options, python=()):
        (tmp_path / "in").write_bytes(data if isinstance(data, bytes) else data.encode())
        arguments = [sys.executable, *python, "-m", "catalog.cli", command, tmp_path / "in", *options]
        return subprocess.run(arguments, capture_output=True, encoding="utf-8", check=False)

    return run


def test_check_prints_a_json_object_for_each_finding_and_exits_1_on_an_error(tejuelo):
    done = tejuelo(f"{BOOKS[0]}\n\n{WRONG_ISBN}\n\n?? x", "check", "--json")
    findings = [json.loads(line) for line in done.stdout.splitlines()]
    found = [(finding["record"], finding["tag"], finding["rule"], finding["severity"]) for finding in findings]
    assert done.returncode == 1
    assert {tuple(finding) for finding in findings} == {("record", "tag", "rule", "severity", "message")}
    assert (2, "020", "isbn-check-digit", "error") in found
    assert found[-1] == (3, "", "record-unreadable", "error")


def test_check_of_a_sound_file_exits_0_without_loading_django_or_the_spreadsheet_library(tejuelo):
    done = tejuelo("18 Uno", "check", "--manual", "isis", python=["-X", "importtime"])
    assert (done.returncode, done.stdout) == (0, "Registros: 1. Errores: 0. Avisos: 0. Sugerencias: 0.\n")
    assert [name for name in ("django", "openpyxl", "pymarc") if name in done.stderr] == []


def test_show_prints_the_isbd_of_each_record(tejuelo):
    done = tejuelo("\n\n".join(BOOKS[::2]), "show", "--as", "isbd")
    assert (done.returncode, done.stdout) == (0, "Canción del río / Inés Muñoz.\n\n¿Qué pasó ayer?\n")


def test_show_follows_links_between_the_records_of_a_file_that_keeps_its_mfns(tejuelo):
    done = tejuelo("!ID 3\n!v018!Antología\n!v067!8\n!ID 8\n!v018!El aleph\n!v066!3\n", "show", "--manual", "bibes")
    assert "En: Antología" in done.stdout.partition("___")[2]


def test_convert_writes_the_sound_records_and_names_the_others(tejuelo, tmp_path):
    done = tejuelo(written(records(BOOKS), "marc")[:-9], "convert", "--format", "marcxml", "-o", tmp_path / "out")
    assert texts(items((tmp_path / "out").read_bytes())) == BOOKS[:2]
    assert (done.returncode, done.stderr) == (
        1,
        "Registro 3, omitido: Está cortado o dañado: el directorio anuncia 2 campos y hay 1.\n",
    )


def test_convert_may_write_over_its_own_input(tejuelo, tmp_path):
    assert tejuelo("\n\n".join(BOOKS), "convert", "--format", "marc", "-o", tmp_path / "in").returncode == 0
    assert (tmp_path / "in").read_bytes() == written(records(BOOKS), "marc")


def test_convert_reports_on_standard_error_what_a_table_did_not_place(tejuelo):
    done = tejuelo("18 Uno\n500 Dos", "convert", "--mapping", "cepal", "--format", "text")
    assert done.stdout.splitlines()[2:] == ["245 00 $aUno", "988 ## $a500$bDos"]
    assert done.stderr == "Registro 1, 500: sin equivalencia; se conserva en 988: «Dos»\n"


@pytest.mark.parametrize(
    ("data", "options", "cause"),
    [
        ("", [], "«in» está vacío."),
        ("18 Uno", [], "Si el texto sigue otro manual, indique cuál."),
        ("a;b\n1;2\n3;4", [], "No se reconoce ninguna columna de «in»"),
        (BOOKS[0], ["--worksheet", "nada"], "El manual marc21 no tiene la hoja «nada»"),
        (BOOKS[0], ["--mapping", "nada"], "«nada» no es un archivo ni una de las tablas incluidas"),
    ],
)
def test_unusable_input_exits_2_with_one_line_and_writes_nothing(tejuelo, tmp_path, data, options, cause):
    done = tejuelo(data, "convert", "--format", "json", "-o", tmp_path / "out", *options)
    assert (done.returncode, done.stderr.count("\n"), [path.name for path in tmp_path.iterdir()]) == (2, 1, ["in"])
    assert cause in done.stderr
