"""A real Chromium for the tests in this folder. Pages ask for Russian, and a console or CSP error fails the test."""

import os
import shutil

import pytest
from django.conf import settings
from playwright.sync_api import expect, sync_playwright

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")
DESKTOP = {"width": 1280, "height": 900}
PHONE = {"width": 390, "height": 800}
PATIENCE_MS = 120_000  # Only ends a test that hangs: speed is for the benchmark to judge.

expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="package")
def browser(django_db_setup):
    executable = next(filter(None, map(shutil.which, BROWSERS)), None)
    if executable is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on PATH")
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        # Playwright keeps an event loop running in this thread, which Django would take for async code.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        chromium = playwright.chromium.launch(executable_path=executable, args=["--disable-gpu", "--disable-quic"])
        yield chromium
        chromium.close()


@pytest.fixture
def new_page(browser, live_server):
    """Opens a page for one more person, with cookies of their own. Takes the options of `Browser.new_context`."""
    contexts, errors = [], []

    def on_console(message):
        # Chromium also logs the status of a page that was refused on purpose, such as a stranger's 404.
        refused = "status of 4" in message.text and "/static/" not in message.location["url"]
        if message.type == "error" and not refused:
            errors.append(f"{message.text} ({message.location['url']})")

    def open_page(**options):
        context = browser.new_context(**{"base_url": live_server.url, "locale": "ru", "viewport": DESKTOP, **options})
        contexts.append(context)
        context.set_default_timeout(PATIENCE_MS)
        context.on("console", on_console)
        context.on("weberror", lambda failure: errors.append(str(failure.error)))
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert not errors


@pytest.fixture
def page(new_page):
    """A page whose relative addresses lead to the live server."""
    return new_page()


@pytest.fixture
def student(page, live_server, client, django_user_model):
    """The user who is signed in on `page`."""
    user = django_user_model.objects.create_user("student")
    client.force_login(user)
    name = settings.SESSION_COOKIE_NAME
    page.context.add_cookies([{"name": name, "value": client.cookies[name].value, "url": live_server.url}])
    return user
