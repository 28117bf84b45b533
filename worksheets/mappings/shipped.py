"""The tables that come with the program, and a library's own from a file."""

import json
from functools import cache
from pathlib import Path
from typing import IO

import yaml

from codelists.files import read_yaml
from codelists.text import Text
from worksheets.errors import InputError
from worksheets.formats import encodings, limits
from worksheets.formats.encodings import Decoding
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
    "«{name}» no es una tabla de equivalencias en JSON o YAML, de hasta 1 MB.",
    "“{name}” is not an equivalence table in JSON or YAML, of up to 1 MB.",
)
_BAD_LINE = Text(
    "«{name}» no es una tabla de equivalencias en JSON o YAML: revise la línea {line}.",
    "“{name}” is not an equivalence table in JSON or YAML: look at line {line}.",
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
    with path.open("rb") as stream:
        return read(stream, name)


def read(stream: IO[bytes], name: str) -> Table:
    data = stream.read(limits.MEGABYTE + 1)
    if len(data) > limits.MEGABYTE:
        raise InputError(_UNREADABLE.format(name=name))
    try:
        return Table.from_json(_parsed(_decoded(data)))
    except yaml.MarkedYAMLError as error:
        raise InputError(
            _BAD_LINE.format(name=name, line=error.problem_mark.line + 1 if error.problem_mark else 1)
        ) from None
    except (yaml.YAMLError, RecursionError, UnicodeError):
        raise InputError(_UNREADABLE.format(name=name)) from None


def _decoded(data: bytes) -> str:
    """As an editor saved it: in Unicode, or in the code page that reads best."""
    encoding = json.detect_encoding(data)
    text = Decoding(encodings.detect([data])[0]).text(data) if encoding == "utf-8" else data.decode(encoding)
    return text.replace("\xa0", " ")


def _parsed(text: str) -> object:
    """Numbers stay text, since `008` is a tag."""
    try:
        return json.loads(text, parse_int=str)
    except ValueError:
        # Not the C loader, which deep nesting crashes.
        return yaml.load(text.expandtabs(2), Loader=yaml.BaseLoader)
