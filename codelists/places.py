"""The country that a place of publication lies in."""

import re
from functools import cache, lru_cache
from pathlib import Path

import codelists
from codelists.files import read_yaml
from codelists.text import fold

_DISTRICTS = frozenset({"d c", "dc", "d f", "df", "d e", "etc"})


def _key(name: str) -> str:
    return " ".join(re.findall(r"\w+", fold(name)))


@cache
def _places() -> dict[str, set[str]]:
    places: dict[str, set[str]] = {}
    for country, names in read_yaml(Path(__file__).with_name("places.yaml")).items():
        for name in names.split(", "):
            places.setdefault(_key(name), set()).add(country)
    for code in codelists.get("countries"):
        for name in (code.name.es, code.name.en):
            places.setdefault(_key(name), set()).add(code.code)
    return places


@lru_cache(maxsize=4096)
def country_of_place(place: str) -> str:
    """The MARC code for `Lima` or `Córdoba (Argentina)`; "" where it is unknown or could be either of two."""
    parts = [_key(part) for part in re.split(r"[,(\[]| - ", place.strip("[ "))]
    city, *qualifiers = [
        _places().get(part, set()) for part in parts[:1] + [p for p in parts[1:] if p not in _DISTRICTS]
    ]
    for qualifier in reversed(qualifiers):
        if len(qualifier) == 1:
            # "Boston, USA" is still in Massachusetts.
            whole = next(iter(qualifier))
            states = {code for code in city if whole.startswith("xx") and code[2:] == whole[2:]}
            return states.pop() if len(states) == 1 else whole
    # An unknown qualifier, as in "London, Ont.", may well name another country.
    unknown = [part for part in parts[1:] if part and part not in _places() and part not in _DISTRICTS]
    return next(iter(city)) if len(city) == 1 and not unknown else ""
