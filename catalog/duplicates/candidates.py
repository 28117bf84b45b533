"""The stored records that share a key with given ones: a few for each key, however many share it."""

from collections import defaultdict
from collections.abc import Collection, Sequence

import orjson
from django.db import connection

from catalog.models.duplicates import Fingerprint, NumberKey
from worksheets.likeness.blocks import BLOCK
from worksheets.likeness.profile import FINE_BITS, Keys, Profile

_FINE = (1 << FINE_BITS) - 1
_PRINTS, _NUMBERS = Fingerprint._meta.db_table, NumberKey._meta.db_table

# The ORM cannot say "the first rows of each of these ranges". Both statements read no more of the index than that.
_BLOCK = 'SELECT entry_id FROM {table} WHERE "{column}" BETWEEN wanted.value AND wanted.value + %s'
_BLOCK += ' ORDER BY "{column}", entry_id LIMIT %s'
_STATEMENTS = {
    "sqlite": f"""SELECT wanted.value, found.entry_id, found.profile
        FROM json_each(%s) AS wanted CROSS JOIN {_PRINTS} AS found WHERE found.entry_id IN ({_BLOCK})""",
    "postgresql": f"""SELECT wanted.value, found.entry_id, found.profile
        FROM (SELECT value::bigint FROM json_array_elements_text(%s::json)) AS wanted,
        LATERAL (SELECT entry_id, profile FROM {_PRINTS} WHERE entry_id = ANY (ARRAY({_BLOCK})) OFFSET 0) AS found""",
}

Found = dict[int, Profile]  # by record number


def candidates(wanted: Sequence[Keys], limit: int = BLOCK) -> list[Found]:
    """At most eight queries, for any number of records."""
    result: list[Found] = [{} for _ in wanted]
    _gather(result, [(at, own.work) for at, own in enumerate(wanted)], (_PRINTS, "work_key"), limit)
    _gather(result, [(at, own.title) for at, own in enumerate(wanted)], (_PRINTS, "title_key"), limit)
    _gather(result, [(at, own.author) for at, own in enumerate(wanted)], (_PRINTS, "author_key"), limit)
    _gather(result, [(at, key) for at, own in enumerate(wanted) for key in own.numbers], (_NUMBERS, "key"), limit)
    return result


def _gather(result: list[Found], keys: list[tuple[int, int]], place: tuple[str, str], limit: int) -> None:
    blocks = _read(place, {key & ~_FINE for _, key in keys}, _FINE, limit)
    # A full block may hold more than was read, so a record's twins in it are asked for by their whole key.
    twins = _read(place, {key for _, key in keys if len(blocks.get(key & ~_FINE, ())) == limit}, 0, limit)
    for at, key in keys if blocks else ():
        if block := blocks.get(key & ~_FINE):
            result[at].update(block)
            result[at].update(twins.get(key, ()))


def _read(place: tuple[str, str], starts: Collection[int], span: int, limit: int) -> dict[int, Found]:
    found: dict[int, Found] = defaultdict(dict)
    if starts:
        statement = _STATEMENTS[connection.vendor].format(table=place[0], column=place[1])
        with connection.cursor() as cursor:
            cursor.execute(statement, [orjson.dumps(sorted(starts)).decode(), span, limit])
            for start, number, packed in cursor.fetchall():
                found[start][number] = Profile.unpacked(packed)
    return found
