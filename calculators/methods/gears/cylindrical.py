"""Enclosed spur, helical and herringbone gears, sized by contact stress: §3.1 of the manual."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from calculators.engine import LARGER, SMALLER, Method, Page, Solver, Text, _, acos, cbrt, cos, rounded, sqrt, step
from calculators.engine.numbers import EPSILON
from calculators.engine.tables import Series, nearest_of
from calculators.methods.common import T2, delta_u, u, u_actual
from calculators.methods.gears import cylindrical_quantities, errata, quantities, spaces
from calculators.methods.gears.checks import BENDING, CONTACT, RATIO, UNDERCUT
from calculators.methods.gears.cylindrical_mesh import (
    LOADS,
    SIZES,
    WIDTH,
    bending_load_factor,
    find_diameters,
    find_fewest_teeth,
    find_widths,
    forces,
    has_normal_module,
    is_internal,
    take_normal_module,
    tooth_form,
)
from calculators.methods.gears.cylindrical_quantities import (
    a_w,
    b2,
    beta_actual,
    m_max,
    m_min,
    mesh,
    module_plane,
    z1_calc,
    z_sum,
    z_sum_calc,
)
from calculators.methods.gears.givens import SHAFT_DATA, initial_data
from calculators.methods.gears.materials import allowable_bending_stress, allowable_contact_stress, materials
from calculators.methods.gears.meshing import (
    KILO,
    accuracy_grade,
    actual_ratio,
    check_undercut,
    choose_arrangement,
)
from calculators.methods.gears.quantities import (
    K_F,
    K_H,
    MEMBERS,
    Y_F,
    Ft,
    K_Hbeta_prelim,
    Y_beta,
    a_w_actual,
    a_w_calc,
    beta,
    m,
    psi_ba,
    sigma_F_of,
    sigma_H,
    sigma_H_allow,
    z,
)
from calculators.methods.gears.sizes import is_finished, is_held, keeping_the_distance, narrower_then_wider
from calculators.methods.gears.strength import (
    SPEED_FACTORS,
    WIDTH_FACTORS,
    check_bending,
    check_contact,
    choose_preliminary_contact_factor,
    contact_load_factor,
)
from calculators.methods.gears.traits import Advised, Gearing, Remedies

REMEDIES = Remedies(
    teeth=_("Take a smaller module or a larger centre distance, so that the pinion gets more teeth."),
    ratio=_("Take a smaller module, or a number of pinion teeth closer to the calculated one."),
    overload=_("Take a larger centre distance, a wider wheel or harder steels."),
    underload=_("The gears are larger than they need be: take a smaller centre distance or a narrower wheel."),
    bending=_("Take a larger module at the same centre distance, or a wider wheel."),
)


@step(_("Arrangement of the gears"))
def arrangement(s: Solver) -> None:
    if not s.traits.beta and s.choose(mesh, default="external") == "internal" and s[u] <= 1:
        s.refuse(u, _("an internal mesh needs a ratio above 1"))
    choose_arrangement(s)
    if s.traits.herringbone:
        s.choose(module_plane, default="normal")


def _choose_width_ratio(s: Solver) -> None:
    """Narrower gears stay inside the tables of load distribution; wider ones are smaller, and so slower."""
    ratios = s.tables.series("gear-width-ratios")
    strength = (CONTACT, BENDING) if is_finished(s) and is_held(s, a_w) else ()
    moves: dict[str, Any] = {"among": ratios, "until": (*WIDTH_FACTORS, *SPEED_FACTORS, *strength)}
    if is_internal(s):
        s.choose(psi_ba, nearest=0.2 * (u + 1) / (u - 1), then=SMALLER, **moves)
    else:
        default, within = s.traits.psi_ba
        then = narrower_then_wider(ratios.values, default, within[1])
        s.choose(psi_ba, default=default, within=within, then=then, **moves)


@step(_("Centre distance of the gears"), _("The centre distance is found from the contact strength of the teeth."))
def centre_distance(s: Solver) -> None:
    choose_preliminary_contact_factor(s)
    internal = is_internal(s)
    _choose_width_ratio(s)
    K_a = 43 if s.traits.beta else 49.5
    load = cbrt(T2 * KILO * K_Hbeta_prelim / (sigma_H_allow**2 * u**2 * psi_ba))
    s.compute(a_w_calc, K_a * (u - 1 if internal else u + 1) * load, "3.4")
    s.choose(
        a_w, among="gear-centre-distances", nearest=a_w_calc, then=LARGER, until=(CONTACT, BENDING, UNDERCUT, RATIO)
    )


@lru_cache(maxsize=256)
def _modules_within(series: Series, low: float, high: float) -> tuple[float, ...]:
    """Largest first, the preferred row before the other; the nearest module if the range holds none."""
    inside = [module for module in reversed(series.values) if low - EPSILON <= module <= high + EPSILON]
    return tuple(sorted(inside, key=lambda module: module not in series.preferred)) or (
        nearest_of(series.values, high),
    )


@step(_("Gear module"), _("We take a standard module from the recommended range, preferring the first row."))
def module(s: Solver) -> None:
    series = s.tables.series("gear-modules")
    modules = _modules_within(series, s.compute(m_min, 0.01 * a_w, "3.5"), s.compute(m_max, 0.02 * a_w, "3.5"))
    if take_normal_module(s):
        return
    if is_finished(s):
        unusual = [each for each in series.values if s[m_min] / 2 <= each <= 2 * s[m_max] and each not in modules]
        modules = (*modules, *sorted(unusual, key=lambda each: abs(each - (s[m_min] + s[m_max]) / 2)))
        if not has_normal_module(s):
            modules = tuple(keeping_the_distance(s, modules)) or modules
    # The module bears on contact stress only through rounding, so a free centre distance moves for that instead.
    until = (UNDERCUT, RATIO, BENDING, CONTACT) if is_held(s, a_w) else (UNDERCUT, RATIO, BENDING)
    s.choose(m, among=series, default=modules[0], within=(m_min, m_max), then=modules, until=until)


@step(_("Numbers of teeth of the gears"))
def teeth(s: Solver) -> None:
    if has_normal_module(s):
        s.compute(z_sum_calc, 2 * a_w * cos(beta) / m, "3.7")
    else:
        s.compute(z_sum_calc, 2 * a_w / m, "3.6")
    s.compute(z_sum, rounded(z_sum_calc))
    internal = is_internal(s)
    if internal:
        s.note(
            _("In an internal mesh $z_Σ$ is the difference of the numbers of teeth, so (3.8) and (3.13) change sign.")
        )
    s.compute(z1_calc, z_sum / (u - 1 if internal else u + 1), "3.8")
    s.choose(z[1], nearest=z1_calc)
    find_fewest_teeth(s)
    check_undercut(s)
    if internal:
        s.compute(z[2], z_sum + z[1], "3.10")
    else:
        s.compute(z[2], z_sum - z[1], "3.9")


@step(_("Main sizes of the gears"))
def sizes(s: Solver) -> None:
    if has_normal_module(s):
        s.compute(beta_actual, acos((z[1] + z[2]) * m / (2 * a_w)), "3.14")
        s.compute(a_w_actual, a_w, text=_("With this angle the centre distance stays as chosen"))
    else:
        s.compute(a_w_actual, 0.5 * (z[2] - z[1] if is_internal(s) else z[1] + z[2]) * m, "3.13")
        if s.traits.beta:
            s.compute(beta_actual, beta)
    find_diameters(s)
    find_widths(s, a_w_actual * psi_ba)


@step(_("Check of the contact stress"))
def contact_stress(s: Solver) -> None:
    load, flank = T2 * KILO * K_H, b2 * u_actual**2
    external = sqrt(load * (u_actual + 1) ** 3 / flank)
    if s.traits.beta:
        s.compute(sigma_H, 270 / a_w_actual * external, "3.49")
    elif is_internal(s):
        internal = sqrt(load * (u_actual - 1) ** 3 / flank)
        s.compute(sigma_H, 310 / a_w_actual * internal, "3.48", erratum=errata.G5, printed=310 / a_w_actual * external)
    else:
        s.compute(sigma_H, 310 / a_w_actual * external, "3.48")
    check_contact(s)


@step(_("Check of the bending stress"))
def bending_stress(s: Solver) -> None:
    for i in MEMBERS:
        s.compute(sigma_F_of[i], Ft * K_F * Y_F[i] * Y_beta / (WIDTH[i] * m), "3.54")
    check_bending(s)


def _method(key: str, title: Text, summary: Text, example: Mapping[str, Any], **traits: Any) -> Method:
    return Method(
        key=key,
        title=title,
        summary=summary,
        family="cylindrical",
        takes=("T1", "T2", "n1", "u", "reversing"),
        document="manual",
        clause="3.1",
        pages=(
            Page("data", _("Initial data"), (initial_data, arrangement)),
            Page("materials", _("Materials"), (materials, allowable_contact_stress)),
            Page("sizing", _("Centre distance and teeth"), (centre_distance, module, teeth, actual_ratio)),
            Page("geometry", _("Geometry"), (sizes, accuracy_grade)),
            Page("contact", _("Contact strength and forces"), (contact_load_factor, contact_stress, forces)),
            Page(
                "bending",
                _("Bending strength"),
                (allowable_bending_stress, tooth_form, bending_load_factor, bending_stress),
            ),
        ),
        vocabulary=(*SHAFT_DATA, u_actual, delta_u, quantities, cylindrical_quantities),
        results=(*SIZES, beta_actual, *LOADS),
        example=example,
        errata=errata.ERRATA,
        traits=Gearing(layout="symmetric", remedies=REMEDIES, **traits),
        space=spaces.cylindrical(traits.get("beta")),
    )


SPUR = _method(
    "spur",
    _("Enclosed spur gears"),
    _("A reducer stage with straight teeth, in external or internal mesh."),
    {"T1": 131.5, "T2": 500, "n1": 191.1, "u": 4, "psi_ba": 0.25, "a_w": 224, "m": 4, "K_Fbeta": 1.065},
)
HELICAL = _method(
    "helical",
    _("Enclosed helical gears"),
    _("A quieter and more compact reducer stage, which loads its bearings axially."),
    {"T1": 49.8, "T2": 119.5, "n1": 967, "u": 2.5, "beta": 14, "psi_ba": 0.25, "a_w": 125, "m": 2}
    | {"K_Halpha": 1.16, "K_Hv": 1.03, "K_Fbeta": 1.015, "K_Fv": 1.56, "Y_F2": 3.605},
    beta=Advised(12, (8, 16)),
    psi_ba=Advised(0.4, (0.25, 0.63)),
)
HERRINGBONE = _method(
    "herringbone",
    _("Enclosed herringbone gears"),
    _("A heavily loaded reducer stage whose axial forces cancel."),
    {"T1": 36, "T2": 172.8, "n1": 949, "u": 5, "beta": 30, "psi_ba": 0.4, "a_w": 100, "m": 2}
    | {"steel1": "40KhN", "treatment1": "induction-hardened", "HRC1": 48, "steel2": "40KhN", "HB2": 260}
    | {"K_Halpha": 1.16, "K_Hv": 1.03, "K_Fv": 1.33},
    beta=Advised(30, (25, 40)),
    psi_ba=Advised(0.5, (0.4, 0.63)),
    herringbone=True,
)
