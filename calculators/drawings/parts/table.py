"""The parameter table, in the frame's upper right corner."""

from calculators.drawings.blank import write
from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Box
from calculators.drawings.model import Pen
from calculators.drawings.parts.parameters import Groups

_COLUMNS, _ROW, _BELOW_FRAME, _SIZE = (110, 45, 35, 0), 8, 20, 4.4


def table_box(frame: Box, groups: Groups) -> Box:
    top = frame.top - _BELOW_FRAME
    return Box(frame.right - _COLUMNS[0], top - _ROW * sum(map(len, groups)), frame.right, top)


def parameter_table(c: Canvas, frame: Box, groups: Groups) -> None:
    box, edges = table_box(frame, groups), [frame.right - column for column in _COLUMNS]
    top = box.top
    for group in groups:
        for number, row in enumerate(group):
            c.line([complex(box.left, top), complex(box.right, top)], Pen.RULE if number else Pen.FRAME)
            name, symbol, value = (Box(edges[i], top - _ROW, edges[i + 1], top) for i in range(3))
            write(c, name, row.name, _SIZE, centred=False)
            c.text(symbol.centre - 1.2j, c.lettering.symbol(row.symbol or "—"), 0.5, _SIZE)
            shown = c.lettering.number(row.value, 3) if isinstance(row.value, int | float) else row.value
            if row.limits:
                runs = c.lettering.phrase(shown) + c.lettering.deviations(row.limits)
                c.text(value.centre - 1.6j, runs, 0.5, _SIZE)
            else:
                write(c, value, shown, _SIZE)
            top -= _ROW
    c.line([complex(box.left, top), complex(box.right, top)], Pen.FRAME)
    for x in edges[:-1]:
        c.line([complex(x, top), complex(x, box.top)], Pen.FRAME)
