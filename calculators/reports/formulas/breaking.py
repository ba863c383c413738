"""Breaks an equation that is wider than the page: at a relation if it can, else at an operator, which is repeated."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from calculators.reports.formulas.boxes import Box, typeset
from calculators.reports.formulas.nodes import IMPLIED_TIMES, MINUS, PLUS, TIMES, Atom, Row, Stage, split_before

_CROSS = Atom("operator", "×")
_SIGN_WIDTH = 1.1
_TOLERABLE_EXCESS = 1.06
"""A line that is only this much too wide is better set smaller than broken."""

EquationLine = list[Stage]


def break_equation(stages: Sequence[Stage], width: float) -> list[EquationLine]:
    """``width`` is in ems. A line may still be wider, if one fraction or root is."""
    widths = [_box(stage.whole, stage.numbers).width for stage in stages]
    if sum(widths) <= width * _TOLERABLE_EXCESS:
        return [list(stages)]
    room = width - _SIGN_WIDTH
    lines: list[EquationLine] = [[]]
    used = 0.0
    for position, (stage, stage_width) in enumerate(zip(stages, widths, strict=True)):
        for row in [stage.whole] if stage_width <= room else _pieces(stage.whole, stage.numbers, room):
            piece_width = _box(row, stage.numbers).width
            # The symbol is not left alone on the first line, nor the result on the last if that can be helped.
            limit = width * _TOLERABLE_EXCESS if position == len(stages) - 1 else room
            if position == len(stages) - 2 and stage_width + widths[-1] <= width:
                limit = width - widths[-1]
            if used + piece_width > limit and (len(lines) > 1 or len(lines[0]) > 1 or used > room / 4):
                sign = _CROSS if row[0] in (TIMES, IMPLIED_TIMES) else row[0]
                lines[-1].append(Stage("", (sign,)))
                lines.append([])
                row, used = (sign, *row[1:]), _SIGN_WIDTH * (sign is _CROSS)
            lines[-1].append(Stage("", row, stage.numbers))
            used += piece_width
    return [line for line in lines if line]


def typeset_line(line: EquationLine) -> Box:
    box = Box()
    for stage in line:
        box.append(_box(stage.whole, stage.numbers))
    return box


@lru_cache(maxsize=64)
def _box(row: Row, numbers: tuple[str, ...]) -> Box:
    """A row is measured to break its equation, and then set. Never change the result."""
    return typeset(row, numbers)


def _pieces(row: Row, numbers: tuple[str, ...], room: float) -> Iterator[Row]:
    for term in split_before(row, (PLUS, MINUS)):
        if _box(term, numbers).width <= room:
            yield term
        else:
            yield from split_before(term, (TIMES, IMPLIED_TIMES))
