"""The clerical work of a MARC 21 record. Manuals that extend it keep, drop or replace these by id."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

import codelists
from codelists import layouts
from codelists.places import country_of_place
from codelists.text import Text, fold
from worksheets.assists import Assist
from worksheets.edits import Edit, Edits, replace
from worksheets.manuals.marc21 import dates, headings, rda
from worksheets.manuals.marc21.punctuation import bare, punctuate_field
from worksheets.manuals.marc21.reading import imprint, language_of, manual_of, text_languages, with_codes
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from collections.abc import Callable, Iterable

    from worksheets.manual import Context

_ILLUSTRATIONS = {
    "a": r"il\b|ill?us|ill\b|dibujo|drawing|fig|grabado|diagr",
    "b": r"map",
    "c": r"retr|port",
    "d": r"graf|graph|chart",
    "e": r"planos?\b|plans?\b",
    "f": r"lam|plates?\b",
    "g": r"music",
    "h": r"facs",
    "i": r"escudo|coats? of arms",
    "j": r"geneal",
    "k": r"formulario|forms?\b",
    "l": r"muestra|sample",
    "o": r"fot|photo",
    "p": r"iluminac|illuminat",
}
_FEDERATIONS = {"xxu": "u", "xxc": "c", "xxk": "k", "at": "a"}  # the last letter of their parts' codes


def _each(fields: Iterable[Field], changed: Callable[[Field], Field]) -> Edits:
    return tuple(Edit(field, new) for field in fields if (new := changed(field)) != field)


def _code_008(record: Record, context: Context, start: int, codes: str) -> Edits:
    field = record.first("008")
    if field is None or field.text[start : start + len(codes)] == codes:
        return ()
    layout = context.manual.layout(field, record)
    whole = field.with_value("", layout.complete(field.text)) if layout else field
    return replace(field, with_codes(whole, start, codes))


def responsibility(record: Record, context: Context) -> Edits:
    title = record.first("245")
    if title is None or not title.get("a") or title.get("c"):
        return ()
    statement = headings.responsibility(record, manual_of(context).punctuation.written(";"))
    return replace(title, title.with_value("c", statement)) if statement else ()


def coded_dates(record: Record, context: Context) -> Edits:
    stated = dates.stated_dates(record)
    if stated is None:
        return ()
    return _code_008(record, context, 6, "".join(dates.merged(dates.Dates.read(record.value("008")), stated)))


def coded_country(record: Record, context: Context) -> Edits:
    statement = imprint(record)
    place = bare(statement.get("a")) if statement else ""
    country = country_of_place(place)
    code = manual_of(context).country_code(country) if country else ""
    if not code or _is_better_country(record.value("008")[15:18].strip(), code, place):
        return ()
    return _code_008(record, context, 15, code.ljust(3))


def _is_better_country(coded: str, derived: str, place: str) -> bool:
    """A state's code beats its country's, and any code beats a guess from the first half of `London, Ont.`."""
    if coded == "xx" or coded not in codelists.get("countries"):
        return False
    _, comma, qualifier = place.rpartition(",")
    return coded[2:] == _FEDERATIONS.get(derived) or bool(comma and not country_of_place(qualifier))


def coded_language(record: Record, context: Context) -> Edits:
    languages = text_languages(record)
    if not languages or languages[0] not in codelists.get("languages"):
        return ()
    several = len(languages) > 1 and record.value("008")[35:38] == "mul"
    return () if several else _code_008(record, context, 35, languages[0])


def coded_illustrations(record: Record, context: Context) -> Edits:
    if layouts.material(record.leader) != "books":
        return ()
    details = fold(" ".join(record.values("300", "b")))
    codes = {code for code, words in _ILLUSTRATIONS.items() if re.search(rf"\b(?:{words})", details)}
    if re.search(rf"\b(?:{_ILLUSTRATIONS['f']})", fold(record.value("300", "a"))):
        codes.add("f")
    if not codes or codes == set(record.value("008")[18:22].strip()):
        return ()
    return _code_008(record, context, 18, "".join(sorted(codes))[:4].ljust(4))


def title_entry(record: Record, context: Context) -> Edits:
    return _each(record.all("245"), lambda field: field.with_indicator(1, headings.title_entry_indicator(record)))


def nonfiling(record: Record, context: Context) -> Edits:
    manual, language = manual_of(context), language_of(record)

    def counted(field: Field) -> Field:
        title, count = field.get("a"), field.indicators[1:]
        accepted = count.isdecimal() and count != "0" and int(count) in manual.accepted_nonfiling(title, language)
        return field if accepted or not title else field.with_indicator(2, str(manual.nonfiling(title, language)))

    return _each(record.all("245"), counted)


def name_type(record: Record, context: Context) -> Edits:
    def typed(field: Field) -> Field:
        indicator = headings.name_indicator(field)
        return field.with_indicator(1, indicator) if indicator else field

    return _each(record.all(*headings.PERSONS), typed)


def rda_codes(record: Record, context: Context) -> Edits:
    return _each(record.all(*rda.LISTS), rda.with_codes)


def rda_sources(record: Record, context: Context) -> Edits:
    return _each(record.all(*rda.LISTS), rda.with_source)


def punctuation(record: Record, context: Context) -> Edits:
    if record.leader[18:19] in ("c", "n"):  # the record says that it omits punctuation
        return ()
    return _each(record, lambda field: punctuate_field(field, manual_of(context).punctuation))


ASSISTS = tuple(
    Assist(assist_id, Text.parse(name), propose)
    for assist_id, name, propose in (
        ("name-type", "Nombre o apellido primero (100, 700) | Forename or surname first (100, 700)", name_type),
        ("responsibility", "Mención de responsabilidad (245) | Statement of responsibility (245)", responsibility),
        ("dates", "Fechas codificadas (008) | Coded dates (008)", coded_dates),
        ("country", "País según el lugar (008) | Country from the place (008)", coded_country),
        ("language", "Idioma según el 041 (008) | Language from 041 (008)", coded_language),
        ("illustrations", "Ilustraciones según el 300 (008) | Illustrations from 300 (008)", coded_illustrations),
        ("title-entry", "Asiento de título (245) | Title added entry (245)", title_entry),
        ("nonfiling", "Artículo inicial que no ordena (245) | Non-filing initial article (245)", nonfiling),
        ("rda-codes", "Códigos de los tipos RDA (336-338) | Codes of the RDA types (336-338)", rda_codes),
        ("rda-sources", "Fuente de los tipos RDA (336-338) | Source of the RDA types (336-338)", rda_sources),
        ("punctuation", "Puntuación ISBD | ISBD punctuation", punctuation),
    )
)
