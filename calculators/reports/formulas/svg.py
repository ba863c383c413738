"""An equation as SVG text and rules, so that a PDF has typeset formulas whose text can be selected."""

from collections.abc import Sequence
from html import escape

from calculators.paper.fonts import FAMILY
from calculators.reports.formulas.boxes import RULE, Box, Stroke, text_box
from calculators.reports.formulas.breaking import break_equation, typeset_line
from calculators.reports.formulas.nodes import Stage

_UNITS_PER_EM = 100
_LEADING = 0.45
_NUMBER_GAP = 0.8


def svg_equation(stages: Sequence[Stage], number: str, width: float, size: float) -> str:
    """Centred lines, and the number at the right of the last. ``width`` and the type ``size`` are in points."""
    ems = width / size
    label = text_box(f"({number})") if number else Box()
    room = ems - (label.width + _NUMBER_GAP if number else 0)
    shapes, bottom, baseline = [], 0.0, 0.0
    for line in break_equation(stages, room):
        box = typeset_line(line)
        scale = min(1, room / box.width)
        baseline = bottom + _LEADING / 2 + box.ascent * scale
        bottom = baseline + box.descent * scale + _LEADING / 2
        shapes.append(_drawn(box, min((ems - box.width * scale) / 2, room - box.width * scale), baseline, scale))
    shapes.append(_drawn(label, ems - label.width, baseline, 1))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.2f}pt" height="{bottom * size:.2f}pt" '
        f'viewBox="0 0 {_units(ems)} {_units(bottom)}" font-family="{FAMILY}">{"".join(shapes)}</svg>'
    )


def _units(ems: float) -> str:
    return f"{ems * _UNITS_PER_EM:.1f}"


def _drawn(box: Box, left: float, baseline: float, scale: float) -> str:
    def path(stroke: Stroke) -> str:
        start, *rest = (f"{_units(left + x * scale)} {_units(baseline + y * scale)}" for x, y in stroke.points)
        return f"M{start}{'C' if stroke.crescent else 'L'}{' '.join(rest)}"

    shapes = [
        f'<text x="{_units(left + run.x * scale)}" y="{_units(baseline + run.y * scale)}" '
        f'font-size="{_units(run.size * scale)}"' + ' font-style="italic"' * run.italic + f">{escape(run.text)}</text>"
        for run in box.runs
        if not run.text.isspace()
    ]
    for crescent, fill, thickness in ((False, "none", RULE), (True, "#000", RULE / 3)):
        if data := "".join(path(stroke) for stroke in box.strokes if stroke.crescent == crescent):
            pen = f'stroke="#000" stroke-width="{_units(thickness * scale)}" stroke-linejoin="round"'
            shapes.append(f'<path d="{data}" fill="{fill}" {pen}/>')
    return "".join(shapes)
