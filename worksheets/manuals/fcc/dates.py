"""Normalised dates (ISO 2014, as 19840315), from and to dates as people write them."""

import re
from datetime import date

from codelists.text import fold
from worksheets.record import Field

_MONTHS = "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre".split()  # noqa: SIM905
_ENGLISH = "january february march april may june july august september october november december".split()  # noqa: SIM905
_ROMAN = "i ii iii iv v vi vii viii ix x xi xii".split()  # noqa: SIM905
_MONTH_OF = {name[:n]: at for names in (_ENGLISH, _MONTHS) for at, name in enumerate(names, 1) for n in range(3, 11)}
_MONTH_OF |= {"set": 9, "setiembre": 9} | {numeral: at for at, numeral in enumerate(_ROMAN, 1)}

_NORMAL = re.compile(r"([0-9?]{8})(?:-([0-9?]{8})?)?")
_COPYRIGHT = re.compile(r"(?:©|\(c\)|copyright|cop\.|c(?= ?[0-9]))\s*")
_CIRCA = re.compile(r"(?:ca\b\.?|circa|hacia|aprox\.?|c\.)\s*")
_DOUBT = re.compile(r"(?:entre )?([0-9]{4})\?? (?:o|y|or) ([0-9]{4})")
_UNKNOWN_DIGITS = re.compile(r"([0-9]{3})[-?_ux]\??|([0-9]{2})[-?_ux]{2}\??")
_BETWEEN = re.compile(r"\s*(?:[-–]|\b(?:al?|hasta|y)\b)\s*")
_FILLER = re.compile(r"\b(?:del?|el|desde|of)\b|(?<=[0-9])(?:o|º|°|ro|st|nd|rd|th)(?!\w)")

PUBLISHED, COPYRIGHT, APPROXIMATE = "1", "2", "3"
# For each field, its normalised subfields and the free-form subfield that goes with each.
FREE_FORM = {"440": {"1": "4", "2": "5", "3": "6"}, "320": {"H": "I"}, "AAC": {"4": "5"}}
FREE_FORM["AAF"] = FREE_FORM["440"]


def is_normal(text: str) -> bool:
    match = _NORMAL.fullmatch(text)
    if not match or not all(_exists(own) for own in match.groups() if own):
        return False
    return not match[2] or match[1].replace("?", "0") <= _latest(match[2])


def _latest(day: str) -> str:
    return (day[:4] + day[4:6].replace("00", "99") + day[6:].replace("00", "99")).replace("?", "9")


def _exists(day: str) -> bool:
    if "?" in day[4:]:
        return True
    year, month, number = int(day[:4].replace("?", "0")), int(day[4:6]), int(day[6:])
    try:
        date(2000 if "?" in day else year, month or 1, number or 1)
    except ValueError:
        return False
    return ("?" in day or 1000 <= year < 2200) and bool(month or not number)


def read(written: str) -> tuple[str, str]:
    """The kind of a date and its normalised form, which is empty where it has none."""
    text = fold(written).strip().rstrip(".")
    supplied = text.startswith("[") and text.endswith("]")
    text, kind = text.strip("[] "), APPROXIMATE if supplied else PUBLISHED
    if mark := _COPYRIGHT.match(text) or _CIRCA.match(text):
        text, kind = text[mark.end() :], COPYRIGHT if mark.re is _COPYRIGHT else APPROXIMATE
    if is_normal(text):
        return APPROXIMATE if "?" in text[:4] and kind == PUBLISHED else kind, text
    if match := _UNKNOWN_DIGITS.fullmatch(text):
        normal, doubtful = (match[1] or match[2]).ljust(4, "?") + "0000", True
    elif match := _DOUBT.fullmatch(text):
        normal, doubtful = f"{match[1]}0000-{match[2]}0000", True
    else:
        normal, doubtful = _period(text.removesuffix("?")), text.endswith("?")
    return APPROXIMATE if doubtful and kind == PUBLISHED else kind, normal if is_normal(normal) else ""


def _period(text: str) -> str:
    text = _FILLER.sub(" ", text).strip()
    if re.fullmatch("[0-9]{4}-[0-9]{2}", text) and text[5:] > "12":  # 1984-86
        return f"{text[:4]}0000-{text[:2]}{text[5:]}0000"
    if re.fullmatch("[0-9]{4} ?-", text):
        return f"{text[:4]}0000-"
    ends = _BETWEEN.split(text)
    if len(ends) == 2 and (end := _day(_words(ends[1]))):
        # In «5 al 10 de julio de 1985», the start borrows what it leaves out.
        words, borrowed = _words(ends[0]), [end[6:], end[4:6], end[:4]]
        if len(words) == 1 and end[4:6] != "00" and end[6:] == "00" and words[0] in _MONTH_OF:
            words.append(end[:4])
        elif words and end[6:] != "00" and not any(len(word) == 4 and word.isdigit() for word in words):
            words += borrowed[len(words) :]
        if start := _day(words):
            return f"{start}-{end}"
    return _day(_words(text))


def _words(text: str) -> list[str]:
    return re.findall(r"[^\s,./-]+", text)


def _day(words: list[str]) -> str:
    """A year, alone or with its month, or with its month and day. The day comes before a month in figures."""
    if words and len(words[0]) == 4 and words[0].isdigit():
        words = words[::-1]
    elif len(words) == 3 and words[0] in _MONTH_OF:
        words = [words[1], words[0], words[2]]
    if not 1 <= len(words) <= 3:
        return ""
    number, month, year = ["0", "0", *words][-3:]
    normal = f"{year:>4}{_MONTH_OF.get(month, month):0>2}{number:0>2}"
    return normal if len(year) == 4 and re.fullmatch("[0-9]{8}", normal) else ""


def written(normal: str, kind: str = PUBLISHED) -> str:
    """A normalised date as an imprint has it."""
    if not is_normal(normal):
        return normal
    ends = [_written_day(day) for day in normal.split("-")]
    if kind == COPYRIGHT:
        return "c" + "-".join(ends)
    if kind == PUBLISHED and "?" not in normal[:4]:
        return "-".join(ends)
    return f"[entre {ends[0]} y {ends[1]}]" if len(ends) == 2 and ends[1] else f"[{ends[0]}?]"


def _written_day(day: str) -> str:
    month, number = (int(part) if part.isdigit() else 0 for part in (day[4:6], day[6:]))
    parts = (str(number) if number and month else "", _MONTHS[month - 1] if month else "", day[:4].replace("?", "-"))
    return " de ".join(filter(None, parts))


def normalised(field: Field) -> Field:
    """Each date in its normalised form and in the subfield of its kind; one in words, in the free-form subfield."""
    free_of = FREE_FORM[field.tag]
    normal_of = {free: code for code, free in free_of.items()}
    subfields = list(field.subfields)
    for at, (code, value) in enumerate(field.subfields):
        if not value or (code not in free_of and code not in normal_of):
            continue
        kind, normal = read(value)
        home = normal_of.get(code, code)
        home = kind if home == PUBLISHED else home
        if not normal:
            if code in normal_of or not re.search(r"[^\W\d]{3}|s\. ?f", value) or _names_a_day(value):
                continue  # a mistyped date is for the cataloguer to mend
            home, normal = free_of[code], value
        if home == code or not any(own == home and text for own, text in subfields):
            subfields[at] = (home, normal)
    return field.with_subfields(subfields)


def _names_a_day(value: str) -> bool:
    return bool(_day(_words(_FILLER.sub(" ", fold(value)))))
