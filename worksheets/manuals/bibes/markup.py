"""Angle brackets: `<El> sueño` does not file on "El", and `<20=veinte>` shows "20" and files on "veinte"."""

import re

from codelists.articles import leading_article
from worksheets.display.description import Heading

_MARK = re.compile(r"<([^<>=]*)(?:=([^<>]*))?>")
_STRAY = re.compile(r"(?<!\S)<(?=[^\s\d=])|(?<=[^\s=-])>(?!\S)")  # not the signs of `a < b`
_SIGNS = re.compile(r"""[¿¡"'«“‘(\[.…]+(?=\s*\w)""")
_NUMERAL = re.compile(r"([0-9]{1,3}\.[0-9]{3}|[0-9]{1,6})(?=[\s,]+\D|$)")
_LITERAL = str.maketrans("<>", "‹›")

_SMALL = """cero uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciséis
    diecisiete dieciocho diecinueve veinte veintiuno veintidós veintitrés veinticuatro veinticinco veintiséis
    veintisiete veintiocho veintinueve""".split()  # noqa: SIM905
_TENS = ["treinta", "cuarenta", "cincuenta", "sesenta", "setenta", "ochenta", "noventa"]
_HUNDREDS = ["dos", "tres", "cuatro", "quin", "seis", "sete", "ocho", "nove"]


def shown(text: str) -> str:
    if "<" not in text and ">" not in text:
        return text
    return _STRAY.sub("", _MARK.sub(r"\1", text))


def filed(text: str) -> str:
    return shown(_MARK.sub(r"\2", text)).strip()


def is_marked(text: str) -> bool:
    return bool(_MARK.search(text))


def is_unbalanced(text: str) -> bool:
    return bool(_STRAY.search(_MARK.sub("x", text)))


def marked_terms(text: str) -> list[str]:
    return [match[1].strip() for match in _MARK.finditer(text) if match[1].strip()]


def heading(text: str) -> Heading:
    return Heading(shown(text), filed(text) if is_marked(text) else "")


def skipped(title: str) -> int:
    """How many characters at the start of the shown title do not file."""
    match = _MARK.match(title)
    if not match or match[2] is not None:
        return 0
    rest = title[match.end() :]
    return len(match[1]) + len(rest) - len(rest.lstrip())


def is_spelled_out(title: str) -> bool:
    match = _MARK.match(title)
    return bool(match and match[2])


def literal(text: str) -> str:
    """Text from elsewhere, with any brackets that would be read as marks changed for look-alikes."""
    return text if shown(text) == text else text.translate(_LITERAL)


def with_skipped(title: str, count: int) -> str:
    start = title[:count].rstrip()
    return f"<{start}>{title[len(start) :]}" if start and title[count:].strip() and "=" not in start else title


def with_start_marked(title: str, language: str) -> str:
    """The title with its leading article or signs in brackets. `language` is a MARC code."""
    if title.startswith("<"):
        return title
    signs = _SIGNS.match(title)
    return with_skipped(title, leading_article(title, language) or (signs.end() if signs else 0))


def with_numeral_spelled(title: str) -> str:
    match = _NUMERAL.match(title)
    return f"<{match[1]}={_in_words(int(match[1].replace('.', '')))}>{title[match.end() :]}" if match else title


def _in_words(number: int) -> str:
    if number < 30:
        return _SMALL[number]
    if number < 100:
        return _TENS[number // 10 - 3] + (f" y {_SMALL[number % 10]}" if number % 10 else "")
    if number < 200:
        return "cien" if number == 100 else f"ciento {_in_words(number - 100)}"
    if number < 1000:
        count, rest = divmod(number, 100)
        start = _HUNDREDS[count - 2] + ("ientos" if count == 5 else "cientos")
    else:
        count, rest = divmod(number, 1000)
        start = "mil" if count == 1 else f"{_in_words(count).replace('uno', 'un')} mil"
    return f"{start} {_in_words(rest)}" if rest else start
