"""The calculation engine. What a methodology is written with is imported from here; see docs/architecture.md."""

from calculators.engine import units
from calculators.engine.asking import Form, Forms, Start
from calculators.engine.calculation import calculate
from calculators.engine.choices import LARGER, SMALLER
from calculators.engine.expressions import (
    Expr,
    acos,
    asin,
    atan,
    between,
    cbrt,
    ceil,
    cos,
    cot,
    deg,
    exp,
    floor,
    greatest,
    is_whole,
    least,
    ln,
    num,
    pi,
    root,
    rounded,
    sin,
    sqrt,
    tan,
)
from calculators.engine.inclusion import Child, include, trial
from calculators.engine.method import Check, Method, Page, step
from calculators.engine.quantities import SIGNED, Option, Quantity, code, count, flag, nested, pair
from calculators.engine.rows import Rows
from calculators.engine.sheet import Sheet
from calculators.engine.solver import Solver
from calculators.engine.sources import Erratum
from calculators.engine.tables import Tables
from calculators.engine.text import Amount, Designation, Text, _, translate

__all__ = [
    "LARGER", "SIGNED", "SMALLER", "Amount", "Check", "Child", "Designation", "Erratum", "Expr", "Form", "Forms",
    "Method", "Option", "Page", "Quantity", "Rows", "Sheet", "Solver", "Start", "Tables", "Text", "_", "acos", "asin",
    "atan", "between",
    "calculate", "cbrt", "ceil", "code", "cos", "cot", "count", "deg", "exp", "flag", "floor", "greatest", "include",
    "is_whole", "least", "ln", "nested", "num", "pair", "pi", "root", "rounded", "sin", "sqrt", "step", "tan",
    "translate", "trial", "units",
]  # fmt: skip
