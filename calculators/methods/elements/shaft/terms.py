"""What acts in a plane, as the terms that the equations of statics are written with."""

from collections.abc import Iterable
from typing import NamedTuple

from calculators.engine import Expr, Quantity, Solver, cos, sin
from calculators.methods.elements.shaft.quantities import of_loads
from calculators.methods.elements.shaft.quantities import whole as q
from calculators.methods.elements.shaft.statics import FORWARD, MESHES, projection
from calculators.methods.elements.shaft.summaries import state


class Term(NamedTuple):
    sign: float
    """Only its sign counts. A term with none is left out."""
    size: Expr


class Acting(NamedTuple):
    """A load, or with the number 0 a reaction."""

    number: int
    z: Quantity
    force: Quantity | None
    couple: Term | None = None


def total(terms: Iterable[Term]) -> Expr | None:
    """The sum as it is written by hand: with no zero terms, and no plus before a minus."""
    formula = None
    for sign, size in terms:
        if sign and formula is None:
            formula = size if sign > 0 else -size
        elif sign and formula is not None:
            formula = formula + size if sign > 0 else formula - size
    return formula


def settle(s: Solver, quantity: Quantity, formula: Expr | None) -> None:
    """A line for the formula, or with none a zero that needs no line in the report."""
    if formula is None:
        state(s, quantity, 0.0)
    else:
        s.compute(quantity, formula)


def projected(s: Solver, sign: float, size: Quantity, plane: str, angle: Quantity) -> Term:
    """``size`` times the cosine of the angle in the horizontal plane, or its sine in the vertical one."""
    share = projection(plane, s[angle]) if s[size] else 0
    if share in (-1, 0, 1):
        return Term(sign * share, size)
    return Term(sign, size * (cos if plane == "h" else sin)(angle))


def loads_in(s: Solver, plane: str, way: str) -> list[Acting]:
    acting = []
    for j, load in enumerate(s.values["loads"], 1):
        if load["type"] == "coupling":
            continue
        is_mesh = load["type"] in MESHES
        force = of_loads.component[plane][way if is_mesh else FORWARD][j]
        couple = projected(s, 1, of_loads.Ma[way][j], plane, of_loads.angle[j]) if is_mesh else None
        acting.append(Acting(j, of_loads.z[j], force if s[force] else None, couple if couple and couple.sign else None))
    return acting


def reactions_in(s: Solver, plane: str, way: str) -> list[Acting]:
    found = ((at, q.reaction[at, plane, way]) for at in q.SUPPORTS)
    return [Acting(0, q.z_support[at], reaction) for at, reaction in found if s[reaction]]
