"""A list of codes and their meanings."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from codelists.text import Text, fold

_OBSOLETE = " (obsolete)"


@dataclass(frozen=True, slots=True)
class Code:
    code: str
    name: Text
    obsolete: bool = False
    synonyms: tuple[str, ...] = ()


class CodeList:
    """Codes in their list's order, loaded on first use so that commands start quickly."""

    def __init__(self, load: Callable[[], Iterable[Code]]) -> None:
        self._load = load

    @classmethod
    def parse(cls, data: Mapping[str, Any] | list[str]) -> "CodeList":
        """Read `{code: "Nombre | Name"}`, `{code: {name, synonyms}}` or a plain list of terms.

        The code `#` is a blank, and a name may end in `(obsolete)`.
        """
        if isinstance(data, list):
            return cls(lambda: (Code(term, Text(term, term)) for term in data))
        return cls(lambda: (_parse_code(code, entry) for code, entry in data.items()))

    @cached_property
    def by_code(self) -> dict[str, Code]:
        return {code.code: code for code in self._load()}

    @cached_property
    def _wordings(self) -> list[tuple[Code, tuple[str, ...]]]:
        return [(code, tuple(map(fold, (code.code, code.name.es, code.name.en, *code.synonyms)))) for code in self]

    @cached_property
    def _by_wording(self) -> dict[str, Code]:
        names = {wording: code for code, wordings in reversed(self._wordings) for wording in wordings[1:]}
        return names | {wordings[0]: code for code, wordings in reversed(self._wordings)}

    def __iter__(self) -> Iterator[Code]:
        """The current codes: obsolete ones are recognised, never offered."""
        return (code for code in self.by_code.values() if not code.obsolete)

    def __len__(self) -> int:
        return len(self._wordings)

    def __bool__(self) -> bool:
        return True

    def __contains__(self, code: object) -> bool:
        return code in self.by_code

    def get(self, code: str) -> Code | None:
        return self.by_code.get(code)

    def find(self, wording: str) -> Code | None:
        """The code that a code, name or synonym stands for, whatever its case and accents."""
        return self._by_wording.get(fold(wording.strip()))

    def search(self, typed: str, limit: int = 12) -> list[Code]:
        """Codes for type-ahead: exact matches, then beginnings, then anywhere."""
        wanted = fold(typed.strip())
        ranked = []
        for code, wordings in self._wordings:
            ranks = [(w != wanted) + (not w.startswith(wanted)) for w in wordings if wanted in w]
            if ranks:
                ranked.append((min(ranks), code))
        return [code for _, code in sorted(ranked, key=lambda pair: pair[0])[:limit]]


def _parse_code(code: str, entry: str | Mapping[str, Any]) -> Code:
    name, synonyms = (entry, ()) if isinstance(entry, str) else (entry["name"], tuple(entry.get("synonyms", ())))
    return Code(code.replace("#", " "), Text.parse(name.removesuffix(_OBSOLETE)), name.endswith(_OBSOLETE), synonyms)
