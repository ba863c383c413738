"""A shaft in the wizard: from a usual one, with the picture following what is typed."""

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import DESKTOP, PHONE
from tests.browser.steps import go_on


@pytest.mark.parametrize("viewport", [DESKTOP, PHONE], ids=["desktop", "phone"])
def test_the_picture_redraws_as_a_student_types(new_page, viewport):
    page = new_page(viewport=viewport)
    page.goto("/new/shaft/")
    page.fill("#field-T", "500")
    go_on(page)
    page.click("#start-output")
    picture = page.get_by_role("img", name="Вал, его опоры и нагрузки")
    expect(picture).to_contain_text("Ø70")
    seat = page.locator("#row-segments-3 input:visible").first
    seat.fill("71")
    expect(picture).to_contain_text("Ø71")
    expect(seat).to_be_focused()
    expect(picture).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth") <= viewport["width"]

    place = page.locator("#row-loads-2 input:visible").first
    place.fill("900")
    expect(page.locator("#problem-loads-2")).to_contain_text("вне вала")
    expect(place).to_have_value("900")


def test_a_factor_of_a_section_that_is_not_written_out_can_be_set(page):
    page.goto("/new/shaft/")
    page.fill("#field-T", "500")
    page.select_option("#field-scheme", "output")
    for _page in range(4):
        go_on(page)
    factor = page.locator("#field-K_sigma_1")
    expect(factor).to_be_hidden()
    page.click("#folded > summary")
    page.click("#more-K_sigma_1 > summary")
    factor.fill("2,345")
    expect(page.locator("#formula-K_sigma_1")).to_contain_text("2,345")
    expect(factor).to_be_focused()
