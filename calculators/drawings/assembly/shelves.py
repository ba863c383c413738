"""Sets numbers on shelves in rows and columns round the views, so that no leader crosses another or a text."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import Geometry

from calculators.drawings.annotations import arrowhead
from calculators.drawings.assembly.leaders import STOREY, Options, Points, choose, clashes_among, shelf_corners
from calculators.drawings.assembly.marks import line_through
from calculators.drawings.assembly.panels import LETTER_SIZE, Panel
from calculators.drawings.assembly.windows import area_of
from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Box, Point
from calculators.drawings.model import BLACK, Dimension, Path, Pen, Text, bounds, primitives

SHELF = 12
MARGIN = 9
"""From a view's outline to its shelves."""
_ROW_PITCH, _COLUMN_PITCH = 16, 13
_NEAREST_SLOTS, _MOST_OPTIONS = 20, 200
_TRIES, _TIMES_WIDER = 4, 4
_ROUND_LETTERS = 6
_BESIDE = np.outer((9, 15, 24), np.exp(1j * np.radians((25, 62, 118, 155, -25, -62, -118, -155)))).ravel()
_BEYOND_DIMENSIONS = 25
_CLASH, _CROSSED_DIMENSION, _UPRIGHT, _ALONG_HATCHING = 1e4, 22, 150, 60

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


def _lines(start: Points, end: Points) -> NDArray[np.object_]:
    return shapely.linestrings(np.stack([start, end], 1).view(float).reshape(-1, 2, 2))


def _kept_clear(panel: Panel) -> Iterator[Geometry]:
    """The areas of a panel where no shelf may stand: the view, the rings on it, and the bands of its dimensions."""
    yield from map(area_of, panel.boxes)
    for ring in panel.rings:
        yield area_of(Box.around(map(panel.on_paper, Box(*ring.bounds).corners)))
    for shape in panel.notes:
        if isinstance(shape, Dimension):
            yield area_of(bounds([shape])) - area_of(panel.outline)
        elif isinstance(shape, Text):  # a view's letter must not be taken for a position
            yield area_of(bounds([shape]).grown(_ROUND_LETTERS))


class _Sheet:
    """What is already on the paper."""

    def __init__(self, panels: Sequence[Panel], frame: Box, reserved: Sequence[Box]) -> None:
        notes = [shape for panel in panels for shape in primitives(panel.notes)]
        texts = [
            line_through(*each.trace).convex_hull.buffer(0.8, quad_segs=1) for each in notes if isinstance(each, Text)
        ]
        lines = [line_through(*each.trace) for each in notes if isinstance(each, Path) and each.pen]
        self._texts, self._lines = shapely.STRtree(texts), shapely.STRtree(lines)
        inked = [*texts, *lines, *map(area_of, reserved), area_of(frame.grown(-2)).boundary]
        self._inked = shapely.STRtree(inked)
        self._taken = shapely.STRtree([*inked, *(area for panel in panels for area in _kept_clear(panel))])
        self._frame = frame
        self._slots: dict[tuple[Panel, int], _Slots] = {}

    def _free_slots(self, panel: Panel, storeys: int) -> _Slots:
        if (panel, storeys) not in self._slots:
            knee, way, penalty = map(
                np.array, zip(*(each for each in _slots(panel) if self._frame.holds(each[0])), strict=True)
            )
            boxes = shapely.box(*shelf_corners(knee, knee + SHELF * way, STOREY * (storeys - 1)))
            free = np.setdiff1d(np.arange(len(knee)), self._taken.query(boxes, "dwithin", 1.5)[0])
            self._slots[panel, storeys] = knee[free], (knee + SHELF * way)[free], penalty[free]
        return self._slots[panel, storeys]

    def _slots_beside(self, anchor: Anchor) -> _Slots:
        """A detail's letter needs no row or column: any blank place near its ring will do."""
        knee, panel = anchor.at + _BESIDE, anchor.panel
        tail = knee + SHELF * np.sign(_BESIDE.real)
        boxes = shapely.box(*shelf_corners(knee, tail, 0))
        on_view = shapely.transform(boxes, lambda xy: (xy - (panel.origin.real, panel.origin.imag)) / panel.scale)
        covered = [
            self._inked.query(boxes, "dwithin", 1.5)[0],
            panel.ink_tree.query(on_view, "dwithin", 1 / panel.scale)[0],
        ]
        free = np.setdiff1d(np.arange(len(knee)), np.concatenate(covered))
        return knee[free], tail[free], np.zeros(len(free))

    def options(self, callout: Callout, is_anywhere: bool = False) -> Options:
        """A position leaves the rows and columns only if none has room for it, and then looks further afield too."""
        rows, wider = [], _TIMES_WIDER if is_anywhere else 1
        for index, anchor in enumerate(callout.anchors):
            slots = [self._free_slots(anchor.panel, len(callout.texts))]
            slots += [self._slots_beside(anchor)] if is_anywhere or not anchor.tip else []
            knee, tail, penalty = map(np.concatenate, zip(*slots, strict=True))
            run = knee - anchor.at
            slope = np.degrees(np.arctan2(np.abs(run.imag), np.abs(run.real)))
            cost = np.abs(run) + anchor.penalty + penalty + _UPRIGHT * (np.abs(slope - 45) > 39)
            cost += _ALONG_HATCHING * (np.abs(slope - 45) < 6)
            onward = np.nonzero(run.real * (tail - knee).real > 0)[0]
            best = onward[np.argsort(cost[onward])[: _NEAREST_SLOTS * wider]]
            ones = np.ones(len(best), int)
            drop = ones * STOREY * (len(callout.texts) - 1.0)
            rows.append((ones * index, ones * anchor.at, knee[best], tail[best], drop, cost[best]))
        options = Options.joined(rows)
        if not (len(options.cost) or is_anywhere):
            return self.options(callout, True)
        options = options.pick(np.argsort(options.cost)[: _MOST_OPTIONS * wider**2])
        leaders, count = _lines(options.at, options.knee), len(options.cost)
        for tree, price in ((self._texts, _CLASH), (self._lines, _CROSSED_DIMENSION)):
            options.cost[:] += price * np.bincount(tree.query(leaders, "intersects")[0], minlength=count)
        return options


def set_callouts(
    c: Canvas, callouts: Sequence[Callout], panels: Sequence[Panel], frame: Box, reserved: Sequence[Box]
) -> None:
    sheet = _Sheet(panels, frame, reserved)
    options = [sheet.options(callout) for callout in callouts]
    for _try in range(_TRIES):
        chosen = choose(options)
        troubled = np.flatnonzero(clashes_among(chosen).any(1) | (chosen.cost >= _CLASH))
        if not troubled.size:
            break
        for i in troubled.tolist():
            options[i] = sheet.options(callouts[i], is_anywhere=True)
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
