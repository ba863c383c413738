"""The words that open a report: its title page, or the few lines that stand in for one."""

import re
from html import escape
from typing import NamedTuple

from calculators.engine.sheet import Sheet
from calculators.engine.text import Text, _, translate
from calculators.paper.cover import Cover
from calculators.paper.fitting import Fitted, fit
from calculators.paper.frame import TEXT_LEFT, TEXT_WIDTH, initials
from calculators.reports.wording.drive import is_note

_LONGEST_NAME = 32
_BLANK = "_" * 16


class Panel(NamedTuple):
    """A text of the title page, in a box of its own. Sizes are in millimetres from the page's top left corner."""

    left: float
    top: float
    width: float
    height: float
    fitted: Fitted
    bold: bool
    centred: bool


def title_of(sheet: Sheet, lang: str, cover: Cover) -> str:
    return cover.title or translate(sheet.title, lang)


def has_title_page(sheet: Sheet, cover: Cover) -> bool:
    return cover.title_page or is_note(sheet)


def revision_line(lang: str, cover: Cover) -> str:
    """By which an instructor matches a printout with what was submitted."""
    code = _labelled(_("Submitted revision {name}"), cover.revision_code, lang)
    return " · ".join(filter(None, (code, cover.revision_url)))


def revision_stamp(lang: str, cover: Cover) -> Fitted:
    """The same in small type, for the foot of every page."""
    return fit(revision_line(lang, cover), TEXT_WIDTH, 5, 8, italic=True)


def header_markup(sheet: Sheet, lang: str, cover: Cover) -> str:
    details = "".join(f"<p>{escape(line)}</p>" for line in byline(sheet, lang, cover))
    return f"<header><h1>{escape(title_of(sheet, lang, cover))}</h1>{details}</header>"


def byline(sheet: Sheet, lang: str, cover: Cover) -> list[str]:
    """What stands under the title where there is no title page."""
    people = (
        _labelled(_("Prepared by: {name}"), cover.author, lang),
        _labelled(_("Group {name}"), cover.group, lang),
        _labelled(_("Variant {name}"), cover.variant, lang),
        _labelled(_("Checked by: {name}"), cover.checker, lang),
        cover.date,
    )
    lines = (_subtitle(sheet, lang, cover), cover.designation, " · ".join(filter(None, people)))
    return list(filter(None, (*lines, revision_line(lang, cover))))


def title_panels(sheet: Sheet, lang: str, cover: Cover) -> list[Panel]:
    """From top to bottom. Each text is fitted to its box, so the page never overflows."""
    kind = translate(_("Explanatory note") if is_note(sheet) else _("Calculation sheet"), lang)
    work = cover.work or (translate(_("Course project"), lang) if is_note(sheet) else "")
    discipline = cover.discipline or translate(_("Machine Elements"), lang)
    centred = (
        (15, 12, cover.ministry, 12, False),
        (27, 20, cover.organisation, 14, False),
        (47, 14, _department(cover, lang), 14, False),
        (85, 12, (work or kind).upper(), 18, True),
        (97, 14, _labelled(_("in the subject “{name}”"), discipline, lang), 14, False),
        (115, 24, title_of(sheet, lang, cover), 16, True),
        (139, 12, "" if is_note(sheet) else _subtitle(sheet, lang, cover), 14, False),
        (151, 9, kind if work else "", 14, False),
        (160, 9, cover.designation, 14, False),
        (169, 9, _labelled(_("Variant {name}"), cover.variant, lang), 14, False),
        (266, 9, " ".join(filter(None, (cover.city, cover.year))), 14, False),
    )
    student = translate(_("student of group {name}", name=cover.group), lang) if cover.group else ""
    signed = (
        *_signature(192, _("Prepared by: {name}", name=student), cover.author, lang),
        *_signature(224, _("Checked by: {name}", name=cover.checker_post), cover.checker, lang),
    )
    panels = [
        Panel(left, top, width, height, fit(text, width, height, size, bold=bold), bold, rows is centred)
        for left, width, rows in ((TEXT_LEFT, TEXT_WIDTH, centred), (95, 105, signed))
        for top, height, text, size, bold in rows
        if text
    ]
    return sorted(panels, key=lambda panel: panel.top)


def _signature(top: int, role: Text, name: str, lang: str) -> tuple[tuple[int, int, str, int, bool], ...]:
    signed = name if len(name) <= _LONGEST_NAME else initials(name)
    return (
        (top, 11, translate(role, lang).strip(), 13, False),
        (top + 11, 6, f"{_BLANK} {signed or _BLANK}", 13, False),
        (top + 17, 5, translate(_("(signature, date)"), lang), 9, False),
    )


def _department(cover: Cover, lang: str) -> str:
    """With the word for a department, unless the author has written it."""
    is_whole = re.search("кафедр|department|chair", cover.department, re.IGNORECASE)
    return cover.department if is_whole else _labelled(_("Department: {name}"), cover.department, lang)


def _subtitle(sheet: Sheet, lang: str, cover: Cover) -> str:
    method = translate(sheet.title, lang)
    return "" if method.casefold() in title_of(sheet, lang, cover).casefold() else method


def _labelled(label: Text, name: str, lang: str) -> str:
    return translate(Text(label.id, {"name": name}), lang) if name else ""
