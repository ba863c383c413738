"""The initial data of gears: a torque or the power, and any two of the speeds and the ratio."""

from collections.abc import Sequence

from calculators.engine import Amount, Expr, Quantity, Solver, _, pi, step
from calculators.engine.givens import Relations
from calculators.methods.common import P1, T1, T2, n1, n2, omega1, omega2, u
from calculators.methods.flexible import d_shaft1, d_shaft2
from calculators.methods.gears.quantities import eta

SHAFT_DATA = (P1, T1, T2, n1, n2, omega1, omega2, u, eta)
LIKELY_EFFICIENCY = (0.8, 1.03)
"""Wide enough for the bearings' losses and for torques that were rounded."""


def speed_relations(driven: Quantity, angular: Quantity) -> Relations:
    return (n1, 30 * omega1 / pi), (driven, 30 * angular / pi), (u, n1 / driven), (n1, u * driven)


def take_shaft_data(
    s: Solver,
    required: Sequence[Quantity],
    optional: Sequence[Quantity],
    speeds: Relations,
    output: Quantity = T2,
    ratio: Expr = u,
) -> None:
    """A torque that is needed and not given follows from the other shaft's, at the given or the usual efficiency."""
    has_input, has_output = s.is_authored(P1) or s.is_authored(T1), s.is_authored(output)
    crosses_the_mesh = has_input != has_output and (output if has_input else T1) in required
    assumed = crosses_the_mesh and not s.is_authored(eta)
    if assumed:
        s.values[eta.key] = s.traits.efficiency
    angular = [(omega1, pi * n1 / 30)] if s.is_authored(P1) else []
    torques = (T1, 1000 * P1 / omega1), (output, T1 * ratio * eta), (T1, output / (ratio * eta))
    others = [each for each in optional if each not in required and not (assumed and each is eta)]
    s.givens(*required, optional=others, follow=(*speeds, *angular, *torques))
    if assumed:
        s.choose(eta, default=s.traits.efficiency, text=_("Usual efficiency of such gears"))


def take_pair_data(s: Solver, *torques: Quantity) -> None:
    take_shaft_data(s, (*torques, n1, u), SHAFT_DATA, speed_relations(n2, omega2))


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    if s.traits.enclosed:
        take_pair_data(s, T2)
        return
    take_pair_data(s, T1, T2)
    s.givens(optional=(d_shaft1, d_shaft2))
    efficiency = s[T2 / (T1 * u)]
    if not LIKELY_EFFICIENCY[0] <= efficiency <= LIKELY_EFFICIENCY[1]:
        doubt = _(
            "The two torques and the ratio imply an efficiency of {efficiency}. Check the values and their units.",
            efficiency=Amount(efficiency, digits=2),
        )
        s.warn(doubt, T2)
