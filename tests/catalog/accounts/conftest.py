import pytest
from django.utils.translation import get_language

from codelists.text import follow_language


@pytest.fixture(autouse=True)
def language_of_requests():
    """A command that runs in this process makes all texts follow TEJUELO_LANGUAGE."""
    yield
    follow_language(get_language)
