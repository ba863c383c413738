"""Open spur and helical gears, which wear before they pit and so are sized by bending stress: §3.5 of the manual."""

from collections.abc import Mapping
from typing import Any

from calculators.engine import Method, Page, Solver, Text, _, cbrt, step
from calculators.methods.common import delta_u, u_actual
from calculators.methods.gears import bores, cylindrical_quantities, errata, quantities, spaces
from calculators.methods.gears.checks import BENDING
from calculators.methods.gears.cylindrical_mesh import (
    LOADS,
    SIZES,
    WIDTH,
    bending_load_factor,
    find_diameters,
    find_fewest_teeth,
    find_widths,
    forces,
    take_normal_module,
    tooth_form,
)
from calculators.methods.gears.givens import SHAFT_DATA, initial_data
from calculators.methods.gears.materials import allowable_bending_stress, materials
from calculators.methods.gears.meshing import (
    KILO,
    accuracy_grade,
    actual_ratio,
    arrangement,
    check_undercut,
    choose_nearest_module,
    choose_teeth,
)
from calculators.methods.gears.quantities import (
    K_F,
    MEMBERS,
    Y_F,
    K_Fbeta,
    K_Fbeta_prelim,
    Y_beta,
    a_w_actual,
    beta,
    d,
    m,
    m_calc,
    psi_bm,
    sigma_F_allow,
    sigma_F_of,
    weaker,
    z,
)
from calculators.methods.gears.strength import OPEN_REMEDIES, TORQUE, check_bending, choose_preliminary_bending_factor
from calculators.methods.gears.traits import Advised, Gearing

NUMBERS = {"§3.1": "§3.5", "3.37": "3.66", "3.38": "3.67"}


@step(_("Numbers of teeth of the gears"))
def teeth(s: Solver) -> None:
    choose_teeth(s, 20, 18, 24, "§3.5")
    find_fewest_teeth(s)
    check_undercut(s)


@step(_("Gear module"), _("Open gears wear faster than they pit, so the module is found from the bending strength."))
def module(s: Solver) -> None:
    choose_preliminary_bending_factor(s)
    # Any value of the range will do, so only a recommendation keeps to whole numbers.
    whole = () if s.is_authored(psi_bm) else range(6, 16)
    s.choose(psi_bm, default=8, among=whole, within=(6, 15), then=(7, 6), until=(K_Fbeta,), ref="§3.5")
    i = s[weaker]
    load = 2 * TORQUE[i] * KILO * K_Fbeta_prelim * Y_F[i] * Y_beta
    s.compute(m_calc, cbrt(load / (z[i] * psi_bm * sigma_F_allow)), "3.65")
    if not take_normal_module(s):
        choose_nearest_module(s, until=(BENDING, *bores.CURED_BY_SIZE))


@step(_("Main sizes of the gears"))
def sizes(s: Solver) -> None:
    find_diameters(s)
    s.compute(a_w_actual, (d[1] + d[2]) / 2, "3.68")
    find_widths(s, psi_bm * m)


@step(_("Check of the bending stress"))
def bending_stress(s: Solver) -> None:
    for i in MEMBERS:
        s.compute(sigma_F_of[i], 2 * TORQUE[i] * KILO * K_F * Y_F[i] * Y_beta / (d[i] * WIDTH[i] * m), "3.69")
    check_bending(s)


def _method(key: str, title: Text, summary: Text, example: Mapping[str, Any], angle: Advised | None = None) -> Method:
    return Method(
        key=key,
        title=title,
        summary=summary,
        family="cylindrical",
        takes=("T1", "T2", "n1", "u", "reversing", "d_shaft1", "d_shaft2"),
        document="manual",
        clause="3.5",
        pages=(
            Page("data", _("Initial data"), (initial_data, arrangement)),
            Page("materials", _("Materials"), (materials, allowable_bending_stress)),
            Page("sizing", _("Teeth and module"), (teeth, actual_ratio, tooth_form, module)),
            Page("geometry", _("Geometry"), (sizes, bores.rims, accuracy_grade)),
            Page("bending", _("Bending strength and forces"), (bending_load_factor, bending_stress, forces)),
        ),
        vocabulary=(
            bores,
            *SHAFT_DATA,
            u_actual,
            delta_u,
            quantities,
            cylindrical_quantities,
            a_w_actual.restyled("a"),
        ),
        results=(*SIZES, beta, *LOADS),
        example=example,
        errata=errata.ERRATA,
        traits=Gearing(
            enclosed=False, beta=angle, efficiency=0.94, steel="40Kh", remedies=OPEN_REMEDIES, numbers=NUMBERS
        ),
        space=spaces.OPEN_CYLINDRICAL,
    )


OPEN_SPUR = _method(
    "open-spur",
    _("Open spur gears"),
    _("A slow stage with straight teeth outside a housing, sized by bending."),
    {"T1": 201.2, "T2": 594.9, "n1": 212.5, "u": 3.15, "layout": "overhung-ball"}
    | {"z1": 20, "psi_bm": 6, "m": 4, "K_Fbeta": 1.33},
)
OPEN_HELICAL = _method(
    "open-helical",
    _("Open helical gears"),
    _("A stage with helical teeth outside a housing, sized by bending."),
    {"T1": 136.2, "T2": 523.2, "n1": 738, "u": 4, "beta": 12, "z1": 22, "psi_bm": 8, "m": 3, "Y_F2": 3.604},
    Advised(12, (8, 16)),
)
