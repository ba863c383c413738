"""The curves and the flank points of the double-rim study, for a spreadsheet."""

from collections.abc import Callable, Iterator
from typing import Any

from calculators.engine import _
from calculators.methods.studies.charts import Grid, heading
from calculators.methods.studies.double_rim import curves
from calculators.methods.studies.double_rim.plots import FLANK_Z, WRAP
from calculators.methods.studies.double_rim.points import Points
from calculators.methods.studies.double_rim.quantities import (
    ZONES,
    eps_j,
    flank_x_j,
    flank_y_j,
    phi1_j,
    r_j,
    theta_j,
    vs_j,
    worm_x_j,
    worm_y_j,
    x_j,
    y_j,
    z_j,
)  # fmt: skip
from calculators.methods.studies.double_rim.zones import Drive, Zone, contact_in, zones_of

_ZONE, _PIECE, _LOST = _("Zone of contact"), _("Number of the line"), _("Undercut (1) or not (0)")
_COLUMNS = (r_j, theta_j, phi1_j, x_j, y_j, z_j, worm_x_j, worm_y_j, flank_x_j, flank_y_j, FLANK_Z, eps_j, vs_j)


def _rows(zone: Zone, points: Points) -> Iterator[tuple[float, ...]]:
    columns = (zone.drive.shown(points, x_j if column is FLANK_Z else column).tolist() for column in _COLUMNS)
    return zip(*columns, strict=True)


def _curves(drive: Drive, trace: Callable[[Zone], list[curves.Piece]]) -> Grid:
    pieces = ((zone, piece) for zone in zones_of(drive) for piece in trace(zone))
    rows = (
        (ZONES[zone.key], number, int(piece.lost), *row)
        for number, (zone, piece) in enumerate(pieces, 1)
        for row in _rows(zone, piece.points)
    )
    return Grid([_ZONE, _PIECE, _LOST, *map(heading, _COLUMNS)], rows)


def _flank_points(drive: Drive) -> Grid:
    rows: list[tuple[Any, ...]] = []
    for zone in zones_of(drive):
        cells = zone.cells()
        flagged = zip(zone.lost(cells).tolist(), _rows(zone, cells), strict=True)
        rows += [(ZONES[zone.key], int(lost), *row) for lost, row in flagged]
    return Grid([_ZONE, _LOST, *map(heading, _COLUMNS)], rows)


def _angles(drive: Drive) -> Grid:
    rows = (
        (ZONES[zone.key], int(band.lost), band.wrap, band.eps)
        for zone in zones_of(drive)
        for band in contact_in(zone).bands
        if band.eps is not None
    )
    return Grid([_ZONE, _LOST, heading(WRAP), heading(eps_j)], rows)


GRIDS: dict[str, Callable[[Drive], Grid]] = {
    "contact-lines": lambda drive: _curves(drive, curves.contact_lines),
    "transverse-sections": lambda drive: _curves(drive, curves.transverse_sections),
    "longitudinal-sections": lambda drive: _curves(drive, curves.longitudinal_sections),
    "flank-points": _flank_points,
    "angle-curves": _angles,
}
