"""Picks one leader for each callout from those that it could have, so that none crosses another."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

STOREY = 10
"""The height of a shelf with its number."""
_CLEARANCE = 1.3  # between a leader and another's dot
_PASSES = 60
_FIRST_PRICE = 120  # of a clash, in millimetres of leader

Points = NDArray[np.complex128]


class Options(NamedTuple):
    """Ways to set a callout. Each has a leader from `at` to `knee`, and shelves that end at `tail`."""

    anchor: NDArray[np.intp]
    at: Points
    knee: Points
    tail: Points
    drop: NDArray[np.float64]
    cost: NDArray[np.float64]

    @classmethod
    def joined(cls, several: Iterable[Sequence[Any]]) -> "Options":
        return cls._make(map(np.concatenate, zip(*several, strict=True)))

    def pick(self, index: Any) -> "Options":
        return Options._make(each[index] for each in self)


def shelf_corners(knee: Points, tail: Points, drop: NDArray[np.float64] | float) -> tuple[NDArray[np.float64], ...]:
    return np.minimum(knee.real, tail.real), knee.imag - drop, np.maximum(knee.real, tail.real), knee.imag + STOREY - 1


def _side(start: Points, end: Points, point: Points) -> NDArray[np.float64]:
    return ((end - start).conj() * (point - start)).imag


def _cross(a: Points, b: Points, c: Points, d: Points) -> NDArray[np.bool_]:
    return (_side(a, b, c) * _side(a, b, d) <= 0) & (_side(c, d, a) * _side(c, d, b) <= 0)


def _is_near(start: Points, end: Points, point: Points) -> NDArray[np.bool_]:
    share = np.clip(((point - start) / (end - start)).real, 0, 1)
    return np.abs(start + share * (end - start) - point) < _CLEARANCE


def _spoils(leader: Options, other: Options) -> NDArray[np.bool_]:
    """Whether a leader runs over another's dot or shelves."""
    left, bottom, right, top = shelf_corners(other.knee, other.tail, other.drop + 0.5)
    diagonals = ((left + 1j * bottom, right + 1j * top), (left + 1j * top, right + 1j * bottom))
    first, second = (_cross(leader.at, leader.knee, *each) for each in diagonals)
    return first | second | _is_near(leader.at, leader.knee, other.at)


def _clashes(options: Options, others: Options) -> NDArray[np.bool_]:
    """A row for each option, and a column for each of the others."""
    own = options.pick((slice(None), None))
    (left, bottom, right, top), box = (shelf_corners(each.knee, each.tail, each.drop) for each in (own, others))
    overlap = (left < box[2] + 2) & (box[0] < right + 2) & (bottom < box[3] + 2) & (box[1] < top + 2)
    return overlap | _cross(own.at, own.knee, others.at, others.knee) | _spoils(own, others) | _spoils(others, own)


def clashes_among(chosen: Options) -> NDArray[np.bool_]:
    return _clashes(chosen, chosen) & ~np.eye(len(chosen.cost), dtype=bool)


def choose(options: Sequence[Options]) -> Options:
    """Each callout in turn takes its best way, given the others'. Two that keep clashing pay more for each pass."""
    count = len(options)
    chosen = Options.joined(each.pick(slice(1)) for each in options)
    is_set, grudges = np.zeros(count, bool), np.ones((count, count))
    waiting = sorted(range(count), key=lambda i: (len(options[i].cost), -options[i].cost.min()))
    everyone = list(waiting)
    for turn in range(_PASSES):
        for i in waiting:
            is_set[i] = False
            clashes = _clashes(options[i], chosen.pick(is_set))
            best = np.argmin(options[i].cost + clashes @ grudges[i, is_set] * _FIRST_PRICE)
            for field, value in zip(chosen, options[i].pick(best), strict=True):
                field[i] = value
            is_set[i] = True
        clashes = clashes_among(chosen)
        if turn and not clashes.any():
            break
        grudges[clashes] *= 2
        waiting = [i for i in everyone if not turn or clashes[i].any()]
    return chosen
