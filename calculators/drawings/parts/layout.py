"""Lays a part's views out on the sheet, each at the largest standard scale that fits its place."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from calculators.drawings import blank
from calculators.drawings.canvas import Canvas, scales_within
from calculators.drawings.geometry import Box
from calculators.drawings.lettering import Lettering
from calculators.drawings.model import Dimension, Drawing
from calculators.drawings.parts import gears, notes, parameters, pulleys, shaft, sprockets, wheel, worms
from calculators.drawings.parts.part import REFERENCE, Part, letter, view_letter
from calculators.drawings.parts.table import parameter_table, table_box
from calculators.engine.text import Text, _
from calculators.paper.cover import Cover

View = Callable[[Canvas, Part], None]


@dataclass(frozen=True)
class _Kind:
    main: View
    table: Callable[[Part], parameters.Groups]
    detail: View | None = None
    detail_name: Text | None = None  # for one that enlarges no place of the main view


_GROOVED_PULLEY = _Kind(pulleys.grooved_pulley, parameters.grooved_pulley, pulleys.groove_detail)
_SPROCKET = _Kind(sprockets.sprocket, parameters.sprocket, sprockets.tooth_detail)
_KINDS = {
    "cylindrical_gear": _Kind(gears.cylindrical_gear, parameters.cylindrical_gear),
    "ring_gear": _Kind(gears.ring_gear, parameters.cylindrical_gear),
    "bevel_gear": _Kind(gears.bevel_gear, parameters.bevel_gear),
    "worm": _Kind(worms.worm, parameters.worm),
    "worm_wheel": _Kind(worms.worm_wheel, parameters.worm_wheel),
    "v_pulley": _GROOVED_PULLEY,
    "poly_v_pulley": _GROOVED_PULLEY,
    "timing_pulley": _Kind(pulleys.timing_pulley, parameters.timing_pulley, pulleys.gap_detail, _("Gap profile")),
    "flat_pulley": _Kind(pulleys.flat_pulley, parameters.flat_pulley),
    "roller_sprocket": _SPROCKET,
    "silent_sprocket": _SPROCKET,
}

_WHEEL_PLACE, _SHAFT_PLACE = Box(23, 9, 213, 276), Box(23, 118, 302, 276)
_BORE_PLACE, _DETAIL_PLACE, _SHAFT_END_PLACE = Box(215, 198, 303, 288), Box(215, 106, 303, 198), Box(80, 9, 200, 104)


def _fit(
    view: View, part: Part, lettering: Lettering, place: Box, largest: float, name: str = "", main: float = 0
) -> Drawing:
    """An extra view has a `name`, which states its scale if that is not the `main` one."""
    for scale in scales_within(largest):
        canvas = Canvas(lettering, scale)
        view(canvas, part)
        if name:
            box = canvas.settle()
            heading = name if scale == main else f"{name} ({lettering.scale(scale)})"
            view_letter(Canvas(lettering, shapes=canvas.shapes), complex(box.centre.real, box.top + 5), heading)
        drawing = canvas.finish()
        if drawing.box.width <= place.width and drawing.box.height <= place.height:
            break
    return drawing


def part_drawing(part: Part, cover: Cover, lang: str) -> Drawing:
    kind, p = _KINDS[part.proportions.method], part.p
    lettering = Lettering(lang, "hundredths", size=4.8, slanted=True)
    sheet = Canvas(lettering)

    def place(view: View, where: Box, largest: float, name: str = "", main: float = 0) -> float:
        drawing = _fit(view, part, lettering, where, largest, name, main)
        sheet.shapes += drawing.centred_on(where.centre)
        return drawing.scale

    where = _SHAFT_PLACE if part.is_shaft else _WHEEL_PLACE
    scale = place(kind.main, where, min(4, where.height / p["d_outer"]))
    first = letter(sheet, 0)
    # The keyway's view keeps the main scale unless that would leave it too small to read.
    largest = max(scale, 45 / p.get("d_end", p.get("d_bore", 1)))
    if part.is_shaft:
        place(lambda c, part: shaft.end_section(c, part.p), _SHAFT_END_PLACE, largest, f"{first}–{first}", scale)
    elif "b_key" in p:
        place(lambda c, part: wheel.bore_view(c, part.p), _BORE_PLACE, largest, first, scale)
    table = kind.table(part)
    if kind.detail:
        under_table = table_box(blank.A3.frame, table).bottom > _DETAIL_PLACE.top
        where = replace(_DETAIL_PLACE, right=blank.A3.frame.right - 10) if under_table else _DETAIL_PLACE
        place(kind.detail, where, 5, lettering.words(kind.detail_name or letter(sheet, 1)), scale)

    has_references = any(isinstance(shape, Dimension) and REFERENCE in shape.wording for shape in sheet.shapes)
    parameter_table(sheet, blank.A3.frame, table)
    blank.notes(sheet, blank.A3.title_block.corners[3], notes.requirements(part, has_references))
    stamp = blank.Stamp(cover.designation, notes.title(part), scale, notes.material(part))
    return blank.finish_sheet(sheet, blank.A3, cover, stamp)
