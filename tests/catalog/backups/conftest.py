import pytest


@pytest.fixture(autouse=True)
def own_folders(settings, tmp_path):
    settings.TEJUELO_HOME, settings.TEJUELO_BACKUPS = tmp_path, tmp_path / "backups"
