"""Finding the best design among the standard choices."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, Literal

from calculators.engine.calculation import parse_inputs
from calculators.engine.design import settle
from calculators.engine.method import Method
from calculators.engine.search_space import Space
from calculators.engine.search_walk import Walker
from calculators.engine.tables import Tables
from calculators.engine.text import Text

Ranking = Literal["size", "mass", "margin"]

MOST_DESIGNS = 6000
# Designs this close in both size and mass are one design in another steel or with another module.
ALIKE_WITHIN = 0.03


@dataclass(slots=True)
class Design:
    inputs: dict[str, Any]
    """They reproduce the design in ``calculate``."""
    values: dict[str, Any]
    size: float
    mass: float
    margin: float
    """The least margin of its strength checks, per cent."""
    passed: bool = True
    material_rank: int = 0
    alike: int = 0
    """How many passing designs of nearly its size and mass it stands for."""
    non_dominated: bool = False
    """No other design shown is both smaller and stronger."""


@dataclass(slots=True)
class Found:
    tried: int = 0
    passing: int = 0
    designs: list[Design] = field(default_factory=list)
    cut_short: bool = False
    blockers: list[tuple[Text, int]] = field(default_factory=list)
    """The checks that failed and the quantities that had no value, with how often, the commonest first."""
    nearest_miss: dict[str, Any] | None = None
    """If none passes, the inputs that came closest; their sheet says what to relax."""


def search(
    method: Method, inputs: Mapping[str, Any], tables: Tables, rank: Ranking = "size", most: int = MOST_DESIGNS
) -> Found:
    """Go through the method's space, keeping all of ``inputs``, which must be free of errors."""
    space = _space_of(method)
    found, passing = Found(), []
    blockers: Counter[Text] = Counter()
    least_miss = (float("inf"), 0.0)
    walk = _walk(method, space, parse_inputs(method, inputs)[0], tables)
    for material_rank, walker in islice(walk, most):
        found.tried += 1
        if not walker.stop and not walker.failed:
            passing.append(_design(space, walker, material_rank))
        elif not passing:
            blockers.update(check.name for check in walker.failed)
            if walker.stop and walker.stop.quantity:
                blockers[walker.stop.quantity.name] += 1
            miss = (len(walker.failed) + 100 * bool(walker.stop), -min([0, *walker.margins]))
            if miss < least_miss:
                least_miss, found.nearest_miss = miss, dict(walker.picks)
    found.cut_short = next(walk, None) is not None
    found.passing = len(passing)
    if passing:
        found.designs, found.nearest_miss = _distinct(passing, rank), None
        _mark_non_dominated(found.designs)
    else:
        found.blockers = blockers.most_common()
    return found


def measure(method: Method, inputs: Mapping[str, Any], tables: Tables) -> Design | None:
    """The design that ``calculate`` gives for these inputs, measured as a search would; None if it is incomplete."""
    space = _space_of(method)
    parsed = parse_inputs(method, inputs)[0]
    settled = settle(method, parsed, tables).solver
    if settled.stop:
        return None
    chosen = {key: settled.values[key] for key in (fork.quantity.key for fork in settled.forks)}
    return _design(space, next(Walker(method, space, parsed | chosen, tables, branch=False).designs()))


def _space_of(method: Method) -> Space:
    if method.space is None:
        raise ValueError(f"{method.key} has no designs to search")
    return method.space


def _walk(method: Method, space: Space, inputs: dict[str, Any], tables: Tables) -> Iterator[tuple[int, Walker]]:
    """The materials take turns, so that a search that is cut short has still seen them all."""
    fixed = any(key in inputs for material in space.materials for key in material)
    materials = [{}] if fixed else space.materials or [{}]
    walks = {rank: Walker(method, space, {**inputs, **extra}, tables).designs() for rank, extra in enumerate(materials)}
    while walks:
        for rank, walk in list(walks.items()):
            if walker := next(walk, None):
                yield rank, walker
            else:
                del walks[rank]


def _design(space: Space, walker: Walker, material_rank: int = 0) -> Design:
    return Design(
        dict(walker.picks),
        dict(walker.values),
        walker[space.size],
        walker[space.mass],
        min(walker.margins, default=0.0),
        passed=not walker.failed,
        material_rank=material_rank,
    )


def _distinct(designs: list[Design], rank: Ranking) -> list[Design]:
    """One design for each group of near twins, in order of rank: in its cheapest material, unless margin is sought."""

    def order(design: Design) -> tuple[float, ...]:
        if rank == "margin":
            return (-design.margin, design.size, design.mass)
        return (design.size, design.mass) if rank == "size" else (design.mass, design.size)

    groups: list[list[Design]] = []
    for design in sorted(designs, key=order):
        twins = next((group for group in reversed(groups) if _are_alike(group[0], design)), None)
        if twins is None:
            groups.append([design])
        else:
            twins.append(design)
    kept = []
    for group in groups:
        best = group[0] if rank == "margin" else min(group, key=lambda design: (design.material_rank, -design.margin))
        best.alike = len(group) - 1
        kept.append(best)
    return sorted(kept, key=order)


def _are_alike(one: Design, other: Design) -> bool:
    return (
        abs(one.size - other.size) <= ALIKE_WITHIN * one.size and abs(one.mass - other.mass) <= ALIKE_WITHIN * one.mass
    )


def _mark_non_dominated(designs: list[Design]) -> None:
    strongest = float("-inf")
    for design in sorted(designs, key=lambda design: (design.size, -design.margin)):
        design.non_dominated = design.margin > strongest
        strongest = max(strongest, design.margin)
