"""How long the double-rim study takes. Run as ``python -m benchmarks.studies``."""

import statistics
import time

from calculators.engine import Tables, calculate
from calculators.methods.studies.double_rim import plots, zones
from calculators.methods.studies.double_rim.method import DOUBLE_RIM_WORM

TARGET_SECONDS = 0.5
FINEST_GRID = {"n_r": 100, "n_theta": 2500, "n_path": 80}


def double_rim_seconds(runs: int = 7, **changes: float) -> float:
    """The median CPU time of the example's whole sheet, with its curves and with nothing remembered from before."""
    times = []
    for _run in range(runs):
        zones.contact_in.cache_clear()
        plots.plots_of.cache_clear()
        start = time.process_time()
        sheet = calculate(DOUBLE_RIM_WORM, {**DOUBLE_RIM_WORM.example, **changes}, Tables(()))
        times.append(time.process_time() - start)
        assert sheet.is_complete
    return statistics.median(times)


if __name__ == "__main__":
    print(f"default grid: {double_rim_seconds():.3f} s (target {TARGET_SECONDS} s)")
    print(f"finest grid:  {double_rim_seconds(3, **FINEST_GRID):.3f} s")
