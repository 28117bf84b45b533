"""An adapted worksheet as JSON: how it is stored, and the file that libraries pass on."""

import json
from dataclasses import asdict, fields, is_dataclass
from typing import Any, NamedTuple, get_args, get_origin, get_type_hints

from codelists.text import Text
from worksheets import manuals
from worksheets.adapting import changes
from worksheets.adapting.adaptation import Adaptation
from worksheets.errors import InputError
from worksheets.manual import Context, Manual
from worksheets.record import Field, nfc

FORMAT, VERSION = "tejuelo-worksheet", 1
LARGEST_FILE = 2 * 1024 * 1024

_TOO_LARGE = Text("Un archivo de hoja no pasa de 2 MB.", "A worksheet file is at most 2 MB.")
_NOT_A_WORKSHEET = Text("El archivo no es una hoja exportada por Tejuelo.", "The file is not a worksheet from Tejuelo.")
_BROKEN_JSON = Text("El archivo no es JSON válido: línea {line}.", "The file is not valid JSON: line {line}.")
_BAD_BYTE = Text("La línea {line} tiene un byte que no es UTF-8.", "Line {line} has a byte that is not UTF-8.")
_NEWER = Text("La hoja viene de una versión más nueva de Tejuelo.", "The worksheet is from a newer version of Tejuelo.")
_MALFORMED = Text("La hoja está dañada en «{place}».", "The worksheet is damaged at “{place}”.")
_NO_BASE = Text("{manual} no tiene la hoja «{base}».", "{manual} has no worksheet “{base}”.")


class WorksheetFile(NamedTuple):
    manual: Manual
    base: str
    adaptation: Adaptation


def to_data(adaptation: Adaptation) -> Any:
    return json.loads(json.dumps(asdict(adaptation)))


def from_data(data: Any) -> Adaptation:
    adaptation: Adaptation = _read(Adaptation, data, "worksheet")
    return adaptation


def write(file: WorksheetFile) -> bytes:
    content = {"format": FORMAT, "version": VERSION, "manual": file.manual.id, "base": file.base}
    return json.dumps(content | {"worksheet": asdict(file.adaptation)}, ensure_ascii=False, indent=1).encode()


def read(content: bytes) -> WorksheetFile:
    data = _parse(content)
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise InputError(_NOT_A_WORKSHEET)
    if (version := data.get("version")) != VERSION:
        raise InputError(_NEWER if isinstance(version, int) else _MALFORMED.format(place="version"))
    manual, base = manuals.get(_read(str, data.get("manual"), "manual")), _read(str, data.get("base"), "base")
    if base not in manual.worksheets:
        raise InputError(_NO_BASE.format(manual=manual.name, base=base))
    file = WorksheetFile(manual, base, from_data(data.get("worksheet")))
    _check(file)
    return file


def _parse(content: bytes) -> Any:
    if len(content) > LARGEST_FILE:
        raise InputError(_TOO_LARGE)
    text = _decode(content)
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(_BROKEN_JSON.format(line=error.lineno)) from error
    except (ValueError, RecursionError) as error:
        raise InputError(_NOT_A_WORKSHEET) from error


def _decode(content: bytes) -> str:
    try:
        return content.decode(json.detect_encoding(content))
    except UnicodeDecodeError as error:
        if content.decode(errors="ignore").isascii():  # no UTF-8 at all, so an editor saved it as ANSI
            return content.decode("cp1252", errors="replace")
        raise InputError(_BAD_BYTE.format(line=content.count(b"\n", 0, error.start) + 1)) from error


def _check(file: WorksheetFile) -> None:
    manual, own = file.manual, file.adaptation
    if not own.name.strip() or not own.parts:
        raise InputError(_MALFORMED.format(place="parts" if own.name.strip() else "name"))
    for tag, local in own.fields.items():
        changes.require_free(tag, manual)
        if any(len(code) > 1 for code, _name in local.subfields):
            raise InputError(_MALFORMED.format(place=tag))
    context = Context(manual, own.build(manual, file.base, "imported"))
    for tag in (*own.tags, *own.sticky, *(tag for group in own.required for tag in group or [""])):
        changes.require_defined(tag, context)
    for line in context.worksheet.lines:
        indicators = len(changes.require_defined(line.tag, context).indicators)
        if not line.subfields or len(line.indicators) != indicators or any(len(code) > 1 for code, _ in line.subfields):
            raise InputError(_MALFORMED.format(place=line.tag))


def _read(kind: Any, value: Any, place: str) -> Any:
    """`value` as the annotation `kind` declares it."""
    origin, arguments = get_origin(kind), get_args(kind)
    if kind is bool and isinstance(value, bool):
        return value
    if kind is str and isinstance(value, str) and not any(c == "\0" or "\ud800" <= c <= "\udfff" for c in value):
        return nfc(value)
    if kind is Field:
        return Field(*_read(tuple[str, str, tuple[tuple[str, str], ...]], value, place))
    if origin is dict and isinstance(value, dict):
        return {_read(str, key, place): _read(arguments[1], own, f"{place}.{key}") for key, own in value.items()}
    if origin in (list, tuple) and isinstance(value, list):
        kinds = arguments if origin is tuple and ... not in arguments else arguments[:1] * len(value)
        if len(kinds) == len(value):
            return origin(_read(own, item, place) for own, item in zip(kinds, value, strict=True))
    if isinstance(kind, type) and is_dataclass(kind) and isinstance(value, dict):
        hints = get_type_hints(kind)
        return kind(*(_read(hints[own.name], value.get(own.name), f"{place}.{own.name}") for own in fields(kind)))
    raise InputError(_MALFORMED.format(place=place))
