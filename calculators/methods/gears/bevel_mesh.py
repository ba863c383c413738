"""The cones, forces and tooth form of a bevel pair with shafts at a right angle, enclosed or open."""

from calculators.engine import Solver, _, atan, cos, deg, sin, sqrt, step, tan
from calculators.engine.expressions import Operand
from calculators.methods.common import T2, delta_u, u, u_actual
from calculators.methods.gears import bevel_quantities, errata, quantities
from calculators.methods.gears.bevel_quantities import Fr, Fx, Re, dae, de, delta, hae, he, hfe, me, thrust, x1
from calculators.methods.gears.givens import SHAFT_DATA
from calculators.methods.gears.meshing import ALPHA, KILO
from calculators.methods.gears.quantities import (
    MEMBERS,
    Ft,
    Y_beta,
    b,
    beta,
    d,
    grade,
    m,
    sigma_F,
    sigma_F_allow,
    sigma_H,
    sigma_H_allow,
    v,
    z,
    z_min,
    zv,
)
from calculators.methods.gears.strength import find_weaker_member

THETA_F = 0.85
"""By experiment, straight bevel teeth carry this share of the load of cylindrical ones."""
THETA_F_NOTE = _("The factor {factor} allows for straight bevel teeth being weaker than spur teeth.", factor=THETA_F)
MEAN_SPEED = v.restyled(name=_("Mean pitch-line speed of the bevel gears"))
VOCABULARY = (*SHAFT_DATA, u_actual, delta_u, quantities, bevel_quantities, MEAN_SPEED)
RESULTS = (
    *(z[1], z[2], u_actual, me, m, delta[1], delta[2], Re, b, de[1], de[2], dae[1], dae[2], d[1], d[2], beta),
    *(v, grade, Ft, Fr[1], Fx[1], Fr[2], Fx[2], sigma_H, sigma_H_allow, sigma_F, sigma_F_allow),
)


def find_cone_angles(s: Solver) -> None:
    s.compute(delta[2], atan(z[2] / z[1]), "4.5", erratum=errata.G6, printed=atan(u))
    s.compute(delta[1], deg(90) - delta[2], "4.6")


def find_cone_distance(s: Solver) -> None:
    s.compute(Re, 0.5 * me * sqrt(z[1] ** 2 + z[2] ** 2), "4.17" if s.traits.beta else "4.16")


def choose_shift(s: Solver, fewest: Operand, ref: str) -> None:
    """The shift of straight teeth, +x on the pinion and −x on the wheel, and the fewest teeth that it allows."""
    shift = s.choose(x1, default=0, within=(0, 0.6))
    if shift >= 1:
        s.refuse(x1, _("a shift of 1 or more leaves the wheel’s teeth no addendum"))
    s.compute(z_min, fewest * (1 - x1) if shift else fewest, "" if shift else ref)


def _find_shifted_tooth_heights(s: Solver) -> None:
    s.compute(hae[1], (1 + x1) * me)
    s.compute(hae[2], (1 - x1) * me)
    for i in MEMBERS:
        s.compute(hfe[i], he - hae[i])
    for i in MEMBERS:
        s.compute(dae[i], de[i] + 2 * hae[i] * cos(delta[i]))
    s.note(_("Table 3.12 is for unshifted teeth. The shift strengthens the pinion’s teeth and weakens the wheel’s."))


def find_straight_tooth_heights(s: Solver) -> None:
    s.compute(he, 2.2 * me, "4.27")
    if s[x1]:
        _find_shifted_tooth_heights(s)
        return
    for i in MEMBERS:
        s.compute(hae[i], me, "4.29")
    for i in MEMBERS:
        s.compute(hfe[i], 1.2 * me, "4.33")
    s.compute(dae[1], de[1] + 2 * me * cos(delta[1]), "4.39")
    s.compute(dae[2], de[2] + 2 * me * cos(delta[2]), "4.40")


@step(_("Forces in the mesh"))
def forces(s: Solver) -> None:
    if not (s.traits.beta and s.as_printed):
        s.note(_("The axial force on each member is the radial force on the other."))
    s.compute(Ft, 2 * T2 * KILO / d[2], "4.51" if s.traits.beta else "4.48")
    if s.traits.beta:
        _spiral_forces(s)
    else:
        s.compute(Fr[1], Ft * tan(ALPHA) * cos(delta[1]), "4.49")
        s.compute(Fx[1], Ft * tan(ALPHA) * sin(delta[1]), "4.50")
        s.compute(Fr[2], Fx[1], "4.50")
        s.compute(Fx[2], Fr[1], "4.49")
    s.figure("forces", _("Forces in the mesh"))


def _spiral_forces(s: Solver) -> None:
    from_profile = {i: tan(ALPHA) * sin(delta[i]) / cos(beta) for i in MEMBERS}
    outward = s[thrust] == "outward"
    if not outward:
        s.note(_("The spiral pushes the pinion towards the apex, so the terms with tan $β$ change sign."))
    for i, adds, ref in ((1, outward, "4.52"), (2, not outward, "4.53")):
        from_spiral = tan(beta) * cos(delta[i])
        s.compute(Fx[i], Ft * (from_profile[i] + from_spiral if adds else from_profile[i] - from_spiral), ref)
    misprints = (
        (1, from_profile[1], outward, "4.54"),
        (2, tan(ALPHA) * cos(delta[2]) / cos(beta), not outward, "4.55"),
    )
    for i, profile, adds, ref in misprints:
        from_spiral = tan(beta) * sin(delta[i])
        printed = Ft * (profile + from_spiral if adds else profile - from_spiral)
        s.compute(Fr[i], Fx[3 - i], ref, erratum=errata.G9, printed=printed)
    if min(s[Fx[1]], s[Fx[2]]) < 0:
        s.note(_("A negative axial force pulls its gear towards the cone apex; the bearings must hold it back."))


@step(_("Tooth form and the weaker member"))
def tooth_form(s: Solver) -> None:
    if s.traits.beta:
        for i, ref in zip(MEMBERS, ("4.66", "4.67"), strict=True):
            equivalent = z[i] / (cos(delta[i]) * cos(beta) ** 3)
            s.compute(zv[i], equivalent, ref, erratum=errata.G11, printed=z[i] / cos(beta) ** 3)
    else:
        s.compute(zv[1], z[1] / cos(delta[1]), "4.58")
        s.compute(zv[2], z[2] / cos(delta[2]), "4.59", erratum=errata.G10, printed=z[2] / cos(delta[1]))
    find_weaker_member(s)
    if s.traits.beta:
        s.compute(Y_beta, 1 - beta / 140, "4.68")
