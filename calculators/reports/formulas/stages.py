"""The chain that is printed for a formula: symbols = numbers = result."""

from collections.abc import Mapping
from typing import Any

from calculators.engine.numbers import Shown, round_half_up
from calculators.engine.quantities import QuantityInfo
from calculators.engine.substitution import substitute
from calculators.engine.text import Text, phrase, symbol_in
from calculators.engine.trees import Tree, operands
from calculators.reports.formulas.nodes import DEGREE, Atom, Slot, Stage
from calculators.reports.formulas.notation import result_row, substituted_row, symbolic_row, written
from calculators.reports.formulas.plain import plain_row
from calculators.reports.formulas.symbols import symbol_row

Quantities = Mapping[str, QuantityInfo]

SEXAGESIMAL = (Slot(0), DEGREE, Slot(1), Atom("sign", "′"), Slot(2), Atom("sign", "″"))


def symbol_of(key: str, quantities: Quantities, lang: str) -> str:
    return symbol_in(quantities[key].symbol, lang) or key


def symbol_stage(key: str, quantities: Quantities, lang: str) -> Stage:
    return Stage("", symbol_row(symbol_of(key, quantities, lang)))


def formula_stage(tree: Tree, quantities: Quantities, lang: str) -> Stage:
    symbols = tuple([symbol_of(key, quantities, lang) for key in operands(tree)])
    return Stage("=", symbolic_row(tree, symbols, lang))


def result_stage(result: Shown, unit: Text | None, lang: str) -> Stage:
    angle = _is_degree(unit)
    shape, digits = written(result, angle, lang)
    return Stage("=", result_row(shape, phrase(unit, lang) if unit and not angle else ""), (digits,))


def sexagesimal(angle: Shown, unit: Text | None) -> list[Stage]:
    """A fractional angle once more, in degrees, minutes and seconds, as a drawing gives it."""
    minutes, seconds = divmod(round_half_up(angle.value * 3600), 60)
    degrees, minutes = divmod(minutes, 60)
    if not _is_degree(unit) or angle.value < 0 or not (minutes or seconds):
        return []
    return [Stage("=", SEXAGESIMAL, (str(degrees), f"{minutes:02}", f"{seconds:02}"))]


def working(tree: Tree, values: Mapping[str, Any], quantities: Quantities, result: Shown, lang: str) -> list[Stage]:
    """The formula and its substitution, leaving out whichever would only repeat the result."""
    stages = [formula_stage(tree, quantities, lang)]
    if tree[0] != "key" and operands(tree):
        numbers = substitute(tree, values, quantities, result).numbers
        each = [written(number, _is_degree(quantities[key].unit), lang) for key, number in numbers.items()]
        shapes, digits = zip(*each, strict=True)
        stages.append(Stage("=", substituted_row(tree, shapes, lang), digits))
    last = stages[-1]
    could_be_a_number = tree[0] in ("num", "deg", "neg", "abs")
    if could_be_a_number and plain_row(last.row, last.numbers).rstrip("°") == result.text(lang):
        stages.pop()
    return stages


def _is_degree(unit: Text | None) -> bool:
    return unit is not None and unit.id == "°"
