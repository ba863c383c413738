"""A designed reducer under test: its model, and the values of the calculations that it came from."""

from functools import cached_property

import numpy as np

from calculators.methods.reducer.model import Revolved
from tests.methods.reducer.invariants import space

CASTINGS = ("base", "cover", "pedestal-cap")


def near(first, second, tolerance=1e-3):
    return bool(np.all(np.abs(np.subtract(first, second)) <= tolerance))


def shown(point):
    return "({:.1f}, {:.1f}, {:.1f})".format(*point)


def turned(part):
    """The solids that make its profile."""
    return [solid for solid in part.solids if isinstance(solid, Revolved) and not solid.cut]


def extent(solids):
    starts, ends = zip(*map(space.span, solids), strict=True)
    return min(starts), max(ends)


def diameters(solids):
    least, greatest = zip(*map(space.radii, solids), strict=True)
    return 2 * min(least), 2 * max(greatest)


def step_at(shaft, place):
    return next(step for step in shaft.steps if step.start <= place <= step.end)


def hub_on(end):
    """From and to: against the shoulder, or flush with the tip of a longer end."""
    shoulder, tip = (end.start, end.end)[:: end.side]
    far = shoulder + end.side * max(end.l_hub, abs(tip - shoulder))
    return sorted((far - end.side * end.l_hub, far))


class Specimen:
    def __init__(self, model, sheet):
        self.model = model
        self.values = {path: part.values for path, part in sheet.walk()}
        self.drive = sheet.values
        self.set_by_author = sheet.inputs["reducer"]

    def parts(self, *roles, shaft=None):
        return [part for part in self.model.parts if part.role in roles and shaft in (None, part.shaft)]

    @cached_property
    def skins(self):
        return {part.id: space.skin(part.solids) for part in self.model.parts}

    @cached_property
    def boxes(self):
        return {part.id: space.box_of(part.solids) for part in self.model.parts}

    def beside(self, corners, parts=None):
        """The parts whose boxes reach into this one."""
        low, high = corners
        lows, highs = self._corners
        reach = ((lows < high) & (highs > low)).all(axis=1)
        found = [self.model.parts[each] for each in np.flatnonzero(reach)]
        return found if parts is None else [part for part in found if part.id in parts]

    @cached_property
    def _corners(self):
        return np.array(list(self.boxes.values())).transpose(1, 0, 2)

    def filled(self, points, parts=None):
        """Whether each point is in some part, or in one of those named."""
        found = np.zeros(len(points), dtype=bool)
        for part in self.beside((points.min(axis=0), points.max(axis=0)), parts):
            found |= space.inside(part.solids, points)
        return found

    def in_casting(self, points):
        return self.filled(points, {part.id for part in self.parts(*CASTINGS)})
