import sys
import uuid

import psycopg
import pytest
from django.db import connection

from tests.faults.installation import POSTGRESQL_URL, Installation, url_of

pytest.register_assert_rewrite("tests.faults.people")


@pytest.fixture(autouse=True)
def on_linux():
    if sys.platform != "linux":
        pytest.skip("finds and limits its processes through Linux's own calls")


@pytest.fixture
def installation(transactional_db, tmp_path):
    """Its processes share the test's database, so factories fill it and the ORM inspects it."""
    name = connection.settings_dict["NAME"]
    own = Installation(tmp_path / "home", url_of(name) if POSTGRESQL_URL else "")
    if not POSTGRESQL_URL:
        (own.home / "catalog.sqlite3").symlink_to(name)
    yield own
    own.end()


@pytest.fixture
def new_installation(tmp_path):
    """Makes installations that have never been started, by default on the database that the suite runs on."""
    made, databases = [], []

    def make(postgresql=bool(POSTGRESQL_URL)):
        name = f"test_tejuelo_{uuid.uuid4().hex}"
        if postgresql:
            _administer(f"CREATE DATABASE {name}")
            databases.append(name)
        made.append(Installation(tmp_path / name, url_of(name) if postgresql else ""))
        return made[-1]

    yield make
    for own in made:
        own.end()
    for name in databases:
        _administer(f"DROP DATABASE {name} WITH (FORCE)")


def _administer(statement):
    with psycopg.connect(POSTGRESQL_URL, autocommit=True) as server:
        server.execute(statement)
