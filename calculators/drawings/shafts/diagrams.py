"""The loaded beam of each plane, and the diagrams of the moments under the shaft."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from calculators.drawings.geometry import polar
from calculators.drawings.lettering import Lettering
from calculators.drawings.model import Drawing, Pen, Runs, Text, runs_width
from calculators.drawings.placement import Place
from calculators.drawings.profiles import Values
from calculators.drawings.shafts import members
from calculators.drawings.shafts.outline import Outline, keyed_places
from calculators.drawings.shafts.strips import LENGTH, RIGHT, Strip, spread, stacked
from calculators.engine import units
from calculators.engine.text import Amount, _
from calculators.engine.text import Text as Words
from calculators.methods.elements.shaft.beam import NO_FORCE, NO_MOMENT
from calculators.methods.elements.shaft.quantities.whole import AXES, PRIMES
from calculators.methods.elements.shaft.statics import FORWARD, MESHES, PLANES, Statics, projection

TALLEST = 215
"""With its caption, the figure fits any page of a report."""

_PLANE_TITLES = {"h": _("Horizontal plane $xz$"), "v": _("Vertical plane $yz$")}
_ARROW, _HATCH_STEP, _CURVE_PIECES = 7.5, 1.4, 24
# The height of the largest diagram and the size of the lettering, tried in turn until the figure fits.
_PROPORTIONS = ((18, 3.3), (14, 3.2), (11, 3.0), (9, 2.8), (7, 2.5), (6, 2.1))

Moment = Callable[[float, bool], float]
"""In N·m, just to the right or to the left of a place."""


class Force(NamedTuple):
    z: float
    symbol: str
    size: float


class Diagrams:
    def __init__(self, values: Values, way: str, lettering: Lettering, height: float) -> None:
        self.values, self.way, self.lettering, self.height = values, way, lettering, height
        self.statics, self.outline = Statics(values), Outline(values, lettering)
        self.scale, self.prime = self.outline.scale, PRIMES[way]
        self.corners = sorted({*self.statics.supports, *(load["z"] for load in self.statics.loads)})
        self.peak = max(self._total(z, right) for z in self.corners for right in (False, True))

    def strips(self) -> Iterator[Strip]:
        yield self._shaft()
        for plane in PLANES:
            yield from self._plane(plane)
        if any(self.values[f"Fm_{j}"] for j in self.statics.couplings):
            yield from self._couplings()
        yield self._diagram(_("Total $M$, N·m"), self._total, self.corners, curved=True)
        places = sorted({load["z"] for load in self.statics.loads if load["torque"] != "none"})
        yield self._diagram(_("Torque $T$, N·m"), self.statics.torque, places, stepped=True)

    def _total(self, z: float, right: bool) -> float:
        return self.statics.total_moment(z, self.way, right) / 1000

    def _shaft(self) -> Strip:
        outline, values = self.outline, self.values
        members.end_view(outline.c, values["loads"], (values["rotation"] == "ccw") == (self.way == FORWARD))
        outline.draw(keyed_places(values, outline))
        outline.dimension()
        outline.number(((row["z"], i) for i, row in enumerate(values["sections"], 1)), values.get("worst", 0))
        return outline.c

    def _plane(self, plane: str) -> Iterator[Strip]:
        beam, axis = self.statics.beams[self.way, plane], AXES[plane]
        directed = [(j, load) for j, load in enumerate(self.statics.loads, 1) if load["type"] != "coupling"]
        forces = [Force(beam.z_A, f"R{self.prime}_{{A{axis}}}", beam.R_A)]
        forces.append(Force(beam.z_B, f"R{self.prime}_{{B{axis}}}", beam.R_B))
        couples = []
        for (j, load), action in zip(directed, beam.loads, strict=True):
            prime = self.prime if load["type"] in MESHES else ""
            forces.append(Force(action.z, f"F{prime}_{{{axis}{j}}}", action.force))
            if abs(action.couple) >= NO_MOMENT:
                part = "" if abs(projection(plane, load["angle"])) == 1 else axis
                couples.append((j, Force(action.z, f"M{prime}_{{a{part}{j}}}", action.couple / 1000)))
        strip = self._beam(_PLANE_TITLES[plane], forces)
        for j, couple in couples:
            self._couple(strip, couple, Force(couple.z, f"F{self.prime}_{{a{j}}}", self.values[f"Fa_{j}{self.way}"]))
        yield strip
        places = sorted({action.z for action in beam.actions if abs(action.force) >= NO_FORCE or action.couple})
        yield self._diagram(_moment_title(f"M_{{{axis}z}}"), lambda z, right: beam.moment(z, right) / 1000, places)

    def _couplings(self) -> Iterator[Strip]:
        """Each force is drawn the way that bends the shaft upwards, as the moments are added by their sizes."""
        statics, forces, pushes = self.statics, [], {"A": 0.0, "B": 0.0}
        for j, beam in statics.couplings.items():
            z, force, _couple = beam.loads[0]
            sense = -1 if beam.z_A < z < beam.z_B else 1
            forces.append(Force(z, f"F_{{M{j}}}", sense * force))
            pushes = {"A": pushes["A"] + sense * beam.R_A, "B": pushes["B"] + sense * beam.R_B}
        for (at, push), z in zip(pushes.items(), statics.supports, strict=True):
            forces.append(Force(z, f"R_{{{at}M}}", self.values[f"R_{at}m"] * (-1 if push < 0 else 1)))
        yield self._beam(_("Coupling: the direction is unknown"), forces)
        places = sorted({force.z for force in forces})
        yield self._diagram(_moment_title("M_M"), lambda z, _right: statics.coupling_moment(z) / 1000, places)

    def _beam(self, title: Words, forces: Sequence[Force]) -> Strip:
        """Every arrow stands above the beam, and points the way that the force really acts."""
        c = Strip(self.lettering)
        c.title(title, 1)
        c.line([0, LENGTH], Pen.HEAVY)
        for z in self.statics.supports:
            members.support(c, z * self.scale)
        acting = sorted(force for force in forces if abs(force.size) >= NO_FORCE)
        places = spread([force.z * self.scale for force in acting], [1.2] * len(acting))  # Two at one z stay apart.
        for force, before, x, after in zip(acting, [-LENGTH, *places], places, [*places[1:], 2 * LENGTH], strict=False):
            foot, head = complex(x, 0.35), complex(x, _ARROW)
            c.arrow(*((foot, head) if force.size > 0 else (head, foot)))
            runs = self._amount(force, units.NEWTON)
            is_crowded = min(after - x, x - before) < runs_width(runs, self.lettering.size) + 2
            self._label(c, head, 90, runs, (-1 if after - x < x - before else 1) if is_crowded else 0, -1.5)
        return c

    def _couple(self, c: Strip, couple: Force, thrust: Force) -> None:
        """A positive couple turns clockwise. The axial force that makes it is drawn along the beam."""
        x = couple.z * self.scale
        turn = [x + polar(4, angle) for angle in range(195, 346, 10)]
        c.curved_arrow(turn[::-1] if couple.size > 0 else turn)
        self._label(c, x - 4j, 270, self._amount(couple, units.NM))
        sense = 1 if thrust.size > 0 else -1
        c.arrow(x + 2j, x + 2j + 7.5 * sense)
        runs, size = self._amount(thrust, units.NEWTON), self.lettering.size
        width = runs_width(runs, size)
        beside = x + 1.6j + (8.3 if sense > 0 else -8.3 - width)
        under = min(x - width / 2, RIGHT - width - 0.01) - 1j * (4.6 + 1.95 * size)
        c.label_at(x + 2.6j + 7 * sense, 90 - 90 * sense, runs, [Place(Text(at, runs, size)) for at in (beside, under)])

    def _amount(self, force: Force, unit: units.Unit) -> Runs:
        return self.lettering.phrase(Amount(abs(force.size), unit.label, force.symbol))

    def _label(self, c: Strip, point: complex, towards: int, runs: Runs, lean: int = 0, gap: float = 0.8) -> None:
        """Straight over or under the point; with a ``lean``, a ``gap`` to its left or right."""
        size, width = self.lettering.size, runs_width(runs, self.lettering.size)
        depth = 0.27 if any(run.subscript for run in runs) else 0.14
        rise = depth * size + 0.6 if towards == 90 else -0.72 * size - 0.6
        shifts = {
            0: (min(-width / 2, RIGHT - point.real - width - 0.01), -1, 1 - width),
            1: (gap, gap + 1.5),
            -1: (-width - gap, -width - gap - 1.5),
        }[lean]
        # A value at a jump moves off its slope sooner than to the wrong side.
        lifts = (0, 1, 2, 3) if lean and gap > 0 else (0,)
        starts = (point + complex(shift, rise + math.copysign(lift, rise)) for lift in lifts for shift in shifts)
        places = [Place(Text(start, runs, size)) for start in starts]
        c.label_at(point, towards + lean * (-60 if towards == 90 else 60), runs, places)

    def _diagram(
        self, title: Words, moment: Moment, corners: Sequence[float], curved: bool = False, stepped: bool = False
    ) -> Strip:
        c = Strip(self.lettering)
        trace = list(_trace(moment, corners, _CURVE_PIECES if curved else 1))
        low, high = min([0, *(value for _z, value in trace)]), max([0, *(value for _z, value in trace)])
        # The bending moments share one scale, except that none is drawn too flat to read.
        height = 0.45 * self.height if stepped else min(max((high - low) / (self.peak or 1), 0.3), 1) * self.height
        rise = height / (high - low or 1)
        c.title(title, (high + low) * rise / 2)
        c.line([0, LENGTH])
        if high == low:
            self._label(c, LENGTH / 2, 90, self.lettering.plain("0"))
            return c
        c.line([complex(z * self.scale, value * rise) for z, value in trace])
        for step in range(int(LENGTH / _HATCH_STEP) + 1):
            x = step * _HATCH_STEP
            if abs(level := moment(x / self.scale, True) * rise) > 0.2:
                c.line([x, complex(x, level)], Pen.HATCH)
        for z, value, lean in _plateaus(moment, corners) if stepped else _corner_values(moment, corners):
            runs = self.lettering.plain(self.lettering.number(value))
            self._label(c, complex(z * self.scale, value * rise), 90 if value > 0 else 270, runs, lean)
        return c


def _moment_title(symbol: str) -> Words:
    return Words("{quantity:symbol}, {unit}", {"quantity": Amount(0, symbol=symbol), "unit": units.NM.label})


def _trace(moment: Moment, corners: Sequence[float], pieces: int) -> Iterator[tuple[float, float]]:
    for start, end in pairwise([*corners, *corners[-1:]]):
        yield start, moment(start, False)
        for piece in range(pieces if end > start else 1):
            z = start + (end - start) * piece / pieces
            yield z, moment(z, True)


def _corner_values(moment: Moment, corners: Sequence[float]) -> Iterator[tuple[float, float, int]]:
    """Each with the side that it stands on: at a jump, both values."""
    for z in corners:
        left, right = moment(z, False), moment(z, True)
        is_jump = abs(left - right) > 1e-4 * max(abs(left), abs(right))
        for value, lean in ((left, -1), (right, 1)) if is_jump else ((left, 0),):
            if value:
                yield z, value, lean


def _plateaus(torque: Moment, corners: Sequence[float]) -> Iterator[tuple[float, float, int]]:
    return (((start + end) / 2, value, 0) for start, end in pairwise(corners) if (value := torque(start, True)))


def shaft_diagrams(values: Values, way: str, lang: str) -> Drawing:
    for height, size in _PROPORTIONS:
        figure = Diagrams(values, way, Lettering(lang, size=size), height)
        guides = (z * figure.scale for z in (*figure.corners, *(row["z"] for row in values["sections"])))
        title = figure.lettering.words(_("Loading of the shaft and diagrams of the moments"))
        drawing = stacked(list(figure.strips()), title, guides)
        if drawing.box.height <= TALLEST:
            break
    return drawing
