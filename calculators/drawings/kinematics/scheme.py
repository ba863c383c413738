"""Puts a drive's symbols together, fits them to the page and letters them."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby

from calculators.drawings.geometry import unit
from calculators.drawings.kinematics import elements
from calculators.drawings.kinematics.flexible import flexible
from calculators.drawings.kinematics.gearing import Stage, open_gears, reducer
from calculators.drawings.kinematics.pieces import TAG_RADIUS, Piece, Tag, joined
from calculators.drawings.lettering import Lettering
from calculators.drawings.model import (
    BLACK,
    CAP_HEIGHT,
    WHITE,
    Circle,
    Drawing,
    Path,
    Pen,
    Shape,
    Text,
    bounds,
    runs_width,
)
from calculators.engine.text import _

LARGEST_SIDE = 160
_LETTER_SIZE = 4.4


def _is_enclosed(kind: str) -> bool:
    return kind != "coupling" and not kind.startswith("open-") and "belt" not in kind and "chain" not in kind


def _open_stage(stage: Stage) -> Piece:
    if stage.type == "coupling":
        return elements.coupling(stage.number)
    return open_gears(stage) if stage.type.startswith("open-") else flexible(stage.type, stage.number)


def pieces_of(types: Sequence[str], machine: str) -> Iterator[Piece]:
    """From the motor to the machine."""
    stages = [Stage(number, kind) for number, kind in enumerate(types, 1)]
    yield elements.motor()
    has_bearings = True
    for _key, group in groupby(stages, lambda stage: _is_enclosed(stage.type) or -stage.number):
        run = list(group)
        enclosed = _is_enclosed(run[0].type)
        yield elements.shaft(run[0].number - 1, supported=not (has_bearings or enclosed))
        yield reducer(run) if enclosed else _open_stage(run[0])
        has_bearings = enclosed
    yield elements.shaft(len(stages), supported=False)
    yield elements.machine(machine, on_reducer_shaft=has_bearings)


@lru_cache(maxsize=32)
def kinematic_scheme(types: tuple[str, ...], machine: str, lang: str) -> Drawing:
    """Stages are numbered on leaders, and shafts in circles."""
    whole = joined(pieces_of(types, machine))
    scale = min(1, LARGEST_SIDE / max(whole.box.width, whole.box.height))
    fitted, lettering = whole.placed(0, scale=scale), Lettering(lang)
    shapes: list[Shape] = [*fitted.shapes]
    for tag in fitted.tags:
        shapes += _lettered(tag, lettering, scale)
    return Drawing(shapes, bounds(shapes).grown(1), title=lettering.words(_("Kinematic scheme of the drive")))


def _lettered(tag: Tag, lettering: Lettering, scale: float) -> Iterator[Shape]:
    radius, size = TAG_RADIUS * scale, _LETTER_SIZE * scale * (1.6 if tag.kind == "letter" else 1)
    runs = lettering.symbol(tag.text) if tag.kind == "symbol" else lettering.plain(tag.text)
    if tag.kind == "shaft":
        yield Path((tag.target, tag.centre + radius * unit(tag.target - tag.centre)), Pen.THIN)
        yield Circle(tag.centre, radius, Pen.THIN, WHITE)
    elif tag.kind == "stage":
        shelf = [tag.centre + radius * (side - 0.8j) for side in (-1, 1)]
        yield Path((tag.target, *sorted(shelf, key=lambda end: abs(end - tag.target))), Pen.THIN)
        yield Circle(tag.target, 0.5 * scale, None, BLACK)
    yield Text(tag.centre - complex(runs_width(runs, size), CAP_HEIGHT * size) / 2, runs, size)
