"""How closely a hand calculation can be expected to give each size.

A size that follows from counts and from sizes that were given or chosen is exact: no table reading or load blurs it.
An answer for it may be off only by its own last digit, and by what rounding the steps before it can add.
"""

import math
from decimal import Decimal

from calculators.engine import units
from calculators.engine.sheet import Sheet, ValueLine
from calculators.engine.trees import Tree, operands
from calculators.engine.verify.replay import value_of

_SIZES = (units.MM.label, units.DEG.label)
_IRRATIONAL = {"pi", "sin", "cos", "tan", "cot", "asin", "acos", "atan", "root", "pow"}
_THREE_FIGURES = 0.001
"""The share that is lost when π, a root or a function of an angle is taken to three figures."""
_FIGURES_KEPT = 3
_COARSEST_SIZE = 0.05
"""A size or an angle is carried on to at least one decimal place."""
_FREE_SIZE = 10
"""From here on, a length that is recommended unrounded, such as a width, may be taken in whole millimetres."""


def exact_sizes(sheet: Sheet) -> dict[str, float]:
    """For each exact length and angle, how far honest rounding in the lines before it can move it."""
    lines, blurs = sheet.value_lines(), {}
    carried: dict[str, float] = {}
    for key in filter(lines.__contains__, sheet.values):
        line, info = lines[key], sheet.quantities[key]
        if not isinstance(line.value, int | float) or info.unit not in (None, *_SIZES):
            continue
        if info.type == "count" or _is_taken(line, info.unit in _SIZES):
            carried[key] = _last_figure(line.value, info.unit in _SIZES)
        elif line.formula and (blur := _blur(sheet, line.formula, line.value, carried)) is not None:
            carried[key] = blur + _last_figure(line.value, info.unit in _SIZES)
            if line.kind == "choice" and info.unit == units.MM.label and line.value >= _FREE_SIZE:
                carried[key] += 0.5
            elif info.unit in _SIZES:
                blurs[key] = blur
    return blurs


def printed_slack(answer: float, value: float) -> float:
    """Half a unit of the answer's last digit; a whole unit for decimals that were cut off instead of rounded."""
    digits = Decimal(f"{answer:.12g}").normalize()
    # The zeros that end a whole number count among its first three figures.
    last = min(int(digits.as_tuple().exponent), max(digits.adjusted() + 1 - _FIGURES_KEPT, 0))
    return (1 if last < 0 and abs(answer) < abs(value) else 0.5) * 10.0**last


def _is_taken(line: ValueLine, is_size: bool) -> bool:
    """A number that is put in as it stands. Of the look-ups only sizes are: a factor is read by eye."""
    if line.kind == "formula" or (line.kind == "lookup" and not is_size):
        return False
    return bool(not line.formula or line.rounding or line.authored or line.move)


def _last_figure(value: float, is_size: bool) -> float:
    """What may be lost when a value is carried on. A short one is carried whole."""
    if abs(value - round(value, 2)) < 1e-9:
        return 0
    lost = 0.5 * 10.0 ** (math.floor(math.log10(abs(value))) + 1 - _FIGURES_KEPT)
    return min(lost, _COARSEST_SIZE) if is_size else lost


def _blur(sheet: Sheet, formula: Tree, value: float, carried: dict[str, float]) -> float | None:
    """None unless every operand is exact."""
    known = {key: sheet.values[key] for key in operands(formula)}
    blur = _THREE_FIGURES * abs(value) if _is_irrational(formula) else 0.0
    for key in known:
        moved = value_of(formula, known | {key: known[key] + carried[key]}) if key in carried else None
        if moved is None:
            return None
        blur += abs(moved - value)
    return blur


def _is_irrational(tree: Tree) -> bool:
    return tree[0] in _IRRATIONAL or any(_is_irrational(branch) for branch in tree[1:] if isinstance(branch, tuple))
