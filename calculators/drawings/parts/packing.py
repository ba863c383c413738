"""Places the views on a sheet, clear of each other and of what the sheet already holds."""

from collections.abc import Iterator, Sequence

from calculators.drawings.geometry import Box, Point

GAP = 4


def _places(area: Box, taken: Sequence[Box], size: Point) -> Iterator[Box]:
    """From the top down and from the left, against the frame or against something placed."""
    for top in sorted({area.top, *(box.bottom - GAP for box in taken)}, reverse=True):
        for left in sorted({area.left, *(box.right + GAP for box in taken)}):
            box = Box(left, top - size.imag, left + size.real, top)
            is_inside = all(map(area.holds, box.corners[::2]))
            if is_inside and not any(box.grown(GAP - 0.01).meets(other) for other in taken):
                yield box


def _packed(area: Box, taken: Sequence[Box], sizes: Sequence[Point]) -> list[Box] | None:
    if not sizes:
        return []
    for box in _places(area, taken, sizes[0]):
        if (rest := _packed(area, [*taken, box], sizes[1:])) is not None:
            return [box, *rest]
    return None


def _centred(box: Box, area: Box, others: Sequence[Box]) -> Box:
    """Midway between its neighbours on the left and on the right."""
    beside = [other for other in others if other.bottom - 1 < box.top and other.top + 1 > box.bottom]
    left = max([area.left, *(other.right for other in beside if other.right <= box.left)])
    right = min([area.right, *(other.left for other in beside if other.left >= box.right)])
    shift = (left + right) / 2 - box.centre.real
    return Box(box.left + shift, box.bottom, box.right + shift, box.top)


def _transposed(box: Box) -> Box:
    return Box(box.bottom, box.left, box.top, box.right)


def pack(frame: Box, taken: Sequence[Box], sizes: Sequence[Point]) -> list[Box] | None:
    """A box for each size, with the spare room shared out between them. None if they do not fit."""
    area = frame.grown(-GAP)
    boxes = _packed(area, taken, sizes)
    if boxes is None:
        return None
    for _pass in range(8):  # upright and level by turns
        area, taken, boxes = _transposed(area), [*map(_transposed, taken)], [*map(_transposed, boxes)]
        for number in reversed(range(len(boxes))):
            boxes[number] = _centred(boxes[number], area, [*taken, *boxes[:number], *boxes[number + 1 :]])
    return boxes
