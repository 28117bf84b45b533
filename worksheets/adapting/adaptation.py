"""What a supervisor may decide of a worksheet. All the rest follows the manual, also when that changes."""

from dataclasses import dataclass, field, replace
from functools import partial

from codelists.codes import Code, CodeList
from codelists.text import Text
from worksheets.definitions import FieldDefinition, Section, SubfieldDefinition, Worksheet
from worksheets.manual import Manual
from worksheets.record import Field

Pairs = list[tuple[str, str]]


@dataclass
class Part:
    name: tuple[str, str]  # in Spanish and English
    lines: list[Field] = field(default_factory=list)
    collapsed: bool = False

    @property
    def title(self) -> Text:
        return Text(*self.name)


@dataclass
class LocalField:
    name: str
    repeatable: bool = False
    help: str = ""
    subfields: Pairs = field(default_factory=list)  # code and name; with none, the field is plain text


@dataclass
class LocalList:
    codes: Pairs  # code and name
    open: bool = False  # other values are valid too

    def load(self) -> list[Code]:
        return [Code(code, Text(name, name)) for code, name in self.codes]


@dataclass
class Adaptation:
    name: str
    about: str = ""
    parts: list[Part] = field(default_factory=list)
    required: list[list[str]] = field(default_factory=list)  # one tag of each group
    sticky: list[str] = field(default_factory=list)
    fields: dict[str, LocalField] = field(default_factory=dict)
    lists: dict[str, LocalList] = field(default_factory=dict)
    choices: dict[str, dict[str, str]] = field(default_factory=dict)  # tag, subfield code, name of its list

    @classmethod
    def of(cls, base: Worksheet, name: str) -> "Adaptation":
        return cls(
            name,
            parts=[Part((part.name.es, part.name.en), list(part.lines), part.collapsed) for part in base.sections]
            or [Part(("Campos", "Fields"))],
            required=[list(group) for group in base.required],
            sticky=sorted(base.sticky),
        )

    @property
    def tags(self) -> set[str]:
        return {line.tag for part in self.parts for line in part.lines}

    def build(self, manual: Manual, base_id: str, key: str) -> Worksheet:
        base = manual.worksheets[base_id]
        own = dict(base.fields) | {tag: _define(tag, local, manual) for tag, local in self.fields.items()}
        for tag, chosen in self.choices.items():
            if definition := own.get(tag) or manual.fields.get(tag):
                own[tag] = self._with_lists(definition, chosen)
        return replace(
            base,
            id=key,
            base=base_id,
            name=Text(self.name, self.name),
            about=Text(self.about, self.about) or base.about,
            group=Text("Hojas propias", "Own worksheets"),
            sections=tuple(Section(part.title, tuple(part.lines), part.collapsed) for part in self.parts if part.lines),
            required=tuple(map(tuple, self.required)),
            forbidden=base.forbidden - self.tags,
            sticky=frozenset(self.sticky),
            fields=own,
        )

    def _with_lists(self, definition: FieldDefinition, chosen: dict[str, str]) -> FieldDefinition:
        subfields = dict(definition.subfields)
        for code, name in chosen.items():
            if code in subfields and (own := self.lists.get(name)):
                codes = CodeList(partial(LocalList.load, own))
                subfields[code] = replace(subfields[code], codes=codes, open=own.open, several=1)
        return replace(definition, subfields=subfields)


def _define(tag: str, local: LocalField, manual: Manual) -> FieldDefinition:
    named = local.subfields or [("a" if manual.notation.indicators else "", local.name)]
    return FieldDefinition(
        tag,
        Text(local.name, local.name),
        {code: SubfieldDefinition(code, Text(name, name)) for code, name in named},
        repeatable=local.repeatable,
        indicators=(None, None) if manual.notation.indicators else (),
        help=Text(local.help, local.help),
    )
