"""What closes a bore: the cap with its seal, shims and screws, and the cup if there is one."""

import math

from calculators.engine import _
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer import sizing, train, walls
from calculators.methods.reducer.assembly import fasteners
from calculators.methods.reducer.assembly.kit import IRON, SHIM_STEEL, Kit
from calculators.methods.reducer.assembly.rings import lip_bore
from calculators.methods.reducer.assembly.shapes import beside, block, hole, tube, turned
from calculators.methods.reducer.layout import Layout, room
from calculators.methods.reducer.layout.seats import SHORTEST_SPIGOT, Opening
from calculators.methods.reducer.model import Revolved, Solid
from calculators.methods.reducer.model.solids import Pair
from calculators.methods.reducer.walls import SHIM

FLOAT = 1
"""What a floating outer ring has free."""
_POCKETS = {7: 8.5, 10: 12, 12: 14.5}
_SEAL_LIP = 3


def _flats(layout: Layout, opening: Opening) -> list[float]:
    """How far from the axis, along x, a flange is cut flat to leave room for its neighbour's."""
    flats = []
    for pair in room.neighbours(layout):
        if opening in pair:
            other = pair[pair[0] == opening]
            apart = other.line.centre[0] - opening.line.centre[0]
            free = abs(apart) - room.BETWEEN_CAPS
            share = room.cap_needs(opening) + max(free - room.cap_needs(opening) - room.cap_needs(other), 0) / 2
            if (flat := math.floor(2 * max(share, free - other.cap.flange / 2)) / 2) < opening.cap.flange / 2:
                flats.append(math.copysign(flat, apart))
    return flats


def _flange_cuts(opening: Opening, span: Pair, flats: list[float]) -> list[Solid]:
    cap, x, reach = opening.cap, opening.line.centre[0], opening.cap.flange / 2
    holes = [hole("hole", beside(opening.line, *at), span, cap.thread + 1) for at in cap.screw_places]
    cuts = [
        block("flat", "z", cut=True, x=(x + flat, x + math.copysign(reach + 1, flat)), y=(-depth, depth), z=span)
        for flat in flats
        for depth in (math.sqrt(reach**2 - flat**2) + 1,)
    ]
    return [*holes, *cuts]


def _add_shims(kit: Kit, id: str, opening: Opening, plane: float, bore: float, flats: list[float]) -> None:
    span = (plane, plane + opening.side * SHIM)
    solids = [tube("body", opening.line, span, opening.cap.flange, bore + 1), *_flange_cuts(opening, span, flats)]
    like = (bore, opening.cap.flange, *sorted(flats))
    kit.make(id, "shim", _("Set of adjusting shims"), SHIM_STEEL, solids, like=like, shaft=opening.role)


def _add_cup(kit: Kit, layout: Layout, opening: Opening) -> None:
    side, seat, (far, near) = opening.side, opening.seat, layout.units[opening.role].seats
    wall, flange, top = side * seat.wall, side * opening.face + SHIM, side * opening.cap_plane
    bore, lip, outside = seat.bearing.row["D"] / 2, lip_bore(seat) / 2, seat.bore / 2
    inside: list[Pair] = [(wall, bore)]
    if not seat.wide:
        inside = [(side * seat.inner, bore), (side * seat.inner, lip), (wall, lip)]
    elif seat.wide != side:
        first, second = side * far.span[1], side * near.span[0]
        inside = [(first, bore), (first, lip), (second, lip), (second, bore), (wall, bore)]
    rim = opening.cap.flange / 2
    profile = [(wall, outside), (flange, outside), (flange, rim), (top, rim), (top, bore), *inside]
    solids = [turned("body", opening.line, profile, side), *_flange_cuts(opening, (side * flange, side * top), [])]
    id = f"{opening.role}-cup"
    kit.make(id, "cup", _("Bearing cup"), IRON, solids, shaft=opening.role)
    kit.fit("base", id, seat.bore, "H7/js6", opening.line, opening.face - side * 6)
    _add_shims(kit, f"{id}-shims", opening, opening.face, seat.bore, [])


def _add_seal(kit: Kit, opening: Opening, back: float) -> None:
    """Its lip looks inwards. ``back`` is counted outwards."""
    size = sizing.seal_for(kit.s, opening.role)
    inner, outer, front = size["d"] / 2, size["D"] / 2, back - size["h"]
    thick, lip = (outer - inner) / 4, front + 0.25 * size["h"]
    profile = (
        *((back, outer), (front, outer), (front, outer - thick), (back - thick, outer - thick)),
        *((back - thick, inner + 1.6 * thick), (front + 1, inner + 1.4 * thick), (front + 1, inner + 0.5 * thick)),
        *((lip, inner), (lip + 0.2 * size["h"], inner + 0.5 * thick), (back, inner + 0.5 * thick)),
    )
    name = _("Lip seal 1-{d}×{D} GOST 8752-79", d=size["d"], D=size["D"])
    id, solids = f"{opening.role}-seal", [turned("body", opening.line, profile, opening.side)]
    kit.buy(id, "seal", name, "8752-79", (size["d"], size["D"]), solids, shaft=opening.role)


def add_cap(kit: Kit, layout: Layout, opening: Opening) -> list[Revolved]:
    """Gives the tapped holes that its screws need in the housing."""
    s, side, seat, cap, id = kit.s, opening.side, opening.seat, opening.cap, room.cap_of(opening)
    bore, flats = seat.bearing.row["D"], _flats(layout, opening)
    flange, outside = side * opening.cap_plane + SHIM, side * opening.outside
    # Bearings that stand back to back are held by their cup, and the spigot only centres the cap.
    spigot = flange - SHIM - SHORTEST_SPIGOT if seat.wide == -side else side * seat.span[side > 0] + FLOAT * seat.floats
    hollow, plate = bore - walls.cap_row(s, bore)["spigot"], outside - cap.wall
    inside: list[Pair] = [(outside, 0), (plate, 0)]
    if is_sealed := side == train.end_side(s, opening.role):
        seal = sizing.seal_for(s, opening.role)
        nut = walls.record(s, "slotted-nuts", s[q.SHAFTS[opening.role].d_thread])["D"] + 2 if not seat.wide else 0
        hollow, back = max(hollow, seal["D"], nut), outside - _SEAL_LIP
        plate, passage = back - _POCKETS[seal["h"]], seal["d"] / 2 + 1
        inside = [(outside, passage), (back, passage), (back, seal["D"] / 2), (plate, seal["D"] / 2)]
        _add_seal(kit, opening, back)
    plate = max(plate, spigot)
    profile = [
        *((spigot, hollow / 2), (spigot, bore / 2), (flange, bore / 2), (flange, cap.flange / 2)),
        *((outside - 1, cap.flange / 2), (outside, cap.flange / 2 - 1), *inside, (plate, hollow / 2)),
    ]
    solids = [
        turned("body", opening.line, profile, side),
        *_flange_cuts(opening, (side * flange, side * outside), flats),
    ]
    name = _("Bearing cap with a seal") if is_sealed else _("Blind bearing cap")
    like = None if is_sealed else (bore, round(flange - spigot, 2), *sorted(flats))
    kit.make(id, "cap", name, IRON, solids, like=like, shaft=opening.role)
    holder = f"{opening.role}-cup" if opening.has_cup else "base"
    kit.fit(holder, id, bore, "H7/h8" if is_sealed else "H7/d11", opening.line, side * (flange - SHIM - 3))
    _add_shims(kit, f"{id}-shims", opening, opening.cap_plane, bore, flats)
    if opening.has_cup:
        _add_cup(kit, layout, opening)
    lines = enumerate((beside(opening.line, *at) for at in cap.screw_places), 1)
    return [
        fasteners.screw(kit, f"{id}-screw-{i}", line, opening.outside, opening.face, cap.thread) for i, line in lines
    ]
