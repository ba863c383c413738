"""An equation as a PDF's text and rules, so that its formulas are typeset and their text can be selected."""

from collections.abc import Iterator, Sequence

from calculators.paper.fonts import font_path
from calculators.paper.letters import Letters, xy
from calculators.reports.formulas.boxes import RULE, Box, text_box
from calculators.reports.formulas.breaking import break_equation, typeset_line
from calculators.reports.formulas.nodes import Stage

_LEADING = 0.45
_NUMBER_GAP = 0.8


def painted_equation(
    stages: Sequence[Stage], number: str, width: float, em: float, letters: Letters
) -> tuple[str, float]:
    """Centred lines with the number at the right of the last, and their height. Lengths are in millimetres."""
    ems = width / em
    label = text_box(f"({number})") if number else Box()
    room = ems - (label.width + _NUMBER_GAP if number else 0)
    placed, bottom, baseline = [], 0.0, 0.0
    for line in break_equation(stages, room):
        box = typeset_line(line)
        scale = min(1, room / box.width)
        baseline = bottom + _LEADING / 2 + box.ascent * scale
        bottom = baseline + box.descent * scale + _LEADING / 2
        placed.append((box, min((ems - box.width * scale) / 2, room - box.width * scale), baseline, scale))
    placed.append((label, ems - label.width, baseline, 1))
    operators = [
        operator
        for box, left, baseline, scale in placed
        for operator in _painted(box, em * complex(left, bottom - baseline), em * scale, letters)
    ]
    return "\n".join(["1 j", *operators]), em * bottom


def _painted(box: Box, origin: complex, em: float, letters: Letters) -> Iterator[str]:
    for run in box.runs:
        if not run.text.isspace():
            yield letters.shown(run.text, font_path(run.italic), run.size * em, origin + em * complex(run.x, -run.y))
    for points, crescent in box.strokes:
        start, *rest = (xy(origin + em * complex(x, -y)) for x, y in points)
        if crescent:
            yield f"{RULE * em / 3:.3f} w {start} m {' '.join(rest[:3])} c {' '.join(rest[3:])} c B"
        else:
            yield f"{RULE * em:.3f} w {start} m {' l '.join(rest)} l S"
