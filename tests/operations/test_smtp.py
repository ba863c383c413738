import smtplib
import ssl
from urllib.parse import quote

import pytest
from django.core.mail import send_mail

from tests.loopback import write_certificate
from tests.mail_server import mail_server

READER = ["reader@example.org"]


@pytest.fixture(scope="module")
def certificate(tmp_path_factory):
    return write_certificate(tmp_path_factory.mktemp("tls"))


@pytest.mark.parametrize("scheme", ["smtp", "smtp+tls", "smtp+ssl"])
@pytest.mark.parametrize("mechanism", ["PLAIN", "LOGIN"])
@pytest.mark.parametrize("password", ["a/b?c#d@e%f+g", "шестерня"])
def test_any_password_signs_in(settings, monkeypatch, certificate, scheme, mechanism, password):
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(*certificate)
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate[0]))
    server = {"account": ["privod", password], "scheme": scheme, "mechanism": mechanism, "tls": tls}
    with mail_server(settings, monkeypatch, f"privod:{quote(password, safe='')}@", **server) as delivered:
        send_mail("Тема", "Текст", None, READER)
    assert delivered == READER


def test_a_wrong_password_is_reported_as_such(settings, monkeypatch):
    server = mail_server(settings, monkeypatch, "privod:колесо@", account=["privod", "шестерня"])
    with server, pytest.raises(smtplib.SMTPAuthenticationError, match="535"):
        send_mail("Тема", "Текст", None, READER)
