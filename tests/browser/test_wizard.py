"""A student's path in a real browser, and what the live updates must never do."""

import re
import subprocess

import pytest
from playwright.sync_api import expect

from calculators.methods import all_methods
from calculators.projects.models import Project
from tests.browser.conftest import PHONE
from tests.browser.steps import downloaded, go_on, press, press_enter, wait_until_saved
from tests.projects.tab import WORM_GUIDE


def inputs():
    return Project.objects.get().inputs


def sign_up(page, **names):
    password = "a long enough password"
    for name, text in {"username": "student", **names, "password1": password, "password2": password}.items():
        page.fill(f"[name={name}]", text)
    press_enter(page)


@pytest.fixture
def sizing(page):
    """A spur drive from its givens alone, open at its centre distance."""
    page.goto("/new/spur/")
    for key, text in {"T2": "500", "n1": "191,1", "u": "4"}.items():
        page.fill(f"#field-{key}", text)
    wait_until_saved(page)
    go_on(page, "[value='go:sizing']")
    return page


def test_a_student_takes_the_worm_guides_data_to_a_pdf(page):
    page.goto("/")
    press(page, "Зарегистрироваться")
    sign_up(page, last_name="Студентов", first_name="Тест")
    press(page, "Новый расчёт")
    go_on(page, "a[href='/new/worm-shifted/']")

    for key, text in WORM_GUIDE.items():
        if key != "reversing":
            page.locator(f"#field-{key}").press_sequentially(text)
    page.check("#field-reversing")
    for _page in all_methods()["worm-shifted"].pages:
        go_on(page)
    expect(page).to_have_url(re.compile("/sheet/$"))
    assert inputs() == {
        "P1": 5.753,
        "T1": 19.29,
        "T2": 385.75,
        "n1": 2850,
        "u": 25,
        "L_h": 20000,
        "reversing": True,
        "practical": True,
    }

    press(page, "Мои проекты")
    go_on(page, ".project-entry a")
    download = downloaded(page, "Скачать PDF")
    assert re.fullmatch(r"Червячная .*\.pdf", download.suggested_filename)
    text = subprocess.run(["pdftotext", download.path(), "-"], capture_output=True, text=True, check=True).stdout
    for expected in ("=164,9мм", "aw=160мм", "=3086Н", "Студентов"):
        assert expected in "".join(text.split())


def test_a_guest_on_a_phone_keeps_the_work_by_signing_up(new_page):
    page = new_page(viewport=PHONE)
    page.goto("/new/v-belt/")
    go_on(page, "#example")
    for _page in all_methods()["v-belt"].pages:
        assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
        go_on(page)
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    sheet = page.url
    go_on(page, ".aside-note a")
    sign_up(page)
    expect(page).to_have_url(sheet)
    assert Project.objects.get().owner.username == "student"


def test_lines_follow_the_typing_and_an_override_is_reset_in_place(sizing):
    page = sizing
    page.locator("#more-a_w summary").click()
    page.fill("#field-psi_ba", "0,5")
    expect(page.locator("#field-a_w")).to_have_value("180")
    expect(page.locator("#field-psi_ba")).to_be_focused()
    expect(page.locator("#more-a_w")).to_have_attribute("open", "")
    page.locator("[value='reset:psi_ba']").press("Enter")
    expect(page.locator("#field-a_w")).to_have_value("224")
    expect(page.locator("#field-psi_ba")).to_be_focused()
    go_on(page)
    assert inputs() == {"T2": 500, "n1": 191.1, "u": 4, "practical": True}


def test_a_slow_answer_takes_neither_keystrokes_nor_the_caret(sizing):
    page, held = sizing, []
    field = page.locator("#field-a_w")
    page.route("**/wizard/sizing/", lambda route: held.append(route), times=1)
    with page.expect_request("**/wizard/sizing/"):
        field.fill("25")
    page.keyboard.type("0 мм")
    page.keyboard.press("ArrowLeft")
    held[0].continue_()
    wait_until_saved(page)
    assert field.evaluate("field => [field.value, field.selectionStart]") == ["250 мм", 5]
    assert inputs()["a_w"] == 250
    page.keyboard.press("Tab")
    expect(field).to_have_value("250")


def test_enter_during_a_save_goes_on_with_all_that_was_typed(sizing):
    page, held = sizing, []
    page.route("**/wizard/sizing/", lambda route: held.append(route), times=1)
    with page.expect_request("**/wizard/sizing/"):
        page.fill("#field-a_w", "25")
    page.keyboard.type("0\n")
    held[0].continue_()
    expect(page).to_have_url(re.compile("/wizard/geometry/$"))
    assert inputs()["a_w"] == 250


def test_following_a_link_or_changing_the_language_saves_first(sizing):
    page = sizing
    page.fill("#field-a_w", "250")
    go_on(page, ".language-switch [value=uk]")
    expect(page.locator("#field-a_w")).to_have_value("250")
    page.fill("#field-a_w", "280")
    go_on(page, ".project-tabs a[href$='/sheet/']")
    assert inputs()["a_w"] == 280
    page.go_back()
    expect(page.locator("#field-a_w")).to_have_value("280")


def test_what_is_entered_before_the_script_arrives_is_saved(page):
    held = []
    page.route("**/wizard.js", lambda route: held.append(route), times=1)
    with page.expect_request("**/wizard.js"):
        page.goto("/new/worm-shifted/", wait_until="commit")
    page.check("#field-reversing")
    page.fill("#field-n1", "2850,")
    held[0].continue_()
    wait_until_saved(page)
    assert inputs() == {"reversing": True, "n1": 2850, "practical": True}
    page.keyboard.type("5")
    expect(page.locator("#field-n1")).to_have_value("2850,5")


def test_a_page_that_is_only_looked_at_saves_nothing(page):
    for method in all_methods():
        page.goto(f"/new/{method}/")
        assert page.get_attribute("#save-state", "data-state") is None


def test_a_lost_connection_is_shown_and_the_save_is_repeated(sizing):
    page = sizing
    page.evaluate("() => { window.realFetch = fetch; fetch = () => Promise.reject(); }")
    page.fill("#field-a_w", "250")
    expect(page.locator("#save-state")).to_contain_text("нет связи")
    page.evaluate("() => { fetch = realFetch; }")
    wait_until_saved(page)
    assert inputs()["a_w"] == 250


def test_a_stale_tab_shows_both_versions(sizing):
    other = sizing.context.new_page()
    other.goto(sizing.url)
    other.fill("#field-a_w", "250")
    wait_until_saved(other)
    sizing.fill("#field-a_w", "280")
    expect(sizing.locator("#conflict tbody td")).to_have_text(["280 мм", "250 мм"])
    assert inputs()["a_w"] == 250
    go_on(sizing, "#conflict [value=mine]")
    assert inputs()["a_w"] == 280


def test_a_download_shows_that_it_is_working(sizing):
    page, held = sizing, []
    go_on(page, "[value=finish]")
    page.route("**/sheet.docx", lambda route: held.append(route))
    link = page.get_by_role("link", name="Скачать для Word")
    with page.expect_request("**/sheet.docx"):
        link.click()
    expect(page.locator(".download-note")).to_have_text("Готовим документ…")
    with page.expect_download() as download:
        held[0].continue_()
    assert download.value.path().read_bytes().startswith(b"PK")
    expect(link).not_to_have_attribute("aria-busy", "true")


def test_the_wizard_works_without_javascript(new_page):
    page = new_page(java_script_enabled=False)
    page.goto("/new/spur/")
    for key, text in {"T2": "500", "n1": "191,1", "u": "4"}.items():
        page.fill(f"#field-{key}", text)
    press_enter(page)
    expect(page).to_have_url(re.compile("/wizard/materials/$"))
    go_on(page, "[value=finish]")
    expect(page.locator(".status-pass")).to_be_visible()
    assert inputs() == {"T2": 500, "n1": 191.1, "u": 4, "practical": True}
