"""What the ISIS formats share: numeric tags, and `^` before a subfield."""

import re
from collections.abc import Iterable

from worksheets.formats.encodings import Decoding
from worksheets.notation import Notation
from worksheets.record import Field, nfc

NOTATION = Notation("^")

# ISIS has no escapes. Ours are those of tagged text, and only where a character could not be written otherwise.
_NUMBERED = r"U\+(?:(?!D[89A-F])[0-9A-F]{4}|(?:10|[1-9A-F])[0-9A-F]{4})"
_ESCAPE = re.compile(rf"\{{([{{^]|{_NUMBERED})\}}")
_TO_ESCAPE = re.compile(rf"[\^\0-\x1f]|\{{(?=(?:[{{^]|{_NUMBERED})\}})")
_DELIMITER = re.compile(r"(?:(?<!\{)\^|\^(?!\}))([^\^\s])")


def read_fields(fields: Iterable[tuple[int, bytes]], decoding: Decoding) -> list[Field]:
    """To ISIS an empty field is no field, though some exports list them."""
    return [read_field(str(tag), decoding.text(data)) for tag, data in fields if data]


def read_field(tag: str, text: str) -> Field:
    head, *parts = _DELIMITER.split(text) if "^" in text else [text]
    codes = [code.lower() if code.isascii() else code for code in parts[::2]]
    subfields = [("", head)] * bool(head) + list(zip(codes, parts[1::2], strict=True))
    return Field(tag, "", tuple([(code, nfc(_unescape(value))) for code, value in subfields]))


def write_field(field: Field) -> str:
    return "".join(f"^{code}" * bool(code) + _TO_ESCAPE.sub(_escape, value) for code, value in field.subfields)


def escaped(character: str) -> str:
    return f"{{{character}}}" if character in "{^" else f"{{U+{ord(character):04X}}}"


def _escape(match: re.Match[str]) -> str:
    return escaped(match[0])


def _unescape(text: str) -> str:
    if "{" not in text:
        return text
    return _ESCAPE.sub(lambda match: match[1] if len(match[1]) == 1 else chr(int(match[1][2:], 16)), text)
