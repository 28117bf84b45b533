"""The leader and 008 that a BIBES record implies."""

import re

from codelists.places import country_of_place
from codelists.text import fold
from worksheets.manuals.bibes import family, wording
from worksheets.manuals.bibes.check_copies import read_date
from worksheets.manuals.marc21 import dates
from worksheets.record import LEADER, Field, Record

# Leader/06 by carrier, and the carrier that each code gives when no designation says better.
_TYPES = {"video": "g", "dvd": "g", "disco": "j", "cd": "j", "casete": "i", "cinta": "i", "disquete": "m"}
_TYPES |= {"cd-rom": "m", "mapa": "e", "lamina": "k", "partitura": "c"}
CARRIERS = {"g": "video", "j": "disco", "i": "grabación", "m": "digital", "e": "mapa", "f": "mapa", "k": "lámina"}
CARRIERS |= {"c": "partitura", "d": "partitura", "o": "kit", "r": "objeto"}
_FREQUENCIES = {"diaria": "dr", "semanal": "wr", "quincenal": "er", "bimensual": "sr", "mensual": "mr"}
_FREQUENCIES |= {"bimestral": "br", "trimestral": "qr", "cuatrimestral": "tr", "semestral": "fr", "anual": "ar"}
_FREQUENCIES |= {"bienal": "gr", "irregular": " x"}
_LEVELS = {family.MONOGRAPH: "m", family.SERIAL: "s", family.ARTICLE: "b", family.PART: "a"}
_ILLUSTRATED = re.compile(r"\bil(?:s|us|ustraciones)?\b")


def record_type(record: Record) -> str:
    carrier = fold(record.value("4"))
    return _TYPES.get(carrier) or next((kind for kind, name in CARRIERS.items() if fold(name) == carrier), "a")


def leader(record: Record) -> Field:
    return Field.plain(LEADER, f"00000n{record_type(record)}{_LEVELS[family.level(record)]} a2200000 a 4500")


def fixed_data(record: Record, host: Record | None) -> Field:
    """An article or a part was published where and when its host was."""
    entered = read_date(record.value("97"))
    published = host if host and not record.first("39", "43") else record
    issue_years = dates.YEAR.findall(record.value("31").rpartition("(")[2])
    date = record.value("43") or "".join(issue_years[-1:])
    if not date and family.level(record) != family.ARTICLE:
        date = published.value("43")
    country = country_of_place(published.value("39")) or "xx"
    start = f"{entered:%y%m%d}" if entered else "|" * 6
    return Field.plain(
        "008", f"{start}{_dates(record, date)}{country:3}{material_codes(record)}{wording.language(record)} d"
    )


def _dates(record: Record, date: str) -> str:
    stated = dates.stated_dates(Record([leader(record), Field.of("260", "  ", ("c", date))]))
    return "".join(stated) if stated else ("u" if family.level(record) == family.SERIAL else "n") + "u" * 8


def material_codes(record: Record) -> str:
    """008/18-34, which BIBES hardly knows about: the fill character says that no attempt was made."""
    codes = ""
    if record_type(record) == "a" and family.level(record) == family.SERIAL:
        codes = _FREQUENCIES.get(fold(record.value("33")), "")
    elif record_type(record) == "a" and _ILLUSTRATED.search(record.value("20")):
        codes = "a   "
    return codes.ljust(17, "|")


def frequency(fixed: str) -> str:
    return next((name for name, codes in _FREQUENCIES.items() if codes[0] == fixed[18:19] != " "), "")
