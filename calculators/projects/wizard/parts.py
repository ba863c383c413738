"""What a page of the wizard shows of the calculations above and below its own."""

from itertools import pairwise
from typing import Any

from django.utils.safestring import SafeString

from calculators.engine.quantities import SUGGESTED
from calculators.projects.wizard import progress
from calculators.projects.wizard.drafts import Draft, overview_url
from calculators.reports.html import words_html


def trail(draft: Draft, lang: str) -> list[tuple[str, SafeString | str]]:
    """The address and the name of each calculation above the draft's, from the top."""
    parent = draft.parent
    if parent is None:
        return []
    if not parent.path:
        return [(overview_url(draft.project, draft.path), draft.project.name)]
    return [*trail(parent, lang), (return_url(draft), words_html(parent.sheet.heading, lang))]


def return_url(draft: Draft) -> str:
    """Where a draft's last page leads: a part of a part goes back to the page that lists it."""
    parent = draft.parent
    if parent is None or not parent.path:
        return draft.result_url()
    return f"{parent.page_url(_page_listing(parent, draft))}#parts"


def following(draft: Draft) -> Draft | None:
    """The next calculation in the order of the note: its first part, or else what comes after it in the whole."""
    pairs = pairwise(path for path, _sheet in draft.whole_sheet.walk())
    return next((Draft(draft.project, after, draft.whole_sheet) for path, after in pairs if path == draft.path), None)


def parts_of(draft: Draft, lang: str) -> list[dict[str, Any]]:
    return [
        {
            "url": progress.opening_url(child),
            "title": words_html(child.sheet.heading, lang),
            "status": child.sheet.status,
            "verdict": progress.Verdict(child.sheet.status == "pass", advice=False),
            "page": _page_listing(draft, child),
        }
        for child in draft.children
    ]


def switches(draft: Draft, lang: str) -> list[dict[str, Any]]:
    return [
        {"key": part.key, "name": words_html(part.name, lang), "is_on": draft.inputs.get(part.key) is not None}
        for part in draft.method.optional_parts
        if not draft.is_fixed(part.key)
    ]


def out_of_reach(draft: Draft, lang: str) -> list[tuple[str, SafeString]]:
    """The parts that hold choices of the author's but are not reached, so that no field can take those back."""
    reached = {part.place[0] for part in draft.sheet.parts} | {SUGGESTED.key}
    return [
        (key, words_html(quantity.name, lang))
        for key, quantity in draft.method.quantities.items()
        if quantity.type == "structure" and key not in reached and draft.inputs.get(key)
    ]


def _page_listing(parent: Draft, child: Draft) -> str:
    pages, follows = parent.method.pages, child.sheet.follows
    return next((page for page in pages if any(step.key == follows for step in page.steps)), pages[-1]).key
