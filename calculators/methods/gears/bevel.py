"""Enclosed bevel gears with straight or spiral teeth, sized by contact stress: §4.1 of the manual."""

from calculators.engine import LARGER, Method, Page, Solver, _, atan, cbrt, cos, is_whole, num, rounded, sin, sqrt, step
from calculators.engine.numbers import round_half_up
from calculators.methods.common import T2, u, u_actual
from calculators.methods.gears import errata, spaces
from calculators.methods.gears.bevel_mesh import (
    RESULTS,
    THETA_F,
    THETA_F_NOTE,
    VOCABULARY,
    choose_shift,
    find_cone_angles,
    find_cone_distance,
    find_straight_tooth_heights,
    forces,
    tooth_form,
)
from calculators.methods.gears.bevel_quantities import (
    R,
    Re,
    b_max,
    dae,
    de,
    de2_calc,
    delta,
    hae,
    he,
    hfe,
    me,
    psi_bRe,
    theta_f,
    thrust,
    x1,
)
from calculators.methods.gears.checks import BENDING, CONTACT, FACE_WIDTH, RATIO
from calculators.methods.gears.givens import initial_data
from calculators.methods.gears.materials import allowable_bending_stress, allowable_contact_stress, materials
from calculators.methods.gears.meshing import (
    KILO,
    accuracy_grade,
    actual_ratio,
    check_undercut,
    choose_arrangement,
    choose_teeth,
)
from calculators.methods.gears.quantities import (
    K_F,
    K_H,
    MEMBERS,
    Y_F,
    Ft,
    K_Hbeta_prelim,
    Y_beta,
    b,
    b_calc,
    beta,
    d,
    m,
    psi_bd,
    sigma_F_of,
    sigma_H,
    sigma_H_allow,
    z,
    z2_calc,
    z_min,
)
from calculators.methods.gears.sizes import choose_width
from calculators.methods.gears.strength import (
    OPEN_REMEDIES,
    SPEED_FACTORS,
    WIDTH_FACTORS,
    check_bending,
    check_contact,
    choose_preliminary_contact_factor,
    contact_load_factor,
    find_bending_load_factor,
)
from calculators.methods.gears.traits import Advised, Gearing

WIDTH_RATIOS = (0.285, 0.25, 0.225, 0.2, 0.175, 0.15, 0.125, 0.1)
"""The book has no series for these: a recommendation that is too wide steps down through round values."""
WIDEST = 0.3
PINION_TEETH = (18, 32)
NUMBERS = {
    "§3.1": "§4.1",
    "3.1": "4.1",
    "3.2": "4.2",
    "3.3": "4.3",
    "3.11": "4.10",
    "3.12": "4.11",
    "3.46": "4.43",
    "3.47": "4.44",
    "3.50": "4.47",
    "3.55": "4.57",
    "3.56": "4.64",
    "3.57": "4.65",
    "3.61": "4.60",
    "3.62": "4.61",
    "3.64": "4.9",
}
REMEDIES = OPEN_REMEDIES._replace(
    overload=_("Take a larger outer diameter of the wheel, a wider face or harder steels."),
    underload=_("The gears are larger than they need be: take a smaller wheel or a narrower face."),
    bending=_("Take fewer pinion teeth, which makes the module larger, or a larger wheel."),
)


@step(_("Arrangement of the gears"))
def arrangement(s: Solver) -> None:
    choose_arrangement(s)
    if s.traits.beta:
        s.choose(thrust, default="outward")


@step(_("Outer diameter of the bevel wheel"), _("The diameter is found from the contact strength of the teeth."))
def wheel_diameter(s: Solver) -> None:
    choose_preliminary_contact_factor(s)
    s.choose(
        psi_bRe,
        default=WIDTH_RATIOS[0],
        among=() if s.is_authored(psi_bRe) else WIDTH_RATIOS[::-1],
        within=(0, WIDEST),
        then=(*WIDTH_RATIOS, WIDEST),
        until=(FACE_WIDTH, *WIDTH_FACTORS, *SPEED_FACTORS),
        ref="§4.1",
    )
    K_d = 86 if s.traits.beta else 99
    load = T2 * KILO * K_Hbeta_prelim * u
    s.compute(de2_calc, K_d * cbrt(load / (sigma_H_allow**2 * (1 - 0.5 * psi_bRe) ** 2 * psi_bRe)), "4.4")
    if s.is_authored(de[2]) or not s.is_authored(me):
        s.choose(de[2], among="bevel-wheel-diameters", nearest=de2_calc, then=LARGER, until=(CONTACT, BENDING))


def _choose_teeth_for_module(s: Solver) -> None:
    """A given module leaves the teeth to make up the wheel's diameter."""
    module = s.choose(me, default=s.inputs[me.key])
    if de[2] in s:
        s.choose(z[1], nearest=de[2] / (me * u), within=PINION_TEETH, ref="§4.1")
        # Where the ratio gives the same teeth, the sheet reads as it does with no module given.
        by_ratio = abs(s[rounded(z[1] * u)] - s[de[2] / me]) < 1e-6
        s.compute(z2_calc, z[1] * u if by_ratio else de[2] / me)
        if not (by_ratio or s.holds(is_whole(z2_calc))):
            s.refuse(de[2], _("it must hold a whole number of teeth of {me}. Change it, or leave it out", me=me))
    else:
        first = max(round_half_up(s[de2_calc / u] / module), PINION_TEETH[0])
        more = range(first, 2 * first)
        s.choose(z[1], default=first, within=PINION_TEETH, then=more, until=(CONTACT, BENDING, RATIO), ref="§4.1")
        s.compute(z2_calc, z[1] * u, "4.9")
    s.compute(z[2], rounded(z2_calc))


@step(_("Numbers of teeth and cone angles"))
def teeth(s: Solver) -> None:
    if s.is_authored(me):
        _choose_teeth_for_module(s)
    else:
        choose_teeth(s, 20 if s.traits.beta else 24, *PINION_TEETH, "§4.1")
    find_cone_angles(s)
    if s.traits.beta:
        s.compute(z_min, 17 * cos(delta[1]) * cos(beta) ** 3, "4.8")
    else:
        choose_shift(s, 17 * cos(delta[1]), "4.7")
    check_undercut(s)


@step(_("Main sizes of the gears"), _("Bevel teeth can be cut with any module, so it is not rounded."))
def sizes(s: Solver) -> None:
    spiral = s.traits.beta
    if me not in s:
        s.choose(me, default=de[2] / z[2], ref="4.13" if spiral else "4.12")
    elif de[2] not in s:
        s.compute(de[2], me * z[2])
    s.compute(de[1], me * z[1], "4.15" if spiral else "4.14")
    find_cone_distance(s)
    s.compute(b_calc, psi_bRe * Re, "4.18")
    width = choose_width(s, b, b_calc, nearest=True)
    if width >= s[Re]:
        s.refuse(b, _("the teeth would pass the cone apex; the width must be less than {Re}", Re=Re))
    if s.is_authored(b) and not s.holds(b <= WIDEST * Re):
        s.warn(_("{b} is more than the recommended {share} of {Re}.", b=b, share=WIDEST, Re=Re), b)
    if spiral:
        s.compute(b_max, 10 * me, "4.19")
        s.check(FACE_WIDTH, b <= b_max, _("Take a narrower face or fewer pinion teeth."), "4.19")
    s.compute(R, Re - 0.5 * b, "4.22")
    s.compute(d[1], 2 * (Re - 0.5 * b) * sin(delta[1]), "4.20")
    if spiral:
        s.compute(m, me * (1 - 0.5 * (b / Re)) * cos(beta), "4.24")
        s.compute(d[2], m * z[2] / cos(beta), "4.26", erratum=errata.G7, printed=m * z[2])
    else:
        s.compute(m, d[1] / z[1], "4.23")
        s.compute(d[2], m * z[2], "4.25")
    s.compute(psi_bd, b / d[1], "4.21")


def _find_spiral_tooth_heights(s: Solver) -> None:
    s.compute(he, 2 * me * (cos(beta) + 0.1), "4.28")
    s.choose(x1, default=2 * (1 - num(1) / u**2) * sqrt(cos(beta) ** 3 / z[1]), ref="4.31")
    s.compute(hae[1], me * (1 + x1) * cos(beta), "4.30")
    s.compute(hae[2], 2 * me * cos(beta) - hae[1], "4.32")
    s.compute(hfe[1], he - hae[1], "4.34")
    s.compute(hfe[2], he - hae[2], "4.35")
    s.compute(dae[1], de[1] + 2 * hae[1] * cos(delta[1]), "4.41")
    printed = de[2] + 2 * me * cos(delta[2])
    s.compute(dae[2], de[2] + 2 * hae[2] * cos(delta[2]), "4.42", erratum=errata.G8, printed=printed)


@step(_("Sizes of the bevel teeth"))
def tooth_sizes(s: Solver) -> None:
    spiral = s.traits.beta
    if spiral:
        _find_spiral_tooth_heights(s)
    else:
        find_straight_tooth_heights(s)
    s.compute(theta_f[1], atan(hfe[1] / Re), "4.37" if spiral else "4.36")
    s.compute(theta_f[2], atan(hfe[2] / Re), "4.38" if spiral else "4.36")
    s.figure("scheme", _("Main sizes of the gear pair"))


@step(_("Check of the contact stress"))
def contact_stress(s: Solver) -> None:
    constant, ref = (270, "4.46") if s.traits.beta else (335, "4.45")
    load = T2 * KILO * K_H * sqrt((u_actual**2 + 1) ** 3)
    s.compute(sigma_H, constant / (Re - 0.5 * b) * sqrt(load / (b * u_actual**2)), ref)
    check_contact(s)


@step(_("Load factor for bending stress"))
def bending_load_factor(s: Solver) -> None:
    find_bending_load_factor(s, beta if s.traits.beta else None)


@step(_("Check of the bending stress"))
def bending_stress(s: Solver) -> None:
    if not s.traits.beta:
        s.note(THETA_F_NOTE)
    for i in MEMBERS:
        if s.traits.beta:
            s.compute(sigma_F_of[i], Ft * K_F * Y_F[i] * Y_beta / (b * m), "4.62")
        else:
            s.compute(sigma_F_of[i], Ft * K_F * Y_F[i] / (THETA_F * b * m), "4.56")
    check_bending(s)


PAGES = (
    Page("data", _("Initial data"), (initial_data, arrangement)),
    Page("materials", _("Materials"), (materials, allowable_contact_stress)),
    Page("sizing", _("Wheel diameter and teeth"), (wheel_diameter, teeth, actual_ratio)),
    Page("geometry", _("Geometry"), (sizes, tooth_sizes, accuracy_grade)),
    Page("contact", _("Contact strength and forces"), (contact_load_factor, contact_stress, forces)),
    Page("bending", _("Bending strength"), (allowable_bending_stress, tooth_form, bending_load_factor, bending_stress)),
)

BEVEL_STRAIGHT = Method(
    key="bevel-straight",
    title=_("Enclosed straight bevel gears"),
    summary=_("A reducer stage between shafts at a right angle, for moderate speeds."),
    family="bevel",
    takes=("T1", "T2", "n1", "u", "reversing"),
    document="manual",
    clause="4.1",
    pages=PAGES,
    vocabulary=VOCABULARY,
    results=RESULTS,
    example={"T1": 66.3, "T2": 249.6, "n1": 237.3, "u": 4, "S_H1": 1.15, "S_H2": 1.15, "K_Hbeta_prelim": 1.25}
    | {"psi_bRe": 0.285, "de2": 315, "z1": 24, "K_Fbeta": 1.5},
    errata=errata.ERRATA,
    traits=Gearing(shape="bevel", efficiency=0.96, remedies=REMEDIES, numbers=NUMBERS),
    space=spaces.BEVEL,
)
BEVEL_SPIRAL = Method(
    key="bevel-spiral",
    title=_("Enclosed spiral bevel gears"),
    summary=_("A quieter and stronger right-angle stage with curved teeth."),
    family="bevel",
    takes=("T1", "T2", "n1", "u", "reversing"),
    document="manual",
    clause="4.1",
    pages=PAGES,
    vocabulary=(
        *VOCABULARY,
        beta.restyled(name=_("Mean spiral angle")),
        me.restyled("m_{te}"),
        m.restyled("m_n", _("Mean normal module")),
    ),
    results=RESULTS,
    example={"T1": 80, "T2": 376.4, "n1": 968, "u": 5, "beta": 35, "layout": "overhung-ball"}
    | {"treatment1": "normalized", "HB1": 210, "S_H1": 1.2, "treatment2": "normalized", "HB2": 180, "S_H2": 1.2}
    | {"K_Hbeta_prelim": 1.2, "psi_bRe": 0.15, "de2": 450, "z1": 20}
    | {"K_Halpha": 1.09, "K_Hbeta": 1.15, "K_Hv": 1.05, "K_Fbeta": 1.37, "K_Fv": 1.4, "Y_F1": 3.74},
    errata=errata.ERRATA,
    traits=Gearing(
        shape="bevel",
        efficiency=0.96,
        beta=Advised(35, (30, 40)),
        remedies=REMEDIES,
        numbers=NUMBERS | {"3.55": "4.63"},
    ),
    space=spaces.BEVEL,
)
