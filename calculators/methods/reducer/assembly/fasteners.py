"""Bolts, screws and pins, and the holes that they need."""

from collections.abc import Sequence

from calculators.engine import _
from calculators.engine.tables import at_or_above
from calculators.methods.reducer.assembly.kit import Kit
from calculators.methods.reducer.assembly.shapes import hexagon, hole, tube, turned
from calculators.methods.reducer.layout.places import Line
from calculators.methods.reducer.model import Revolved, Solid
from calculators.methods.reducer.model.records import Role
from calculators.methods.reducer.walls import record

_PIN_LENGTHS = (20, 25, 30, 36, 40, 45, 50, 55, 60, 70, 80, 90, 100, 110, 120, 140)
_PIN_TAPER = 1 / 50


def _length(kit: Kit, least: float) -> float:
    lengths = kit.s.tables.series("bolt-lengths").values
    return at_or_above(lengths, least) or lengths[-1]


def _bolt(kit: Kit, id: str, role: Role, line: Line, under_head: float, side: int, d: float, length: float) -> None:
    """``side`` is the way that its head looks."""
    sizes, tip = record(kit.s, "fasteners", d), under_head - side * length
    threaded = min(length, 2 * d + 6)
    solids: list[Solid] = [hexagon("head", line, (under_head, under_head + side * sizes["head"]), sizes["flats"])]
    if threaded < length:
        solids.append(tube("shank", line, (under_head, tip + side * threaded), d))
    solids.append(tube("thread", line, (tip + side * threaded, tip), d))
    name = _("Bolt M{d}×{length} GOST 7798-70", d=d, length=length)
    kit.buy(id, role, name, "7798-70", (d, length), solids, group=id)


def _washer(kit: Kit, group: str, line: Line, seat: float, side: int, d: float) -> float:
    """Gives the plane on top of it."""
    section = record(kit.s, "fasteners", d)["washer"]
    ring = tube("body", line, (seat, seat + side * section), d + 0.2 + 2 * section, d + 0.2)
    kit.buy(f"{group}-washer", "washer", _("Washer {d} 65G GOST 6402-70", d=d), "6402-70", (d,), [ring], group=group)
    return float(seat + side * section)


def screw(
    kit: Kit, id: str, line: Line, seat: float, face: float, d: float, washer: bool = True, depth: float = 1.5
) -> Revolved:
    """A bolt that bears on ``seat`` and is screwed ``depth`` diameters into ``face``. Gives its tapped hole."""
    side = 1 if seat > face else -1
    under_head = _washer(kit, id, line, seat, side, d) if washer else seat
    length = _length(kit, abs(under_head - face) + depth * d)
    _bolt(kit, id, "screw", line, under_head, side, d, length)
    return hole("thread", line, (face, under_head - side * (length + 2)), d)


def through_bolt(kit: Kit, id: str, line: Line, seats: Sequence[float], d: float) -> list[Revolved]:
    """Its head is on top and its nut below. Gives its hole, and the spot faces under the head and the nut."""
    (low, high), sizes, room = seats, record(kit.s, "fasteners", d), record(kit.s, "housing-bolts", d)
    top = _washer(kit, id, line, low, -1, d)
    length = _length(kit, high - top + sizes["nut"] + 0.2 * d)
    _bolt(kit, id, "bolt", line, high, 1, d, length)
    span = (top - sizes["nut"], top)
    nut: list[Solid] = [hexagon("body", line, span, sizes["flats"]), hole("thread", line, span, d)]
    kit.buy(f"{id}-nut", "nut", _("Nut M{d} GOST 5915-70", d=d), "5915-70", (d,), nut, group=id)
    return [
        hole("hole", line, seats, room["hole"]),
        hole("spot-face", line, (high - length - 1, low), room["spot"]),
        hole("spot-face", line, (high, high + sizes["head"] + 2), room["spot"]),
    ]


def taper_pin(kit: Kit, id: str, line: Line, through: Sequence[float], d: float) -> Revolved:
    """Its thin end is down. Gives its hole."""
    length = at_or_above(_PIN_LENGTHS, through[1] - through[0] + 4) or _PIN_LENGTHS[-1]
    low = sum(through) / 2 - length / 2
    cone = ((low, 0), (low + length, 0), (low + length, (d + length * _PIN_TAPER) / 2), (low, d / 2))
    name = _("Pin {d}×{length} GOST 3129-70", d=d, length=length)
    kit.buy(id, "pin", name, "3129-70", (d, length), [turned("body", line, cone)])
    return turned("pin-hole", line, cone, cut=True)
