import atexit
import os
import shutil
import tempfile

# Never the home of a real installation.
os.environ["TEJUELO_HOME"] = tempfile.mkdtemp(prefix="tejuelo-tests-")
atexit.register(shutil.rmtree, os.environ["TEJUELO_HOME"], ignore_errors=True)

from catalog.site.settings import *  # noqa: F403
from catalog.site.settings import DATABASES, TEJUELO_HOME

_database = DATABASES["default"]
_database["CONN_MAX_AGE"] = 0
if "sqlite" in _database["ENGINE"]:
    # A file, so that threads and the live server meet the locks of a real installation.
    _database["TEST"] = {"NAME": str(TEJUELO_HOME / "test.sqlite3")}
    _database["OPTIONS"] = {**_database["OPTIONS"], "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=OFF"}
else:
    _database["TEST"] = {"NAME": f"test_tejuelo_{os.getpid()}"}

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
TASKS = {"default": {"BACKEND": "django_tasks.backends.immediate.ImmediateBackend"}}
TIME_ZONE = "America/Lima"
WHITENOISE_AUTOREFRESH = True
