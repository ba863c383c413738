"""The geometry of the plot of size against margin, for templates/search/_plot.html."""

import math
from collections.abc import Sequence
from typing import Any

from calculators.engine.numbers import format_number
from calculators.engine.search.designs import Design

WIDTH, HEIGHT = 640, 380
LEFT, RIGHT, TOP, BOTTOM = 66, 618, 16, 322
TICKS = 7
LABEL_ROOM = (24, 16)


class _Axis:
    def __init__(self, values: Sequence[float], start: int, end: int) -> None:
        padding = max(0.04 * (max(values) - min(values)), 1)
        low, high = min(values) - padding, max(values) + padding
        rough = (high - low) / TICKS
        decade = 10 ** math.floor(math.log10(rough))
        self._step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= rough)
        self._low, self._high, self._start, self._end = low, high, start, end

    def place(self, value: float) -> int:
        return round(self._start + (self._end - self._start) * (value - self._low) / (self._high - self._low))

    def ticks(self, lang: str) -> list[tuple[int, str]]:
        counts = range(math.ceil(self._low / self._step), math.floor(self._high / self._step) + 1)
        return [(self.place(count * self._step), format_number(count * self._step, lang)) for count in counts]


def plot(designs: Sequence[Design], lang: str) -> dict[str, Any]:
    """Designs are numbered in their order. Whole coordinates keep a locale's decimal comma out of the SVG."""
    across = _Axis([design.size for design in designs], LEFT, RIGHT)
    up = _Axis([design.margin for design in designs], BOTTOM, TOP)
    points: list[dict[str, Any]] = [
        {"x": across.place(design.size), "y": up.place(design.margin), "number": number, "design": design}
        for number, design in enumerate(designs, 1)
    ]
    # The marked points are drawn last, on top, and are the first to get room for their numbers.
    points.sort(key=lambda point: (point["design"].current, point["design"].non_dominated, -point["number"]))
    labelled: list[dict[str, Any]] = []
    for point in reversed(points):
        if not any(_crowd(point, other) for other in labelled):
            point["labelled"] = True
            labelled.append(point)
    front = sorted((point["x"], point["y"]) for point in points if point["design"].non_dominated)
    return {
        "width": WIDTH,
        "height": HEIGHT,
        "box": {"left": LEFT, "right": RIGHT, "top": TOP, "bottom": BOTTOM},
        "middle": {"x": (LEFT + RIGHT) // 2, "y": (TOP + BOTTOM) // 2},
        "x_ticks": across.ticks(lang),
        "y_ticks": up.ticks(lang),
        "points": points,
        "front": " ".join(f"{x},{y}" for x, y in front),
    }


def _crowd(one: dict[str, Any], other: dict[str, Any]) -> bool:
    return all(abs(one[axis] - other[axis]) < room for axis, room in zip("xy", LABEL_ROOM, strict=True))
