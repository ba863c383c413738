"""The designs that a search finds, and which of them are worth showing."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from calculators.engine.search.walk import Walker
from calculators.engine.text import Words

# Designs this close in both size and mass are one design in another steel, or with another module.
ALIKE_IN_SIZE, ALIKE_IN_MASS = 0.04, 0.15
AMONG_THE_SMALLEST = 1.15
TOO_LARGE = 2
"""Times the size of the smallest design in the same material."""


@dataclass(slots=True)
class Design:
    inputs: dict[str, Any]
    """They reproduce the design in ``calculate``."""
    values: dict[str, Any]
    labels: Mapping[str, Words]
    size: float
    mass: float
    margin: float
    """The least margin of its strength checks, per cent."""
    passed: bool
    flaws: int
    """How many rules of good practice it breaks."""
    well_used: bool
    material_rank: int
    current: bool = False
    non_dominated: bool = False
    """No other design shown is both smaller and stronger."""
    odd_distance: float | None = None
    """Its centre distance, if that is not a standard one."""


RANKINGS: dict[str, Callable[[Design], tuple[float, ...]]] = {
    "size": lambda design: (round(design.size, 6), round(design.mass, 6), design.material_rank),
    "mass": lambda design: (round(design.mass, 6), round(design.size, 6), design.material_rank),
    "margin": lambda design: (-design.margin, design.size, design.mass, design.material_rank),
}


def design_of(walker: Walker, material_rank: int = 0) -> Design:
    space = walker.space
    return Design(
        inputs=dict(walker.picks),
        values=dict(walker.values),
        labels=walker.labels(),
        size=walker[space.size],
        mass=walker[space.mass],
        margin=min(walker.margins, default=0.0),
        passed=walker.passes,
        flaws=len(walker.unmet_preferences) + sum(not walker.holds(condition) for condition in space.sound),
        well_used=walker.holds(space.well_used),
        material_rank=material_rank,
        odd_distance=walker.odd_distance(),
    )


def sensible(designs: list[Design]) -> list[Design]:
    """Without those that break good practice or are oversized, as far as there is a choice."""
    fewest = min(design.flaws for design in designs)
    sound = [design for design in designs if design.flaws == fewest]
    smallest = {design.material_rank: design.size for design in sorted(sound, key=lambda design: -design.size)}
    sound = [design for design in sound if design.size <= TOO_LARGE * smallest[design.material_rank]]
    small = AMONG_THE_SMALLEST * min(smallest.values())
    light = AMONG_THE_SMALLEST**3 * min(design.mass for design in sound if design.size <= small)
    return [design for design in sound if design.well_used or (design.size <= small and design.mass <= light)]


def distinct(designs: list[Design], rank: str) -> list[Design]:
    """The best design, and one of each other group of near twins: the cheapest, unless margin is sought.

    Before either, a standard centre distance counts.
    """
    best, *others = sorted(designs, key=RANKINGS[rank])
    others.sort(key=lambda design: (bool(design.odd_distance), rank != "margin" and design.material_rank))
    kept = [best]
    for design in others:
        if not any(are_alike(design, other) for other in reversed(kept)):
            kept.append(design)
    return _marked(sorted(kept, key=RANKINGS[rank]))


def with_current(designs: Iterable[Design], current: Design, rank: str) -> list[Design]:
    """The author's own design in its place among the others, and instead of its copy."""
    others = (design for design in designs if not _is_same(design, current))
    return _marked(sorted([*others, replace(current, current=True)], key=RANKINGS[rank]))


def are_alike(one: Design, other: Design) -> bool:
    alike_in_size = abs(one.size - other.size) <= ALIKE_IN_SIZE * max(one.size, other.size)
    return alike_in_size and abs(one.mass - other.mass) <= ALIKE_IN_MASS * max(one.mass, other.mass)


def _is_same(one: Design, other: Design) -> bool:
    return (one.size, one.mass, one.margin, one.labels) == (other.size, other.mass, other.margin, other.labels)


def _marked(designs: list[Design]) -> list[Design]:
    strongest = float("-inf")
    for design in sorted(designs, key=lambda design: (round(design.size, 6), -design.margin)):
        design.non_dominated = design.passed and design.margin > strongest
        if design.non_dominated:
            strongest = design.margin
    return designs
