"""The worm-shifted PDF, beside the same document with its formulas typeset by ziamath."""

import re
from collections.abc import Iterator
from functools import partial
from unittest.mock import patch

import ziamath

from benchmarks.results import Result, require
from benchmarks.timing import duration, side_by_side
from calculators.engine import Tables, calculate
from calculators.methods import all_methods
from calculators.paper.fitting import MM_PER_POINT
from calculators.paper.frame import TEXT_SIZE, TEXT_WIDTH
from calculators.paper.inserts import svg_url
from calculators.reports.blocks import Equation
from calculators.reports.export import render
from calculators.reports.formulas.mathml import mathml_equation
from calculators.reports.pdf.body import PrintMarkup
from standards.fixtures import read_tables

ROUNDS = 2
TIMES_FASTER = 3

_WRAPPERS = re.compile(r"</?(?:span|math)\b[^>]*>")
_SIZE = re.compile(r'width="([\d.]+)" height="([\d.]+)"')


def by_privod(tables: Tables, round_number: int) -> bytes:
    method = all_methods()["worm-shifted"]
    sheet = calculate(method, {**method.example, "T2": method.example["T2"] + round_number}, tables)
    require(sheet.is_complete, "the worm drive's sheet is not complete")
    return render(sheet, "pdf", "ru")


def by_ziamath(tables: Tables, round_number: int) -> bytes:
    with patch.object(PrintMarkup, "equation", _ziamath_equation):
        return by_privod(tables, round_number)


def _ziamath_equation(_markup: PrintMarkup, equation: Equation) -> str:
    """ziamath does not break lines, so a long equation is scaled to the page."""
    label = f'<mspace width="2em"/><mtext>({equation.number})</mtext>' if equation.number else ""
    mathml = f'<math display="block">{_WRAPPERS.sub("", mathml_equation(equation.punctuated))}{label}</math>'

    def in_points(box: re.Match[str]) -> str:
        scale = min(1, TEXT_WIDTH / MM_PER_POINT / float(box[1]))
        return f'width="{float(box[1]) * scale:.2f}pt" height="{float(box[2]) * scale:.2f}pt"'

    svg = _SIZE.sub(in_points, ziamath.Math(mathml, size=TEXT_SIZE).svg(), count=1)
    return f'<img class="sheet-equation" src="{svg_url(svg)}">'


def measure() -> Iterator[Result]:
    ziamath.config.svg2 = False  # the faster of its two forms of SVG, in WeasyPrint
    tables = read_tables()
    jobs = {"Privod": partial(by_privod, tables), "ziamath": partial(by_ziamath, tables)}
    own, rival = side_by_side(jobs, ROUNDS).values()
    yield Result(
        "`worm-shifted` PDF, warm",
        f"{duration(own.median)}, {len(own.outcome) / 1000:.0f} KB; with ziamath {duration(rival.median)} "
        f"(×{rival.median / own.median:.1f}), {len(rival.outcome) / 1000:.0f} KB",
        f"×{TIMES_FASTER}",
        rival.median >= TIMES_FASTER * own.median,
    )
