"""Mail never fails a request or another letter."""

import itertools
from functools import partial
from types import SimpleNamespace

import pytest
from django.contrib.auth.models import User

from calculators.courses import letters
from calculators.courses.models import State
from tests.courses.support import fresh
from tests.mail_server import mail_server

TEACHER = "teacher@example.org"


@pytest.fixture
def server(settings, monkeypatch):
    return partial(mail_server, settings, monkeypatch)


@pytest.fixture
def submit(room, anna, django_capture_on_commit_callbacks):
    """Submits a work to a course that has more instructors, with these addresses."""

    def submit(*addresses):
        for number, address in enumerate(addresses):
            room.course.instructors.add(User.objects.create(username=f"colleague{number}", email=address))
        with django_capture_on_commit_callbacks(execute=True):
            work = room.submit(anna)
        assert fresh(work).state == State.SUBMITTED

    return submit


@pytest.mark.parametrize("bad", ["refused@example.org", "dropped@example.org", "a@b@example.org", "a@" + "я" * 70])
def test_a_bad_recipient_costs_only_its_own_letter(server, submit, caplog, bad):
    with server() as delivered:
        submit(bad, "last@example.org")
    assert sorted(delivered) == ["last@example.org", TEACHER]
    assert bad in caplog.text


def test_a_stored_address_with_an_invisible_mark_gets_its_letter(server, submit):
    with server() as delivered:
        submit("pasted@example.org\u200e")
    assert sorted(delivered) == ["pasted@example.org", TEACHER]


def test_a_wrong_password_is_logged_without_the_password(server, submit, caplog):
    with server("privod:колесо@", account=["privod", "шестерня"]) as delivered:
        submit()
    assert (delivered, "535" in caplog.text, "колесо" in caplog.text) == ([], True, False)


def test_a_slow_server_is_not_waited_for_once_for_each_letter(server, submit, monkeypatch, caplog):
    clock = itertools.count(step=letters.PATIENCE_SECONDS)
    monkeypatch.setattr(letters, "time", SimpleNamespace(monotonic=lambda: next(clock)))
    with server() as delivered:
        submit("last@example.org")
    assert (len(delivered), "too slow" in caplog.text) == (1, True)
