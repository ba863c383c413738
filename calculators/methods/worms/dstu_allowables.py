"""Allowable stresses of the Ukrainian guide. Its table 2.1 is lost, so the manual's formulas stand in for it."""

from calculators.engine import Quantity, Solver, _, num, step
from calculators.engine.readings import Reading
from calculators.methods.common import n2
from calculators.methods.service import load_moment, load_steps
from calculators.methods.worms.allowables import (
    ALLOWABLES_TEXT,
    ALLOWABLES_TITLE,
    CONTACT_LIFE_LIMITS,
    SEIZURE_LIMITS,
    basic_bending_stress,
    basic_contact_stress,
    bending_life,
    contact_life,
    limited,
)
from calculators.methods.worms.loads import regime_options
from calculators.methods.worms.materials import IRON, TIN, TIN_FREE, wheel_group
from calculators.methods.worms.quantities.mesh import v_s_prelim
from calculators.methods.worms.quantities.regimes import (
    K_FE,
    K_HE,
    N_FE,
    N_HE,
    C_v_prelim,
    sigma_Fmax_allow,
    sigma_H0_allow_prelim,
    sigma_H_allow_prelim,
    sigma_Hmax_allow,
)
from calculators.methods.worms.quantities.strength import (
    K_FL,
    K_HL,
    L_h,
    N_sum,
    regime,
    sigma_Bu,
    sigma_F0_allow,
    sigma_F_allow,
    sigma_T,
)

DSTU_REGIMES = "worm-dstu-regimes"
_MOST_CYCLES = 25 * num(10) ** 7


def allowable_contact_stress(s: Solver, speed: Quantity, wear: Quantity, basic: Quantity, allowable: Quantity) -> None:
    formula, number = basic_contact_stress(s, speed, wear)
    s.lookup(basic, formula, f"manual: {number}")
    if wheel_group(s) == TIN:
        s.compute(allowable, basic * K_HL, "2.2")
    else:
        s.compute(allowable, basic, "§2.1.3")


def _bending_regime_factor(s: Solver) -> Reading:
    printed = s.read(DSTU_REGIMES, regime=regime, field="K_FE")
    return printed if printed.value else s.read("worm-dstu-bending-regimes", regime=regime, field="K_FE")


@step(ALLOWABLES_TITLE, ALLOWABLES_TEXT)
def fatigue_allowables(s: Solver) -> None:
    if load_steps not in s:
        s.choose(regime, among=regime_options(s.tables.table(DSTU_REGIMES)), default="constant", ref="§2.1.3")
    s.compute(N_sum, 60 * n2 * L_h, "2.5")
    if wheel_group(s) == TIN:
        s.lookup(K_HE, s.read(DSTU_REGIMES, regime=regime, field="K_HE") if regime in s else load_moment(s, 4))
        s.compute(N_HE, limited(s, K_HE * N_sum, None, _MOST_CYCLES), "2.4")
        s.compute(K_HL, limited(s, contact_life(N_HE), *CONTACT_LIFE_LIMITS), "2.3")
    else:
        s.note(SEIZURE_LIMITS)
    allowable_contact_stress(s, v_s_prelim, C_v_prelim, sigma_H0_allow_prelim, sigma_H_allow_prelim)

    formula, number = basic_bending_stress(s)
    s.lookup(sigma_F0_allow, formula, f"manual: {number}")
    if wheel_group(s) == IRON:
        s.compute(sigma_F_allow, sigma_F0_allow, "§2.1.4")
        return
    s.lookup(K_FE, _bending_regime_factor(s) if regime in s else load_moment(s, 9))
    s.compute(N_FE, limited(s, K_FE * N_sum, num(10) ** 6, _MOST_CYCLES), "§2.1.4")
    s.compute(K_FL, bending_life(N_FE), "2.8")
    s.compute(sigma_F_allow, sigma_F0_allow * K_FL, "2.7")


@step(_("Allowable stresses at the peak load"))
def peak_allowables(s: Solver) -> None:
    group = wheel_group(s)
    s.lookup(sigma_Hmax_allow, {TIN: 4 * sigma_T, TIN_FREE: 2 * sigma_T, IRON: 1.65 * sigma_Bu}[group], unverified=True)
    if group == IRON:
        s.lookup(sigma_Fmax_allow, 0.75 * sigma_Bu, unverified=True)
    else:
        s.lookup(sigma_Fmax_allow, 0.8 * sigma_T, "§1.5")
