"""What holds for every request."""

import re

import pytest
from django.contrib.auth.models import Group
from django.db import connection, transaction
from django.http import HttpResponse
from django.test import Client
from django.urls import path

from calculators import TEMPLATES_DIR
from calculators.web.clients import client_address
from calculators.web.throttle import over_limit
from config import urls

pytestmark = pytest.mark.django_db


def fail_halfway(request):
    Group.objects.create(name="half done")
    raise RuntimeError("the cause")


def open_transactions(request):
    return HttpResponse(str(len(connection.atomic_blocks)))


urlpatterns = [
    path("fail/", fail_halfway),
    path("atomic/", open_transactions),
    path("slow/", transaction.non_atomic_requests(lambda request: open_transactions(request))),
    *urls.urlpatterns,
]


@pytest.fixture
def with_test_views(settings):
    settings.ROOT_URLCONF = __name__


def test_a_failed_post_is_undone_logged_and_explained(with_test_views, caplog):
    response = Client(raise_request_exception=False).post("/fail/")
    assert response.status_code == 500
    assert "Сбой на сервере" in response.text
    assert "the cause" in caplog.text and "the cause" not in response.text
    assert not Group.objects.filter(name="half done").exists()


def test_only_writes_open_a_transaction(client, with_test_views):
    outside = len(connection.atomic_blocks)
    responses = client.get("/atomic/"), client.post("/atomic/"), client.post("/slow/")
    assert [int(response.text) - outside for response in responses] == [0, 1, 0]


@pytest.mark.parametrize("url", ["/", "/accounts/login/", "/no-such-page/", "/static/favicon.svg"])
def test_the_policy_allows_only_our_own_host(client, url):
    policy = client.get(url)["Content-Security-Policy"]
    assert "default-src 'self'" in policy
    assert not re.search(r"unsafe|http|\*", policy)


def test_no_page_links_to_code_on_another_host():
    pages = {page.name: page.read_text(encoding="utf-8") for page in TEMPLATES_DIR.rglob("*.html")}
    foreign = re.compile(r"""<(script|link|img)[^>]+(src|href)=["'](https?:)?//""")
    assert "base.html" in pages
    assert [name for name, text in pages.items() if foreign.search(text)] == []


@pytest.mark.parametrize(("accepted", "shown"), [("uk-UA,ru;q=0.8", "uk"), ("en-GB", "en"), ("de", "ru"), ("", "ru")])
def test_the_browser_chooses_the_language_and_russian_is_the_fallback(client, accepted, shown):
    assert f'<html lang="{shown}">' in client.get("/accounts/login/", HTTP_ACCEPT_LANGUAGE=accepted).text


def test_the_switch_overrides_the_browser(client):
    form = {"language": "uk", "next": "/accounts/login/"}
    assert "Забули пароль?" in client.post("/language/", form, follow=True, HTTP_ACCEPT_LANGUAGE="ru").text


def test_an_oversized_upload_is_refused(client, settings):
    response = client.post("/accounts/login/", {"username": "x" * settings.MAX_REQUEST_BYTES})
    assert response.status_code == 413
    assert "не более 10 МБ" in response.text


@pytest.mark.parametrize("url", ["/standards/tables/a%00b/", "/standards/?q=%00"])
def test_a_null_character_in_the_address_is_refused(client, url):
    assert client.get(url).status_code == 400


def test_a_stale_form_is_explained():
    response = Client(enforce_csrf_checks=True).post("/accounts/login/")
    assert response.status_code == 403
    assert "Срок действия формы истёк" in response.text


def test_an_unknown_host_is_refused_but_may_ask_for_health(client):
    assert client.get("/accounts/login/", HTTP_HOST="other.example").status_code == 400
    assert client.get("/health", HTTP_HOST="other.example").json() == {"status": "ok"}


@pytest.mark.parametrize(
    ("proxies", "forwarded", "expected"),
    [(0, "127.0.0.9", "127.0.0.1"), (1, "127.0.0.9, 127.0.0.2", "127.0.0.2"), (1, "nonsense", "127.0.0.1")],
)
def test_only_our_own_proxies_are_believed(rf, settings, proxies, forwarded, expected):
    settings.PROXY_COUNT = proxies
    assert client_address(rf.get("/", HTTP_X_FORWARDED_FOR=forwarded)) == expected


def test_a_rate_limit_counts_each_subject_apart():
    assert [over_limit(subject, 2, 3600) for subject in "aaab"] == [False, False, True, False]


def test_a_rate_limit_lifts_when_its_period_ends(throttle_clock):
    refused = []
    for second in (0, 3599, 3600):
        throttle_clock.now = second
        refused.append(over_limit("a", 1, 3600))
    assert refused == [False, True, False]
