"""What wheels of every kind have in common: rim, web and hub in section, and the bore with its keyway.

The axis is the x axis, and the keyway is at the top.
"""

import math
from collections.abc import Callable, Sequence

from calculators.drawings.annotations import arrowhead
from calculators.drawings.canvas import DIAMETER
from calculators.drawings.geometry import Point, fillet, flipped, leg, mapped, symmetric
from calculators.drawings.model import Pen
from calculators.drawings.parts.board import Board, Geometric, Span
from calculators.drawings.parts.part import ROW
from calculators.drawings.profiles import Values
from calculators.engine.text import _

HALVES = (list, flipped)
Diameter = tuple[float, float, str]
"""The x where it is measured, its value and its fit."""
_FACE_ROUGHNESS = 3.2
_NARROW_BAND = 26


def is_keyed(p: Values, half: Callable[..., list[Point]]) -> bool:
    return "b_key" in p and (half is list or p.get("keys", 1) > 1)


def bore_edge(p: Values, left: float, right: float, keyed: bool) -> list[Point]:
    """The bore's side of a cut face, from right to left."""
    radius, chamfer = p["d_bore"] / 2, p["c_bore"]
    if keyed:
        return [complex(right, radius + p["t_key"]), complex(left, radius + p["t_key"])]
    corners = ((right, chamfer), (right - chamfer, 0), (left + chamfer, 0), (left, chamfer))
    return [complex(x, radius + rise) for x, rise in corners]


def bore_lines(c: Board, p: Values, left: float, right: float) -> None:
    """What is seen behind the cutting plane inside the bore, and the note on its chamfers."""
    radius, chamfer = p["d_bore"] / 2, p["c_bore"]
    for half in HALVES:
        keyed = is_keyed(p, half)
        top = leg(radius, p["b_key"] / 2) if keyed else radius
        for face, inner in ((left, left + chamfer), (right, right - chamfer)):
            c.line(half([face, complex(face, radius + (p["t_key"] if keyed else chamfer))]))
            c.line(half([inner, complex(inner, top)]))
        if keyed:
            c.line(half(bore_edge({"d_bore": 2 * top, "c_bore": chamfer}, left, right, keyed=False)))
    c.chamfer(complex(right - chamfer / 2, -radius - chamfer / 2), 135, chamfer, either_half=False)
    c.centre_line(left, right)


def view_arrow(c: Board, p: Values, x: float) -> None:
    """Points from the right at the face that the bore's own view shows."""
    if "b_key" in p:
        tip = complex(x + c.mm(2), 0)
        c.line([tip + c.mm(4), tip + c.mm(12)], Pen.THIN)
        c.shapes.append(arrowhead(c.on_paper(tip), -1, 5))
        c.view_letter(tip + c.mm(8), 90, c.letter(0))


def _web_side(p: Values) -> tuple[list[Point], list[Point]]:
    """The right side of the cut face from the rim down to the hub, in two pieces that meet on the web."""
    face, hub = p["width"] / 2, p["d_hub"] / 2
    hub_corner = complex(p["l_hub"] / 2, hub)
    if "d_rim" not in p:
        return [], [complex(face, hub), hub_corner]
    rim, web = p["d_rim"] / 2, p["C_disc"] / 2
    radius = min(6, (rim - hub) / 5, (min(face, hub_corner.real) - web) / 2)
    upper, lower = complex(web, rim), complex(web, hub)
    outer = [complex(face, rim), *fillet(complex(face, rim), upper, lower, radius)]
    return outer, [*fillet(upper, lower, hub_corner, radius), hub_corner]


def body(c: Board, p: Values, top: Sequence[Point], hatch: float = 45) -> None:
    """Cuts the wheel under `top`, the line from its left face to its right one where the hatching ends."""
    outer, inner = _web_side(p)
    hub_face, face = p["l_hub"] / 2, p["width"] / 2
    for half in HALVES:
        bore = bore_edge(p, -hub_face, hub_face, is_keyed(p, half))
        if p.get("d_holes"):
            near, far = (complex(p["C_disc"], p["D_holes"] + side * p["d_holes"]) / 2 for side in (-1, 1))
            faces = [[*top, *symmetric([*outer, far])], symmetric([near, *inner, *bore[: len(bore) // 2]])]
            for side in (1, -1):
                c.line(half([complex(side * near.real, near.imag), complex(side * far.real, far.imag)]))
            c.centre_line(*half([complex(side * near.real, p["D_holes"] / 2) for side in (-1, 1)]))
        else:
            faces = [[*top, *symmetric([*outer, *inner, *bore[: len(bore) // 2]])]]
        for boundary in faces:
            c.section(half(boundary), hatch, 2.5)
        # The rim's edge behind the cut goes down to the hub, or past a hub that is shorter than the rim is wide.
        for x in (face, -face) if outer else ():
            c.line(half([complex(x, p["d_rim"] / 2), complex(x, p["d_hub"] / 2 if hub_face >= face else 0)]))
        for x in (face, -face) if not outer and hub_face < face else ():
            c.line(half([complex(x, p["d_hub"] / 2), x]))
    bore_lines(c, p, -hub_face, hub_face)
    c.weigh([*top, *symmetric([*outer, *inner, complex(hub_face, p["d_bore"] / 2)])])
    if p.get("d_holes"):
        c.volumes["body"] -= p["n_holes"] * math.pi * p["d_holes"] ** 2 / 4 * p["C_disc"]


def dimensions(
    c: Board,
    p: Values,
    corner: Point,
    left: Sequence[Diameter],
    right: Sequence[Diameter],
    width: str = "<>",
    more: Sequence[Span] = (),
) -> tuple[float, float]:
    """Dimensions the body, the `width` at the rim's upper right `corner`, and the rim's own diameters.

    Those are given for each side, from the inside out. Returns the x of the outermost on each side.
    """
    hub_face, face = p["l_hub"] / 2, p["width"] / 2
    reach, hub_corner = max(hub_face, face), complex(hub_face, -p["d_hub"] / 2)
    spans = [Span(-corner, corner.conjugate(), width), *more]
    inside = [] if "b_key" in p else [(hub_face, p["d_bore"], "H7")]
    if "d_rim" in p or hub_face != face:
        inside.append((hub_face, p["d_hub"], ""))
    if hub_face != face:
        spans += [Span(-hub_corner.conjugate(), hub_corner), Span(corner.conjugate(), hub_corner)]
    if "d_rim" in p:
        left = [(-face, p["d_rim"], ""), *left]
        _web_dimensions(c, p)
    if p.get("d_holes"):
        inside.append((p["C_disc"] / 2, p["D_holes"], ""))
    c.lengths(spans, -p["d_outer"] / 2 - c.mm(ROW + 4))
    rightmost = stack(c, [*inside, *right], reach + c.mm(2), 1)
    view_arrow(c, p, rightmost)
    if "b_key" not in p:
        bore = [complex(share * hub_face, -p["d_bore"] / 2) for share in (-0.7, -0.3)]
        c.datum(complex(reach + c.mm(2 + ROW), -p["d_bore"] / 2), -1j, c.datum_letter())
        c.roughness(bore, 90, 1.6)
        c.tolerance(
            [-point for point in bore], -90, Geometric("cylindricity", c.limits.share(p["d_bore"], 7, 0.5)), side=-1
        )
    leftmost = stack(c, left, -c.mm(ROW * bool(p.get("d_holes")) + 2) - reach, -1)
    mark_hub(c, p, hub_corner.conjugate(), both=True)
    return leftmost, rightmost


def mark_hub(c: Board, p: Values, corner: Point, both: bool = False) -> None:
    """The face at the hub's upper right `corner`, or both faces, which bear on a collar and on a spacer."""
    square = Geometric("perpendicularity", c.limits.share(p["d_hub"], 6, 1.25), c.datum_letter())
    for top, facing in ((corner, 1), (-corner.conjugate(), -1))[: 1 + both]:
        rise = max(top.imag, p["d_outer"] / 2) + c.mm(7)
        c.line([top, complex(top.real, rise)], Pen.DIMENSION)
        c.face_tolerance(complex(top.real, rise), facing, square)
        c.face_roughness(complex(top.real, rise), facing, _FACE_ROUGHNESS)


def mark_flanks(c: Board, x: float, diameter: float, roughness: float) -> None:
    """The flanks' sign stands on the pitch line, where the dimension at x has extended it."""
    c.line([complex(x - c.mm(20), diameter / 2), complex(x, diameter / 2)], Pen.DIMENSION)
    c.roughness([complex(x + c.mm(run), diameter / 2) for run in (-17, -8, 0)], 90, roughness)


def mark_tips(c: Board, x: float, diameter: float, roughness: float) -> None:
    """On the extension lines of the dimension at x. The tips are what a blank is trued by while its teeth are cut."""
    anchors = [complex(x + c.mm(run), diameter / 2) for run in (14, 6)]
    for half in HALVES:
        c.line(half([complex(x, diameter / 2), anchors[0] + c.mm(4)]), Pen.DIMENSION)
    c.roughness(anchors, 90, roughness)
    c.tolerance(flipped(anchors), -90, Geometric("run-out", c.limits.share(diameter, 6, 2), c.datum_letter()))


def stack(c: Board, diameters: Sequence[Diameter], edge: float, side: int) -> float:
    """Diameters in columns beyond x = `edge`. Returns the x of the last."""
    for number, (x, diameter, fit) in enumerate(diameters):
        edge += side * c.mm(ROW)
        c.diameter(x, diameter, edge, fit, downwards=number % 2 == 1)
    return edge


def _web_dimensions(c: Board, p: Values) -> None:
    web = p["C_disc"] / 2
    bands = [(p["d_hub"], p["d_rim"])]
    if p.get("d_holes"):
        bands = [(p["D_holes"] + p["d_holes"], p["d_rim"]), (p["d_hub"], p["D_holes"] - p["d_holes"])]
    inner, outer = max(bands, key=lambda band: round(band[1] - band[0]))
    level = across = (inner + outer) * -0.25j
    if p.get("d_holes") and outer - inner < c.mm(_NARROW_BAND) < 2.5 * p["d_holes"]:  # the fillets leave no room there
        across = (p["D_holes"] / 2 + 0.3 * p["d_holes"]) * -1j
    c.dimension(across + web, across - web, across)
    c.dimension(web - level, p["width"] / 2 - level, -level)
    if p.get("d_holes"):
        ends = mapped([-0.5j * p["d_holes"], 0.5j * p["d_holes"]], lambda point: point - web + p["D_holes"] * 0.5j)
        wording = c.lettering.words(_("{count} holes {size}", count=p["n_holes"], size=f"{DIAMETER}<>"))
        c.dimension(ends[0], ends[1], -max(p["width"], p["l_hub"]) / 2 - c.mm(ROW - 3), 90, wording=wording)
