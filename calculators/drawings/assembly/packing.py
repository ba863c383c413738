"""Finds places on the sheet: for the three views in projection, and for the smaller ones in what they leave."""

from collections.abc import Sequence

from calculators.drawings.assembly.leaders import STOREY
from calculators.drawings.assembly.panels import Panel
from calculators.drawings.assembly.shelves import MARGIN, SHELF
from calculators.drawings.geometry import Box, Point

_FROM_FRAME = 4
_GAPS = (70, 58, 46, 36, 28, 20, 14, 8)
_WIDEST_GAP = 25 + 48j
_COLUMN, _ROW = MARGIN + SHELF + 2, MARGIN + STOREY + 2


def _with_shelves(panel: Panel, row: bool = False) -> Box:
    """With a column of shelves on each side, and perhaps a row above."""
    body = panel.boxes[0]
    shelves = Box(body.left - _COLUMN, body.bottom, body.right + _COLUMN, body.top + _ROW * row)
    return Box.around((*panel.box.corners, *shelves.corners))


class Room:
    """The first of the boxes that are `reserved` must stay free; the others only have to stay free of details."""

    def __init__(self, frame: Box, reserved: Sequence[Box]) -> None:
        self._frame, self._taken = frame.grown(-_FROM_FRAME), list(reserved)
        self._projected: list[Panel] = []
        self._apart: list[Panel] = []

    @property
    def panels(self) -> list[Panel]:
        return [*self._projected, *self._apart]

    def project(self, front: Panel, left: Panel, plan: Panel, is_tight: bool = False) -> bool:
        """Sets the left view level with the front one and the plan under it, if they fit."""
        frame = self._frame
        first, second, under = _with_shelves(front, True), _with_shelves(left), _with_shelves(plan)
        if first.height + under.height > frame.height:
            first = _with_shelves(front)  # a larger scale is worth more than the row of shelves
        start, top = min(first.left, under.left), max(first.top, second.top)
        spare_x = frame.width - (first.right - start + second.width)
        spare_y = frame.height - (top - first.bottom + under.height)
        if min(spare_x, spare_y) < 0:
            return False
        gap_x, gap_y = min(spare_x / 14, _WIDEST_GAP.real), min(spare_y / 3, _WIDEST_GAP.imag)
        gap_x, margin = (0, 2) if is_tight else (gap_x, gap_y)
        origin = complex(frame.left + gap_x - start, frame.top - margin - top)
        offsets = (origin, origin + first.right + gap_x - second.left, origin + 1j * (first.bottom - gap_y - under.top))
        self._projected = [panel.moved(offset) for panel, offset in zip((front, left, plan), offsets, strict=True)]
        is_clear = not any(self._taken[0].meets(panel.box) for panel in self._projected)
        self._taken += [_with_shelves(panel, panel is self._projected[0]) for panel in self._projected]
        return is_clear

    def _offsets(self, panels: Sequence[Panel], gap: float) -> list[Point] | None:
        """Each goes as high as it can, and then as far left."""
        frame, offsets = self._frame.grown(-gap / 2), []
        taken = [each.grown(min(gap, _GAPS[-3]) - gap) for each in self._taken]
        for box in map(_with_shelves, panels):
            tops = sorted({frame.top, *(each.bottom - gap for each in taken)}, reverse=True)
            lefts = sorted({frame.left, *(each.right + gap for each in taken)})
            places = (Box(left, top - box.height, left + box.width, top) for top in tops for left in lefts)
            inside = (place for place in places if all(map(frame.holds, place.corners)))
            place = next((each for each in inside if not any(map(each.grown(gap - 0.01).meets, taken))), None)
            if place is None:
                return None
            taken.append(place)
            offsets.append(place.centre - box.centre)
        return offsets

    def put(self, panel: Panel) -> bool:
        """Takes one more, if there is room for it."""
        fits = self._offsets([*self._apart, panel], _GAPS[-1]) is not None
        self._apart += [panel] * fits
        return fits

    def spread(self) -> list[Panel]:
        """All in their places, as far apart as the room allows."""
        offsets = next(each for gap in _GAPS if (each := self._offsets(self._apart, gap)) is not None)
        return [*self._projected, *(panel.moved(offset) for panel, offset in zip(self._apart, offsets, strict=True))]
