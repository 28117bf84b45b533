"""Telling what a conversion or a file could not carry, without burying the rest."""

import sys
from collections import Counter
from collections.abc import Iterable

from catalog.cli.files import tell
from codelists.text import Text
from worksheets.crosswalk import Loss

_ON_A_TERMINAL = 3  # of each tag and reason; a file or a pipe gets them all
_LOSS = Text("Registro {position}, {tag}: {reason}: «{value}»", "Record {position}, {tag}: {reason}: “{value}”")
_MORE = Text("{tag}: {reason}: {count} veces más", "{tag}: {reason}: {count} more times")


class LossReport:
    def __init__(self) -> None:
        self.counts: Counter[tuple[str, Text]] = Counter()
        self.in_full = _ON_A_TERMINAL if sys.stderr.isatty() else sys.maxsize

    def add(self, position: int, losses: Iterable[Loss]) -> None:
        for tag, value, reason in losses:
            self.counts[tag, reason] += 1
            if self.counts[tag, reason] <= self.in_full:
                shown = " ".join(value.split())
                shown = shown if len(shown) <= 80 else f"{shown[:79]}…"
                tell(_LOSS.format(position=position, tag=tag, reason=str(reason).rstrip("."), value=shown))

    def finish(self) -> None:
        for (tag, reason), count in self.counts.items():
            if count > self.in_full:
                tell(_MORE.format(tag=tag, reason=str(reason).rstrip("."), count=count - self.in_full))
