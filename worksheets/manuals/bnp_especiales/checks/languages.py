"""041 and 546 go together (sections 5.3.7 and 5.3.34)."""

import re
from collections.abc import Iterator

import codelists
from codelists.text import Text, fold
from worksheets.checks.rules import HINT, Problem
from worksheets.edits import Edits, add, remove, replace
from worksheets.manual import Context
from worksheets.record import Field, Record

_NEEDLESS = Text(
    "Con una sola lengua y sin traducción no se usa 041: basta el código de 008.",
    "With one language and no translation, 041 is not used: the code in 008 is enough.",
)
_TRANSLATION = Text(
    "041 nombra la lengua original ($h) de una traducción: el primer indicador es 1.",
    "041 names the original language ($h) of a translation: the first indicator is 1.",
)
_NO_NOTE = Text(
    "Hay más de una lengua en 041: falta la nota 546.", "041 has several languages: the 546 note is missing."
)
_NO_CODES = Text("La nota 546 nombra varias lenguas: falta el 041.", "The 546 names several languages: 041 is missing.")
_PRESENT = "abdefgijpqrt"  # the subfields of 041 for languages that the item has
# Some names of languages are common words too, such as "ga" and "iban".
_SHORTEST_NAME = 5


def is_translation(field: Field) -> bool:
    return bool(set(field.values("h")) - set(field.values("ad")))


def codes(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if is_translation(field) and field.indicators[:1] == "0":
        yield Problem(_TRANSLATION, code="ind1", fix=replace(field, field.with_indicator(1, "1")))
    elif field.indicators in ("0 ", "  ") and len(record.all("041")) == 1:
        only = [value for _, value in field.subfields]
        if only == [record.value("008")[35:38]] != ["sgn"]:
            yield Problem(_NEEDLESS, fix=remove(field), severity=HINT)


def note(record: Record, context: Context) -> Iterator[Problem]:
    fields = record.all("041")
    if fields and "546" not in record:
        if len({code for field in fields for code in field.values(_PRESENT)}) > 1:
            yield Problem(_NO_NOTE, fields[0], fix=drafted_note(record))
    elif not fields and (notes := record.all("546")):
        words = re.findall(rf"\w{{{_SHORTEST_NAME},}}", " ".join(record.values("546", "a")))
        if len({code for word in words if (code := codelists.get("languages").find(word))}) > 1:
            yield Problem(_NO_CODES, notes[0])


def drafted_note(record: Record) -> Edits:
    """A 546 for an item whose only languages are those of its text."""
    fields = record.all("041")
    stated = dict.fromkeys(code for field in fields for code in field.values("a"))
    names = [code.name.es.lower() for own in stated if (code := codelists.get("languages").get(own))]
    others = any(field.values(_PRESENT[1:]) for field in fields) or "sgn" in stated
    if "546" in record or others or len(names) < max(len(stated), 2):
        return ()
    conjunction = "e" if re.match(r"h?i(?![aeou])", fold(names[-1])) else "y"
    opening = "En" if record.leader[6:7] in ("g", "i", "j") else "Texto en"
    return add(Field.of("546", "  ", ("a", f"{opening} {', '.join(names[:-1])} {conjunction} {names[-1]}.")))
