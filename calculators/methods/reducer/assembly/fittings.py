"""What is fitted to the housing or cast on it: the inspection lid, the lifting eyes, the plug and the oil window."""

import math
from collections.abc import Sequence

from calculators.engine import Solver, _
from calculators.methods.reducer import lubrication
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.assembly import fasteners
from calculators.methods.reducer.assembly.casting import Castings, Circle, outermost
from calculators.methods.reducer.assembly.kit import BOUGHT, MILD_STEEL, PARONITE, Kit
from calculators.methods.reducer.assembly.shapes import beside, block, hexagon, hole, tube, turned, upright
from calculators.methods.reducer.layout import Layout
from calculators.methods.reducer.layout.places import Line
from calculators.methods.reducer.model import Prism, Solid
from calculators.methods.reducer.model.solids import Pair

_PAD, _GASKET, _PLATE, _SCREW = 5, 1, 6, 6
_LID_OVERLAP, _PAD_OVERLAP = 12, 14
_BREATHER = 12


def add_fittings(kit: Kit, layout: Layout, castings: Castings, circles: Sequence[Circle]) -> None:
    _add_eyes(kit.s, layout, castings, circles)
    _add_lid(kit, layout, castings, circles)
    _add_plug(kit, layout, castings)
    _add_gauge(kit, layout, castings)


def _has_flat_top(layout: Layout) -> bool:
    return layout.places[0].line.at(0)[1] > 0


def _eye_radius(s: Solver) -> float:
    return float(2.5 * s[q.cover_wall] + 2)


def _add_eyes(s: Solver, layout: Layout, castings: Castings, circles: Sequence[Circle]) -> None:
    wall, radius, up, (left, right) = s[q.cover_wall], _eye_radius(s), math.pi / 2, layout.x_walls
    sloping = (math.radians(135 if layout.places[0].line.axis == "z" else 145), math.radians(35))
    roots = [(outermost(circles, angle).at(angle, wall), angle) for angle in sloping]
    if _has_flat_top(layout):
        top = outermost(circles, up).reach(up) + wall
        roots = [((left + radius, top), up), ((right - radius, top), up)]
    elif layout.places[0].away:
        roots[0] = ((left - s[q.wall] - radius - 2, layout.openings[0].cap.boss), up)
    elif (
        layout.places[0].line.axis == "z" and (low := outermost(circles, math.pi)).x == layout.places[0].line.centre[0]
    ):
        # Over the input shaft the cover is low, so the eye goes up to where the slope begins, clear of the lugs.
        angles = map(math.radians, range(100, 136))
        angle = next((each for each in angles if outermost(circles, each) == low), sloping[0])
        roots[0] = (outermost(circles, angle).at(angle, wall), angle)
    for index, ((x, y), angle) in enumerate(roots):
        z = layout.places[0].line.centre[1] if layout.places[0].away and not index else 0
        root, out = complex(x, y), complex(math.cos(angle), math.sin(angle))
        centre, flare = root + out * (1.5 * wall + 2), 0 if angle == up else 8
        sunk = [root - out * (wall + flare) + way * 1j * out * (radius + flare) for way in (1, -1)]
        first, second = (centre + way * 1j * out * radius for way in (-1, 1))
        outline = (
            (first.real, first.imag, 1),
            (second.real, second.imag),
            *((at.real, max(at.imag, 1)) for at in sunk),
        )
        span = (z - 1.25 * wall, z + 1.25 * wall)
        castings.outside[1].append(Prism("eye", "z", *span, outline))
        castings.machine([hole("eye-hole", Line("z", (centre.real, centre.imag)), span, 3 * wall)])


def _opening(s: Solver, layout: Layout, highest: Circle) -> Pair:
    """Along x: at the top of the cover, reaching towards the mesh."""
    left, right = layout.x_walls
    if _has_flat_top(layout):
        half = min(math.floor(right - 2 * _eye_radius(s) - _PAD_OVERLAP - 1), 75)
        return -max(half, 16), max(half, 16)
    length = min(max(10 * round(0.07 * highest.radius), 50), 200)
    off_middle = (left + right) / 2 - highest.x
    towards = 0 if abs(off_middle) < 1 and not layout.places[0].away else 1 if off_middle > 1 else -1
    middle = round(highest.x + towards * length / 4)
    return middle - length / 2, middle + length / 2


def _add_lid(kit: Kit, layout: Layout, castings: Castings, circles: Sequence[Circle]) -> None:
    s, highest = kit.s, outermost(circles, math.pi / 2)
    seat, x = math.ceil(highest.reach(math.pi / 2) + s[q.cover_wall] + _PAD), _opening(s, layout, highest)
    half = min(math.floor(s[q.width] / 2 + s[q.cover_wall] - _PAD_OVERLAP - 1), math.floor(s[q.width] / 2) - 2, 75)

    def plate(name: str, more: float, y: Pair, cut: bool = False) -> Prism:
        return block(name, "y", 4 + more / 6, cut, x=(x[0] - more, x[1] + more), y=y, z=(-half - more, half + more))

    castings.outside[1].append(plate("pad", _PAD_OVERLAP, (1, seat)))
    castings.cavity[1].append(plate("opening", 0, (1, seat), cut=True))
    gasket, lid = (seat, seat + _GASKET), (seat + _GASKET, seat + _GASKET + _PLATE)
    inset = _LID_OVERLAP / 2
    lines = [upright(at, z) for at in (x[0] - inset, x[1] + inset) for z in (-half - inset, half + inset)]
    castings.machine(
        fasteners.screw(kit, f"lid-screw-{i}", line, lid[1], seat, _SCREW, False) for i, line in enumerate(lines, 1)
    )
    solids: list[Solid] = [
        plate("body", _LID_OVERLAP, gasket),
        plate("opening", 0, gasket, True),
        *(hole("hole", line, gasket, _SCREW + 1) for line in lines),
    ]
    kit.make("lid-gasket", "gasket", _("Gasket of the lid"), PARONITE, solids)
    middle, (low, top) = upright(sum(x) / 2, 0), lid
    solids = [
        plate("body", _LID_OVERLAP, lid),
        hole("thread", middle, lid, _BREATHER),
        *(hole("hole", line, lid, _SCREW + 1) for line in lines),
    ]
    kit.make("lid", "lid", _("Inspection lid"), MILD_STEEL, solids)
    knob = (
        *((low, 2), (top + 22, 2), (top + 22, 0), (top + 28, 0), (top + 28, 11), (top + 26, 13), (top + 16, 13)),
        *((top + 12, 7), (top + 4, 7), (top + 4, 10), (top, 10), (top, _BREATHER / 2), (low, _BREATHER / 2)),
    )
    vent = hole("hole", Line("x", (top + 20, 0)), (sum(x) / 2 - 13, sum(x) / 2 + 13), 3)
    kit.make("breather", "breather", _("Breather handle"), MILD_STEEL, [turned("body", middle, knob), vent])


def _add_plug(kit: Kit, layout: Layout, castings: Castings) -> None:
    """Its hole dips below the floor, so that all the oil runs out."""
    s, wall = kit.s, layout.x_walls[1]
    d, pad, face = s[q.d_plug], 2 * lubrication.plug_head(s), wall + s[q.wall] + _PAD
    line = Line("x", (lubrication.deepest_tip(s) - s[q.floor_gap] - s[q.floor_fall] + d / 2 - 1, 0))
    castings.outside[-1].append(tube("pad", line, (wall + 1, face), pad))
    castings.machine([hole("thread", line, (wall, face), d)])
    kit.make(
        "plug-gasket", "gasket", _("Gasket of the plug"), PARONITE, [tube("body", line, (face, face + 2), pad - 2, d)]
    )
    solids: list[Solid] = [
        tube("thread", line, (wall + 1, face + 2), d),
        tube("body", line, (face + 2, face + 5), pad - 2),
        hexagon("head", line, (face + 5, face + 5 + d / 2), d + 1),
    ]
    kit.make("plug", "plug", _("Drain plug M{d}×1.5", d=d), MILD_STEEL, solids)


def _add_gauge(kit: Kit, layout: Layout, castings: Castings) -> None:
    """In the end wall over the plug; where a worm's boss is there, in the side wall."""
    s, gauge = kit.s, lubrication.gauge_of(kit.s, kit.s[q.dip])
    line, wall = Line("x", (gauge.y, 0)), layout.x_walls[1]
    if lubrication.is_worm_below(s):
        line, wall = Line("z", (-math.ceil((gauge.flange + s[q.rib]) / 2 + 2), gauge.y)), s[q.width] / 2
    face = wall + max(s[q.wall], 8) + _PAD
    castings.outside[-1].append(tube("pad", line, (wall + 1, face), gauge.flange + 1))
    castings.machine([hole("window", line, (wall, face), gauge.window)])
    gasket, frame = (face, face + _GASKET), (face + _GASKET, face + _GASKET + _PLATE)
    off = (gauge.flange + gauge.window) / 4 / math.sqrt(2)
    lines = [beside(line, level, up) for level in (-off, off) for up in (-off, off)]
    castings.machine(
        fasteners.screw(kit, f"gauge-screw-{i}", each, frame[1], face, _SCREW, False) for i, each in enumerate(lines, 1)
    )
    solids = [
        tube("body", line, gasket, gauge.flange, gauge.window),
        *(hole("hole", each, gasket, _SCREW + 1) for each in lines),
    ]
    kit.make("gauge-gasket", "gasket", _("Gasket of the oil window"), PARONITE, solids)
    glass = turned(
        "glass",
        line,
        ((frame[0], 0), (frame[0] + 3, 0), (frame[0] + 3, gauge.window / 2), (frame[0], gauge.window / 2)),
        piece="glass",
    )
    solids = [
        tube("body", line, frame, gauge.flange, gauge.window),
        glass,
        *(hole("hole", each, frame, _SCREW + 1) for each in lines),
    ]
    kit.make("gauge", "gauge", _("Oil window"), BOUGHT, solids, section="assemblies")
