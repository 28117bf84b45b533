"""The manuals: each folder here is one, and its `manual` module holds it as `MANUAL`."""

from functools import cache
from importlib import import_module
from pathlib import Path

from codelists.text import Text
from worksheets.errors import InputError
from worksheets.manual import Manual

HUB = "marc21"  # every crosswalk leads here

_UNKNOWN = Text("No existe el manual «{id}». Los hay: {known}.", "There is no manual “{id}”. There are: {known}.")


def ids() -> list[str]:
    found = {file.parent.name.replace("_", "-") for folder in __path__ for file in Path(folder).glob("*/manual.py")}
    return sorted(found, key=lambda manual_id: (manual_id != HUB, manual_id))


@cache
def get(manual_id: str) -> Manual:
    if manual_id not in ids():
        raise InputError(_UNKNOWN.format(id=manual_id, known=", ".join(ids())))
    manual: Manual = import_module(f"{__name__}.{manual_id.replace('-', '_')}.manual").MANUAL
    return manual


def every() -> list[Manual]:
    return [get(manual_id) for manual_id in ids()]
