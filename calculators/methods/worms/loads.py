"""Forces in the mesh, the load factor, and the stresses in the wheel's teeth."""

from dataclasses import replace
from functools import lru_cache

from calculators.engine import Expr, Option, Quantity, Solver, Text, _, cos, deg, num, sqrt, step, tan
from calculators.engine.tables import Table
from calculators.methods import service
from calculators.methods.common import T1, T2
from calculators.methods.worms.book import derive, place
from calculators.methods.worms.checks import BENDING, CONTACT, CONTACT_UNDERLOAD
from calculators.methods.worms.quantities.mesh import Fn, Fr, Ft1, Ft2, Fx1, Fx2, a_w, d1, d2, gamma, q, v_s, z1, z2
from calculators.methods.worms.quantities.strength import (
    Y_F2,
    K,
    K_beta,
    K_v,
    chi,
    delta_sigma_H,
    grade,
    regime,
    sigma_F,
    sigma_F_allow,
    sigma_H,
    sigma_H_allow,
    theta,
    zv2,
)

FORCES_TITLE = _("Forces in the worm mesh")
FORCES_TEXT = _("The tangential force on each member is the axial force on the other.")
LOAD_FACTOR_TITLE = _("Load factor of the worm drive")
LOAD_FACTOR_TEXT = _("We refine the load factor for the accuracy of the drive and the stiffness of its worm.")
CONTACT_TITLE = _("Check of the wheel's teeth for contact stress")
BENDING_TITLE = _("Check of the wheel's teeth for bending stress")
STRONGER_IN_CONTACT = _("Take a larger centre distance and module, or a stronger rim material.")
STRONGER_IN_BENDING = _("Take a larger module, or a stronger rim material.")

PROFILE_ANGLE = deg(20)
WHEEL_TORQUE = T2 * num(10) ** 3
"""In N·mm."""


def mesh_forces(s: Solver, profile_angle: Expr = PROFILE_ANGLE) -> None:
    derive(s, Ft1, 2 * T1 * num(10) ** 3 / d1)
    derive(s, Fx2, Ft1)
    derive(s, Ft2, 2 * WHEEL_TORQUE / d2)
    derive(s, Fx1, Ft2)
    derive(s, Fr, Ft2 * tan(profile_angle))
    if Fn.key in s.traits.references:
        derive(s, Fn, Ft2 / (cos(profile_angle) * cos(gamma)))
    s.figure("forces", FORCES_TITLE)


@step(FORCES_TITLE, FORCES_TEXT)
def forces(s: Solver) -> None:
    mesh_forces(s)


@lru_cache(maxsize=16)
def listed_options(table: Table) -> tuple[Option, ...]:
    """The codes of a table's first argument, under the table's own labels."""
    return tuple(Option(name, Text(table.labels.get(name, name))) for name in table.index)


@lru_cache(maxsize=4)
def regime_options(table: Table) -> tuple[Option, ...]:
    """A typical regime that the book lacks reads as its last one: "variable", or the lightest."""
    options = listed_options(table)
    lacking = [typical.code for typical in service.regime.options if typical.code not in table.index]

    def names(option: Option) -> tuple[str, ...]:
        codes = [option.code, *lacking] if option is options[-1] else [option.code]
        return tuple(name for code in codes for name in (code, *service.REGIME_NAMES.get(code, ())))

    return tuple(replace(option, aliases=names(option)) for option in options)


@lru_cache(maxsize=16)
def _grades(dynamic: Table, accuracy: Table) -> dict[int, float]:
    """Each grade's highest sliding speed, the finest grade first."""
    limits = {row["grade"]: row["v_max"] for row in accuracy.records}
    return {number: limits.get(number, float("inf")) for number in sorted(key.value for (key,) in dynamic.row_keys)}


def dynamic_factor(s: Solver, speed: Quantity) -> None:
    """Takes the coarsest accuracy grade that is allowed at this speed and has a factor there."""
    table = s.traits.dynamic_factor
    limits = _grades(s.tables.table(table), s.tables.table(s.traits.accuracy_grades))
    allowed = (number for number in reversed(limits) if s[speed] <= limits[number])
    coarsest = next((number for number in allowed if s.read(table, grade=number, v_s=speed).value), min(limits))
    taken = s.choose(grade, among=tuple(limits), default=coarsest, ref=place(s, grade))
    if taken > coarsest and s[speed] > limits[taken]:
        s.warn(_("This accuracy grade is too coarse for {speed}.", speed=speed), grade)
    s.lookup(K_v, s.read(table, grade=grade, v_s=speed))


def refined_load_factor(s: Solver, regime_table: str) -> None:
    dynamic_factor(s, v_s)
    s.lookup(theta, s.read(s.traits.deformation, z1=z1, q=q))
    s.lookup(chi, s.read(regime_table, regime=regime, field="chi") if regime in s else service.load_moment(s, 1))
    derive(s, K_beta, 1 + (z2 / theta) ** 3 * (1 - chi))
    derive(s, K, K_beta * K_v)


def check_contact(s: Solver, overload: float, underload: float | None = None) -> None:
    """The book allows so many per cent of ``overload``, and advises against more ``underload``."""
    derive(s, sigma_H, 170 / (z2 / q) * sqrt(WHEEL_TORQUE * K * (z2 / q + 1) ** 3 / a_w**3))
    s.compute(delta_sigma_H, (sigma_H - sigma_H_allow) / sigma_H_allow * 100)
    s.check(CONTACT, delta_sigma_H <= overload, STRONGER_IN_CONTACT, place(s, sigma_H))
    if underload is not None:
        remedy = _("The drive is larger than it need be. Try a smaller centre distance, or a cheaper rim material.")
        s.check(CONTACT_UNDERLOAD, delta_sigma_H >= -underload, remedy, place(s, sigma_H))


def check_bending(s: Solver, formula: Expr) -> None:
    derive(s, zv2, z2 / cos(gamma) ** 3)
    s.lookup(Y_F2, s.read(s.traits.form_factor, zv=zv2))
    derive(s, sigma_F, formula)
    s.check(BENDING, sigma_F <= sigma_F_allow, STRONGER_IN_BENDING, place(s, sigma_F))
