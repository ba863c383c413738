"""Finds places on the sheet: for the three views in projection, and for the smaller ones in what they leave."""

from collections.abc import Sequence

from calculators.drawings.assembly.panels import Panel
from calculators.drawings.assembly.shelves import MARGIN, SHELF, STOREY
from calculators.drawings.geometry import Box

_FROM_FRAME = 4
_BETWEEN = 12
_WIDEST_GAP = 22
_COLUMN, _ROW = MARGIN + SHELF + 2, MARGIN + STOREY - 1


def _with_shelves(panel: Panel, row: bool = False) -> Box:
    """With a column of shelves on each side, and perhaps a row above."""
    outline = panel.outline
    shelves = Box(outline.left - _COLUMN, outline.bottom, outline.right + _COLUMN, outline.top + _ROW * row)
    return Box.around((*panel.box.corners, *shelves.corners))


class Room:
    def __init__(self, frame: Box, taken: Sequence[Box]) -> None:
        self.frame, self.taken = frame.grown(-_FROM_FRAME), list(taken)

    def put(self, panel: Panel, shelves: bool = False) -> Panel | None:
        """As high as it goes and then as far left, if there is room."""
        box, frame = _with_shelves(panel) if shelves else panel.box, self.frame.grown(-_FROM_FRAME)
        tops = sorted({frame.top, *(each.bottom - _BETWEEN for each in self.taken)}, reverse=True)
        lefts = sorted({frame.left, *(each.right + _BETWEEN for each in self.taken)})
        for place in (Box(left, top - box.height, left + box.width, top) for top in tops for left in lefts):
            wider = place.grown(_BETWEEN - 0.01)
            if all(map(frame.holds, place.corners)) and not any(wider.meets(each) for each in self.taken):
                self.taken.append(place)
                return panel.moved(place.centre - box.centre)
        return None


def in_projection(room: Room, front: Panel, left: Panel, plan: Panel) -> list[Panel]:
    """The left view level with the front one and the plan under it, or nothing if they do not fit."""
    frame = room.frame
    first, second, under = _with_shelves(front, True), _with_shelves(left), _with_shelves(plan)
    start, top = min(first.left, under.left), max(first.top, second.top)
    spare_x = frame.width - (first.right - start + second.width)
    spare_y = frame.height - (top - first.bottom + under.height)
    if min(spare_x, spare_y) < 0:
        return []
    gap_x, gap_y = min(spare_x / 3, _WIDEST_GAP / 2), min(spare_y / 3, _WIDEST_GAP)
    origin = complex(frame.left + gap_x - start, frame.top - gap_y - top)
    offsets = (origin, origin + first.right + gap_x - second.left, origin + 1j * (first.bottom - gap_y - under.top))
    panels = [panel.moved(offset) for panel, offset in zip((front, left, plan), offsets, strict=True)]
    if any(box.meets(panel.box) for box in room.taken[:1] for panel in panels):
        return []
    room.taken += [_with_shelves(panel, panel is panels[0]) for panel in panels]
    return panels
