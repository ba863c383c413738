"""Django's database sessions, with a guard on the cookie."""

from typing import Any

from django.contrib.auth import BACKEND_SESSION_KEY
from django.contrib.sessions.backends import db

USER_BACKEND = "django.contrib.auth.backends.ModelBackend"
_BACKEND_OF_RELEASE_1_0_1 = "config.sessions.UserBackend"


class SessionStore(db.SessionStore):
    def __init__(self, session_key: str | None = None) -> None:
        # A cookie may hold anything, and PostgreSQL cannot compare a NUL.
        super().__init__(session_key if session_key and session_key.isalnum() else None)

    def load(self) -> dict[str, Any]:
        """Django signs out a session that names a backend which is not in the settings."""
        data = super().load()
        if data.get(BACKEND_SESSION_KEY) == _BACKEND_OF_RELEASE_1_0_1:
            data[BACKEND_SESSION_KEY] = USER_BACKEND
        return data
