"""The words that open a report: its title page, or the few lines that stand in for one."""

from html import escape
from typing import NamedTuple

from calculators.engine.sheet import Sheet
from calculators.engine.text import Text, _, translate
from calculators.paper.cover import Cover
from calculators.paper.fitting import Fitted, fit
from calculators.paper.frame import TEXT_LEFT, TEXT_WIDTH

_BLANK = "_" * 24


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
    return cover.title_page or bool(sheet.parts)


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
    kind = _("Explanatory note") if sheet.parts else _("Calculation sheet")
    centred = (
        (15, 22, cover.organisation, 14, False),
        (37, 16, cover.department, 14, False),
        (90, 12, translate(kind, lang).upper(), 18, True),
        (104, 30, title_of(sheet, lang, cover), 16, True),
        (134, 14, _subtitle(sheet, lang, cover), 14, False),
        (148, 10, cover.designation, 14, False),
        (158, 10, _labelled(_("Variant {name}"), cover.variant, lang), 14, False),
        (268, 10, " ".join(filter(None, (cover.city, cover.year))), 14, False),
    )
    signed = (
        (190, 14, _labelled(_("Prepared by: {name}"), cover.author or _BLANK, lang), 13, False),
        (204, 9, _labelled(_("Group {name}"), cover.group, lang), 13, False),
        (216, 14, _labelled(_("Checked by: {name}"), cover.checker or _BLANK, lang), 13, False),
    )
    panels = [
        Panel(left, top, width, height, fit(text, width, height, size, bold=bold), bold, rows is centred)
        for left, width, rows in ((TEXT_LEFT, TEXT_WIDTH, centred), (105, 95, signed))
        for top, height, text, size, bold in rows
        if text
    ]
    return sorted(panels, key=lambda panel: panel.top)


def _subtitle(sheet: Sheet, lang: str, cover: Cover) -> str:
    method = translate(sheet.title, lang)
    return "" if method.casefold() in title_of(sheet, lang, cover).casefold() else method


def _labelled(label: Text, name: str, lang: str) -> str:
    return translate(Text(label.id, {"name": name}), lang) if name else ""
