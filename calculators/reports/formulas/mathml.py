"""Notation as MathML Core."""

from collections.abc import Iterable
from functools import lru_cache
from html import escape

from calculators.reports.formulas.nodes import (
    APPLIED,
    IMPLIED_TIMES,
    MINUS,
    PLUS,
    RELATIONS,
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
    split_before,
)

WIDE = ' class="sheet-wide"'
"""Marks a piece that cannot be broken and may not fit a phone."""

_LONG_ROW = 7
_LETTERS_ON_A_PHONE = 30
_GAPS = {
    IMPLIED_TIMES: '<mo lspace="0.1em" rspace="0">\u2062</mo>',
    APPLIED: '<mo lspace="0.17em" rspace="0">\u2061</mo>',
    TIMES: '<mo form="infix" lspace="0.12em" rspace="0.12em">·</mo>',
}


def mathml_equation(stages: Iterable[Stage]) -> str:
    """Browsers do not break a <math> element, so an equation is a run of them, and wraps between them."""
    return "".join([_template(stage.relation, stage.row).format(*stage.numbers) for stage in stages])


@lru_cache(maxsize=16384)
def _template(relation: str, row: Row) -> str:
    pieces = list(split_before(row, (PLUS, MINUS, TIMES))) if len(row) > _LONG_ROW else [row]
    if relation:
        pieces[0] = (RELATIONS[relation], *pieces[0])
    maths = "".join(f"<math{WIDE * _is_wide(piece)}>{''.join(map(_node, piece))}</math>" for piece in pieces)
    return f"<span>{maths}</span>" if len(pieces) > 1 else maths


def _is_wide(row: Row) -> bool:
    return _length(row) > _LETTERS_ON_A_PHONE


def _length(row: Row) -> float:
    """Roughly, in letters."""
    total = 0.0
    for node in row:
        if isinstance(node, Fraction):
            total += 1 + max(_length(node.numerator), _length(node.denominator))
        elif isinstance(node, Root | Fenced):
            total += 2 + _length(node.radicand if isinstance(node, Root) else node.body)
        elif isinstance(node, Script):
            total += _length(node.base) + 0.7 * max(_length(node.sub), _length(node.sup))
        else:
            total += 4.5 if isinstance(node, Slot) else 2 if node in (PLUS, MINUS) else len(node.text)
    return total


def _row(row: Row) -> str:
    return _node(row[0]) if len(row) == 1 else f"<mrow>{''.join(map(_node, row))}</mrow>"


def _node(node: Node) -> str:
    if isinstance(node, Atom):
        return _atom(node)
    if isinstance(node, Slot):
        return f"<mn>{{{node.index}}}</mn>"
    if isinstance(node, Fraction):
        return f"<mfrac>{_row(node.numerator)}{_row(node.denominator)}</mfrac>"
    if isinstance(node, Root):
        radicand = _row(node.radicand)
        return f"<mroot>{radicand}<mn>{node.degree}</mn></mroot>" if node.degree else f"<msqrt>{radicand}</msqrt>"
    if isinstance(node, Fenced):
        fence = '<mo lspace="0" rspace="0"' + (">" if _is_tall(node.body) else ' stretchy="false">')
        return f"<mrow>{fence}{node.opening}</mo>{_row(node.body)}{fence}{node.closing}</mo></mrow>"
    tag = "m" + "sub" * bool(node.sub) + "sup" * bool(node.sup)
    return f"<{tag}>{''.join(_row(part) for part in (node.base, node.sub, node.sup) if part)}</{tag}>"


def _is_tall(row: Row) -> bool:
    return any(
        isinstance(node, Fraction | Root)
        or (isinstance(node, Fenced) and _is_tall(node.body))
        or (isinstance(node, Script) and _is_tall(node.base))
        for node in row
    )


def _atom(atom: Atom) -> str:
    if atom in _GAPS:
        return _GAPS[atom]
    text = escape(atom.text).replace("{", "{{").replace("}", "}}")
    if atom.kind == "variable":
        return f"<mi>{text}</mi>"
    if atom.kind == "number":
        return f"<mn>{text}</mn>"
    if atom.kind in ("upright", "function"):
        return f'<mi mathvariant="normal">{text}</mi>'
    if atom.kind == "unit":
        return f"<mtext>\u00a0{text}</mtext>"
    if atom.kind == "sign" and atom.text in "°′″":
        return f"<mtext>{text}</mtext>"
    if atom.kind == "sign":
        return f'<mo lspace="0" rspace="0" stretchy="false">{text}</mo>'
    return f'<mo form="infix">{text}</mo>'
