"""The stepped load of an assignment: shares of the nominal torque over shares of the life."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import rectangle
from calculators.drawings.lettering import Lettering
from calculators.drawings.model import Drawing, Pen, Runs, runs_width
from calculators.engine.text import _

_WIDTH, _HEIGHT = 120, 42
_START_WIDTH = 4
_TIME_ROW = -7


def _share(lettering: Lettering, share: float, symbol: str) -> Runs:
    if share == 0:
        return lettering.plain("0")
    return (() if share == 1 else lettering.plain(f"{lettering.number(share)}·")) + lettering.symbol(symbol)


def load_diagram(steps: Sequence[Sequence[float]], lang: str) -> Drawing:
    """Heights are to scale. A short step is drawn wide enough for its figures, except for the start, which is first."""
    lettering = Lettering(lang, size=4.2)
    c = Canvas(lettering)
    labels = [(_share(lettering, load, "T"), _share(lettering, time, "L_h")) for load, time in steps]
    least = [max(runs_width(runs, lettering.size) for runs in pair) + 2 for pair in labels]
    has_start = steps[0][0] > 1 and all(load <= 1 for load, _time in steps[1:])
    if has_start:
        least[0] = _START_WIDTH
    widths = [max(room, (_WIDTH - sum(least) / 2) * time) for room, (_load, time) in zip(least, steps, strict=True)]
    edges = [0.0, *accumulate(widths)]
    unit = _HEIGHT / max(load for load, _time in steps)
    for (left, right), (load, _time), (torque, time) in zip(pairwise(edges), steps, labels, strict=True):
        middle = (left + right) / 2
        if load:
            c.area(rectangle(left, complex(right, unit * load)), Pen.OUTLINE, "#e8e8e8")
        if has_start and not left:
            c.text(complex(-1.5, unit * load - 1), torque, 1)
            c.text(complex(middle, _TIME_ROW - 6), time, 0.5)
            continue
        c.text(complex(middle, unit * load + 1.8), torque, 0.5)
        c.text(complex(middle, _TIME_ROW + 1.8), time, 0.5)
    for edge in edges:
        c.line([edge, complex(edge, _TIME_ROW - 1.5)], Pen.THIN)
        c.line([complex(edge - 0.9, _TIME_ROW - 0.9), complex(edge + 0.9, _TIME_ROW + 0.9)])
    c.line([_TIME_ROW * 1j, complex(edges[-1], _TIME_ROW)], Pen.THIN)
    for tip, symbol, beside in ((edges[-1] + 10, "t", -2 + 2j), ((_HEIGHT + 10) * 1j, "T", -5 - 3j)):
        c.curved_arrow([tip * part / 64 for part in range(65)])
        c.text(tip + beside, lettering.symbol(symbol))
    return c.finish(lettering.words(_("Load diagram")))
