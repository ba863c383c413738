"""The reactions of the supports, from the equations of equilibrium."""

from collections.abc import Sequence

from calculators.engine import Expr, Quantity, Solver, Text, _, greatest, sqrt, step
from calculators.engine.trees import Tree
from calculators.methods.elements.shaft.quantities import of_loads
from calculators.methods.elements.shaft.quantities import whole as q
from calculators.methods.elements.shaft.statics import FORWARD, MESHES, PLANES, REVERSE
from calculators.methods.elements.shaft.terms import Acting, Term, loads_in, settle, total

_FORCES_MAY_MISS_BY = 0.01
_OTHER = {"A": "B", "B": "A"}


@step(
    _("Reactions of the supports"),
    _("Each reaction follows from the moments about the other support. The sum of the forces checks the two."),
)
def reactions(s: Solver) -> None:
    s.compute(q.span, q.z_B - q.z_A)
    ways = (FORWARD, REVERSE) if s[q.reversing] else (FORWARD,)
    sums = [abs(_plane(s, plane, way)) for way in ways for plane in PLANES]
    s.check(q.EQUILIBRIUM, greatest(*sums) <= _FORCES_MAY_MISS_BY, _("Check the signs of the forces and their arms."))
    _couplings(s)
    if not s[q.reversing]:
        _totals(s, FORWARD, q.R, q.Fa)
        return
    for way in ways:
        _totals(s, way, {at: q.R_turning[at, way] for at in q.SUPPORTS}, q.Fa_turning[way])
    for at in q.SUPPORTS:
        s.compute(q.R[at], greatest(q.R_turning[at, FORWARD], q.R_turning[at, REVERSE]))
    s.compute(q.Fa, max(q.Fa_turning.values(), key=lambda thrust: abs(s[thrust])))
    s.note(_("The bearings must be checked for both directions of rotation, each with its own loads."))


def _plane(s: Solver, plane: str, way: str) -> Quantity:
    acting = loads_in(s, plane, way)
    found = [q.reaction[at, plane, way] for at in q.SUPPORTS]
    for at, reaction in zip(q.SUPPORTS, found, strict=True):
        terms = _moments(s, acting, at)
        moments = total(Term(-sign, size) for sign, size in terms)
        equation = _equation(s, at, reaction, terms) if s.journal else None
        s.compute(reaction, 0 if moments is None else moments / q.span, text=equation)
    applied = [each.force for each in acting if each.force]
    settle(s, q.force_sum[plane, way], total(Term(1, force) for force in (*found, *applied)))
    return q.force_sum[plane, way]


def _moments(s: Solver, acting: Sequence[Acting], at: str) -> list[Term]:
    """In N·mm about the other support, positive in the sense in which a positive reaction ``at`` turns."""
    pivot, sense = _OTHER[at], 1 if at == "A" else -1
    terms = []
    for each in acting:
        arm = of_loads.arm[pivot][each.number]
        if each.force and s[arm]:
            terms.append(Term(sense * (s[q.z_support[pivot]] - s[each.z]), each.force * arm))
        if each.couple:
            terms.append(Term(sense * each.couple.sign, 1000 * each.couple.size))
    return terms


def _equation(s: Solver, at: str, reaction: Quantity, terms: Sequence[Term]) -> Text:
    written = _in_line(s, (reaction * q.span).tree)
    written += "".join(f" {'+' if sign > 0 else '−'} {_in_line(s, size.tree)}" for sign, size in terms)
    return _(
        "{name}. From the equation {equation} we find",
        name=reaction.name,
        equation=Text(f"Σ$M_{_OTHER[at]}$ = {written} = 0"),
    )


def _in_line(s: Solver, product: Tree) -> str:
    """A product of quantities, numbers, sines and cosines, as the markup of a text."""
    kind, first, *others = product
    if kind == "key":
        return f"${s.method.quantities[first].info.symbol}$"
    if kind == "num":
        return str(first)
    if kind == "mul":
        return f"{_in_line(s, first)}·{_in_line(s, others[0])}"
    return f"{kind}\u00a0{_in_line(s, first)}"


def _couplings(s: Solver) -> None:
    numbers = [j for j, load in enumerate(s.values["loads"], 1) if load["type"] == "coupling"]
    if numbers:
        s.note(_("A coupling’s force has no fixed direction, so its reactions are found apart and added in full."))
    for at, reaction in q.R_coupling.items():
        moments = total(Term(1, of_loads.Fm[j] * of_loads.arm[_OTHER[at]][j]) for j in numbers)
        settle(s, reaction, None if moments is None else moments / q.span)


def _totals(s: Solver, way: str, radial: dict[str, Quantity], axial: Quantity) -> None:
    for at, load in radial.items():
        resultant: Expr = sqrt(q.reaction[at, "h", way] ** 2 + q.reaction[at, "v", way] ** 2)
        s.compute(load, resultant + q.R_coupling[at] if s[q.R_coupling[at]] else resultant)
    thrusts = [of_loads.Fa[way][j] for j, load in enumerate(s.values["loads"], 1) if load["type"] in MESHES]
    settle(s, axial, total(Term(abs(s[thrust]), thrust) for thrust in thrusts))
