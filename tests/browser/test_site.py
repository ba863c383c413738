"""The pages that surround the calculators: accounts, standards and the admin."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

PHONE = {"width": 390, "height": 800}
PAGES = (
    "/",
    "/new/worm-shifted/",
    "/projects/",
    "/accounts/login/",
    "/accounts/signup/",
    "/standards/",
    "/standards/tables/gear-k-h-v/",
    "/standards/tables/gear-modules/",
    "/standards/errata/",
)


@pytest.mark.parametrize("url", PAGES)
def test_a_page_fits_a_phone_and_has_no_serious_accessibility_fault(new_page, url):
    page = new_page(viewport=PHONE)
    assert page.goto(url).ok
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    violations = Axe().run(page).response["violations"]
    serious = [fault for fault in violations if fault["impact"] in ("serious", "critical")]
    assert [(fault["id"], fault["nodes"][0]["html"]) for fault in serious] == []


def test_signing_up_switching_language_and_signing_out_need_no_script(new_page):
    page = new_page(java_script_enabled=False)
    page.goto("/standards/")
    page.get_by_role("link", name="Зарегистрироваться").click()
    page.get_by_label("Логин").fill("anna")
    for name in ("password1", "password2"):
        page.locator(f"[name={name}]").fill("шестерня-и-колесо")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Українська").click()
    expect(page.locator("h1")).to_have_text("Стандарти та довідкові таблиці")
    page.locator(".site-header summary").press("Enter")
    page.get_by_role("button", name="Вийти").click()
    expect(page.get_by_role("link", name="Увійти").first).to_be_visible()


def test_the_administrator_edits_a_cell_from_its_public_page(page, admin_user):
    page.goto("/accounts/login/?next=/standards/tables/gear-k-h-v/")
    page.get_by_label("Логин").fill(admin_user.username)
    page.get_by_label("Пароль").fill("password")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Изменить таблицу").click()
    page.locator(".standard-grid input[type=text]").first.fill("1,045")
    page.get_by_role("button", name="Сохранить", exact=True).first.click()
    expect(page.locator(".messagelist .success")).to_be_visible()
    page.goto("/standards/tables/gear-k-h-v/")
    expect(page.locator(".standard-grid td").first).to_have_text("1,045 до правки: 1,03")
