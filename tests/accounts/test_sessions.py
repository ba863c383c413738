from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.contrib.sessions.models import Session
from django.test import Client
from django.utils import timezone

from tests.projects.conftest import signed_in

pytestmark = pytest.mark.django_db


def is_signed_in(client):
    return client.get("/accounts/profile/").status_code == 200


@pytest.mark.parametrize("backend", ["django.contrib.auth.backends.ModelBackend", "config.sessions.UserBackend"])
def test_a_session_of_either_release_goes_on(backend):
    client = Client()
    client.force_login(User.objects.create_user("student"), backend)
    assert is_signed_in(client)


@pytest.mark.parametrize(
    "end",
    [
        lambda: Session.objects.update(expire_date=timezone.now() - timedelta(seconds=1)),
        lambda: User.objects.update(is_active=False),
        lambda: User.objects.update(password="another"),
        lambda: User.objects.all().delete(),
    ],
    ids=["expired", "deactivated", "new password", "deleted"],
)
def test_a_session_ends_at_once(end):
    client = signed_in("student")
    assert is_signed_in(client)
    end()
    assert not is_signed_in(client)


@pytest.mark.parametrize("key", ["a" * 32, '"abcdefgh\\000"'])
def test_a_made_up_session_key_is_replaced(key):
    client = Client(headers={"Cookie": f"sessionid={key}"})
    response = client.post("/new/spur/", {"T2": "500", "_action": "save"})
    assert response.cookies["sessionid"].value == Session.objects.get().pk != key
