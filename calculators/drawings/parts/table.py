"""The tables of a part's drawing: its parameters, and the pieces of a worm wheel."""

from itertools import pairwise

from calculators.drawings.blank import write
from calculators.drawings.canvas import Canvas
from calculators.drawings.designations import designation
from calculators.drawings.geometry import Box, Point
from calculators.drawings.model import Pen
from calculators.drawings.parts.parameters import Groups
from calculators.engine.text import _
from calculators.methods.parts.making import Making

_COLUMNS, _ROW, _BELOW_FRAME, _SIZE = (110, 45, 35, 0), 8, 20, 4.4
_PIECE_COLUMNS = (0, 10, 65, 110, 120, 185)


def parameter_table(c: Canvas, frame: Box, groups: Groups) -> Box:
    top, edges = frame.top - _BELOW_FRAME, [frame.right - column for column in _COLUMNS]
    box = Box(edges[0], top - _ROW * sum(map(len, groups)), frame.right, top)
    for group in groups:
        for number, row in enumerate(group):
            c.line([complex(box.left, top), complex(box.right, top)], Pen.RULE if number else Pen.FRAME)
            name, symbol, value = (Box(edges[i], top - _ROW, edges[i + 1], top) for i in range(3))
            write(c, name, row.name, _SIZE, centred=False)
            c.text(symbol.centre - 1.2j, c.lettering.symbol(row.symbol or "—"), 0.5, _SIZE)
            shown = (
                c.lettering.number(row.value, 3 if row.limits else 2)
                if isinstance(row.value, int | float)
                else row.value
            )
            if row.limits:
                runs = c.lettering.phrase(shown) + c.lettering.deviations(row.limits)
                c.text(value.centre - 1.6j, runs, 0.5, _SIZE)
            else:
                write(c, value, shown, _SIZE)
            top -= _ROW
    c.line([complex(box.left, top), complex(box.right, top)], Pen.FRAME)
    for x in edges[:-1]:
        c.line([complex(x, top), complex(x, box.top)], Pen.FRAME)
    return box


def pieces_table(c: Canvas, foot: Point, making: Making, note: str) -> Box:
    """The parts list of a worm wheel, over the title block."""
    pieces = ((_("Centre"), making.material), (_("Rim"), making.rim or making.material))
    rows: list[tuple[object, ...]] = [(_("Item"), _("Designation"), _("Name"), _("Qty"), _("Material"))]
    for item, (name, material) in enumerate(pieces, 1):
        rows.append((item, designation(note, making.number._replace(part=item)), name, 1, material.name))
    for level, row in enumerate(reversed(rows)):
        for (left, right), words in zip(pairwise(_PIECE_COLUMNS), row, strict=True):
            cell = Box(foot.real + left, foot.imag + level * _ROW, foot.real + right, foot.imag + (level + 1) * _ROW)
            c.area(cell.corners, Pen.FRAME, None)
            write(c, cell, words, _SIZE)
    return Box(foot.real, foot.imag, cell.right, cell.top)
