import sqlite3
from contextlib import closing

import pytest

from catalog.backups.restoring import restore
from catalog.backups.saving import back_up
from tests.catalog.backups.catalogue import STORED, contents, empty_catalogue, fill_catalogue, index_contents, rewritten
from tests.faults.installation import POSTGRESQL_URL
from tests.faults.people import ask

needs_postgresql = pytest.mark.skipif(not POSTGRESQL_URL, reason="needs DATABASE_URL")
only_sqlite = pytest.mark.skipif(bool(POSTGRESQL_URL), reason="is about SQLite's file")


@needs_postgresql
def test_a_catalogue_goes_from_postgresql_to_sqlite_and_back_unchanged(transactional_db, new_installation, tmp_path):
    fill_catalogue()
    before = contents(), index_contents()
    back_up(tmp_path / "ida")
    sqlite = new_installation(postgresql=False)
    assert sqlite.run("restore", tmp_path / "ida")[0] == 0
    assert sqlite.run("search", "selva", "--count") == (0, "2\n")
    assert sqlite.run("backup", tmp_path / "vuelta")[0] == 0
    empty_catalogue()
    restore(tmp_path / "vuelta")
    assert (contents(), index_contents()) == before


@needs_postgresql
def test_the_one_character_that_postgresql_cannot_store_is_replaced(transactional_db, tmp_path):
    def with_nul(lines):
        for row in (line for line in lines if isinstance(line, list)):
            row[:] = [
                cell.replace("ilustrador", "ilus\0trador").replace("caucheros", r"cau\u0000che\\u0000ros")
                if isinstance(cell, str)
                else cell
                for cell in row
            ]

    restore(rewritten(STORED / "0.1.0.tejuelo", tmp_path / "copia", with_nul))
    stored = contents()
    assert "ilus\ufffdtrador" in stored["catalog_comment"][0]["text"]
    assert "cau\ufffdche\\\\u0000ros" in str(stored["catalog_entry"][2]["fields"])


def query(file, statement):
    with closing(sqlite3.connect(file, isolation_level=None)) as database:
        return database.execute(statement).fetchall()


@pytest.fixture
def stored(new_installation):
    own = new_installation()
    own.load(STORED / "0.1.0.sql")
    return own


@only_sqlite
def test_serve_keeps_a_copy_of_an_sqlite_catalogue_before_it_migrates(stored):
    file, pending = stored.home / "catalog.sqlite3", "FROM django_migrations WHERE app = 'sessions'"
    query(file, "DROP TABLE django_session")
    query(file, f"DELETE {pending}")

    server = stored.serve("--no-worker")
    assert ask(server.port, "/sign-in/").status == 200
    (copy,) = (stored.home / "backups").iterdir()
    assert str(copy) in server.output
    assert query(copy, "SELECT count(*) FROM catalog_entry") == [(6,)]
    assert [query(each, f"SELECT count(*) {pending}") for each in (copy, file)] == [[(0,)], [(1,)]]


@only_sqlite
def test_an_earlier_version_leaves_a_later_catalogue_alone(stored):
    query(
        stored.home / "catalog.sqlite3", "INSERT INTO django_migrations VALUES (999, 'catalog', '9999', '2099-01-01')"
    )
    status, output = stored.run("serve", "--port", 0)
    assert (status, "versión posterior" in output, output.count("\n")) == (2, True, 1)
