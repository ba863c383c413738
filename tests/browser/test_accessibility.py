"""The student's pages fit the screen, and axe-core finds no serious fault in them."""

import pytest
from axe_playwright_python.sync_playwright import Axe

from tests.browser.conftest import DESKTOP, PHONE
from tests.browser.steps import go_on

PUBLIC_PAGES = (
    "/",
    "/new/worm-shifted/",
    "/new/drive/",
    "/accounts/login/",
    "/accounts/signup/",
    "/standards/",
    "/standards/tables/gear-k-h-v/",
    "/standards/tables/gear-modules/",
    "/standards/errata/",
    "/no-such-page/",
)
PROJECT_PAGES = ("wizard/materials/", "wizard/mesh/", "sheet/", "drawings/", "compare/", "details/", "search/")


def faults(page):
    violations = Axe().run(page).response["violations"]
    serious = [fault for fault in violations if fault["impact"] in ("serious", "critical")]
    found = [(page.url, fault["id"], fault["nodes"][0]["html"]) for fault in serious]
    if page.evaluate("document.documentElement.scrollWidth") > page.viewport_size["width"]:
        found.append((page.url, "wider than the screen"))
    return found


def faults_at(page, urls):
    found = []
    for url in urls:
        assert page.goto(url).ok == (url != "/no-such-page/")
        found += faults(page)
    return found


def test_the_public_pages(new_page):
    assert faults_at(new_page(viewport=PHONE), PUBLIC_PAGES) == []


@pytest.mark.parametrize(
    ("viewport", "locale", "pages"),
    [(PHONE, "uk", PROJECT_PAGES), (DESKTOP, "ru", ("wizard/mesh/", "compare/"))],
    ids=["phone", "desktop"],
)
def test_the_pages_of_a_project(new_page, viewport, locale, pages):
    page = new_page(viewport=viewport, locale=locale)
    page.goto("/new/worm-shifted/")
    go_on(page, "#example")
    project = page.url.partition("wizard/")[0]
    assert faults_at(page, [*(project + ending for ending in pages), "/projects/"]) == []


def test_a_page_with_refused_input_and_one_where_a_table_runs_out(new_page):
    page = new_page(viewport=PHONE)
    page.goto("/new/helical/")
    for torque in ("many", "90000"):
        for key, text in {"T2": torque, "n1": "2900", "u": "4"}.items():
            page.fill(f"#field-{key}", text)
        go_on(page, "[value=finish]")
        assert page.locator(".entry-problem").count() == 1
        assert faults(page) == []


def test_a_phone_shows_every_methodology_of_a_comparison(new_page):
    page = new_page(viewport=PHONE)
    page.goto("/new/worm-shifted/")
    go_on(page, "#example")
    go_on(page, ".project-tabs a[href$='/compare/']")
    boxes = [head.bounding_box() for head in page.locator(".comparison thead th").all()]
    assert len(boxes) == 3
    assert all(box["width"] > 90 and box["x"] + box["width"] <= PHONE["width"] for box in boxes)


def rows_of(page, links):
    return len({link.bounding_box()["y"] for link in page.locator(links).all()})


@pytest.mark.parametrize("locale", ["ru", "uk", "en"])
def test_the_longest_menus_keep_to_one_row(new_page, locale):
    page = new_page(locale=locale)
    page.goto("/new/worm-dstu/")
    go_on(page, "#example")
    page.evaluate("document.body.style.fontFamily = 'Liberation Sans, Arial'")  # equally wide on every machine
    assert rows_of(page, ".project-tabs a") == 1
    page.set_viewport_size({**PHONE, "width": 360})
    assert rows_of(page, ".site-nav a") == 1
