"""Text that exists in Spanish and English."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass

_COMBINING = re.compile("[\u0300-\u036f\ufe20-\ufe2f]")
_UNDECOMPOSED = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"})


def _spanish() -> str | None:
    return "es"


_active_language: Callable[[], str | None] = _spanish


def follow_language(source: Callable[[], str | None]) -> None:
    """Make `str(text)` ask `source` for the reader's language."""
    global _active_language
    _active_language = source


@dataclass(frozen=True, slots=True)
class Text:
    es: str
    en: str

    @classmethod
    def parse(cls, source: str) -> "Text":
        """Read `Título | Title`. Without a bar, both languages share the wording."""
        spanish, _, english = source.partition(" | ")
        return cls(spanish.strip(), (english or spanish).strip())

    def format(self, **values: object) -> "Text":
        """Fill in `{placeholders}`; a value that is a Text follows each language."""
        spanish = {key: value.es if isinstance(value, Text) else value for key, value in values.items()}
        english = {key: value.en if isinstance(value, Text) else value for key, value in values.items()}
        return Text(self.es.format_map(spanish), self.en.format_map(english))

    def __str__(self) -> str:
        return self.en if (_active_language() or "").startswith("en") else self.es

    def __bool__(self) -> bool:
        return bool(self.es)


NO_TEXT = Text("", "")


def fold(text: str) -> str:
    """Lower case without accents, for comparing and searching."""
    if text.isascii():
        return text.lower()
    plain = _COMBINING.sub("", unicodedata.normalize("NFKD", text)).casefold()
    return plain if plain.isascii() else plain.translate(_UNDECOMPOSED)
