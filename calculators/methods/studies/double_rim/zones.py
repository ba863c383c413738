"""Which points of the surface of action lie on a wheel's teeth, which of them are undercut, and their statistics."""

import math
from collections.abc import Mapping
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from calculators.engine import Expr
from calculators.methods.studies.double_rim.equations import LEAST_D, MIRRORED
from calculators.methods.studies.double_rim.points import Array, Points
from calculators.methods.studies.double_rim.quantities import (
    ZONES,
    D_j,
    G_j,
    eps_j,
    phi1_j,
    r_j,
    t_j,
    theta_j,
    vs_j,
    x_j,
    y_j,
    z_j,
)  # fmt: skip

_WRAP_BAND = 2.5
"""Degrees of wrap that one point of the plot of ε stands for."""


class Drive(NamedTuple):
    """The sheet's values that the contact depends on."""

    m: float
    z1: int
    n1: float
    b1: float
    alpha: float
    hand: str
    i: float
    k: float
    d1: float
    da1: float
    a_w: float
    a_w_conv: float
    delta_in: float
    delta_out: float
    delta_conv: float
    trim: bool
    n_r: int
    n_theta: int
    n_path: int

    @classmethod
    def of(cls, values: Mapping[str, Any]) -> "Drive":
        return cls(*(values[key] for key in cls._fields))

    @property
    def radii(self) -> tuple[float, float]:
        """Of the wheel's tips and of the worm's."""
        return self.d1 / 2 - self.m, self.d1 / 2 + self.m

    @property
    def mirror(self) -> int:
        return -1 if self.hand == "right" else 1

    def shown(self, points: Points, formula: Expr) -> Array:
        """The values for the drive's own hand."""
        return points[formula] * (self.mirror if formula in MIRRORED else 1)


class Zone(NamedTuple):
    """One rim, or the whole conventional wheel."""

    drive: Drive
    key: str

    @property
    def centre_distance(self) -> float:
        return self.drive.a_w_conv if self.key == "conv" else self.drive.a_w

    @property
    def wrap_range(self) -> tuple[float, float]:
        return (0, self.drive.delta_conv) if self.key == "conv" else (self.drive.delta_in, self.drive.delta_out)

    @property
    def theta_range(self) -> tuple[float, float]:
        """It holds the zone, as a point's wrap angle is never less than its polar angle from the mid-plane."""
        reach = self.wrap_range[1]
        return 180 - reach * (self.key != "a"), 180 + reach * (self.key != "b")

    def at(self, radii: Array, angles: Array, **fixed: Any) -> Points:
        place = {"a_w": self.centre_distance, r_j.key: radii, theta_j.key: angles}
        return Points(self.drive._asdict() | place | fixed)

    def wheel_radius(self, points: Points) -> Array:
        return np.hypot(points[y_j] + self.centre_distance, points[z_j])

    def wrap(self, points: Points) -> Array:
        return np.degrees(np.arctan2(np.abs(points[x_j]), self.centre_distance - self.wheel_radius(points)))

    def holds(self, points: Points) -> Array:
        """Whether each point is on the thread's length and within the outline of the teeth."""
        x, wrap, (first, last) = points[x_j], self.wrap(points), self.wrap_range
        depth = np.maximum(self.centre_distance - self.wheel_radius(points), 0)
        on_thread = (np.abs(points[D_j]) >= LEAST_D) & (np.abs(points[z_j]) <= self.drive.b1 / 2)
        on_teeth = (np.hypot(x, depth) >= self.drive.radii[0]) & (first <= wrap) & (wrap <= last)
        return on_thread & on_teeth & (True if self.key == "conv" else x < 0 if self.key == "a" else x > 0)

    def lost(self, points: Points) -> Array:
        """Whether the hob cuts each point away: there, or elsewhere on the point's way along the thread."""
        drive, lost = self.drive, points[G_j] <= 0
        pitch, slope, clearance = math.pi * drive.m, math.tan(math.radians(drive.alpha)), drive.m / 1000
        x, radius = points[x_j], self.wheel_radius(points)
        turn_at_middle = np.radians(points[phi1_j]) + np.arcsin(points[z_j] / radius) / drive.i
        for z in np.linspace(-drive.b1 / 2, drive.b1 / 2, drive.n_path + 1):
            y = np.sqrt(radius**2 - z**2) - self.centre_distance
            r = np.sqrt(x**2 + y**2)
            near = np.flatnonzero((r <= drive.da1 / 2) & ~lost)
            turn = turn_at_middle[near] - np.arcsin(z / radius[near]) / drive.i
            behind_flank = (drive.k * (np.arctan2(x[near], y[near]) - turn) - r[near] * slope - z) % pitch
            thickness = pitch / 2 + (drive.d1 - 2 * r[near]) * slope
            lost[near] = (clearance < behind_flank) & (behind_flank < thickness - clearance)
        return lost

    def cells(self) -> Points:
        """The midpoints of the author's grid that lie in the zone."""
        drive = self.drive
        radii = drive.radii[0] + (np.arange(drive.n_r) + 0.5) * 2 * drive.m / drive.n_r
        angles = (np.arange(drive.n_theta) + 0.5) * 360 / drive.n_theta
        first, last = self.theta_range
        grid = np.meshgrid(radii, angles[(first <= angles) & (angles <= last)], indexing="ij")
        points = self.at(grid[0].ravel(), grid[1].ravel())
        return points.where(self.holds(points))


class Band(NamedTuple):
    """The mean ε over a narrow range of wrap: of what is left of it, or of all if nothing is."""

    wrap: float
    eps: float | None
    lost: bool


class Contact(NamedTuple):
    """A zone's statistics; None where it has no cells to take one from."""

    undercut: float | None = None
    length: float = 0.0
    eps_min: float | None = None
    eps_mean: float | None = None
    eps_max: float | None = None
    vs_mean: float | None = None
    bands: tuple[Band, ...] = ()


def zones_of(drive: Drive) -> list[Zone]:
    return [Zone(drive, key) for key in ZONES]


@lru_cache(maxsize=96)
def contact_in(zone: Zone) -> Contact:
    """Remembered, as the wizard asks again at every keystroke."""
    drive, cells = zone.drive, zone.cells()
    if not cells[r_j].size:
        return Contact()
    lost, eps = zone.lost(cells), cells[eps_j]
    # Length of contact line times the angle that the worm turns while the line crosses the cell.
    cell_area = cells[r_j] * (2 * drive.m / drive.n_r) * (2 * math.pi / drive.n_theta)
    weights = cells[t_j] * cell_area / (drive.k * np.abs(cells[D_j]))
    contact = Contact(float(100 * weights[lost].sum() / weights.sum()), bands=_bands(zone, cells, weights, lost))
    counted = ~lost if drive.trim else np.ones_like(lost)
    if not counted.any():
        return contact
    return contact._replace(
        length=float(drive.z1 * weights[counted].sum() / (2 * math.pi)),
        eps_min=float(eps[counted].min()),
        eps_mean=float(np.average(eps[counted], weights=weights[counted])),
        eps_max=float(eps[counted].max()),
        vs_mean=float(np.average(cells[vs_j][counted], weights=weights[counted])),
    )


def _bands(zone: Zone, cells: Points, weights: Array, lost: Array) -> tuple[Band, ...]:
    first, last = zone.wrap_range
    wrap, bands = zone.wrap(cells), []
    for low, high in pairwise(np.linspace(first, last, math.ceil((last - first) / _WRAP_BAND) + 1).tolist()):
        inside = (low <= wrap) & (wrap <= high)
        left = inside & ~lost
        taken = left if left.any() else inside
        eps = float(np.average(cells[eps_j][taken], weights=weights[taken])) if taken.any() else None
        bands.append(Band((low + high) / 2, eps, not left.any()))
    return tuple(bands)
