"""The size of a card and of its type."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class CardFormat:
    """Lengths in millimetres, the type size in points."""

    width: float = 125
    height: float = 75
    top_margin: float = 6
    side_margin: float = 5
    type_size: float = 8.5
    corner: str = "left"  # of the call number


STANDARD = CardFormat()
