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
    """The candidates that would do, or the least size."""


def settle(method: Method, inputs: Mapping[str, Any], tables: Tables, lang: str) -> Settled:
    laying_out = method.steps[: method.steps.index(spacing.distances)]
    positions: dict[str, int] = {}
    reasons: dict[str, list[Obstacle]] = {}
    before = dict(positions), dict(reasons)
    for _pass in range(MOST_PASSES):
        s = Solver(method, inputs, tables, dict(positions), lang=lang).run(laying_out)
        if s.stop:  # A move has led to what cannot be built, so the failure before it is the one to show.
            positions, reasons = before
            break
        before = dict(positions), dict(reasons)
        if not [unit for unit in layout_of(s).units.values() if _move(s, unit, positions, reasons)]:
            break
    return Settled(Solver(method, inputs, tables, positions, lang=lang).run(), reasons)


def _move(s: Solver, unit: Unit, positions: dict[str, int], reasons: dict[str, list[Obstacle]]) -> bool:
    sizes = (q.SHAFTS[unit.role], *(place.member.sizes for place in unit.places))
    own = {quantity.key for each in sizes for quantity in vars(each).values()}
    forks = [fork for fork in s.forks if fork.quantity.key in own]
    for move in _remedies(s, unit):
        place, fork = next(((i, each) for i, each in enumerate(forks) if each.quantity is move.quantity), (0, None))
        if fork and (position := _position(fork, move)):
            positions[move.quantity.key] = position
            reasons[move.quantity.key] = list(dict.fromkeys((*reasons.get(move.quantity.key, ()), move.reason)))
            for later in forks[place + 1 :]:
                positions.pop(later.quantity.key, None)
                reasons.pop(later.quantity.key, None)
            return True
    return False


def _position(fork: Fork, move: Move) -> int:
    """Of the next candidate that would do, or 0."""
    further = list(enumerate(fork.offer.candidates()))[fork.position + 1 :]
    if isinstance(move.to, Sequence):
        return next((position for position, candidate in further if candidate in move.to), 0)
    return next((position for position, candidate in further if candidate >= move.to), 0)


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
    if not key.failed & {"crushing", "shear"} or keyed.child.own_inputs(s).keys() & {"l"}:
        return
    if keyed.place:
        yield Move(keyed.place.member.sizes.l_hub, KEY, key.values.get("l_hub_min", 0))
    diameter = own.d_seat if keyed.place else own.d_end
    if s.positions.get(diameter.key, 0) < _MOST_STEPS_FOR_A_KEY:
        yield Move(diameter, KEY)
    if keyed.place:
        lengths = next(
            (fork.offer.candidates() for fork in s.forks if fork.quantity is keyed.place.member.sizes.l_hub), []
        )
        yield Move(keyed.place.member.sizes.l_hub, KEY, lengths[-1:])
    yield Move(keyed.count, KEY)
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
        return (own.d_end,)
    return (own.d_seat, own.d_journal) if step.kind in ("seat", "collar") else (own.d_journal,)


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
