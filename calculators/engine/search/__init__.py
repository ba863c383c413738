"""Finding the best design among the standard choices."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from calculators.engine.calculation import parse_inputs
from calculators.engine.design import settle
from calculators.engine.method import Method
from calculators.engine.search.designs import Design, design_of, distinct, sensible
from calculators.engine.search.space import Space
from calculators.engine.search.walk import Walker
from calculators.engine.tables import Tables
from calculators.engine.text import Text

MOST_DESIGNS = 5000


@dataclass(slots=True)
class Found:
    tried: int = 0
    passing: int = 0
    designs: list[Design] = field(default_factory=list)
    cut_short: bool = False
    blockers: list[Text] = field(default_factory=list)
    """If none passes: what failed, or had no value, in the designs that came closest. The commonest is first."""
    nearest_miss: dict[str, Any] | None = None
    """The inputs of the closest of them; its sheet has the remedies."""
    to_unlock: list[str] = field(default_factory=list)
    """Locked keys without any one of which there is a passing design."""


def search(
    method: Method, inputs: Mapping[str, Any], tables: Tables, rank: str = "size", most: int = MOST_DESIGNS
) -> Found:
    """Go through the method's space, keeping all of ``inputs``, which must be free of errors."""
    locked = parse_inputs(method, inputs)[0]
    recommended = _recommended(method, locked, tables)
    # Codes are compared with the materials' in the spelling that the steps gave them.
    locked |= {key: recommended.values.get(key, value) for key, value in locked.items() if isinstance(value, str)}
    found, passing, misses = Found(), [], _Misses()
    walkers = _with_recommended(walk(method, locked, tables), recommended)
    for material_rank, walker in islice(walkers, most):
        found.tried += 1
        if walker.passes:
            passing.append(design_of(walker, material_rank))
        elif not passing:
            misses.add(walker)
    found.cut_short = next(walkers, None) is not None
    found.passing = len(passing)
    if passing:
        found.designs = distinct(sensible(passing), rank)
    else:
        found.blockers = [name for name, _times in misses.blockers.most_common()]
        found.nearest_miss, found.to_unlock = misses.nearest, _to_unlock(method, locked, tables)
    return found


def measure(method: Method, inputs: Mapping[str, Any], tables: Tables) -> Design | None:
    """The design that ``calculate`` gives for these inputs, measured as a search would; None if it is incomplete."""
    walker = _recommended(method, parse_inputs(method, inputs)[0], tables)
    return None if walker.stop else design_of(walker)


def space_of(method: Method) -> Space:
    if method.space is None:
        raise ValueError(f"{method.key} has no designs to search")
    return method.space


def walk(method: Method, locked: Mapping[str, Any], tables: Tables) -> Iterator[tuple[int, Walker]]:
    """Each design with its material's rank. The materials take turns, so that a search cut short has seen them all."""
    space = space_of(method)
    materials = enumerate(space.materials.open_to(locked))
    walks = {rank: Walker(method, space, {**locked, **material}, tables).designs() for rank, material in materials}
    while walks:
        for rank, designs in list(walks.items()):
            if walker := next(designs, None):
                yield rank, walker
            else:
                del walks[rank]


def _with_recommended(walkers: Iterator[tuple[int, Walker]], recommended: Walker) -> Iterator[tuple[int, Walker]]:
    """The defaults may have moved beyond the windows of the walk; their design then comes last."""
    met = False
    for rank, walker in walkers:
        met = met or walker.values == recommended.values
        yield rank, walker
    if not met:
        yield len(recommended.space.materials.sets), recommended


def _recommended(method: Method, inputs: Mapping[str, Any], tables: Tables) -> Walker:
    walker = Walker(method, space_of(method), inputs, tables, branch=False)
    walker.positions = settle(method, inputs, tables).solver.positions
    return next(walker.designs())


def _to_unlock(method: Method, locked: Mapping[str, Any], tables: Tables) -> list[str]:
    space = space_of(method)
    keys = [key for key in (*space.keys, *(quantity.key for quantity in space.follows)) if key in locked]
    freed = {key: settle(method, {k: v for k, v in locked.items() if k != key}, tables).solver for key in keys}
    return [key for key, solver in freed.items() if not (solver.stop or solver.failed or solver.unsound)]


class _Misses:
    """What stood in the way of the designs that failed the fewest checks."""

    def __init__(self) -> None:
        self.blockers: Counter[Text] = Counter()
        self.nearest: dict[str, Any] | None = None
        self._least: tuple[tuple[bool, int], float] | None = None

    def add(self, walker: Walker) -> None:
        miss = ((walker.stop is not None, len(walker.failed)), -min([0, *walker.margins]))
        if self._least is None or miss[0] < self._least[0]:
            self.blockers.clear()
        if self._least is None or miss < self._least:
            self._least, self.nearest = miss, dict(walker.picks)
        if miss[0] == self._least[0]:
            self.blockers.update(check.name for check in walker.failed)
            if walker.stop and walker.stop.quantity:
                self.blockers[walker.stop.quantity.name] += 1
