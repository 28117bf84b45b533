import pytest


@pytest.fixture
def sara(client_of, supervisor):
    return client_of(supervisor)
