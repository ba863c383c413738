"""A guest searches for a design and checks a hand calculation, in Russian."""

import json

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import PHONE
from tests.browser.steps import follow, go_on, press, press_enter
from tests.methods.support import EXAMPLES


@pytest.fixture
def open_example(page, tmp_path):
    def open_tab(name, tab):
        file = tmp_path / "example.json"
        file.write_text(json.dumps({key: EXAMPLES[name][key] for key in ("method", "inputs")}))
        page.goto("/projects/")
        page.locator("input[type=file]").set_input_files(file)
        go_on(page, "form:has(input[type=file]) button")
        press(page, tab)

    return open_tab


def assert_fits_a_phone(page):
    page.set_viewport_size(PHONE)
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def test_lock_sort_adopt_and_undo(page, open_example):
    open_example("spur", "Поиск вариантов")
    current = page.locator("tr.current td").first
    expect(current).to_have_text("456")
    expect(page.locator(".search-plot .point-current")).to_have_count(1)
    page.get_by_label("Материалы").check()
    press(page, "Найти варианты")
    expect(page.locator(".designs")).not_to_contain_text("40Х")
    press(page, "Масса (оценка)")
    expect(page.locator("th[aria-sort=ascending]")).to_contain_text("Масса")
    row = page.locator(".designs tbody tr:not(.current)").last
    size = row.locator("td").first.inner_text()
    follow(row.get_by_role("button"))
    expect(current).to_have_text(size)
    go_on(page, "#project-undo button")
    expect(current).to_have_text("456")
    assert_fits_a_phone(page)


def test_the_first_slip_leads_the_page(page, open_example):
    open_example("worm-shifted", "Проверка ручного расчёта")
    for key in ("d2", "Ft2", "Fr"):
        page.locator(f"#answer_{key}").fill(str(EXAMPLES["worm-shifted"]["printed"][key]).replace(".", ","))
    press_enter(page)
    expect(page.locator("#verdict")).to_be_in_viewport()
    expect(page.locator("#verdict")).to_contain_text("множитель 2")
    expect(page.locator("#verdict .sheet-line")).to_contain_text("385,75")
    expect(page.locator("#verdict_Fr")).to_contain_text("следствие")
    assert_fits_a_phone(page)
