"""The range and the ticks of an axis."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calculators.engine.numbers import Shown

_MANTISSAS = (1, 2, 5, 10)
_ROUND_ANGLES = (15, 30, 45, 90, 180, 360, 720)
_PLAIN_MAGNITUDES = range(-2, 5)
_OFF_THE_FRAME = 0.025
_FLAT = 1e-4
"""Values that differ by less than this share of their size are drawn as a level line."""


def span_of(values: Sequence[float]) -> tuple[float, float]:
    """From the least to the greatest, and never a single point."""
    low, high = min(values), max(values)
    size = max(abs(low), abs(high))
    if high - low > _FLAT * size:
        return low, high
    return low - (0.05 * size or 1), high + (0.05 * size or 1)


def round_step(least: float, degrees: bool = False) -> float:
    if degrees and 10 < least <= _ROUND_ANGLES[-1]:
        return next(angle for angle in _ROUND_ANGLES if angle >= least)
    power = 10.0 ** math.floor(math.log10(least))
    return next(mantissa * power for mantissa in _MANTISSAS if mantissa * power >= least * (1 - 1e-9))


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    step: float

    @classmethod
    def in_whole_steps(cls, low: float, high: float, most_steps: float, degrees: bool) -> "Axis":
        step = round_step((high - low) / most_steps, degrees)
        first, last = step * math.floor(low / step + 1e-6), step * math.ceil(high / step - 1e-6)
        margin = _OFF_THE_FRAME * (last - first)
        return cls(min(first, low - margin), max(last, high + margin), step)

    @property
    def ticks(self) -> list[float]:
        first, last = math.ceil(self.low / self.step - 1e-6), math.floor(self.high / self.step + 1e-6)
        return [count * self.step for count in range(first, last + 1)]

    @property
    def exponent(self) -> int:
        """The power of ten that goes to the axis's name, so that its numbers stay short."""
        magnitude = math.floor(math.log10(max(abs(self.low), abs(self.high))))
        return 0 if magnitude in _PLAIN_MAGNITUDES else magnitude

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)

    def number(self, tick: float, lang: str) -> str:
        """All the ticks have the same number of decimals."""
        factor = 10.0**self.exponent
        places = max(0, -math.floor(math.log10(self.step / factor) + 1e-9))
        return Shown(f"{tick / factor:.{places}f}" if tick else "0", 0, tick, 0).decimal(lang)
