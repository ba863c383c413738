"""The layout sketch as a figure of the calculation, and on a sheet of its own."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import chain

from calculators.drawings.annotations import shelves
from calculators.drawings.assembly.axes import Seen
from calculators.drawings.assembly.sketch import ALARM, Sketch, sketches
from calculators.drawings.blank import A1, A2, A3, Blank, Stamp, finish_sheet, notes
from calculators.drawings.canvas import DIAMETER, Canvas, scales_within
from calculators.drawings.crowding import set_labels_clear
from calculators.drawings.designations import REDUCER, designation
from calculators.drawings.geometry import Box, direction
from calculators.drawings.lettering import Lettering, drawing_lettering, wrapped
from calculators.drawings.model import Drawing, Pen, bounds
from calculators.drawings.placement import Label
from calculators.engine import Sheet, Text, _
from calculators.methods.reducer.model import Core, Model, core_of
from calculators.paper.cover import Cover

TITLE = _("Layout sketch")
_CODE = _("LS")  # or the sheet would bear the parts list's designation
_LARGEST_FIGURE = 163
_PAST_THE_WALL = 50
_FIGURE_TYPE = 3.6
_BETWEEN_VIEWS, _FROM_FRAME = 2, 6


def _side_by_side(views: Sequence[Sketch], paper: Canvas, draw: Callable[[Canvas, Sketch], None], gap: float) -> Box:
    for view in views:
        c = Canvas(paper.lettering, paper.scale)
        draw(c, view)
        if c.lettering.slanted:
            c.shapes, c.labels = set_labels_clear(c.shapes, c.labels), []
        box = c.settle()
        shift = bounds(paper.shapes).right + gap - box.left if paper.shapes else 0
        paper.shapes += [shape.moved(shift) for shape in c.shapes]
    return bounds(paper.shapes)


def _collided(model: Core) -> list[Text]:
    """Two like bearings collide on both sides of the housing, in the same words."""
    return list(dict.fromkeys(collision.text for collision in model.collisions))


def _key(c: Canvas, lines: Sequence[Text], box: Box) -> None:
    """Under the picture, what each ring stands for."""
    size, y = c.lettering.size, box.bottom
    for text in lines:
        c.circle(complex(box.left + 2, y - 1.05 * size), 1.3, Pen.OUTLINE, colour=ALARM)
        for line in wrapped(c.lettering.phrase(text), box.width - 5, size):
            y -= 1.3 * size
            c.text(complex(box.left + 5, y), line)


def layout_figure(sheet: Sheet, lang: str) -> Drawing:
    """As large as a figure may be."""
    model, lettering = core_of(sheet), Lettering(lang, size=_FIGURE_TYPE)
    if model is None:
        c = Canvas(lettering)
        c.text(0, lettering.phrase(_("The sketch appears when the reducer is calculated to the end.")))
        return c.finish()

    def draw(c: Canvas, view: Sketch) -> None:
        view.draw_tinted(c)
        view.draw_collisions(c)
        view.draw_distances(c)

    views, key = sketches(model), _collided(model)[:3]
    width, height = sum(view.box.width for view in views), max(view.box.height for view in views)
    room = complex(_LARGEST_FIGURE - 9 * len(model.shafts), _LARGEST_FIGURE - 14 - 10 * len(key))
    scale = min(room.real / width, room.imag / height, 0.5)
    while True:
        paper = Canvas(lettering, scale)
        box = _side_by_side(views, paper, draw, _BETWEEN_VIEWS)
        _key(Canvas(lettering, shapes=paper.shapes), key, box)
        drawing = paper.finish(lettering.words(TITLE))
        if (excess := max(drawing.box.width, drawing.box.height) / (_LARGEST_FIGURE + 2)) <= 1:
            return drawing
        scale /= excess + 0.02


def _size_shaft(c: Canvas, model: Core, seen: Seen) -> None:
    shaft, shown = seen.shaft, set()
    for step in sorted(shaft.steps, key=lambda step: step.start - step.end):
        if step.kind in ("end", "journal", "seat") and step.d not in shown:
            shown.add(step.d)
            at = step.start + 0.25 * (step.end - step.start)
            seen.diameter(c, step.d, at, at, f"{DIAMETER}<>")
    for support in {each.designation: each for each in shaft.supports}.values():
        ring = seen.at((support.start + support.end) / 2, 0.47 * support.D)
        outwards = seen.across + seen.along * (1 if support is shaft.supports[-1] else -1)
        c.leader(ring, direction(outwards), c.lettering.plain(support.designation))
    for gear in (gear for gear in model.gears if gear.shaft == shaft.name):
        mesh = next(mesh for mesh in model.meshes if gear in (mesh.driving, mesh.driven))
        away = -1 if ((seen.view.flat(mesh.at) - seen.at(0)) / seen.across).real > 0 else 1
        (start, near), (end, far) = gear.pitch_line
        tooth = seen.at(0.2 * start + 0.8 * end, away * (0.2 * near + 0.8 * far))
        symbol = ("d_{e%d}" if gear.kind == "bevel" else "d_%d") % gear.member
        words = c.lettering.equation(symbol, c.lettering.number(gear.d))
        towards = direction(away * seen.across + seen.along)
        c.leader(tooth, towards, words)
        # A pinion close to a wall leaves its label no room inside the housing.
        further = shelves(c.on_paper(tooth), towards, words, c.lettering.size, least=_PAST_THE_WALL)
        c.labels[-1] = Label(chain(c.labels[-1].places, further))


def _draw_in_full(c: Canvas, view: Sketch) -> None:
    view.draw_hatched(c)
    view.draw_collisions(c)
    view.draw_distances(c)
    for seen in view.shafts:
        _size_shaft(c, view.model, seen)


def _remarks(model: Model) -> list[object]:
    return [
        _("A and B are the points at which the reactions of the supports act."),
        _("The gap between turning parts and the walls is at least {gap} mm.", gap=model.gap),
        _("The wall of the housing is {wall} mm thick.", wall=model.housing.wall),
        *_collided(model),
    ]


def _offset(box: Box, blank: Blank, corner: Box) -> complex | None:
    """To the middle of the sheet, or else of the room above the title block and the notes, or to their left."""
    frame = blank.frame
    beside = replace(frame, right=corner.left)
    for room in (frame, replace(frame, bottom=corner.top), beside, replace(beside, top=blank.turned_cell.bottom)):
        offset = room.centre - box.centre
        placed = Box.around(each + offset for each in box.corners).grown(_FROM_FRAME)
        if all(map(frame.holds, placed.corners)) and not (placed.meets(corner) or placed.meets(blank.turned_cell)):
            return offset
    return None


def layout_drawing(model: Model, cover: Cover, lang: str) -> Drawing:
    """At the largest scale, up to full size, that A1 holds, and on the smallest sheet that holds that."""
    lettering, views = drawing_lettering(lang), sketches(model)
    for scale in scales_within(1):
        if sum(view.box.width for view in views) * scale > A1.width or views[0].box.height * scale > A1.height:
            continue
        paper = Canvas(lettering, scale)
        box = _side_by_side(views, paper, _draw_in_full, 15)
        for blank in (A3, A2, A1):
            c, block = Canvas(lettering), blank.title_block
            top = notes(c, complex(block.left, block.top), _remarks(model)).top
            if (offset := _offset(box, blank, replace(block, top=top))) is not None:
                c.shapes += [shape.moved(offset) for shape in paper.shapes]
                code = f"{designation(cover.designation, REDUCER)} {lettering.words(_CODE)}"
                stamp = Stamp(code, model.title, scale, kind=TITLE)
                return finish_sheet(c, blank, cover, stamp)
    raise ValueError("No scale is small enough for the reducer")
