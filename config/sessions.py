"""Django's sessions and users, read with compiled queries, as every request of a signed-in visitor needs both."""

from typing import Any

from django.contrib.auth import BACKEND_SESSION_KEY
from django.contrib.auth.backends import ModelBackend
from django.contrib.auth.models import User
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.db import models
from django.utils import timezone

from config.queries import CompiledQuery, Slot

USER_BACKEND = "config.sessions.UserBackend"
_STOCK_BACKEND = "django.contrib.auth.backends.ModelBackend"

SESSION = CompiledQuery(
    lambda: Session.objects.filter(pk=Slot("session", models.CharField())).values_list("session_data", "expire_date")
)
_USER = CompiledQuery(lambda: User.objects.filter(pk=Slot("pk", models.IntegerField())))


class SessionStore(db.SessionStore):
    def _validate_session_key(self, key: str | None) -> bool:
        """A cookie may hold anything, and PostgreSQL cannot compare a NUL."""
        return bool(key and key.isalnum() and super()._validate_session_key(key))  # type: ignore[misc]

    def load(self) -> dict[str, Any]:
        rows = SESSION.rows(session=self.session_key)
        if not rows or rows[0][1] <= timezone.now():
            self._session_key = None  # so that saving makes a new one
            return {}
        data = self.decode(rows[0][0])
        if data.get(BACKEND_SESSION_KEY) == _STOCK_BACKEND:  # signed in under release 1.0.0
            data[BACKEND_SESSION_KEY] = USER_BACKEND
        return data


class UserBackend(ModelBackend):
    def get_user(self, user_id: int) -> User | None:
        user = _USER.first(pk=user_id)
        return user if user and self.user_can_authenticate(user) else None
