"""Measures Privod's speed and memory, and prints a table. The exit code is 1 if a target is missed."""

import argparse
import multiprocessing
import os
import platform
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from importlib import import_module
from importlib.metadata import version
from typing import TypeVar

from benchmarks.results import Result, Unsound
from benchmarks.timing import duration

PARTS = ("formulas", "pdf", "cache", "reducer", "edits", "wizard", "lists", "memory", "search", "double-rim")
LIBRARIES = ("Django", "WeasyPrint", "gunicorn", "efficalc", "handcalcs", "ziamath")

Outcome = TypeVar("Outcome")


def _measure(part: str) -> list[Result]:
    try:
        return list(import_module(f"benchmarks.{part.replace('-', '_')}").measure())
    except Unsound as complaint:
        return [Result(part, f"not measured: {complaint}", "measured", holds=False)]


def _pace() -> str:
    pace = import_module("benchmarks.pace")
    return f"efficalc takes {duration(pace.efficalc_seconds())}; the stated pace is {duration(pace.STATED_SECONDS)}"


def _apart(job: Callable[[], Outcome]) -> Outcome:
    """In a new process, so that no part finds its caches warmed, or its heap swollen, by another."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as process:
        return process.submit(job).result()


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)}; all by default")
    parts = parser.parse_args().parts or PARTS
    if unknown := [part for part in parts if part not in PARTS]:
        parser.error(f"there is no part {unknown[0]}; choose from {', '.join(PARTS)}")
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, load average {os.getloadavg()[0]:.2f}")
    print(f"Python {platform.python_version()},", ", ".join(f"{name} {version(name)}" for name in LIBRARIES))
    print(_apart(_pace))
    print("\n| Work | Measured | Target | |\n|---|---|---|---|", flush=True)
    results = []
    for part in parts:
        measured = _apart(partial(_measure, part))
        print("\n".join(result.row for result in measured), flush=True)
        results += measured
    return int(not all(result.holds for result in results))


if __name__ == "__main__":
    sys.exit(main())
