"""What a person does on a page, each step waiting for its outcome.

A click returns as soon as the next page begins to arrive, and `all`, `count`, `last` and `evaluate` see only the part
that has come. So a step that leaves a page waits until the next one has loaded.
"""

from playwright.sync_api import expect

NEXT = ".wizard-actions .btn-primary"


def next_page(page):
    """Not `expect_navigation`, which also takes the new address after a first save for a page."""
    return page.expect_event("load")


def follow(control):
    with next_page(control.page):
        control.click()


def go_on(page, selector=NEXT):
    follow(page.locator(selector))


def named(page, name):
    return page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name)).first


def press(page, name):
    follow(named(page, name))


def press_enter(page):
    with next_page(page):
        page.keyboard.press("Enter")


def downloaded(page, name):
    with page.expect_download() as download:
        named(page, name).click()
    return download.value


def wait_until_saved(page):
    expect(page.locator("#save-state")).to_have_attribute("data-state", "saved")
