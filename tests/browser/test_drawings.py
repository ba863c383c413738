"""A student changes a wheel's bore and downloads its drawing."""

from django.conf import settings
from django.urls import reverse
from playwright.sync_api import expect

from calculators.projects.editing import create_project
from tests.methods.support import EXAMPLES


def test_a_part_is_resized_and_downloaded(page, live_server, client, django_user_model):
    owner = django_user_model.objects.create_user("student")
    client.force_login(owner)
    name = settings.SESSION_COOKIE_NAME
    page.context.add_cookies([{"name": name, "value": client.cookies[name].value, "url": live_server.url}])
    project = create_project("spur", owner=owner, inputs=EXAMPLES["spur"]["inputs"])

    page.goto(reverse("projects:drawings", args=[project.pk]))
    page.get_by_role("link", name="Колесо зубчатое").click()
    page.get_by_label("Диаметр посадочного отверстия").fill("60")
    page.get_by_role("button", name="Сохранить и перечертить").click()
    expect(page.locator(".part-preview")).to_contain_text("Ø60H7")
    with page.expect_download() as download:
        page.get_by_role("link", name="DXF").click()
    assert download.value.suggested_filename.startswith("Колесо зубчатое")
    assert "Ø60H7" in download.value.path().read_text(encoding="utf-8")
