"""Tagged text: a field a line, as the manuals write it.

A character that would be misread stands in braces: `{$}`, `{#}`, `{ }`, `{{}`, or `{U+000A}` by number.
"""

import re
from dataclasses import dataclass

from codelists.text import Text
from worksheets.errors import InputError
from worksheets.record import LEADER, Field, Record, Subfield, nfc

_ESCAPE = r"\{(?:U\+(?!D[89A-F])[0-9A-F]{4}|.)\}"
_ESCAPES = re.compile(_ESCAPE)
_CHARACTERS = re.compile(f"{_ESCAPE}|.", re.DOTALL)
_UNPRINTABLE = "\x00-\x1f\x7f-\x9f\u2028\u2029\ufeff"
_LINE = re.compile(rf"\s*((?:[0-9A-Za-z]|{_ESCAPE})+)(?:\s(.*))?", re.DOTALL)
_NO_TAG = Text(
    "La línea {number} no empieza por una etiqueta y un espacio: «{line}»",
    "Line {number} does not start with a tag and a space: “{line}”",
)


class NotationError(InputError):
    def __init__(self, line: str, number: int) -> None:
        super().__init__(_NO_TAG.format(number=number, line=line.strip()[:60]))
        self.number = number


def is_control_tag(tag: str) -> bool:
    """Whether MARC gives this tag neither indicators nor subfields."""
    return tag == LEADER or (len(tag) == 3 and tag.startswith("00"))


@dataclass(frozen=True, slots=True)
class Notation:
    delimiter: str
    indicators: bool = False
    occurrence: str = ""  # joins the occurrences of a tag on one line
    upper_case_codes: bool = False

    def read(self, text: str) -> Record:
        lines = enumerate(text.splitlines(), start=1)
        return Record(field for number, line in lines if line.strip() for field in self.read_line(line, number))

    def read_line(self, line: str, number: int = 1) -> list[Field]:
        match = _LINE.fullmatch(line)
        if not match or not ("{" in match[1] or self._is_tag(match[1])):
            raise NotationError(line, number)
        return self.read_content(_unescape(match[1]), match[2] or "")

    def read_content(self, tag: str, content: str) -> list[Field]:
        """The fields in what follows a tag."""
        occurrences = _split(content, self.occurrence) if self.occurrence else [content]
        return [self._read_field(tag, occurrence) for occurrence in occurrences]

    def write(self, record: Record) -> str:
        return "\n".join(map(self.write_field, record))

    def write_field(self, field: Field) -> str:
        usual = field.tag.isascii() and field.tag.isalnum() and self._is_tag(field.tag)
        tag = field.tag if usual else "".join(map(_brace, field.tag))
        return f"{tag} {self.write_content(field)}".rstrip(" ")

    def write_content(self, field: Field) -> str:
        """What follows the tag."""
        positional = self.indicators and is_control_tag(field.tag)
        body = "".join(self._write_subfield(code, value, positional) for code, value in field.subfields)
        if not self.indicators or positional:
            return body
        return f"{self._write_blanks(field.indicators.ljust(2))} {body}"

    def _is_tag(self, tag: str) -> bool:
        if self.indicators:
            # A short word that starts a run-on line, such as "los", is no tag.
            return len(tag) == 3 and not (tag.isalpha() and not tag.isupper())
        return len(tag) <= (5 if tag.isdigit() else 3)

    def _read_field(self, tag: str, content: str) -> Field:
        head, *parts = _split(content, self.delimiter)
        subfields = [self._read_subfield(part) for part in parts if part]
        indicators = ""
        if self.indicators and is_control_tag(tag):
            text = _read_blanks(head)
        else:
            if self.indicators:
                indicators, head = _read_indicators(head)
            text = _unescape(head.strip())
        return Field(tag, indicators, (("", nfc(text)), *subfields) if text else tuple(subfields))

    def _read_subfield(self, part: str) -> Subfield:
        escaped = _ESCAPES.match(part)
        code = _unescape(escaped[0]) if escaped else self._usual_code(part[0])
        return (code, nfc(_unescape(part[escaped.end() if escaped else 1 :].strip())))

    def _usual_code(self, code: str) -> str:
        if self.indicators or not code.isascii():
            return code
        return code.upper() if self.upper_case_codes else code.lower()

    def _write_subfield(self, code: str, value: str, positional: bool) -> str:
        if positional and not code:
            return self._write_blanks(value)
        text = re.sub(r"^\s|\s$", _brace_match, _escape(value, self._reserved))
        if not code:
            return text
        plain = code.isalnum() and code == self._usual_code(code)
        return f"{self.delimiter}{code if plain else _brace(code)}{text}"

    def _write_blanks(self, value: str) -> str:
        return _escape(value, self._reserved + "#").replace(" ", "#")

    @property
    def _reserved(self) -> str:
        return "{" + re.escape(self.delimiter + self.occurrence) + _UNPRINTABLE


def _split(text: str, separator: str) -> list[str]:
    if "{" not in text:
        return text.split(separator)
    parts = [""]
    for character in _CHARACTERS.findall(text):
        if character == separator:
            parts.append("")
        else:
            parts[-1] += character
    return parts


def _read_indicators(head: str) -> tuple[str, str]:
    """The two indicators, and whatever else stands before the first subfield."""
    if len(_CHARACTERS.findall(head.strip())) == 2:
        head = head.strip()
    characters = _CHARACTERS.findall(head)
    if len(characters) > 2 and not characters[2].isspace():
        return "  ", head
    return _read_blanks("".join(characters[:2])).ljust(2), "".join(characters[2:])


def _read_blanks(text: str) -> str:
    return "".join(" " if character == "#" else _unescape(character) for character in _CHARACTERS.findall(text))


def _escape(text: str, characters: str) -> str:
    return re.sub(f"[{characters}]", _brace_match, text)


def _brace_match(match: re.Match[str]) -> str:
    return _brace(match[0])


def _brace(character: str) -> str:
    by_number = not character.isprintable() and ord(character) <= 0xFFFF
    return f"{{U+{ord(character):04X}}}" if by_number else f"{{{character}}}"


def _unescape(text: str) -> str:
    if "{" not in text:
        return text
    return _ESCAPES.sub(lambda match: match[0][1] if len(match[0]) == 3 else chr(int(match[0][3:-1], 16)), text)


MARC = Notation("$", indicators=True)
