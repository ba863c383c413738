import pytest
from django.core.exceptions import ImproperlyConfigured

from config import environment


@pytest.mark.parametrize(
    ("name", "value", "read"),
    [
        ("PRIVOD_DEBUG", "maybe", lambda: environment.flag("PRIVOD_DEBUG")),
        ("PRIVOD_PROXY_COUNT", "-1", lambda: environment.count("PRIVOD_PROXY_COUNT", 0)),
        ("PRIVOD_TIME_ZONE", "Mars/Olympus", environment.time_zone),
        ("PRIVOD_URL", "privod.example.edu", environment.site_url),
        ("PRIVOD_URL", "https://example.edu/privod", environment.site_url),
        ("PRIVOD_URL", "https://example.edu:port", environment.site_url),
        ("DATABASE_URL", "mysql://user:secret@localhost/privod", lambda: environment.database(environment.data_dir())),
        ("DATABASE_URL", "secret", lambda: environment.database(environment.data_dir())),
        ("EMAIL_URL", "secret", lambda: environment.email("https://example.edu")),
        ("EMAIL_URL", "smtp://localhost", lambda: environment.email("")),
    ],
)
def test_a_malformed_value_is_refused_by_name_and_not_repeated(monkeypatch, name, value, read):
    monkeypatch.setenv(name, value)
    with pytest.raises(ImproperlyConfigured, match=name) as refusal:
        read()
    assert "secret" not in str(refusal.value)


def test_the_mail_server_comes_from_one_url(monkeypatch):
    monkeypatch.setenv("EMAIL_URL", "smtp+tls://user:secret@mail.example.edu:587")
    expected = {
        "EMAIL_HOST": "mail.example.edu",
        "EMAIL_PORT": 587,
        "EMAIL_USE_TLS": True,
        "DEFAULT_FROM_EMAIL": "privod@example.edu",
    }
    assert environment.email("https://example.edu").items() >= expected.items()


@pytest.mark.parametrize(
    ("url", "port"),
    [
        ("smtp://host", 25),
        ("smtp+tls://host", 587),
        ("smtp+ssl://me@example.edu:secret@host", 465),
        ("smtp+ssl://host:25", 25),
    ],
)
def test_the_mail_port_follows_from_the_scheme(monkeypatch, url, port):
    monkeypatch.setenv("EMAIL_URL", url)
    assert environment.email("https://example.edu")["EMAIL_PORT"] == port


@pytest.mark.parametrize("password", [f"{start}{sign}secret" for start in ("top", "12", "", "a@b") for sign in "/?#"])
def test_a_sign_in_a_password_is_read_rightly_or_refused_with_a_hint(monkeypatch, password):
    monkeypatch.setenv("EMAIL_URL", f"smtp+tls://user:{password}@mail.example.edu")
    with pytest.raises(ImproperlyConfigured, match="Percent-encode the password"):
        environment.email("https://example.edu")

    monkeypatch.setenv("DATABASE_URL", f"postgres://user:{password}@db.example.edu/privod")
    if "#" in password:
        assert environment.database(environment.data_dir())["PASSWORD"] == password
    else:
        with pytest.raises(ImproperlyConfigured, match="Percent-encode the password"):
            environment.database(environment.data_dir())
