"""Where a draft stands: how far each page has got, and what needs the author's attention."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from django.utils.safestring import SafeString

from calculators.engine import Amount, Page, Sheet, Text, _
from calculators.engine.parsing import quoted
from calculators.engine.sheet import CheckLine, Message, ValueLine, part_key
from calculators.projects.wizard.drafts import Draft, overview_url
from calculators.projects.wizard.typed import exact_text
from calculators.reports.html import words_html


@dataclass(frozen=True)
class Concern:
    level: str
    blocking: bool
    text: SafeString
    key: str
    page: str
    url: str
    stray: bool
    """It is about an input that no field shows, so it can only be removed."""
    meant: bool = False
    """It is a question with a likely answer."""


class PageState(NamedTuple):
    key: str
    title: SafeString
    state: str


class Verdict(NamedTuple):
    passed: bool
    advice: bool


def stop_message(sheet: Sheet) -> Message | None:
    """Why the calculation ended before its last step. A refused input alone does not end it."""
    return next((message for message in sheet.messages if message.stops), None)


def obstacles(sheet: Sheet) -> list[Message]:
    return [message for message in sheet.messages if message.level == "error" or message.stops]


def missing_givens(sheet: Sheet) -> set[str]:
    lines = sheet.value_lines().items()
    blank = {key for key, line in lines if line.kind == "given" and line.value is None and not line.formula}
    return blank & {message.key for message in obstacles(sheet)}


def awaits_givens(draft: Draft) -> bool:
    """The calculation has stopped only for want of data."""
    stop = stop_message(draft.sheet)
    return stop is not None and stop.key in missing_givens(draft.sheet)


def stopping_page(draft: Draft) -> str | None:
    stop = stop_message(draft.sheet)
    return _page_of(draft, stop) if stop else None


def first_blocked_page(draft: Draft) -> str | None:
    if draft.sheet.is_complete:
        return None
    pages = {_page_of(draft, message) for message in obstacles(draft.sheet)}
    return next((page.key for page in draft.method.pages if page.key in pages), None)


def shown_pages(draft: Draft, current: str) -> list[Page]:
    """Without those that the calculation passes with nothing to say, such as a shaft that this reducer lacks."""
    pages, stop = draft.method.pages, stopping_page(draft)
    passed = pages[: _order(draft, stop)] if stop else pages
    filled = {current, *(step.page for step in draft.sheet.steps)}
    return [page for page in pages if page.key in filled or page not in passed]


def opening_url(draft: Draft) -> str:
    return draft.page_url(first_blocked_page(draft) or draft.method.pages[0].key)


def concerns(draft: Draft, lang: str) -> list[Concern]:
    sheet = draft.sheet
    blocking = obstacles(sheet)
    editable = {key for key, line in sheet.value_lines().items() if line.kind != "formula"}
    parts = {part_key(child.sheet.name): child.path for child in draft.children}
    flagged = {message.key for message in sheet.messages}
    moved = [
        Message(
            "warning", _("you set it before changes that moved its recommendation"), key, sheet.quantities[key].name
        )
        for key in draft.outdated
        if key not in flagged and key not in draft.locked
    ]
    # A message quotes an unknown key, and may cut it short.
    removable = {quoted(key): key for key in draft.inputs if key not in editable and key not in draft.locked}
    found = []
    for message in (*sheet.messages, *moved):
        page = _page_of(draft, message)
        quantity = draft.method.quantities.get(message.key)
        stray = message.key in removable and not (quantity and quantity.type == "table" and page)
        url = draft.line_url(page, message.key) if page and not stray else ""
        if message.key in parts or message.key.startswith("stage:"):
            url = overview_url(draft.project, parts.get(message.key) or message.key.partition(":")[2])
        text = words_html(message.sentence, lang)
        key = removable[message.key] if stray else message.key
        is_answerable = bool(message.meant) and key not in draft.locked
        found.append(Concern(message.level, message in blocking, text, key, page, url, stray, is_answerable))
    return found


def page_states(draft: Draft, current: str, found: list[Concern], lang: str) -> list[dict[str, Any]]:
    stop = stopping_page(draft)
    states = []
    for page in shown_pages(draft, current):
        number = _order(draft, page.key)
        levels = {concern.level for concern in found if concern.page == page.key}
        if stop and number > _order(draft, stop):
            state = "unreached"
        elif page.key == stop or "error" in levels:
            state = "error"
        elif "warning" in levels:
            state = "warning"
        else:
            state = "done" if number < _order(draft, current) else "ready"
        states.append({"key": page.key, "title": words_html(page.title, lang), "state": state})
    return states


def check_summary(sheet: Sheet, lang: str) -> list[tuple[SafeString, CheckLine]]:
    return [(words_html(line.name, lang), line) for line in sheet.check_lines()]


def describe(draft: Draft, key: str, value: Any, lang: str) -> SafeString:
    """An input's value in words, whether or not it is the one on the sheet."""
    if value is None:
        return words_html(_("not set"), lang)
    quantity, line = draft.method.quantities.get(key), draft.sheet.value_lines().get(key)
    if isinstance(value, bool):
        return words_html(value, lang)
    if quantity and isinstance(value, int | float) and abs(value) < 1e300:
        return words_html(Amount(value, quantity.info.unit, digits=12), lang)
    labels = {option.code: option.label for option in line.options} if line else {}
    text = exact_text(value, lang)[:200]
    return words_html(labels.get(text, text), lang)


def name_of(draft: Draft, key: str) -> Text | str:
    quantity = draft.method.quantities.get(key)
    return quantity.name if quantity else quoted(key)


def _page_of(draft: Draft, message: Message) -> str:
    """The page of the step that raised a message, or else of the line that it is about; it may have neither."""
    for page in draft.method.pages:
        if any(step.key == message.step for step in page.steps):
            return page.key
    for step in draft.sheet.steps:
        if any(isinstance(line, ValueLine) and line.key == message.key for line in step.lines):
            return step.page
    stop = stop_message(draft.sheet)
    # A refused table keeps its editor, even past a stop.
    return _page_of(draft, stop) if stop and message.cell and stop is not message else ""


def _order(draft: Draft, page: str) -> int:
    return [each.key for each in draft.method.pages].index(page)
