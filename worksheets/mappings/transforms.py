"""The changes that a value may need on its way into a record. Each gives nothing for a value that it cannot use."""

import html
import re
from collections.abc import Callable
from typing import NamedTuple

import codelists
from codelists import iso
from codelists.text import Text
from worksheets.checks.numbers import normal_isbn

_SPREADSHEET_NUMBER = re.compile(r"([0-9]+|[0-9]{1,3}(?:[., \xa0\u202f'][0-9]{3})+)(?:[.,]0{1,2})?")
_SCIENTIFIC = re.compile(r"([0-9])[.,]([0-9]+)[eE]\+?([0-9]{1,2})")
_YEAR = re.compile(r"(?<![0-9])(1[0-9]|20)[0-9?u-]{2}")
_SIZE = re.compile(r"(?:^|[ ;,]{1,3})([0-9][0-9 x.,]{0,20}cm\.?)$")
_DATES = re.compile(r"^[0-9][0-9?, -]*")
_HTML = re.compile("</(?:p|div|span)>")
_MARKUP = re.compile(r"<([^<>=]*)(?:=[^<>]*)?>")


class Transform(NamedTuple):
    name: Text
    forward: Callable[[str], str]
    back: Callable[[str], str] = str


def without_markup(text: str) -> str:
    if _HTML.search(text):  # from ABCD's text editor
        return " ".join(html.unescape(re.sub("<[^<>]*>", " ", text)).split())
    return _MARKUP.sub(r"\1", text) if "<" in text else text


def _number(text: str) -> str:
    """Without the separators, empty decimals or exponent that a spreadsheet shows, where no digit is lost."""
    if (match := _SCIENTIFIC.fullmatch(text)) and len(match[2].rstrip("0")) <= int(match[3]) <= len(match[2]):
        return (match[1] + match[2])[: int(match[3]) + 1]
    match = _SPREADSHEET_NUMBER.fullmatch(text)
    return re.sub("[^0-9]", "", match[1]) if match else text


def _isbn(text: str) -> str:
    digits = _number(text)
    if _SCIENTIFIC.fullmatch(digits):
        return ""  # the spreadsheet rounded it, and its digits are gone
    return digits.zfill(10) if digits.isdigit() and len(digits) >= 7 and normal_isbn(digits.zfill(10)) else digits


def _year(text: str) -> str:
    match = _YEAR.search(_number(text))
    return re.sub("[?-]", "u", match[0]) if match else ""


def _pages(text: str) -> str:
    match = re.fullmatch(r"([0-9]+) ?(?:p\.?)?", _number(text))
    return f"{match[1]} p." if match else text


def _edition(text: str) -> str:
    return f"{number}a ed." if (number := _number(text)).isdigit() else text


def _size(text: str) -> str:
    return match[1] if (match := _SIZE.search(text)) else ""


def _details(text: str) -> str:
    return _SIZE.sub("", text)


def _dates(text: str) -> str:
    return match[0].strip(", ") if (match := _DATES.match(text)) else ""


def _role(text: str) -> str:
    return _DATES.sub("", text)


def _language(text: str) -> str:
    if len(text) == 2:
        return iso.language_to_marc(text.lower())
    code = codelists.get("languages").find(text)
    return code.code if code else ""


def _language_back(code: str) -> str:
    return iso.language_from_marc(code).capitalize() or code


def _alpha2(text: str) -> str:
    code = codelists.get("iso_countries").find(text)
    return code.code if code else ""


def _country(text: str) -> str:
    return iso.country_to_marc(_alpha2(text) or text.lower())


def _country_back(code: str) -> str:
    return iso.country_from_marc(code).upper()


def _area(text: str) -> str:
    return iso.area_of_country(_alpha2(text))


def _area_back(code: str) -> str:
    return iso.country_of_area(code).upper()


TRANSFORMS = {
    "number": Transform(Text("Número sin separadores", "Number without separators"), _number),
    "isbn": Transform(Text("ISBN que la planilla hizo número", "ISBN that the spreadsheet made a number"), _isbn),
    "year": Transform(Text("Solo el año", "The year alone"), _year),
    "dates": Transform(Text("Solo las fechas de «1944-, prol.»", "The dates alone of “1944-, ed.”"), _dates),
    "role": Transform(Text("Solo la función de «1944-, prol.»", "The role alone of “1944-, ed.”"), _role),
    "details": Transform(Text("Solo lo primero de «il.; 23 cm»", "The first part alone of “ill.; 23 cm”"), _details),
    "size": Transform(Text("Solo el tamaño de «il.; 23 cm»", "The size alone of “ill.; 23 cm”"), _size),
    "pages": Transform(Text("Agregar «p.» a un número", "Add “p.” to a number"), _pages),
    "edition": Transform(Text("Agregar «a ed.» a un número", "Add “a ed.” to a number"), _edition),
    "language": Transform(Text("Idioma a código MARC", "Language to MARC code"), _language, _language_back),
    "country": Transform(Text("País a código MARC", "Country to MARC code"), _country, _country_back),
    "area": Transform(Text("País a código de área (043)", "Country to area code (043)"), _area, _area_back),
}
