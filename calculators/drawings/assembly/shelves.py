"""Sets numbers on shelves in rows and columns round the views, so that no leader crosses another or a text."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from calculators.drawings.annotations import arrowhead
from calculators.drawings.assembly.panels import LETTER_SIZE, Panel
from calculators.drawings.assembly.windows import area_of
from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Box, Point
from calculators.drawings.model import BLACK, Dimension, Path, Pen, Text, bounds, primitives

SHELF, STOREY = 12, 10
MARGIN = 9
"""From a view's outline to its shelves."""
_ROW_PITCH, _COLUMN_PITCH = 16, 13
_NEAREST_SLOTS, _MOST_OPTIONS = 22, 260
_CLEARANCE = 1.3  # between a leader and another's dot
_ROUND_LETTERS = 6  # of views and sections, which must not be taken for positions
_PASSES = 60
_BEYOND_DIMENSIONS = 25
_CLASH, _CROSSED_DIMENSION, _UPRIGHT, _ALONG_HATCHING = 1e4, 22, 150, 60

Points = NDArray[np.complex128]
_Slots = tuple[Points, Points, NDArray[np.float64]]


class Anchor(NamedTuple):
    """A point that a leader may start from, on paper, and how much worse it is than the best, in mm of leader."""

    panel: Panel
    at: Point
    penalty: float = 0
    tip: str = "dot"


@dataclass(frozen=True)
class Callout:
    texts: Sequence[str]
    """Several stand one under another and share the leader."""
    anchors: Sequence[Anchor]


class _Options(NamedTuple):
    """Ways to set a callout. Each has a leader from `at` to `knee`, and shelves that end at `tail`."""

    anchor: NDArray[np.intp]
    at: Points
    knee: Points
    tail: Points
    drop: NDArray[np.float64]
    cost: NDArray[np.float64]

    def pick(self, index: object) -> "_Options":
        return _Options(*(each[index] for each in self))  # type: ignore[call-overload]


def _slots(panel: Panel) -> Iterator[tuple[Point, int, float]]:
    """The knee of each shelf, the way that the shelf runs from it, and its penalty. Headings keep a detail's top."""
    body, whole, is_detail = panel.boxes[0], panel.box, not panel.view.shafts
    columns = {(-1, body.left): 0, (1, body.right): 0}
    columns |= {
        (way, x): _BEYOND_DIMENSIONS
        for way, x in ((-1, whole.left), (1, whole.right))
        if abs(x - (body.left, body.right)[way > 0]) > SHELF
    }
    for (way, x), penalty in columns.items():
        heights = np.arange(body.top + (-5 if is_detail else 3), body.bottom - 8, -_COLUMN_PITCH)
        yield from ((complex(x + way * MARGIN, y), way, penalty) for y in heights)
    for y in (body.top + MARGIN, body.bottom - MARGIN - STOREY)[is_detail:]:
        for x in np.arange(body.left - 4, body.right - 4, _ROW_PITCH):
            yield from ((complex(x, y), 1, 0), (complex(x + SHELF, y), -1, 0))


def _corners(knee: Points, tail: Points, drop: NDArray[np.float64] | float) -> tuple[NDArray[np.float64], ...]:
    return np.minimum(knee.real, tail.real), knee.imag - drop, np.maximum(knee.real, tail.real), knee.imag + STOREY - 1


def _lines(start: Points, end: Points) -> NDArray[np.object_]:
    return shapely.linestrings(np.stack([start, end], 1).view(float).reshape(-1, 2, 2))


class _Sheet:
    """What is already on the paper."""

    def __init__(self, panels: Sequence[Panel], frame: Box, reserved: Sequence[Box]) -> None:
        notes = [shape for panel in panels for shape in primitives(panel.notes)]
        traces = [(shape, [(at.real, at.imag) for at in shape.trace]) for shape in notes]
        texts = [shapely.Polygon(trace).buffer(0.8, quad_segs=1) for shape, trace in traces if isinstance(shape, Text)]
        lines = [shapely.LineString(trace) for shape, trace in traces if isinstance(shape, Path) and shape.pen]
        letters = [shape for shape in notes if isinstance(shape, Text) and shape.size == LETTER_SIZE]
        areas = [area_of(bounds([each]).grown(_ROUND_LETTERS)) for each in letters]
        self._texts, self._lines = shapely.STRtree(texts), shapely.STRtree(lines)
        areas += [area_of(box) for box in (*reserved, *(box for panel in panels for box in panel.boxes))]
        areas += [area_of(bounds([shape])) for panel in panels for shape in panel.notes if isinstance(shape, Dimension)]
        areas += [
            area_of(Box.around(panel.on_paper(at) for at in Box(*ring.bounds).corners))
            for panel in panels
            for ring in panel.rings
        ]
        self._taken = shapely.STRtree([*texts, *lines, *areas, area_of(frame.grown(-2)).boundary])
        self._frame = frame
        self._slots: dict[tuple[Panel, int], _Slots] = {}

    def _free_slots(self, panel: Panel, storeys: int) -> _Slots:
        if (panel, storeys) not in self._slots:
            slots = [slot for slot in _slots(panel) if self._frame.holds(slot[0])]
            knee, way, penalty = map(np.array, zip(*slots, strict=True))
            boxes = shapely.box(*_corners(knee, knee + SHELF * way, STOREY * (storeys - 1)))
            free = np.setdiff1d(np.arange(len(knee)), self._taken.query(boxes, "dwithin", 1.5)[0])
            self._slots[panel, storeys] = knee[free], (knee + SHELF * way)[free], penalty[free]
        return self._slots[panel, storeys]

    def options(self, callout: Callout) -> _Options:
        rows = []
        for index, anchor in enumerate(callout.anchors):
            knee, tail, penalty = self._free_slots(anchor.panel, len(callout.texts))
            run = knee - anchor.at
            slope = np.degrees(np.arctan2(np.abs(run.imag), np.abs(run.real)))
            cost = np.abs(run) + anchor.penalty + penalty + _UPRIGHT * (np.abs(slope - 45) > 39)
            cost += _ALONG_HATCHING * (np.abs(slope - 45) < 6)
            onward = np.nonzero(run.real * (tail - knee).real > 0)[0]
            best = onward[np.argsort(cost[onward])[:_NEAREST_SLOTS]]
            ones = np.ones(len(best), int)
            drop = ones * STOREY * (len(callout.texts) - 1.0)
            rows.append((ones * index, ones * anchor.at, knee[best], tail[best], drop, cost[best]))
        options = _Options(*map(np.concatenate, zip(*rows, strict=True)))
        options = options.pick(np.argsort(options.cost)[:_MOST_OPTIONS])
        leaders, count = _lines(options.at, options.knee), len(options.cost)
        for tree, price in ((self._texts, _CLASH), (self._lines, _CROSSED_DIMENSION)):
            options.cost[:] += price * np.bincount(tree.query(leaders, "intersects")[0], minlength=count)
        return options


def _side(start: Points, end: Points, point: Points) -> NDArray[np.float64]:
    return ((end - start).conj() * (point - start)).imag


def _cross(a: Points, b: Points, c: Points, d: Points) -> NDArray[np.bool_]:
    return (_side(a, b, c) * _side(a, b, d) <= 0) & (_side(c, d, a) * _side(c, d, b) <= 0)


def _is_near(start: Points, end: Points, point: Points) -> NDArray[np.bool_]:
    share = np.clip(((point - start) / (end - start)).real, 0, 1)
    return np.abs(start + share * (end - start) - point) < _CLEARANCE


def _spoils(leader: _Options, other: _Options) -> NDArray[np.bool_]:
    """Whether a leader runs over another's dot or shelves."""
    left, bottom, right, top = _corners(other.knee, other.tail, other.drop + 0.5)
    diagonals = ((left + 1j * bottom, right + 1j * top), (left + 1j * top, right + 1j * bottom))
    first, second = (_cross(leader.at, leader.knee, *each) for each in diagonals)
    return first | second | _is_near(leader.at, leader.knee, other.at)


def _clashes(options: _Options, others: _Options) -> NDArray[np.bool_]:
    """A row for each option, and a column for each of the others."""
    own = options.pick((slice(None), None))
    (left, bottom, right, top), box = (_corners(each.knee, each.tail, each.drop) for each in (own, others))
    overlap = (left < box[2] + 2) & (box[0] < right + 2) & (bottom < box[3] + 2) & (box[1] < top + 2)
    return overlap | _cross(own.at, own.knee, others.at, others.knee) | _spoils(own, others) | _spoils(others, own)


def _choose(options: Sequence[_Options]) -> _Options:
    """Each callout in turn takes its best way, given the others'. Two that keep clashing pay more for each pass."""
    count = len(options)
    chosen = _Options(*(np.concatenate([each[field][:1] for each in options]) for field in range(6)))
    is_set, grudges = np.zeros(count, bool), np.ones((count, count))
    waiting = sorted(range(count), key=lambda i: (len(options[i].cost), -options[i].cost.min()))
    everyone = list(waiting)
    for turn in range(_PASSES):
        for i in waiting:
            is_set[i] = False
            clashes = _clashes(options[i], chosen.pick(is_set))
            best = np.argmin(options[i].cost + clashes @ grudges[i, is_set] * 120)
            for field, value in zip(chosen, options[i].pick(best), strict=True):
                field[i] = value
            is_set[i] = True
        clashes = _clashes(chosen, chosen) & ~np.eye(count, dtype=bool)
        if turn and not clashes.any():
            break
        grudges[clashes] *= 2
        waiting = [i for i in everyone if not turn or clashes[i].any()]
    return chosen


def set_callouts(
    c: Canvas, callouts: Sequence[Callout], panels: Sequence[Panel], frame: Box, reserved: Sequence[Box]
) -> None:
    sheet = _Sheet(panels, frame, reserved)
    chosen = _choose([sheet.options(callout) for callout in callouts])
    for callout, index, knee, tail in zip(
        callouts, chosen.anchor, chosen.knee.tolist(), chosen.tail.tolist(), strict=True
    ):
        anchor, drop = callout.anchors[index], -1j * STOREY
        c.line([anchor.at, knee, tail], Pen.LEADER)
        if anchor.tip == "dot":
            c.circle(anchor.at, 0.65, None, BLACK)
        elif anchor.tip == "arrow":
            c.shapes.append(arrowhead(anchor.at, anchor.at - knee, 3.5))
        for storey, text in enumerate(callout.texts):
            if storey:
                c.line([knee + drop * (storey - 1), knee + drop * storey, tail + drop * storey], Pen.THIN)
            c.text((knee + tail) / 2 + drop * storey + 1.6j, c.lettering.plain(text), 0.5, LETTER_SIZE)
