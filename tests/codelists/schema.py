"""The reference corpus's Avram schema of MARC 21."""

import json
from functools import cache

from tests.shared import corpus


@cache
def schema():
    return json.loads(corpus("reference/marc21-avram.json").read_text(encoding="utf-8"))


def current(codes):
    return {code for code, entry in codes.items() if not entry.get("deprecated")}
