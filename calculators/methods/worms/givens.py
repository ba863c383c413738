"""The initial data of a worm drive."""

from calculators.engine import Quantity, Solver, _, pi, step
from calculators.methods.common import DRIVING_SHAFT, P1, T1, T2, n1, n2, omega1, omega2, u
from calculators.methods.worms.quantities.strength import L_h, reversing

_RELATIONS = (
    *DRIVING_SHAFT,
    (n2, n1 / u),
    (omega2, pi * n2 / 30),
    (n2, 30 * omega2 / pi),
    (u, n1 / n2),
    (n1, u * n2),
)


def take_givens(s: Solver, *service: Quantity) -> None:
    s.givens(P1, T1, T2, n1, u, *service, optional=(n2, omega1, omega2), follow=_RELATIONS)
    if s[T2] > s[T1] * s[u]:
        s.warn(
            _(
                "{T2} is more than {T1} can give at {u}, even with no losses. Check the values and their units.",
                T2=T2,
                T1=T1,
                u=u,
            ),
            T2,
        )


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    take_givens(s, L_h, reversing)
