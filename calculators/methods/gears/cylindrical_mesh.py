"""The sizes, forces and tooth form of a cylindrical pair, enclosed or open."""

from calculators.engine import Expr, Quantity, Solver, _, cos, step, tan
from calculators.methods.common import T2, u_actual
from calculators.methods.gears.cylindrical_quantities import (
    Fx,
    b1,
    b2,
    b2_calc,
    beta_actual,
    h,
    ha,
    hf,
    mesh,
    mn,
    module_plane,
    mt,
)
from calculators.methods.gears.meshing import ALPHA, KILO
from calculators.methods.gears.quantities import (
    MEMBERS,
    Fr,
    Ft,
    Y_beta,
    a_w_actual,
    beta,
    d,
    da,
    df,
    grade,
    m,
    psi_bd,
    sigma_F,
    sigma_F_allow,
    sigma_H,
    sigma_H_allow,
    v,
    z,
    z_min,
    zv,
)
from calculators.methods.gears.sizes import choose_width, find_pinion_width
from calculators.methods.gears.strength import find_bending_load_factor, find_weaker_member

WIDTH = {1: b1, 2: b2}
SIZES = (a_w_actual, m, z[1], z[2], u_actual, d[1], d[2], da[1], da[2], df[1], df[2], b1, b2)
LOADS = (v, grade, Ft, Fr, Fx, sigma_H, sigma_H_allow, sigma_F, sigma_F_allow)


def is_internal(s: Solver) -> bool:
    return s.values.get(mesh.key) == "internal"


def has_normal_module(s: Solver) -> bool:
    """Whether the standard module lies across slanted teeth, not in the plane of the gear's face."""
    return bool(s.traits.beta) and s.values.get(module_plane.key) != "transverse"


def take_normal_module(s: Solver) -> bool:
    """A module that is given as ``mn`` is the standard one. False if there is none."""
    given = has_normal_module(s) and s.is_authored(mn) and not s.is_authored(m)
    if given:
        s.choose(m, among="gear-modules", default=s.inputs[mn.key])
    return given


def helix(s: Solver) -> Quantity | None:
    """The angle that the teeth are cut at: an enclosed drive refines it to fit its centre distance."""
    if not s.traits.beta:
        return None
    return beta_actual if s.traits.enclosed else beta


def find_fewest_teeth(s: Solver) -> None:
    s.compute(z_min, 17 * cos(beta) ** 3 if s.traits.beta else 17, s.traits.ref("§3.1"))


def find_diameters(s: Solver) -> None:
    angle = helix(s)
    if angle is None:
        module, pitch = m, (m * z[1], m * z[2])
        refs = ("3.31", "3.32", "3.33", "3.34", "3.35", "3.36")
        refs = refs if is_internal(s) else ("3.15", "3.16", "3.19", "3.20", "3.25", "3.26")
    elif has_normal_module(s):
        s.compute(mn, m, overrules=True)
        s.compute(mt, mn / cos(angle))
        module, pitch = mn, (mn * z[1] / cos(angle), mn * z[2] / cos(angle))
        refs = ("3.17", "3.18", "3.23", "3.24", "3.29", "3.30")
    else:
        s.compute(mt, m)
        s.compute(mn, mt * cos(angle))
        module, pitch = mn, (mt * z[1], mt * z[2])
        refs = ("3.15", "3.16", "3.21", "3.22", "3.27", "3.28")
    ring = is_internal(s)
    s.compute(d[1], pitch[0], refs[0])
    s.compute(d[2], pitch[1], refs[1])
    s.compute(da[1], d[1] + 2 * module, refs[2])
    s.compute(da[2], d[2] - 2 * module if ring else d[2] + 2 * module, refs[3])
    s.compute(df[1], d[1] - 2.5 * module, refs[4])
    s.compute(df[2], d[2] + 2.5 * module if ring else d[2] - 2.5 * module, refs[5])
    s.compute(ha, module, "3.40" if angle else "3.39")
    s.compute(hf, 1.25 * module, "3.42" if angle else "3.41")
    s.compute(h, ha + hf, "3.44" if angle else "3.43")


def find_widths(s: Solver, wheel_width: Expr) -> None:
    s.compute(b2_calc, wheel_width, s.traits.ref("3.37"))
    choose_width(s, b2, b2_calc)
    find_pinion_width(s, s.traits.ref("3.38"))
    s.compute(psi_bd, b1 / d[1], "3.45")
    s.figure("scheme", _("Main sizes of the gear pair"))


@step(_("Forces in the mesh"), _("The forces on the two members are equal and opposite; the pressure angle is 20°."))
def forces(s: Solver) -> None:
    s.compute(Ft, 2 * T2 * KILO / d[2], "3.51")
    find_force_components(s, helix(s), s.traits.herringbone)


def find_force_components(s: Solver, angle: Quantity | None, herringbone: bool) -> None:
    s.compute(Fr, Ft * tan(ALPHA) / cos(angle) if angle else Ft * tan(ALPHA), s.traits.ref("3.52"))
    if angle is None:
        s.compute(Fx, 0, text=_("Straight teeth give no axial force"))
    elif herringbone:
        s.compute(Fx, 0, text=_("The axial forces of the two halves of a herringbone cancel"))
    else:
        s.compute(Fx, Ft * tan(angle), s.traits.ref("3.53"))
    s.figure("forces", _("Forces in the mesh"))


@step(_("Tooth form and the weaker member"))
def tooth_form(s: Solver) -> None:
    angle = helix(s)
    for i, ref in zip(MEMBERS, ("3.58", "3.59"), strict=True):
        s.compute(zv[i], z[i] / cos(angle) ** 3 if angle else z[i], ref)
    find_weaker_member(s)
    if is_internal(s):
        s.note(_("Table 3.12 is for external teeth; for the ring it errs on the safe side."))
    s.compute(Y_beta, 1 - angle / 140 if angle else 1, "3.60")


@step(_("Load factor for bending stress"))
def bending_load_factor(s: Solver) -> None:
    find_bending_load_factor(s, helix(s))
