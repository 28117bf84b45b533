"""Choosing copies by their inventory numbers."""

import re

from worksheets.display.filing import filing_key


def inventory_key(inventory: str) -> str:
    """`BC-9`, `bc 009` and `BC9` are the same, and come before `BC-10`."""
    return re.sub(r"(?<=\D) | (?=\D)", "", filing_key(inventory))


class InventoryFilter:
    """Reads `100-120, P45, BC-7 - BC-30`. With nothing typed it admits every copy."""

    def __init__(self, typed: str) -> None:
        parts = [part.strip() for part in re.split(r"[,;\n]", typed) if part.strip()]
        self.single = set(map(inventory_key, parts))
        self.ranges = list(filter(None, map(_range, parts)))

    def admits(self, inventory: str) -> bool:
        if not self.single:
            return True
        key = inventory_key(inventory)
        return key in self.single or any(first <= key <= last for first, last in self.ranges)


def _range(part: str) -> tuple[str, str] | None:
    """Numbers have hyphens of their own: the one that parts a range has the same series on both sides."""
    halves = [(part[:at], part[at + 1 :]) for at, character in enumerate(part) if character == "-"]
    for left, right in halves:
        first, last = inventory_key(left), inventory_key(right)
        alike = re.sub(r"\d+", "0", first) == re.sub(r"\d+", "0", last)
        if alike and any(map(str.isdigit, first)):
            return min(first, last), max(first, last)
    return None
