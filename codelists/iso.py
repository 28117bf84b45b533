"""Between ISO's country and language codes and MARC's. Each function gives "" where there is no equivalent."""

from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import codelists
from codelists.files import read_yaml

# A three-letter MARC code is a part of the country that its last letter names.
_WHOLE = {"u": "xxu", "c": "xxc", "k": "xxk", "a": "at"}


class _Country(NamedTuple):
    alpha2: str = ""
    alpha3: str = ""
    marc: str = ""
    area: str = ""


@cache
def _tables() -> dict[str, Any]:
    return read_yaml(Path(__file__).with_name("iso.yaml"))


@cache
def _countries_by(key: str) -> dict[str, _Country]:
    rows = [(alpha2, *rest.split()) for alpha2, rest in _tables()["countries"].items()]
    countries = [_Country(*("" if code == "-" else code for code in row)) for row in rows]
    return {getattr(country, key): country for country in reversed(countries) if getattr(country, key)}


def _country(key: str, code: str) -> _Country:
    return _countries_by(key).get(code.strip().lower(), _Country())


def alpha3(alpha2: str) -> str:
    return _country("alpha2", alpha2).alpha3


def country_to_marc(code: str) -> str:
    return _country("alpha2", code).marc or _country("alpha3", code).marc


def country_from_marc(marc: str, alpha3: bool = False) -> str:
    country = _country("marc", marc)
    if not country.marc and marc in codelists.get("countries"):
        country = _country("marc", _WHOLE.get(marc[2:], ""))
    return country.alpha3 if alpha3 else country.alpha2


def area_of_country(alpha2: str) -> str:
    return _country("alpha2", alpha2).area


def country_of_area(area: str) -> str:
    """Also for a part of a country, as `n-us-tx`."""
    return _country("area", area.ljust(7, "-")).alpha2 or _country("area", area[:4] + "---").alpha2


def language_to_marc(code: str) -> str:
    return str(_tables()["languages"].get(code.strip().lower(), ""))


def language_from_marc(marc: str) -> str:
    return _iso_languages().get(marc, "")


@cache
def _iso_languages() -> dict[str, str]:
    return {marc: code for code, marc in _tables()["languages"].items()}
