"""What the gear methods add to the wizard."""

from playwright.sync_api import expect

from calculators.projects.models import Project
from tests.browser.steps import go_on, wait_until_saved


def test_a_steel_that_is_not_listed_is_typed_and_taken_with_its_hardness(page):
    page.goto("/new/helical/")
    for key, text in {"P1": "2,2", "n1": "1410", "u": "6,3"}.items():
        page.fill(f"#field-{key}", text)
    wait_until_saved(page)
    go_on(page, "[value='go:materials']")
    page.fill("[name=_unlisted_steel1]", "34ХН3МА")
    go_on(page, "[value='take:steel1']")
    expect(page.locator("#field-steel1")).to_have_value("34ХН3МА")
    expect(page.locator("#problem-steel1")).to_contain_text("твёрдость")
    page.fill("#field-HB1", "312")
    wait_until_saved(page)
    expect(page.locator("#problem-steel1")).to_have_count(0)
    assert Project.objects.get().inputs["steel1"] == "34ХН3МА"
