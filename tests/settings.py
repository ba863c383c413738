"""The site's settings, on a throwaway data folder and without what only slows a test down."""

import atexit
import os
import shutil
import tempfile

os.environ["PRIVOD_DATA_DIR"] = tempfile.mkdtemp(prefix="privod-test-")
atexit.register(shutil.rmtree, os.environ["PRIVOD_DATA_DIR"], ignore_errors=True)

from config.settings import *  # noqa: E402, F403
from config.settings import DATA_DIR, DATABASES  # noqa: E402

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
AXES_ENABLED = False  # Client.login has no request to throttle; the throttle's own tests turn it on
WHITENOISE_AUTOREFRESH = True  # or every test client would index the static files anew

_database = DATABASES["default"]
_database["CONN_MAX_AGE"] = 0
if "sqlite" in _database["ENGINE"]:
    # A file, so that the threads of a live server each have a connection, as in production.
    _database["TEST"] = {"NAME": str(DATA_DIR / "test.sqlite3")}
    _database["OPTIONS"]["init_command"] = "PRAGMA journal_mode=WAL; PRAGMA synchronous=OFF"
