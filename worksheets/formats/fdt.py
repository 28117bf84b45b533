"""The names that an ISIS base gives its fields, from a field table of WinISIS or of ABCD."""

import re

from worksheets.formats import encodings, limits
from worksheets.formats.parts import Part

_CLASSIC = re.compile(r"(.{30}).{20} *([0-9]{1,5}) +[0-9]+ +[0-9]+ +[0-9]+\s*")
_ABCD = re.compile(r"(?!S\|)[A-Z]+\|([0-9]{1,5})\|([^|]+)\|.*")
_OWN_NUMBER = re.compile(r"^[0-9]+\s*[-.]\s*")


def field_names(part: Part) -> dict[str, str]:
    data = b"".join(chunk for chunk, _ in part.chunks()) if part.size <= limits.RECORD_BYTES else b""
    encoding, _ = encodings.detect([data])
    names: dict[str, str] = {}
    for line in encodings.decode(data, encoding).splitlines():
        if match := _ABCD.fullmatch(line):
            names.setdefault(str(int(match[1])), match[2].strip())
        elif match := _CLASSIC.fullmatch(line):
            names.setdefault(str(int(match[2])), _OWN_NUMBER.sub("", match[1]).strip())
    return names
