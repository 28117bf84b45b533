"""Which tables a backup holds, and their values in a form that both databases take."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from typing import Any

from django.apps import apps as current_apps
from django.apps.registry import Apps
from django.db import connection
from django.db.models import BinaryField, Field, ForeignKey, JSONField, Model, TextField
from django.db.models.functions import Cast

from catalog.backups.archive import Rows
from catalog.storage.bulk import insert_rows

APP = "catalog"
_ROWS_AT_ONCE = 1000
# The drivers take these as JSON gives them. A JSON column travels as its text, which saves parsing it twice.
_PLAIN = ("CharField", "TextField", "SlugField", "IntegerField", "AutoField", "BooleanField", "FloatField", "JSONField")


def kept_models(apps: Apps = current_apps) -> dict[str, type[Model]]:
    """All but those that the indexers make again, and Django's groups and permissions, which Tejuelo does not use."""
    derived = {
        model._meta.model_name
        for model in current_apps.get_app_config(APP).get_models()
        if getattr(model, "derived", False)
    }
    return {
        str(model._meta.model_name): model
        for model in apps.get_app_config(APP).get_models(include_auto_created=True)
        if model._meta.model_name not in derived and not model._meta.proxy and not _leads_outside(model)
    }


def _leads_outside(model: type[Model]) -> bool:
    related = [field.related_model for field in _fields(model) if isinstance(field, ForeignKey)]
    return bool(model._meta.auto_created) and any(other._meta.app_label != APP for other in related)


def _fields(model: type[Model]) -> list[Field[Any, Any]]:
    return [field for field in model._meta.local_fields if field.concrete and not getattr(field, "generated", False)]


def columns_of(model: type[Model]) -> list[str]:
    return [str(field.column) for field in _fields(model)]


def dump(name: str, model: type[Model], database: str) -> Iterator[Rows]:
    """At least one part, so that an empty table is in the file too."""
    fields, columns = _fields(model), columns_of(model)
    selected = [Cast(field.name, TextField()) if isinstance(field, JSONField) else field.attname for field in fields]
    rows = model._base_manager.using(database).order_by("pk").values_list(*selected).iterator(_ROWS_AT_ONCE)
    if any(isinstance(field, BinaryField) for field in fields):
        rows = map(_with_bytes_as_text, rows)
    yield Rows(name, columns, [])
    while some := list(islice(rows, _ROWS_AT_ONCE)):
        yield Rows(name, columns, some)


def _with_bytes_as_text(row: tuple[Any, ...]) -> tuple[Any, ...]:
    return tuple(b64encode(value).decode() if isinstance(value, bytes | memoryview) else value for value in row)


def load(model: type[Model], part: Rows) -> None:
    by_column = {field.column: field for field in _fields(model)}
    for at, column in enumerate(part.columns):
        if adapt := _adapter(by_column[column]):
            for row in part.rows:
                if row[at] is not None:
                    row[at] = adapt(row[at])
    insert_rows(model, part.columns, part.rows)


def _adapter(field: Field[Any, Any]) -> Callable[[Any], Any] | None:
    if isinstance(field, ForeignKey):
        return _adapter(field.target_field)
    if connection.vendor == "postgresql" and isinstance(field, JSONField):
        return _json_without_nul
    if connection.vendor == "postgresql" and field.get_internal_type() in ("CharField", "TextField"):
        return _without_nul
    return None if field.get_internal_type().endswith(_PLAIN) else partial(_for_database, field)


def _for_database(field: Field[Any, Any], value: Any) -> Any:
    return field.get_db_prep_save(field.to_python(value), connection)


def _without_nul(text: str) -> str:
    """SQLite stores the character U+0000 and PostgreSQL cannot."""
    return text.replace("\0", "\ufffd")


def _json_without_nul(text: str) -> str:
    if r"\u0000" not in text:
        return text
    return "\\\\".join(piece.replace(r"\u0000", r"\ufffd") for piece in text.split("\\\\"))
