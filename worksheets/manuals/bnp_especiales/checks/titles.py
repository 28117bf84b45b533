"""The title, its variants and the statement of responsibility (sections 5.3.13 and 5.3.14)."""

import re
from collections.abc import Iterator

from codelists.text import Text, fold
from worksheets.checks.rules import HINT, Problem
from worksheets.edits import add, replace
from worksheets.manual import Context
from worksheets.manuals.marc21.punctuation import bare, punctuate_field
from worksheets.manuals.marc21.reading import manual_of
from worksheets.record import Field, Record

_NO_NOTE = Text(
    "Un título entre corchetes pide una nota 500: «Título facticio», o de dónde se tomó.",
    "A title in brackets calls for a 500 note: “Título facticio”, or where it was taken from.",
)
_NO_BRACKETS = Text("Un título facticio va entre corchetes.", "A devised title goes in square brackets.")
_PARALLEL = Text("El título paralelo «{title}» se recupera en un 246.", "The parallel title “{title}” needs a 246.")
_ALTERNATIVE = Text(
    "El título alternativo «{title}» se recupera en un 246.", "The alternative title “{title}” needs a 246."
)
_SPELLED_OUT = Text(
    "El título tiene «{sign}»: añada un 246 que lo escriba con letras.",
    "The title has “{sign}”: add a 246 that spells it out.",
)
_MEDIUM = Text(
    "RDA no usa la designación del material (245 $h): la sustituyen 336, 337 y 338.",
    "RDA does not use the medium (245 $h): 336, 337 and 338 take its place.",
)
_IN_WORDS = Text("El número de omitidos va con letras: «{right}».", "The number left out is in words: “{right}”.")
_IN_BRACKETS = Text("La omisión va entre corchetes: «{right}».", "The omission goes in square brackets: “{right}”.")
_HOW_MANY = Text("Indique cuántos se omiten: [y otros tres].", "Say how many are left out: [y otros tres].")
_NAMED = Text(
    "Se nombran {count} responsables. De una obra peruana o peruanista se nombran los cinco primeros, y de una "
    "extranjera con más de tres, solo el primero; los demás se cuentan: [y otros tres].",
    "{count} people are named. Name the first five of a Peruvian work or one about Peru, and only the first of a "
    "foreign one with more than three; count the rest: [y otros tres].",
)
_TITLE_NOTE = re.compile(r"\btitulos?\b|\bdatos\b.*\b(?:tomad|obtenid)|\bfuente\b")
_OMISSION = re.compile(
    r"(?P<open>\[)?\by (?P<others>otr[oa]s)(?: (?P<count>\d+|[^\W\d][\w ]*?(?=\])))?(?(open)\]|\W*$)"
)
_SIGN = re.compile(r"^\d{1,3}(?= [^\W\d])|(?<!\S)[&+](?= )")
_NAME = re.compile(r"\b[A-ZÁÉÍÓÚÑ][\w.'-]*(?: (?:de|del|la|las|los))* [A-ZÁÉÍÓÚÑ]")
_UP_TO_29 = """cero uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciséis
diecisiete dieciocho diecinueve veinte veintiuno veintidós veintitrés veinticuatro veinticinco veintiséis veintisiete
veintiocho veintinueve""".split()  # noqa: SIM905
_TENS = ("treinta", "cuarenta", "cincuenta", "sesenta", "setenta", "ochenta", "noventa")


def supplied(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    title, notes = bare(field.get("a")), fold(" ".join(record.values("500", "a") + record.values("588", "a")))
    if title.startswith("["):
        whole = "]" not in title[:-1]  # and not a word in place of a symbol
        if whole and not _TITLE_NOTE.search(notes):
            yield Problem(_NO_NOTE, code="a")
    elif title and re.search(r"\btitulo facticio", notes):
        mended = field.with_value("a", f"[{title}]{field.get('a')[len(title) :]}")
        if (count := field.indicators[1:]).isdecimal() and 0 < int(count) < 9:
            mended = mended.with_indicator(2, str(int(count) + 1))
        yield Problem(_NO_BRACKETS, code="a", fix=replace(field, mended))


def untraced_titles(field: Field, record: Record) -> Iterator[tuple[Text, Field]]:
    """Each 246 that the title calls for and the record lacks, with what to say of it."""
    proper, *parallels = re.split(r"\s=\s", " ".join(field.values("ab")))
    titles = [(_PARALLEL, "31", own) for own in parallels if re.search(r"[^\W\d]{3}", proper) and not own[:1].islower()]
    titles += [(_ALTERNATIVE, "33", own) for own in re.split(r", (?:o|ó|u|or|ou|oder), ", proper, maxsplit=1)[1:]]
    traced = [_gist(" ".join(variant.values("ab"))) for variant in record.all("246")]
    for message, indicators, text in titles:
        title = bare(re.split(r" ?: | ; | / ", text)[0].strip())
        gist = _gist(title)
        if re.search(r"[^\W\d]{3}", title) and not any(own and (gist in own or own in gist) for own in traced):
            traced.append(gist)
            yield message.format(title=title), Field.of("246", indicators, ("a", title))


def _gist(title: str) -> str:
    return " ".join(re.findall(r"\w+", fold(title)))


def variants(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    for message, variant in untraced_titles(field, record):
        yield Problem(message, tag="246", fix=add(variant))


def signs(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if "246" not in record and (sign := _SIGN.search(field.get("a"))):
        yield Problem(_SPELLED_OUT.format(sign=sign[0]), code="a")


def medium(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.get("h"):
        mark = field.get("h").rpartition("]")[2].strip(". ")
        at = [code for code, _ in field.subfields].index("h")
        kept = (
            field.with_value_at(at - 1, f"{field.subfields[at - 1][1]} {mark}") if at and mark in ("=", ";") else field
        )
        mended = punctuate_field(kept.without("h"), manual_of(context).punctuation)
        yield Problem(_MEDIUM, code="h", fix=replace(field, mended) if at else ())


def omissions(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    statement = field.get("c")
    for match in _OMISSION.finditer(statement):
        count = match["count"] or ""
        if count.isdecimal():
            words = _in_words(count)
            right = f"[y {match['others']} {words or '…'}]"
            end = match.end() if match["open"] else match.end("count")
            mended = field.with_value("c", statement[: match.start()] + right + statement[end:])
            message = _IN_WORDS if match["open"] else _IN_BRACKETS
            yield Problem(message.format(right=right), code="c", fix=replace(field, mended) if words else ())
        elif match["open"] and not count:
            yield Problem(_HOW_MANY, code="c", severity=HINT)


def _in_words(digits: str) -> str:
    if len(digits) > 2 or int(digits) < 2:
        return ""
    tens, ones = divmod(int(digits), 10)
    return _UP_TO_29[int(digits)] if tens < 3 else _TENS[tens - 3] + (f" y {_UP_TO_29[ones]}" if ones else "")


def names_given(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    """Whether a work is about Peru is the cataloguer's to say, so either of the guide's two counts will do."""
    for statement in field.get("c").split(";"):
        named, omitted, _ = statement.partition("[y otr")
        count = sum(bool(_NAME.search(piece)) for piece in re.split(r",| y ", named))
        if count > 5 or (omitted and 1 < count < 5):
            yield Problem(_NAMED.format(count=count), code="c")
