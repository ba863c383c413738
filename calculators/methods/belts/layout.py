"""The steps of every belt drive: its duty, its layout and the factors of its rating."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calculators.engine import Expr, Quantity, Solver, _, between, deg, pi, sqrt, step
from calculators.engine.design import settle
from calculators.methods.belts.checks import CENTRE_DISTANCE
from calculators.methods.belts.quantities import (
    C_alpha,
    C_p,
    C_v,
    L,
    L_calc,
    a_max,
    a_min,
    alpha1,
    d1,
    d2,
    duty,
    h,
    v,
)
from calculators.methods.common import n1
from calculators.methods.flexible import a, a_prelim, check_hub_room, shifts

_NEAREST_LENGTH = "_nearest_length"
"""Marks the inputs of a trial in which the length does not move."""


@dataclass(frozen=True)
class Belt:
    """How one kind of belt varies the shared steps."""

    refs: Mapping[Quantity, str]
    """Its own numbers for the formulas that the book prints more than once."""
    length: Quantity = L
    """The choice that sets its length."""
    sections: str = ""
    """The table of its sections."""
    run_frequencies: tuple[float, float] = (0, 0)
    """The range of allowable run frequencies; the upper one is the default."""


@step(_("Conditions of service"))
def service(s: Solver) -> None:
    s.choose(duty, default="light", ref="table 7.9")
    s.choose(shifts, default=1)


@step(_("Preliminary centre distance"))
def preliminary_distance(s: Solver) -> None:
    check_hub_room(s, d1 - 2 * h)
    s.note(_("The centre distance is taken between the limits that the pulleys set."))
    s.compute(a_min, 0.55 * (d1 + d2) + h, ref=s.traits.refs[a_min])
    s.compute(a_max, 2 * (d1 + d2), ref="7.7")
    s.choose(a_prelim, default=d1 + d2, within=(a_min, a_max))


def length_at(distance: Quantity) -> Expr:
    return 2 * distance + pi * (d1 + d2) / 2 + (d2 - d1) ** 2 / (4 * distance)


def calculated_length(s: Solver) -> None:
    s.compute(L_calc, length_at(a_prelim), ref="7.8")


def other_lengths(standard: Sequence[float], first: float) -> list[float]:
    """What a belt's length moves to when the nearest one leaves the centre distance outside its limits."""
    return [length for length in standard if length > first][:2] + [length for length in standard if length < first][
        -1:
    ]


def may_leave_length(s: Solver, nearest: float) -> bool:
    """The book's order is to try other pulleys and sections first; a finished design changes the length first."""
    if s.practical or _NEAREST_LENGTH in s.inputs:
        return s.practical
    shortest, longest = (s[length_at(limit)] for limit in (a_min, a_max))
    if shortest <= nearest <= longest:
        return False
    by_the_book = settle(s.method, {**s.inputs, _NEAREST_LENGTH: True}, s.tables).solver
    return bool(by_the_book.stop or by_the_book.failed)


@step(_("Centre distance"), _("The centre distance is refined for the length of the belt that was taken."))
def centre_distance(s: Solver) -> None:
    spans = 2 * L - pi * (d1 + d2)
    if s[spans] <= 0 or s[spans] ** 2 < 8 * s[d2 - d1] ** 2:
        problem = _("a belt of {length} cannot go round these pulleys. Take a longer belt or smaller pulleys", length=L)
        # With the recommended belt it is the standard series that has run out.
        s.refuse(a, problem, incomplete=not s.is_authored(s.traits.length))
    s.compute(a, 0.125 * (spans + sqrt(spans**2 - 8 * (d2 - d1) ** 2)), ref="7.9")
    too_near = s[a] < s[a_min]
    remedy = _("Take a longer belt or smaller pulleys.") if too_near else _("Take a shorter belt or larger pulleys.")
    s.check(CENTRE_DISTANCE, between(a_min, a, a_max), remedy)


@step(_("Wrap angle and belt speed"))
def wrap_and_speed(s: Solver) -> None:
    s.compute(alpha1, deg(180) - deg(57) * ((d2 - d1) / a), ref="7.10")
    s.compute(v, pi * d1 * n1 / 60000, ref="7.11")
    s.figure("scheme", _("Layout of the belt drive"))


def rating_factors(s: Solver) -> None:
    s.lookup(C_alpha, s.read("belt-wrap-factor", alpha1=alpha1))
    s.lookup(C_v, s.read("belt-speed-factor", v=v))
    s.lookup(C_p, s.read("belt-duty-factor", duty=s[duty], shifts=s[shifts]))


def forces_figure(s: Solver) -> None:
    s.figure("forces", _("Forces in the belt drive"))
