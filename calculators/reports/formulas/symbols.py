"""A symbol in notation. Latin letters are italic; Greek, Cyrillic, indices and abbreviations such as HB are upright."""

import re
from functools import lru_cache

from calculators.engine.symbols import parse_symbol
from calculators.reports.formulas.nodes import Atom, Fenced, Node, Row, Script

_PIECES = re.compile(r"[A-Za-z]+|[\[\]()]|[^A-Za-z\[\]()]+")
_CLOSING = {"[": "]", "(": ")"}


@lru_cache(maxsize=4096)
def symbol_row(symbol: str) -> Row:
    rows: list[list[Node]] = [[]]
    open_brackets: list[str] = []
    for base, index in parse_symbol(symbol):
        start = len(rows[-1])
        for piece in _PIECES.findall(base):
            if piece in _CLOSING:
                open_brackets.append(piece)
                rows.append([])
                start = 0
            elif open_brackets and piece == _CLOSING[open_brackets[-1]]:
                body = tuple(rows.pop())
                start = len(rows[-1])
                rows[-1].append(Fenced(body, open_brackets.pop(), piece))
            else:
                is_latin_letter = len(piece) == 1 and piece.isascii() and piece.isalpha()
                rows[-1].append(Atom("variable" if is_latin_letter else "upright", piece))
        if index:
            rows[-1][start:] = [Script(tuple(rows[-1][start:]), sub=(Atom("upright", index),))]
    while open_brackets:
        body = tuple(rows.pop())
        rows[-1] += [Atom("upright", open_brackets.pop()), *body]
    return tuple(rows[0])
