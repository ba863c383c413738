"""A formula as plain data, and its evaluation.

A tree is a tuple ``(operator, *operands)``:

- leaves: ``("key", "T2")``, ``("num", 1000)``, ``("deg", 20)`` (a literal angle), ``("pi",)``;
- ``add``, ``sub``, ``mul``, ``div``, ``pow`` with two operands, and ``("root", radicand, ("num", degree))``;
- ``neg``, ``abs``, ``exp``, ``ln``, ``round``, ``ceil``, ``floor`` with one; ``min`` and ``max`` with several;
- ``sin``, ``cos``, ``tan``, ``cot`` of degrees, and ``asin``, ``acos``, ``atan``, which give degrees.

Trees hold no brackets: a renderer derives them from precedence.
"""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from calculators.engine.numbers import round_down, round_half_up, round_up

Tree = tuple[Any, ...]
Evaluator = Callable[[Mapping[str, Any]], float]

_INFIX = {"add": "+", "sub": "-", "mul": "*", "div": "/"}
_RADIAN = math.pi / 180
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "pow": math.pow,
    "root": lambda radicand, degree: math.pow(radicand, 1 / degree),
    "abs": abs,
    "exp": math.exp,
    "ln": math.log,
    "round": round_half_up,
    "ceil": round_up,
    "floor": round_down,
    "min": min,
    "max": max,
    "sin": lambda angle: math.sin(angle * _RADIAN),
    "cos": lambda angle: math.cos(angle * _RADIAN),
    "tan": lambda angle: math.tan(angle * _RADIAN),
    "cot": lambda angle: 1 / math.tan(angle * _RADIAN),
    "asin": lambda sine: math.asin(sine) / _RADIAN,
    "acos": lambda cosine: math.acos(cosine) / _RADIAN,
    "atan": lambda tangent: math.atan(tangent) / _RADIAN,
}

UNDEFINED = (ArithmeticError, ValueError)
"""What evaluation raises outside a formula's domain."""


@lru_cache(maxsize=8192)
def evaluator(tree: Tree) -> Evaluator:
    """Compile a tree into a function of the values by key."""
    function: Evaluator = eval(f"lambda v: {_source(tree)}", {"__builtins__": {}, **_FUNCTIONS})
    return function


def evaluate(tree: Tree, values: Mapping[str, Any]) -> float:
    return evaluator(tree)(values)


@lru_cache(maxsize=8192)
def operands(tree: Tree) -> tuple[str, ...]:
    """The keys that a formula uses, in reading order and each once."""
    if tree[0] == "key":
        return (tree[1],)
    return tuple(dict.fromkeys(key for branch in tree[1:] if isinstance(branch, tuple) for key in operands(branch)))


def _source(tree: Tree) -> str:
    # Only quoted keys, floats and known operators reach the source, so a stored tree cannot carry code.
    operator = tree[0]
    if operator == "key":
        return f"v[{str(tree[1])!r}]"
    if operator in ("num", "deg"):
        return f"({float(tree[1])!r})"
    if operator == "pi":
        return repr(math.pi)
    branches = [_source(branch) for branch in tree[1:]]
    if operator in _INFIX:
        return f"({_INFIX[operator].join(branches)})"
    if operator == "neg":
        return f"(-{branches[0]})"
    if operator in _FUNCTIONS:
        return f"{operator}({','.join(branches)})"
    raise LookupError(f"Unknown operator {operator!r}")


def is_linear(tree: Tree) -> bool:
    """Whether it only adds, scales and compares its operands, and so keeps their unit."""
    kind, *branches = tree
    if kind == "mul":
        return sum(bool(operands(branch)) for branch in branches) < 2 and all(map(is_linear, branches))
    return kind in ("key", "num") or (kind in ("add", "sub", "abs", "min", "max") and all(map(is_linear, branches)))
