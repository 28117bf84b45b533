"""The stored records that share a key with given ones: a few for each key, however many share it."""

from collections.abc import Collection, Sequence
from typing import Any

import orjson
from django.db import connection

from catalog.models.duplicates import Fingerprint, NumberKey
from worksheets.likeness.blocks import BLOCK
from worksheets.likeness.profile import FINE_BITS, Keys, Profile

_FINE = (1 << FINE_BITS) - 1
_PRINTS, _NUMBERS = Fingerprint._meta.db_table, NumberKey._meta.db_table

# The ORM cannot say "the first rows of each of these ranges". These statements read no more of the index than that.
_BLOCK = 'SELECT entry_id FROM {table} WHERE "{column}" BETWEEN wanted.value AND wanted.value + %s'
_BLOCK += ' ORDER BY "{column}", entry_id LIMIT %s'
_GIVEN = {
    "sqlite": "json_each(%s) AS wanted",
    "postgresql": "(SELECT value::bigint FROM json_array_elements_text(%s::json)) AS wanted",
}
_BLOCKS = {
    "sqlite": f"SELECT wanted.value, (SELECT group_concat(entry_id) FROM ({_BLOCK})) FROM {{given}}",
    "postgresql": f"SELECT wanted.value, array_to_string(ARRAY({_BLOCK}), ',') FROM {{given}}",
}
_PROFILES = {
    "sqlite": f"SELECT entry_id, profile FROM {{given}} CROSS JOIN {_PRINTS} ON entry_id = wanted.value",
    # An array, because on a table that an import is still filling the planner would rather read it all for a join.
    "postgresql": f"SELECT entry_id, profile FROM {_PRINTS} WHERE entry_id = ANY (ARRAY(SELECT value FROM {{given}}))",
}

Found = dict[int, Profile]  # by record number


def candidates(wanted: Sequence[Keys], limit: int = BLOCK) -> list[Found]:
    """At most nine queries, for any number of records."""
    near: list[set[int]] = [set() for _ in wanted]
    _gather(near, [(at, own.work) for at, own in enumerate(wanted)], (_PRINTS, "work_key"), limit)
    _gather(near, [(at, own.title) for at, own in enumerate(wanted)], (_PRINTS, "title_key"), limit)
    _gather(near, [(at, own.author) for at, own in enumerate(wanted)], (_PRINTS, "author_key"), limit)
    _gather(near, [(at, key) for at, own in enumerate(wanted) for key in own.numbers], (_NUMBERS, "key"), limit)
    rows = _rows(_PROFILES[connection.vendor], set[int]().union(*near))
    profiles = {number: Profile.unpacked(packed) for number, packed in rows}
    return [{number: profiles[number] for number in numbers if number in profiles} for numbers in near]


def _gather(near: list[set[int]], keys: list[tuple[int, int]], place: tuple[str, str], limit: int) -> None:
    blocks = _read(place, {key & ~_FINE for _, key in keys}, _FINE, limit)
    found = [(at, key, block) for at, key in keys if (block := blocks.get(key & ~_FINE))]
    # A full block may hold more than was read, so a record's twins in it are asked for by their whole key.
    twins = _read(place, {key for _, key, block in found if len(block) == limit}, 0, limit)
    for at, key, block in found:
        near[at].update(block, twins.get(key, ()))


def _read(place: tuple[str, str], starts: Collection[int], span: int, limit: int) -> dict[int, list[int]]:
    rows = _rows(_BLOCKS[connection.vendor], starts, span, limit, table=place[0], column=place[1])
    return {start: orjson.loads(f"[{numbers}]") for start, numbers in rows if numbers}


def _rows(statement: str, given: Collection[int], *parameters: int, **names: str) -> list[tuple[Any, ...]]:
    if not given:
        return []
    with connection.cursor() as cursor:
        sql = statement.format(given=_GIVEN[connection.vendor], **names)
        cursor.execute(sql, [*parameters, orjson.dumps(sorted(given)).decode()])
        return list(cursor.fetchall())
