"""How a number is rounded and written."""

import math
from functools import lru_cache
from typing import Any, NamedTuple

DIGITS = 4
ROUGH = -1
"""The ``decimals`` of a large estimate, such as a bearing's life, whose last whole figures mean nothing."""
DISTANCE: dict[str, Any] = {"digits": 3, "decimals": 1}
"""A distance that is measured on a layout is given to a tenth of a millimetre."""
EPSILON = 1e-9
NO_BREAK_SPACE = "\u00a0"

# A value that ends within this many figures (385.75, 15.875) is a size someone chose: it is shown whole.
_EXACT_DIGITS = 5
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def round_half_up(value: float) -> int:
    return math.floor(value + 0.5 + EPSILON)


def round_up(value: float) -> int:
    return math.ceil(value - EPSILON)


def round_down(value: float) -> int:
    return math.floor(value + EPSILON)


class Shown(NamedTuple):
    """A number as it is printed: ``mantissa`` times ten to ``exponent``."""

    mantissa: str
    exponent: int
    value: float
    """What a reader gets by typing the printed number into a calculator."""
    tolerance: float
    """Half a unit of the last significant place."""

    def decimal(self, lang: str) -> str:
        """The mantissa with the language's decimal mark, a true minus and grouped thousands."""
        whole, point, fraction = self.mantissa.lstrip("-").partition(".")
        if len(whole) > 4:
            whole = f"{int(whole):,}".replace(",", NO_BREAK_SPACE)
        sign = "−" if self.mantissa[0] == "-" else ""
        return sign + whole + (decimal_mark(lang) if point else "") + fraction

    def text(self, lang: str) -> str:
        if not self.exponent:
            return self.decimal(lang)
        power = "10" + str(self.exponent).translate(_SUPERSCRIPTS)
        return power if self.mantissa == "1" else f"{self.decimal(lang)}·{power}"


def decimal_mark(lang: str) -> str:
    return "." if lang == "en" else ","


@lru_cache(maxsize=4096)
def show(value: float, digits: int = DIGITS, decimals: int = 0) -> Shown:
    """Round to ``digits`` significant figures, but to no fewer than ``decimals`` places. Halves round up.

    With ``decimals`` = ``ROUGH`` even whole figures are rounded off, and what is left is counted in thousands.
    """
    size = abs(value)
    if size < 1e-300:
        return Shown("0", 0, 0.0, 0.5 * 10.0 ** (1 - digits))
    magnitude = math.floor(math.log10(size) + 1e-13)
    exponent = magnitude if magnitude >= 6 or magnitude < -3 else 0
    if exponent:
        size, magnitude, decimals = size / 10.0**exponent, 0, 0
    elif decimals == ROUGH and magnitude >= digits:
        size, magnitude, exponent = size / 1000, magnitude - 3, 3
    places = max(digits - 1 - magnitude, decimals, 0)
    exact_places = max(min(_EXACT_DIGITS, digits + 1) - 1 - magnitude, places)
    if digits < DIGITS and decimals > 0:
        exact_places = max(min(exact_places, decimals + 1), places)
    if abs(round(size, exact_places) - size) <= size * 1e-13:
        mantissa = f"{size:.{exact_places}f}"
        if exact_places:
            mantissa = mantissa.rstrip("0").rstrip(".")
        places = max(places, len(mantissa.partition(".")[2]))
    else:
        mantissa = f"{size * (1 + 1e-14):.{places}f}"
    if value < 0:
        mantissa = "-" + mantissa
    return Shown(mantissa, exponent, float(f"{mantissa}e{exponent}"), 0.5 * 10.0 ** (exponent - places))


def format_distance(value: float, lang: str) -> str:
    return format_number(value, lang, **DISTANCE)


def format_number(value: float, lang: str, digits: int = DIGITS, decimals: int = 0) -> str:
    return show(value, digits, decimals).text(lang)
