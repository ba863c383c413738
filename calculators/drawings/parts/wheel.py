"""What wheels of every kind have in common: rim, web and hub in section, and the bore with its keyway.

The axis is the x axis, and the keyway is at the top.
"""

from collections.abc import Sequence

from calculators.drawings.annotations import arrowhead
from calculators.drawings.canvas import DIAMETER, Canvas
from calculators.drawings.geometry import Point, Via, fillet, flipped, leg, mapped, symmetric
from calculators.drawings.model import Pen
from calculators.drawings.parts.part import ROW, chamfer_note, letter, view_letter
from calculators.drawings.profiles import Values
from calculators.engine.text import _

HALVES = (list, flipped)


def bore_edge(p: Values, left: float, right: float, keyed: bool) -> list[Point]:
    """The bore's side of a cut face, from right to left."""
    radius, chamfer = p["d_bore"] / 2, p["c_bore"]
    if keyed and "t_key" in p:
        return [complex(right, radius + p["t_key"]), complex(left, radius + p["t_key"])]
    corners = ((right, chamfer), (right - chamfer, 0), (left + chamfer, 0), (left, chamfer))
    return [complex(x, radius + rise) for x, rise in corners]


def bore_lines(c: Canvas, p: Values, left: float, right: float) -> None:
    """What is seen behind the cutting plane inside the bore, and the note on its chamfers."""
    radius, chamfer = p["d_bore"] / 2, p["c_bore"]
    top = leg(radius, p["b_key"] / 2) if "b_key" in p else radius
    for face, inner in ((left, left + chamfer), (right, right - chamfer)):
        c.line([complex(face, -radius - chamfer), complex(face, radius + p.get("t_key", chamfer))])
        c.line([complex(inner, -radius), complex(inner, top)])
    if "b_key" in p:
        c.line(bore_edge({"d_bore": 2 * top, "c_bore": chamfer}, left, right, keyed=False))
    chamfer_note(c, complex(right - chamfer / 2, -radius - chamfer / 2), 135, chamfer)
    c.centre_line(left, right)


def view_arrow(c: Canvas, p: Values, x: float) -> None:
    """Points from the right at the face that the bore's own view shows."""
    if "b_key" in p:
        tip = complex(x + c.mm(2), 0)
        c.line([tip + c.mm(4), tip + c.mm(12)], Pen.THIN)
        c.shapes.append(arrowhead(c.on_paper(tip), -1, 5))
        view_letter(c, tip + c.mm(8) + c.mm(2) * 1j, letter(c, 0))


def bore_view(c: Canvas, p: Values) -> None:
    radius, half = p["d_bore"] / 2, p["b_key"] / 2
    corner, top = complex(half, leg(radius, half)), complex(half, radius + p["t_key"])
    c.area([corner, Via(0, -radius), -corner.conjugate(), -top.conjugate(), top], fill=None)
    c.centre_line(-radius, radius)
    c.centre_line(-radius * 1j, top.imag * 1j)
    c.dimension(-top.conjugate(), top, top + c.mm(ROW) * 1j, wording="<>JS9")
    c.dimension(-radius * 1j, top, radius + c.mm(ROW), 90)
    c.dimension(-radius, radius, -(radius + c.mm(ROW + 1)) * 1j, wording=f"{DIAMETER}<>H7")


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


def body(c: Canvas, p: Values, top: Sequence[Point], hatch: float = 45) -> None:
    """Cuts the wheel under `top`, the line from its left face to its right one where the hatching ends."""
    outer, inner = _web_side(p)
    hub_face, face = p["l_hub"] / 2, p["width"] / 2
    for half in HALVES:
        bore = bore_edge(p, -hub_face, hub_face, keyed=half is list)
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


def dimensions(
    c: Canvas,
    p: Values,
    corner: Point,
    left: Sequence[tuple[float, float, str]],
    right: Sequence[tuple[float, float, str]],
) -> None:
    """Dimensions the body, the width at the rim's upper right `corner`, and the rim's own diameters.

    Those are given for each side, from the inside out, as the x where it is measured, the diameter and its fit.
    """
    hub_face, face = p["l_hub"] / 2, p["width"] / 2
    reach = max(hub_face, face)
    inside = [] if "b_key" in p else [(hub_face, p["d_bore"], "H7")]
    if "d_rim" in p or hub_face != face:
        inside.append((hub_face, p["d_hub"], ""))
        hub_corner = complex(hub_face, -p["d_hub"] / 2)
        c.dimension(-hub_corner.conjugate(), hub_corner, -(p["d_outer"] / 2 + c.mm(ROW + 2)) * 1j)
    if "d_rim" in p:
        left = [(-face, p["d_rim"], ""), *left]
        _web_dimensions(c, p)
    if p.get("d_holes"):
        inside.append((p["C_disc"] / 2, p["D_holes"], ""))
    c.dimension(-corner.conjugate(), corner, (p["d_outer"] / 2 + c.mm(ROW)) * 1j)
    view_arrow(c, p, stack(c, [*inside, *right], reach + c.mm(2), 1))
    stack(c, left, c.mm(2 - ROW * bool(p.get("d_holes"))) - reach, -1)


def stack(c: Canvas, diameters: Sequence[tuple[float, float, str]], edge: float, side: int) -> float:
    """Diameters in columns beyond x = `edge`. Returns the x of the last."""
    for number, (x, diameter, fit) in enumerate(diameters):
        edge += side * c.mm(ROW)
        c.diameter(x, diameter, edge, fit, downwards=number % 2 == 1)
    return edge


def _web_dimensions(c: Canvas, p: Values) -> None:
    web = p["C_disc"] / 2
    bands = [(p["d_hub"], p["d_rim"])]
    if p.get("d_holes"):
        bands = [(p["D_holes"] + p["d_holes"], p["d_rim"]), (p["d_hub"], p["D_holes"] - p["d_holes"])]
    level = sum(max(bands, key=lambda band: round(band[1] - band[0]))) * -0.25j
    c.dimension(level + web, level - web, level)
    if p.get("d_holes"):
        ends = mapped([-0.5j * p["d_holes"], 0.5j * p["d_holes"]], lambda point: point - web + p["D_holes"] * 0.5j)
        wording = c.lettering.words(_("{count} holes {size}", count=p["n_holes"], size=f"{DIAMETER}<>"))
        c.dimension(ends[0], ends[1], -max(p["width"], p["l_hub"]) / 2 - c.mm(ROW - 3), 90, wording=wording)
