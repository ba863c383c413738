"""The worm-shifted PDF, beside the same document with its formulas typeset by ziamath."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from unittest.mock import patch

import ziamath

from benchmarks.results import Result, require
from benchmarks.timing import duration, side_by_side
from calculators.engine import Tables, calculate
from calculators.methods import all_methods
from calculators.reports.export import render
from calculators.reports.formulas.mathml import mathml_equation
from calculators.reports.formulas.nodes import Stage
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
    with patch("calculators.reports.pdf.body.svg_equation", _ziamath_equation):
        return by_privod(tables, round_number)


def _ziamath_equation(stages: Sequence[Stage], number: str, width: float, size: float) -> str:
    """ziamath does not break lines, so a long equation is scaled to the page."""
    label = f'<mspace width="2em"/><mtext>({number})</mtext>' if number else ""
    mathml = f'<math display="block">{_WRAPPERS.sub("", mathml_equation(stages))}{label}</math>'

    def in_points(box: re.Match[str]) -> str:
        scale = min(1, width / float(box[1]))
        return f'width="{float(box[1]) * scale:.2f}pt" height="{float(box[2]) * scale:.2f}pt"'

    return _SIZE.sub(in_points, ziamath.Math(mathml, size=size).svg(), count=1)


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
