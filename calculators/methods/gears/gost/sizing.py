"""The load factors, and the centre distance, module and teeth that follow from them."""

from calculators.engine import Solver, _, acos, asin, cbrt, cos, floor, greatest, least, step
from calculators.engine.numbers import EPSILON
from calculators.engine.tables import at_or_above, nearest_of
from calculators.methods.common import T1, u
from calculators.methods.gears import cylindrical_quantities as c
from calculators.methods.gears import quantities as shared
from calculators.methods.gears.checks import BENDING, CONTACT, RATIO, UNDERCUT
from calculators.methods.gears.cylindrical_quantities import a_w, b2, m_max, m_min
from calculators.methods.gears.gost import quantities as q
from calculators.methods.gears.gost.conditions import hardness_column, is_slanted, tooth_column
from calculators.methods.gears.meshing import check_ratio
from calculators.methods.gears.quantities import HB, K_F, K_H, beta, grade, m, psi_ba, z
from calculators.methods.gears.sizes import (
    NORMAL_SIZES,
    find_pinion_width,
    is_finished,
    keeping_the_distance,
    narrower_then_wider,
)

FEWEST_TEETH = 12
WIDEST = 0.63
_LEAST_POWER_MODULE = 1.5
_LARGER_DISTANCES = 5
_REQUIREMENTS = (CONTACT, BENDING, q.CONTACT_PEAK, q.BENDING_PEAK, q.OVERLAP, q.TEETH_MIN, UNDERCUT, RATIO)


@step(_("Relative width of the gears"))
def relative_width(s: Solver) -> None:
    position = s[q.scheme]
    usual = 0.2 if position <= 2 else 0.5 if s[q.teeth] == "herringbone" else 0.315 if position <= 5 else 0.4
    ratios = s.tables.series("gear-width-ratios")
    finished = is_finished(s)
    s.choose(
        psi_ba,
        among=ratios,
        default=usual,
        within=(0.1, WIDEST),
        then=narrower_then_wider(ratios.values, usual, WIDEST if finished else usual),
        until=(q.K_Hbeta0, *(_REQUIREMENTS if finished else ())),
    )
    s.compute(shared.psi_bd, 0.5 * psi_ba * (u + 1))


@step(_("Load factors of the gears"), _("Running-in evens the load out for contact stress, but not for bending."))
def load_factors(s: Solver) -> None:
    hardness, slanted = hardness_column(s), is_slanted(s)
    dynamic = {"hardness": hardness, "teeth": tooth_column(s), "grade": grade, "v": q.v_prelim}
    s.lookup(shared.K_Hv, s.read("gost-gear-k-h-v", **dynamic))
    across = s.read("gost-gear-k-h-beta", hardness=hardness, scheme=q.scheme, psi_bd=shared.psi_bd)
    s.lookup(q.K_Hbeta0, across, unverified=hardness == "hard")
    s.lookup(q.K_Hw, s.read("gost-gear-k-h-w", HB=least(HB[1], HB[2]), v=q.v_prelim))
    s.lookup(shared.K_Hbeta, 1 + (q.K_Hbeta0 - 1) * q.K_Hw)
    growth, most = (0.15 if hardness == "hard" else 0.25, 1.6) if slanted else (0.06, 1.25)
    s.lookup(q.K_Halpha0, least(1 + growth * (grade - 5), most), unverified=slanted)
    s.lookup(shared.K_Halpha, 1 + (q.K_Halpha0 - 1) * q.K_Hw)
    s.compute(K_H, shared.K_Hv * shared.K_Hbeta * shared.K_Halpha)
    s.lookup(shared.K_Fv, s.read("gost-gear-k-f-v", **dynamic))
    s.lookup(shared.K_Fbeta, 0.18 + 0.82 * q.K_Hbeta0)
    s.lookup(q.K_Falpha, q.K_Halpha0)
    s.compute(K_F, shared.K_Fv * shared.K_Fbeta * q.K_Falpha)


@step(_("Centre distance of the gears"), _("The centre distance is found from the contact strength of the teeth."))
def centre_distance(s: Solver) -> None:
    load = cbrt(K_H * T1 / (psi_ba * u * shared.sigma_H_allow**2))
    needed = s.compute(shared.a_w_calc, (410 if is_slanted(s) else 450) * (u + 1) * load)
    series = s.tables.series("gear-centre-distances")
    first = nearest_of(series.values, needed)
    larger = [distance for distance in series.values if distance > first][:_LARGER_DISTANCES]
    s.choose(a_w, among=series, nearest=shared.a_w_calc, then=larger, until=_REQUIREMENTS)
    s.compute(c.b2_calc, psi_ba * a_w)
    s.choose(b2, among=NORMAL_SIZES, nearest=c.b2_calc)
    find_pinion_width(s)


def _modules(s: Solver) -> list[float]:
    """The least first. The largest leaves the pinion its fewest teeth, which a profile shift then saves."""
    series = s.tables.series("gear-modules")
    low = max(s[m_min], _LEAST_POWER_MODULE if s[m_max] >= _LEAST_POWER_MODULE else 0) - EPSILON
    high = s[m_max] * 17 / (FEWEST_TEETH - 0.5) + EPSILON
    modules = [module for module in series.preferred if low <= module <= high]
    if is_finished(s):
        others = [module for module in series.values if module <= high and module not in modules]
        modules += [module for module in others if module >= low] + [each for each in others[::-1] if each < low][:4]
    if not is_slanted(s) and (exact := keeping_the_distance(s, modules)):
        modules = exact if is_finished(s) else list(dict.fromkeys(exact + modules))
    return modules or [at_or_above(series.preferred, min(low, high)) or series.preferred[-1]]


@step(_("Gear module"), _("The module is bounded by undercut from above, and by bending strength from below."))
def module(s: Solver) -> None:
    s.compute(m_max, 2 * a_w / (17 * (u + 1)))
    allowed = least(shared.sigma_F_allowed[1], shared.sigma_F_allowed[2])
    s.compute(m_min, (2800 if is_slanted(s) else 3400) * K_F * T1 * (u + 1) / (a_w * b2 * allowed))
    modules = _modules(s)
    taken = s.choose(
        m, among="gear-modules", default=modules[0], within=(m_min, m_max), then=modules, until=_REQUIREMENTS
    )
    if not s.is_authored(m) and not s[m_min] - EPSILON <= taken <= s[m_max] + EPSILON:
        s.warn(
            _("{m} is outside the range from {low} to {high}; the checks below decide.", m=m, low=m_min, high=m_max), m
        )


def _choose_helix(s: Solver) -> None:
    if s[q.teeth] == "herringbone":
        s.compute(q.beta_min, 25, unverified=True)
        s.choose(beta, default=q.beta_min, within=(25, 40), unverified=True)
    else:
        s.compute(q.beta_min, asin(least(4 * m / b2, 1)), unverified=True)
        s.choose(beta, default=least(greatest(q.beta_min, 8), 18), within=(8, 20), unverified=True)


@step(_("Numbers of teeth of the gears"))
def teeth(s: Solver) -> None:
    slanted = is_slanted(s)
    if slanted:
        _choose_helix(s)
    s.compute(c.z_sum_calc, 2 * a_w * cos(beta) / m if slanted else 2 * a_w / m)
    s.compute(c.z_sum, floor(c.z_sum_calc))
    if slanted:
        s.compute(c.beta_actual, acos(c.z_sum * m / (2 * a_w)))
        s.compute(shared.a_w_actual, a_w, text=_("With this angle the centre distance stays as chosen"))
    else:
        s.compute(shared.a_w_actual, m * c.z_sum / 2)
    s.compute(c.z1_calc, c.z_sum / (u + 1))
    s.choose(z[1], nearest=c.z1_calc)
    s.check(q.TEETH_MIN, z[1] >= FEWEST_TEETH, s.traits.remedies.teeth)
    s.compute(z[2], c.z_sum - z[1])
    s.compute(shared.z_min, 17 * cos(c.beta_actual) ** 3 if slanted else 17)
    undercut = s.holds(z[1] < shared.z_min)
    s.choose(q.x[1], default=(17 - z[1]) / 17 if undercut else 0, within=(0, 0.6), unverified=undercut)
    s.compute(q.x[2], -q.x[1])
    check_ratio(s, z[2] / z[1], "")
