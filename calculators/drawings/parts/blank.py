"""The A3 sheet of a part drawing: its frame, the title block of GOST 2.104 form 1, tables and notes."""

from collections.abc import Sequence

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Box, Point, polar, rectangle
from calculators.drawings.lettering import wrapped
from calculators.drawings.model import CAP_HEIGHT, Pen, runs_width
from calculators.drawings.parts.parameters import Groups
from calculators.engine.text import Text, _
from calculators.paper.cover import Cover
from calculators.paper.fitting import LINE_SPACING, MM_PER_POINT, fit
from calculators.paper.frame import (
    APPROVED,
    CHANGE_CAPTIONS,
    CHECKED,
    DESIGNED,
    LETTER,
    NORM_CHECK,
    SHEET,
    SHEETS,
    initials,
    short_date,
)

PAPER = Box(0, 0, 420, 297)
FRAME = Box(20, 5, 415, 292)
TITLE_BLOCK = Box(230, 5, 415, 60)
TABLE_LEFT, _TABLE_TOP, _TABLE_ROW = 305, 272, 8

_PADDING = 0.6


def _write(c: Canvas, cell: Box, words: object, size: float = 3.6, centred: bool = True, turned: bool = False) -> None:
    fitted = fit(c.lettering.words(words), cell.width - 2 * _PADDING, cell.height, size / MM_PER_POINT, italic=True)
    size = fitted.size * MM_PER_POINT
    for row, line in enumerate(fitted.lines):
        rise = ((len(fitted.lines) - 1) / 2 - row) * size * LINE_SPACING - 0.45 * CAP_HEIGHT * size
        at = complex(
            cell.centre.real if centred else cell.left + _PADDING, cell.centre.imag + (-rise if turned else rise)
        )
        c.text(at, c.lettering.plain(line), 0.5 * centred, size, 180 * turned)


def frame(c: Canvas, designation: str) -> None:
    c.area(PAPER.corners, Pen.RULE, None)
    c.area(FRAME.corners, Pen.FRAME, None)
    # The designation again, upside down, for the drawing that is filed the other way round.
    cell = Box(FRAME.left, FRAME.top - 14, FRAME.left + 70, FRAME.top)
    c.area(cell.corners, Pen.FRAME, None)
    _write(c, cell, designation, 6, turned=True)


def title_block(c: Canvas, cover: Cover, title: Text, material: object, scale: float) -> None:
    c = c.view(complex(TITLE_BLOCK.left, TITLE_BLOCK.bottom))
    c.area(rectangle(0, 185 + 55j), Pen.FRAME, None)
    for y in range(5, 55, 5):
        c.line([y * 1j, 65 + y * 1j], Pen.FRAME if y in (30, 35) else Pen.RULE)
    uprights = ((7, 30, 55), (17, 0, 55), (40, 0, 55), (55, 0, 55), (65, 0, 55), (135, 0, 40), (150, 20, 40))
    for x, low, high in (*uprights, (167, 20, 40), (155, 15, 20)):
        c.line([complex(x, low), complex(x, high)], Pen.FRAME)
    for x in (140, 145):
        c.line([x + 20j, x + 35j], Pen.RULE)
    for x, y in ((65, 40), (65, 15), (135, 35), (135, 20)):
        c.line([complex(x, y), complex(185, y)], Pen.FRAME)

    for left, right, caption in zip((0, 7, 17, 40, 55), (7, 17, 40, 55, 65), CHANGE_CAPTIONS, strict=True):
        _write(c, Box(left, 30, right, 35), caption)
    roles = {25: DESIGNED, 20: CHECKED, 15: _("Process check"), 5: NORM_CHECK, 0: APPROVED}
    for y, role in roles.items():
        _write(c, Box(0, y, 17, y + 5), role, centred=False)
    for y, name in ((25, cover.author), (20, cover.checker)):
        _write(c, Box(17, y, 40, y + 5), initials(name), centred=False)
    _write(c, Box(55, 25, 65, 30), short_date(cover.date))
    for left, right, caption in ((135, 150, LETTER), (150, 167, _("Mass")), (167, 185, _("Scale"))):
        _write(c, Box(left, 35, right, 40), caption)
    _write(c, Box(135, 15, 155, 20), SHEET, centred=False)
    _write(c, Box(155, 15, 185, 20), c.lettering.words(SHEETS) + " 1", centred=False)
    _write(c, Box(65, 40, 185, 55), cover.designation, 9)
    _write(c, Box(67, 15, 133, 40), title, 7)
    _write(c, Box(65, 0, 135, 15), material, 5)
    _write(c, Box(167, 20, 185, 35), c.lettering.scale(scale), 6)
    _write(c, Box(135, 0, 185, 15), ", ".join(filter(None, (cover.organisation, cover.group))), 4.5)


def table_bottom(groups: Groups) -> float:
    return _TABLE_TOP - _TABLE_ROW * sum(map(len, groups))


def parameter_table(c: Canvas, groups: Groups) -> None:
    edges, top = (TABLE_LEFT, TABLE_LEFT + 65, TABLE_LEFT + 75, FRAME.right), _TABLE_TOP
    for group in groups:
        for number, row in enumerate(group):
            c.line([complex(edges[0], top), complex(edges[-1], top)], Pen.RULE if number else Pen.FRAME)
            name, symbol, value = (Box(edges[i], top - _TABLE_ROW, edges[i + 1], top) for i in range(3))
            _write(c, name, row.name, 4.2, centred=False)
            c.text(symbol.centre - 1j, c.lettering.symbol(row.symbol or "—"), 0.5, 4.2)
            number_shown = isinstance(row.value, int | float)
            _write(c, value, c.lettering.number(row.value) if number_shown else row.value, 4.2)
            top -= _TABLE_ROW
    c.line([complex(edges[0], top), complex(edges[-1], top)], Pen.FRAME)
    for x in edges[:-1]:
        c.line([complex(x, top), complex(x, _TABLE_TOP)], Pen.FRAME)


def requirements(c: Canvas, items: Sequence[Text]) -> None:
    """The numbered technical requirements, over the title block."""
    size, lines = 4.2, []
    for number, item in enumerate(items, 1):
        lines += wrapped(c.lettering.plain(f"{number}. ") + c.lettering.phrase(item), TITLE_BLOCK.width - 4, size)
    for row, line in enumerate(reversed(lines)):
        c.text(complex(TITLE_BLOCK.left + 2, TITLE_BLOCK.top + 7 + row * 6), line, size=size)


def roughness(c: Canvas, value: float) -> None:
    """The sign of GOST 2.309 in the top right corner, for every surface."""
    runs = c.lettering.plain(f"Ra {c.lettering.number(value)}")
    foot: Point = complex(FRAME.right - 30, FRAME.top - 16)
    knee = foot + polar(12, 60)
    c.line([foot + polar(5, 120), foot, knee, knee + runs_width(runs, 5.5) + 2])
    c.text(knee + 1 - 5j, runs, size=5.5)
