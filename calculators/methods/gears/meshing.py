"""What every gear method does around its geometry: the ratio, the module and the accuracy grade."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from calculators.engine import Check, Expr, Solver, _, deg, num, pi, rounded, step
from calculators.engine.tables import Table
from calculators.methods.common import delta_u, n1, u, u_actual
from calculators.methods.gears.bores import CURED_BY_SIZE, d_shaft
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


def choose_arrangement(s: Solver) -> None:
    traits = s.traits
    s.choose(layout, default=traits.layout)
    s.choose(reversing, default=False)
    if traits.beta:
        s.choose(beta, default=traits.beta.default, within=traits.beta.within, ref=traits.ref("§3.1"))


@step(_("Arrangement of the gears"))
def arrangement(s: Solver) -> None:
    choose_arrangement(s)


def choose_teeth(s: Solver, default: int, fewest: int, most: int, ref: str) -> None:
    """Where the pinion's teeth are a free choice, the wheel's follow from the ratio."""
    on_a_shaft = s.is_authored(d_shaft[1])
    moving: dict[str, Any] = {"then": range(default + 1, most + 1), "until": CURED_BY_SIZE} if on_a_shaft else {}
    s.choose(z[1], default=default, among=range(fewest, most + 1), within=(fewest, most), **moving, ref=ref)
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


def coarsest_grade(s: Solver, speed: float, teeth: str) -> int:
    limits = _speed_limits(s.tables.table("gear-accuracy-grades"), teeth, s.traits.shape)
    return next((number for number, limit in limits if speed <= limit), limits[-1][0])


def choose_grade(s: Solver, speed: Expr) -> None:
    reached = s.compute(v, pi * d[1] * speed / (60 * KILO), s.traits.ref("3.46"))
    s.choose(grade, default=coarsest_grade(s, reached, s.traits.teeth), ref="table 3.6")
    check_speed(s, s.traits.teeth)


def check_speed(s: Solver, teeth: str) -> None:
    s.lookup(v_max, s.read("gear-accuracy-grades", grade=grade, teeth=teeth, shape=s.traits.shape))
    s.check(SPEED, v <= v_max, _("Take a finer accuracy grade (a smaller number), or make the pinion smaller."))


@step(_("Pitch-line speed and accuracy grade"))
def accuracy_grade(s: Solver) -> None:
    choose_grade(s, n1)
