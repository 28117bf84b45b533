"""Telling a file's encoding from its bytes, and decoding records that depart from it."""

import codecs
import re
from collections.abc import Sequence
from typing import NamedTuple

from codelists.text import Text
from worksheets.errors import InputError
from worksheets.formats import marc8
from worksheets.formats.plausibility import plausibility
from worksheets.record import nfc

UTF8, MARC8 = "utf-8", "marc-8"
NAMES = {
    UTF8: Text("UTF-8", "UTF-8"),
    MARC8: Text("MARC-8", "MARC-8"),
    "cp1252": Text("Windows (1252)", "Windows (1252)"),
    "cp850": Text("DOS (850)", "DOS (850)"),
    "cp437": Text("DOS (437)", "DOS (437)"),
    "mac-roman": Text("Macintosh", "Macintosh"),
}
_CODE_PAGES = ("cp1252", "cp850", "cp437", "mac-roman")
_ALIASES = {"marc8": MARC8, "ansel": MARC8, "ansi": "cp1252", "windows": "cp1252", "dos": "cp850", "oem": "cp850"}
_DOUBTFUL_MARGIN = 0.6
_CLEAR_MARGIN = 2.0
_FIELDS = re.compile(rb"(?<=[\x1e\n])")
_RARE_IN_MARC8 = re.compile("[éíñóú]".encode("cp1252"))
_STRAY_BYTES = re.compile("[\udc80-\udcff]+")
_EXCERPT = re.compile(rb"[^\0-\x1f]{0,30}[\x80-\xff][^\0-\x1f]{0,30}")

_UNKNOWN = Text(
    "No se conoce la codificación «{name}». Las habituales son: {known}.",
    "The encoding “{name}” is unknown. The usual ones are: {known}.",
)
_NOT_IN = Text(
    "El registro no está en {encoding}: «{excerpt}». Elija otra codificación.",
    "The record is not in {encoding}: “{excerpt}”. Choose another encoding.",
)
_MIXED = Text(
    "Tiene texto en {other}, y no en {usual} como el resto del archivo; se leyó como {other}.",
    "It has text in {other}, not in {usual} like the rest of the file; it was read as {other}.",
)
_UNKNOWN_BYTES = Text(
    "Tiene bytes que no existen en {encoding}; en su lugar queda «\ufffd».",
    "It has bytes that do not exist in {encoding}; “\ufffd” stands in their place.",
)


class EncodingChoice(NamedTuple):
    encoding: str
    name: Text
    samples: tuple[str, ...]


def name_of(encoding: str) -> Text:
    return NAMES.get(encoding) or Text(encoding.upper(), encoding.upper())


def known_encoding(name: str) -> str:
    """The usual spelling of what a user or a file calls an encoding."""
    if alias := _ALIASES.get(re.sub("[-_ ]", "", name.lower())):
        return alias
    try:
        b"0000".decode(name, "replace")
        return codecs.lookup(name).name.removesuffix("-sig")
    except (LookupError, ValueError):
        raise InputError(_UNKNOWN.format(name=name, known=", ".join(NAMES))) from None


def decode(data: bytes, encoding: str) -> str:
    return marc8.decode(data) if encoding == MARC8 else data.decode(encoding, "replace")


def is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def _is_mostly_utf8(data: bytes) -> bool:
    """A code page seldom makes a valid sequence by chance, and never more of them than invalid ones."""
    beyond_ascii = re.sub("[\0-\x7f]+", "", data.decode(UTF8, "surrogateescape"))
    return len(_STRAY_BYTES.sub("", beyond_ascii)) * 2 > len(beyond_ascii) or not beyond_ascii


def detect(texts: Sequence[bytes], usual: str = "") -> tuple[str, list[EncodingChoice]]:
    """The encoding of most of these texts, and the candidates if another reads about as well."""
    legacy = [text for text in texts if not _is_mostly_utf8(text) or (usual == MARC8 and b"\x1b" in text)]
    if len(legacy) * 2 < len(texts) or not texts:
        return UTF8, []
    ranked = _ranked(b"\n".join(legacy), usual)
    best, top = ranked[0]
    excerpts = list(dict.fromkeys(match for text in legacy for match in _EXCERPT.findall(text)))[:400]
    readings: dict[tuple[str, ...], str] = {}
    for encoding, score in ranked:
        if top - score < _DOUBTFUL_MARGIN or top < 0.5:
            readings.setdefault(tuple(nfc(decode(excerpt, encoding)).strip() for excerpt in excerpts), encoding)
    telling = [index for index, versions in enumerate(zip(*readings, strict=True)) if len(set(versions)) > 1][:4]
    choices = [
        EncodingChoice(encoding, name_of(encoding), tuple(reading[index] for index in telling))
        for reading, encoding in readings.items()
    ]
    return best, choices if len(choices) > 1 else []


def _ranked(data: bytes, usual: str) -> list[tuple[str, float]]:
    """Candidates with their scores, best first. MARC-8 is one only where it is usual."""
    candidates = dict.fromkeys((usual, *_CODE_PAGES) if usual and usual != UTF8 else _CODE_PAGES)
    bonus = {"mac-roman": -1.0, usual: 0.5}
    scores = [(encoding, plausibility(decode(data, encoding)) + bonus.get(encoding, 0)) for encoding in candidates]
    if usual == MARC8 and b"\x1b" in data and marc8.UNKNOWN not in marc8.decode(data):
        return [(MARC8, 3.0)]
    return sorted(scores, key=lambda pair: -pair[1])


def _patched(data: bytes, code_page: str) -> str:
    """UTF-8, with the bytes that are not read in a code page."""
    text = data.decode(UTF8, "surrogateescape")
    return _STRAY_BYTES.sub(lambda match: decode(match[0].encode(UTF8, "surrogateescape"), code_page), text)


class Decoding:
    """Decodes the bytes of one record, and gathers the repairs that reading it took."""

    __slots__ = ("chosen", "encoding", "repairs", "usual")

    def __init__(self, encoding: str, chosen: bool = False, usual: str = "") -> None:
        self.encoding = encoding
        self.chosen = chosen  # by the user, so nothing else is tried
        self.usual = usual
        self.repairs: list[Text] = []

    def repaired(self, repair: Text) -> None:
        if repair not in self.repairs:
            self.repairs.append(repair)

    def text(self, data: bytes) -> str:
        if data.isascii():
            is_marc8 = self.encoding == MARC8 and b"&#x" in data
            if is_marc8 or (MARC8 in (self.encoding, self.usual) and b"\x1b" in data):
                return self._as(data, MARC8)
            return data.decode("ascii")
        if self.chosen:
            return self._as_chosen(data)
        try:
            text = data.decode()
        except UnicodeDecodeError:
            return self._legacy(data)
        if self.encoding == UTF8:
            return text
        if plausibility(text) < plausibility(decode(data, self.encoding)):
            return self._as(data, self.encoding)
        return self._as(data, UTF8)

    def _as_chosen(self, data: bytes) -> str:
        text = decode(data, self.encoding)
        at = text.find("\ufffd")
        if at >= 0 and not (self.encoding == UTF8 and is_utf8(data)):
            excerpt = re.sub("[\0-\x1f]", " ", text[max(at - 20, 0) : at + 20])
            raise InputError(_NOT_IN.format(encoding=name_of(self.encoding), excerpt=excerpt))
        return text

    def _legacy(self, data: bytes) -> str:
        if self.encoding == MARC8:
            text = marc8.decode(data)
            is_odd = b"\x1b" not in data and _RARE_IN_MARC8.search(data) and plausibility(text) <= 0
            return self._as(data, self._likeliest(data)) if is_odd or marc8.UNKNOWN in text else text
        fields = [field for field in _FIELDS.split(data) if field]
        if len(fields) > 1:
            return "".join(map(self.text, fields))
        if self.encoding == UTF8 and not _STRAY_BYTES.sub("", data.decode(UTF8, "surrogateescape")).isascii():
            # UTF-8 with a few bytes of a code page in it, unless all of it reads better otherwise.
            page = max(_CODE_PAGES[:2], key=lambda page: plausibility(_patched(data, page)))
            text = _patched(data, page)
            if _is_mostly_utf8(data) or plausibility(text) >= plausibility(decode(data, self._likeliest(data))):
                self.repaired(_MIXED.format(other=name_of(page), usual=name_of(UTF8)))
                return text
        return self._as(data, self._likeliest(data))

    def _likeliest(self, data: bytes) -> str:
        """The file's encoding, unless it makes nonsense of these bytes and another makes sense."""
        if self.encoding == UTF8:
            return _ranked(data, self.usual)[0][0]
        own = plausibility(decode(data, self.encoding))
        if own > 1:
            return self.encoding
        other, score = next(pair for pair in _ranked(data, "") if pair[0] != "mac-roman")
        return other if score >= (2 if own < 0 else 2.5) and score - own >= _CLEAR_MARGIN else self.encoding

    def _as(self, data: bytes, encoding: str) -> str:
        text = decode(data, encoding)
        if encoding != self.encoding:
            self.repaired(_MIXED.format(other=name_of(encoding), usual=name_of(self.encoding)))
        if encoding != UTF8 and "\ufffd" in text:
            self.repaired(_UNKNOWN_BYTES.format(encoding=name_of(encoding)))
        return text
