"""MARC-8 to Unicode, by the Library of Congress's tables as pymarc ships them.

pymarc's own converter is slow, and drops or blanks the bytes that it does not know.
"""

import codecs
import re
from functools import cache

UNKNOWN = "\ufffd"
_BASIC, _ANSEL, _EAST_ASIAN = 0x42, 0x45, 0x31
_ESCAPE = re.compile(rb"(\x1b(?:[gbps]|[$(,)-]{1,2}!?[0-~]))")
_DELIMITER = re.compile(rb"(?=[\x1e\x1f\n])")
_REFERENCE = re.compile(r"&#x(?![dD][89a-fA-F]..;|00[01].;)([0-9A-Fa-f]{4}|[12][0-9A-Fa-f]{4});")
_MARKS = "\u0300-\u036f\ufe20-\ufe2f\u05b0-\u05c2\ufb1e\u064b-\u0652"
_MARKS_FIRST = re.compile(f"([{_MARKS}]{{1,8}})([^\0-\x1f{_MARKS}])")


def decode(data: bytes) -> str:
    """Bytes that mean nothing become `UNKNOWN`."""
    if b"\x1b" in data:
        text = "".join(map(_decode_subfield, _DELIMITER.split(data)))
    else:
        text = _decode_run(data, _BASIC, _ANSEL)
    text = joined_halves(_MARKS_FIRST.sub(lambda match: match[2] + match[1], text))  # Unicode has the letter first
    return _REFERENCE.sub(lambda match: chr(int(match[1], 16)), text) if "&#x" in text else text


def joined_halves(text: str) -> str:
    """A ligature or a double tilde, which MARC-8 writes in two halves, as the one mark that MARC 21 prefers."""
    if "\ufe21" not in text and "\ufe23" not in text:
        return text
    return re.sub("\ufe22(.{1,3}?)\ufe23", "\u0360\\1", re.sub("\ufe20(.{1,3}?)\ufe21", "\u0361\\1", text))


def _decode_subfield(data: bytes) -> str:
    low, high = _BASIC, _ANSEL
    runs = []
    for index, run in enumerate(_ESCAPE.split(data)):
        if index % 2 == 0:
            runs.append(_decode_run(run, low, high))
        elif b")" in run or b"-" in run:
            high = run[-1]
        else:
            low = _BASIC if run == b"\x1bs" else run[-1]
    return "".join(runs)


def _decode_run(data: bytes, low: int, high: int) -> str:
    if low != _EAST_ASIAN:
        return codecs.charmap_decode(data, "strict", _table(low, high))[0]
    characters = _characters(_EAST_ASIAN)
    return "".join(
        " " if code == b" " else characters.get(int.from_bytes(code), UNKNOWN)
        for code in re.findall(rb" |.{1,3}", data, re.DOTALL)
    )


@cache
def _characters(character_set: int) -> dict[int, str]:
    from pymarc.marc8_mapping import CODESETS, ODD_MAP

    characters = {code: chr(point) for code, (point, _) in CODESETS.get(character_set, {}).items()}
    return characters | ({code: chr(point) for code, point in ODD_MAP.items()} if character_set == _EAST_ASIAN else {})


@cache
def _table(low: int, high: int) -> str:
    def character(byte: int) -> str:
        if byte <= 0x20:
            return chr(byte)
        characters = _characters(low if byte < 0x80 else high)
        return characters.get(byte) or characters.get(byte ^ 0x80, UNKNOWN)

    return "".join(map(character, range(256)))
