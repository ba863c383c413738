import pytest
from django.contrib.auth import get_user
from django.contrib.auth.models import User
from django.urls import reverse

from calculators.accounts import administrator, views
from calculators.accounts.forms import SignUpForm

pytestmark = pytest.mark.django_db
SIGN_UP = "/accounts/signup/"


def test_signing_up_signs_in_and_returns_to_the_page(client, signup_form):
    assert b'value="/standards/"' in client.get(SIGN_UP, {"next": "/standards/"}).content
    response = client.post(SIGN_UP, {**signup_form, "next": "/standards/"})
    user = get_user(client)
    assert (response.url, user.username, user.last_name, user.is_staff) == ("/standards/", "анна", "Тестова", False)


def test_signing_up_never_leads_to_another_site(client, signup_form):
    assert client.post(SIGN_UP, {**signup_form, "next": "https://example.org/"}).url == reverse("projects:list")


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"username": "STUDENT"}, "username"),
        ({"username": "two words"}, "username"),
        ({"last_name": "я" * 151}, "last_name"),
        ({"first_name": "a\0b"}, "first_name"),
        ({"email": "nowhere"}, "email"),
        ({"password1": "12345678", "password2": "12345678"}, "password2"),
        ({"password2": "another one"}, "password2"),
    ],
)
def test_a_bad_field_is_named(client, student, signup_form, change, field):
    assert list(client.post(SIGN_UP, signup_form | change).context["form"].errors) == [field]
    assert User.objects.count() == 1


def test_a_name_taken_after_validation_is_a_message(client, signup_form, monkeypatch):
    def beaten_to_it(form, commit):
        User.objects.create_user(signup_form["username"])
        return form.instance

    monkeypatch.setattr(SignUpForm, "save", beaten_to_it)
    assert list(client.post(SIGN_UP, signup_form).context["form"].errors) == ["username"]


def test_sign_ups_from_one_address_are_limited(client, signup_form, monkeypatch):
    monkeypatch.setattr(views, "SIGN_UPS_PER_ADDRESS", 1)
    statuses = [client.post(SIGN_UP, signup_form | {"username": name}).status_code for name in ("first", "second")]
    assert statuses == [302, 429]


def test_the_profile_is_saved_and_markup_stays_text(client, student):
    client.force_login(student)
    response = client.post("/accounts/profile/", {"first_name": "<b>Анна</b>", "is_staff": "on"}, follow=True)
    student.refresh_from_db()
    assert (student.first_name, student.is_staff) == ("<b>Анна</b>", False)
    assert "<b>Анна" not in response.text


def test_the_setup_link_makes_one_administrator(client, signup_form):
    link = administrator.setup_path()
    assert link == administrator.setup_path()
    assert client.post(link, signup_form).url == "/courses/"
    assert get_user(client).is_superuser
    assert client.post(link, signup_form | {"username": "second"}).status_code == 404
    assert administrator.setup_path() is None


def test_a_wrong_setup_link_is_refused(client, signup_form):
    administrator.setup_path()
    assert client.post("/accounts/setup/неверно/", signup_form).status_code == 404
    assert not User.objects.exists()


def test_the_setup_link_dies_when_an_administrator_is_made_otherwise(client):
    link = administrator.setup_path()
    User.objects.create_superuser("root")
    assert client.get(link).status_code == 404
