"""A student changes a wheel's bore and downloads its drawing, or the whole project."""

import zipfile

from django.urls import reverse
from playwright.sync_api import expect

from calculators.projects.editing import create_project
from tests.browser.steps import downloaded, press
from tests.methods.support import EXAMPLES


def test_a_part_is_resized_and_downloaded(page, student):
    project = create_project("spur", owner=student, inputs=EXAMPLES["spur"]["inputs"])

    page.goto(reverse("projects:drawings", args=[project.pk]))
    press(page, "Колесо зубчатое")
    page.get_by_label("Диаметр посадочного отверстия").fill("60")
    press(page, "Сохранить и перечертить")
    expect(page.locator(".part-preview")).to_contain_text("Ø60H7")
    download = downloaded(page, "DXF")
    assert download.suggested_filename.startswith("Колесо зубчатое")
    assert "Ø60H7" in download.path().read_text(encoding="utf-8")


def test_a_drawing_is_zoomed_and_the_whole_project_downloaded(page, student):
    project = create_project("v-belt", owner=student, inputs=EXAMPLES["v-belt"]["inputs"])

    page.goto(reverse("projects:drawings", args=[project.pk]))
    sheet = page.locator(".part-preview svg")
    whole = sheet.bounding_box()["width"]
    page.get_by_label("Увеличить").click()
    assert sheet.bounding_box()["width"] > 1.5 * whole
    page.get_by_text("Весь лист").click()
    assert sheet.bounding_box()["width"] == whole
    with page.expect_download() as download:
        page.get_by_text("Скачать весь проект").click()
        expect(page.locator(".download-note progress")).to_be_visible()
    assert "drawings/pulley2.dxf" in zipfile.ZipFile(download.value.path()).namelist()
