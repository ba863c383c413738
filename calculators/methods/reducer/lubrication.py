"""The oil: how deep the gears dip, how much of it the housing must hold, and its grade."""

import math
from typing import NamedTuple

from calculators.engine import (
    Amount,
    Designation,
    Expr,
    Option,
    Solver,
    Text,
    _,
    between,
    deg,
    greatest,
    num,
    step,
    tan,
    units,
)
from calculators.methods.reducer import bodies, handed, train
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.arrangement import SLOWEST_SPLASH
from calculators.methods.reducer.handed import INPUT
from calculators.methods.reducer.layout import Layout, layout_of, places, stack
from calculators.methods.reducer.limits import require
from calculators.methods.reducer.train import Member
from calculators.methods.reducer.working import stated, traced

FLOOR_CLEARANCE = 4
"""Between the underside of the floor and the plane that the feet stand on."""
_LEAST_DIP, _DIP_IN_HAND, _GAUGE_SHOWS_ABOVE = 10, 5, 15
_FLOOR_GAP = 3.5  # walls
_HEIGHTS = tuple(range(50, 2005, 5))
NUT_ROOM = 32


class Gauge(NamedTuple):
    """An oil window. Its middle is at the level, unless the joint's flange is in the way."""

    y: float
    flange: float
    window: float


def is_worm_below(s: Solver) -> bool:
    return s.values.get(q.worm_place.key) == "below"


def deepest_tip(s: Solver) -> float:
    """Its y."""
    return float(-s[q.d_dipping] / 2 - (s[q.a_w] if is_worm_below(s) else 0))


def plug_head(s: Solver) -> float:
    """The radius of the pad under it."""
    return math.ceil(0.8 * s[q.d_plug] + 1)


def gauge_of(s: Solver, dip: float) -> Gauge:
    level = deepest_tip(s) + dip
    is_roomy = level + 30 < -s[q.flange] and s[q.width] + 2 * s[q.wall] >= 66
    flange, window = (60, 32) if is_roomy else (46, 22)
    return Gauge(min(level, -s[q.flange] - 1 - flange / 2), flange, window)


@step(_("Lubrication of the gears"), _("The gears are lubricated by dipping into the oil that the housing holds."))
def oil_bath(s: Solver) -> None:
    layout = layout_of(s)
    s.choose(q.oil_rate, default=0.7 if train.first_kind(s) == "worm" else 0.35, within=(0.35, 0.7))
    s.compute(q.V_needed, q.oil_rate * handed.P)
    inside = q.length * q.width
    s.compute(q.bath_area, inside - 2 * q.pedestal_reach * q.pedestal if q.pedestal in s else inside)
    s.choose(q.floor_fall, up=q.length * tan(deg(1)), unverified=True)
    if is_worm_below(s):
        _worm_dip(s)
    else:
        _wheel_dip(s, [member for member in train.members_of(s) if not member.drives])
    if (hidden := s[q.dip_least] - _dip_in_sight(s)) > 0:
        train.blame_stage(s, 1, hidden)
    dip = _usual_dip(s, layout)
    s.choose(q.dip, default=dip, text=None if s.is_authored(q.dip) else _why_this_dip(s, dip))
    require(s, q.dip, high=num(_dip_in_sight(s)))
    s.check(q.OIL_LEVEL, between(q.dip_least, q.dip, q.dip_most), _("Set the depth of dipping within its limits."))
    s.report(q.V_parts, _displaced(s, layout, s[q.dip]))
    _floor(s, layout)
    s.compute(q.V_oil, q.bath_area * (q.dip + q.floor_gap + q.floor_fall / 2) / num(10) ** 6 - q.V_parts)
    s.check(q.OIL_VOLUME, q.V_oil >= q.V_needed, _("Lower the floor, or raise the level of the oil."))
    to_tips: Expr = q.a_w + q.d_dipping / 2 if is_worm_below(s) else q.d_dipping / 2
    lowest = to_tips + q.floor_gap + q.floor_fall + q.wall + FLOOR_CLEARANCE
    lead = _("Height of the output shaft’s axis, with {size} mm clear under the floor", size=FLOOR_CLEARANCE)
    s.choose(q.axis_height, among=_HEIGHTS, up=lowest, text=lead)
    require(s, q.axis_height, lowest - FLOOR_CLEARANCE + 1)


def _dip_in_sight(s: Solver) -> int:
    """The greatest at which the level is seen in a window under the joint's flange."""
    return math.floor(-deepest_tip(s) - s[q.flange] - _GAUGE_SHOWS_ABOVE)


def _usual_dip(s: Solver, layout: Layout) -> float:
    """The level rises from just over its lower limit until there is oil enough; only then is the floor lowered."""
    most, gap = min(math.floor(s[q.dip_most]), _dip_in_sight(s)), math.ceil(_FLOOR_GAP * s[q.wall])
    for dip in range(math.ceil(s[q.dip_least]) + _DIP_IN_HAND, most, 2):
        held = s[q.bath_area] * (dip + gap + s[q.floor_fall] / 2) / 1e6 - _displaced(s, layout, dip)
        if held >= s[q.V_needed] and deepest_tip(s) - gap <= _highest_floor(s, layout, dip):
            return dip
    return most if most >= s[q.dip_least] else s[q.dip_most]


def _why_this_dip(s: Solver, dip: float) -> Text:
    if dip == math.ceil(s[q.dip_least]) + _DIP_IN_HAND:
        return _("Depth of dipping, {more} mm over the least and rounded up", more=_DIP_IN_HAND)
    if dip >= math.floor(s[q.dip_most]):
        return _("Depth of dipping, at its upper limit")
    if dip == _dip_in_sight(s):
        return _("Depth of dipping, the greatest at which the level is seen in the window")
    return _("Depth of dipping, raised until the bath holds the oil needed and has room for the window")


def _floor(s: Solver, layout: Layout) -> None:
    """The sludge must stay at rest, the oil must fit in, and so must the plug, the window and the joint's nuts."""
    usual = _FLOOR_GAP * q.wall
    to_hold = num(10) ** 6 * (q.V_needed + q.V_parts) / q.bath_area - q.dip - q.floor_fall / 2
    for_fittings = math.ceil(deepest_tip(s) - _highest_floor(s, layout, s[q.dip]))
    if for_fittings > max(s[usual], s[to_hold]):
        lead = _("From the tips to the floor, to leave room for the plug and the oil window")
        s.choose(q.floor_gap, default=for_fittings, text=lead)
    elif s[to_hold] > s[usual]:
        s.choose(q.floor_gap, up=to_hold, text=_("From the tips to the floor, for the bath to hold the oil needed"))
    else:
        s.choose(q.floor_gap, up=usual)
    require(s, q.floor_gap, greatest(q.gap, for_fittings))


def _worm_dip(s: Solver) -> None:
    own, worm = q.SHAFTS[INPUT], train.members_of(s)[0]
    s.report(q.d_dipping, worm.row["da"])
    to_roller = q.d_dipping / 2 - (own.d_journal + own.D) / 4
    if stack.ring_at(s, INPUT):
        s.note(_("The oil must stay under the bearings’ lowest rollers, so two rings on the worm’s shaft throw it up."))
        ring_dips = q.d_dipping / 2 - (own.D - 2) / 2 + 2
        s.compute(q.dip_least, ring_dips, text=_("Least depth of dipping, at which the rings touch the oil"))
    else:
        height, lead = (worm.row["da"] - worm.row["df"]) / 2, _("Least depth of dipping: the thread’s height")
        traced(s, q.dip_least, height, lambda: _down_to(s, worm), lead)
    s.compute(
        q.dip_most, to_roller, text=_("Greatest depth of dipping: to the centre of the lowest roller"), unverified=True
    )


def _least_dip(member: Member) -> float:
    """A bevel wheel dips its whole face, and any other its teeth."""
    row = member.row
    if member.kind != "bevel":
        return float(max((row["da"] - row["df"]) / 2, _LEAST_DIP))
    cone = bodies.cone_of(member)
    return max(member.radius - cone.inner(cone.pitch)[1], _LEAST_DIP)


def _down_to(s: Solver, member: Member) -> Expr:
    """The depth at which this member is wetted enough."""
    depth, row = _least_dip(member), member.row
    if member.drives:
        wet = stated(s, q.d_wet, row["df"], _("That of the worm’s roots"))
        return (q.d_dipping - wet) / 2
    if depth == _LEAST_DIP:
        words = _("The wheel of stage {number}, {depth} mm inside its rim")
    elif member.kind == "bevel":
        words = _("The inner end of the teeth of the bevel wheel, $d_e$ − 2$b$·sin $δ$")
    else:
        words = _("The wheel of stage {number}, by the height of its teeth inside its rim")
    words = Text(words.id, {"number": member.drive_stage, "depth": _LEAST_DIP})
    return (q.d_dipping - stated(s, q.d_wet, 2 * (member.radius - depth), words)) / 2


def _wheel_dip(s: Solver, wheels: list[Member]) -> None:
    largest = max(wheels, key=lambda wheel: wheel.radius)
    s.report(q.d_dipping, 2 * largest.radius)
    most = q.d_dipping / (6 if len(wheels) == 1 else 4)
    driest = max(wheels, key=lambda wheel: _least_dip(wheel) - wheel.radius)
    least = largest.radius - driest.radius + _least_dip(driest)
    lead = _("Least depth of dipping, at which the teeth of every wheel are in the oil") if wheels[1:] else None
    is_slow = largest.mesh["v"] < SLOWEST_SPLASH
    # A slow wheel churns little, so it may dip deeper for the sake of the other; a fast one throws the oil there.
    if len(wheels) == 2 and least > (s[q.d_dipping] / 3 if is_slow else s[most]):
        least, driest, lead = _least_dip(largest), largest, None
        if is_slow:
            s.warn(
                _("Only the larger wheel reaches the oil. Give the other stage an oiling pinion, or equal the wheels.")
            )
        else:
            s.note(_("Only the larger wheel dips; it is fast enough to splash the other stage."), unverified=True)
    traced(s, q.dip_least, least, lambda: _down_to(s, driest), lead)
    s.compute(q.dip_most, most if s[most] >= least else q.dip_least, unverified=len(wheels) == 2)


def _segment(radius: float, depth: float) -> float:
    """The area of a circle under a level ``depth`` above its lowest point."""
    angle = 2 * math.acos(1 - min(max(depth / radius, 0), 2))
    return radius**2 * (angle - math.sin(angle)) / 2


def _displaced(s: Solver, layout: Layout, dip: float) -> float:
    """Litres. Gears count as discs, less the hollows beside their webs."""
    level, volume = deepest_tip(s) + dip, 0.0
    for place in layout.places:
        above_axis, own, width = level - place.line.at(0)[1], place.member.sizes, place.rim[1] - place.rim[0]
        volume += _segment(place.member.radius, above_axis + place.member.radius) * width
        if own.d_rim in s:
            rim, hub = (_segment(s[d] / 2, above_axis + s[d] / 2) for d in (own.d_rim, own.d_hub))
            volume -= (rim - hub) * (width - s[own.web])
    for opening in layout.openings:
        if opening.line.axis == "x":
            inside = abs(layout.x_walls[opening.side > 0] - opening.seat.wall) + places.RING_PAST_WALL["splash-ring"]
            volume += _segment(opening.cap.boss, level - opening.line.centre[0] + opening.cap.boss) * inside
    return round(volume / 1e6, 3)


def _highest_floor(s: Solver, layout: Layout, dip: float) -> float:
    """The y of the floor's high end at which the plug, the gauge and the nuts of the joint still have room."""
    gauge, plug_top = gauge_of(s, dip), s[q.d_plug] / 2 + plug_head(s) + 2 - s[q.floor_fall]
    foot_top = s[q.foot] - s[q.wall] - FLOOR_CLEARANCE - s[q.floor_fall]
    under_lugs = -max(each.cap.boss for each in layout.openings if not each.line.at(0)[1]) - NUT_ROOM - foot_top
    under_gauge = gauge.y - gauge.flange / 2
    if not is_worm_below(s):
        return float(min(under_lugs, under_gauge - plug_top))
    under_boss = -s[q.a_w] - max(each.cap.boss for each in layout.openings if each.role == INPUT)
    return float(min(under_lugs, under_gauge - foot_top - 3, under_boss - max(plug_top, foot_top)))


@step(_("Choice of the oil"), _("The viscosity follows from the contact stress and the speed."))
def oil_grade(s: Solver) -> None:
    meshes, is_worm = train.rows_of(s, handed.meshes), train.first_kind(s) == "worm"
    table = "oil-viscosity-worms" if is_worm else "oil-viscosity-gears"
    readings = [s.read(table, v=mesh.get("v_s", mesh["v"]), sigma_H=mesh["sigma_H"]) for mesh in meshes]
    temperature = 100 if is_worm else 50
    s.note(_("It is stated at {temperature} °C.", temperature=temperature))
    viscosities = q.stage_viscosity.values() if meshes[1:] else [q.viscosity]
    for quantity, mesh in zip(viscosities, meshes, strict=True) if s.journal else ():
        speed = Amount(mesh.get("v_s", mesh["v"]), units.M_S.label, "v_s" if is_worm else "v")
        s.qualify(_("at {arguments}", arguments=(Amount(mesh["sigma_H"], units.MPA.label, "σ_H"), speed)), quantity)
    if len(meshes) == 1:
        s.lookup(q.viscosity, readings[0])
    else:
        for quantity, reading in zip(q.stage_viscosity.values(), readings, strict=True):
            s.lookup(quantity, reading)
        s.compute(q.viscosity, (q.stage_viscosity[1] + q.stage_viscosity[2]) / 2, unverified=True)
    oils = [row for row in s.tables.table("oils").records if row["t"] == temperature]
    nearest = min(oils, key=lambda row: (max(row["low"] - s[q.viscosity], s[q.viscosity] - row["high"]), -row["low"]))
    own = Amount(nearest["high"], q.VISCOSITY.label)
    span = own if nearest["low"] == nearest["high"] else Text("{low}…{high}", {"low": nearest["low"], "high": own})
    lead = None if s.is_authored(q.oil) else _("Grade of the oil, the nearest in viscosity at {span}", span=span)
    grades = [Option(row["grade"], Designation(row["grade"])) for row in oils]
    s.choose(q.oil, default=nearest["grade"], among=grades, text=lead)
    if s[q.oil] != nearest["grade"] or any(map(s.is_authored, (q.viscosity, *q.stage_viscosity.values()))):
        _check_grade(s, next(row for row in oils if row["grade"] == s[q.oil]))
    if s[q.bearing_lubricant] == "grease":
        s.note(_("The bearings that the oil does not reach are packed with Litol-24 grease, behind retaining rings."))
    else:
        s.note(_("The bearings are lubricated by the oil that the gears splash."))
    s.note(_("The level is watched through a window in the wall, and the oil is drained through a plug at the floor."))


def _check_grade(s: Solver, oil: train.Row) -> None:
    """The grades are so few that even the nearest to a viscosity of the tables may be nearly 1.5 times off."""
    s.report(q.oil_viscosity, min(max(s[q.viscosity], oil["low"]), oil["high"]))
    remedy = _("Take a grade that is nearer to the viscosity needed, or correct that viscosity.")
    s.check(q.OIL_GRADE, between(q.viscosity / 1.5, q.oil_viscosity, 1.5 * q.viscosity), remedy)
