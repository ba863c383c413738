"""What the tests of belts and of chains share."""

import math
import random
from itertools import pairwise

from standards.fixtures import read_tables
from tests.methods.support import run


def grid(table_id):
    """A table's rows by their keys; each row holds its filled cells by the last key of their column."""
    table = read_tables().table(table_id)
    return {
        tuple(key.value for key in keys): {
            column[-1].value: cell.value
            for column, cell in zip(table.column_keys, cells, strict=True)
            if cell.value is not None
        }
        for keys, cells in zip(table.row_keys, table.cells, strict=True)
    }


def columns(rows):
    """The values of each column, from the top row down."""
    rows = list(rows)
    return {head: [row[head] for row in rows if head in row] for head in {head for row in rows for head in row}}


def rises(values, strictly=True):
    return all(low < high if strictly else low <= high for low, high in pairwise(values))


def falls(values, strictly=True):
    return rises(list(values)[::-1], strictly)


def bulges(row):
    """How far each inner node lies above the chord between its neighbours, as a share of its value."""
    nodes = sorted(row.items())
    return [
        1 - (y0 + (y2 - y0) * (x1 - x0) / (x2 - x0)) / y1
        for (x0, y0), (x1, y1), (x2, y2) in zip(nodes, nodes[1:], nodes[2:], strict=False)
    ]


def pass_rate(method, speeds, ratios, cases=120):
    draw = random.Random(3)
    assignments = (
        {"P1": draw.uniform(0.75, 11), "n1": draw.uniform(*speeds), "u": draw.uniform(*ratios)} for _ in range(cases)
    )
    return sum(run(method, inputs).status == "pass" for inputs in assignments) / cases


def spread(draw, low, high):
    """A number whose order of magnitude is evenly distributed."""
    return math.exp(draw.uniform(math.log(low), math.log(high)))


def wide_inputs(draw, options):
    """Givens far beyond a course project's, with a random part of the options set."""
    givens = {"P1": spread(draw, 0.05, 200), "n1": spread(draw, 10, 4000), "u": spread(draw, 1, 10)}
    chosen = {key: draw.choice(values) for key, values in options.items() if draw.random() < 0.3}
    return givens | chosen | {"as_printed": draw.random() < 0.3}


def same_design_with_less_power(sheet):
    """The sheet again with every choice and reading fixed, and a fifth less power."""
    fixed = {key: line.value for key, line in sheet.value_lines().items() if line.kind in ("choice", "lookup")}
    return run(sheet.method, {**sheet.inputs, **fixed, "P1": 0.8 * sheet.values["P1"]})


def wrapped_length(d1, d2, a):
    """The exact length of a line round two circles."""
    slope = math.asin((d2 - d1) / (2 * a))
    return 2 * a * math.cos(slope) + math.pi * (d1 + d2) / 2 + slope * (d2 - d1)
