"""A whole site in processes of its own, and a visitor who reaches it over HTTP."""

import contextlib
import os
import re
import signal
import subprocess
import sys
import urllib.request
from dataclasses import dataclass
from email.message import Message
from http.cookiejar import CookieJar
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import urlencode, urljoin

import lxml.html

ROOT = Path(__file__).parents[1]
CHECKOUT = (sys.executable, str(ROOT / "manage.py"))
PASSWORD = "a password for tests"
SETTINGS = ("PRIVOD_", "DATABASE_URL", "EMAIL_URL", "DJANGO_", "PYTHONPATH")


class Site:
    """The `privod` command in an empty folder, with only the given settings."""

    def __init__(self, folder, command=CHECKOUT, **settings):
        folder.mkdir(parents=True, exist_ok=True)
        self.folder, self.command, self.servers = folder, command, []
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith(SETTINGS)}
        self.environment |= {"PRIVOD_DATA_DIR": str(folder / "data"), **settings}

    def start(self, *arguments, stderr=subprocess.PIPE):
        return subprocess.Popen(
            [*self.command, *map(str, arguments)],
            cwd=self.folder,
            env=self.environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=stderr,
            encoding="utf-8",
            start_new_session=True,
        )

    def run(self, *arguments, fails=False):
        """The command's output, or its complaint if it is expected to fail."""
        process = self.start(*arguments)
        output, complaint = process.communicate(timeout=300)
        assert bool(process.returncode) == fails, complaint
        return complaint if fails else output

    def python(self, code):
        return self.run("shell", "--verbosity=0", "--command", code).strip()

    def serve(self, port=0, options=("--workers=2",)):
        with (self.folder / "log").open("a") as log:
            process = self.start("serve", "--port", port, *options, stderr=log)
        self.servers.append(process)
        address = re.search(r"https?://\S+", process.stdout.readline())
        assert address, self.log
        return address[0]

    @property
    def log(self):
        return (self.folder / "log").read_text()

    def kill(self):
        """End the servers and their workers with no warning."""
        while self.servers:
            process = self.servers.pop()
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()
            process.stdout.close()


@dataclass
class Response:
    status_code: int
    headers: Message
    content: bytes
    redirect_chain: list

    @property
    def text(self):
        return self.content.decode()


class _KeepStatus(urllib.request.HTTPRedirectHandler):
    def redirect_request(self, *arguments):
        return None


class Visitor:
    """Keeps cookies, and is as much like Django's test client as `tests.projects.tab.Tab` needs."""

    def __init__(self, url, tls=None):
        self.url, self.cookies = url, CookieJar()
        self._opener = urllib.request.build_opener(
            urllib.request.ProxyHandler({}),
            urllib.request.HTTPCookieProcessor(self.cookies),
            urllib.request.HTTPSHandler(context=tls),
            _KeepStatus,
        )

    def get(self, path, follow=False, headers=None):
        return self._send(path, None, follow, headers or {})

    def post(self, path, data, follow=False, headers=None):
        token = next(cookie.value for cookie in self.cookies if cookie.name == "csrftoken")
        body = urlencode({**data, "csrfmiddlewaretoken": token}).encode()
        return self._send(path, body, follow, {"Origin": self.url.rstrip("/"), **(headers or {})})

    def submit(self, path, **fields):
        self.get(path)
        response = self.post(path, fields)
        assert response.status_code == 302, lxml.html.fromstring(response.text).text_content()
        return self

    def sign_up(self, name, path="/accounts/signup/"):
        return self.submit(path, username=name, password1=PASSWORD, password2=PASSWORD)

    def sign_in(self, name):
        return self.submit("/accounts/login/", username=name, password=PASSWORD)

    def _send(self, path, body, follow, headers):
        try:
            answer = self._opener.open(urllib.request.Request(urljoin(self.url, path), body, headers), timeout=120)
        except HTTPError as refusal:
            answer = refusal
        with answer:
            response = Response(answer.status, answer.headers, answer.read(), [])
        if follow and "Location" in response.headers:
            step = response.headers["Location"], response.status_code
            response = self.get(step[0], follow=True)
            response.redirect_chain.insert(0, step)
        return response
