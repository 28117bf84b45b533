import pytest


@pytest.fixture
def ana(client_of, cataloguer):
    return client_of(cataloguer)


@pytest.fixture
def sara(client_of, supervisor):
    return client_of(supervisor)
