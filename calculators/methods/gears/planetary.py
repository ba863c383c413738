"""The 2K-H planetary train with spur teeth, sized by the contact stress of the sun's mesh: §6.2 of the manual."""

from calculators.engine import SMALLER, Method, Page, Solver, _, cbrt, cos, deg, least, sin, sqrt, step, tan
from calculators.methods.common import P1, T1, delta_u, omega1, u, u_actual
from calculators.methods.gears import errata, planetary_quantities, quantities, spaces
from calculators.methods.gears.checks import BENDING, CONTACT
from calculators.methods.gears.materials import allowable_bending_stress, allowable_contact_stress, materials
from calculators.methods.gears.meshing import ALPHA, KILO, arrangement, choose_grade, choose_nearest_module
from calculators.methods.gears.planetary_quantities import (
    RENAMED,
    Ft_H,
    K_c,
    d1_prelim,
    d3,
    da3,
    df3,
    n1_rel,
    n_c,
    spacing,
    spacing_min,
    u12,
    z3,
)
from calculators.methods.gears.planetary_teeth import assembly, initial_data, ratio, relative_speeds, teeth
from calculators.methods.gears.quantities import (
    K_F,
    K_H,
    MEMBERS,
    Y_F,
    Fr,
    Ft,
    K_Hbeta_prelim,
    a_w_actual,
    a_w_calc,
    b,
    b_calc,
    d,
    da,
    df,
    grade,
    m,
    m_calc,
    psi_ba,
    psi_bd,
    sigma_F,
    sigma_F_allow,
    sigma_F_of,
    sigma_H,
    sigma_H_allow,
    v,
    z,
    zv,
)
from calculators.methods.gears.sizes import choose_width
from calculators.methods.gears.strength import (
    WIDTH_FACTORS,
    check_bending,
    check_contact,
    choose_preliminary_contact_factor,
    contact_load_factor,
    find_bending_load_factor,
    find_weaker_member,
)
from calculators.methods.gears.traits import Gearing, Remedies

NUMBERS = {"§3.1": "§6.2", "3.1": "6.8", "3.46": "6.27", "3.47": "6.29", "3.55": "6.31", "3.61": "6.32", "3.62": "6.33"}
REMEDIES = Remedies(
    teeth=_("Give the sun more teeth; the planets then get more too."),
    ratio=_("Give the sun more teeth, or the ring a number closer to the calculated one."),
    overload=_("Take a larger module, a wider face or harder steels."),
    underload=_("The gears are larger than they need be: take a smaller module or a narrower face."),
    bending=_("Take a larger module or a wider face."),
)
WEAKER_MEMBER = {
    1: _("The sun has the lesser $[σ_F]$/$Y_F$, so we go on with its teeth."),
    2: _("A planet has the lesser $[σ_F]$/$Y_F$, so we go on with its teeth."),
}


@step(_("Centre distance and module"), _("The centre distance is found from the contact strength of the teeth."))
def module(s: Solver) -> None:
    choose_preliminary_contact_factor(s)
    s.choose(K_c, default=1.2, within=(1.1, 1.2), ref="§6.2")
    default, within = s.traits.psi_ba
    s.choose(psi_ba, among="gear-width-ratios", default=default, within=within, then=SMALLER, until=WIDTH_FACTORS)
    load = T1 * KILO * K_Hbeta_prelim * K_c
    s.compute(a_w_calc, 49.5 * (u12 + 1) * cbrt(load / (n_c * psi_ba * sigma_H_allow**2 * u12)), "6.10")
    s.compute(d1_prelim, 2 * a_w_calc / (u12 + 1), "6.11")
    s.compute(m_calc, d1_prelim / z[1], "6.12")
    choose_nearest_module(s, until=(CONTACT, BENDING))


@step(_("Main sizes of the gears"))
def sizes(s: Solver) -> None:
    for i, (pitch, tip, root) in zip(MEMBERS, (("6.13", "6.14", "6.15"), ("6.16", "6.17", "6.18")), strict=True):
        s.compute(d[i], m * z[i], pitch)
        s.compute(da[i], d[i] + 2 * m, tip)
        s.compute(df[i], d[i] - 2.5 * m, root)
    s.compute(d3, m * z3, "6.19")
    s.compute(da3, d3 - 2 * m, "6.20")
    s.compute(df3, d3 + 2.5 * m, "6.21")
    s.compute(a_w_actual, (d[1] + d[2]) / 2)
    s.compute(b_calc, psi_ba * a_w_calc, "6.22")
    choose_width(s, b, b_calc)
    s.compute(psi_bd, b / least(d[1], d[2]))
    s.compute(spacing, (d[1] + d[2]) * sin(deg(180) / n_c), "6.23")
    s.compute(spacing_min, d[2] + 2 * m, "6.23", erratum=errata.G12, printed=d[1] + 2 * m)
    s.note(_("Condition (6.23) is condition (6.5), checked above, multiplied by the module."))
    s.figure("scheme", _("Main sizes of the planetary train"))


@step(_("Pitch-line speed and accuracy grade"))
def accuracy_grade(s: Solver) -> None:
    choose_grade(s, n1_rel)


@step(_("Forces in the mesh"), _("The forces are those of the most heavily loaded planet."))
def forces(s: Solver) -> None:
    s.compute(Ft, 2 * T1 * KILO * K_c / (d[1] * n_c), "6.24")
    s.compute(Ft_H, 2 * Ft, "6.25", erratum=errata.G13, printed=Ft * tan(ALPHA))
    s.compute(Fr, Ft * tan(ALPHA), "6.26", erratum=errata.G13, printed=2 * Ft * K_c * cos(ALPHA))
    s.figure("forces", _("Forces in the mesh"))


@step(_("Check of the contact stress"))
def contact_stress(s: Solver) -> None:
    s.compute(sigma_H, 436 * sqrt(Ft * (u12 + 1) * K_H / (b * d[2])), "6.28")
    check_contact(s)


@step(_("Tooth form and the weaker member"))
def tooth_form(s: Solver) -> None:
    for i in MEMBERS:
        s.compute(zv[i], z[i])
    find_weaker_member(s, WEAKER_MEMBER)


@step(_("Check of the bending stress"))
def bending_stress(s: Solver) -> None:
    find_bending_load_factor(s)
    for i in MEMBERS:
        s.compute(sigma_F_of[i], Ft * K_F * Y_F[i] / (b * m), "6.30")
    check_bending(s)
    s.remark(
        _("The methodology checks neither the ring gear nor the bending of the planets' teeth in both directions.")
    )


PLANETARY = Method(
    key="planetary",
    title=_("Planetary gear train"),
    summary=_("A compact coaxial stage with a sun, planets and a fixed ring (2K-H)."),
    family="planetary",
    takes=("T1", "n1", "u", "reversing"),
    document="manual",
    clause="6.2",
    pages=(
        Page("data", _("Initial data"), (initial_data, ratio, arrangement)),
        Page("teeth", _("Teeth and assembly"), (teeth, assembly, relative_speeds)),
        Page("materials", _("Materials"), (materials, allowable_contact_stress)),
        Page("geometry", _("Geometry"), (module, sizes, accuracy_grade)),
        Page("contact", _("Contact strength and forces"), (forces, contact_load_factor, contact_stress)),
        Page("bending", _("Bending strength"), (allowable_bending_stress, tooth_form, bending_stress)),
    ),
    vocabulary=(P1, omega1, u, u_actual, delta_u, quantities, planetary_quantities, *RENAMED),
    results=(
        *(n_c, z[1], z[2], z3, u_actual, m, a_w_actual, d[1], d[2], d3, da[1], da[2], da3, df[1], df[2], df3, b),
        *(v, grade, Ft, Fr, Ft_H, sigma_H, sigma_H_allow, sigma_F, sigma_F_allow),
    ),
    example={"T1": 49.6, "T_H": 500.5, "n1": 1445, "n_H": 143, "layout": "overhung-ball", "n_c": 3, "z1": 18}
    | {"HB1": 270, "S_H1": 1.15, "HB2": 270, "S_H2": 1.15, "K_Hbeta_prelim": 1.2, "psi_ba": 0.25, "m": 2.5}
    | {"grade": 7, "K_Hbeta": 1.2, "K_Hv": 1.14, "K_Fbeta": 1.62, "K_Fv": 1.24, "Y_F1": 4.26},
    errata=errata.ERRATA,
    traits=Gearing(efficiency=0.96, steel="40Kh", remedies=REMEDIES, numbers=NUMBERS),
    space=spaces.PLANETARY,
)
