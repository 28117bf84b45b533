import pytest


@pytest.fixture
def staff(supervisor, client_of):
    """A supervisor's browser."""
    return client_of(supervisor)


@pytest.fixture(autouse=True)
def own_home(settings, tmp_path):
    settings.TEJUELO_HOME = tmp_path / "home"
