"""The sheet that a drawing is made on: a format of GOST 2.301, its frame, the title block (form 1) and the notes."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Box, Point, rectangle
from calculators.drawings.lettering import Lettering, wrapped
from calculators.drawings.model import CAP_HEIGHT, Drawing, Pen, Runs
from calculators.engine.text import _
from calculators.paper import frame as form
from calculators.paper.cover import Cover
from calculators.paper.fitting import LINE_SPACING, MM_PER_POINT, fit

BLOCK_WIDTH, BLOCK_HEIGHT = 185, 55
_PADDING = 0.9
_NOTE_SIZE, _NOTE_ROW = 4.8, 6.5


@dataclass(frozen=True)
class Blank:
    name: str
    width: float
    height: float

    @property
    def paper(self) -> Box:
        return Box(0, 0, self.width, self.height)

    @property
    def frame(self) -> Box:
        return Box(20, 5, self.width - 5, self.height - 5)

    @property
    def title_block(self) -> Box:
        return Box(self.frame.right - BLOCK_WIDTH, 5, self.frame.right, 5 + BLOCK_HEIGHT)

    @property
    def turned_cell(self) -> Box:
        """Where the designation stands again, upside down, for a drawing that is filed the other way round."""
        return Box(20, self.frame.top - 14, 90, self.frame.top)


A4, A3, A2, A1 = Blank("A4", 210, 297), Blank("A3", 420, 297), Blank("A2", 594, 420), Blank("A1", 841, 594)
BLANKS = (A4, A3, A2, A1)


@dataclass(frozen=True)
class Stamp:
    """What a title block says of its own drawing. The words may be anything that can be translated."""

    designation: str
    title: object
    scale: float
    material: object = None
    mass: float | None = None
    """In kilograms."""
    kind: object = None
    """Under the title and smaller, such as "Assembly drawing"."""


def finish_sheet(c: Canvas, blank: Blank, cover: Cover, stamp: Stamp) -> Drawing:
    """Frames what is drawn on `c`, whose origin is the paper's lower left corner and whose scale is 1."""
    c.settle()
    c.area(blank.paper.corners, Pen.RULE, None)
    c.area(blank.frame.corners, Pen.FRAME, None)
    c.area(blank.turned_cell.corners, Pen.FRAME, None)
    write(c, blank.turned_cell, stamp.designation, 6, turned=True)
    block = c.view(blank.title_block.corners[0])
    _rule(block)
    _sign(block, cover)
    _name(block, stamp)
    size = _("Format {name}", name=blank.name)
    c.text(complex(blank.frame.right - 35, 1.3), c.lettering.phrase(size), size=3.6)
    return Drawing(tuple(c.shapes), blank.paper, stamp.scale, c.lettering.words(stamp.title))


def write(c: Canvas, cell: Box, words: object, size: float = 3.8, centred: bool = True, turned: bool = False) -> None:
    """Words in a cell: wrapped, and in smaller type if they must be."""
    room = cell.width - 2 * _PADDING
    fitted = fit(c.lettering.words(words), room, cell.height, size / MM_PER_POINT, technical=True)
    size = fitted.size * MM_PER_POINT
    for row, line in enumerate(fitted.lines):
        rise = ((len(fitted.lines) - 1) / 2 - row) * size * LINE_SPACING - 0.45 * CAP_HEIGHT * size
        x = cell.centre.real if centred else cell.left + _PADDING
        at = complex(x, cell.centre.imag + (-rise if turned else rise))
        c.text(at, c.lettering.plain(line), 0.5 * centred, size, 180 * turned)


def _rule(c: Canvas) -> None:
    c.area(rectangle(0, complex(BLOCK_WIDTH, BLOCK_HEIGHT)), Pen.FRAME, None)
    for y in range(5, 55, 5):
        c.line([y * 1j, 65 + y * 1j], Pen.FRAME if y in (30, 35) else Pen.RULE)
    uprights = ((7, 30, 55), (17, 0, 55), (40, 0, 55), (55, 0, 55), (65, 0, 55), (135, 0, 40), (150, 20, 40))
    for x, low, high in (*uprights, (167, 20, 40), (155, 15, 20)):
        c.line([complex(x, low), complex(x, high)], Pen.FRAME)
    for x in (140, 145):
        c.line([x + 20j, x + 35j], Pen.RULE)
    for x, y in ((65, 40), (65, 15), (135, 35), (135, 20)):
        c.line([complex(x, y), complex(185, y)], Pen.FRAME)
    for left, right, caption in zip((0, 7, 17, 40, 55), (7, 17, 40, 55, 65), form.CHANGE_CAPTIONS, strict=True):
        write(c, Box(left, 30, right, 35), caption)
    for left, right, caption in ((135, 150, form.LETTER), (150, 167, _("Mass")), (167, 185, _("Scale"))):
        write(c, Box(left, 35, right, 40), caption)
    write(c, Box(135, 15, 155, 20), form.SHEET, centred=False)
    write(c, Box(155, 15, 185, 20), c.lettering.words(form.SHEETS) + " 1", centred=False)


def _sign(c: Canvas, cover: Cover) -> None:
    rows = (
        (25, form.DESIGNED, cover.author),
        (20, form.CHECKED, cover.checker),
        (15, _("Process check"), ""),
        (5, form.NORM_CHECK, cover.norm_checker),
        (0, form.APPROVED, cover.approver),
    )
    for y, role, name in rows:
        write(c, Box(0, y, 17, y + 5), role, centred=False)
        write(c, Box(17, y, 40, y + 5), form.initials(name), centred=False)
    write(c, Box(55, 25, 65, 30), form.short_date(cover.date))
    write(c, Box(135, 0, 185, 15), ", ".join(filter(None, (cover.organisation, cover.group))), 4.5)


def _name(c: Canvas, stamp: Stamp) -> None:
    write(c, Box(65, 40, 185, 55), stamp.designation, 10)
    write(c, Box(67, 22 if stamp.kind else 15, 133, 40), stamp.title, 7.5)
    write(c, Box(67, 15, 133, 22), stamp.kind, 4.8)
    write(c, Box(65, 0, 135, 15), stamp.material, 5.3)
    if stamp.mass:
        write(c, Box(150, 20, 167, 35), c.lettering.number(float(f"{stamp.mass:.3g}"), 3), 6)
    write(c, Box(167, 20, 185, 35), c.lettering.scale(stamp.scale), 6)


def note_lines(lettering: Lettering, items: Sequence[object]) -> list[Runs]:
    """Numbered items, broken into lines as wide as the title block."""
    numbered = (lettering.plain(f"{number}. ") + lettering.phrase(item) for number, item in enumerate(items, 1))
    return [line for runs in numbered for line in wrapped(runs, BLOCK_WIDTH - 8, _NOTE_SIZE)]


def notes(c: Canvas, foot: Point, items: Sequence[object], heading: object = None) -> Box:
    """Technical requirements, standing on `foot`: the upper left corner of the title block, or of other notes."""
    lines = note_lines(c.lettering, items)
    top = foot + 1j * (3 + _NOTE_ROW * len(lines))
    for row, line in enumerate(lines):
        c.text(top + complex(4, -2 - row * _NOTE_ROW), line, size=_NOTE_SIZE)
    if heading:
        top += (_NOTE_ROW + 3) * 1j
        c.text(top + complex(BLOCK_WIDTH / 2, -3), c.lettering.phrase(heading), 0.5, 1.3 * _NOTE_SIZE)
    return Box(foot.real, foot.imag, foot.real + BLOCK_WIDTH, top.imag + 3)
