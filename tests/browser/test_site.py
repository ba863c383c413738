"""The pages that surround the calculators: accounts, standards and the admin."""

from playwright.sync_api import expect

from tests.browser.steps import follow, press, press_enter


def test_signing_up_switching_language_and_signing_out_need_no_script(new_page):
    page = new_page(java_script_enabled=False)
    page.goto("/standards/")
    press(page, "Зарегистрироваться")
    page.get_by_label("Логин").fill("anna")
    for name in ("password1", "password2"):
        page.locator(f"[name={name}]").fill("шестерня-и-колесо")
    press_enter(page)
    press(page, "Українська")
    expect(page.locator("h1")).to_have_text("Стандарти та довідкові таблиці")
    page.locator(".site-header summary").press("Enter")
    press(page, "Вийти")
    expect(page.get_by_role("link", name="Увійти").first).to_be_visible()


def test_the_administrator_edits_a_cell_from_its_public_page(page, admin_user):
    page.goto("/accounts/login/?next=/standards/tables/gear-k-h-v/")
    page.get_by_label("Логин").fill(admin_user.username)
    page.get_by_label("Пароль").fill("password")
    press_enter(page)
    press(page, "Изменить таблицу")
    page.locator(".standard-grid input[type=text]").first.fill("1,045")
    follow(page.get_by_role("button", name="Сохранить", exact=True).first)
    expect(page.locator(".messagelist .success")).to_be_visible()
    page.goto("/standards/tables/gear-k-h-v/")
    expect(page.locator(".standard-grid td").first).to_have_text("1,045 до правки: 1,03")
