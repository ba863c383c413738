"""A shaft as a view shows it, and the centre lines of shafts and teeth."""

from dataclasses import dataclass

from calculators.drawings.assembly.projection.forms import Direction
from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, direction
from calculators.drawings.model import Pen
from calculators.methods.reducer.model import Gear, Shaft, point


@dataclass(frozen=True)
class Seen:
    """A shaft that lies across the line of sight."""

    shaft: Shaft
    view: Direction

    @property
    def along(self) -> Point:
        return self.at(1) - self.at(0)

    @property
    def across(self) -> Point:
        """To the right of an upright shaft, and upwards from a level one."""
        return 1j if self.along.real else 1

    @property
    def angle(self) -> float:
        return 90 - direction(self.across)

    @property
    def depth(self) -> float:
        return self.view.depth(point(self.shaft.axis, 0, self.shaft.centre))

    def at(self, along: float, off: float = 0) -> Point:
        on_axis = self.view.flat(point(self.shaft.axis, along, self.shaft.centre))
        return on_axis + off * self.across if off else on_axis

    def along_of(self, at: tuple[float, float, float]) -> float:
        return at["xyz".index(self.shaft.axis)]

    def diameter(self, c: Canvas, d: float, at: float, line_at: float, wording: str) -> None:
        c.dimension(self.at(at, -d / 2), self.at(at, d / 2), self.at(line_at), 90 - self.angle, wording=wording)


def centre_of(shaft: Shaft, view: Direction) -> Point:
    return view.flat(point(shaft.axis, 0, shaft.centre))


def draw_axis(c: Canvas, seen: Seen, overshoot: float = 0) -> None:
    steps = seen.shaft.steps
    c.centre_line(seen.at(steps[0].start - overshoot), seen.at(steps[-1].end + overshoot))


def draw_pitch_lines(c: Canvas, seen: Seen, gear: Gear) -> None:
    (start, near), (end, far) = gear.pitch_line
    for side in (-1, 1):
        if gear.apex is None:
            c.centre_line(seen.at(start, side * near), seen.at(end, side * far))
        else:
            c.line([seen.at(gear.apex), seen.at(end, side * far)], Pen.CENTRE)
