"""Defaults that give a working design: round, check, step to the next size, and repeat."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from calculators.engine.method import Check, Method
from calculators.engine.quantities import PRACTICAL, Quantity
from calculators.engine.solver import Fork, Solver
from calculators.engine.tables import Tables

MOST_PASSES = 600

Obstacle = Check | Quantity | None
"""A failed check, a look-up with no value, or None for impossible geometry, which any move may cure."""


def designed(method: Method, inputs: Mapping[str, Any]) -> dict[str, Any]:
    """Inputs under which the recommendations give a finished design, with every row's own calculation begun."""
    return {**method.begun(inputs), PRACTICAL.key: True}


class Settled(NamedTuple):
    solver: Solver
    reasons: dict[str, list[Obstacle]]
    """For each choice that moved, what stood in the way of its first candidate."""


def settle(method: Method, inputs: Mapping[str, Any], tables: Tables, lang: str = "ru") -> Settled:
    """The first pass that no free choice can improve; failing that, the first that passes or can be calculated.

    The latest choice that may cure an obstacle moves first. When its candidates are used up, the obstacles met
    under all of them go to the choice before it, and the later ones start again from their recommendations.
    """
    if method.settling:
        return method.settling(method, inputs, tables, lang)
    positions: dict[str, int] = {}
    met: dict[str, list[Obstacle]] = {}
    reasons: dict[str, list[Obstacle]] = {}
    fallback: Settled | None = None
    solver = Solver(method, inputs, tables, lang=lang).run()
    for _pass in range(MOST_PASSES):
        current = Settled(solver, dict(reasons))
        if fallback is None or _rank(solver) < _rank(fallback.solver):
            fallback = current
        obstacles = _obstacles(solver)
        if not solver.stop and not any(_cured_by(fork, obstacles) for fork in solver.forks):
            return current
        for place, fork in reversed(list(enumerate(solver.forks))):
            key = fork.quantity.key
            curable = _cured_by(fork, obstacles)
            obstacles = met[key] = list(dict.fromkeys((*obstacles, *met.get(key, ()))))
            if curable and fork.position + 1 < len(fork.offer.candidates()):
                reasons.setdefault(key, curable if None not in curable else [*solver.failed, *_stopped_at(solver)])
                positions[key] = fork.position + 1
                solver = solver.rerun_from(place, dict(positions))
                break
            for memory in (positions, met, reasons):
                memory.pop(key, None)
        else:
            break
    assert fallback is not None
    return fallback


def _rank(solver: Solver) -> tuple[bool, int]:
    """Of passes that stop, the one that got furthest has met the obstacle that no move cures."""
    return (True, -len(solver.values)) if solver.stop else (False, bool(solver.failed or solver.unsound))


def _stopped_at(solver: Solver) -> list[Obstacle]:
    return [solver.stop.quantity] if solver.stop else []


def _obstacles(solver: Solver) -> list[Obstacle]:
    stop = solver.stop
    if stop is None:
        return [*solver.failed, *solver.unmet_preferences]
    if stop.incomplete:
        return [*solver.failed, stop.quantity]
    # No move mends what the author typed.
    return [] if stop.quantity and solver.is_authored(stop.quantity) else [None]


def _cured_by(fork: Fork, obstacles: list[Obstacle]) -> list[Obstacle]:
    return [obstacle for obstacle in obstacles if obstacle is None or obstacle in fork.until]
