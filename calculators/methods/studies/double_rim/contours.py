"""The lines on which a smooth function of two variables is zero, by marching squares."""

from collections import defaultdict
from collections.abc import Callable

import numpy as np

from calculators.methods.studies.double_rim.points import Array

Function = Callable[[Array, Array], Array]

_REFINEMENTS = 6


def zero_lines(function: Function, first: Array, second: Array) -> list[Array]:
    """Each line as rows of the two variables, with a row wherever it crosses the grid of these nodes."""
    nodes = np.stack(np.meshgrid(first, second, indexing="ij"), axis=-1)
    positive = function(first[:, None], second[None, :]) > 0
    starts: list[tuple[int, int]] = []
    ends: list[tuple[int, int]] = []
    in_cell: dict[tuple[int, int], list[int]] = defaultdict(list)
    for down, across, crossed in ((1, 0, positive[1:] != positive[:-1]), (0, 1, positive[:, 1:] != positive[:, :-1])):
        for row, column in np.argwhere(crossed).tolist():
            in_cell[row, column].append(len(starts))
            in_cell[row - across, column - down].append(len(starts))
            starts.append((row, column))
            ends.append((row + down, column + across))
    if not starts:
        return []
    crossings = _roots(function, nodes[tuple(np.transpose(starts))], nodes[tuple(np.transpose(ends))])
    # A cell with four crossings holds a saddle; leaving it out only breaks the lines there.
    links = [edges for edges in in_cell.values() if len(edges) == 2]
    return [crossings[chain] for chain in _chains(links)]


def _roots(function: Function, low: Array, high: Array) -> Array:
    """False position, between pairs of points where the function's signs differ."""
    at_low, at_high = function(*low.T), function(*high.T)
    for _refinement in range(_REFINEMENTS):
        share = np.divide(at_low, at_low - at_high, out=np.zeros_like(at_low), where=at_low != at_high)
        root = low + (high - low) * np.clip(share, 0, 1)[:, None]
        at_root = function(*root.T)
        as_low = (at_root > 0) == (at_low > 0)
        low, at_low = np.where(as_low[:, None], root, low), np.where(as_low, at_root, at_low)
        high, at_high = np.where(as_low[:, None], high, root), np.where(as_low, at_high, at_root)
    return root


def _chains(links: list[list[int]]) -> list[list[int]]:
    neighbours: dict[int, list[int]] = defaultdict(list)
    for one, other in links:
        neighbours[one].append(other)
        neighbours[other].append(one)
    chains = []
    # Open lines first, each from an end; whatever is left is closed.
    for start in sorted(neighbours, key=lambda crossing: len(neighbours[crossing])):
        chain = [start]
        while neighbours[chain[-1]]:
            following = neighbours[chain[-1]].pop()
            neighbours[following].remove(chain[-1])
            chain.append(following)
        if len(chain) > 1:
            chains.append(chain)
    return chains
