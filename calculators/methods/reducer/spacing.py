"""The steps that lay the reducer out: the room inside it, the places of the supports, and the checks of the room."""

import math

from calculators.engine import Expr, Solver, Text, _, ceil, greatest, num, sqrt, step, units
from calculators.methods.reducer import handed, sizing, train, walls
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.handed import INPUT, OUTPUT
from calculators.methods.reducer.layout import Layout, layout_of, places, room, seats, stack
from calculators.methods.reducer.layout.room import Gap
from calculators.methods.reducer.limits import require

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
    s.report(q.l_deepest, s[q.setback] + max(s[q.SHAFTS[role].B] for role in across))
    s.choose(q.l_boss, up=greatest(q.wall + q.K_boss + 3, q.l_deepest + seats.SHORTEST_SPIGOT))
    require(s, q.l_boss, greatest(q.wall + q.K_boss, q.l_deepest + seats.SHORTEST_SPIGOT))
    if train.first_kind(s) == "worm":
        _worm_bosses(s)
    start, end = places.end_walls(s, places.places_of(s))
    s.report(q.length, end - start)
    if train.first_kind(s) == "bevel":
        _pinion_supports(s, start)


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
    for stage in stages:
        s.report(q.w[stage], places.stage_width(s, stage))
    taken: Expr = q.w[1] + q.w[2] if len(stages) == 2 else q.w[1]
    gaps = len(stages) + 1
    if s[handed.scheme] == "coaxial":
        widths = sum(s[q.SHAFTS[role].B] for role in (INPUT, OUTPUT))
        s.compute(q.pedestal, num(widths) + 2 * q.setback + PEDESTAL_WEB, unverified=True)
        taken, gaps = taken + q.pedestal, gaps + 1
    needed, rings = taken + gaps * q.gap, 2 * places.RING_PAST_WALL["grease-ring"]
    s.compute(q.width_calc, needed + rings if is_greased else needed)
    s.choose(q.width, up=q.width_calc)
    if s[q.width] < (least := s[q.width_calc] - 2 * (s[q.gap] - _LEAST_SIDE_GAP)):
        s.refuse(q.width, _("the gears would run into the side walls; it must be at least {limit} mm", limit=least))


def _worm_bosses(s: Solver) -> None:
    own, (worm, wheel) = q.SHAFTS[INPUT], train.members_of(s)
    s.report(q.d_wheel, 2 * wheel.radius)
    ring = places.RING_PAST_WALL.get(stack.ring_at(s, INPUT), 0)
    below_boss = round(max(s[q.a_w] - walls.cap_for(s, places.bore_of(s, INPUT)).boss, 0), 1)
    clear = 2 * sqrt(greatest((q.d_wheel / 2 + q.gap) ** 2 - num(below_boss) ** 2, 0))
    s.note(_("The worm’s bosses come to within {distance} mm of the wheel’s axis.", distance=below_boss))
    s.compute(q.l_clear, clear + 2 * ring if ring else clear)
    thread = math.ceil(worm.row["b"]) + 2 * ring + 20
    s.note(_("The worm’s thread needs {length} mm between them, with the room at its ends.", length=thread))
    s.choose(q.l_worm, default=2 * ceil(greatest(q.d_wheel - own.B - 2 * q.setback, q.l_clear, thread) / 2))
    require(s, q.l_worm, greatest(q.l_clear, thread))


def _pinion_supports(s: Solver, wall: float) -> None:
    own = q.SHAFTS[INPUT]
    offset = s.report(own.a, seats.reaction_offset(sizing.bearing_of(s, own.bearing)))
    s.report(q.l_pinion, places.places_of(s)[0].mesh_at - (wall - s[q.setback] - s[own.B] + offset))
    apart = 2 * own.a + 10
    # A whole number of millimetres between the rings, where the cup has its shoulders.
    s.choose(q.l_cup, default=2 * own.a + ceil(greatest(2.5 * q.l_pinion, 2.5 * own.d_journal, apart) - 2 * own.a))
    require(s, q.l_cup, apart)


@step(_("Distances along the shafts"), _("The distances between the supports and the loads are taken from the layout."))
def distances(s: Solver) -> None:
    layout = layout_of(s)
    for own in (q.SHAFTS[role] for role in layout.units):
        # Only now are the bearings final. A shoulder must stay clear of their cages and outer rings.
        require(s, own.d_shoulder, high=own.d_journal + 0.4 * (own.D - own.d_journal))
    s.figure(LAYOUT_FIGURE, _("Layout sketch of the reducer"))
    if s.journal:
        _list_distances(s, layout)
    tightest = min(room.turning_gaps(s, layout), key=_by_size)
    s.report(
        q.least_gap, round(tightest.size, 6), text=_between(_("Least gap: between {first} and {second}"), tightest)
    )
    remedy = _("There is too little room between {first} and {second}. Take a larger centre distance.")
    if not tightest.stage:
        remedy = _("There is too little room between {first} and {second}. Widen the housing.")
        if "base" not in tightest.parts:
            remedy = _("There is too little room between {first} and {second}. Move the ends apart.")
    if not s.check(q.ROOM, q.least_gap >= q.gap, _between(remedy, tightest)):
        train.blame_stage(s, tightest.stage, s[q.gap] - tightest.size)
    if gaps := list(room.bore_gaps(s, layout)):
        tightest = min(gaps, key=_by_size)
        s.report(q.bores_room, tightest.size, text=_between(_("Room to spare between {first} and {second}"), tightest))
        remedy = _(
            "There is too little room between {first} and {second}. Take smaller bearings, or a larger centre distance."
        )
        if not s.check(q.BORES, q.bores_room >= 0, _between(remedy, tightest)):
            train.blame_stage(s, tightest.stage, -tightest.size)


def _by_size(gap: Gap) -> tuple[float, tuple[str, str]]:
    return round(gap.size, 6), gap.parts


def _between(text: Text, gap: Gap) -> Text:
    return Text(text.id, {"first": gap.names[0], "second": gap.names[1]})


def _list_distances(s: Solver, layout: Layout) -> None:
    rows = []
    for unit in layout.units.values():
        a, b = (seat.at for seat in unit.seats)
        gears = tuple(sorted(round(place.mesh_at - a, 1) for place in unit.places))
        end = round((unit.end.start + unit.end.end) / 2 - a, 1) if unit.end else "—"
        length = round(unit.steps[-1].end - unit.steps[0].start, 1)
        rows.append((train.TITLES[unit.role], round(b - a, 1), gears, end, length))
    lengths = (_("To support B"), _("To the meshes"), _("To the middle of the end"), _("Whole length"))
    head = (_("Shaft"), *(Text("{name}, {unit}", {"name": name, "unit": units.MM.label}) for name in lengths))
    s.table(_("Distances from support A"), head, rows)
