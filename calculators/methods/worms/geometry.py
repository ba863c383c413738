"""Teeth, shift and sizes that the worm methods have in common."""

from collections.abc import Sequence

from calculators.engine import Check, Expr, Quantity, Solver, _, atan, between, cos, num, pi
from calculators.engine.expressions import Operand
from calculators.engine.numbers import round_down, round_up
from calculators.methods.common import delta_u, n1, u, u_actual
from calculators.methods.worms.book import derive, place
from calculators.methods.worms.checks import RATIO, SHIFT
from calculators.methods.worms.materials import check_speed
from calculators.methods.worms.quantities.mesh import b2, b2_calc, d1, da1, df1, gamma, m, q, u_nom, v1, v_s, z1, z2
from calculators.methods.worms.quantities.strength import b1, b1_calc, q_calc, x

TEETH_TITLE = _("Worm starts and wheel teeth")
TEETH_TEXT = _("The number of starts follows from the ratio: the larger it is, the fewer starts.")
SIZE_TITLE = _("Centre distance and parameters of the worm mesh")
SIZE_TEXT = _(
    "We find the centre distance from the contact strength of the wheel's teeth, and take standard parameters."
)
WORM_TITLE = _("Dimensions of the worm")
WHEEL_TITLE = _("Dimensions of the worm wheel")
SPEED_TITLE = _("Sliding speed in the mesh")
SPEED_TEXT = _("With the worm's size known, we refine the sliding speed and check the choice of material.")

RATIO_MAY_DIFFER_BY = 4
SHIFT_LIMIT = 1
_DIAMETER_FACTOR_SPREAD = (0.7, 1.6)
"""How far q may move from 0.25·z2: a thinner worm bends, and a thicker one loses efficiency."""


def _closest_first(values: Sequence[float], target: float) -> list[float]:
    return sorted(values, key=lambda value: abs(value - target))


def choose_starts(s: Solver, ratio: Quantity) -> int:
    """Returns the number of starts that suits the ratio."""
    usual = int(s.read("worm-starts", u=ratio).value)
    s.choose(z1, default=usual, ref=place(s, z1))
    return usual


def choose_teeth(s: Solver, ratio: Quantity, until: Sequence[Check] = ()) -> None:
    """While a check in ``until`` fails, the wheel gains or loses teeth within the tolerance of the ratio."""
    choose_starts(s, ratio)
    exact = s[z1 * ratio]
    spare = exact * RATIO_MAY_DIFFER_BY / 100
    near = range(round_up(exact - spare), round_down(exact + spare) + 1)
    s.choose(z2, nearest=z1 * ratio, then=_closest_first(near, exact), until=until, ref=place(s, z2))
    actual_ratio(s, ratio)


def actual_ratio(s: Solver, wanted: Quantity) -> None:
    derive(s, u_actual, z2 / z1)
    derive(s, delta_u, abs(wanted - u_actual) / wanted * 100)


def check_ratio(s: Solver) -> None:
    fewer = s.holds(u_actual >= (u_nom if u_nom in s else u))
    remedy = _("Give the worm wheel fewer teeth.") if fewer else _("Give the worm wheel more teeth.")
    s.check(RATIO, delta_u <= RATIO_MAY_DIFFER_BY, remedy, place(s, RATIO))


def warn_of_other_ratio(s: Solver) -> None:
    """For the books that do not check the actual ratio against the given one."""
    if not s.holds(abs(u - u_actual) / u * 100 <= RATIO_MAY_DIFFER_BY):
        s.warn(
            _(
                "{actual} differs from the given {given} by over 4 %; the wheel's speed will differ as much.",
                actual=u_actual,
                given=u,
            ),
            u,
        )


def choose_diameter_factor(s: Solver, series: str, until: Sequence[Check | Quantity]) -> None:
    derive(s, q_calc, 0.25 * z2)
    wanted = s[q_calc]
    low, high = (share * wanted for share in _DIAMETER_FACTOR_SPREAD)
    near = [value for value in s.tables.series(series).preferred if low <= value <= high]
    s.choose(q, among=series, nearest=q_calc, then=_closest_first(near, wanted), until=until)


def shift_at(distance: Operand) -> Expr:
    return distance / m - (q + z2) / 2


def check_shift(s: Solver) -> None:
    remedy = (
        _("Take a smaller centre distance, or a larger module, diameter factor or number of teeth.")
        if s[x] > 0
        else _("Take a larger centre distance, or a smaller module, diameter factor or number of teeth.")
    )
    s.check(SHIFT, between(-SHIFT_LIMIT, x, SHIFT_LIMIT), remedy, place(s, SHIFT))


def worm_diameters(s: Solver) -> None:
    derive(s, d1, m * q)
    derive(s, da1, d1 + 2 * m)
    derive(s, df1, d1 - 2.4 * m)
    derive(s, gamma, atan(z1 / q))


def accept_thread_length(s: Solver) -> None:
    length = s.choose(b1, among="ra40", up=b1_calc) if s.practical else s.choose(b1, default=b1_calc)
    if length < round(s[b1_calc], 1) - 0.05:
        s.warn(_("The thread is shorter than the least {least}.", least=b1_calc), b1)


def accept_rim_width(s: Solver) -> None:
    width = s.choose(b2, among="ra40", down=b2_calc) if s.practical else s.choose(b2, default=b2_calc)
    if width > round(s[b2_calc], 1) + 0.05:
        s.warn(_("The rim is wider than the greatest {greatest}.", greatest=b2_calc), b2)


def draw_scheme(s: Solver) -> None:
    s.figure("scheme", _("Main dimensions of the worm drive"))


def sliding_speed(s: Solver) -> None:
    derive(s, v1, pi * d1 * n1 / (60 * num(10) ** 3))
    derive(s, v_s, v1 / cos(gamma))
    check_speed(s)
