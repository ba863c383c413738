"""Friction, efficiency and the heat balance of a worm reducer."""

from functools import lru_cache
from typing import NamedTuple

from calculators.engine import Amount, Expr, Quantity, Sheet, Solver, Text, _, ceil, num, step, tan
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
    housing,
    k_eta,
    k_rho,
    psi_frame,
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


_FORCED = ("fan", "water")
_RIBS_PLACE = "worm-guide: table 1.18"


class _Cooling(NamedTuple):
    code: str
    label: Text
    low: float
    high: float


@lru_cache(maxsize=8)
def _coolings(own: Table, manuals: Table) -> tuple[_Cooling, ...]:
    """From still air to a water coil, which only the manual rates."""
    found = {row["cooling"]: (table, row) for table in (manuals, own) for row in table.records}
    return tuple(
        _Cooling(code, Text(table.labels.get(code, code)), row["low"], row["high"])
        for code, (table, row) in found.items()
    )


def _coolings_of(s: Solver) -> tuple[_Cooling, ...]:
    return _coolings(s.tables.table(s.traits.heat_transfer), s.tables.table("worm-heat-transfer"))


def _cooling_taken(s: Solver) -> _Cooling:
    """The simplest that reaches the coefficient."""
    kinds = _coolings_of(s)
    return next((kind for kind in kinds if s[K_T] <= kind.high), kinds[-1])


def _may_get_ribs(s: Solver) -> bool:
    return s.values.get(housing.key) == "smooth"


def ribbed_area(s: Solver) -> None:
    s.compute(A, 20 * (a_w / 1000) ** 1.7, _RIBS_PLACE)


def with_frame(s: Solver) -> Expr:
    s.choose(psi_frame, default=0.2, within=(0.15, 0.25), ref=_RIBS_PLACE)
    return 1 + psi_frame


def choose_cooling(s: Solver, usual: float) -> None:
    """In a finished design the coefficient rises, but only once ribs have been tried."""
    ref, kinds = place(s, K_T), _coolings_of(s)
    bounds = [
        bound for kind in kinds if kind.low > usual for bound in (kind.low, (kind.low + kind.high) // 2, kind.high)
    ]
    rises = s.practical and (s.is_authored(housing) or not _may_get_ribs(s))
    within = (kinds[0].low, kinds[-1].high)
    value = s.choose(K_T, default=usual, within=within, then=bounds, until=(OIL_TEMPERATURE,) if rises else (), ref=ref)
    if s.is_authored(K_T) or value != usual:
        s.note(_("This value calls for the cooling “{kind}”.", kind=_cooling_taken(s).label))
    s.choose(t_air, default=20, ref=ref)


def _cooling_remedy(s: Solver) -> Text:
    needed = Amount(s[ceil(K_T * (t_oil - t_air) / (t_oil_allow - t_air))], K_T.info.unit)
    if _may_get_ribs(s):
        return _(
            "Give the housing ribs, raise the heat transfer coefficient to {needed} or more with a fan or a water "
            "coil, or take a larger centre distance.",
            needed=needed,
        )
    return _(
        "Raise the heat transfer coefficient to {needed} or more with a fan or a water coil, or take a larger centre "
        "distance.",
        needed=needed,
    )


def check_oil(s: Solver, conductance: Expr, allowed: tuple[float, float]) -> None:
    """``conductance`` is the heat that the reducer gives off for each degree above the air."""
    derive(s, t_oil, t_air + LOST_POWER / conductance)
    s.choose(t_oil_allow, default=90, within=allowed, ref=place(s, t_oil))
    _require_warmer_than_air(s, t_oil_allow)
    s.check(OIL_TEMPERATURE, t_oil <= t_oil_allow, _cooling_remedy(s), place(s, t_oil))


def _require_warmer_than_air(s: Solver, temperature: Quantity) -> None:
    if s[temperature] <= s[t_air]:
        blamed = temperature if s.is_authored(temperature) else t_air
        s.refuse(blamed, _("the air at {air} must be cooler than {oil}", air=t_air, oil=temperature))


@step(HEAT_TITLE, HEAT_TEXT)
def heat_balance(s: Solver) -> None:
    """By the manual, for its cylindrical and globoid drives alike."""
    s.compute(Q1, LOST_POWER, "5.45")
    until = (OIL_TEMPERATURE, COOLING) if s.practical else ()
    is_ribbed = s.choose(housing, default="smooth", then=("ribbed",), until=until) == "ribbed"
    if is_ribbed:
        ribbed_area(s)
    else:
        s.compute(A, 20 * a_w**2 / num(10) ** 6, "5.47")
    choose_cooling(s, usual=15)
    surface = A * with_frame(s) if is_ribbed else A
    s.choose(t_work, default=65, within=(60, 70), ref="§5.2")
    _require_warmer_than_air(s, t_work)
    s.compute(Q2, K_T * (t_work - t_air) * surface, "5.46")
    # The balance at the working temperature only asks whether a plain housing needs help.
    is_helped = not s.holds(Q1 <= Q2) and (is_ribbed or _cooling_taken(s).code in _FORCED)
    if is_helped:
        s.note(
            _(
                "The reducer runs warmer than {working}, so its cooling is judged by the oil temperature.",
                working=t_work,
            )
        )
    else:
        s.prefer(COOLING, s.check(COOLING, Q1 <= Q2, _("Add ribs, a fan or a water coil, or lower the power."), "§5.2"))
    check_oil(s, K_T * surface, allowed=(85, 90))
    if is_helped:
        s.check(COOLING, Q1 <= K_T * (t_oil_allow - t_air) * surface, _("The cooling that was chosen is not enough."))


def has_added_cooling(sheet: Sheet) -> bool:
    """Whether the recommendations had to go on to ribs, a fan or a coil."""
    lines = sheet.value_lines()
    return any(lines[key].move for key in (housing.key, K_T.key) if key in lines)
