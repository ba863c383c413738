"""The geometry and forces of the pair as it was sized, and the checks of its teeth."""

from calculators.engine import Check, Quantity, Solver, Text, _, cos, greatest, least, pi, sin, sqrt, step
from calculators.methods.common import T1, n1, u_actual
from calculators.methods.gears import quantities as shared
from calculators.methods.gears.checks import BENDING, UNDERCUT
from calculators.methods.gears.cylindrical_mesh import find_force_components
from calculators.methods.gears.cylindrical_quantities import b2, beta_actual
from calculators.methods.gears.gost import quantities as q
from calculators.methods.gears.gost.conditions import is_slanted, is_soft, tooth_column, treated
from calculators.methods.gears.meshing import check_speed
from calculators.methods.gears.quantities import HRC, K_F, K_H, MEMBERS, Ft, Y_beta, d, m, sigma_F_of, sigma_H, z, zv
from calculators.methods.gears.strength import check_contact
from calculators.methods.service import K_P

UNDERLOAD = -20


@step(_("Main sizes of the gears"))
def sizes(s: Solver) -> None:
    slanted, x = is_slanted(s), q.x
    for i in MEMBERS:
        s.compute(d[i], m * z[i] / cos(beta_actual) if slanted else m * z[i])
        s.compute(shared.da[i], d[i] + 2 * (1 + x[i]) * m)
        s.compute(shared.df[i], d[i] - 2 * (1.25 - x[i]) * m)
        s.compute(zv[i], z[i] / cos(beta_actual) ** 3 if slanted else z[i])
    i = min(MEMBERS, key=lambda member: s[x[member] + zv[member] / 17])
    s.check(UNDERCUT, x[i] >= 0.99 - zv[i] / 17, _("Change the profile shift, or take a smaller module."))
    if slanted:
        face = b2 / 2 if s[q.teeth] == "herringbone" else b2
        s.compute(q.eps_beta, face * sin(beta_actual) / (pi * m))
        s.check(q.OVERLAP, q.eps_beta >= 1, _("Take a larger helix angle, a wider wheel or a smaller module."))
    s.figure("scheme", _("Main sizes of the gear pair"))


@step(_("Pitch-line speed and accuracy grade"))
def speed(s: Solver) -> None:
    s.compute(shared.v, pi * d[1] * n1 / 60000)
    check_speed(s, tooth_column(s))


@step(_("Forces in the mesh"), _("The forces on the two members are equal and opposite; the pressure angle is 20°."))
def forces(s: Solver) -> None:
    s.compute(Ft, 2000 * T1 / d[1])
    find_force_components(s, beta_actual if is_slanted(s) else None, s[q.teeth] == "herringbone")


@step(_("Check of the contact stress"))
def contact_stress(s: Solver) -> None:
    slanted = is_slanted(s)
    load = sqrt(K_H * T1 * (u_actual + 1) ** 3 / (b2 * u_actual))
    s.compute(sigma_H, (8400 if slanted else 9600) / shared.a_w_actual * load, unverified=slanted)
    check_contact(s, UNDERLOAD)


def _check_both(s: Solver, check: Check, stress: dict[int, Quantity], allowed: dict[int, Quantity], how: Text) -> None:
    """The member that is nearer to its limit decides."""
    i = max(MEMBERS, key=lambda member: s[stress[member] / allowed[member]])
    s.check(check, stress[i] <= allowed[i], how)


@step(_("Check of the bending stress"))
def bending_stress(s: Solver) -> None:
    slanted = is_slanted(s)
    for i in MEMBERS:
        form = 3.47 + 13.2 / zv[i]
        s.lookup(q.Y_FS[i], form - 29.7 * q.x[i] / zv[i] + 0.092 * q.x[i] ** 2 if s[q.x[i]] else form)
    s.compute(Y_beta, greatest(1 - beta_actual / 100, 0.7) if slanted else 1, unverified=slanted)
    s.lookup(q.Y_eps, 0.65 if slanted else 0.8 if s[shared.grade] <= 7 else 1, unverified=True)
    for i in MEMBERS:
        s.compute(sigma_F_of[i], K_F * Ft * q.Y_FS[i] * Y_beta * q.Y_eps / (b2 * m))
    _check_both(s, BENDING, sigma_F_of, shared.sigma_F_allowed, s.traits.remedies.bending)


@step(_("Strength of the teeth under the peak load"))
def peak_load(s: Solver) -> None:
    for i in MEMBERS:
        nitrided = s[q.treatment[i]] == "nitrided"
        limit = 2.8 * q.sigma_T[i] if is_soft(s, i) else least(35 * HRC[i], 2000) if nitrided else 44 * HRC[i]
        s.lookup(q.sigma_Hmax_allowed[i], limit, unverified=nitrided)
    s.lookup(q.sigma_Hmax_allow, least(q.sigma_Hmax_allowed[1], q.sigma_Hmax_allowed[2]))
    s.compute(q.sigma_Hmax, sigma_H * sqrt(K_P))
    s.check(q.CONTACT_PEAK, q.sigma_Hmax <= q.sigma_Hmax_allow, s.traits.remedies.overload)
    for i in MEMBERS:
        s.choose(q.k_st[i], default=treated(s, i)["k_st"])
        s.lookup(q.sigma_Fmax_allowed[i], shared.sigma_Flim[i] * q.Y_Nmax[i] * q.k_st[i] / 2)
        s.compute(q.sigma_Fmax[i], sigma_F_of[i] * K_P)
    _check_both(s, q.BENDING_PEAK, q.sigma_Fmax, q.sigma_Fmax_allowed, s.traits.remedies.bending)
