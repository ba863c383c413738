from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.auth import get_user
from django.db.models import F


@pytest.fixture
def sign_in(client, settings, student):
    settings.AXES_ENABLED = True

    def attempt(username, password, **environ):
        return client.post("/accounts/login/", {"username": username, "password": password}, **environ).status_code

    return attempt


@pytest.fixture
def locked_out(sign_in, settings):
    statuses = [sign_in("student", "wrong") for _ in range(settings.AXES_FAILURE_LIMIT)]
    assert statuses == [200] * (settings.AXES_FAILURE_LIMIT - 1) + [429]


def test_signing_in_and_out(client, sign_in, student, password):
    assert sign_in("student", password) == 302
    assert get_user(client) == student
    client.post("/accounts/logout/")
    assert get_user(client).is_anonymous


def test_the_lock_holds_even_for_the_right_password_and_then_lifts(locked_out, sign_in, password):
    assert sign_in("student", password) == 429
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=16))
    assert sign_in("student", password) == 302


def test_a_classmate_at_the_same_address_is_not_locked_out(locked_out, sign_in, django_user_model, password):
    django_user_model.objects.create_user("classmate", password=password)
    assert sign_in("classmate", password) == 302


def test_the_owner_at_another_address_is_not_locked_out(locked_out, sign_in, password):
    assert sign_in("student", password, REMOTE_ADDR="127.0.0.2") == 302


def test_a_forged_forwarding_header_does_not_lift_the_lock(locked_out, sign_in, password):
    assert sign_in("student", password, HTTP_X_FORWARDED_FOR="127.0.0.2") == 429


@pytest.mark.parametrize("username", ["", "a\0b", "я" * 5000])
def test_a_strange_name_is_a_message(sign_in, username):
    assert sign_in(username, "wrong") == 200


def test_a_strange_field_or_header_is_no_failure(client, sign_in):
    form = {"username": "student", "password": "wrong", "extra": "a\0b"}
    assert client.post("/accounts/login/", form, HTTP_USER_AGENT="x" * 2000).status_code == 200


def test_the_admin_has_no_sign_in_of_its_own(client, db):
    assert client.get("/admin/", follow=True).redirect_chain[-1][0] == "/accounts/login/?next=%2Fadmin%2F"
