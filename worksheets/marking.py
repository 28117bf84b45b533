"""Marking the words in which two texts differ."""

import re
from difflib import SequenceMatcher
from itertools import groupby
from typing import Literal, NamedTuple

_WORDS = re.compile(r"[$^@]\w|\w+|.", re.DOTALL)


class Part(NamedTuple):
    kind: Literal["same", "removed", "added"]
    text: str


def mark_changes(before: str, after: str) -> list[Part]:
    # Without spaces it is a string of codes, and each character stands for itself.
    coded = len(before) == len(after) and " " not in before + after
    if coded:
        runs = groupby(zip(before, after, strict=True), key=lambda pair: pair[0] == pair[1])
        pairs = [tuple(map("".join, zip(*run, strict=True))) for _, run in runs]
    else:
        old, new = _WORDS.findall(before), _WORDS.findall(after)
        opcodes = SequenceMatcher(None, old, new).get_opcodes()
        pairs = _joined([("".join(old[a:b]), "".join(new[c:d])) for _, a, b, c, d in opcodes])
    parts = []
    for was, now in pairs:
        parts += [Part("same", was)] if was == now else [Part("removed", was), Part("added", now)]
    return [part for part in parts if part.text]


def _joined(pairs: list[tuple[str, ...]]) -> list[tuple[str, ...]]:
    """Changes that only a space keeps apart read better as one."""
    joined: list[tuple[str, ...]] = []
    for pair in pairs:
        if len(joined) > 1 and joined[-1] == (" ", " "):
            joined[-2:] = [tuple(" ".join(side) for side in zip(joined[-2], pair, strict=True))]
        else:
            joined.append(pair)
    return joined
