"""Other people's records and reference tables, which lie beside the checkout and never in it."""

from pathlib import Path

import pytest

SHARED = Path(__file__).parent.parent.parent / "shared"


def corpus(name):
    path = SHARED / "corpus" / name
    if not path.exists():
        pytest.skip(f"needs the reference corpus at ../shared/corpus/{name}")
    return path
