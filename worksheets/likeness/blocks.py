"""Finding the few records worth comparing among many that are in memory."""

from collections.abc import Iterator

from worksheets.likeness.profile import FINE_BITS, Keys

BLOCK = 12  # records compared for each key, however many share it


class Blocks:
    """Keeps the first records of each block, and the first of each set of twins."""

    def __init__(self) -> None:
        self._blocks: dict[tuple[int, int], list[int]] = {}
        self._twins: dict[int, int] = {}

    def near(self, keys: Keys) -> set[int]:
        found = {number for name in _names(keys) for number in self._blocks.get(name, ())}
        return found | {self._twins[keys.work]} if keys.work in self._twins else found

    def add(self, keys: Keys, number: int) -> set[int]:
        """File a record, and return the earlier ones that are near it."""
        found = {self._twins.setdefault(keys.work, number)}
        for name in _names(keys):
            block = self._blocks.setdefault(name, [])
            found.update(block)
            if len(block) < BLOCK:
                block.append(number)
        return found - {number}


def _names(keys: Keys) -> Iterator[tuple[int, int]]:
    for kind, key in enumerate((keys.work, keys.title, keys.author, *keys.numbers)):
        yield min(kind, 3), key >> FINE_BITS
