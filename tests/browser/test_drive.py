"""A whole drive in a real browser: from the empty wizard to its explanatory note."""

import re
import subprocess
import zipfile

import pytest
from playwright.sync_api import expect

from calculators.projects.models import Project
from calculators.projects.sheets import sheet_for
from tests.browser.conftest import PHONE
from tests.browser.steps import downloaded, go_on, wait_until_saved

PASSES = "#standing .status-pass"


def enter(page, form, **data):
    page.goto("/new/drive/")
    press_and_stay(page, f"#output-{form}")
    for key, text in data.items():
        page.fill(f"#field-{key}", text)
    wait_until_saved(page)
    go_on(page)


def add(page, number, kind):
    if number > 1:
        page.click("#add-stages")
        expect(page.locator(f"#field-stages-{number}-type")).to_be_focused()
    page.select_option(f"#field-stages-{number}-type", kind)
    wait_until_saved(page)


def press_and_stay(page, selector):
    with page.expect_response(lambda response: response.request.method == "POST"):
        page.click(selector)
    wait_until_saved(page)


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
    for number, kind in enumerate(("helical", "v-belt", "coupling"), 1):
        add(page, number, kind)
    press_and_stay(page, "#up-stages-2")
    expect(page.locator("#down-stages-1")).to_be_focused()
    expect(page.locator("#field-stages-1-type")).to_have_value("v-belt")
    expect(page.locator("#picture svg")).to_be_visible()
    assert stages() == ["v-belt", "helical", "coupling"]
    for _page in ("stages", "motor", "ratios", "shafts"):
        go_on(page)

    go_on(page, "#stage-2 .btn")
    expect(page.locator("#field-T2")).to_be_disabled()
    go_on(page, "[value='go:sizing']")
    page.fill("#field-psi_ba", "0,315")
    wait_until_saved(page)
    go_on(page, ".finish")
    go_on(page, "#design-everything")
    expect(page.locator(PASSES)).to_be_visible()
    expect(page.locator("#stage-2 .status-pass")).to_be_visible()
    assert Project.objects.get().inputs["stages"][1]["inputs"] == {"psi_ba": 0.315}
    assert_note_in_both_formats(page, ["Ступень 1. Клиноремённая", "Ступень 2. Закрытая цилиндрическая"])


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
@pytest.mark.sweep
def test_a_usual_layout_is_designed_in_one_click(page, form, data, layout, sections):
    enter(page, form, **data)
    press_and_stay(page, f"#start-{layout}")
    go_on(page, "#design-everything")
    expect(page.locator(PASSES)).to_be_visible()
    expect(page.locator("#stage-2 .status-pass")).to_be_visible()
    assert_note_in_both_formats(page, sections)


def test_an_assignment_in_years_with_a_load_diagram_reaches_its_note(page):
    page.goto("/new/drive/")
    for key, text in {"F": "4", "v": "1,2", "D": "350"}.items():
        page.fill(f"#field-{key}", text)
    wait_until_saved(page)
    press_and_stay(page, "#doubt-F .btn-primary")
    expect(page.locator("#field-F")).to_have_value("4000")
    press_and_stay(page, "#life-factors")
    for key, text in {"L_years": "5", "K_year": "0,8", "K_day": "0,3"}.items():
        page.fill(f"#field-{key}", text)
    press_and_stay(page, "#load-diagram")
    for number, step in enumerate((("1", "0,2"), ("0,7", "0,5"), ("0,4", "0,3")), 1):
        if number > 1:
            page.click("#add-load_steps")
        for column, text in zip("kt", step, strict=True):
            page.fill(f"#field-load_steps-{number}-{column}", text)
    wait_until_saved(page)
    expect(page.locator("#lines figure svg")).to_be_visible()
    go_on(page)
    press_and_stay(page, "#start-belt-helical")
    page.select_option("#field-stages-2-type", "cylindrical-gost")
    wait_until_saved(page)
    go_on(page, "#design-everything")
    expect(page.locator(PASSES)).to_be_visible()
    gears = sheet_for(Project.objects.get()).at("2").values
    assert (gears["L_h"], [step["k"] for step in gears["load_steps"]]) == (pytest.approx(10512), [1, 0.7, 0.4])
    assert_note_in_both_formats(page, ["График нагрузки", "Компоновка редуктора", "Шпонка под колесом"])
    go_on(page, "#stage-2 .margins a >> nth=0")
    expect(page.locator(":target")).to_be_in_viewport()


def test_a_drive_is_built_on_a_phone_without_javascript(new_page):
    page = new_page(viewport=PHONE, java_script_enabled=False)
    page.goto("/new/drive/")
    go_on(page, "#output-power")
    page.fill("#field-P_out", "4")
    page.fill("#field-n_out", "90")
    go_on(page)
    go_on(page, "#start-helical-chain")
    go_on(page, "#remove-stages-1")
    assert stages() == ["helical", "roller-chain"]
    assert page.locator("#picture svg").bounding_box()["width"] < PHONE["width"]
    go_on(page, ".finish")
    expect(page.locator(PASSES)).to_be_visible()
