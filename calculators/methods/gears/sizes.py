"""Where the recommended sizes of gears may move, and their rounding in a finished design."""

from collections.abc import Iterable, Sequence

from calculators.engine import Quantity, Solver, _, is_whole
from calculators.methods.gears.cylindrical_quantities import a_w, b1, b2

NORMAL_SIZES = "ra40"
_LARGEST_ROUNDED = 950


def is_finished(s: Solver) -> bool:
    """Whether the pair must keep its centre distance exactly, if need be with a module or a width that is not usual."""
    return s.practical or a_w.key in s.suggested


def is_held(s: Solver, size: Quantity) -> bool:
    return s.is_authored(size) or size.key in s.suggested


def narrower_then_wider(ratios: Sequence[float], first: float, widest: float) -> list[float]:
    narrower = [ratio for ratio in reversed(ratios) if ratio < first]
    return narrower + [ratio for ratio in ratios if first < ratio <= widest]


def keeping_the_distance(s: Solver, modules: Iterable[float]) -> list[float]:
    """The modules with which unshifted straight teeth fill the centre distance exactly."""
    return [module for module in modules if s.holds(is_whole(2 * a_w / module))]


def choose_width(s: Solver, width: Quantity, calculated: Quantity, nearest: bool = False) -> float:
    """As calculated; in a finished design, the next normal size or the ``nearest`` one."""
    if not s.practical or s[calculated] > _LARGEST_ROUNDED:
        return float(s.choose(width, default=calculated))
    if nearest or s.is_authored(width):
        return float(s.choose(width, among=NORMAL_SIZES, nearest=calculated))
    return float(s.choose(width, among=NORMAL_SIZES, up=calculated))


def find_pinion_width(s: Solver, ref: str = "") -> None:
    """The pinion is the wider, so that the wheel's whole face works however the shafts are set."""
    if s.practical and s[b2] < _LARGEST_ROUNDED:
        s.choose(b1, among=NORMAL_SIZES, up=b2 + 4)
    elif s.is_authored(b1):
        s.choose(b1, default=b2 + 5, ref=ref)
    else:
        s.compute(b1, b2 + 5, ref)
    if s[b1] < s[b2]:
        s.refuse(b1, _("the pinion must be at least as wide as the wheel, {b2}", b2=b2))
