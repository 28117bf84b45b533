"""Finding the few records worth comparing among many that are in memory."""

from worksheets.likeness.profile import FINE_BITS, Keys

BLOCK = 12  # records compared for each key, however many share it
_FINE = (1 << FINE_BITS) - 1


class Blocks:
    """Keeps the first records of each block, and the first of each set of twins."""

    def __init__(self) -> None:
        self._blocks: dict[int, list[int]] = {}
        self._twins: dict[int, int] = {}

    def near(self, keys: Keys) -> set[int]:
        found = {number for name in _names(keys) for number in self._blocks.get(name, ())}
        return found | {self._twins[keys.work]} if keys.work in self._twins else found

    def add(self, keys: Keys, number: int) -> set[int]:
        """File a record, and return the earlier ones that are near it."""
        found = {self._twins.setdefault(keys.work, number)}
        for name in _names(keys):
            if block := self._blocks.get(name):
                found.update(block)
                if len(block) < BLOCK:
                    block.append(number)
            else:
                self._blocks[name] = [number]
        found.discard(number)
        return found


def _names(keys: Keys) -> list[int]:
    """A key with its kind in the place of its fine bits."""
    work, title, author, numbers = keys
    return [work | _FINE, (title | _FINE) - 1, (author | _FINE) - 2, *[(key | _FINE) - 3 for key in numbers]]
