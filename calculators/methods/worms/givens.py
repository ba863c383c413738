"""The initial data of a worm drive."""

from calculators.engine import Quantity, Solver, _, pi, step
from calculators.methods import service
from calculators.methods.common import DRIVING_SHAFT, P1, T1, T2, n1, n2, omega1, omega2, u
from calculators.methods.service import L_h, life_fields, life_relations, settle_life
from calculators.methods.worms.quantities.strength import reversing

TAKES = ("P1", "T1", "T2", "n1", "n2", "u")
LIFE_IN_YEARS = (*service.LIFE_DATA[1:], service.days, service.LIFE_FORMS)

_RELATIONS = (
    *DRIVING_SHAFT,
    (n2, n1 / u),
    (omega2, pi * n2 / 30),
    (n2, 30 * omega2 / pi),
    (u, n1 / n2),
    (n1, u * n2),
)


def take_givens(s: Solver, *conditions: Quantity) -> None:
    """A book that counts the life takes it in any of its forms."""
    life = life_fields(s) if L_h.key in s.method.takes else ()
    required = (L_h, *conditions) if L_h in life else conditions
    optional = (n2, omega1, omega2, *(each for each in life if each is not L_h))
    s.givens(P1, T1, T2, n1, u, *required, optional=optional, follow=(*_RELATIONS, *life_relations(s)))
    if life:
        settle_life(s)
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
    take_givens(s, reversing)
