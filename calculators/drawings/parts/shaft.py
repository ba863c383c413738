"""A shaft's steps with their sizes. The axis is the x axis; teeth that are cut on it are drawn by their own module."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile

from calculators.drawings.canvas import DIAMETER
from calculators.drawings.geometry import Point, fillet, flipped, rectangle
from calculators.drawings.model import Pen, runs_width
from calculators.drawings.parts import journals, keyways
from calculators.drawings.parts.board import Board, Span
from calculators.drawings.parts.part import REFERENCE, ROW, Part
from calculators.drawings.parts.wheel import stack
from calculators.methods.parts.making import Spindle
from calculators.methods.reducer.model import Step

_FREE_KINDS = ("neck", "shoulder", "collar", "seal", "journal")  # whose length may take up the others' errors
_UNDER_THE_STEPS, _NEAR_THE_END = 20, 10


def spindle_of(part: Part) -> Spindle:
    assert part.making.spindle is not None
    return part.making.spindle


def plain_shaft(c: Board, part: Part) -> None:
    shaft(c, spindle_of(part))


def shaft(c: Board, spindle: Spindle, cone: Sequence[Span] = (), front: Point | None = None, below: float = 0) -> None:
    """A bevel pinion gives the lengths of its `cone`, the `front` of its teeth and the room they take `below`."""
    steps = spindle.steps
    _outline(c, spindle)
    c.centre_line(0 if cone else steps[0].start, steps[-1].end)
    keyed = [keyways.step_under(spindle, keyway) for keyway in spindle.keyways]
    lowest = max(below, *(step.d / 2 + c.mm(_UNDER_THE_STEPS if step.kind != "teeth" else ROW + 3) for step in steps))
    for step in steps:
        if step.kind == "journal":
            lowest = max(lowest, _journal_diameter(c, step, journals.dimension_place(spindle, step)))
    first, last = front or _corner(spindle, 0), _corner(spindle, len(steps))
    total = Span(first, last, f"<>{REFERENCE * bool(cone)}")
    c.lengths([*_chain(spindle, bool(cone)), *cone, total, *keyways.spans(spindle)], -lowest)
    for number, keyway in enumerate(spindle.keyways):
        keyways.in_shaft(c, keyway, c.letter(number))
    journals.mark(c, spindle)
    # A circlip's groove and the land beyond it are too narrow to hold their diameters.
    beyond = [*takewhile(lambda step: step.kind not in ("journal", "teeth"), steps)]
    stack(c, [(step.start, step.d, step.field) for step in beyond[::-1]], steps[0].start, -1)
    for step in steps[len(beyond) :]:
        if step.kind not in ("teeth", "journal") and step not in keyed:
            _diameter(c, step, journals.dimension_place(spindle, step))
    journals.mark_roughness(c, spindle)
    size = spindle.chamfer
    c.chamfer(complex(steps[-1].end - size / 2, (steps[-1].d - size) / 2), 45, size, steps[0].kind != "teeth")


def _core(step: Step) -> float:
    return (step.root if step.kind == "teeth" and step.root else step.d) / 2


def _outline(c: Board, spindle: Spindle) -> None:
    steps, size = spindle.steps, spindle.chamfer
    for before, step, after in zip((None, *steps), steps, (*steps[1:], None), strict=False):
        if step.kind == "teeth":
            continue
        radius = step.d / 2
        left = _edge(step, step.start, before, before.fillet if before else size, 1)
        right = _edge(step, step.end, after, step.fillet if after else size, -1)
        for half in (list, flipped):
            c.line(half([*left, *right[::-1]]))
        for x, neighbour, inwards in ((step.start, before, size), (step.end, after, -size)):
            if neighbour is None:
                c.line([complex(x + inwards, -radius), complex(x + inwards, radius)])
            elif neighbour.d < step.d or neighbour.kind == "teeth" or (neighbour.d == step.d and neighbour is after):
                c.line([complex(x, -radius), complex(x, radius)], Pen.THIN if neighbour.d == step.d else Pen.OUTLINE)
        if step.kind == "thread" and step.root:
            for y in (step.root * 0.5j, step.root * -0.5j):
                c.line([step.start + y, step.end + y], Pen.THIN)
        c.weigh(rectangle(step.start, complex(step.end, radius)))


def _edge(step: Step, x: float, neighbour: Step | None, size: float, inwards: int) -> list[Point]:
    """How the step's upper line begins at x: with the shaft's chamfer, in a fillet, or square."""
    corner = complex(x, step.d / 2)
    if neighbour is None:
        return [x, corner - size * 1j, corner + inwards * size]
    if size and _core(neighbour) > step.d / 2:
        return fillet(corner + 1j, corner, corner + inwards, size)
    return [corner]


def _diameter(c: Board, step: Step, at: float) -> None:
    if step.kind == "thread":
        wording = f"M<>×{c.lettering.number(step.pitch or 0)}-{step.field}"
        c.dimension(complex(at, -step.d / 2), complex(at, step.d / 2), at, 90, wording=wording)
    else:
        c.diameter(at, step.d, at, step.field)


def _journal_diameter(c: Board, step: Step, at: float) -> float:
    """Returns how far under the axis its datum reaches, below the number if that has no room inside."""
    c.diameter(at, step.d, at, step.field, downwards=True)
    runs = c.lettering.plain(f"{DIAMETER}{step.d:g}{step.field}")
    width = runs_width(runs + c.lettering.deviations(c.limits.deviations(step.d, step.field), True), c.lettering.size)
    return step.d / 2 + c.mm(_UNDER_THE_STEPS + 4 + (width + 4) * (c.mm(width + 1.5) > step.d))


def _corner(spindle: Spindle, number: int) -> Point:
    """The lowest point of the face before the step of this number."""
    beside = spindle.steps[max(number - 1, 0) : number + 1]
    x = beside[-1].start if number < len(spindle.steps) else beside[-1].end
    return complex(x, spindle.chamfer * (len(beside) == 1) - max(map(_core, beside)))


def _chain(spindle: Spindle, has_cone: bool) -> Iterator[Span]:
    """Every step but one. On a bevel pinion, that is the one behind the teeth, which the cone's lengths place."""
    steps = spindle.steps
    free = steps[:2] if has_cone else [max(steps, key=_freedom)]
    corners = (_corner(spindle, number) for number in range(len(steps) + 1))
    for step, ends in zip(steps, pairwise(corners), strict=True):
        if step not in free:  # a number with no room goes out past the second point
            yield Span(*ends[::-1] if step.end - steps[0].start < _NEAR_THE_END else ends)


def _freedom(step: Step) -> tuple[bool, bool, float]:
    return step.kind in _FREE_KINDS[:3], step.kind in _FREE_KINDS, step.end - step.start
