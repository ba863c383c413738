"""One pair of axes with its curves."""

from collections.abc import Mapping, Sequence
from typing import Any

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Box, Point
from calculators.drawings.lettering import Lettering, wrapped
from calculators.drawings.model import CAP_HEIGHT, Circle, Path, Pen, Runs, runs_width
from calculators.drawings.plots.axes import Axis, round_step, span_of
from calculators.drawings.plots.strokes import stroke
from calculators.engine import units
from calculators.engine.numbers import Shown
from calculators.engine.text import Text, _

Panel = Mapping[str, Any]

_GRID = "#d4d4d4"
_LEFT, _RIGHT, _ABOVE, _BELOW, _TITLE = 17, 5, 2, 11.5, 5.5
"""The margins round the frame, which hold the numbers and the names."""
_LEAST_STEP_ACROSS, _LEAST_STEP_UP = 11, 7
_LOWEST = 30
_SPARE = 1.08


def _spans(panel: Panel) -> tuple[tuple[float, float], tuple[float, float]] | None:
    lines = [line for curve in panel["curves"] for line in (*curve["lines"], *curve["faint"])]
    if not lines:
        return None
    xs, ys = zip(*(point for line in lines for point in line), strict=True)
    return span_of([*xs, *panel.get("mark", ())[:1]]), span_of(ys)


def frame_height(panel: Panel, width: float, usual: float) -> float:
    """A panel that is drawn to scale takes the shape of its curves, within limits."""
    spans = _spans(panel)
    if not (spans and panel.get("to_scale")):
        return usual if spans else _LOWEST
    (left, right), (bottom, top) = spans
    return min(max((width - _LEFT - _RIGHT) * (top - bottom) / (right - left), _LOWEST), usual)


def draw_panel(canvas: Canvas, panel: Panel, corner: Point, width: float, height: float) -> float:
    """Draws from the top left ``corner``, with a frame of this ``height``. Returns the level where it ends."""
    lettering, top = canvas.lettering, corner.imag - _ABOVE - _TITLE * ("title" in panel)
    frame = Box(corner.real + _LEFT, top - height, corner.real + width - _RIGHT, top)
    if "title" in panel:
        canvas.text(complex(frame.centre.real, frame.top + 2.5), lettering.phrase(panel["title"]), 0.5)
    if spans := _spans(panel):
        across, up = _axes(panel, frame, *spans)
        _draw_axes(canvas, panel, frame, across, up)
        _draw_curves(canvas, panel, frame, across, up)
    else:
        lines = wrapped(lettering.phrase(_("nothing to plot with these data")), frame.width - 4, lettering.size)
        for row, runs in enumerate(lines):
            canvas.text(frame.centre - 1.3j * row * lettering.size, runs, 0.5)
    canvas.area(frame.corners, Pen.THIN, None)
    return frame.bottom - _BELOW


def _axes(panel: Panel, frame: Box, xs: tuple[float, float], ys: tuple[float, float]) -> tuple[Axis, Axis]:
    if not panel.get("to_scale"):
        in_degrees = [panel[name][1] == units.DEG.label for name in "xy"]
        return (
            Axis.in_whole_steps(*xs, frame.width / _LEAST_STEP_ACROSS - 1, in_degrees[0]),
            Axis.in_whole_steps(*ys, frame.height / _LEAST_STEP_UP - 1, in_degrees[1]),
        )
    per_mm = _SPARE * max((xs[1] - xs[0]) / frame.width, (ys[1] - ys[0]) / frame.height)
    step = round_step(per_mm * _LEAST_STEP_UP)

    def centred(span: tuple[float, float], size: float) -> Axis:
        return Axis((sum(span) - per_mm * size) / 2, (sum(span) + per_mm * size) / 2, step)

    return centred(xs, frame.width), centred(ys, frame.height)


def _name(lettering: Lettering, quantity: tuple[str, Text | None], axis: Axis) -> Runs:
    symbol, unit = quantity
    factor = Shown("1", axis.exponent, 0, 0).text(lettering.lang) if axis.exponent else ""
    label = lettering.words(_("degrees") if unit == units.DEG.label else unit)
    measure = f"{factor} {label}".strip()
    return lettering.symbol(symbol) + (lettering.plain(f", {measure}") if measure else ())


def _draw_axes(canvas: Canvas, panel: Panel, frame: Box, across: Axis, up: Axis) -> None:
    lettering, size = canvas.lettering, canvas.lettering.size
    numbers = {tick: lettering.plain(across.number(tick, lettering.lang)) for tick in across.ticks}
    widest = max((runs_width(runs, size) for runs in numbers.values()), default=0)
    # Where the numbers would touch, only every second or third line has one.
    every = int((widest + 2) / (frame.width * across.step / (across.high - across.low))) + 1
    for tick, runs in numbers.items():
        x = frame.left + frame.width * across.share(tick)
        canvas.line([complex(x, frame.bottom), complex(x, frame.top)], Pen.THIN, _GRID)
        if round(tick / across.step) % every == 0:
            canvas.text(complex(x, frame.bottom - 2.2 - CAP_HEIGHT * size), runs, 0.5)
    widest = 0
    for tick in up.ticks:
        y, runs = frame.bottom + frame.height * up.share(tick), lettering.plain(up.number(tick, lettering.lang))
        canvas.line([complex(frame.left, y), complex(frame.right, y)], Pen.THIN, _GRID)
        canvas.text(complex(frame.left - 1.3, y - CAP_HEIGHT * size / 2), runs, 1)
        widest = max(widest, runs_width(runs, size))
    canvas.text(complex(frame.centre.real, frame.bottom - 9), _name(lettering, panel["x"], across), 0.5)
    canvas.text(complex(frame.left - widest - 3.9, frame.centre.imag), _name(lettering, panel["y"], up), 0.5, angle=90)


def _draw_curves(canvas: Canvas, panel: Panel, frame: Box, across: Axis, up: Axis) -> None:
    def on_paper(line: Sequence[Sequence[float]]) -> list[Point]:
        corner = complex(frame.left, frame.bottom)
        return [corner + complex(frame.width * across.share(x), frame.height * up.share(y)) for x, y in line]

    shapes = []
    if mark := panel.get("mark"):
        shapes += stroke(on_paper([(mark[0], up.low), (mark[0], up.high)]), "mark")
    for part in ("faint", "lines"):
        for curve in panel["curves"]:
            for line in curve[part]:
                shapes += stroke(on_paper(line), curve["style"], faint=part == "faint")
    # Markers go over every line.
    canvas.shapes += sorted(shapes, key=lambda shape: isinstance(shape, Circle | Path) and shape.fill is not None)
