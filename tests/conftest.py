import pytest
from django.test import Client
from django.utils import translation
from hypothesis import HealthCheck, settings

from catalog.models import Role
from codelists.text import follow_language
from tests.factories import make_library, make_user

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=60, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def in_spanish():
    """A request in English would otherwise leave its language active for the next test."""
    follow_language(translation.get_language)  # a command run in this process sets a language of its own
    with translation.override("es"):
        yield


@pytest.fixture
def library(db):
    return make_library()


@pytest.fixture
def cataloguer(library):
    return make_user("ana", Role.CATALOGUER, library)


@pytest.fixture
def supervisor(library):
    return make_user("sara", Role.SUPERVISOR, library)


@pytest.fixture
def admin(library):
    return make_user("adela", Role.ADMIN, library)


@pytest.fixture
def client_of():
    def signed_in(user):
        client = Client()
        client.force_login(user)
        return client

    return signed_in
