"""The small parts on a shaft: spacers, grease and splash rings, slotted nuts with their washers, and circlips."""

from typing import Any

from calculators.engine import _
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.assembly.bearings import ring_chamfer
from calculators.methods.reducer.assembly.kit import MILD_STEEL, Kit
from calculators.methods.reducer.assembly.shapes import tube, turned
from calculators.methods.reducer.layout import Unit
from calculators.methods.reducer.layout.seats import Seat
from calculators.methods.reducer.layout.stack import Ring
from calculators.methods.reducer.model.solids import Pair
from calculators.methods.reducer.walls import record

_NAMES = {"spacer": _("Spacer sleeve"), "grease-ring": _("Grease-retaining ring"), "splash-ring": _("Splash ring")}
_SLEEVE, _DISC, _GROOVE, _CIRCLIP_HOLDS = 2, 4, 2, 4


def lip_bore(seat: Seat) -> float:
    """Of a shoulder that holds the outer ring and touches nothing else."""
    row = seat.bearing.row
    return float(round(row["D"] - 0.25 * (row["D"] - row["d"])))


def add_ring(kit: Kit, unit: Unit, ring: Ring) -> None:
    s, own, line = kit.s, q.SHAFTS[unit.role], unit.line
    id = f"{unit.role}-{ring.role}-{'AB'[ring.seat.side > 0]}"
    placing: dict[str, Any] = {"shaft": unit.role, "turns": True}
    d, shoulder, (start, end) = s[own.d_journal], s[own.d_shoulder], ring.span
    if ring.role == "circlip":
        past_chamfer = d + 2 * ring_chamfer(ring.seat.bearing) + _CIRCLIP_HOLDS
        solids = [tube("body", line, ring.span, max(d + 6, past_chamfer), d - 2.5)]
        kit.buy(id, ring.role, _("Ring A{d} GOST 13942-86", d=d), "13942-86", (d,), solids, **placing)
    elif ring.role == "lock-washer":
        thread = s[own.d_thread]
        solids = [tube("body", line, ring.span, shoulder, thread + 0.5)]
        kit.buy(id, ring.role, _("Washer {d} GOST 11872-89", d=thread), "11872-89", (thread,), solids, **placing)
    elif ring.role == "locknut":
        nut = record(s, "slotted-nuts", s[own.d_thread])
        bore, outside = nut["d"] / 2, nut["D"] / 2
        profile = (
            (start, bore),
            (end, bore),
            (end, min(shoulder / 2, outside - 2)),
            (end - 3, outside),
            (start, outside),
        )
        name = _("Nut M{d}×{pitch} GOST 11871-88", d=nut["d"], pitch=nut["pitch"])
        kit.buy(id, ring.role, name, "11871-88", (nut["d"],), [turned("body", line, profile)], **placing)
    else:
        side = 1 if sum(ring.span) > sum(ring.seat.span) else -1
        sleeve = _sleeve(kit, unit, ring, side)
        like = (d, round(2 * max(radius for _along, radius in sleeve), 2), round(end - start, 2))
        kit.make(
            id, ring.role, _NAMES[ring.role], MILD_STEEL, [turned("body", line, sleeve, side)], like=like, **placing
        )


def _sleeve(kit: Kit, unit: Unit, ring: Ring, side: int) -> list[Pair]:
    """From the bearing towards the gears."""
    own, seat = q.SHAFTS[unit.role], ring.seat
    start, end = sorted(side * along for along in ring.span)
    bore, shoulder = kit.s[own.d_journal] / 2, kit.s[own.d_shoulder] / 2
    if ring.role == "spacer":
        wide = max(start + (end - start) / 2, end - 5)
        outside = [(end, kit.s[own.d_collar] / 2), (wide, kit.s[own.d_collar] / 2), (wide, shoulder)]
        return [(start, bore), (end, bore), *outside, (start, shoulder)]
    if ring.role == "splash-ring":
        radius, wide = (kit.s[own.D] - 2) / 2, end - _DISC
        outside = [(end, radius), (wide, radius)]
    else:
        radius, wide = ((seat.bearing.row["D"] if seat.wide else lip_bore(seat)) - 1) / 2, side * seat.inner + _SLEEVE
        crests = [
            end - 1 - 1.25 * _GROOVE * each for each in range(3) if end - 1 - 1.25 * _GROOVE * each - _GROOVE > wide
        ]
        grooves = [((at, radius), (at - _GROOVE / 2, radius - 1.7), (at - _GROOVE, radius)) for at in crests]
        outside = [(end, radius), *(point for groove in grooves for point in groove), (wide, radius)]
    chamfer = ring_chamfer(seat.bearing)
    return [(start, bore), (end - chamfer, bore), (end, bore + chamfer), *outside, (wide, shoulder), (start, shoulder)]
