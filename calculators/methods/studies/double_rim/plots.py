"""The plots of the double-rim study."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from calculators.engine import Amount, Quantity, Text, _, units
from calculators.methods.studies.charts import Data, Line, between_gaps, curve, panel
from calculators.methods.studies.double_rim import curves
from calculators.methods.studies.double_rim.curves import Piece
from calculators.methods.studies.double_rim.points import Array
from calculators.methods.studies.double_rim.quantities import ZONES, eps_j, r_j, theta_j, v_j, x_j, y_j, z_j
from calculators.methods.studies.double_rim.zones import Drive, Zone, contact_in, zones_of

WRAP = Quantity("wrap", "δ", _("Wrap angle of the point"), units.DEG)
WHEEL_RADIUS = Quantity("R", "R", _("Distance from the wheel's axis"), units.MM)
FLANK_Z = Quantity("flank_z", "z_2", _("Axial coordinate in the wheel's frame"), units.MM)

_POINTS_IN_A_LINE = 17
_CONTACT_LINES = _("contact lines")
_CIRCLES = _("tips of the worm and of the wheel")
_DOUBLE_RIM = _("double-rim wheel")

Pieces = dict[Zone, list[Piece]]


class Plot(NamedTuple):
    caption: Text
    rows: Sequence[Sequence[Data]]


def coordinate(zone: Zone, piece: Piece, quantity: Quantity) -> list[float]:
    if quantity is WHEEL_RADIUS:
        return zone.wheel_radius(piece.points).tolist()
    return zone.drive.shown(piece.points, x_j if quantity is FLANK_Z else quantity).tolist()


def _curve(label: Text, style: int | str, pieces: Iterable[tuple[Zone, Piece]], x: Quantity, y: Quantity) -> Data:
    lines: dict[bool, list[Line]] = {False: [], True: []}
    for zone, piece in pieces:
        line = list(zip(coordinate(zone, piece, x), coordinate(zone, piece, y), strict=True))
        kept = np.unique(np.linspace(0, len(line) - 1, _POINTS_IN_A_LINE).round().astype(int))
        lines[piece.lost].append([line[position] for position in kept])
    return curve(label, style, lines[False], lines[True])


def _lines(pieces: Pieces, zones: Sequence[Zone], x: Quantity, y: Quantity) -> Data:
    return _curve(_CONTACT_LINES, "plain", ((zone, piece) for zone in zones for piece in pieces[zone]), x, y)


def _circles(drive: Drive, first: float, last: float, lift: float = 0) -> Data:
    """Arcs about the worm's axis, between two polar angles."""
    angles = np.radians(np.linspace(first, last, round((last - first) / 5) + 2))
    arcs = (np.column_stack((drive.mirror * r * np.sin(angles), lift + r * np.cos(angles))) for r in drive.radii)
    return curve(_CIRCLES, "guide", (arc.tolist() for arc in arcs))


def _circles_beside(drive: Drive, angles: Sequence[Array], lift: float = 0) -> list[Data]:
    """A little longer than the curves that have these polar angles."""
    return [_circles(drive, min(map(min, angles)) - 4, max(map(max, angles)) + 4, lift)] if angles else []


def _each_zone(drive: Drive, x: Quantity, y: Quantity, draw: Callable[[Zone], list[Data]]) -> list[list[Data]]:
    """The rims side by side as they lie, and the conventional wheel under them."""
    to_scale = x is not z_j  # longitudinal sections are so flat that they would merge
    a, b, conventional = (panel(x, y, draw(zone), title=ZONES[zone.key], to_scale=to_scale) for zone in zones_of(drive))
    return [[a, b][:: drive.mirror], [conventional]]


def _sections(drive: Drive, held: Quantity, x: Quantity, trace: Callable[[Zone], list[Piece]]) -> list[list[Data]]:
    pieces = {zone: trace(zone) for zone in zones_of(drive)}

    def named(zone: Zone, piece: Piece) -> tuple[str, float]:
        """The rims' longitudinal planes are symmetric, so they share a name."""
        return ("|x|", abs(piece.level)) if held is x_j and zone.key != "conv" else (str(held.info.symbol), piece.level)

    names = sorted({named(zone, piece) for zone in pieces for piece in pieces[zone]}, key=lambda n: (-len(n[0]), n[1]))

    def draw(zone: Zone) -> list[Data]:
        drawn = _circles_beside(drive, [piece.points[theta_j] for piece in pieces[zone]]) if held is z_j else []
        for style, (symbol, level) in enumerate(names):
            if own := [(zone, piece) for piece in pieces[zone] if named(zone, piece) == (symbol, level)]:
                drawn.append(
                    _curve(Text("{plane}", {"plane": Amount(level, units.MM.label, symbol)}), style, own, x, y_j)
                )
        return drawn

    return _each_zone(drive, x, y_j, draw)


def _angles(drive: Drive) -> Data:
    drawn = []
    for style, zone in enumerate(zones_of(drive)):
        bands = contact_in(zone).bands
        kept, lost = (
            between_gaps((band.wrap for band in bands), (band.eps if band.lost is is_lost else None for band in bands))
            for is_lost in (False, True)
        )
        drawn.append(curve(ZONES[zone.key], style, kept, lost))
    return panel(WRAP, eps_j, drawn)


@lru_cache(maxsize=8)
def plots_of(drive: Drive) -> list[Plot]:
    """Remembered, as the wizard asks again at every keystroke."""
    *rims, conventional = zones_of(drive)
    wheels = ((_DOUBLE_RIM, rims), (ZONES["conv"], [conventional]))
    lines = {zone: curves.contact_lines(zone) for zone in zones_of(drive)}

    def each_wheel(x: Quantity, y: Quantity, *guides: Data, to_scale: bool = True) -> list[Data]:
        return [
            panel(x, y, [*guides, _lines(lines, zones, x, y)], title=title, to_scale=to_scale)
            for title, zones in wheels
        ]

    def flank(zone: Zone) -> list[Data]:
        angles = [180 - np.sign(piece.points[x_j]) * zone.wrap(piece.points) for piece in lines[zone]]
        return [*_circles_beside(drive, angles, zone.centre_distance), _lines(lines, [zone], FLANK_Z, WHEEL_RADIUS)]

    return [
        Plot(_("Contact lines, seen along the worm's axis"), [each_wheel(x_j, y_j, _circles(drive, 0, 360))]),
        Plot(
            _("Contact lines on the worm's thread, unrolled"),
            [[each] for each in each_wheel(v_j, r_j, to_scale=False)],
        ),
        Plot(_("The surface of action with its contact lines, seen along the line of centres"), [each_wheel(z_j, x_j)]),
        Plot(_("Transverse sections of the surface of action"), _sections(drive, z_j, x_j, curves.transverse_sections)),
        Plot(
            _("Longitudinal sections of the surface of action"),
            _sections(drive, x_j, z_j, curves.longitudinal_sections),
        ),
        Plot(
            _("A tooth's flank with its contact lines; $R$ is the distance from the wheel's axis"),
            _each_zone(drive, FLANK_Z, WHEEL_RADIUS, flank),
        ),
        Plot(
            _("Mean angle between the contact line and the sliding velocity against the wrap $δ$"), [[_angles(drive)]]
        ),
    ]
