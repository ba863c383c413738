"""The calculation of wear at each contact point of the wheel's mid-plane."""

from calculators.engine import Check, Expr, Solver, _, acos, atan, between, cos, pi, sin, sqrt, step, tan
from calculators.engine.numbers import EPSILON
from calculators.engine.substitution import at_point
from calculators.methods.common import P1, T1, n1, n2, u
from calculators.methods.studies.charts import table_of_points
from calculators.methods.studies.errata import S1, S2, S3, S4, S5
from calculators.methods.studies.origins import MARKS, corrected, derived, printed, recovered
from calculators.methods.studies.quantities import d1, d2, gamma, k, m, q, z1
from calculators.methods.studies.wear.quantities import (
    C2,
    E1,
    E2,
    Fn_j,
    Ft1,
    a_w,
    alpha,
    alpha_c,
    alpha_c_j,
    alpha_px_j,
    b2,
    dw1,
    e_j,
    f,
    gamma_b,
    gamma_w,
    h2_allow,
    h2_j,
    h2_max,
    h2_pass_j,
    j_min,
    m2,
    m_depth,
    mu1,
    mu2,
    p_max,
    p_max_j,
    ra1,
    rb,
    rf1,
    rho1_j,
    rho2_j,
    rho_friction,
    rho_j,
    sigma_B2,
    t_contact_j,
    t_j,
    t_min,
    t_required,
    tau_s2,
    theta,
    v_j,
    w,
    width_j,
    x2,
    x_A,
    x_B,
    x_j,
    x_outer,
    z2,
)  # fmt: skip

SHIFT = Check("shift", _("Limits of the wheel's shift"))
POINTS = Check("points", _("The points lie on the working profile"))
LIFE = Check("life", _("Sufficiency of the life by wear"))

USUAL_POINTS = 5
_STEEP_LEAD = 15


def evenly(first: float, last: float, count: int) -> tuple[float, ...]:
    return tuple(first + (last - first) * position / (count - 1) for position in range(count))


def _radii_where_not_positive(s: Solver, formula: Expr) -> tuple[float, ...]:
    def value(point: int) -> float:
        return formula.evaluate({key: at_point(values, point) for key, values in s.values.items()})

    return tuple(radius for point, radius in enumerate(s[x_j]) if value(point) <= 0)


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    s.givens(P1, n1, m, z1, u, q, optional=(t_required,))


@step(_("Geometry of the involute worm"), MARKS)
def geometry(s: Solver) -> None:
    s.choose(alpha, default=20)
    teeth = printed(s, z2, u * z1)
    if abs(teeth - round(teeth)) > 1000 * EPSILON:
        s.warn(_("The ratio gives {z2}, which is not a whole number. Check the ratio and the starts.", z2=z2), u)
    printed(s, d1, q * m)
    printed(s, d2, z2 * m)
    lead_angle = printed(s, gamma, atan(z1 / q))
    printed(s, k, m * z1 / 2)
    printed(s, m_depth, m if lead_angle <= _STEEP_LEAD else m * cos(gamma))
    root_radius = d1 / 2 - 1.2 * m_depth
    if s[root_radius] <= EPSILON:
        s.refuse(q, _("the worm has no core left under its thread; take a larger value"))
    printed(s, rf1, root_radius)
    printed(s, ra1, d1 / 2 + m_depth)
    printed(s, x_A, rf1 + 0.2 * m)
    printed(s, x_B, ra1)
    derived(s, alpha_c, atan(tan(alpha) / sin(gamma)))
    derived(s, rb, d1 / 2 * cos(alpha_c))
    derived(s, gamma_b, atan(k / rb))
    s.choose(b2, default=2 * m * sqrt(q + 1), text=derived.lead(b2))


@step(_("Profile shift of the wheel"), _("Only the wheel's teeth are shifted; the worm keeps its sizes."))
def shift(s: Solver) -> None:
    s.choose(x2, default=0)
    s.check(SHIFT, between(-1, x2, 1), _("Bring the shift factor closer to zero."))
    if s[d1 + 2 * x2 * m] <= EPSILON:
        s.refuse(x2, _("the worm's working diameter vanishes at this shift; take a larger value"))
    printed(s, a_w, (d1 + d2) / 2 + x2 * m, "7")
    # As printed, these two lines are the paper's own; the corrected lead angle is not in it at all.
    (printed if s.as_printed else corrected)(s, dw1, d1 + 2 * x2 * m, erratum=S1, printed=d1 + x2 * m)
    (printed if s.as_printed else derived)(s, gamma_w, atan(m * z1 / dw1), erratum=S2, printed=gamma)


@step(
    _("Materials of the worm pair"),
    _("The recommended values are the paper's: a worm of hardened steel 45 and a rim of bronze OTsS 6-6-3."),
)
def materials(s: Solver) -> None:
    for quantity, value in ((E1, 2.1e5), (mu1, 0.3), (E2, 1.1e5), (mu2, 0.34)):
        s.choose(quantity, default=value)
    printed(s, theta, (1 - mu1**2) / E1 + (1 - mu2**2) / E2)
    s.choose(C2, default=7.6e6)
    s.choose(m2, default=0.88)
    s.givens(optional=(sigma_B2,))
    if sigma_B2 in s:
        s.choose(tau_s2, default=0.35 * sigma_B2, text=printed.lead(tau_s2))
    else:
        s.choose(tau_s2, default=75)


@step(_("Load on the worm"))
def load(s: Solver) -> None:
    s.choose(f, default=0.05)
    s.choose(w, default=2)
    printed(s, n2, n1 / u, "5")
    printed(s, T1, 9550 * P1 / n1)
    printed(s, Ft1, 2000 * T1 / dw1)
    printed(s, rho_friction, atan(f / cos(alpha)))


@step(
    _("Contact points and sliding speed"),
    _("The points are taken along the thread's height. Each formula is written out for the first; tables give all."),
)
def points(s: Solver) -> None:
    radii = s.choose(x_j, default=evenly(s[x_A], s[x_B], USUAL_POINTS))
    middle = s[(x_A + x_B) / 2]
    s.report(x_outer, max(radii, key=lambda radius: abs(radius - middle)))
    remedy = _("Take the radii of the points from {x_A:value} to {x_B:value}.", x_A=x_A, x_B=x_B)
    s.check(POINTS, between(x_A, x_outer, x_B), remedy, erratum=S5)
    printed(s, v_j, pi * n1 / 30 * sqrt(x_j**2 + k**2) / 1000, "4")


@step(_("Curvature of the profiles"), _("The thread's radius of curvature is negative because its profile is convex."))
def curvature(s: Solver) -> None:
    if min(s[x_j]) <= s[rb]:
        s.refuse(x_j, _("an involute thread exists only outside its base circle, {rb}; take larger radii", rb=rb))
    derived(s, alpha_c_j, acos(rb / x_j))
    derived(s, alpha_px_j, atan(tan(gamma_b) * sin(alpha_c_j)))
    thread = -(rb * tan(alpha_c_j) / (cos(alpha_px_j) ** 3 * tan(gamma_b) * cos(alpha_c_j) ** 2))
    printed(s, rho1_j, thread, "3", erratum=S4)
    printed(s, e_j, (dw1 / 2 - x_j) / sin(alpha_px_j))

    along_normal = d2 / 2 * sin(alpha_px_j)
    numerator = rho1_j * along_normal + rho1_j * e_j - e_j**2
    if undercut := _radii_where_not_positive(s, -numerator):
        problem = _(
            "at {radii} mm the wheel's tooth is undercut. Take smaller radii, a larger shift or more teeth",
            radii=undercut,
        )
        s.refuse(x_j, problem)
    printed(s, rho2_j, numerator / (along_normal + rho1_j - e_j), "3")
    if s.as_printed and (concave := _radii_where_not_positive(s, rho2_j)):
        problem = _(
            "at {radii} mm the wheel's tooth is concave, so the printed Hertz formulas have no value. "
            "Take larger radii, or the corrected formulas",
            radii=concave,
        )
        s.refuse(x_j, problem)
    (printed if s.as_printed else derived)(s, rho_j, 1 / (1 / rho2_j - 1 / rho1_j), erratum=S3, printed=rho2_j)
    table_of_points(s, _("Curvature at the contact points"), x_j, alpha_c_j, alpha_px_j, rho1_j, e_j, rho2_j, rho_j)


@step(_("Contact pressure"), _("The load is shared evenly among the pairs in mesh, each a Hertz contact of cylinders."))
def pressure(s: Solver) -> None:
    (printed if s.as_printed else corrected)(s, Fn_j, Ft1 / (cos(alpha_px_j) * sin(gamma_w + rho_friction)))
    pressures = printed(s, p_max_j, 0.564 * sqrt(Fn_j / (b2 * w * theta * rho_j)))
    printed(s, width_j, 2.256 * sqrt(theta * Fn_j * rho_j / (b2 * w)))
    table_of_points(s, _("Speed, force and pressure at the contact points"), x_j, v_j, Fn_j, p_max_j, width_j)
    derived.report(s, p_max, max(pressures))


@step(_("Wear and life of the wheel's teeth"))
def wear(s: Solver) -> None:
    printed(s, t_contact_j, width_j / (1000 * v_j))
    recovered(s, h2_pass_j, 1000 * v_j * t_contact_j * (f * p_max_j) ** m2 / (C2 * tau_s2**m2), unverified=True)
    s.note(
        _(
            "The wear law is lost from the paper's text. It is restored as M. Chernets's law, which uses exactly the "
            "symbols that the paper explains at that place; no printed copy of it was found."
        )
    )
    hourly = printed(s, h2_j, 60 * n2 * h2_pass_j, "5")
    s.choose(h2_allow, default=0.5)
    lives = printed(s, t_j, h2_allow / h2_j, "6")
    table_of_points(s, _("Wear and life at the contact points"), x_j, t_contact_j, h2_pass_j, h2_j, t_j)
    derived.report(s, h2_max, max(hourly))
    derived.report(s, t_min, min(lives))
    s.report(j_min, lives.index(min(lives)) + 1)
    if t_required in s:
        remedy = _("Take a larger module, a wider wheel or a more wear-resistant rim, or lower the friction.")
        s.check(LIFE, t_min >= t_required, remedy)
