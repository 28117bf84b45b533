"""From the YAML of a manual's folder to definitions. docs/adding-a-manual.md describes the keys."""

from collections.abc import Callable, Mapping
from typing import Any

from codelists.codes import CodeList
from codelists.text import Text
from worksheets.definitions import FieldDefinition, IndicatorDefinition, Link, Section, SubfieldDefinition, Worksheet
from worksheets.notation import Notation, is_control_tag
from worksheets.record import Field

Data = Mapping[str, Any]
Lists = Callable[[str], CodeList]

_MARKS = {" (R)": "repeatable", " (obsolete)": "obsolete"}
_SUBFIELD_FLAGS = ("repeatable", "obsolete", "required", "open", "long")
_SUBFIELD_STRINGS = ("separator", "heading", "heading_with")
_SUBFIELD_KEYS = {"name", "help", "codes", "several", *_SUBFIELD_FLAGS, *_SUBFIELD_STRINGS}
_FIELD_FLAGS = ("repeatable", "obsolete", "positional", "internal", "unique")
_FIELD_KEYS = {"name", "help", "example", "section", "link", "ind1", "ind2", "subfields", "text", *_FIELD_FLAGS}
_WORKSHEET_KEYS = {"name", "about", "group", "sections", "required", "forbidden", "sticky", "fields", "settings"}


class DefinitionError(ValueError):
    pass


def _expand(entry: str | Data) -> dict[str, Any]:
    """`Nombre | Name (R)` is short for a name and its flags."""
    data = {"name": entry} if isinstance(entry, str) else dict(entry)
    while mark := next((mark for mark in _MARKS if data.get("name", "").endswith(mark)), None):
        data["name"] = data["name"].removesuffix(mark)
        data[_MARKS[mark]] = "true"
    return data


def overlay_field(base: str | Data, changes: str | Data) -> dict[str, Any]:
    """A field's data with some keys changed. Subfields change one by one, and `~` removes one."""
    base, changes = _expand(base), _expand(changes)
    subfields = dict(base.get("subfields", {}))
    for code, entry in changes.get("subfields", {}).items():
        if entry == "~":
            subfields.pop(code, None)
        else:
            subfields[code] = _expand(subfields.get(code, {})) | _expand(entry)
    return base | changes | {"subfields": subfields}


def resolve_field(tag: str, entries: Data) -> dict[str, Any]:
    """A field's data, with `like` followed."""
    data = _expand(entries[tag])
    if model := data.pop("like", None):
        inherited = resolve_field(model, entries)
        own_keys = ("help", "example", "section", "repeatable", "obsolete")
        return overlay_field({key: value for key, value in inherited.items() if key not in own_keys}, data)
    return data


def read_field(tag: str, data: Data, notation: Notation, lists: Lists, in_manual: bool = True) -> FieldDefinition:
    _refuse_unknown(data, _FIELD_KEYS, f"field {tag}")
    entries = dict(data.get("subfields", {}))
    if "text" in data or not entries:
        entries = {"": {"name": data["name"]} | _expand(data.get("text", {}))} | entries
    has_indicators = notation.indicators and not is_control_tag(tag)
    flags: dict[str, Any] = {flag: data.get(flag) == "true" for flag in _FIELD_FLAGS}
    return FieldDefinition(
        tag=tag,
        name=Text.parse(data["name"]),
        subfields={code: _read_subfield(tag, code, _expand(entry), lists) for code, entry in entries.items()},
        indicators=tuple(_read_indicator(data.get(key)) for key in ("ind1", "ind2")) if has_indicators else (),
        link=Link(**data["link"]) if "link" in data else None,
        help=Text.parse(data.get("help", "")),
        example=data.get("example", ""),
        section=data.get("section", ""),
        in_manual=in_manual,
        **flags,
    )


def _read_subfield(tag: str, code: str, data: Data, lists: Lists) -> SubfieldDefinition:
    _refuse_unknown(data, _SUBFIELD_KEYS, f"subfield {tag} {code}")
    codes = data.get("codes")
    options: dict[str, Any] = {flag: data.get(flag) == "true" for flag in _SUBFIELD_FLAGS}
    options |= {key: data.get(key, "") for key in _SUBFIELD_STRINGS}
    return SubfieldDefinition(
        code=code,
        name=Text.parse(data["name"]),
        codes=None if not codes else lists(codes) if isinstance(codes, str) else CodeList.parse(codes),
        several=int(data.get("several", 1)),
        help=Text.parse(data.get("help", "")),
        **options,
    )


def _read_indicator(data: Data | str | None) -> IndicatorDefinition | None:
    if not data or isinstance(data, str):
        return None
    return IndicatorDefinition(Text.parse(data["name"]), CodeList.parse(data["codes"]))


def resolve_worksheet(key: str, entries: Data) -> dict[str, Any]:
    """A worksheet's data, with `like` followed. `lines` replace the model's lines of the same tag."""
    data = dict(entries[key])
    if model := data.pop("like", None):
        inherited = resolve_worksheet(model, entries)
        settings = inherited.get("settings", {}) | data.get("settings", {})
        data = inherited | data | {"settings": settings}
    if lines := data.pop("lines", None):
        data["sections"] = _with_lines(data["sections"], lines)
    return data


def _with_lines(sections: list[Data], lines: list[str]) -> list[Data]:
    """`-490` drops a tag's lines; a line of a tag that the model lacks goes after the line listed before it."""
    changed = [{**section, "lines": list(section["lines"])} for section in sections]
    replaced: set[str] = set()
    target, at = changed[-1]["lines"], len(changed[-1]["lines"])
    for line in lines:
        tag = line.split()[0].removeprefix("-")
        if tag not in replaced:
            replaced.add(tag)
            for section in changed:
                if places := [n for n, own in enumerate(section["lines"]) if own.split()[0] == tag]:
                    section["lines"][:] = [own for own in section["lines"] if own.split()[0] != tag]
                    target, at = section["lines"], places[0]
        if not line.startswith("-"):
            target.insert(at, line)
            at += 1
    return [section for section in changed if section["lines"]]


def read_worksheet(
    key: str, data: Data, notation: Notation, fields: Mapping[str, FieldDefinition], own: Mapping[str, FieldDefinition]
) -> Worksheet:
    """`fields` are the manual's definitions, and `own` those that this worksheet adds or changes."""
    _refuse_unknown(data, _WORKSHEET_KEYS, f"worksheet {key}")

    def read_line(line: str) -> Field:
        field = notation.read_line(line)[0]
        definition = own.get(field.tag) or fields.get(field.tag)
        if definition is None:
            raise DefinitionError(f"worksheet {key} shows {field.tag}, which is not defined")
        return with_inputs(field, definition)

    return Worksheet(
        id=key,
        name=Text.parse(data["name"]),
        about=Text.parse(data.get("about", "")),
        group=Text.parse(data.get("group", "")),
        sections=tuple(
            Section(Text.parse(part["name"]), tuple(map(read_line, part["lines"])), part.get("collapsed") == "true")
            for part in data["sections"]
        ),
        required=tuple(tuple(group.split("/")) for group in data.get("required", ())),
        forbidden=frozenset(data.get("forbidden", ())),
        sticky=frozenset(data.get("sticky", ())),
        fields=own,
        settings=data.get("settings", {}),
    )


def with_inputs(field: Field, definition: FieldDefinition) -> Field:
    """A bare tag stands for all its current subfields, and undelimited text always has its place."""
    if not field.subfields:
        return field.with_subfields((code, "") for code, own in definition.subfields.items() if not own.obsolete)
    return field.with_value("", field.text) if "" in definition.subfields else field


def _refuse_unknown(data: Data, known: set[str], where: str) -> None:
    if unknown := data.keys() - known:
        raise DefinitionError(f"{where} has the unknown key {min(unknown)!r}")
    if "name" not in data:
        raise DefinitionError(f"{where} has no name")
