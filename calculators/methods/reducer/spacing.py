"""The steps that lay the reducer out: the room inside it, the places of the supports, and the checks of the room."""

import math

from calculators.engine import Expr, Solver, _, greatest, sqrt, step
from calculators.engine.numbers import round_up
from calculators.methods.reducer import handed, listing, sizing, train, walls, working
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.handed import INPUT, OUTPUT
from calculators.methods.reducer.layout import layout_of, places, room, seats, stack
from calculators.methods.reducer.layout.room import Gap
from calculators.methods.reducer.limits import require
from calculators.methods.reducer.working import traced

LAYOUT_FIGURE = "reducer-layout"
PEDESTAL_WEB = 10
_LEAST_SIDE_GAP = 4


@step(_("Layout of the reducer"), _("We draw the gears, then the inner walls round them, then the bearings."))
def cavity(s: Solver) -> None:
    is_greased = s[q.bearing_lubricant] == "grease"
    s.choose(q.gap, up=greatest(1.2 * q.wall, 10))
    s.choose(q.setback, default=10 if is_greased else 3, unverified=True)
    if train.lies_along(s, INPUT):
        _cup(s)
    _width(s, is_greased)
    across = [role for role in train.roles_of(s) if not train.lies_along(s, role)]
    s.compute(q.l_deepest, q.setback + max((q.SHAFTS[role].B for role in across), key=s.__getitem__))
    s.choose(q.l_boss, up=greatest(q.wall + q.K_boss + 3, q.l_deepest + seats.SHORTEST_SPIGOT))
    require(s, q.l_boss, greatest(q.wall + q.K_boss, q.l_deepest + seats.SHORTEST_SPIGOT))
    if train.first_kind(s) == "worm":
        _worm_bosses(s)
    placed = places.places_of(s)
    start, end = places.end_walls(s, placed)
    traced(s, q.length, end - start, lambda: working.inner_length(s, places.reaches_of(s, placed)))
    if train.first_kind(s) == "bevel":
        _pinion_supports(s, start, placed[0].mesh_at)


def _cup(s: Solver) -> None:
    own, pinion = q.SHAFTS[INPUT], train.members_of(s)[0]
    passage = math.ceil(2 * pinion.radius + 2) if pinion.kind == "worm" else 0
    if not sizing.has_nut(s, INPUT) and s[own.D] >= passage:
        return
    usual = greatest(0.1 * own.D, 6)
    wide = greatest(usual, (passage - own.D) / 2)
    text = _("Wall of the cup, whose bore in the housing lets the worm through") if s[wide] > s[usual] else None
    if text:
        s.note(_("To let the worm through, the bore in the housing must be at least {bore} mm.", bore=passage))
    s.choose(own.cup, up=wide if text else usual, text=text, unverified=True)
    require(s, own.cup, (passage - own.D) / 2)
    s.compute(own.bore, own.D + 2 * own.cup)


def _width(s: Solver, is_greased: bool) -> None:
    stages = range(1, len(s[handed.meshes]) + 1)
    if s.journal:
        _explain_widths(s)
    for stage in stages:
        s.report(q.w[stage], places.stage_width(s, stage))
    taken: Expr = q.w[1] + q.w[2] if len(stages) == 2 else q.w[1]
    gaps = len(stages) + 1
    if s[handed.scheme] == "coaxial":
        lead = _("Thickness of the inner support, for the bearings of the input and output shafts and a web between")
        widths = q.SHAFTS[INPUT].B + q.SHAFTS[OUTPUT].B
        s.compute(q.pedestal, widths + 2 * q.setback + PEDESTAL_WEB, text=lead, unverified=True)
        s.report(q.pedestal_reach, walls.pedestal_reach(s))
        taken, gaps = taken + q.pedestal, gaps + 1
    needed = taken + gaps * q.gap
    if is_greased:
        s.report(q.l_ring, places.RING_PAST_WALL["grease-ring"])
    s.compute(q.width_calc, needed + 2 * q.l_ring if is_greased else needed)
    s.choose(q.width, up=q.width_calc)
    if s[q.width] < (least := s[q.width_calc] - 2 * (s[q.gap] - _LEAST_SIDE_GAP)):
        s.refuse(q.width, _("the gears would run into the side walls; it must be at least {limit} mm", limit=least))


def _explain_widths(s: Solver) -> None:
    kinds = [mesh["kind"] for mesh in s.values[handed.meshes.key]]
    if kinds == ["worm"]:
        s.note(_("The stage is as wide as the greatest of the wheel’s hub, the worm and the bore for its bearings."))
    elif kinds == ["bevel"]:
        s.note(
            _(
                "The side walls are symmetric about the pinion’s axis, so the stage takes twice the distance from it "
                "to the far face of the wheel’s hub, or to the cup’s edge if that is further."
            )
        )
    elif kinds[0] == "bevel":
        s.note(
            _(
                "The bevel stage takes the length of its wheel with the hub, or more if the cup needs it; the "
                "cylindrical one, its widest rim or hub."
            )
        )
    else:
        s.note(_("A stage is as wide as its widest rim or hub."))
    if len(kinds) > 1:
        s.qualify(_("the fast one"), q.w[1])
        s.qualify(_("the slow one"), q.w[2])


def _worm_bosses(s: Solver) -> None:
    own, (worm, wheel) = q.SHAFTS[INPUT], train.members_of(s)
    s.report(q.d_wheel, 2 * wheel.radius)
    s.report(q.d_boss, 2 * walls.cap_for(s, places.bore_of(s, INPUT)).boss)
    ring = {"grease-ring": q.l_ring, "splash-ring": q.l_splash}.get(stack.ring_at(s, INPUT))
    if ring is q.l_splash:
        s.report(ring, places.RING_PAST_WALL["splash-ring"])
    below_boss = q.a_w - q.d_boss / 2
    under_root = (q.d_wheel / 2 + q.gap) ** 2 - below_boss**2 if s[below_boss] > 0 else (q.d_wheel / 2 + q.gap) ** 2
    clear = 2 * sqrt(under_root if s[under_root] > 0 else greatest(under_root, 0))
    s.compute(q.l_clear, clear + 2 * ring if ring else clear)
    s.report(q.b_worm, math.ceil(worm.row["b"]))
    s.compute(q.l_thread, q.b_worm + 2 * ring + 20 if ring else q.b_worm + 20)
    needed = s.compute(q.l_worm_calc, greatest(q.d_wheel - own.B - 2 * q.setback, q.l_clear, q.l_thread))
    lead = None if s.is_authored(q.l_worm) else _("Distance between the worm’s bosses, rounded up to an even number")
    s.choose(q.l_worm, default=2 * round_up(needed / 2), text=lead)
    require(s, q.l_worm, greatest(q.l_clear, q.l_thread))


def _pinion_supports(s: Solver, wall: float, mesh_at: float) -> None:
    own = q.SHAFTS[INPUT]
    s.qualify(_("See the calculation of the bearings"), own.a)
    offset = s.report(own.a, seats.reaction_offset(sizing.bearing_of(s, own.bearing)))
    traced(s, q.l_pinion, mesh_at - (wall - s[q.setback] - s[own.B] + offset), lambda: working.pinion_overhang(s))
    apart = 2 * own.a + 10
    needed = s.compute(q.l_cup_calc, greatest(2.5 * q.l_pinion, 2.5 * own.d_journal, apart))
    lead = _("Distance between these supports that leaves a whole number of millimetres between the outer rings")
    s.choose(q.l_cup, default=2 * offset + round_up(needed - 2 * offset), text=None if s.is_authored(q.l_cup) else lead)
    require(s, q.l_cup, apart)


@step(_("Distances along the shafts"), _("The distances between the supports and the loads are taken from the layout."))
def distances(s: Solver) -> None:
    layout = layout_of(s)
    for own in (q.SHAFTS[role] for role in layout.units):
        # Only now are the bearings final. A shoulder must stay clear of their cages and outer rings.
        require(s, own.d_shoulder, high=own.d_journal + 0.4 * (own.D - own.d_journal))
    s.figure(LAYOUT_FIGURE, _("Layout sketch of the reducer"))
    if s.journal:
        listing.list_caps(s, layout)
        listing.list_distances(s, layout)
    tightest = min(room.turning_gaps(s, layout), key=_by_size)
    s.report(
        q.least_gap,
        round(tightest.size, 6),
        text=room.between(_("Least gap: between {first} and {second}"), tightest.names),
    )
    remedy = _("There is too little room between {first} and {second}. Take a larger centre distance.")
    if not tightest.stage:
        remedy = _("There is too little room between {first} and {second}. Widen the housing.")
        if "base" not in tightest.parts:
            remedy = _("There is too little room between {first} and {second}. Move the ends apart.")
    if not s.check(q.ROOM, q.least_gap >= q.gap, room.between(remedy, tightest.names)):
        train.blame_stage(s, tightest.stage, s[q.gap] - tightest.size, tightest.names)
    if gaps := list(room.bore_gaps(s, layout)):
        tightest = min(gaps, key=_by_size)
        lead = room.between(_("Room to spare between {first} and {second}"), tightest.names)
        traced(s, q.bores_room, tightest.size, lambda: working.room_at_bores(s, tightest), lead)
        remedy = _(
            "There is too little room between {first} and {second}. Take smaller bearings, or a larger centre distance."
        )
        if not s.check(q.BORES, q.bores_room >= 0, room.between(remedy, tightest.names)):
            train.blame_stage(s, tightest.stage, -tightest.size, tightest.names)


def _by_size(gap: Gap) -> tuple[float, tuple[str, str]]:
    return round(gap.size, 6), gap.parts
