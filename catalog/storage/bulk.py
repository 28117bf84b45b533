"""Inserting many rows without building a model instance for each."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import Any

from django.db import connection
from django.db.models import Model


def insert_rows(table: type[Model] | str, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """Values go to the driver as they are: JSON as text, and times through `database_time`."""
    quote = connection.ops.quote_name
    name = table if isinstance(table, str) else table._meta.db_table
    target = f"{quote(name)} ({', '.join(map(quote, columns))})"
    with connection.cursor() as cursor, connection.wrap_database_errors:
        if connection.vendor == "postgresql":
            with cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(row)
        else:
            cursor.executemany(f"INSERT INTO {target} VALUES ({', '.join(['%s'] * len(columns))})", list(rows))


def database_time(moment: datetime) -> Any:
    return connection.ops.adapt_datetimefield_value(moment)


def refresh_statistics() -> None:
    """PostgreSQL plans badly for tables that have just filled, until autovacuum gets to them after the commit."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            tables = map(connection.ops.quote_name, connection.introspection.django_table_names(only_existing=True))
            cursor.execute(f"ANALYZE (SKIP_LOCKED) {', '.join(tables)}")
