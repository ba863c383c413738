"""A student opens a worm design as a wear study, changes the shift and downloads the curves."""

from django.conf import settings
from django.urls import reverse
from playwright.sync_api import expect

from calculators.projects.editing import create_project
from tests.methods.support import EXAMPLES


def test_a_worm_design_becomes_a_wear_study(page, live_server, client, django_user_model):
    owner = django_user_model.objects.create_user("student")
    client.force_login(owner)
    name = settings.SESSION_COOKIE_NAME
    page.context.add_cookies([{"name": name, "value": client.cookies[name].value, "url": live_server.url}])
    project = create_project("worm-shifted", owner=owner, inputs=EXAMPLES["worm-shifted"]["inputs"])

    page.goto(reverse("projects:sheet", args=[project.pk]))
    page.get_by_role("link", name="Исследование износа").click()
    expect(page.get_by_text("Червяк считается эвольвентным")).to_be_visible()
    page.get_by_role("button", name="Открыть как исследование износа").click()
    expect(page.get_by_role("img", name="Влияние смещения на ресурс передачи")).to_contain_text("0,75")

    page.goto(page.url.replace("/sheet/", "/wizard/geometry/"))
    with page.expect_response(lambda response: response.request.method == "POST"):
        page.get_by_label("Коэффициент смещения червячного колеса").fill("-0,35")
    page.get_by_role("link", name="Кривые в CSV").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Зависимости от смещения CSV").click()
    assert download.value.suggested_filename.startswith("Зависимости от смещения")
    assert "\n-0,35;" in download.value.path().read_text(encoding="utf-8-sig")
