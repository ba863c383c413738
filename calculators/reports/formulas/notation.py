"""From a formula's tree to its notation. Every bracket comes from precedence."""

from collections.abc import Mapping
from enum import IntEnum
from functools import lru_cache
from typing import Any, NamedTuple

from calculators.engine.numbers import Shown, show
from calculators.engine.text import Text, _, phrase
from calculators.engine.trees import Tree, operands
from calculators.reports.formulas.nodes import (
    APPLIED,
    DEGREE,
    IMPLIED_TIMES,
    MINUS,
    NEGATIVE,
    PLUS,
    SLASH,
    TIMES,
    Atom,
    Fenced,
    Fraction,
    Node,
    Root,
    Row,
    Script,
    Slot,
)
from calculators.reports.formulas.symbols import symbol_row

_LITERAL_DIGITS = 10
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_FUNCTION_NAMES = {
    "tan": _("tan"),
    "cot": _("cot"),
    "atan": _("arctan"),
    "asin": Text("arcsin"),
    "acos": Text("arccos"),
    "round": _("round"),
}
_POWER_ON_THE_NAME = ("sin", "cos", "tan", "cot")
_SEPARATOR = Atom("separator", ";")


class Rank(IntEnum):
    """How firmly a written expression holds together."""

    SUM = 0
    PRODUCT = 1
    FUNCTION = 2
    """Its bare argument would swallow a factor written next to it."""
    BLOCK = 3
    """Closed on both sides, but not fit to take an exponent: a fraction, a root, a power."""
    ANGLE = 4
    ATOM = 5


class Term(NamedTuple):
    row: Row
    rank: Rank


class Shape(NamedTuple):
    """All that the notation of a number depends on, apart from its digits."""

    negative: bool
    exponent: int
    bare_power: bool
    angle: bool


@lru_cache(maxsize=1024)
def written(number: Shown, angle: bool, lang: str) -> tuple[Shape, str]:
    """A number's shape, and its digits without a sign."""
    bare_power = bool(number.exponent) and abs(float(number.mantissa)) == 1
    return Shape(number.value < 0, number.exponent, bare_power, angle), number.decimal(lang).lstrip("−")


@lru_cache(maxsize=8192)
def symbolic_row(tree: Tree, symbols: tuple[str, ...], lang: str) -> Row:
    """``symbols`` are those of the tree's operands, in their order."""
    terms = (Term(symbol_row(symbol), Rank.ATOM) for symbol in symbols)
    return _Writer(dict(zip(operands(tree), terms, strict=True)), lang, implied_times=True).write(tree).row


@lru_cache(maxsize=8192)
def substituted_row(tree: Tree, shapes: tuple[Shape, ...], lang: str) -> Row:
    """The formula with a slot for each operand's digits."""
    slots = {key: (Slot(index), shape) for index, (key, shape) in enumerate(zip(operands(tree), shapes, strict=True))}
    terms = {key: _number(slot, shape) for key, (slot, shape) in slots.items()}
    sizes = {
        ("abs", ("key", key)): _number(slot, shape._replace(negative=False)) for key, (slot, shape) in slots.items()
    }
    return _Writer(terms, lang, implied_times=False, sizes=sizes).write(tree).row


@lru_cache(maxsize=2048)
def result_row(shape: Shape, unit: str) -> Row:
    """A slot for one number, then its unit."""
    row = _number(Slot(0), shape).row
    return (*row, Atom("unit", unit)) if unit else row


def _number(digits: Node, shape: Shape) -> Term:
    row: Row = (digits,)
    rank = Rank.ATOM
    if shape.exponent:
        size = Atom("number", str(abs(shape.exponent)))
        power = Script((Atom("number", "10"),), sup=(NEGATIVE, size) if shape.exponent < 0 else (size,))
        row, rank = ((power,), Rank.BLOCK) if shape.bare_power else ((digits, TIMES, power), Rank.PRODUCT)
    if shape.angle:
        row, rank = (*((Fenced(row),) if shape.exponent else row), DEGREE), Rank.ANGLE
    return Term((NEGATIVE, *row), Rank.SUM) if shape.negative else Term(row, rank)


def _at_least(term: Term, rank: Rank) -> Row:
    return term.row if term.rank >= rank else (Fenced(term.row),)


def _raised(base: Row, exponent: Row) -> Row:
    last = base[-1]
    if len(base) == 1 and isinstance(last, Script) and not last.sup:
        return (Script(last.base, last.sub, exponent),)
    return (Script(base, sup=exponent),)


def _opens_with_digits(row: Row) -> bool:
    first = row[0]
    if isinstance(first, Script):
        return _opens_with_digits(first.base)
    return isinstance(first, Atom) and first.kind == "number"


class _Writer:
    def __init__(
        self, terms: Mapping[str, Term], lang: str, implied_times: bool, sizes: Mapping[Any, Term] | None = None
    ) -> None:
        """``sizes`` stand for the moduli of lone operands: a number is put in without its sign and its bars."""
        self.terms, self.lang, self.implied_times, self.sizes = terms, lang, implied_times, sizes or {}

    def write(self, tree: Tree, small: bool = False) -> Term:
        """In an exponent, which is ``small``, a fraction is written with a slash."""
        operator = tree[0]
        if operator == "key":
            return self.terms[tree[1]]
        if operator == "abs" and tree in self.sizes:
            return self.sizes[tree]
        if operator in ("num", "deg"):
            shape, digits = written(show(tree[1], _LITERAL_DIGITS), operator == "deg", self.lang)
            return _number(Atom("number", digits), shape)
        if operator == "pi":
            return Term((Atom("upright", "π"),), Rank.ATOM)
        if operator == "pow":
            return self._power(tree[1], tree[2], small)
        if operator == "exp":
            return Term(_raised((Atom("variable", "e"),), self.write(tree[1], True).row), Rank.BLOCK)
        first, *others = (self.write(branch, small) for branch in tree[1:])
        if operator in ("add", "sub", "mul", "div"):
            return self._arithmetic(operator, first, others[0], small)
        if operator == "neg":
            return Term((NEGATIVE, *_at_least(first, Rank.PRODUCT)), Rank.SUM)
        if operator == "root":
            degree = f"{tree[2][1]:g}"
            return Term((Root(first.row, "" if degree == "2" else degree),), Rank.BLOCK)
        if operator in _FENCES:
            return Term((Fenced(first.row, *_FENCES[operator]),), Rank.ATOM)
        return self._call(self._name(operator), [first, *others], bare=operator != "round")

    def _arithmetic(self, operator: str, left: Term, right: Term, small: bool) -> Term:
        if operator == "add":
            addend = _at_least(right, Rank.PRODUCT if right.row[0] is NEGATIVE else Rank.SUM)
            return Term((*left.row, PLUS, *addend), Rank.SUM)
        if operator == "sub":
            return Term((*left.row, MINUS, *_at_least(right, Rank.PRODUCT)), Rank.SUM)
        if operator == "mul":
            return self._product(left, right)
        if small:
            return Term((*_at_least(left, Rank.PRODUCT), SLASH, *_at_least(right, Rank.BLOCK)), Rank.SUM)
        return Term((Fraction(left.row, right.row),), Rank.BLOCK)

    def _product(self, left: Term, right: Term) -> Term:
        before, after = _at_least(left, Rank.PRODUCT), _at_least(right, Rank.PRODUCT)
        needs_sign = (
            not self.implied_times
            or _opens_with_digits(after)
            or isinstance(after[0], Fraction)
            or isinstance(before[-1], Fraction | Root)
            or APPLIED in before
            or before[-1] is DEGREE
            # A root's degree would read as the exponent of what stands before it.
            or (isinstance(after[0], Root) and bool(after[0].degree))
        )
        return Term((*before, TIMES if needs_sign else IMPLIED_TIMES, *after), Rank.PRODUCT)

    def _power(self, base: Tree, exponent: Tree, small: bool) -> Term:
        raised = self.write(exponent, True).row
        # A negative power on the name would read as the inverse function.
        if base[0] in _POWER_ON_THE_NAME and exponent[0] == "num" and exponent[1] > 0:
            return self._call(_raised(self._name(base[0]), raised), [self.write(base[1], small)])
        return Term(_raised(_at_least(self.write(base, small), Rank.ATOM), raised), Rank.BLOCK)

    def _name(self, operator: str) -> Row:
        name = _FUNCTION_NAMES.get(operator)
        return (Atom("function", phrase(name, self.lang) if name else operator),)

    @staticmethod
    def _call(name: Row, arguments: list[Term], bare: bool = True) -> Term:
        first, *others = arguments
        if bare and not others and first.rank >= Rank.ANGLE:
            return Term((*name, APPLIED, *first.row), Rank.FUNCTION)
        body = first.row + tuple(node for other in others for node in (_SEPARATOR, *other.row))
        return Term((*name, Fenced(body)), Rank.BLOCK)
