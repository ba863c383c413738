"""Lays a part's views out on the smallest sheet that shows it well, at the largest scale that the sheet takes."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from typing import NamedTuple

from calculators.drawings import signs
from calculators.drawings.blank import A1, A2, A3, Blank, Stamp, finish_sheet, notes
from calculators.drawings.canvas import SCALES, Canvas, scales_within
from calculators.drawings.crowding import crossings
from calculators.drawings.designations import assembly_designation, designation
from calculators.drawings.geometry import Box, Point, polar
from calculators.drawings.lettering import Lettering, drawing_lettering
from calculators.drawings.model import Drawing, Pen
from calculators.drawings.parts import (
    bevels,
    gears,
    journals,
    keyways,
    parameters,
    pulleys,
    shaft,
    sprockets,
    table,
    worms,
)
from calculators.drawings.parts.board import LETTER_SIZE, Board
from calculators.drawings.parts.notes import requirements
from calculators.drawings.parts.packing import pack
from calculators.drawings.parts.part import Part
from calculators.engine.text import Text, _
from calculators.paper.cover import Cover

View = Callable[[Board, Part], None]


@dataclass(frozen=True)
class _Kind:
    main: View
    table: Callable[[Part], parameters.Groups] = lambda part: []
    detail: View | None = None
    detail_name: Text | None = None  # for one that enlarges no place of the main view


class _Extra(NamedTuple):
    """A view beside the main one. `name` has {} for its letter, and `size` is the real size of what it shows."""

    draw: Callable[[Board], None]
    name: str
    size: float
    usual: float = 48
    """That size on paper."""


_GROOVED_PULLEY = _Kind(pulleys.grooved_pulley, parameters.grooved_pulley, pulleys.groove_detail)
_SPROCKET = _Kind(sprockets.sprocket, parameters.sprocket, sprockets.tooth_detail)
_KINDS = {
    "shaft": _Kind(shaft.plain_shaft),
    "cylindrical_gear": _Kind(gears.cylindrical_gear, parameters.cylindrical_gear),
    "ring_gear": _Kind(gears.ring_gear, parameters.cylindrical_gear),
    "bevel_gear": _Kind(bevels.bevel_gear, parameters.bevel_gear),
    "worm": _Kind(worms.worm, parameters.worm),
    "worm_wheel": _Kind(worms.worm_wheel, parameters.worm_wheel),
    "v_pulley": _GROOVED_PULLEY,
    "poly_v_pulley": _GROOVED_PULLEY,
    "timing_pulley": _Kind(pulleys.timing_pulley, parameters.timing_pulley, pulleys.gap_detail, _("Gap profile")),
    "flat_pulley": _Kind(pulleys.flat_pulley, parameters.flat_pulley),
    "roller_sprocket": _SPROCKET,
    "silent_sprocket": _SPROCKET,
}

_ROUGHNESS = 6.3
_SHEETS = (A3, A2, A1)
_LEAST_WHEEL, _LONGEST_FULL_SIZE_SHAFT = 130, 510  # on paper
_SHARES = (1.5, 1, 0.6)
_MARGINS = complex(50, 70)  # the least that dimensions add to a view


def _extras(part: Part, kind: _Kind, lettering: Lettering) -> Iterator[_Extra]:
    p, spindle = part.p, part.making.spindle
    if spindle:
        thickest = max((keyway.d for keyway in spindle.keyways), default=0)  # so that the sections share a scale
        for keyway in spindle.keyways:
            yield _Extra(partial(keyways.shaft_section, spindle=spindle, keyway=keyway), "{0}–{0}", thickest)
        for corner in journals.detailed(spindle)[:1]:
            yield _Extra(partial(journals.shoulder_detail, spindle=spindle), "{}", corner.radius, 7)
    elif "b_key" in p:
        yield _Extra(partial(keyways.bore_view, p=p), "{}", p["d_bore"])
    if detail := kind.detail:
        name = lettering.words(kind.detail_name or "{}")
        yield _Extra(lambda c: detail(c, part), name, p.get("h_taper", p["t"]), 24 if "h_taper" in p else 34)


def _real_size(part: Part) -> Point:
    if spindle := part.making.spindle:
        return complex(spindle.steps[-1].end - spindle.steps[0].start, max(step.d for step in spindle.steps))
    return complex(part.p.get("l_hub", part.p["width"]), part.p["d_outer"])


def _choices(part: Part) -> Iterator[tuple[Blank, list[float]]]:
    """Sheets and scales, the best first. A part is reduced no further than it stays easy to read, until none fits."""
    size = _real_size(part)
    legible = scales_within(_LONGEST_FULL_SIZE_SHAFT / size.real)[0] if part.is_shaft else _LEAST_WHEEL / size.imag
    for blank in _SHEETS:
        if part.is_shaft and blank is not A3:  # reduced, it would leave a large sheet empty
            legible = scales_within((A1.frame.width - 2 * _MARGINS.real) / size.real)[0]
        room = complex(blank.frame.width, blank.frame.height) - _MARGINS
        scales = scales_within(min(4, room.real / size.real, room.imag / size.imag))
        if scales := [scale for scale in scales if scale >= min(legible, 1) or blank is _SHEETS[-1]]:
            yield blank, scales


class _Views:
    """Each is drawn once at a scale, however many sheets are tried."""

    def __init__(self, part: Part, lettering: Lettering) -> None:
        self.part, self.lettering, self.kind = part, lettering, _KINDS[part.proportions.method]
        self.extras = list(_extras(part, self.kind, lettering))
        self.volumes: dict[str, float] = {}
        self.main, self.extra = cache(self._main), cache(self._extra)

    def _board(self, scale: float) -> Board:
        lettered = sum("{" in extra.name for extra in self.extras)
        return Board(self.lettering, scale, limits=self.part.making.limits, lettered_views=lettered)

    def _main(self, scale: float) -> Drawing:
        board = self._board(scale)
        self.kind.main(board, self.part)
        self.volumes = board.volumes
        return board.finish()

    def _extra(self, number: int, scale: float, is_main_scale: bool) -> Drawing:
        board, extra = self._board(scale), self.extras[number]
        extra.draw(board)
        box, name = board.settle(), extra.name.format(board.letter(number))
        heading = name if is_main_scale else f"{name} ({self.lettering.scale(scale)})"
        paper = Canvas(self.lettering, shapes=board.shapes)
        paper.text(complex(box.centre.real, box.top + 4), self.lettering.plain(heading), 0.5, LETTER_SIZE)
        return board.finish()

    def extras_at(self, scale: float, share: float) -> list[Drawing]:
        """About `share` of their usual size, and at the main `scale` if that is near enough."""
        views = []
        for number, extra in enumerate(self.extras):
            wanted = share * extra.usual / extra.size
            own = min(SCALES, key=lambda each: abs(math.log(each / wanted)) - 0.25 * (each == scale))
            views.append(self.extra(number, own, own == scale))
        return views


def _furnish(sheet: Canvas, blank: Blank, part: Part, cover: Cover) -> list[Box]:
    """Draws the tables and the notes, and tells what paper they take."""
    frame, foot = blank.frame, blank.title_block.corners[3]
    taken = [blank.title_block, blank.turned_cell, _general_roughness(sheet, frame)]
    if groups := parameters.with_mates(_KINDS[part.proportions.method].table(part), part, cover.designation):
        taken.append(table.parameter_table(sheet, frame, groups))
    if part.making.rim:
        taken.append(table.pieces_table(sheet, foot, part.making, cover.designation))
        foot = taken[-1].corners[3]
    return [*taken, notes(sheet, foot, requirements(part))]


def _general_roughness(c: Canvas, frame: Box) -> Box:
    """For the surfaces that have no sign of their own, which the sign in brackets stands for."""
    size = 1.25 * c.lettering.size
    runs = c.lettering.plain(f"Ra {c.lettering.number(_ROUGHNESS)}")
    c.shapes += signs.roughness_sign(complex(frame.right - 48, frame.top - 16), runs, size).drawn
    tip = complex(frame.right - 15, frame.top - 15)
    c.line([tip + polar(4, 120), tip, tip + polar(8.5, 60)], Pen.DIMENSION)
    for bracket, x in (("(", -7), (")", 4.5)):
        c.text(tip + complex(x, 1), c.lettering.plain(bracket), size=1.4 * size)
    return Box(frame.right - 52, frame.top - 18, frame.right, frame.top)


def _stamp(part: Part, cover: Cover, lang: str, scale: float, volumes: dict[str, float]) -> Stamp:
    making = part.making
    metals = {"body": making.material, "rim": making.rim or making.material}
    mass = making.mass or sum(volume * metals[piece].density for piece, volume in volumes.items()) / 1e6
    if making.rim:
        code = assembly_designation(cover.designation, lang, making.number)
        return Stamp(code, making.name, scale, mass=mass, kind=_("Assembly drawing"))
    return Stamp(designation(cover.designation, making.number), making.name, scale, making.material.name, mass)


def _sizes(views: list[Drawing]) -> list[Point]:
    return [complex(view.box.width, view.box.height) for view in views]


def _arranged(views: _Views, blank: Blank, scale: float, taken: list[Box]) -> tuple[list[Drawing], list[Box]] | None:
    """The other views are as large as the sheet has room for. Drawing is slow, so what cannot fit is not drawn."""
    if not pack(blank.frame, taken, [_real_size(views.part) * scale + _MARGINS]):
        return None
    main = views.main(scale)
    for share in _SHARES[blank is A3 :] if pack(blank.frame, taken, _sizes([main])) else ():
        drawn = [main, *views.extras_at(scale, share)]
        if boxes := pack(blank.frame, taken, _sizes(drawn)):
            return drawn, boxes
    return None


_Arrangement = tuple[Blank, Canvas, list[Drawing], list[Box]]


def _arrangements(views: _Views, cover: Cover) -> Iterator[_Arrangement]:
    """On each sheet that takes the part, the largest."""
    for blank, scales in _choices(views.part):
        sheet = Canvas(views.lettering)
        taken = _furnish(sheet, blank, views.part, cover)
        if arranged := next(filter(None, (_arranged(views, blank, scale, taken) for scale in scales)), None):
            yield blank, sheet, *arranged
    # Sizes absurd enough to fit at no scale still give a sheet, on which the author can see what is wrong.
    yield blank, sheet, [views.main(scales[-1])], [blank.frame]


def part_drawing(part: Part, cover: Cover, lang: str) -> Drawing:
    views = _Views(part, drawing_lettering(lang))
    arrangements = _arrangements(views, cover)
    blank, sheet, drawn, boxes = next(arrangements)
    if crossings(drawn[0]):  # too crowded: a later sheet may take a larger scale
        least = drawn[0].scale
        clear = (each for each in arrangements if each[2][0].scale > least and not crossings(each[2][0]))
        blank, sheet, drawn, boxes = next(clear, (blank, sheet, drawn, boxes))
    for view, box in zip(drawn, boxes, strict=True):
        sheet.shapes += view.centred_on(box.centre)
    return finish_sheet(sheet, blank, cover, _stamp(part, cover, lang, drawn[0].scale, views.volumes))
