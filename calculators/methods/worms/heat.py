"""Friction, efficiency and the heat balance of a worm reducer."""

from functools import lru_cache

from calculators.engine import Amount, Expr, Quantity, Solver, Text, _, ceil, num, step, tan
from calculators.engine.readings import Reading
from calculators.engine.tables import Table
from calculators.methods.common import P1
from calculators.methods.worms.book import derive, place
from calculators.methods.worms.checks import COOLING, OIL_TEMPERATURE
from calculators.methods.worms.materials import IRON, TIN, wheel_group
from calculators.methods.worms.quantities.mesh import a_w, gamma, v_s, worm_hardness
from calculators.methods.worms.quantities.thermal import (
    K_T,
    Q1,
    Q2,
    A,
    eta,
    k_eta,
    k_rho,
    rho,
    rho_tin,
    t_air,
    t_oil,
    t_oil_allow,
    t_work,
)

EFFICIENCY_TITLE = _("Efficiency of the worm drive")
HEAT_TITLE = _("Heat balance of the worm reducer")
HEAT_TEXT = _(
    "The power lost in the drive turns into heat, which the housing must give off without overheating the oil."
)

LOST_POWER = (1 - eta) * P1 * num(10) ** 3
"""In watts."""


def read_friction(s: Solver, table: str) -> Reading:
    return s.read(table, v_s=v_s, worm_hardness=worm_hardness, field="rho")


def friction_angle(s: Solver) -> None:
    """By the manual, whose table is for tin bronze."""
    reading = read_friction(s, "worm-friction")
    if wheel_group(s) == TIN or (reading.value is None and not s.is_authored(rho_tin)):
        s.lookup(rho, reading)
        return
    s.lookup(rho_tin, reading)
    s.choose(k_rho, default=1.4, within=(1.3, 1.5), ref="table 5.8", unverified=wheel_group(s) == IRON)
    s.lookup(rho, k_rho * rho_tin)


def cylindrical_efficiency(s: Solver) -> None:
    s.choose(k_eta, default=0.955, within=(0.95, 0.96), ref=place(s, eta))
    derive(s, eta, k_eta * tan(gamma) / tan(gamma + rho))


@lru_cache(maxsize=8)
def _extent(table: Table) -> tuple[float, float]:
    return min(row["low"] for row in table.records), max(row["high"] for row in table.records)


def cooling_kind(table: Table, heat_transfer: float) -> Text | None:
    kinds = (row["cooling"] for row in table.records if row["low"] <= heat_transfer <= row["high"])
    return next((Text(table.labels.get(kind, kind)) for kind in kinds), None)


def choose_cooling(s: Solver, usual: float) -> None:
    ref = place(s, K_T)
    table = s.tables.table(s.traits.heat_transfer)
    value = s.choose(K_T, default=usual, within=_extent(table), ref=ref)
    if s.journal and s.is_authored(K_T) and (kind := cooling_kind(table, value)):
        s.note(_("This value calls for the cooling “{kind}”.", kind=kind))
    s.choose(t_air, default=20, ref=ref)


def check_oil(s: Solver, conductance: Expr, allowed: tuple[float, float]) -> None:
    """``conductance`` is the heat that the reducer gives off for each degree above the air."""
    derive(s, t_oil, t_air + LOST_POWER / conductance)
    s.choose(t_oil_allow, default=90, within=allowed, ref=place(s, t_oil))
    _require_warmer_than_air(s, t_oil_allow)
    needed = s[ceil(K_T * (t_oil - t_air) / (t_oil_allow - t_air))]
    remedy = _(
        "Raise the heat transfer coefficient to {needed} or more with a fan or a water coil, or take a larger centre "
        "distance.",
        needed=Amount(needed, K_T.info.unit),
    )
    s.check(OIL_TEMPERATURE, t_oil <= t_oil_allow, remedy, place(s, t_oil))


def _require_warmer_than_air(s: Solver, temperature: Quantity) -> None:
    if s[temperature] <= s[t_air]:
        blamed = temperature if s.is_authored(temperature) else t_air
        s.refuse(blamed, _("the air at {air} must be cooler than {oil}", air=t_air, oil=temperature))


@step(HEAT_TITLE, HEAT_TEXT)
def heat_balance(s: Solver) -> None:
    """By the manual, for its cylindrical and globoid drives alike."""
    s.compute(Q1, LOST_POWER, "5.45")
    s.compute(A, 20 * a_w**2 / num(10) ** 6, "5.47")
    choose_cooling(s, usual=15)
    s.choose(t_work, default=65, within=(60, 70), ref="§5.2")
    _require_warmer_than_air(s, t_work)
    s.compute(Q2, K_T * (t_work - t_air) * A, "5.46")
    s.check(COOLING, Q1 <= Q2, _("Add ribs, a fan or a water coil, or lower the power."), "§5.2")
    check_oil(s, K_T * A, allowed=(85, 90))
