"""How long the double-rim study takes: the example's whole sheet, with its curves."""

from collections.abc import Iterator

from benchmarks.results import Result, require
from benchmarks.timing import duration, timed
from calculators.engine import Tables, calculate
from calculators.methods.studies.double_rim import plots, zones
from calculators.methods.studies.double_rim.method import DOUBLE_RIM_WORM

ROUNDS = 7
TARGET_SECONDS = 0.5
FINEST_GRID = {"n_r": 100, "n_theta": 2500, "n_path": 80}


def _seconds(**grid: int) -> float:
    def study(_round: int) -> None:
        zones.contact_in.cache_clear()
        plots.plots_of.cache_clear()
        sheet = calculate(DOUBLE_RIM_WORM, {**DOUBLE_RIM_WORM.example, **grid}, Tables(()))
        require(sheet.is_complete, "the study is not complete")

    return timed(study, ROUNDS).median


def measure() -> Iterator[Result]:
    seconds = _seconds()
    target = f"within {duration(TARGET_SECONDS)}"
    yield Result("`double-rim-worm`, default grid", duration(seconds), target, seconds <= TARGET_SECONDS)
    yield Result("the same, finest grid allowed", duration(_seconds(**FINEST_GRID)))
