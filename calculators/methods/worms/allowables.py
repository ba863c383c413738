"""Allowable stresses of the wheel's teeth, and their life factors."""

from calculators.engine import Expr, Quantity, Solver, _, greatest, least, num, root
from calculators.engine.expressions import Operand
from calculators.methods.worms.materials import IRON, TIN, TIN_FREE, wheel_group
from calculators.methods.worms.quantities.mesh import sigma_B, wheel_material, worm_hardness
from calculators.methods.worms.quantities.strength import reversing, sigma_Bu, sigma_T

ALLOWABLES_TITLE = _("Allowable stresses of the worm wheel")
SEIZURE_LIMITS = _("This material is limited by seizure, so its contact stress depends on the speed, not on the life.")
ALLOWABLES_TEXT = _("The wheel's teeth are weaker than the steel thread, so the allowable stresses are found for them.")
CONTACT_LIFE_LIMITS = (0.67, 1.15)
BENDING_LIFE_LIMITS = (0.54, 1)


def limited(s: Solver, formula: Expr, low: Operand | None, high: Operand) -> Expr:
    """A formula that shows its limit only where the limit takes effect."""
    if not s.holds(formula <= high):
        return least(formula, high)
    return formula if low is None or s.holds(formula >= low) else greatest(formula, low)


def contact_life(cycles: Expr) -> Expr:
    return root(num(10) ** 7 / cycles, 8)


def bending_life(cycles: Expr) -> Expr:
    return root(num(10) ** 6 / cycles, 9)


def basic_contact_stress(s: Solver, speed: Quantity, wear: Quantity) -> tuple[Expr, str]:
    """The manual's formula before the life factor, and its number. Tin bronze looks up ``wear`` for it."""
    group, hard = wheel_group(s), s[worm_hardness] == "hard"
    if group == TIN:
        s.lookup(wear, s.read("worm-wear-factor", v_s=speed))
        return (0.9 * sigma_B * wear, "5.5") if hard else (0.75 * sigma_B * wear, "5.2")
    if group == TIN_FREE:
        formula, number = (300 - 25 * speed, "5.6") if hard else (250 - 25 * speed, "5.3")
    else:
        formula, number = (200 - 35 * speed, "5.7") if hard else (175 - 35 * speed, "5.4")
    if s[formula] <= 0:
        s.refuse(wheel_material, _("it would seize under any load at {speed}. Take a tin bronze", speed=speed))
    return formula, number


def basic_bending_stress(s: Solver) -> tuple[Expr, str]:
    """The manual's formula before the life factor, and its number."""
    if wheel_group(s) == IRON:
        return (0.06 * sigma_Bu, "5.10") if s[reversing] else (0.12 * sigma_Bu, "5.12")
    return (0.12 * sigma_B, "5.9") if s[reversing] else (0.08 * sigma_B + 0.25 * sigma_T, "5.11")
