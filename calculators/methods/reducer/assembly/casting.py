"""The two castings while they are being made, and the outline of the cover."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calculators.methods.reducer.assembly.shapes import outline
from calculators.methods.reducer.model import Solid, bounds
from calculators.methods.reducer.model.solids import Outline, Pair, Vertex


class Circle(NamedTuple):
    x: float
    y: float
    radius: float

    def at(self, angle: float, more: float = 0) -> Pair:
        return self.x + (self.radius + more) * math.cos(angle), self.y + (self.radius + more) * math.sin(angle)

    def reach(self, angle: float) -> float:
        return self.x * math.cos(angle) + self.y * math.sin(angle) + self.radius


def outermost(circles: Sequence[Circle], angle: float) -> Circle:
    return max(circles, key=lambda circle: circle.reach(angle))


def _overtakes_at(circle: Circle, other: Circle) -> float:
    """The direction in which ``other`` begins to reach further."""
    distance = math.hypot(other.x - circle.x, other.y - circle.y)
    if distance <= abs(circle.radius - other.radius) + 1e-9:
        return math.inf
    return (
        math.atan2(other.y - circle.y, other.x - circle.x) - math.acos((circle.radius - other.radius) / distance)
    ) % math.tau


def arch(circles: Sequence[Circle], more: float = 0) -> Outline:
    """A band stretched over the circles, each made ``more`` larger, and closed along y = 0."""
    circle, angle = outermost(circles, 1e-6), 0.0
    vertices: list[Vertex] = [(circle.at(0, more)[0], 0)]
    while angle < math.pi:
        later = [
            (turn, other) for other in circles if angle + 1e-6 < (turn := _overtakes_at(circle, other)) < math.pi - 1e-6
        ]
        end, following = min(later, default=(math.pi, circle))
        vertices += [(*circle.at(angle, more), math.tan((end - angle) / 4)), circle.at(end, more)]
        circle, angle = following, end
    return outline([*vertices, (circle.at(math.pi, more)[0], 0)])


class Castings:
    """The base and the cover. Each is its outside, less its cavity, plus what stands in that, less what is machined."""

    def __init__(self) -> None:
        self.outside: dict[int, list[Solid]] = {-1: [], 1: []}
        self.inside: dict[int, list[Solid]] = {-1: [], 1: []}
        self.cavity: dict[int, list[Solid]] = {-1: [], 1: []}
        self._machined: dict[int, list[Solid]] = {-1: [], 1: []}

    def machine(self, cuts: Iterable[Solid]) -> None:
        """Each in the half, or the halves, that it reaches."""
        for cut in cuts:
            low, high = _heights(cut)
            for half in (half for half, reaches in ((-1, low < 0), (1, high > 0)) if reaches):
                self._machined[half].append(cut)

    def machine_base(self, cuts: Iterable[Solid]) -> None:
        self._machined[-1] += cuts

    def solids(self, half: int) -> list[Solid]:
        """−1 is the base and +1 the cover."""
        return [*self.outside[half], *self.cavity[half], *self.inside[half], *self._machined[half]]


def _heights(cut: Solid) -> Pair:
    low, high = bounds([cut], cuts=True)
    return low[1], high[1]
