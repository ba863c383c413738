"""Sprockets for roller and silent chains."""

from calculators.drawings.geometry import Point, Via, mapped, symmetric
from calculators.drawings.model import Pen
from calculators.drawings.parts import wheel
from calculators.drawings.parts.board import Board, Geometric
from calculators.drawings.parts.gears import pitch_lines
from calculators.drawings.parts.part import REFERENCE, ROW, Part, break_line
from calculators.drawings.profiles import Values

_FLANK_ROUGHNESS = 3.2


def _tooth(p: Values, x: float) -> list[Point]:
    """A tooth's cross-section from root to root, thinned towards its tip so that it finds the chain."""
    half, tip, drop = p["b_tooth"] / 2, p["d_outer"] / 2, p["h_taper"]
    thinning = min(0.25 * drop, 0.6 * half)
    taper = [complex(-half, tip - drop), Via(thinning / 4 - half, tip - drop / 2), complex(thinning - half, tip)]
    return mapped(symmetric([complex(-half, p["d_root"] / 2), *taper]), lambda point: point + x)


def sprocket(c: Board, part: Part) -> None:
    p = part.p
    teeth = [_tooth(p, (number - (p["strands"] - 1) / 2) * p.get("A_row", 0)) for number in range(p["strands"])]
    top = [teeth[0][0], teeth[0][-1]]
    for tooth in teeth[1:]:
        groove = [complex(x, p["d_groove"] / 2) for x in (top[-1].real, tooth[0].real)]
        top += [*groove, tooth[0], tooth[-1]]
    wheel.body(c, p, top)
    for tooth in teeth:
        for half in wheel.HALVES:
            c.line(half(tooth))
        c.weigh(tooth, 0.5)
    pitch_lines(c, p)
    face, last = p["width"] / 2, teeth[-1]
    left = [(top[2].real, p["d_groove"], "")] if len(teeth) > 1 else []
    left += [(-face, p["d_root"], "h11"), (-face, p["d_pitch"], REFERENCE)]
    # The width follows from the teeth's own, and from the distance between their rows.
    edge, _right = wheel.dimensions(c, p, last[-2], left, [(last[-4].real, p["d_outer"], "h12")], f"<>{REFERENCE}")
    wheel.mark_flanks(c, edge, p["d_pitch"], _FLANK_ROUGHNESS)
    run_out = Geometric("run-out", c.limits.share(p["d_root"], 11), c.datum_letter())
    c.tolerance([complex(edge + c.mm(ROW + run), -p["d_root"] / 2) for run in (3, 5)], -90, run_out, side=-1)
    c.mark_detail((last[0] + last[-4]) / 2, 0.8 * abs(last[0] - last[-4]), c.letter(1), 65)


def tooth_detail(c: Board, part: Part) -> None:
    p, shown = part.p, min(part.p["strands"], 2)
    teeth = [_tooth(p, number * p.get("A_row", 0)) for number in range(shown)]
    depth = (p["d_root"] / 2 - c.mm(9)) * 1j
    for tooth in teeth:
        wave = break_line(tooth[-1].real + depth, tooth[0].real + depth)
        c.hatch([tooth[0], tooth[-1], *wave])
        c.line([wave[-1], *tooth, wave[0]])
        c.line([tooth[0], tooth[-1]])
        c.line(wave, Pen.THIN)
        c.centre_line((wave[0] + wave[-1]) / 2, (tooth[3] + tooth[4]) / 2)
    first, last = teeth[0], teeth[-1]
    c.fitted(first[-1].real + depth, first[0].real + depth, depth - c.mm(ROW + 2) * 1j, 0, "h12")
    c.dimension(last[-2], last[-4], last[-1].real + c.mm(ROW), 90)
    c.dimension(first[-4], first[3], first[3] + c.mm(ROW - 2) * 1j)
    start, via, end = first[1:4]
    radius = (
        abs(via - start) * abs(end - via) * abs(end - start) / 2 / abs(((via - start).conjugate() * (end - start)).imag)
    )
    c.note(via, 160, f"R{c.lettering.number(radius, 1)}{REFERENCE}", either_half=False)
    if shown > 1:
        c.dimension(depth, p["A_row"] + depth, depth - c.mm(2 * ROW + 3) * 1j)
