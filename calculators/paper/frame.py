"""The page and the title blocks of GOST 2.104, forms 2 and 2a, as cells that the PDF and the DOCX both draw.

Lengths are in millimetres; a cell's place is measured from the block's top left corner.
"""

import re
from typing import Literal, NamedTuple

from calculators.engine.text import _, translate
from calculators.paper.cover import Cover
from calculators.paper.fitting import Fitted, fit
from calculators.paper.fonts import text_width

PAGE_WIDTH, PAGE_HEIGHT = 210, 297
FRAME_LEFT, FRAME_TOP, FRAME_WIDTH, FRAME_HEIGHT = 20, 5, 185, 287
TEXT_LEFT, TEXT_TOP, TEXT_WIDTH = 25, 15, 175
TEXT_GAP = 10
"""Between the text and the title block."""
PLAIN_FOOT = 20
"""The bottom margin of a page with no title block."""
INDENT = 12.5
TEXT_SIZE, TABLE_SIZE, NOTE_SIZE = 12, 11, 10.5
"""In points."""
THICK, THIN = 0.5, 0.2
ROW = 5
PADDING = 0.5

LETTER, SHEET, SHEETS = _("Lit."), _("Sht"), _("Shts")
CHANGE_CAPTIONS = (_("Rev."), SHEET, _("Doc. no."), _("Sign."), _("Date"))
DESIGNED, CHECKED, NORM_CHECK, APPROVED = _("Dsgn"), _("Chkd"), _("Std. check"), _("Appr.")

_SIGNED = _("Sign. and date")
_STRIP = ((25, _("Orig. inv. no.")), (35, _SIGNED), (25, _("Repl. inv. no.")), (25, _("Dupl. inv. no.")), (35, _SIGNED))
_CHANGE_COLUMNS = ((0, 7), (7, 10), (17, 23), (40, 15), (55, 10))
_SIGNATURE_COLUMNS = ((0, 17), *_CHANGE_COLUMNS[2:])
_CAPTION_SIZE = 9
_NAME_ROOM = 7.5
"""Ems of the smallest type that is still easy to read in the cell for a name."""


class Cell(NamedTuple):
    left: float
    top: float
    width: float
    height: float
    text: str = ""
    size: float = _CAPTION_SIZE
    centred: bool = True
    thin_top: bool = False
    thin_bottom: bool = False
    counter: Literal["", "page", "pages"] = ""

    @property
    def fitted(self) -> Fitted:
        return fit(self.text, self.width - 2 * PADDING, self.height - PADDING, self.size, italic=True)


class TitleBlock(NamedTuple):
    height: float
    cells: list[Cell]

    @property
    def top(self) -> float:
        """On the page."""
        return FRAME_TOP + FRAME_HEIGHT - self.height

    @property
    def bottom_margin(self) -> float:
        return PAGE_HEIGHT - self.top + TEXT_GAP


def first_block(title: str, lang: str, cover: Cover) -> TitleBlock:
    """Form 2, for the first page of text."""
    signatures = (
        (DESIGNED, initials(cover.author), "", short_date(cover.date)),
        (CHECKED, initials(cover.checker), "", ""),
        ("", "", "", ""),
        (NORM_CHECK, initials(cover.norm_checker), "", ""),
        (APPROVED, initials(cover.approver), "", ""),
    )
    last = len(signatures) - 1
    cells = _changes(lang) + [
        Cell(
            left,
            15 + ROW * row,
            width,
            ROW,
            translate(words, lang),
            centred=False,
            thin_top=row > 0,
            thin_bottom=row < last,
        )
        for row, texts in enumerate(signatures)
        for (left, width), words in zip(_SIGNATURE_COLUMNS, texts, strict=True)
    ]
    cells += [
        Cell(65, 0, 120, 15, cover.designation, 18),
        Cell(65, 15, 70, 25, title, 14),
        Cell(135, 15, 15, ROW, translate(LETTER, lang)),
        Cell(150, 15, 15, ROW, translate(SHEET, lang)),
        Cell(165, 15, 20, ROW, translate(SHEETS, lang)),
        *(Cell(left, 20, 5, ROW) for left in (135, 140, 145)),
        Cell(150, 20, 15, ROW, counter="page"),
        Cell(165, 20, 20, ROW, counter="pages"),
        Cell(135, 25, 50, 15, ", ".join(filter(None, (cover.organisation, cover.group))), 11),
    ]
    return TitleBlock(40, cells)


def later_block(lang: str, cover: Cover) -> TitleBlock:
    """Form 2a, for every page after it."""
    cells = [
        Cell(65, 0, 110, 15, cover.designation, 18),
        Cell(175, 0, 10, 7, translate(SHEET, lang)),
        Cell(175, 7, 10, 8, size=11, counter="page"),
    ]
    return TitleBlock(15, _changes(lang) + cells)


def margin_strip(lang: str) -> list[Cell]:
    """The archive's cells, left of the frame and measured from the page's corner. Their captions read upwards."""
    cells, bottom = [], FRAME_TOP + FRAME_HEIGHT
    for height, caption in _STRIP:
        bottom -= height
        cells += [
            Cell(FRAME_LEFT - 12, bottom, ROW, height, translate(caption, lang)),
            Cell(FRAME_LEFT - 7, bottom, 7, height),
        ]
    return cells


def _changes(lang: str) -> list[Cell]:
    return [
        Cell(left, ROW * row, width, ROW, translate(caption, lang) * (row == 2), thin_top=row == 1, thin_bottom=not row)
        for row in range(3)
        for (left, width), caption in zip(_CHANGE_COLUMNS, CHANGE_CAPTIONS, strict=True)
    ]


def initials(name: str) -> str:
    """A full name that is too long for its cell, as the surname and initials."""
    surname, *given = name.split() or [""]
    if text_width(name, 1, italic=True) <= _NAME_ROOM or not all(word.istitle() for word in (surname, *given)):
        return name
    return name if "." in name else " ".join((surname, *(f"{word[0]}." for word in given)))


def short_date(date: str) -> str:
    """The cell has no room for the century."""
    return re.sub(r"^(\d\d?\.\d\d\.)\d\d(\d\d)$", r"\1\2", date)
