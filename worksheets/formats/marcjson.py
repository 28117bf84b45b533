"""MARC-in-JSON: an array, or a record a line."""

import json
import re
from collections.abc import Iterator
from typing import Any

from codelists.text import Text
from worksheets.errors import InputError
from worksheets.formats import limits, marc
from worksheets.formats.base import Encoded, Reader, Tags, Writer
from worksheets.formats.encodings import Decoding
from worksheets.formats.items import Piece
from worksheets.formats.parts import Part
from worksheets.record import Field, Record

_DECODER = json.JSONDecoder(strict=False, parse_int=str, parse_float=str)
_SCALAR_MEMBER = rb'"[^"]{1,40}"\s*:\s*(?:"[^"]{0,200}"|[\w.-]+)\s*,\s*'
_RECORD_START = rb'\{\s*(?:%s){0,5}"(?:leader|fields)"\s*:' % _SCALAR_MEMBER
_FIELD_LIKE = re.compile(rb'"(?:subfields|fields|[0-9]{3})"')
_SURROGATE = re.compile("[\ud800-\udfff]")

_NOT_JSON = Text("No es JSON válido cerca de «{excerpt}».", "It is not valid JSON near “{excerpt}”.")
_NOT_MARC = Text(
    "No tiene la forma de MARC-in-JSON: «leader» y una lista «fields» de campos con su etiqueta.",
    "It is not shaped as MARC-in-JSON: a “leader” and a list of “fields”, each under its tag.",
)


class JsonReader(Reader):
    """Cuts where a record starts rather than parsing the whole, so a damaged record spoils no other."""

    tags = Tags.MARC
    boundary = re.compile(rb"(?=%s)" % _RECORD_START)

    def cut(self, part: Part) -> Iterator[Piece]:
        for piece in super().cut(part):
            data = piece.data
            if re.match(_RECORD_START, data):
                end = _end_of_value(data)
                yield piece._replace(data=data[:end])
                data = data[end:]
            if _FIELD_LIKE.search(data):
                yield piece._replace(data=data.strip(b", \r\n"))

    def parse(self, data: bytes, decoding: Decoding) -> Record:
        text = decoding.text(data)
        try:
            return _record(_DECODER.decode(text))
        except json.JSONDecodeError as error:
            excerpt = " ".join(text[max(error.pos - 25, 0) : error.pos + 15].split())
            raise InputError(_NOT_JSON.format(excerpt=excerpt)) from None
        except RecursionError:
            raise InputError(limits.TOO_NESTED) from None
        except (AttributeError, KeyError, TypeError):
            raise InputError(_NOT_MARC) from None


def _end_of_value(data: bytes) -> int:
    try:
        return _DECODER.raw_decode(data.decode("latin-1"))[1]
    except (ValueError, RecursionError):
        return len(data)


def _record(value: dict[str, Any]) -> Record:
    fields = [marc.leader_field(_text(value["leader"]))] if value.get("leader") else []
    return Record(fields + [_field(_text(tag), content) for own in value["fields"] for tag, content in own.items()])


def _field(tag: str, content: Any) -> Field:
    if len(tag) != 3:
        raise KeyError(tag)
    if isinstance(content, str):
        return marc.control_field(tag, _text(content))._replace(indicators="" if marc.is_control(tag) else "  ")
    indicators = "".join(_text(content.get(key))[:1] or " " for key in ("ind1", "ind2"))
    subfields = [(_text(code), _text(value)) for own in content["subfields"] for code, value in own.items()]
    if any(len(code) > 1 for code, _ in subfields):
        raise KeyError(tag)
    return marc.data_field(tag, indicators, subfields)


def _text(value: Any) -> str:
    text: str = value or ""
    return text if text.isascii() else _SURROGATE.sub("\ufffd", text)


def encode(record: Record) -> Encoded:
    leader, fields, losses = marc.fit(record)
    value = {"leader": leader, "fields": [{field.tag: _content(field)} for field in fields]}
    return Encoded(json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode(), tuple(losses))


def _content(field: Field) -> object:
    if marc.is_control(field.tag):
        return field.text
    subfields = [{code: value} for code, value in field.subfields]
    return {"ind1": field.indicators[0], "ind2": field.indicators[1], "subfields": subfields}


class JsonWriter(Writer):
    opening, between, closing = b"[\n", b",\n", b"\n]\n"
