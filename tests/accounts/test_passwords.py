import re

import pytest
from django.contrib.auth import get_user

from calculators.accounts.views import RESETS_PER_MAILBOX

NEW = "червяк-и-венец"
NEW_PASSWORD = {"new_password1": NEW, "new_password2": NEW}
RESET = "/accounts/reset/"


@pytest.fixture
def with_email(settings):
    settings.EMAIL_ENABLED = True
    settings.SITE_URL = "https://privod.example.edu"


def test_changing_the_password_keeps_the_session(client, student, password):
    client.force_login(student)
    client.post("/accounts/password/", {"old_password": password, **NEW_PASSWORD})
    assert get_user(client).check_password(NEW)


def test_a_reset_link_leads_to_the_site_and_works_once(client, student, with_email, mailoutbox):
    client.post(RESET, {"email": "STUDENT@example.org"})
    [letter] = mailoutbox
    assert (letter.to, letter.subject) == ([student.email], "Privod: Сброс пароля")
    link = re.search(r"https://privod\.example\.edu(/\S+)", letter.body)[1]
    client.post(client.get(link).url, NEW_PASSWORD)
    assert client.login(username="student", password=NEW)
    assert "уже использована" in client.get(link).text


def test_an_unknown_address_gets_the_same_answer(client, student, with_email, mailoutbox):
    assert client.post(RESET, {"email": "nobody@example.org"}).url == client.post(RESET, {"email": student.email}).url
    assert len(mailoutbox) == 1


def test_a_mailbox_cannot_be_flooded(client, student, with_email, mailoutbox):
    responses = [client.post(RESET, {"email": student.email}) for _ in range(RESETS_PER_MAILBOX + 1)]
    assert (responses[-1].status_code, len(mailoutbox)) == (429, RESETS_PER_MAILBOX)


def test_without_email_the_administrator_resets_it(client, admin_client, student, mailoutbox):
    assert "Попросите администратора" in client.post(RESET, {"email": student.email}).text
    assert not mailoutbox
    admin_client.post(f"/admin/auth/user/{student.pk}/password/", {"password1": NEW, "password2": NEW})
    assert client.login(username="student", password=NEW)


def test_a_pasted_address_loses_its_invisible_marks(client, student, with_email, mailoutbox):
    client.force_login(student)
    client.post("/accounts/profile/", {"email": "\u200epasted@example.org\u200e"})
    client.post(RESET, {"email": "pasted@example.org\u200f"})
    assert [letter.to for letter in mailoutbox] == [["pasted@example.org"]]
