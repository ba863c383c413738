"""A whole drive in a real browser: from the empty wizard to its explanatory note."""

import re
import subprocess
import zipfile

import pytest
from playwright.sync_api import expect

from calculators.projects.models import Project
from tests.browser.conftest import PHONE
from tests.browser.steps import downloaded, go_on, wait_until_saved

PASSES = "#standing .status-pass"


def enter(page, form, **data):
    page.goto("/new/drive/")
    page.click(f"#output-{form}")
    wait_until_saved(page)
    for key, text in data.items():
        page.fill(f"#field-{key}", text)
    wait_until_saved(page)
    go_on(page)


def add(page, kind):
    page.select_option("[name=type]", kind)
    go_on(page, ".stage-adder button")


def stages():
    return [stage["type"] for stage in Project.objects.get().inputs["stages"]]


def assert_note_in_both_formats(page, sections):
    file = downloaded(page, "Скачать PDF").path()
    pdf = subprocess.run(["pdftotext", file, "-"], capture_output=True, text=True).stdout
    with zipfile.ZipFile(downloaded(page, "Скачать для Word").path()) as docx:
        word = docx.read("word/document.xml").decode()
    assert word.count("<m:oMath>") > 50
    for text in (pdf, re.sub("<[^>]+>", "", word)):
        for title in ("Кинематический расчёт привода", "Кинематическая схема привода", *sections):
            assert title in " ".join(text.split())


def test_a_belt_conveyor_goes_step_by_step_to_a_passing_drive_and_its_note(page):
    enter(page, "belt-conveyor", F="4 кН", v="1,6", D="300")
    for kind in ("helical", "v-belt", "coupling"):
        add(page, kind)
    go_on(page, "[value='up:2']")
    expect(page.locator("[value='down:1']")).to_be_focused()
    expect(page.locator(".drive-scheme svg")).to_be_visible()
    assert stages() == ["v-belt", "helical", "coupling"]
    for _page in ("stages", "motor", "ratios", "shafts"):
        go_on(page)

    go_on(page, "#stage-2 .btn")
    expect(page.locator("#field-T2")).to_be_disabled()
    go_on(page, "[value='go:sizing']")
    page.fill("#field-psi_ba", "0,315")
    wait_until_saved(page)
    go_on(page, ".finish")
    go_on(page, "#carry-back")
    expect(page.locator("main")).to_contain_text("Отклонение частоты вращения на выходе —")
    go_on(page, "#design-everything")
    expect(page.locator(PASSES)).to_be_visible()
    expect(page.locator(".stage-card .status-pass")).to_have_count(2)
    assert Project.objects.get().inputs["stages"][1]["inputs"] == {"psi_ba": 0.315}
    assert_note_in_both_formats(page, ["Ступень 1. Клиноременная", "Ступень 2. Закрытая цилиндрическая"])


@pytest.mark.parametrize(
    ("form", "data", "layout", "sections"),
    [
        (
            "chain-conveyor",
            {"F": "4000", "v": "0,4", "z_traction": "10", "p_traction": "100"},
            "worm-chain",
            ["Ступень 2. Червячная", "Ступень 3. Передача роликовой"],
        ),
        (
            "torque",
            {"T_out": "900", "n_out": "55"},
            "two-stage",
            ["Ступень 2. Закрытая цилиндрическая", "Ступень 3. Закрытая"],
        ),
    ],
)
def test_a_usual_layout_is_designed_in_one_click(page, form, data, layout, sections):
    enter(page, form, **data)
    go_on(page, f"[value='layout:{layout}']")
    go_on(page, "#design-everything")
    expect(page.locator(PASSES)).to_be_visible()
    expect(page.locator(".stage-card .status-pass")).to_have_count(2)
    assert_note_in_both_formats(page, sections)


def test_a_drive_is_built_on_a_phone_without_javascript(new_page):
    page = new_page(viewport=PHONE, java_script_enabled=False)
    page.goto("/new/drive/")
    go_on(page, "#output-power")
    page.fill("#field-P_out", "4")
    page.fill("#field-n_out", "90")
    go_on(page)
    go_on(page, "[value='layout:helical-chain']")
    go_on(page, "[value='remove:1']")
    assert stages() == ["helical", "roller-chain"]
    assert page.locator(".drive-scheme").bounding_box()["width"] < PHONE["width"]
    go_on(page, ".finish")
    expect(page.locator(PASSES)).to_be_visible()
