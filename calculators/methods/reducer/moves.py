"""How the recommended sizes grow until each shaft, with its bearings and keys, passes.

The engine's own search starts all later choices afresh whenever one moves. Shafts hardly depend on each other, so
here each makes one move a pass, and only its own later choices start afresh.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from calculators.engine import Check, Child, Method, Quantity, Solver, Tables, _, trial
from calculators.engine.calculation import Calculation
from calculators.engine.design import Obstacle, Settled
from calculators.engine.solver import Fork
from calculators.methods.reducer import children, couplings, spacing
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.layout import Unit, layout_of
from calculators.methods.reducer.model import Step

MOST_PASSES = 40
_MOST_STEPS_FOR_A_KEY = 3

BORE = Check("bore", _("Standard bore of the coupling"))
KEY = Check("key", _("Strength of the key"))
BEARINGS = Check("bearings", _("Life and load of the bearings"))
STRENGTH = Check("strength", _("Strength of the shaft"))


class Move(NamedTuple):
    quantity: Quantity
    reason: Check
    to: Sequence[Any] | float = 0
    """The candidates that would do, or the least size; by default, simply the next."""


class _Sizes(NamedTuple):
    """Which candidate each movable choice takes, why, and the steps run with them up to the layout."""

    solver: Solver
    reasons: dict[str, list[Obstacle]]


def settle(method: Method, inputs: Mapping[str, Any], tables: Tables, lang: str) -> Settled:
    sizes = _Sizes(_laid_out(Solver(method, inputs, tables, lang=lang)), {})
    for _pass in range(0 if sizes.solver.stop else MOST_PASSES):
        start = sizes
        for unit in layout_of(start.solver).units.values():
            sizes = _moved(start.solver, unit, sizes)
        if sizes is start:
            break
    rest = () if sizes.solver.stop else method.steps[method.steps.index(spacing.distances) :]
    return Settled(sizes.solver.run(rest), sizes.reasons)


def _laid_out(s: Solver) -> Solver:
    return s.run(s.method.steps[: s.method.steps.index(spacing.distances)])


def _moved(s: Solver, unit: Unit, sizes: _Sizes) -> _Sizes:
    """With the first move for this shaft after which the reducer can still be built, if there is one."""
    holders = (q.SHAFTS[unit.role], *(place.member.sizes for place in unit.places))
    own = {quantity.key for each in holders for quantity in vars(each).values()}
    forks = {fork.quantity.key: fork for fork in s.forks if fork.quantity.key in own}
    for move in _remedies(s, unit):
        key = move.quantity.key
        if key in forks and (position := _position(forks[key], move)):
            later = list(forks)[list(forks).index(key) + 1 :]
            positions = {other: at for other, at in sizes.solver.positions.items() if other not in later}
            solver = _laid_out(Solver(s.method, s.inputs, s.tables, positions | {key: position}, lang=s.lang))
            if not solver.stop:
                reasons = {other: why for other, why in sizes.reasons.items() if other not in later}
                return _Sizes(solver, reasons | {key: list(dict.fromkeys((*reasons.get(key, ()), move.reason)))})
    return sizes


def _position(fork: Fork, move: Move) -> int:
    """Of the next candidate that would do, or 0."""
    further = list(enumerate(fork.offer.candidates()))[fork.position + 1 :]
    if isinstance(move.to, Sequence):
        return next((position for position, candidate in further if candidate in move.to), 0)
    return next((position for position, candidate in further if not move.to or candidate >= move.to), 0)


def _remedies(s: Solver, unit: Unit) -> Iterator[Move]:
    """Moves for what fails, the most fitting first. Each calculation is tried only once the earlier have no move."""
    own = q.SHAFTS[unit.role]
    if unit.end and (half := couplings.half_on(s, unit.role)) and half.bore > unit.end.d:
        yield Move(own.d_end, BORE, half.bore)
    for keyed in children.keys_of(s, unit):
        yield from _for_key(s, unit, keyed)
    shaft = trial(s, children.shaft_child(s, unit))
    if not shaft.is_complete:
        return
    if step := weak_step(unit, shaft):
        yield from (Move(size, STRENGTH) for size in _sizes_of(unit, step))
    yield from _for_bearings(s, unit, children.bearing_children(s, unit, shaft.values))


def _for_key(s: Solver, unit: Unit, keyed: children.Keyed) -> Iterator[Move]:
    own, key = q.SHAFTS[unit.role], trial(s, keyed.child)
    if not key.failed & {"crushing", "shear"} or "l" in key.inputs:
        return
    if keyed.place:
        yield Move(keyed.place.member.sizes.l_hub, KEY, key.values.get("l_hub_min", 0))
    diameter = own.d_seat if keyed.place else own.d_end
    if s.positions.get(diameter.key, 0) < _MOST_STEPS_FOR_A_KEY:
        yield Move(diameter, KEY)
    for fork in s.forks:
        if keyed.place and fork.quantity is keyed.place.member.sizes.l_hub:
            yield Move(fork.quantity, KEY, fork.offer.candidates()[-1:])
    yield Move(keyed.keys, KEY)
    yield Move(diameter if not keyed.place else own.d_journal, KEY)


def weak_step(unit: Unit, shaft: Calculation) -> Step | None:
    """Where the shaft fails, if it does."""
    if "worm_stiffness" in shaft.failed:
        return next(step for step in unit.steps if step.kind == "teeth")
    worst = "worst" if "fatigue" in shaft.failed else "worst_T" if "static" in shaft.failed else None
    if worst is None:
        return None
    at = unit.steps[0].start + shaft.values[f"z_{shaft.values[worst]}"]
    return min(
        (step for step in unit.steps if step.start - 1e-3 < at < step.end + 1e-3), key=lambda step: step.root or step.d
    )


def is_bound_by_teeth(unit: Unit, step: Step) -> bool:
    """No size of the shaft's own makes such a step thicker."""
    between_bearings = unit.places[0].away and not unit.places[0].hub and step.end < unit.seats[1].span[1]
    return step.kind in ("teeth", "neck") and not between_bearings


def _sizes_of(unit: Unit, step: Step) -> tuple[Quantity, ...]:
    own = q.SHAFTS[unit.role]
    if is_bound_by_teeth(unit, step):
        return ()
    if step.kind == "end" or (step.kind == "seal" and step.d < unit.seats[0].bearing.row["d"]):
        return own.d_end, own.steel, own.hardening
    if step.kind in ("seat", "collar"):
        return own.d_seat, own.d_journal, own.steel
    return own.d_journal, own.steel, own.hardening


def _for_bearings(s: Solver, unit: Unit, ways: list[Child]) -> Iterator[Move]:
    own = q.SHAFTS[unit.role]
    served = {own.bearing: ("bearing", "AB")}
    if own.bearing_floating in s:
        served = {own.bearing: ("bearing", "A"), own.bearing_floating: ("bearing_floating", "B")}

    def fails(key: str, supports: str, designation: str | None = None) -> bool:
        tried = (replace(way, handed={**way.handed, key: designation}) if designation else way for way in ways)
        return any(check[-1] in supports for way in tried for check in trial(s, way).failed)

    for choice, (key, supports) in served.items():
        if fails(key, supports):
            fork = next((fork for fork in s.forks if fork.quantity is choice), None)
            further = fork.offer.candidates()[fork.position + 1 :] if fork else []
            if sound := next((each for each in further if not fails(key, supports, each)), None):
                yield Move(choice, BEARINGS, [sound])
            yield Move(own.d_journal, BEARINGS)
