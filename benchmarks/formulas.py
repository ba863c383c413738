"""Calculating a hundred formulas and rendering them to HTML, beside efficalc and handcalcs."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import efficalc
from efficalc.report_builder import ReportBuilder
from handcalcs.handcalcs import LatexRenderer

from benchmarks.formula_set import FORMULAS, GIVENS, givens_of
from benchmarks.results import Result, require
from benchmarks.timing import duration, side_by_side
from calculators.engine import Method, Page, Quantity, Solver, Tables, Text, calculate, sqrt, step, units
from calculators.reports.html import sheet_html

ROUNDS = 5
TIMES_FASTER = 30

_COMPILED = {key: compile(formula, key, "eval") for key, formula in FORMULAS.items()}
_SCRIPT = "\n".join(f"{key} = {formula}" for key, formula in FORMULAS.items())
_GREEK = {"psi": "ψ", "eta": "η", "omega": "ω", "sigma": "σ", "epsilon": "ε"}


class Report(NamedTuple):
    values: dict[str, float]
    markup: str


def _quantity(key: str) -> Quantity:
    letter, mark, index = key.partition("_")
    return Quantity(key, _GREEK.get(letter, letter) + mark + index, Text(f"The quantity {key}"), units.MM)


_QUANTITIES = {key: _quantity(key) for key in (*GIVENS, *FORMULAS)}


@step(Text("Initial data"))
def _initial_data(s: Solver) -> None:
    s.givens(*(_QUANTITIES[key] for key in GIVENS))


@step(Text("Formulas"))
def _formulas(s: Solver) -> None:
    names = {"sqrt": sqrt, **_QUANTITIES}
    for key, formula in _COMPILED.items():
        s.compute(_QUANTITIES[key], eval(formula, names))


_METHOD = Method(
    key="formulas",
    title=Text("A hundred formulas"),
    summary=Text(""),
    family="",
    document="manual",
    pages=[Page("data", Text("Initial data"), [_initial_data]), Page("formulas", Text("Formulas"), [_formulas])],
    vocabulary=list(_QUANTITIES.values()),
    results=(),
    example=GIVENS,
)


def by_privod(round_number: int) -> Report:
    sheet = calculate(_METHOD, givens_of(round_number), Tables(()))
    return Report(dict(sheet.values), sheet_html(sheet, "ru"))


def by_efficalc(round_number: int) -> Report:
    names: dict[str, Any] = {"sqrt": efficalc.sqrt}

    def calculation() -> None:
        for key, value in givens_of(round_number).items():
            names[key] = efficalc.Input(key, value, "mm", f"The quantity {key}")
        for key, formula in _COMPILED.items():
            names[key] = efficalc.Calculation(key, eval(formula, names), "mm", f"The quantity {key}")

    html = ReportBuilder(calculation).get_html_as_str()
    # Asking efficalc for a value evaluates it again, so only the last one is asked for.
    last = next(reversed(FORMULAS))
    return Report({last: names[last].result()}, html)


def by_handcalcs(round_number: int) -> Report:
    names: dict[str, Any] = {"sqrt": math.sqrt, **givens_of(round_number)}
    exec(_SCRIPT, names)
    latex = LatexRenderer(_SCRIPT, names, {"override": "", "precision": 3, "sci_not": None}).render()
    return Report({key: names[key] for key in FORMULAS}, latex)


def measure() -> Iterator[Result]:
    times = side_by_side({"Privod": by_privod, "efficalc": by_efficalc, "handcalcs": by_handcalcs}, ROUNDS)
    own, rival, other = times.values()
    require(own.outcome.markup.count('class="sheet-equation') == len(FORMULAS), "Privod left formulas out")
    require("ERROR" not in rival.outcome.markup, "efficalc could not evaluate a formula")
    for name, peer in times.items():
        for key, value in peer.outcome.values.items():
            require(math.isclose(value, own.outcome.values[key]), f"{name} has another value of {key}")
    yield Result(
        f"{len(FORMULAS)} formulas to HTML",
        f"{duration(own.median)}; efficalc {duration(rival.median)} (×{rival.median / own.median:.1f}), "
        f"handcalcs {duration(other.median)} (×{other.median / own.median:.0f})",
        f"×{TIMES_FASTER} on efficalc",
        rival.median >= TIMES_FASTER * own.median,
    )
    yield Result("the same, first run in a process", "; ".join(f"{n} {duration(t.first)}" for n, t in times.items()))
