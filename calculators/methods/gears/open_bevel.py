"""Open straight bevel gears, sized by bending stress: §4.4 of the manual."""

from calculators.engine import LARGER, Method, Page, Solver, _, cbrt, sin, step
from calculators.methods.common import T1
from calculators.methods.gears import bores, errata, spaces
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
from calculators.methods.gears.bevel_quantities import R, Re, de, delta, me, me_calc
from calculators.methods.gears.checks import BENDING
from calculators.methods.gears.givens import initial_data
from calculators.methods.gears.materials import allowable_bending_stress, materials
from calculators.methods.gears.meshing import (
    KILO,
    accuracy_grade,
    actual_ratio,
    arrangement,
    check_undercut,
    choose_teeth,
)
from calculators.methods.gears.quantities import (
    K_F,
    MEMBERS,
    Y_F,
    K_Fbeta_prelim,
    b,
    b_calc,
    d,
    m,
    m_calc,
    psi_bd,
    psi_bm,
    sigma_F_allow,
    sigma_F_of,
    weaker,
    z,
)
from calculators.methods.gears.sizes import choose_width
from calculators.methods.gears.strength import (
    OPEN_REMEDIES,
    TORQUE,
    check_bending,
    choose_preliminary_bending_factor,
    find_bending_load_factor,
)
from calculators.methods.gears.traits import Gearing

NUMBERS = {"§3.5": "§4.4", "3.11": "4.10", "3.12": "4.11", "3.46": "4.43", "3.63": "4.69", "3.64": "4.9"}


@step(_("Numbers of teeth and cone angles"))
def teeth(s: Solver) -> None:
    choose_teeth(s, 20, 17, 22, "§4.4")
    find_cone_angles(s)
    choose_shift(s, 17, "§4.4")
    check_undercut(s)


@step(_("Gear module"), _("Open gears wear faster than they pit, so the module is found from the bending strength."))
def module(s: Solver) -> None:
    choose_preliminary_bending_factor(s)
    s.compute(psi_bm, z[1] / (6 * sin(delta[1])), "4.71")
    s.note(THETA_F_NOTE)
    i = s[weaker]
    load = 2 * TORQUE[i] * KILO * K_Fbeta_prelim * Y_F[i]
    s.compute(m_calc, cbrt(load / (THETA_F * z[i] * psi_bm * sigma_F_allow)), "4.70")
    s.compute(me_calc, m_calc / 0.857, "4.72")
    s.choose(me, among="bevel-outer-modules", up=me_calc, then=LARGER, until=(BENDING, *bores.CURED_BY_SIZE))
    s.compute(m, 0.857 * me, "4.73")


@step(_("Main sizes of the gears"))
def sizes(s: Solver) -> None:
    if s.practical or s.is_authored(b):
        s.compute(b_calc, psi_bm * m, "4.74")
        choose_width(s, b, b_calc, nearest=True)
    else:
        s.compute(b, psi_bm * m, "4.74")
    s.compute(de[1], me * z[1], "4.75")
    s.compute(de[2], me * z[2], "4.76")
    find_cone_distance(s)
    s.compute(R, Re - 0.5 * b, "4.22")
    s.compute(d[1], m * z[1], "4.77")
    s.compute(d[2], m * z[2], "4.78")
    s.compute(psi_bd, b / d[1], "4.21")
    find_straight_tooth_heights(s)
    s.figure("scheme", _("Main sizes of the gear pair"))


@step(_("Load factor for bending stress"))
def bending_load_factor(s: Solver) -> None:
    # (4.71) fixes the width, so there is no narrower design to fall back on.
    find_bending_load_factor(s, hold_width=True)


@step(_("Check of the bending stress"))
def bending_stress(s: Solver) -> None:
    for i in MEMBERS:
        s.compute(sigma_F_of[i], 2 * T1 * KILO * K_F * Y_F[i] / (THETA_F * d[1] * b * m), "4.79")
    check_bending(s)


OPEN_BEVEL = Method(
    key="open-bevel",
    title=_("Open bevel gears"),
    summary=_("A slow right-angle stage outside a housing, sized by bending."),
    family="bevel",
    takes=("T1", "T2", "n1", "u", "reversing", "d_shaft1", "d_shaft2"),
    document="manual",
    clause="4.4",
    pages=(
        Page("data", _("Initial data"), (initial_data, arrangement)),
        Page("materials", _("Materials"), (materials, allowable_bending_stress)),
        Page("sizing", _("Teeth and module"), (teeth, actual_ratio, tooth_form, module)),
        Page("geometry", _("Geometry"), (sizes, bores.rims, accuracy_grade)),
        Page("bending", _("Bending strength and forces"), (bending_load_factor, bending_stress, forces)),
    ),
    vocabulary=(bores, *VOCABULARY, m_calc.restyled(name=_("Calculated mean module"))),
    results=RESULTS,
    example={"T1": 80.3, "T2": 485.7, "n1": 362.63, "u": 6.3, "layout": "overhung-ball"}
    | {"steel1": "45Kh", "HB1": 270, "steel2": "45Kh", "HB2": 240}
    | {"z1": 18, "K_Fbeta_prelim": 1.3, "me": 3, "Y_F1": 4.28},
    errata=errata.ERRATA,
    traits=Gearing(
        shape="bevel", enclosed=False, efficiency=0.93, steel="40Kh", remedies=OPEN_REMEDIES, numbers=NUMBERS
    ),
    space=spaces.OPEN_BEVEL,
)
