"""Notation as Office Math, which Word edits as an equation of its own."""

from collections.abc import Sequence
from html import escape

from calculators.reports.formulas.nodes import (
    APPLIED,
    IMPLIED_TIMES,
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

_NOTHING = Atom("variable", "\u200b")


def omml_equation(stages: Sequence[Stage], size: float) -> str:
    """One line of an equation, in type of ``size`` points."""
    writer = _Writer(size)
    nodes = [(node, stage.numbers) for stage in stages for node in stage.whole]
    content = []
    for position, (node, numbers) in enumerate(nodes):
        # LibreOffice takes an operator that is repeated at a line break for an error, unless it is text.
        if isinstance(node, Atom) and is_operator(node) and position in (0, len(nodes) - 1):
            content.append(writer.text(f" {node.text}" if position else f"{node.text} "))
        else:
            content.append(writer.node(node, numbers))
    return f"<m:oMath>{''.join(content)}</m:oMath>"


def _centred(row: Row) -> Row:
    """LibreOffice sets a numerator or denominator to the left if it opens with text, such as an upright σ."""
    first = row[0].base[0] if isinstance(row[0], Script) and row[0].base else row[0]
    is_text = isinstance(first, Atom) and first.kind in ("upright", "function", "sign")
    return (_NOTHING, *row) if is_text else row


class _Writer:
    def __init__(self, size: float) -> None:
        self.size = f'<w:sz w:val="{round(2 * size)}"/>'

    def node(self, node: Node, numbers: Sequence[str]) -> str:
        def part(tag: str, row: Row) -> str:
            return f"<m:{tag}>{''.join(self.node(each, numbers) for each in row)}</m:{tag}>"

        if isinstance(node, Atom):
            return self.atom(node)
        if isinstance(node, Slot):
            return self.number(numbers[node.index])
        if isinstance(node, Fraction):
            return f"<m:f>{part('num', _centred(node.numerator))}{part('den', _centred(node.denominator))}</m:f>"
        if isinstance(node, Root):
            square = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            degree = f"<m:deg>{self.number(node.degree)}</m:deg>" if node.degree else square
            return f"<m:rad>{degree}{part('e', node.radicand)}</m:rad>"
        if isinstance(node, Fenced):
            signs = f'<m:begChr m:val="{node.opening}"/><m:endChr m:val="{node.closing}"/>'
            return f"<m:d><m:dPr>{signs}</m:dPr>{part('e', node.body)}</m:d>"
        tag = "s" + "Sub" * bool(node.sub) + "Sup" * bool(node.sup)
        parts = (("e", node.base), ("sub", node.sub), ("sup", node.sup))
        return f"<m:{tag}>{''.join(part(name, row) for name, row in parts if row)}</m:{tag}>"

    def atom(self, atom: Atom) -> str:
        if atom is IMPLIED_TIMES:
            return ""
        if atom is APPLIED:
            return self.text("\u200a")
        if atom.kind == "number":
            return self.number(atom.text)
        if atom.kind == "variable" or is_operator(atom):
            return self.math("⋅" if atom is TIMES else atom.text)
        return self.text("\u00a0" * (atom.kind == "unit") + atom.text + " " * (atom.kind == "separator"))

    def number(self, digits: str) -> str:
        """A group of thousands is text, or it would be read as a second number."""
        first, space, rest = digits.partition("\u00a0")
        return self.math(first) + (self.text(space + rest) if rest else "")

    def math(self, text: str) -> str:
        return self.run(text, "", "Cambria Math")

    def text(self, text: str) -> str:
        return self.run(text, "<m:rPr><m:nor/></m:rPr>", "Times New Roman")

    def run(self, text: str, kind: str, font: str) -> str:
        face = f'<w:rPr><w:rFonts w:ascii="{font}" w:hAnsi="{font}"/>{self.size}</w:rPr>'
        return f'<m:r>{kind}{face}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'
