import pytest

from catalog.sharing import switch


@pytest.fixture
def sharing(library):
    switch.turn_on(None, "Catálogo del Sur", "biblioteca@example.org", "sur.example.org")
