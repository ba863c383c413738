"""The usual slips, tried one by one on a line's formula."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from itertools import chain
from typing import Any

from calculators.engine import units
from calculators.engine.sheet import Sheet, ValueLine
from calculators.engine.tables import Cell, Table, Tables
from calculators.engine.text import Text, _
from calculators.engine.trees import UNDEFINED, Tree, evaluate, operands

Slip = Callable[[Tree], list[Tree]]
"""What a node of a formula may have been mistaken for."""
Fits = Callable[[float], bool]
"""Whether a result is the student's answer."""

THOUSAND = _("A factor of 1000: check N·m against N·mm, kW against W, and m against mm.")
TWO = _("A factor of 2 was lost or added.")
RADIANS = _("The calculator was set to radians, but the angles are in degrees.")
SQUARE_ROOT = _("A square root was taken in place of a higher one, such as a cube root.")
LOST_POWER = _("A power or a root was left out.")
SIGN = _("A sign is reversed.")

_RADIAN = ("num", 180 / math.pi)
_KILO = ("pow", ("num", 10), ("num", 3))


def likely_cause(sheet: Sheet, line: ValueLine, own: float, values: Mapping[str, Any], fits: Fits) -> Text | None:
    """The first slip that turns the line's ``own`` result into one that fits the student's answer."""
    formula = line.formula if line.formula and not (line.rounding or line.authored or line.move) else ("num", own)
    loads = [key for key in operands(formula) if sheet.quantities[key].unit in (units.NM.label, units.KW.label)]
    mistakes = {
        THOUSAND: chain(_scaled(formula, 1000), _once(formula, _lost_thousand), *(_unit(formula, k) for k in loads)),
        TWO: chain(_scaled(formula, 2), _once(formula, _lost_two)),
        RADIANS: chain([_everywhere(formula, _radians)], _once(formula, _radians)),
        SQUARE_ROOT: _once(formula, _square_root),
        LOST_POWER: _once(formula, _lost_power),
        SIGN: chain([("neg", formula)], _once(formula, _other_sign)),
    }
    for cause, trees in mistakes.items():
        for tree in trees:
            with suppress(TypeError, *UNDEFINED):
                if fits(evaluate(tree, values)):
                    return cause
    if line.kind == "choice":
        return _("This is a choice. If you took another value on purpose, set it in the wizard and check again.")
    if line.kind == "lookup" and line.cells:
        return _("Check the row and the column of the table, and interpolate between its nodes.")
    return None


def misprinted_cell(line: ValueLine, tables: Tables, fits: Fits) -> str:
    """The erratum of a corrected cell that the line read, if the answer is what the book prints there."""
    table = tables.get(line.source.table_id) if line.source and line.corrections else None
    if isinstance(table, Table):
        for row, column in line.cells:
            cell = table.cells[row][column]
            printed = Cell(cell.printed).value
            if isinstance(printed, int | float) and fits(printed):
                return cell.erratum
    return ""


def _scaled(tree: Tree, factor: float) -> list[Tree]:
    return [(operator, tree, ("num", factor)) for operator in ("mul", "div")]


def _unit(tree: Tree, key: str) -> Iterator[Tree]:
    return _once(tree, lambda node: _scaled(node, 1000) if node == ("key", key) else [])


def _once(tree: Tree, slip: Slip) -> Iterator[Tree]:
    """The formula with the slip made at each single place."""
    yield from slip(tree)
    # The degree of a root and an exponent are not factors.
    for place in range(1, 2 if tree[0] in ("root", "pow") else len(tree)):
        if isinstance(tree[place], tuple):
            for branch in _once(tree[place], slip):
                yield (*tree[:place], branch, *tree[place + 1 :])


def _everywhere(tree: Tree, slip: Slip) -> Tree:
    tree = tuple(_everywhere(branch, slip) if isinstance(branch, tuple) else branch for branch in tree)
    return next(iter(slip(tree)), tree)


def _lost_thousand(node: Tree) -> list[Tree]:
    return _scaled(node, 1000) if node == _KILO or (node[0] == "num" and node[1] and node[1] % 1000 == 0) else []


def _lost_two(node: Tree) -> list[Tree]:
    return _scaled(node, 2) if node[0] == "num" and node[1] in (0.5, 2, 2000) else []


def _radians(node: Tree) -> list[Tree]:
    if node[0] in ("sin", "cos", "tan", "cot"):
        return [(node[0], ("mul", node[1], _RADIAN))]
    return [("div", node, _RADIAN)] if node[0] in ("asin", "acos", "atan") else []


def _square_root(node: Tree) -> list[Tree]:
    return [("root", node[1], ("num", 2))] if node[0] == "root" and node[2][1] != 2 else []


def _lost_power(node: Tree) -> list[Tree]:
    return [node[1]] if node[0] in ("pow", "root") and node[1][0] != "num" else []


def _other_sign(node: Tree) -> list[Tree]:
    return [("sub" if node[0] == "add" else "add", *node[1:])] if node[0] in ("add", "sub") else []
