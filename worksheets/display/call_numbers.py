"""A record's call number, and where librarians break one into lines."""

import re

from worksheets.record import Field, Record

_FIELDS = ("099", "090", "092", "084", "082", "080", "050")
# A comma parts the class from the book mark, unless it is a decimal one.
_COMMA = re.compile(r",(?!\d)")
_SEGMENTATION = re.compile(r"[/'](?=[\d.])")
# A mark that stands alone stays with the word before it.
_WORD = re.compile(r"\S+(?: [^\w\s]+(?= |$))*")
_SPINE_BREAK = re.compile(
    r"(?<=\w/)(?=\w)"  # C301.3/ DA/ 1
    r"|(?<=,)(?=[^\W\d])"  # 004.438, K39
    r"|(?<=\d)(?=\.[^\W\d])"  # PS3545 .I5365
    r"|(?<=\d)(?=\(\d)"  # 821.134.2 (82)-3
)
_LONG_CLASS = re.compile(r"(\D*\d+)(\.\d{6,}.*)")
_VOLUME = re.compile(r"(?:v|vol|t|tomo|ej|c|no|n[º°]|pt|pte)\.?", re.IGNORECASE)


def call_number(marc: Record) -> tuple[str, ...]:
    """A library's own field first, then the mark on its first copy, then a classification."""
    present = marc.by_tag
    on_copy = card_lines(marc.value("952", "o")) if "952" in present else ()
    for tag in _FIELDS:
        if tag == "084" and on_copy:
            return on_copy
        # An 084 that names its scheme classifies the subject; without one it is a shelf mark.
        if tag not in present or (tag == "084" and present[tag][0].get("2") and "082" in present):
            continue
        if lines := card_lines(_text(present[tag][0])):
            return on_copy if on_copy and " ".join(on_copy).startswith(f"{' '.join(lines)}/") else lines
    return ()


def _text(field: Field) -> str:
    classes = field.values("a") if field.tag == "099" else [field.get("a")]
    if field.tag == "082":  # its strokes only show where the number may be shortened
        classes = [_SEGMENTATION.sub("", classes[0])]
    return " ".join(value.strip(" /") for value in (*classes, *field.values("b")))


def card_lines(text: str) -> tuple[str, ...]:
    """A word a line. The line break does the work of a comma between them."""
    return tuple(_words(_COMMA.sub(" ", text)))


def spine_lines(text: str) -> list[str]:
    """Short lines for a narrow spine, which keep every character."""
    lines = [part for word in _words(text) for part in _SPINE_BREAK.split(word)]
    if lines and (long_class := _LONG_CLASS.fullmatch(lines[0])):
        lines[:1] = long_class.groups()
    return lines


def _words(text: str) -> list[str]:
    """`v. 2` is one."""
    words: list[str] = []
    for word in _WORD.findall(" ".join(text.split())):
        if len(words) > 1 and word[0].isdigit() and _VOLUME.fullmatch(words[-1]):
            words[-1] += f" {word}"
        else:
            words.append(word)
    return words
