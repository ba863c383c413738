"""What another app can add to a project's pages, or keep from them."""

from dataclasses import replace

import pytest
from django.utils.html import format_html

from calculators.projects import extensions, heavy
from tests.projects.tab import Tab


@pytest.fixture
def register():
    added = []

    def add(registry, entry):
        registry.append(entry)
        added.append((registry, entry))

    yield add
    for registry, entry in added:
        registry.remove(entry)


def test_additions_show_in_the_wizard_and_on_the_sheet(student, project, tab_at, register):
    register(extensions.BANNERS, lambda request, project: format_html("<p>Banner of {}</p>", project.title))
    register(extensions.LINE_NOTES, lambda request, draft: {"a_w": format_html("<p>Why {}?</p>", "this")})
    register(extensions.PAGE_ENDINGS, lambda request, draft, page: format_html("<p>End of [{}]</p>", page))
    for tab, page in ((tab_at("a_w"), "sizing"), (Tab(student, f"/projects/{project.pk}/sheet/"), "")):
        for words in ("Banner of Reducer", "Why this?", f"End of [{page}]"):
            assert words in tab.text


def test_a_filter_holds_for_pages_links_and_exports(student, guest, project, tab_at, register, monkeypatch):
    sizing = tab_at("a_w")
    project.store(share_token="abc")
    pages = ((student, sizing.url), (student, f"/projects/{project.pk}/sheet/"), (guest, "/shared/abc/"))
    assert all("224" in Tab(client, url).text for client, url in pages)

    def first_step_only(project, sheet):
        return replace(sheet, steps=sheet.steps[:1], results=(), messages=(), status="incomplete")

    register(extensions.SHEET_FILTERS, first_step_only)
    assert not any("224" in Tab(client, url).text for client, url in pages)
    monkeypatch.setattr(heavy, "run_heavy", lambda function, sheet, *args: bytes([len(sheet.steps)]))
    assert (
        student.get(f"/projects/{project.pk}/sheet.pdf").content == guest.get("/shared/abc/sheet.pdf").content == b"\1"
    )
