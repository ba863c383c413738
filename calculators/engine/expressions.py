"""Formulas written with Python's operators. Angles are in degrees."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from calculators.engine.trees import Evaluator, Tree, evaluator

_REMEMBERED_PER_NODE = 512


def _operator(name: str, reflected: bool = False) -> Callable[["Expr", "Operand"], "Expr"]:
    tag = name + "'" * reflected

    def apply(self: "Expr", other: "Operand") -> "Expr":
        try:
            return self.derived[tag, other]
        except KeyError:
            branches = (self.tree, as_expr(other).tree)
            return self.remember((tag, other), (name, *(branches[::-1] if reflected else branches)))

    return apply


class Expr:
    """A node of a formula.

    Steps rebuild their formulas on every run, so each node remembers the nodes derived from it. The second
    run finds the same objects, already compiled, which is what makes a search fast.
    """

    __slots__ = ("derived", "evaluate", "tree")

    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self.derived: dict[Any, Expr] = {}
        self.evaluate: Evaluator = self._compile

    def _compile(self, values: Mapping[str, Any]) -> float:
        self.evaluate = evaluator(self.tree)
        return self.evaluate(values)

    def remember(self, key: Any, tree: Tree) -> "Expr":
        if len(self.derived) >= _REMEMBERED_PER_NODE:
            self.derived.clear()
        node = self.derived[key] = _Node(tree)
        return node

    __add__, __radd__ = _operator("add"), _operator("add", reflected=True)
    __sub__, __rsub__ = _operator("sub"), _operator("sub", reflected=True)
    __mul__, __rmul__ = _operator("mul"), _operator("mul", reflected=True)
    __truediv__, __rtruediv__ = _operator("div"), _operator("div", reflected=True)
    __pow__, __rpow__ = _operator("pow"), _operator("pow", reflected=True)

    def __neg__(self) -> "Expr":
        return _call("neg", self)

    def __abs__(self) -> "Expr":
        return _call("abs", self)

    def __le__(self, limit: "Operand") -> "Condition":
        return Condition(self, high=as_expr(limit))

    def __lt__(self, limit: "Operand") -> "Condition":
        return Condition(self, high=as_expr(limit), strict=True)

    def __ge__(self, limit: "Operand") -> "Condition":
        return Condition(self, low=as_expr(limit))

    def __gt__(self, limit: "Operand") -> "Condition":
        return Condition(self, low=as_expr(limit), strict=True)


class _Node(Expr):
    """Any node but a quantity. Were it a plain ``Expr``, Python would turn ``node <= quantity`` round."""

    __slots__ = ()


Operand = Expr | float


class Condition(NamedTuple):
    """What a check requires of ``actual``: to keep within its limits, or to be a whole number if it has none."""

    actual: Expr
    low: Expr | None = None
    high: Expr | None = None
    strict: bool = False

    def __bool__(self) -> bool:
        raise TypeError("A condition has no value of its own: compare s[quantity], or pass it to s.check()")


_LITERALS = Expr(("num", 0))
pi: Expr = _Node(("pi",))


def num(value: float) -> Expr:
    """A literal that must stay in the printed formula: ``num(2) / 3``, ``num(10) ** 3``."""
    return _LITERALS.derived.get(value) or _LITERALS.remember(value, ("num", value))


def deg(value: float) -> Expr:
    """A literal angle, printed with its degree sign."""
    return _LITERALS.derived.get(("deg", value)) or _LITERALS.remember(("deg", value), ("deg", value))


def as_expr(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else num(operand)


def between(low: Operand, actual: Expr, high: Operand) -> Condition:
    return Condition(actual, as_expr(low), as_expr(high))


def is_whole(actual: Expr) -> Condition:
    return Condition(actual)


def _call(name: str, first: Operand, *others: Operand) -> Expr:
    node = as_expr(first)
    key = (name, others)
    return node.derived.get(key) or node.remember(key, (name, node.tree, *(as_expr(other).tree for other in others)))


def _function(name: str) -> Callable[[Operand], Expr]:
    return lambda argument: _call(name, argument)


sin, cos, tan, cot = map(_function, ("sin", "cos", "tan", "cot"))
asin, acos, atan = map(_function, ("asin", "acos", "atan"))
exp, ln = map(_function, ("exp", "ln"))
rounded, ceil, floor = map(_function, ("round", "ceil", "floor"))


def root(radicand: Operand, degree: int) -> Expr:
    return _call("root", radicand, degree)


def sqrt(radicand: Operand) -> Expr:
    return _call("root", radicand, 2)


def cbrt(radicand: Operand) -> Expr:
    return _call("root", radicand, 3)


def least(first: Operand, *others: Operand) -> Expr:
    return _call("min", first, *others)


def greatest(first: Operand, *others: Operand) -> Expr:
    return _call("max", first, *others)
