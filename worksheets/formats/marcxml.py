"""MARCXML, alone or inside an OAI-PMH or SRU response."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from html import escape
from html.entities import html5
from xml.parsers import expat

from codelists.text import Text
from worksheets.errors import InputError
from worksheets.formats import limits, marc
from worksheets.formats.base import Encoded, Reader, Tags, Writer
from worksheets.formats.encodings import Decoding, known_encoding
from worksheets.formats.items import Piece
from worksheets.formats.parts import Part
from worksheets.record import Field, Record, Subfield

NAMESPACE = "http://www.loc.gov/MARC21/slim"
_PREFIX = rb"(?:[\w.-]{1,40}:)?"
_RECORD_END = re.compile(rb"</%srecord\s*>" % _PREFIX)
_FIELD_START = re.compile(rb"<%s(?:leader|controlfield|datafield)\b" % _PREFIX)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding=["']([\w.-]+)""")
_FORBIDDEN = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|&#(?:x0*1?[0-9A-Fa-f]|0*[12]?[0-9]|0*3[01]);")
_AMPERSAND = re.compile(r"&(?!(?:amp|lt|gt|quot|apos|#[0-9]+|#x[0-9A-Fa-f]+);)(\w+;)?")

_MALFORMED = Text(
    "El XML del registro está mal formado o cortado en su línea {line}, cerca de «{excerpt}».",
    "The record's XML is malformed or cut short at its line {line}, near “{excerpt}”.",
)
_OWN_ENTITIES = Text(
    "El XML declara entidades propias, que no se admiten.", "The XML declares its own entities, which are not accepted."
)
_MENDED = Text(
    "El XML tenía un «&» suelto o caracteres de control; estos se cambiaron por espacios.",
    "The XML had a bare “&” or control characters; the latter became spaces.",
)
_NO_TAG = Text(
    "Un campo tiene una etiqueta o un código de subcampo imposibles.", "A field has an impossible tag or subfield code."
)


class XmlReader(Reader):
    """Parses each record by itself, so a damaged one spoils no other and no DTD is ever read."""

    tags = Tags.MARC
    boundary = re.compile(rb"(?=<%srecord[\s>])" % _PREFIX)

    def prepare(self, indexes: Sequence[Part]) -> None:
        head = self.parts[0].head()
        if b"<!ENTITY" in head:
            raise InputError(_OWN_ENTITIES)
        if declared := _DECLARED.match(head):
            with suppress(InputError):
                encoding = known_encoding(declared[1].decode())
                if not encoding.startswith(("utf", "ascii")):
                    self.usual_encoding = "cp1252" if encoding == "iso8859-1" else encoding

    def cut(self, part: Part) -> Iterator[Piece]:
        for piece in super().cut(part):
            end = _RECORD_END.search(piece.data)
            at = end.end() if end else len(piece.data)
            # What follows a record's end has fields only if the next record lost its start.
            for data in (piece.data[:at], piece.data[at:]):
                if data and (piece.fault or _FIELD_START.search(data)):
                    yield piece._replace(data=data)

    def parse(self, data: bytes, decoding: Decoding) -> Record:
        text = decoding.text(data)
        with suppress(expat.ExpatError):
            return _Builder().record(text)
        text = _AMPERSAND.sub(_mend_ampersand, _FORBIDDEN.sub(" ", text))
        try:
            record = _Builder().record(text)
        except expat.ExpatError as error:
            line = re.split("\r\n?|\n", text)[error.lineno - 1]
            excerpt = line[max(error.offset - 30, 0) : error.offset + 20].strip()
            raise InputError(_MALFORMED.format(line=error.lineno, excerpt=excerpt)) from None
        decoding.repaired(_MENDED)
        return record


def _mend_ampersand(match: re.Match[str]) -> str:
    return escape(html5.get(match[1] or "", match[0]))


class _Builder:
    def __init__(self) -> None:
        self.fields: list[Field] = []
        self.subfields: list[Subfield] = []
        self.open: list[dict[str, str]] = []
        self.text: list[str] = []

    def record(self, text: str) -> Record:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self.text.append
        parser.EntityDeclHandler = self._refuse_entity
        parser.Parse(text, True)
        return Record(self.fields)

    def _refuse_entity(self, *declaration: object) -> None:
        raise InputError(_OWN_ENTITIES)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        if len(self.open) >= limits.NESTING:
            raise InputError(limits.TOO_NESTED)
        self.open.append(attributes)
        if name.endswith(("subfield", "controlfield", "datafield", "leader")):
            self.text.clear()

    def _end(self, name: str) -> None:
        attributes, text = self.open.pop(), "".join(self.text)
        name = name.rpartition(":")[2]
        if name == "subfield":
            self.subfields.append((attributes.get("code", ""), text))
        elif name == "leader":
            self.fields.append(marc.leader_field(text))
        elif name in ("controlfield", "datafield"):
            tag = attributes.get("tag", "")
            if len(tag) != 3 or any(len(code) > 1 for code, _ in self.subfields):
                raise InputError(_NO_TAG)
            loose = [("", text)] if text and (name == "controlfield" or text.strip()) else []
            indicators = "".join(attributes.get(key, "")[:1] or " " for key in ("ind1", "ind2"))
            field = marc.data_field(tag, indicators, self.subfields or loose)
            self.fields.append(field._replace(indicators="") if marc.is_control(tag) else field)
            self.subfields = []


def encode(record: Record, declare_namespace: bool = False) -> Encoded:
    """A `<record>`: the leader, the control fields and the data fields, in that order, as the schema wants."""
    leader, fields, losses = marc.fit(record)
    lines = [
        f'<record xmlns="{NAMESPACE}">' if declare_namespace else "<record>",
        f"  <leader>{_text(leader)}</leader>",
    ]
    for tag, indicators, subfields in sorted(fields, key=lambda field: not marc.is_control(field.tag)):
        if marc.is_control(tag):
            lines.append(f'  <controlfield tag="{tag}">{_text(subfields[0][1])}</controlfield>')
        else:
            lines.append(f'  <datafield tag="{tag}" ind1="{escape(indicators[0])}" ind2="{escape(indicators[1])}">')
            lines += [f'    <subfield code="{escape(code)}">{_text(value)}</subfield>' for code, value in subfields]
            lines.append("  </datafield>")
    return Encoded("\n".join([*lines, "</record>\n"]).encode(), tuple(losses))


def _text(value: str) -> str:
    return escape(value, quote=False).replace("\r", "&#13;")


class XmlWriter(Writer):
    opening = f'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="{NAMESPACE}">\n'.encode()
    closing = b"</collection>\n"
