"""A worm reducer's cooling ribs, and its heat balance with the area that the housing really has."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from calculators.engine import Amount, Solver, Text, _, step
from calculators.methods.reducer import handed, lubrication, train, walls
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.layout import Layout, layout_of
from calculators.methods.reducer.model.solids import Pair
from calculators.methods.worms.checks import OIL_TEMPERATURE
from calculators.methods.worms.heat import HEAT_TEXT

_MOST_WITHOUT_A_FAN, _MOST_WITH_A_FAN = 17, 28
_PITCH = 24
_MIDDLE_KEPT_FREE = 75
"""For the oil window, or for a third foundation bolt."""


class Rib(NamedTuple):
    x: float
    y: Pair
    side: int


def cooling_ribs(s: Solver, layout: Layout) -> list[Rib]:
    """Upright on the base's side walls, as high as ``K_flange``, between the feet and the nuts of the joint."""
    is_ribbed = train.rows_of(s, handed.meshes)[0].get("ribbed") or s.values.get(q.housing.key) == "ribbed"
    return _ribs(s, layout) if is_ribbed else []


def _ribs(s: Solver, layout: Layout) -> list[Rib]:
    boss = max(each.cap.boss for each in layout.openings if each.line.axis == "z")
    y = (s[q.foot] - s[q.axis_height] - 1, -boss - lubrication.NUT_ROOM)
    reach = layout.x_walls[1] + s[q.wall] - walls.record(s, "housing-bolts", s[q.d_foot_bolt])["spot"] - s[q.rib] - 3
    xs = [way * x for x in range(_PITCH, math.floor(reach) + 1, _PITCH) for way in (-1, 1)]

    def is_free(x: float, side: int) -> bool:
        has_window = lubrication.is_worm_below(s) and side > 0
        return not -_MIDDLE_KEPT_FREE < x < 0 or not (has_window or s[q.foot_bolts] == 6)

    return [Rib(x, y, side) for side in (-1, 1) for x in xs if is_free(x, side) and y[1] - y[0] > _PITCH]


def _area(s: Solver, layout: Layout) -> float:
    """m², of the walls, flanges, feet, bosses and ribs. The underside gives its heat to the frame."""
    length, width = (s[size] + 2 * s[q.wall] for size in (q.length, q.width))
    if lubrication.is_worm_below(s):
        cover = math.pi * length / 2 * (length / 2 + width)
    else:
        cover = 2 * (length + width) * (s[q.a_w] + layout.openings[0].cap.boss) + length * width
    base = 2 * (length + width) * s[q.axis_height] + 2 * length * s[q.K_foot]
    flange = 2 * (length + width + 4 * s[q.K_flange]) * (2 * s[q.K_flange] + s[q.flange] + s[q.cover_flange])
    outer = {"z": (-width / 2, width / 2), "x": (-length / 2, length / 2)}
    bosses = sum(
        math.tau * each.cap.boss * abs(each.outside - outer[each.line.axis][each.side > 0]) for each in layout.openings
    )
    ribs = sum(2 * s[q.K_flange] * (rib.y[1] - rib.y[0]) for rib in cooling_ribs(s, layout))
    return float(round((cover + base + flange + bosses + ribs) / 1e6, 3))


@step(_("Heat balance of the reducer’s housing"))
def cooling(s: Solver) -> None:
    mesh = train.rows_of(s, handed.meshes)[0]
    if "area" in mesh:
        _compare_areas(s, mesh, layout_of(s))
    elif "eta" in mesh:
        _balance_heat(s, mesh, layout_of(s))


def _count_ribs(s: Solver, layout: Layout) -> None:
    if ribs := cooling_ribs(s, layout):
        s.report(q.cooling_ribs, len(ribs))


def _balance_heat(s: Solver, mesh: Mapping[str, Any], layout: Layout) -> None:
    """For a stage whose methodology has no heat balance: ribs first, then moving air, then water."""
    s.note(HEAT_TEXT)
    s.report(q.eta, mesh["eta"])
    s.choose(q.psi_frame, default=0.2, within=(0, 0.3))
    s.compute(q.heat, 1000 * handed.P * (1 - q.eta) / (1 + q.psi_frame))
    s.choose(q.t_air, default=20)
    s.choose(q.t_oil_allow, default=90, within=(80, 95))
    if s[q.t_oil_allow] <= s[q.t_air]:
        blamed = q.t_oil_allow if s.is_authored(q.t_oil_allow) else q.t_air
        s.refuse(blamed, _("the air at {air} must be cooler than {oil}", air=q.t_air, oil=q.t_oil_allow))
    conductance = s[q.heat / (q.t_oil_allow - q.t_air)]
    s.choose(q.housing, default="smooth" if conductance <= _MOST_WITHOUT_A_FAN * _area(s, layout) else "ribbed")
    _count_ribs(s, layout)
    s.qualify(_("Its walls, flanges, feet, bosses and ribs as laid out, without the underside"), q.A_housing)
    s.report(q.A_housing, _area(s, layout))
    needed = _transfer_needed(s)
    table = s.tables.table("worm-heat-transfer")

    def reaching(K_T: float) -> Mapping[str, Any]:
        return next((row for row in table.records if K_T <= row["high"]), table.records[-1])

    recommended = min(max(math.ceil(needed), reaching(needed)["low"]), reaching(needed)["high"])
    kind = reaching(s.choose(q.K_T_housing, default=recommended))["cooling"]
    s.note(_("This value calls for the cooling “{kind}”.", kind=Text(table.labels.get(kind, kind))))
    _check_oil(s)


def _compare_areas(s: Solver, mesh: Mapping[str, Any], layout: Layout) -> None:
    _count_ribs(s, layout)
    assumed = Amount(mesh["area"], q.A_housing.info.unit, "A", digits=3)
    lead = _("Cooling area of the housing as laid out (the heat balance takes {assumed})", assumed=assumed)
    if s.report(q.A_housing, _area(s, layout), text=lead) < mesh["area"]:
        _balance_heat_anew(s, mesh)


def _balance_heat_anew(s: Solver, mesh: Mapping[str, Any]) -> None:
    """The stage's verdict rests on more area than this housing has."""
    for quantity in (q.heat, q.t_air, q.t_oil_allow):
        s.report(quantity, mesh[quantity.key])
    needed = math.ceil(_transfer_needed(s))
    # Air is all that the reducer adds: a coil is for the stage to choose.
    recommended = max(mesh["K_T"], min(needed, _MOST_WITH_A_FAN))
    if s.choose(q.K_T_housing, default=recommended) > mesh["K_T"]:
        fan = _("With this area the housing must be cooled by a fan.")
        air = _("With this area the reducer must stand in a well-ventilated room.")
        s.note(fan if s[q.K_T_housing] > _MOST_WITHOUT_A_FAN else air)
    _check_oil(s)


def _transfer_needed(s: Solver) -> float:
    return float(s.compute(q.K_T_needed, q.heat / (q.A_housing * (q.t_oil_allow - q.t_air))))


def _check_oil(s: Solver) -> None:
    s.compute(q.t_oil, q.t_air + q.heat / (q.K_T_housing * q.A_housing))
    s.check(OIL_TEMPERATURE, q.t_oil <= q.t_oil_allow, _("The cooling that was chosen is not enough."))
