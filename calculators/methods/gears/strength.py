"""Load factors and the verdicts on contact and bending stress; each method brings its own stress formulas."""

from collections.abc import Mapping

from calculators.engine import Expr, Quantity, Solver, Text, _, cos, num, step
from calculators.methods.common import T1, T2
from calculators.methods.gears.checks import BENDING, BENDING_UNDERLOAD, CONTACT, CONTACT_UNDERLOAD
from calculators.methods.gears.materials import hardness_column
from calculators.methods.gears.quantities import (
    K_F,
    K_H,
    MEMBERS,
    Y_F,
    F_ratio,
    K_Falpha,
    K_Fbeta,
    K_Fbeta_prelim,
    K_Fv,
    K_Halpha,
    K_Hbeta,
    K_Hbeta_prelim,
    K_Hv,
    delta_sigma_F,
    delta_sigma_H,
    eps_alpha,
    grade,
    layout,
    psi_bd,
    sigma_F,
    sigma_F_allow,
    sigma_F_allowed,
    sigma_F_of,
    sigma_H,
    sigma_H_allow,
    v,
    weaker,
    z,
    zv,
)
from calculators.methods.gears.traits import Remedies

OVERLOAD, UNDERLOAD = 5, -15
"""How far, in per cent, a stress may lie from the allowable one."""
WIDTH_FACTORS = (K_Hbeta, K_Fbeta)
"""The look-ups that run out when the gears are too wide for their bearings."""
SPEED_FACTORS = (K_Hv, K_Fv)
"""The look-ups that run out when the gears are so large that they are too fast."""
TORQUE = {1: T1, 2: T2}
WEAKER_MEMBER = {
    1: _("The pinion has the lesser $[σ_F]$/$Y_F$, so we go on with its teeth."),
    2: _("The wheel has the lesser $[σ_F]$/$Y_F$, so we go on with its teeth."),
}
OPEN_REMEDIES = Remedies(
    teeth=_("Give the pinion more teeth."),
    ratio=_("Give the pinion more teeth, so that rounding those of the wheel changes the ratio less."),
    overload=_("Take a larger module, more pinion teeth or harder steels."),
    underload=_("The teeth are stronger than they need be: take a smaller module, fewer teeth or softer steels."),
)


def _choose_upper_end(s: Solver, factor: Quantity, table: str, ref: str, **row: Quantity | str) -> None:
    hardness = hardness_column(s)
    low = s.read(table, False, hardness=hardness, field="min", **row).value
    high = s.read(table, False, hardness=hardness, field="max", **row).value
    s.choose(factor, default=high, within=(low, high), ref=ref)


def choose_preliminary_contact_factor(s: Solver) -> None:
    _choose_upper_end(s, K_Hbeta_prelim, "gear-k-h-beta-preliminary", "table 3.4", layout=layout)


def choose_preliminary_bending_factor(s: Solver) -> None:
    _choose_upper_end(s, K_Fbeta_prelim, "open-gear-k-f-beta-preliminary", s.traits.ref("§3.5"), shape=s.traits.shape)


@step(_("Load factor for contact stress"))
def contact_load_factor(s: Solver) -> None:
    traits, hardness = s.traits, hardness_column(s)
    if traits.beta:
        s.lookup(K_Halpha, s.read("gear-k-h-alpha", grade=grade, v=v))
    else:
        s.lookup(K_Halpha, 1, traits.ref("§3.1"))
    s.lookup(K_Hbeta, s.read("gear-k-h-beta", psi_bd=psi_bd, hardness=hardness, layout=layout))
    s.lookup(K_Hv, s.read("gear-k-h-v", teeth=traits.teeth, grade=grade, hardness=hardness, v=v))
    s.compute(K_H, K_Halpha * K_Hbeta * K_Hv, traits.ref("3.47"))


def check_contact(s: Solver, underload: float = UNDERLOAD) -> None:
    s.compute(delta_sigma_H, (sigma_H - sigma_H_allow) / sigma_H_allow * 100, s.traits.ref("3.50"))
    s.check(CONTACT, delta_sigma_H <= OVERLOAD, s.traits.remedies.overload)
    s.check(CONTACT_UNDERLOAD, delta_sigma_H >= underload, s.traits.remedies.underload)


def find_weaker_member(s: Solver, verdicts: Mapping[int, Text] = WEAKER_MEMBER) -> None:
    """Follows the equivalent numbers of teeth."""
    for i in MEMBERS:
        s.lookup(Y_F[i], s.read("gear-form-factor", zv=zv[i]))
    for i in MEMBERS:
        s.compute(F_ratio[i], sigma_F_allowed[i] / Y_F[i])
    member = 1 if s.holds(F_ratio[1] <= F_ratio[2]) else 2
    s.report(weaker, member, text=verdicts[member])
    s.lookup(sigma_F_allow, sigma_F_allowed[member])


def find_bending_load_factor(s: Solver, helix: Expr | None = None, hold_width: bool = False) -> None:
    """With ``hold_width``, table 3.10 keeps its last value for gears that are wider than it covers."""
    ref, hardness = s.traits.ref, hardness_column(s)
    if helix is None:
        s.compute(K_Falpha, 1, text=_("Straight teeth are taken to carry the whole load on one pair"))
    else:
        s.compute(eps_alpha, (1.88 - 3.2 * (num(1) / z[1] + num(1) / z[2])) * cos(helix), ref("3.57"))
        s.compute(K_Falpha, (4 + (grade - 5) * (eps_alpha - 1)) / (4 * eps_alpha), ref("3.56"))
    reading = s.read("gear-k-f-beta", psi_bd=psi_bd, hardness=hardness, layout=layout)
    held = hold_width and reading.value is None
    if held:
        reading = s.read("gear-k-f-beta", True, psi_bd=psi_bd, hardness=hardness, layout=layout)
    s.lookup(K_Fbeta, reading)
    if held and not s.is_authored(K_Fbeta):
        understated = _(
            "Table 3.10 ends before {psi_bd}, so its last value is taken and the bending stress is understated.",
            psi_bd=psi_bd,
        )
        s.warn(understated, K_Fbeta)
    s.lookup(K_Fv, s.read("gear-k-f-v", grade=grade, hardness=hardness, v=v))
    s.compute(K_F, K_Falpha * K_Fbeta * K_Fv, ref("3.55"))


def check_bending(s: Solver) -> None:
    """Follows the stresses of both members."""
    member, remedies = s[weaker], s.traits.remedies
    s.compute(sigma_F, sigma_F_of[member])
    s.compute(delta_sigma_F, (sigma_F - sigma_F_allow) / sigma_F_allow * 100)
    s.check(BENDING, delta_sigma_F <= OVERLOAD, remedies.bending or remedies.overload)
    if not s.traits.enclosed:
        s.check(BENDING_UNDERLOAD, delta_sigma_F >= UNDERLOAD, remedies.underload)
    stress, allowed = sigma_F_of[3 - member], sigma_F_allowed[3 - member]
    if s[stress] > s[allowed] * (1 + OVERLOAD / 100):
        if s.practical:
            s.prefer(BENDING, False)
        overloaded = _(
            "The book checks one member only, but the other is overloaded by more than 5 %: {stress} against "
            "{allowed}. Make it harder, or take a larger module.",
            stress=stress,
            allowed=allowed,
        )
        s.warn(overloaded, stress)
