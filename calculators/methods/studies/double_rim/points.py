"""Many points of the thread at once: the sheet's own equations, evaluated on arrays."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calculators.engine import Expr
from calculators.engine.trees import Tree
from calculators.methods.studies.double_rim.equations import EQUATIONS

Array = NDArray[Any]

_TREES = {quantity.key: formula.tree for quantity, formula in EQUATIONS.items()}
_OPERATIONS: dict[str, Callable[..., Any]] = {
    "num": float,
    "deg": float,
    "pi": lambda: np.pi,
    "add": np.add,
    "sub": np.subtract,
    "mul": np.multiply,
    "div": np.divide,
    "pow": lambda base, exponent: base**exponent,
    "root": lambda radicand, degree: radicand ** (1 / degree),
    "neg": np.negative,
    "abs": np.abs,
    "sin": lambda angle: np.sin(np.radians(angle)),
    "cos": lambda angle: np.cos(np.radians(angle)),
    "tan": lambda angle: np.tan(np.radians(angle)),
    "acos": lambda cosine: np.degrees(np.arccos(np.clip(cosine, -1, 1))),
}


class Points:
    """``known`` has the drive's numbers and arrays for the points. What it lacks is worked out when asked for."""

    def __init__(self, known: Mapping[str, Any]) -> None:
        self._values = dict(known)

    def __getitem__(self, formula: Expr) -> Array:
        with np.errstate(divide="ignore", invalid="ignore"):  # z is infinite where D is zero
            return self._evaluate(formula.tree)

    def where(self, chosen: Array) -> "Points":
        return Points({key: value[chosen] if np.ndim(value) else value for key, value in self._values.items()})

    def _evaluate(self, tree: Tree) -> Any:
        operator, *operands = tree
        if operator != "key":
            return _OPERATIONS[operator](*(self._evaluate(o) if isinstance(o, tuple) else o for o in operands))
        [key] = operands
        if key not in self._values:
            self._values[key] = self._evaluate(_TREES[key])
        return self._values[key]
