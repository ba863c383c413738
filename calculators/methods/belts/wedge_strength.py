"""The rating of V-belts and poly-V belts, and their checks for slip, stress and life."""

from calculators.engine import Expr, Page, Quantity, Solver, _, deg, exp, num, pi, step
from calculators.methods.belts.checks import RUN_FREQUENCY, SLIP, STRESS
from calculators.methods.belts.errata import B1
from calculators.methods.belts.layout import centre_distance, preliminary_distance, rating_factors, wrap_and_speed
from calculators.methods.belts.quantities import F0, B, C_alpha, C_p, C_v, L, alpha1, d1, d2, v
from calculators.methods.belts.wedge_quantities import (
    C_L,
    F1,
    F2,
    L0,
    P0,
    E,
    F_ratio,
    F_ratio_allow,
    P_allow,
    delta,
    f,
    nu,
    nu_allow,
    rho,
    section,
    sigma_1,
    sigma_allow,
    sigma_b,
    sigma_max,
    sigma_v,
    z,
)
from calculators.methods.belts.wedge_sizing import belt_length
from calculators.methods.common import u_actual
from calculators.methods.flexible import F_shaft, Ft, a

LAYOUT = Page("layout", _("Layout of the drive"), (preliminary_distance, belt_length, centre_distance, wrap_and_speed))
RESULTS = (section, z, L, d1, d2, B, u_actual, a, alpha1, v, P_allow, F0, Ft, F1, F2, F_shaft, sigma_max, nu)


def relative_length_factor(s: Solver, unverified: bool = False) -> None:
    s.lookup(C_L, s.read("belt-relative-length-factor", ratio=L / L0), unverified=unverified)


def allowable_power(s: Solver, sharing: Quantity | None = None) -> None:
    rating_factors(s)
    rating = P0 * C_L * C_alpha * C_v
    if sharing and s.lookup(sharing, 1) != 1:
        rating *= sharing
    s.compute(P_allow, rating / C_p, ref=s.traits.refs[P_allow], erratum=B1, printed=rating * C_p)


@step(_("Check for slipping"), _("By Euler's formula, friction limits the ratio of the tensions of the two sides."))
def slipping(s: Solver) -> None:
    s.choose(f, default=0.9, within=(0.9, 1.05))
    s.compute(F_ratio_allow, exp(f * alpha1 * pi / deg(180)), ref="7.19")
    remedy = _("Widen the wrap angle with a larger centre distance, or take a larger driving pulley.")
    if s[F2] > 0:
        s.compute(F_ratio, F1 / F2, ref="7.19")
        s.check(SLIP, F_ratio <= F_ratio_allow, remedy, ref="7.19")
    else:
        s.check(SLIP, F2 > 0, _("The slack side has lost its tension. Raise the pretension or take a longer belt."))


def stresses(s: Solver, tensile: Expr) -> None:
    s.compute(sigma_1, tensile, ref=s.traits.refs[sigma_1])
    s.choose(E, default=100, within=(100, 200))
    s.choose(delta, default=0.03 * d1, within=(0, 0.03 * d1), ref="7.23")
    s.compute(sigma_b, E * delta / d1, ref="7.22")
    s.choose(rho, default=1100, within=(1100, 1200))
    s.compute(sigma_v, rho * v**2 / num(10) ** 6, ref="7.24")
    s.compute(sigma_max, sigma_1 + sigma_b + sigma_v, ref="7.20")
    s.choose(sigma_allow, default=9, within=(7, 9))
    remedy = _("Take more belts or ribs, a larger driving pulley or a larger section.")
    s.check(STRESS, sigma_max <= sigma_allow, remedy, ref="7.20")


@step(_("Check of the belt's life"), _("The more often the belt runs round, the sooner it tires."))
def life(s: Solver) -> None:
    ref, allowed = s.traits.refs[nu], s.traits.run_frequencies
    s.compute(nu, 1000 * v / L, ref=ref)
    s.choose(nu_allow, default=allowed[1], within=allowed)
    s.check(RUN_FREQUENCY, nu <= nu_allow, _("Take a longer belt or smaller pulleys."), ref=ref)
