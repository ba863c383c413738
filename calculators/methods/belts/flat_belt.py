"""Flat rubber-fabric belts, cut to length and joined, after Chernavsky's §7.2 as second-hand copies give it."""

from calculators.engine import LARGER, Method, Page, Solver, _, cbrt, deg, num, pi, sin, step
from calculators.engine.tables import at_or_above, nearest_of
from calculators.methods import flexible
from calculators.methods.belts import checks, spaces
from calculators.methods.belts import flat_quantities as flat
from calculators.methods.belts import quantities as belt
from calculators.methods.belts import wedge_quantities as wedge
from calculators.methods.belts.flat_quantities import b, b_calc, delta, theta, z
from calculators.methods.belts.layout import forces_figure, length_at
from calculators.methods.belts.quantities import F0, B, L, alpha1, d1, d2, v
from calculators.methods.belts.wedge_quantities import F1, F2, nu, sigma_max
from calculators.methods.belts.wedge_sizing import driven_pulley
from calculators.methods.common import P1, T1, delta_u, n1, u_actual
from calculators.methods.flexible import F_shaft, Ft, a

_PULLEY_OVER_THICKNESS = 40
_FATIGUE_LIMIT = 7
"""MPa, at 10⁷ cycles."""
_CURED_BY_DISTANCE = (checks.WRAP, checks.RUN_FREQUENCY, checks.LIFE)
_OBSTACLES = (
    *_CURED_BY_DISTANCE,
    checks.THICKNESS,
    checks.CAPACITY,
    checks.STRESS,
    checks.CENTRE_DISTANCE,
    flexible.HUB,
    b,
)


@step(_("Conditions of service"))
def service(s: Solver) -> None:
    s.choose(belt.duty, default="light")
    s.choose(flexible.shifts, default=1)
    s.choose(theta, default=0)
    s.choose(flat.tensioning, default="periodic")


@step(_("Material of the belt"), _("We take a rubber-fabric belt."))
def plies(s: Solver) -> None:
    s.choose(flat.fabric, default="B-800")
    s.choose(z, default=3, within=(3, 6), then=(4, 5, 6), until=(b,) if s.practical else ())
    s.lookup(flat.p0, s.read("flat-belt-fabrics", fabric=flat.fabric, field="p0"))
    s.lookup(flat.delta0, s.read("flat-belt-fabrics", fabric=flat.fabric, field="delta0"))
    s.compute(delta, z * flat.delta0)


@step(
    _("Pulley diameters"), _("The driving pulley follows from the torque, and is at least 40 thicknesses of the belt.")
)
def pulleys(s: Solver) -> None:
    standard = s.tables.series("pulley-diameters")
    nearest = nearest_of(standard.values, s.compute(flat.d1_calc, 60 * cbrt(T1), unverified=True))
    least = at_or_above(standard.values, _PULLEY_OVER_THICKNESS * s[delta]) or standard.values[-1]
    others = [size for size in standard.values if size > max(nearest, least)][:3]
    if s.practical:  # Only a smaller pulley slows a belt that runs too fast.
        others += [size for size in standard.values if least <= size < nearest][:-4:-1]
    until = (*_OBSTACLES, checks.SPEED, checks.RATIO_KEPT) if s.practical else _OBSTACLES
    if nearest >= least:
        s.choose(d1, among=standard, nearest=flat.d1_calc, then=others, until=until)
    else:
        s.choose(d1, among=standard, up=_PULLEY_OVER_THICKNESS * delta, then=others, until=until)
    s.compute(flat.delta_max, 0.025 * d1, unverified=True)
    s.check(checks.THICKNESS, delta <= flat.delta_max, _("Take a larger driving pulley or fewer plies."))
    driven_pulley(s, creep=0.01)
    flexible.check_hub_room(s, d1)


@step(_("Centre distance and length of the belt"), _("The belt is cut to length, so its length is not rounded."))
def centre_distance(s: Solver) -> None:
    s.compute(belt.a_min, 1.5 * (d1 + d2))
    longer = [times * s[d1 + d2] for times in (2.5, 3)]
    s.choose(a, default=2 * (d1 + d2), then=longer, until=_CURED_BY_DISTANCE, unverified=True)
    if 2 * s[a] <= s[d1 + d2]:
        s.refuse(a, _("the pulleys would overlap. Take a larger centre distance"))
    s.check(checks.CENTRE_DISTANCE, a >= belt.a_min, _("Take a larger centre distance."))
    s.compute(L, length_at(a), "manual: 7.8")


@step(_("Wrap angle and belt speed"))
def wrap_and_speed(s: Solver) -> None:
    s.compute(alpha1, deg(180) - deg(57) * ((d2 - d1) / a), "manual: 7.10")
    s.check(checks.WRAP, alpha1 >= deg(150), _("Take a larger centre distance."))
    s.compute(v, pi * d1 * n1 / 60000, "manual: 7.11")
    s.choose(flat.v_max, default=20)
    s.check(checks.SPEED, v <= flat.v_max, _("Take a smaller driving pulley, or a slower motor."))
    s.compute(nu, 1000 * v / L)
    s.choose(wedge.nu_allow, default=5)
    s.check(checks.RUN_FREQUENCY, nu <= wedge.nu_allow, _("Take a longer belt or smaller pulleys."))
    s.figure("scheme", _("Layout of the belt drive"))


@step(_("Allowable load of the belt"), _("The rating of the standard drive is corrected for the actual conditions."))
def allowable_load(s: Solver) -> None:
    s.lookup(belt.C_alpha, 1 - 0.003 * (deg(180) - alpha1))
    s.lookup(belt.C_v, 1.04 - 0.0004 * v**2)
    s.lookup(belt.C_p, s.read("flat-belt-duty-factor", duty=belt.duty, shifts=flexible.shifts))
    s.lookup(flat.C_theta, s.read("flat-belt-incline-factor", tensioning=flat.tensioning, theta=theta))
    s.compute(flat.p_allow, flat.p0 * belt.C_alpha * belt.C_v * belt.C_p * flat.C_theta)


@step(_("Widths of the belt and of the pulleys"))
def widths(s: Solver) -> None:
    s.compute(Ft, 1000 * P1 / v)
    s.compute(b_calc, Ft / (z * flat.p_allow))
    s.choose(
        b, among="flat-belt-widths", up=b_calc, then=LARGER, until=(checks.STRESS, checks.LIFE) if s.practical else ()
    )
    s.check(checks.CAPACITY, b >= b_calc, _("Take a wider belt, more plies or a larger driving pulley."))
    rims = s.tables.series("flat-pulley-widths")
    if s.choose(B, among=rims, default=next((width for width in rims.values if width > s[b]), None)) < s[b]:
        s.refuse(B, _("the rim cannot be narrower than the belt, {belt}", belt=b))


@step(_("Forces in the drive"))
def forces(s: Solver) -> None:
    s.choose(flat.sigma_0, default=1.8, unverified=True)
    s.compute(F0, flat.sigma_0 * b * delta)
    s.compute(F1, F0 + Ft / 2)
    if s.compute(F2, F0 - Ft / 2) <= 0:
        s.warn(_("The slack side has lost its tension. Raise the pretension or take a wider belt."), F2)
    if s[flat.tensioning] == "automatic":
        s.compute(F_shaft, 2 * F0 * sin(alpha1 / 2))
    else:
        s.note(_("A belt that is tensioned periodically is set 1.5 times tighter, to allow for its stretch."))
        s.compute(F_shaft, 3 * F0 * sin(alpha1 / 2), unverified=True)
    forces_figure(s)


@step(_("Stresses in the belt"))
def stresses(s: Solver) -> None:
    s.compute(wedge.sigma_1, F1 / (b * delta))
    s.choose(wedge.E, default=100, within=(100, 200), unverified=True)
    s.compute(wedge.sigma_b, wedge.E * delta / d1)
    s.choose(wedge.rho, default=1100, within=(1100, 1200), unverified=True)
    s.compute(wedge.sigma_v, wedge.rho * v**2 / num(10) ** 6)
    s.compute(sigma_max, wedge.sigma_1 + wedge.sigma_b + wedge.sigma_v)
    s.note(_("The fatigue limit of a rubber-fabric belt is 7 MPa, at 10⁷ cycles."), unverified=True)
    s.check(checks.STRESS, sigma_max <= _FATIGUE_LIMIT, _("Take a larger driving pulley or a wider belt."))


@step(_("Check of the belt's life"))
def life(s: Solver) -> None:
    s.compute(flat.C_u, 1.5 * cbrt(u_actual) - 0.5, unverified=True)
    s.choose(flat.C_load, default=1, within=(1, 2), unverified=True)
    cycles = (_FATIGUE_LIMIT / sigma_max) ** 6 * num(10) ** 7 * flat.C_u * flat.C_load
    s.compute(flat.life, cycles / (7200 * nu), unverified=True)
    s.choose(flat.life_min, default=2000, unverified=True)
    s.check(checks.LIFE, flat.life >= flat.life_min, _("Take a larger centre distance or a larger driving pulley."))


FLAT_BELT = Method(
    key="flat-belt",
    title=_("Flat belt drive"),
    summary=_("A rubber-fabric belt: pulleys, plies and width, tensions, stress and life in hours."),
    family="flat-belt",
    takes=flexible.TAKES,
    document="flat-belt-practice",
    pages=(
        Page("data", _("Initial data"), (flexible.initial_data, service)),
        Page("belt", _("Belt and pulleys"), (plies, pulleys)),
        Page("layout", _("Layout of the drive"), (centre_distance, wrap_and_speed)),
        Page("capacity", _("Width of the belt"), (allowable_load, widths)),
        Page("forces", _("Forces in the drive"), (forces,)),
        Page("strength", _("Strength and life of the belt"), (stresses, life)),
    ),
    vocabulary=(
        flexible, belt, flat, delta_u, wedge.epsilon, wedge.d2_calc, F1, F2, nu, wedge.nu_allow,
        wedge.E, wedge.rho, wedge.sigma_1, wedge.sigma_b, wedge.sigma_v, sigma_max,
    ),
    results=(
        flat.fabric, z, delta, b, L, d1, d2, B, u_actual, a, alpha1, v, F0, Ft, F1, F2, F_shaft, sigma_max, flat.life,
    ),
    example={"P1": 2, "n1": 720, "u": 3},
    space=spaces.FLAT,
)  # fmt: skip
