"""What every gear method does around its geometry: the givens, the ratio, the module and the accuracy grade."""

from collections.abc import Sequence
from functools import lru_cache

from calculators.engine import Amount, Check, Expr, Solver, _, deg, num, pi, rounded, step
from calculators.engine.tables import Table
from calculators.methods.common import T1, T2, delta_u, n1, u, u_actual
from calculators.methods.gears.checks import RATIO, SPEED, UNDERCUT
from calculators.methods.gears.quantities import (
    beta,
    d,
    grade,
    layout,
    m,
    m_calc,
    reversing,
    v,
    v_max,
    z,
    z2_calc,
    z_min,
)

ALPHA = deg(20)
"""The pressure angle of the standard basic rack."""
KILO = num(10) ** 3
"""Turns N·m into N·mm, as the book prints it."""
LIKELY_EFFICIENCY = (0.8, 1.03)
"""Wide enough for the bearings' losses and for torques that were rounded."""


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    if s.traits.enclosed:
        s.givens(T2, n1, u, optional=(T1,))
        return
    s.givens(T1, T2, n1, u)
    efficiency = s[T2 / (T1 * u)]
    if not LIKELY_EFFICIENCY[0] <= efficiency <= LIKELY_EFFICIENCY[1]:
        doubt = _(
            "The two torques and the ratio imply an efficiency of {efficiency}. Check the values and their units.",
            efficiency=Amount(efficiency, digits=2),
        )
        s.warn(doubt, T2)


def choose_arrangement(s: Solver) -> None:
    traits = s.traits
    s.choose(layout, default=traits.layout)
    if not traits.enclosed:
        s.choose(reversing, default=False)
    if traits.beta:
        s.choose(beta, default=traits.beta.default, within=traits.beta.within, ref=traits.ref("§3.1"))


@step(_("Arrangement of the gears"))
def arrangement(s: Solver) -> None:
    choose_arrangement(s)


def choose_teeth(s: Solver, default: int, fewest: int, most: int, ref: str) -> None:
    """Where the pinion's teeth are a free choice, the wheel's follow from the ratio."""
    s.choose(z[1], default=default, among=range(fewest, most + 1), within=(fewest, most), ref=ref)
    s.compute(z2_calc, z[1] * u, s.traits.ref("3.64"))
    s.compute(z[2], rounded(z2_calc))


def check_undercut(s: Solver) -> None:
    s.check(UNDERCUT, z[1] >= z_min, s.traits.remedies.teeth)


def check_ratio(s: Solver, actual: Expr, ref: str) -> None:
    s.compute(u_actual, actual, ref)
    s.compute(delta_u, abs(u_actual - u) / u * 100, s.traits.ref("3.12"))
    s.check(RATIO, delta_u <= (4 if s[u] > 4.5 else 3), s.traits.remedies.ratio)


@step(_("Actual ratio of the gears"))
def actual_ratio(s: Solver) -> None:
    check_ratio(s, z[2] / z[1], s.traits.ref("3.11"))


def choose_nearest_module(s: Solver, until: Sequence[Check]) -> None:
    """The first row is tried first. Its steps are coarse, so a module that is too small grows along both rows."""
    modules, needed = s.tables.series("gear-modules"), s[m_calc]
    larger = [module for module in modules.values if module > needed][:8]
    s.choose(m, among=modules, preferred=True, nearest=m_calc, then=larger, until=until)


@lru_cache(maxsize=32)
def _speed_limits(table: Table, teeth: str, shape: str) -> list[tuple[int, float]]:
    """The grades with their greatest speeds, the coarsest first."""
    column = [tuple(key.text for key in keys) for keys in table.column_keys].index((teeth, shape))
    limits = ((keys[0].value, row[column].value) for keys, row in zip(table.row_keys, table.cells, strict=True))
    return sorted(limits, reverse=True)


def choose_grade(s: Solver, speed: Expr) -> None:
    traits = s.traits
    reached = s.compute(v, pi * d[1] * speed / (60 * KILO), traits.ref("3.46"))
    limits = _speed_limits(s.tables.table("gear-accuracy-grades"), traits.teeth, traits.shape)
    coarsest = next((number for number, limit in limits if reached <= limit), limits[-1][0])
    s.choose(grade, default=coarsest, ref="table 3.6")
    s.lookup(v_max, s.read("gear-accuracy-grades", grade=grade, teeth=traits.teeth, shape=traits.shape))
    s.check(SPEED, v <= v_max, _("Take a finer accuracy grade (a smaller number), or make the pinion smaller."))


@step(_("Pitch-line speed and accuracy grade"))
def accuracy_grade(s: Solver) -> None:
    choose_grade(s, n1)
