"""A catalogue with something in every table, and ways to compare two of them."""

import gzip
import hashlib
import uuid
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from pathlib import Path

import orjson
from django.apps import apps
from django.core.management import call_command

from catalog.adapting import services as adapting
from catalog.models import Job, Role
from catalog.models.exchange import ImportNote
from catalog.review import comments
from catalog.storage import saving
from tests.factories import BOOK, make_entry, make_library, make_user, retype
from worksheets import manuals
from worksheets.adapting.adaptation import Adaptation
from worksheets.adapting.files import WorksheetFile

STORED = Path(__file__).with_name("stored")
AWKWARD = "ñ\t\"\\n'\n𝄞%s"
_VALUES = {
    "BinaryField": bytes(range(256)),
    "BooleanField": True,
    "CharField": AWKWARD,
    "DateField": date(1999, 12, 31),
    "DateTimeField": datetime(2001, 2, 3, 4, 5, 6, 789012, UTC),
    "DecimalField": Decimal(1),
    "DurationField": timedelta(days=1, microseconds=1),
    "FloatField": 0.1 + 0.2,
    "IntegerField": 7,
    "JSONField": {"clave": [AWKWARD, None, 1.5, 2**53 + 1]},
    "SlugField": "clave",
    "TextField": AWKWARD + "\r\n\\.\n",
    "UUIDField": uuid.UUID(int=2**127 + 1),
}


def every_model(derived):
    models = apps.get_app_config("catalog").get_models()
    return [model for model in models if getattr(model, "derived", False) == derived]


def fill_catalogue():
    """Records come from the services. Any other model, also one added later, gets a row of awkward values."""
    library, marc21 = make_library(reviews=False), manuals.get("marc21")
    ana, sara = make_user("ana", library=library), make_user("sara", Role.SUPERVISOR, make_library("B2"))
    sara.libraries.add(library)
    base = next(iter(marc21.worksheets.values()))
    local = adapting.create(sara, WorksheetFile(marc21, base.id, Adaptation.of(base, "Donaciones")))
    text = BOOK + "020 ## $a9780306406157\n952 ## $aBC$bBC$p00001\n"
    first = make_entry(text, actor=ana, worksheet=local.key)
    retype(first, "126 páginas", "128 páginas", ana)
    comments.comment_on(sara, first.number, first.version, "245", 0, "Revise el título.")
    make_entry(text.replace("00001", "00002"), actor=ana)
    saving.move_to_bin(ana, make_entry(actor=ana).number)
    for model in every_model(derived=False):
        _some_row(model)
    Job.objects.update(state=Job.State.DONE)
    run = ImportNote.objects.get().run
    for data in (None, b""):
        ImportNote.objects.create(run=run, kind="file", position=0, data=data)
    type(run).objects.create(library=library, table=None)


def _some_row(model, at=0):
    if rows := list(model._base_manager.order_by("pk")):
        return rows[at % len(rows)]
    values = {}
    for position, field in enumerate(model._meta.concrete_fields):
        if field.is_relation:
            values[field.name] = _some_row(field.related_model, position - 1) if field.related_model != model else None
        elif field is not model._meta.auto_field and not field.choices:
            kind = field.get_internal_type()
            value = _VALUES["IntegerField" if kind.endswith("IntegerField") else kind]
            values[field.name] = value[: field.max_length] if isinstance(value, str) else value
    return model._base_manager.create(**values)


def contents():
    """Every row that people made, by table; the log without the lines that restoring adds."""
    models = every_model(derived=False)
    models += [field.remote_field.through for model in models for field in model._meta.local_many_to_many]
    found = {}
    for model in models:
        rows = model._base_manager.order_by("pk")
        if model.__name__ == "Act":
            rows = rows.exclude(text__startswith="Restauró")
        found[model._meta.db_table] = list(rows.values())
    return found


def index_contents():
    """What is derived: row by row where it belongs to one record, and otherwise whether there is any."""
    found = {}
    for model in every_model(derived=True):
        columns = [field.attname for field in model._meta.concrete_fields if field is not model._meta.auto_field]
        rows = model._base_manager.values_list(*columns)
        found[model._meta.db_table] = sorted(rows, key=repr) if "entry_id" in columns else rows.exists()
    return found


def empty_catalogue():
    call_command("flush", interactive=False, verbosity=0, inhibit_post_migrate=True)


def rewritten(source, target, change):
    """A backup whose lines `change` has edited in place, with a checksum to match."""
    lines = [orjson.loads(line) for line in gzip.decompress(source.read_bytes()).splitlines()[:-1]]
    change(lines)
    data = b"".join(orjson.dumps(line) + b"\n" for line in lines)
    target.write_bytes(gzip.compress(data + orjson.dumps({"sha256": hashlib.sha256(data).hexdigest()}) + b"\n"))
    return target
