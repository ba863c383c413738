"""Materials of the worm pair, which follow from the sliding speed."""

from functools import lru_cache
from typing import Any

from calculators.engine import Designation, Option, Quantity, Solver, _, cbrt, num
from calculators.engine.tables import Table
from calculators.methods.common import T2, n1
from calculators.methods.worms.book import place
from calculators.methods.worms.checks import SPEED
from calculators.methods.worms.quantities.mesh import casting, sigma_B, v_s, v_s_prelim, wheel_material, worm_hardness
from calculators.methods.worms.quantities.strength import sigma_Bu, sigma_T

IRON, TIN_FREE, TIN = "iron", "tin-free", "tin"
_USUAL_GRADES = ("SCh18", "BrA9Zh3L", "BrO10F1")
"""One of each group, the cheapest first."""
_ALIASES = {
    "BrO10N1F1": ("BrONF10-1-1", "BrONF", "BrO10NF1"),
    "BrO10F1": ("BrOF10-1",),
    "BrO5Ts5S5": ("BrOTsS5-5-5",),
    "BrO6Ts6S3": ("BrOTsS6-6-3",),
    "BrA9Zh3L": ("BrA9Zh3", "BrAZh9-4", "BrAZh9-4L", "BrA9Zh4", "BrA9Zh4L", "БрА9ЖЗЛ"),
    "BrA10Zh4N4": ("BrA10Zh4N4L", "BrAZhN10-4-4", "BrAZhN10-4-4L"),
    "BrA10Zh3Mts1.5": ("BrAZhMts10-3-1.5",),
    "LTs23A6Zh3Mts2": ("LAZhMts66-6-3-2",),
    "SCh15": ("SCh15-32",),
    "SCh18": ("SCh18-36",),
    "SCh20": ("SCh20-40",),
}
"""As older standards and textbooks name the same alloys."""
_ESTIMATE_MAY_FALL_SHORT_BY = 0.1

EXPECTED_SPEED = 4.5 * num(10) ** -4 * n1 * cbrt(T2)
MATERIALS_TITLE = _("Materials of the worm and the wheel")
MATERIALS_TEXT = _("The material of the wheel's rim depends on the sliding speed, so we estimate that first.")


@lru_cache(maxsize=16)
def _offered(materials: Table, groups: Table) -> tuple[Option, ...]:
    names = (name for name in materials.index if name in groups.index)
    return tuple(Option(name, Designation(name), _ALIASES.get(name, ())) for name in names)


@lru_cache(maxsize=16)
def _usual(materials: Table, groups: Table) -> tuple[tuple[str, float], ...]:
    limits = {row["grade"]: row["v_max"] for row in groups.records}
    return tuple((name, limits[name]) for name in _USUAL_GRADES if name in materials.index)


def _tables(s: Solver) -> tuple[Table, Table]:
    return s.tables.table(s.traits.materials), s.tables.table(s.traits.groups)


def _suitable(s: Solver, speed: float) -> list[str]:
    return [name for name, limit in _usual(*_tables(s)) if speed <= limit] or [_USUAL_GRADES[-1]]


def _about(s: Solver, name: str | Quantity, field: str) -> Any:
    return s.read(s.traits.groups, grade=name, field=field).value


def wheel_group(s: Solver) -> str:
    return str(_about(s, wheel_material, "group"))


def usual_casting(s: Solver) -> str:
    tabulated = s.tables.table(s.traits.materials).index[s[wheel_material]]
    return "chill" if "chill" in tabulated else str(next(iter(tabulated)))


def choose_rim(s: Solver) -> None:
    cheapest, *dearer = _suitable(s, s[v_s_prelim])
    ref = place(s, wheel_material)
    s.choose(wheel_material, among=_offered(*_tables(s)), default=cheapest, then=dearer, until=(SPEED,), ref=ref)
    s.choose(casting, default=usual_casting(s), ref=ref)


def look_up_strength(s: Solver, *strengths: Quantity) -> None:
    for quantity in strengths:
        s.lookup(quantity, s.read(s.traits.materials, grade=wheel_material, casting=casting, field=quantity.key))


def choose_materials(s: Solver) -> None:
    """The pair of a cylindrical drive, with the strengths from which its allowable stresses are calculated."""
    s.choose(worm_hardness, default="hard", ref=place(s, worm_hardness))
    choose_rim(s)
    look_up_strength(s, *((sigma_Bu,) if wheel_group(s) == IRON else (sigma_B, sigma_T)))


def check_speed(s: Solver) -> None:
    limit = _about(s, wheel_material, "v_max")
    remedy = (
        _("No rim material bears this speed. Lower the worm's speed, or take a smaller worm diameter.")
        if wheel_group(s) == TIN
        else _("Take a rim material for higher speeds: tin-free bronze instead of cast iron, or tin bronze.")
    )
    s.check(SPEED, v_s <= limit, remedy, place(s, SPEED))
    if s.is_authored(wheel_material):
        enough = _suitable(s, max(s[v_s], s[v_s_prelim]))[0]
        if _about(s, enough, "v_max") < limit:
            s.remark(
                _(
                    "At this sliding speed a cheaper material, such as {grade}, would also serve.",
                    grade=Designation(enough),
                )
            )


def warn_of_low_estimate(s: Solver, sets_allowable: bool = True) -> None:
    """For the books that keep the allowable stress found at the expected speed."""
    if s[v_s] <= (1 + _ESTIMATE_MAY_FALL_SHORT_BY) * s[v_s_prelim]:
        return
    if sets_allowable:
        warning = _(
            "The sliding speed is over 10 % higher than the expected {expected}, at which the allowable contact "
            "stress was found. That stress may be too high.",
            expected=v_s_prelim,
        )
    else:
        warning = _(
            "The sliding speed is over 10 % higher than the expected {expected}. The tabulated allowable stress of "
            "tin bronze is kept, but the rim will wear faster.",
            expected=v_s_prelim,
        )
    s.warn(warning, v_s)
