import sys

import pytest
from django.core.exceptions import ImproperlyConfigured

from catalog.site import environment


@pytest.mark.parametrize(
    ("name", "value", "read"),
    [
        ("TEJUELO_HTTPS", "sí", lambda: environment.flag("TEJUELO_HTTPS")),
        ("TEJUELO_HOSTS", "https://biblioteca.example", environment.hosts),
        ("TEJUELO_HOSTS", "biblioteca.example:8000", environment.hosts),
        ("TEJUELO_TIME_ZONE", "Lima", environment.time_zone),
        ("TEJUELO_TIME_ZONE", "America", environment.time_zone),
        ("DATABASE_URL", "mysql://db/tejuelo", lambda: environment.database(None)),
        ("DATABASE_URL", "postgresql://ana:cla/ve@db/tejuelo", lambda: environment.database(None)),
        ("DATABASE_URL", "postgresql://ana@db", lambda: environment.database(None)),
    ],
)
def test_a_value_that_cannot_be_meant_is_refused_by_name(monkeypatch, name, value, read):
    monkeypatch.setenv(name, value)
    with pytest.raises(ImproperlyConfigured, match=name):
        read()


def test_hosts_are_names_domains_or_addresses(monkeypatch):
    monkeypatch.setenv("TEJUELO_HOSTS", "biblioteca-pc, .escuela.example,192.0.2.7,[2001:db8::7],")
    assert environment.hosts() == ["biblioteca-pc", ".escuela.example", "192.0.2.7", "[2001:db8::7]"]


def test_each_installation_makes_its_own_secret_once_and_keeps_it_private(monkeypatch, tmp_path_factory):
    monkeypatch.delenv("TEJUELO_SECRET_KEY", raising=False)
    one, other = tmp_path_factory.mktemp("one"), tmp_path_factory.mktemp("other")
    assert environment.secret_key(one) == environment.secret_key(one) != environment.secret_key(other)
    assert sys.platform == "win32" or (one / "secret-key").stat().st_mode & 0o777 == 0o600


def test_a_secret_that_a_power_cut_left_empty_is_made_again(monkeypatch, tmp_path):
    monkeypatch.delenv("TEJUELO_SECRET_KEY", raising=False)
    (tmp_path / "secret-key").touch()
    assert len(environment.secret_key(tmp_path)) > 50
