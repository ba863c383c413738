"""Rolling bearings: two rings, and the ring that their balls or rollers sweep."""

import math

from calculators.engine import Designation, _
from calculators.methods.elements.bearings.stock import Bearing
from calculators.methods.reducer.assembly.kit import Kit
from calculators.methods.reducer.assembly.shapes import chamfered_bore, turned
from calculators.methods.reducer.layout import Unit
from calculators.methods.reducer.layout.seats import Seat
from calculators.methods.reducer.layout.stack import bearing_fillet
from calculators.methods.reducer.model import Support
from calculators.methods.reducer.model.solids import Vertex

_STANDARDS = {"ball": "8338-75", "angular-12": "831-75", "angular-26": "831-75", "tapered-333": "333-79"}
Profiles = dict[str, list[Vertex]]


def ring_chamfer(bearing: Bearing) -> float:
    return float(max(bearing.row["r"], bearing_fillet(bearing) + 0.2))


def _ball_profiles(bearing: Bearing, start: float) -> Profiles:
    d, outside, width = bearing.row["d"], bearing.row["D"] / 2, bearing.width
    height, middle, end = outside - d / 2, start + width / 2, start + width
    centre, ball, land = d / 2 + height / 2, min(0.3 * height, 0.4 * width), 0.2 * height
    half, bulge = math.sqrt(ball**2 - land**2), math.tan(math.acos(land / ball) / 2)
    chamfer, rolling = min(ring_chamfer(bearing), 0.27 * height), ball - 0.05
    inner, outer = centre - land, centre + land
    return {
        "inner": [
            *chamfered_bore((start, end), d, chamfer),
            *((end, inner), (middle + half, inner, -bulge), (middle - half, inner), (start, inner)),
        ],
        "outer": [
            *((start, outer), (middle - half, outer, -bulge), (middle + half, outer), (end, outer)),
            *(
                (end, outside - chamfer),
                (end - chamfer, outside),
                (start + chamfer, outside),
                (start, outside - chamfer),
            ),
        ],
        "rolling": [(middle - rolling, centre, 1), (middle + rolling, centre, 1)],
    }


def _tapered_profiles(bearing: Bearing, start: float) -> Profiles:
    """From the outer ring's wide face."""
    row, slope = bearing.row, math.radians(bearing.row["alpha"])
    bore, outside, cup, end = row["d"] / 2, row["D"] / 2, row["c"], start + bearing.width
    height, narrow = outside - bore, end - row["B"]
    chamfer = ring_chamfer(bearing)

    def raceway(share: float, below: float = 0) -> tuple[float, float]:
        radius = outside - 0.14 * height - (1 - share) * cup * math.tan(slope)
        return start + share * cup + below * math.sin(slope), radius - below * math.cos(slope)

    roller = min(0.4 * height, (raceway(0.1)[1] - bore - 0.22 * height) / math.cos(slope))
    first = max(0.1, (narrow + 1 - start - roller * math.sin(slope)) / cup)
    small, large, rib = raceway(first, roller), raceway(0.88, 1.12 * roller), raceway(0.88, 0.75 * roller)
    eased = min(chamfer, 0.18 * height)
    return {
        "inner": [
            *((narrow, bore + eased), (narrow + eased, bore), (end - chamfer, bore), (end, bore + chamfer)),
            *((end, rib[1]), rib, large, small, (narrow, small[1])),
        ],
        "outer": [raceway(0), raceway(1), (start + cup, outside), (start + eased, outside), (start, outside - eased)],
        "rolling": [small, large, raceway(0.88), raceway(first)],
    }


def add_bearings(kit: Kit, unit: Unit, seat: Seat, reaction: float) -> Support:
    bearing, letter = seat.bearing, "B" if seat.side > 0 else "A"
    row, standard = bearing.row, _STANDARDS.get(bearing.type, "27365-87")
    name = _("Bearing {designation} GOST {standard}", designation=Designation(bearing.designation), standard=standard)
    number = float("".join(filter(str.isdigit, bearing.designation)))
    ids = []
    for wide in (seat.wide,) if seat.wide else (-1, 1):
        ids.append(f"{unit.role}-bearing-{letter}{'' if seat.wide else 1 + (wide > 0)}")
        profiles = (_tapered_profiles if bearing.is_tapered else _ball_profiles)(bearing, -wide * seat.span[wide > 0])
        rolling = "rollers" if bearing.is_tapered else "balls"
        solids = [
            turned(rolling if piece == "rolling" else "ring", unit.line, profile, -wide, piece=piece)
            for piece, profile in profiles.items()
        ]
        kit.buy(ids[-1], "bearing", name, standard, (number,), solids, shaft=unit.role)
    middle = sum(seat.span) / 2 + (0 if seat.wide else bearing.width / 2)
    kit.fit(ids[-1], unit.role, row["d"], f"L0/{unit.step_at(middle).field}", unit.line, middle)
    kit.fit(f"{unit.role}-cup" if seat.bore > row["D"] else "base", ids[-1], row["D"], "H7/l0", unit.line, middle)
    return Support(
        "B" if seat.side > 0 else "A",
        seat.at,
        *seat.span,
        bearing.designation,
        "tapered" if bearing.is_tapered else "ball" if bearing.type == "ball" else "angular",
        row["d"],
        row["D"],
        ring_chamfer(bearing),
        tuple(ids),
        seat.bore,
        reaction,
        seat.floats,
    )
