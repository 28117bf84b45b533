"""All that differs between SQLite's FTS5 and PostgreSQL's text search. Both only match tokens."""

from collections.abc import Sequence

from django.db import connection
from django.db.models import F

from catalog.models.search import SearchText
from catalog.search.tree import And, Not, Or, Query, Tokens
from catalog.storage.bulk import insert_rows
from worksheets.indexing.tokens import GAP, MOST_POSITIONS

# To sort matches by. Given the bare key and a limit, PostgreSQL tries record after record instead of its index.
NUMBER = F("pk") + 0

_EVERYTHING = Tokens((GAP,))
_LAST_POSITION = 16_383


def store(rows: Sequence[tuple[int, str, str]]) -> None:
    """Rows of `SearchText`. Deleting one takes it out of the index."""
    columns = ("entry_id", "text", "counted")
    if connection.vendor == "postgresql":
        insert_rows(SearchText, (*columns, "tokens"), ((*row, _vector(row[1])) for row in rows))
    else:
        insert_rows(SearchText, columns, rows)
        # Not by a trigger, under which FTS5 would write to disk after each row.
        insert_rows("search_tokens", ("rowid", "text"), [row[:2] for row in rows])


def _vector(text: str) -> str:
    tokens = text.split()
    placed = [f"{token}:{at}" for at, token in enumerate(tokens[:MOST_POSITIONS], 1) if token != GAP]
    return " ".join([GAP, *placed, *(f"{token}:{_LAST_POSITION}" for token in tokens[MOST_POSITIONS:])])


def numbers_sql(query: Query) -> tuple[str, list[str]]:
    """Selects the numbers of the entries that match a query of `Tokens`, `And`, `Or` and `Not`."""
    if connection.vendor == "postgresql":
        sql = "SELECT entry_id FROM catalog_searchtext WHERE search_vector(tokens) @@ %s::tsquery"
        return sql, [_tsquery(And((_EVERYTHING, query)) if _holds_without_a_word(query) else query)]
    return "SELECT rowid FROM search_tokens WHERE search_tokens MATCH %s", [_fts5(query)]


def newest(query: Query, limit: int) -> list[int]:
    sql, params = numbers_sql(query)
    number = "entry_id + 0" if connection.vendor == "postgresql" else "rowid"  # see NUMBER
    with connection.cursor() as cursor:
        cursor.execute(f"{sql} ORDER BY {number} DESC LIMIT %s", [*params, limit])
        return [number for (number,) in cursor.fetchall()]


def _holds_without_a_word(query: Query) -> bool:
    """An index of words cannot answer such a query."""
    if isinstance(query, And | Or):
        return (all if isinstance(query, And) else any)(map(_holds_without_a_word, query.parts))
    return isinstance(query, Not)


def _fts5(query: Query) -> str:
    match query:
        case Tokens(tokens, truncated):
            return '"' + " ".join(tokens).replace('"', '""') + ('"*' if truncated else '"')
        case Or(parts):
            return f"({' OR '.join(map(_fts5, parts))})"
        case Not():
            return _fts5(And((query,)))
        case And(parts):
            # Its NOT only takes away from something.
            wanted = [part for part in parts if not isinstance(part, Not)] or [_EVERYTHING]
            unwanted = "".join(f" NOT {_fts5(part.part)}" for part in parts if isinstance(part, Not))
            return f"({' AND '.join(map(_fts5, wanted))}{unwanted})"
    raise TypeError(query)


def _tsquery(query: Query) -> str:
    match query:
        case Tokens(tokens, truncated):
            quoted = ("'" + token.replace("\\", "\\\\").replace("'", "''") + "'" for token in tokens)
            return f"({' <-> '.join(quoted)}{':*' if truncated else ''})"
        case Or(parts):
            return f"({' | '.join(map(_tsquery, parts))})"
        case Not(part):
            return f"!{_tsquery(part)}"
        case And(parts):
            return f"({' & '.join(map(_tsquery, parts))})"
    raise TypeError(query)
