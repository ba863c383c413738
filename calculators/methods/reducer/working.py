"""The formulas behind sizes that the layout finds. They are made only for a written sheet, and change no value."""

from collections.abc import Callable

from calculators.engine import Expr, Quantity, Solver, Text, _, ceil
from calculators.methods.reducer import handed, train
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.layout import places
from calculators.methods.reducer.layout.room import BETWEEN_CAPS, Gap


def traced(s: Solver, quantity: Quantity, value: float, formula: Callable[[], Expr], text: Text | None = None) -> None:
    """``formula`` may report the operands that no earlier line has."""
    s.values[quantity.key] = value
    if s.journal:
        s.journal.formula(quantity, value, formula(), text=text)


def stated(s: Solver, quantity: Quantity, value: float, whose: Text | None = None) -> Quantity:
    if whose:
        s.qualify(whose, quantity)
    s.report(quantity, value)
    return quantity


def inner_length(s: Solver, reaches: list[places.Reach]) -> Expr:
    """From the output shaft's axis to each end wall, and the sum."""
    first, last = min(reaches, key=lambda each: each.x), max(reaches, key=lambda each: each.x)
    if first.x == -last.x and first[1:] == last[1:]:
        s.compute(q.to_wall[1], ceil(_to_wall(s, 1, first)), text=_("From the output shaft’s axis to each end wall"))
        return 2 * q.to_wall[1]
    for number, reach in ((1, first), (2, last)):
        s.compute(q.to_wall[number], ceil(_to_wall(s, number, reach)))
    return q.to_wall[1] + q.to_wall[2]


def _to_wall(s: Solver, number: int, reach: places.Reach) -> Expr:
    if reach.place is None:
        return q.l_worm / 2 if reach.kind == "bosses" else q.pedestal_reach + q.gap
    place, way = reach.place, -1 if number == 1 else 1
    if reach.kind == "pinion":
        needed = stated(s, q.pinion_back, place.apex - place.rim[0]) + q.gap
        needed = q.a_w + needed if place.apex else needed
        return needed + q.l_ring if q.l_ring in s else needed
    if reach.kind == "gear":
        diameter = stated(s, q.d_by_wall[number], 2 * place.member.radius, place.member.label)
    else:
        diameter = stated(s, q.d_by_wall[number], places.bore_of(s, place.member.role), _("Bore for the bearing"))
    needed, offset = diameter / 2 + q.gap, way * place.line.centre[0]
    if not offset:
        return needed
    return (q.a_w if offset == s[q.a_w] else stated(s, q.x_by_wall[number], offset)) + needed


def pinion_overhang(s: Solver) -> Expr:
    own, wheel = q.SHAFTS[handed.INPUT], train.members_of(s)[1]
    to_apex = q.to_wall[1] - q.a_w if wheel.role == handed.INTERMEDIATE else q.to_wall[1]
    return to_apex - stated(s, q.d_mean, wheel.row["d"]) / 2 + q.setback + own.B - own.a


def room_at_bores(s: Solver, gap: Gap) -> Expr:
    if gap.kind == "boss":
        return q.a_w - q.d_boss / 2 - (q.flange if s[q.worm_place] == "below" else q.cover_flange)
    sizes, (apart, *needs) = q.cap_reach if gap.kind == "caps" else q.bore, gap.terms
    first, second = (stated(s, each, size) for each, size in zip(sizes.values(), needs, strict=True))
    axes = stated(s, q.bores_apart, apart)
    return axes - first - second - BETWEEN_CAPS if gap.kind == "caps" else axes - (first + second) / 2 - q.wall
