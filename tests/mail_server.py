"""A small SMTP server on loopback, which keeps what it is given."""

import socketserver
import threading
from base64 import b64decode
from contextlib import contextmanager

from config import environment


class _Dialogue(socketserver.BaseRequestHandler):
    def setup(self):
        self.request.settimeout(20)

    def handle(self):
        self.stream = self.request.makefile("rb")
        if self.server.scheme == "smtp+ssl":
            self.encrypt()
        self.say("220 ready")
        with self.request:
            while (line := self.hear()) and line.upper() != "QUIT":
                verb, _, rest = line.partition(" ")
                if getattr(self, verb.lower())(rest) == "hang up":
                    return
            self.say("221 bye")

    def finish(self):
        self.stream.close()
        self.request.close()

    def encrypt(self):
        self.stream.close()
        self.request = self.server.tls.wrap_socket(self.request, server_side=True)
        self.stream = self.request.makefile("rb")

    def say(self, line):
        self.request.sendall(f"{line}\r\n".encode())

    def hear(self):
        return self.stream.readline().decode().rstrip("\r\n")

    def ask(self):
        self.say("334 ")
        return b64decode(self.hear()).decode()

    def ehlo(self, name):
        self.say(f"250-localhost\r\n250-STARTTLS\r\n250 AUTH {self.server.mechanism}")

    def starttls(self, nothing):
        self.say("220 go on")
        self.encrypt()

    def auth(self, request):
        mechanism, _, given = request.partition(" ")
        first = b64decode(given).decode() or self.ask()
        account = first.split("\0")[1:] if mechanism == "PLAIN" else [first, self.ask()]
        self.say("235 welcome" if account == self.server.account else "535 wrong password")

    def mail(self, sender):
        self.say("250 ok")

    rset = mail

    def rcpt(self, recipient):
        self.recipient = recipient.partition("<")[2].rstrip(">")
        if self.recipient.startswith("dropped@"):
            return "hang up"
        self.say("550 no such mailbox" if self.recipient.startswith("refused@") else "250 ok")

    def data(self, nothing):
        self.say("354 go on")
        for _line in iter(self.stream.readline, b".\r\n"):
            pass
        self.server.delivered.append(self.recipient)
        self.say("250 taken")


@contextmanager
def mail_server(settings, monkeypatch, credentials="", *, account=None, scheme="smtp", mechanism="PLAIN", tls=None):
    """Sets the site up for it through EMAIL_URL, and gives the list of the addresses that it has letters for."""
    with socketserver.TCPServer(("127.0.0.1", 0), _Dialogue) as server:
        vars(server).update(account=account, scheme=scheme, mechanism=mechanism, tls=tls, delivered=[])
        monkeypatch.setenv("EMAIL_URL", f"{scheme}://{credentials}localhost:{server.server_address[1]}")
        for name, value in {"EMAIL_ENABLED": True, **environment.email("https://privod.example.edu")}.items():
            setattr(settings, name, value)
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        try:
            yield server.delivered
        finally:
            server.shutdown()
