"""A student opens a worm design as a wear study, changes the shift and downloads the curves."""

from django.urls import reverse
from playwright.sync_api import expect

from calculators.projects.editing import create_project
from tests.browser.steps import downloaded, press, wait_until_saved
from tests.methods.support import EXAMPLES


def test_a_worm_design_becomes_a_wear_study(page, student):
    project = create_project("worm-shifted", owner=student, inputs=EXAMPLES["worm-shifted"]["inputs"])

    page.goto(reverse("projects:sheet", args=[project.pk]))
    press(page, "Исследование износа")
    expect(page.get_by_text("Червяк считается эвольвентным")).to_be_visible()
    press(page, "Открыть как исследование износа")
    expect(page.get_by_role("img", name="Влияние смещения на ресурс передачи")).to_contain_text("0,75")

    page.goto(page.url.replace("/sheet/", "/wizard/geometry/"))
    page.get_by_label("Коэффициент смещения червячного колеса").fill("-0,35")
    wait_until_saved(page)
    press(page, "Кривые в CSV")
    download = downloaded(page, "Зависимости от смещения CSV")
    assert download.suggested_filename.startswith("Зависимости от смещения")
    assert "\n-0,35;" in download.path().read_text(encoding="utf-8-sig")
