"""The usual slips, tried one by one on a line's formula."""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from calculators.engine.sheet import ValueLine
from calculators.engine.text import Text, _
from calculators.engine.trees import UNDEFINED, Tree, evaluate

Slip = Callable[[Tree], list[Tree]]
"""What a node of a formula may have been mistaken for."""

_RADIAN = ("num", 180 / math.pi)


def likely_cause(line: ValueLine, own: float, values: Mapping[str, Any], fits: Callable[[float], bool]) -> Text | None:
    """The first slip that turns the line's ``own`` result into one that ``fits`` the student's answer."""
    formula = line.formula if line.formula and not line.rounding and not line.authored else ("num", own)
    for cause, slip, whole in _SLIPS:
        mistaken = [*(("mul", formula, ("num", factor)) for factor in whole), *_mistakes(formula, slip)]
        for tree in mistaken:
            try:
                if fits(evaluate(tree, values)):
                    return cause
            except UNDEFINED:
                continue
    if line.kind == "choice":
        return _("This is a choice. If you took another value on purpose, set it in the wizard and check again.")
    if line.kind == "lookup" and line.cells:
        return _("Check the row and the column of the table, and interpolate between its nodes.")
    return None


def _mistakes(tree: Tree, slip: Slip) -> Iterator[Tree]:
    """The formula with the slip made at each single place, then at all places."""
    yield from _at_one_place(tree, slip)
    yield _everywhere(tree, slip)


def _at_one_place(tree: Tree, slip: Slip) -> Iterator[Tree]:
    yield from slip(tree)
    # The degree of a root and an exponent are not factors.
    for place in range(1, 2 if tree[0] in ("root", "pow") else len(tree)):
        if isinstance(tree[place], tuple):
            for branch in _at_one_place(tree[place], slip):
                yield (*tree[:place], branch, *tree[place + 1 :])


def _everywhere(tree: Tree, slip: Slip) -> Tree:
    if slip not in (_radians, _other_root):
        return tree
    tree = tuple(_everywhere(branch, slip) if isinstance(branch, tuple) else branch for branch in tree)
    return next(iter(slip(tree)), tree)


def _thousand(node: Tree) -> list[Tree]:
    return [("mul", node, ("num", factor)) for factor in (1000, 0.001)] if node[0] == "key" else []


def _lost_two(node: Tree) -> list[Tree]:
    return [("num", node[1] / 2)] if node[0] == "num" and node[1] in (2, 2000) else []


def _radians(node: Tree) -> list[Tree]:
    if node[0] in ("sin", "cos", "tan", "cot"):
        return [(node[0], ("mul", node[1], _RADIAN))]
    return [("div", node, _RADIAN)] if node[0] in ("asin", "acos", "atan") else []


def _other_root(node: Tree) -> list[Tree]:
    return [("root", node[1], ("num", 2))] if node[0] == "root" and node[2][1] != 2 else []


def _lost_power(node: Tree) -> list[Tree]:
    return [node[1]] if node[0] in ("pow", "root") else []


def _nothing(node: Tree) -> list[Tree]:
    return []


_SLIPS: tuple[tuple[Text, Slip, tuple[float, ...]], ...] = (
    (_("A factor of 1000: check N·m against N·mm, kW against W, and m against mm."), _thousand, (1000, 0.001)),
    (_("A factor of 2 was lost or added."), _lost_two, (0.5, 2)),
    (_("The calculator was set to radians, but the angles are in degrees."), _radians, ()),
    (_("A square root was taken in place of a higher one, such as a cube root."), _other_root, ()),
    (_("A power or a root was left out."), _lost_power, ()),
    (_("The sign is reversed."), _nothing, (-1,)),
)
