"""The FCC's codes for language, medium and kind of material, and what MARC 21 has for each."""

from collections.abc import Iterator
from dataclasses import replace

import codelists
from codelists.codes import Code, CodeList
from worksheets.record import Record

ANALYTIC = ("A", "AM", "AS", "AAV")
PAPER, MONOGRAPH, THESIS, TEXT, MUSIC, SPECIMEN = "11", "02", "03", "01", "68", "09"

_MARC_LANGUAGE = {"esp": "epo", "gua": "grn"}
_OWN_LANGUAGE = {marc: own for own, marc in _MARC_LANGUAGE.items()}
_TYPE = {"01": "a", "02": "i", "03": "m", "04": "k", "05": "e", "06": "c", "07": "g", "08": "r", "09": "r"}
_PRESENTATION = {kind: code for code, kind in reversed(_TYPE.items())} | {"j": "02", "f": "05", "d": "06", "t": "01"}
_CONTENT_OF_TYPE = {"c": "68", "d": "68", "j": "68", "e": "82", "f": "82", "g": "88", "k": "81", "m": "70", "t": "05"}
# Where 008 says what a code of 060 @A says.
_NATURE = {"01": "t", "03": "m", "20": "b", "21": "y", "22": "i", "23": "f", "24": "d", "25": "e", "26": "c"}
_NATURE |= {"28": "r", "29": "o", "31": "a", "41": "s", "43": "l", "44": "p", "50": "u", "51": "j"}
_SERIAL_TYPE = {"10": "p", "11": "n", "13": "m"}
_GOVERNMENT = {"60": "f", "61": "o", "62": "i"}
_MEETING = "40"
_FORM = {"14": "r", "25": "a", "26": "b", "60": "f"}
_MEDIUM_OF_007 = {
    "vd": "42",
    "v": "22",
    "m": "21",
    "gs": "23",
    "gt": "24",
    "he": "26",
    "h": "25",
    "sd": "33",
    "s": "34",
}
_MEDIUM_OF_007 |= {"co": "42", "cj": "32", "cr": "90", "c": "31", "f": "60"}


def level(record: Record) -> str:
    return record.value("NIB", "1").strip(" .").upper()


def languages(printed: CodeList) -> CodeList:
    """Those that the manual prints, and then the rest of the list that it takes them from."""

    def load() -> Iterator[Code]:
        yield from printed
        for code in codelists.get("languages"):
            if own_language(code.code) not in printed:
                yield replace(code, code=own_language(code.code))

    return CodeList(load)


def own_language(marc: str) -> str:
    return _OWN_LANGUAGE.get(marc, marc).capitalize()


def marc_language(own: str) -> str:
    code = own.strip(" .").lower()
    code = _MARC_LANGUAGE.get(code, code)
    return code if code in codelists.get("languages") else ""


def record_type(record: Record) -> str:
    """Leader/06."""
    kind = _TYPE.get(record.value("060", "1"), "g" if level(record) in ("AV", "AAV") else "a")
    return "j" if kind == "i" and MUSIC in record.values("060", "A") else kind


def material_codes(record: Record) -> str:
    """008/18-34. The fill character stands wherever the FCC has nothing to say."""
    codes, contents = ["|"] * 17, record.values("060", "A")
    if record_type(record) != "a":
        return "".join(codes)
    serial = level(record) == "S"
    positions = {23: _first(_FORM, record.values("050", "A")) or " ", 28: _first(_GOVERNMENT, contents)}
    positions |= {29: "1" if _MEETING in contents else "", 21: _first(_SERIAL_TYPE, contents) if serial else ""}
    if not serial and (natures := sorted({_NATURE[code] for code in contents if code in _NATURE})):
        positions |= dict(enumerate("".join(natures[:4]).ljust(4), start=24))
    for at, code in positions.items():
        codes[at - 18] = code or "|"
    return "".join(codes)


def _first(table: dict[str, str], codes: list[str]) -> str:
    return next((table[code] for code in codes if code in table), "")


def presentation(marc: Record) -> str:
    return _PRESENTATION.get(marc.leader[6:7], TEXT)


def contents(marc: Record, own_level: str) -> list[str]:
    """The codes of 060 @A that a MARC 21 record's leader and 008 imply."""
    fixed, kind = marc.value("008").ljust(40), marc.leader[6:7] or "a"
    if kind not in "at":
        return [_CONTENT_OF_TYPE.get(kind, "90")]
    if own_level in ("S", "AS"):
        found = [code for code, own in _SERIAL_TYPE.items() if own_level == "S" and own == fixed[21]] or ["10"]
    else:
        found = [THESIS if "502" in marc or "m" in fixed[24:28] else _CONTENT_OF_TYPE.get(kind, MONOGRAPH)]
        # MARC's `b` is also for any book that has a list of references.
        found += [code for code, own in _NATURE.items() if own in fixed[24:28] and (own != "b" or "504" not in marc)]
    if fixed[28] == "i" or fixed[28] in "fo":
        found.append("62" if fixed[28] == "i" else "60" if fixed[15:18] == "ck " else "61")
    return list(dict.fromkeys([*found, _MEETING] if fixed[29] == "1" else found))


def media(marc: Record) -> list[str]:
    """The codes of 050 that a MARC 21 record's 007 and 008 imply."""
    found = (_MEDIUM_OF_007.get(value[:2]) or _MEDIUM_OF_007.get(value[:1]) for value in marc.values("007"))
    if known := list(dict.fromkeys(filter(None, found))):
        return known
    if presentation(marc) not in (TEXT, "05", "06"):
        return []
    form = marc.value("008")[23:24] if presentation(marc) != "05" else ""
    return [] if form in ("o", "q", "s") else [code for code, own in _FORM.items() if own == form] or [PAPER]
