"""Pulleys for V-belts, poly-V belts and timing belts, each with an enlarged view of its grooves."""

import math

from calculators.drawings.geometry import Point, Via, polar
from calculators.drawings.model import Pen
from calculators.drawings.parts import wheel
from calculators.drawings.parts.board import Board, Geometric
from calculators.drawings.parts.gears import pitch_lines, toothed_wheel
from calculators.drawings.parts.part import REFERENCE, ROW, Part, partial_section
from calculators.drawings.profiles import Values

_GROOVE_ROUGHNESS = 1.6


def _run_out(c: Board, p: Values) -> Geometric:
    return Geometric("run-out", c.limits.share(p["d_pitch"], 10), c.datum_letter())


def _groove(p: Values, x: float, top: float) -> list[Point]:
    """One groove, from left to right, centred on x and cut into the level `top`."""
    depth = (p["d_outer"] - p["d_root"]) / 2
    mouth = p["b_groove"] / 2
    floor = max(mouth - depth * math.tan(math.radians(p["phi"] / 2)), 0)
    return [
        complex(x + across, top - down) for across, down in ((-mouth, 0), (-floor, depth), (floor, depth), (mouth, 0))
    ]


def _grooved_edge(p: Values, count: int, right: float) -> list[Point]:
    """The rim's top from its left face, over so many grooves, to x = `right`."""
    top, first = p["d_outer"] / 2, -(p["grooves"] - 1) * p["t"] / 2
    grooves = [point for number in range(count) for point in _groove(p, first + number * p["t"], top)]
    return [complex(-p["width"] / 2, top), *grooves, complex(right, top)]


def grooved_pulley(c: Board, part: Part) -> None:
    p, face = part.p, part.p["width"] / 2
    edge = _grooved_edge(p, p["grooves"], face)
    wheel.body(c, p, edge)
    pitch_lines(c, p)
    # A V-belt's groove is gauged at its pitch width; a poly-V belt's pitch line lies outside the pulley.
    fits = ("h11", REFERENCE) if "b_pitch" in p else (REFERENCE, "h11")
    wheel.dimensions(c, p, edge[-1], [(-face, p["d_pitch"], fits[0])], [(face, p["d_outer"], fits[1])])
    c.mark_detail((edge[1] + edge[3]) / 2, 0.8 * p["t"], c.letter(1), 110)


def groove_detail(c: Board, part: Part) -> None:
    p, shown = part.p, min(part.p["grooves"], 2)
    first, top = -(p["grooves"] - 1) * p["t"] / 2, p["d_outer"] / 2
    edge = _grooved_edge(p, shown, first + (shown - 0.5) * p["t"])
    floor = edge[2].imag
    partial_section(c, edge, floor - c.mm(9))
    for number in range(shown):
        c.centre_line(complex(first + number * p["t"], floor), complex(first + number * p["t"], top))
    pitch = p["d_pitch"] * 0.5j
    c.centre_line(edge[0].real + pitch, edge[-1].real + pitch)

    right, up = edge[-2], polar(c.mm(1), 90 - p["phi"] / 2)
    c.line([right, right + 30 * up], Pen.DIMENSION)
    c.tolerance([right + run * up for run in (26, 18)], -p["phi"] / 2, _run_out(c, p))
    c.roughness([right + run * up for run in (4, 8)], 180 - p["phi"] / 2, _GROOVE_ROUGHNESS)
    below = (floor - c.mm(2 * ROW + 1)) * 1j
    c.dimension(complex(first, floor), edge[0], below)
    if shown > 1:
        c.dimension(complex(first, floor), complex(first + p["t"], floor), below)
    above = "<>" if "b_pitch" in p else f"<>{REFERENCE}"
    c.dimension(edge[0].real + pitch, edge[0], edge[0].real - c.mm(ROW), 90, wording=above)
    width, level = (p["b_pitch"], pitch) if "b_pitch" in p else (p["b_groove"], top * 1j)
    c.dimension(first + level + width / 2, first + level - width / 2, (max(top, pitch.imag) + c.mm(ROW - 1)) * 1j)
    c.dimension(edge[-3], edge[-1], edge[-1].real + c.mm(ROW), 90)
    _flank_angle(c, p, edge[1], edge[4])


def _flank_angle(c: Board, p: Values, left: Point, right: Point) -> None:
    reach = p["b_groove"] / 2 / math.tan(math.radians(p["phi"] / 2))
    vertex = (left + right) / 2 - reach * 1j
    c.angle(vertex, right, left, abs(left - vertex) + c.mm(2 * ROW + 4))


def timing_pulley(c: Board, part: Part) -> None:
    toothed_wheel(c, part.p)


def gap_detail(c: Board, part: Part) -> None:
    """The gaps between the teeth, unrolled."""
    p, depth = part.p, (part.p["d_outer"] - part.p["d_root"]) / 2
    gaps = [_groove(p, x, 0) if "phi" in p else _round_gap(p["b_groove"] / 2, x, depth) for x in (0, p["t"])]
    edge = [-0.55 * p["t"], *gaps[0], *gaps[1], 1.55 * p["t"]]
    partial_section(c, edge, -depth - c.mm(9))
    for x in (0, p["t"]):
        c.centre_line(complex(x, -depth), x)
    c.dimension(-depth * 1j, p["t"] - depth * 1j, -(depth + c.mm(2 * ROW + 1)) * 1j, wording=f"<>{REFERENCE}")
    c.dimension(p["t"] - depth * 1j, edge[-1], edge[-1].real + c.mm(ROW), 90)
    c.dimension(gaps[1][0], gaps[1][-1], c.mm(ROW - 2) * 1j)
    if "phi" in p:
        _flank_angle(c, p, gaps[0][0], gaps[0][-1])


def _round_gap(radius: float, x: float, depth: float) -> list[Point]:
    centre = complex(x, min(radius - depth, 0))
    return [x - radius, centre - radius, Via(x, -depth), centre + radius, x + radius]


def flat_pulley(c: Board, part: Part) -> None:
    p, face = part.p, part.p["width"] / 2
    crown = [complex(face * x / 8, p["d_outer"] / 2 - p["h_crown"] * (x / 8) ** 2) for x in range(-8, 9)]
    wheel.body(c, p, crown)
    _left, right = wheel.dimensions(c, p, crown[-1], [(-face, p["d_root"], REFERENCE)], [(0, p["d_outer"], "h11")])
    wheel.mark_tips(c, right, p["d_outer"], _GROOVE_ROUGHNESS)
