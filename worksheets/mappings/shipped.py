"""The tables that come with the program, and a library's own from a file."""

from functools import cache
from pathlib import Path

import yaml

from codelists.files import read_yaml
from codelists.text import Text
from worksheets.errors import InputError
from worksheets.formats import limits
from worksheets.mappings.table import Table

TITLES = {
    "cepal": Text("CEPAL (y la base biblo de ABCD)", "CEPAL (and ABCD's biblo base)"),
    "catalis": Text("MARC 21 de Catalis", "MARC 21 in Catalis"),
    "abcd-marc": Text("MARC 21 de ABCD", "MARC 21 in ABCD"),
    "libro": Text("De la base LIBRO a BIBES", "From the LIBRO base to BIBES"),
}

_UNKNOWN = Text(
    "«{name}» no es un archivo ni una de las tablas incluidas: {known}.",
    "“{name}” is neither a file nor one of the shipped tables: {known}.",
)
_UNREADABLE = Text(
    "«{name}» no es una tabla de equivalencias en JSON o YAML (UTF-8, hasta 1 MB).",
    "“{name}” is not an equivalence table in JSON or YAML (UTF-8, up to 1 MB).",
)


def names() -> list[str]:
    return list(TITLES)


@cache
def get(name: str) -> Table:
    return Table.from_json(read_yaml(Path(__file__).parent / "tables" / f"{name}.yaml") | {"name": name})


def load(name: str) -> Table:
    """A shipped table, or else the one in the file of that name."""
    if name in TITLES:
        return get(name)
    path = Path(name)
    if not path.is_file():
        raise InputError(_UNKNOWN.format(name=name, known=", ".join(TITLES)))
    if path.stat().st_size > limits.MEGABYTE:
        raise InputError(_UNREADABLE.format(name=name))
    try:
        # Not the C loader, which deep nesting crashes. JSON is YAML too, but for its tabs.
        data = yaml.load(path.read_bytes().replace(b"\t", b" "), Loader=yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError):
        raise InputError(_UNREADABLE.format(name=name)) from None
    return Table.from_json(data)
