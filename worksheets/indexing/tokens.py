"""The tokens that the database matches: a word, behind the letter of its zone.

Because the zone is part of the token, a search engine needs no columns, weights or language of its own.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from hashlib import blake2b

# Zones of words
TITLE = "t"
AUTHOR = "a"
SUBJECT = "s"
SERIES = "c"
PUBLISHER = "p"
NOTE = "n"
CALL_NUMBER = "k"
INTERNAL = "x"
SIGNED_TITLE = "y"  # see `signed_words`
# Zones of whole values
WHOLE = "w"  # a title or a call number, for ranking
STANDARD_NUMBER = "b"
INVENTORY = "i"
LANGUAGE = "l"
YEAR = "f"
RECORD_NUMBER = "r"
TERM = "d"
HEADING = "h"

PUBLIC_WORDS = TITLE + AUTHOR + SUBJECT + SERIES + PUBLISHER + NOTE + CALL_NUMBER
STAFF_ONLY = INTERNAL + INVENTORY + TERM
GAP = "z"  # ends each line, so that no phrase spans two fields; being in every record, it also stands for "all"

_JOINER = "·"  # both engines take it for a letter
_LONGEST = 81
_OUTLINE = bytes(byte if byte in b" \n" else ord("x") for byte in range(256))
_TOO_LONG = b"x" * (_LONGEST + 1)
# PostgreSQL's limits, kept on both engines so that they agree.
_MOST_REPEATS = 255
MOST_POSITIONS = 16_000
_MOST_BYTES = 500_000


def run(zone: str, words: Sequence[str]) -> str:
    """Words that follow one another, each behind a space."""
    if not words:
        return ""
    separator = " " + zone
    return separator + separator.join(words)


def whole(words: Iterable[str]) -> str:
    """Several words as one."""
    return _JOINER.join(words)[: _LONGEST - 1].rstrip(_JOINER)


def heading_word(kind: str, text: str) -> str:
    """Unlike other words, it tells `Vásquez` from `Vasquez`."""
    return blake2b(f"{kind} {text}".encode(errors="replace"), digest_size=8).hexdigest()


def cut(token: str) -> str:
    return token[:_LONGEST]


def text_of(lines: Iterable[str]) -> str:
    """A line for each occurrence of a field."""
    text = "\n" + f" {GAP}\n".join(filter(None, lines)) + f" {GAP}"
    has_a_long_token = _TOO_LONG in text.encode("ascii", "replace").translate(_OUTLINE)
    return _within_limits(text) if has_a_long_token or _has_too_many(text) else text


def _has_too_many(text: str) -> bool:
    if text.count(" ") <= _MOST_REPEATS:
        return False
    tokens = text.split()
    if len(tokens) > MOST_POSITIONS:
        return True
    return len(tokens) - len(set(tokens)) >= _MOST_REPEATS and max(Counter(tokens).values()) > _MOST_REPEATS


def _within_limits(text: str) -> str:
    """Past the limits a word is still found, though not as part of a phrase."""
    seen: Counter[str] = Counter()
    parts, position, size = [], 0, 0
    for line in text.split("\n")[1:]:
        parts.append("\n")
        for token in map(cut, line.split()):
            position += 1
            seen[token] += 1
            if position <= MOST_POSITIONS:
                parts.append(f" {token if seen[token] <= _MOST_REPEATS else GAP}")
            elif seen[token] == 1 and size < _MOST_BYTES:
                parts.append(f" {GAP} {GAP} {token} {GAP}")
            if seen[token] == 1:
                size += len(token.encode()) + 8
    return "".join(parts)
