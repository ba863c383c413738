"""Django's SMTP backend, able to sign in with a name or password that is not ASCII, which smtplib cannot."""

import smtplib
from base64 import b64encode
from typing import Any

from django.core.mail.backends import smtp

ACCEPTED, GO_ON = 235, 334


def _encoded(text: str) -> str:
    return b64encode(text.encode()).decode()


class _Connection(smtplib.SMTP):
    def login(self, user: str, password: str, **options: Any) -> tuple[int, bytes]:
        if (user + password).isascii():
            return super().login(user, password, **options)
        self.ehlo_or_helo_if_needed()
        if "PLAIN" in self.esmtp_features.get("auth", "").upper().split():
            mechanism, answers = "PLAIN", [f"\0{user}\0{password}"]  # in UTF-8, by RFC 4616
        else:
            mechanism, answers = "LOGIN", [user, password]
        code, reply = self.docmd("AUTH", mechanism)
        while code == GO_ON and answers:
            code, reply = self.docmd(_encoded(answers.pop(0)))
        if code != ACCEPTED:
            raise smtplib.SMTPAuthenticationError(code, reply)
        return code, reply


class _SslConnection(_Connection, smtplib.SMTP_SSL):
    pass


class EmailBackend(smtp.EmailBackend):
    @property
    def connection_class(self) -> type[smtplib.SMTP]:
        return _SslConnection if self.use_ssl else _Connection

    def open(self) -> bool | None:
        try:
            return super().open()
        except Exception:
            self.close()  # Django leaves the socket open after a refused sign-in
            raise
