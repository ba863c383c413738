"""Notation as a line of plain text. Fractions and radicals lose their rules, so they may gain brackets."""

from collections.abc import Iterable, Sequence

from calculators.engine.numbers import NO_BREAK_SPACE
from calculators.reports.formulas.nodes import (
    APPLIED,
    IMPLIED_TIMES,
    MINUS,
    NEGATIVE,
    PLUS,
    TIMES,
    Atom,
    Fenced,
    Fraction,
    Node,
    Root,
    Row,
    Script,
    Slot,
    Stage,
    is_operator,
)

_SUPERSCRIPTS = dict(zip("−0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹", strict=True))


def plain_equation(stages: Iterable[Stage]) -> str:
    return "".join(plain_row(stage.whole, stage.numbers) for stage in stages)


def plain_row(row: Row, numbers: Sequence[str] = ()) -> str:
    texts = [_node(node, numbers) for node in row]
    for position, node in enumerate(row[:-1]):
        if isinstance(node, Fraction) and row[position + 1] in (TIMES, IMPLIED_TIMES):
            texts[position] = f"({texts[position]})"
    return "".join(texts)


def _node(node: Node, numbers: Sequence[str]) -> str:
    if isinstance(node, Atom):
        return _atom(node)
    if isinstance(node, Slot):
        return numbers[node.index]
    if isinstance(node, Fenced):
        return node.opening + plain_row(node.body, numbers) + node.closing
    if isinstance(node, Fraction):
        above, below = plain_row(node.numerator, numbers), plain_row(node.denominator, numbers)
        if any(part in (PLUS, MINUS, NEGATIVE) or isinstance(part, Fraction) for part in node.numerator):
            above = f"({above})"
        if any(is_operator(part) or part is NEGATIVE or isinstance(part, Fraction) for part in node.denominator):
            below = f"({below})"
        return f"{above}/{below}"
    if isinstance(node, Root):
        return f"{_raised(node.degree) if node.degree else ''}√({plain_row(node.radicand, numbers)})"
    text = plain_row(node.base, numbers) + (f"_{plain_row(node.sub)}" if node.sub else "")
    compound = len(node.sup) > 1 or any(isinstance(part, Script | Root) for part in node.sup)
    return text + _raised(plain_row(node.sup, numbers), compound) if node.sup else text


def _raised(exponent: str, compound: bool = False) -> str:
    if all(character in _SUPERSCRIPTS for character in exponent):
        return "".join(_SUPERSCRIPTS[character] for character in exponent)
    return f"^({exponent})" if compound else f"^{exponent}"


def _atom(atom: Atom) -> str:
    if atom in (TIMES, IMPLIED_TIMES):
        return TIMES.text
    if atom is APPLIED:
        return " "
    if is_operator(atom):
        return f" {atom.text} "
    if atom.kind == "unit":
        return NO_BREAK_SPACE + atom.text
    return atom.text + " " * (atom.kind == "separator")
