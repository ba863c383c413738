"""How V-belts and poly-V belts are sized: section, pulleys and length."""

from collections.abc import Sequence
from functools import lru_cache

from calculators.engine import Option, Solver, _, between, cbrt, step
from calculators.engine.readings import Reading
from calculators.engine.tables import Table, at_or_above, at_or_below, nearest_of
from calculators.methods.belts import checks
from calculators.methods.belts.layout import calculated_length, may_leave_length, other_lengths
from calculators.methods.belts.quantities import C_alpha, C_v, L, L_calc, d1, d2, h
from calculators.methods.belts.wedge_quantities import (
    C_L,
    P0,
    A,
    L_max,
    L_min,
    d1_calc_max,
    d1_calc_min,
    d1_min,
    d2_calc,
    epsilon,
    q,
    section,
)
from calculators.methods.common import T1, delta_u, u, u_actual
from calculators.methods.flexible import HUB, a

PULLEYS_TRIED = 4
RATIO_MAY_DIFFER_BY = 4
"""Per cent, in a finished design. The books set no limit."""

OBSTACLES = (
    *(checks.PULLEY_MIN, checks.BELT_LENGTH, checks.CENTRE_DISTANCE, checks.CAPACITY, checks.SLIP, checks.STRESS),
    *(checks.BELT_COUNT, checks.RIB_COUNT, checks.USUAL_RIBS, checks.RUN_FREQUENCY, HUB),
    *(d1, a, P0, C_L, C_alpha, C_v),
)
"""What another section or pulley may cure: any check, and the tables that run out."""


@lru_cache(maxsize=4)
def _section_options(table: Table) -> tuple[Option, ...]:
    """A label such as "B (Б)" holds the Cyrillic name, which may be typed too."""
    labels = {row["section"]: table.labels.get(row["section"], row["section"]) for row in table.records}
    return tuple(
        Option(code, label, _other_names(code, label.split()[-1].strip("()"))) for code, label in labels.items()
    )


def _other_names(latin: str, cyrillic: str) -> tuple[str, ...]:
    """Belts are marked with both names, in either order. Section О is often written with a zero."""
    names = dict.fromkeys((cyrillic, cyrillic.replace("О", "0")))
    both = [pair for name in names for pair in ((latin, name), (name, latin))]
    return (*names, *(f"{first}{gap}({second})" for first, second in both for gap in ("", " ")))


def of_section(s: Solver, field: str) -> Reading:
    return s.read(s.traits.sections, section=s[section], field=field)


@step(_("Estimate of the driving pulley"), _("The torque gives the range of the driving pulley's diameter."))
def pulley_estimate(s: Solver) -> None:
    s.compute(d1_calc_min, 3 * cbrt(1000 * T1), ref=s.traits.refs[d1])
    s.compute(d1_calc_max, 4 * cbrt(1000 * T1), ref=s.traits.refs[d1])


def choose_section(s: Solver, candidates: Sequence[str]) -> None:
    options = _section_options(s.tables.table(s.traits.sections))
    s.choose(section, among=options, default=candidates[0], then=candidates, until=OBSTACLES)
    s.lookup(h, of_section(s, "h"))
    s.lookup(A, of_section(s, "area"))
    s.lookup(q, of_section(s, "q"))
    s.lookup(d1_min, of_section(s, "d1_min"))


@step(_("Pulley diameters"))
def pulleys(s: Solver) -> None:
    standard = s.tables.series("pulley-diameters")
    bound = d1_min if s[d1_min] > s[d1_calc_min] else d1_calc_min
    first = at_or_above(standard.values, s[bound])
    start = len(standard.values) if first is None else standard.values.index(first)
    s.choose(
        d1,
        among=standard,
        up=bound,
        then=standard.values[start : start + PULLEYS_TRIED],
        until=(*OBSTACLES, checks.RATIO_KEPT),
    )
    s.check(checks.PULLEY_MIN, d1 >= d1_min, _("Take a larger driving pulley or a smaller section."))
    driven_pulley(s, creep=0.015)


def driven_pulley(s: Solver, creep: float) -> None:
    standard = s.tables.series("pulley-diameters")
    s.choose(epsilon, default=creep, within=(0.01, 0.02))
    s.compute(d2_calc, d1 * u * (1 - epsilon), ref="manual: 7.4")
    s.choose(d2, among=standard, nearest=d2_calc)
    s.compute(u_actual, d2 / (d1 * (1 - epsilon)), ref="manual: 7.5")
    s.compute(delta_u, abs(u_actual - u) / u * 100)
    s.prefer(checks.RATIO_KEPT, not s.practical or s.is_authored(d2) or s[delta_u] <= RATIO_MAY_DIFFER_BY)
    if s[d2_calc] > standard.values[-1] >= s[d2]:
        s.warn(_("No standard pulley is as large as {wanted}, so the ratio falls short.", wanted=d2_calc), d2)


@step(_("Length of the belt"))
def belt_length(s: Solver) -> None:
    calculated_length(s)
    shortest = s.lookup(L_min, of_section(s, "L_min"))
    longest = s.lookup(L_max, of_section(s, "L_max"))
    standard = s.tables.series("belt-lengths")
    nearest = nearest_of(standard.values, s[L_calc])
    if nearest < shortest:
        s.choose(L, among=standard, default=at_or_above(standard.values, shortest))
    elif nearest > longest:
        s.choose(L, among=standard, default=at_or_below(standard.values, longest))
    else:
        made = [length for length in standard.values if shortest <= length <= longest]
        until = (checks.CENTRE_DISTANCE,) if not s.is_authored(L) and may_leave_length(s, nearest) else ()
        s.choose(L, among=standard, nearest=L_calc, then=other_lengths(made, nearest), until=until)
    remedy = (
        _("Take a longer belt or a smaller section.")
        if s[L] < shortest
        else _("Take a shorter belt or a larger section.")
    )
    s.check(checks.BELT_LENGTH, between(L_min, L, L_max), remedy)
