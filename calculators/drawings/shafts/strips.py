"""A figure of strips, one above another at one scale of z. Each is drawn in millimetres of paper about its own axis."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from calculators.drawings import annotations
from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Box, Point
from calculators.drawings.lettering import Lettering, wrapped
from calculators.drawings.model import Drawing, Path, Pen, Runs, Shape, Text, primitives, runs_width
from calculators.drawings.placement import Label, Place

LENGTH = 122
"""What the shaft takes. Titles stand to the left of it, and labels may reach past either end."""
LEFT, RIGHT = -32, LENGTH + 9
GUIDE = "#8a8a8a"

_TITLE_WIDTH = 25
_BETWEEN_STRIPS = 2.4


class Strip(Canvas):
    def title(self, words: object, level: float = 0) -> None:
        """In the margin, centred on ``level``."""
        size = self.lettering.size
        lines = wrapped(self.lettering.phrase(words), _TITLE_WIDTH, size)
        for row, runs in enumerate(lines):
            self.text(complex(LEFT, level + (len(lines) / 2 - row - 0.75) * 1.1 * size), runs)

    def label_at(self, point: Point, towards: float, runs: Runs, first: Iterable[Place] = ()) -> None:
        """In the first free place: of those given, then close beside the point, then on a leader."""
        size = self.lettering.size
        close = (place for place in annotations.around(point, towards, runs, size) if _gap(place.text, point) < 2.6)
        places = chain(first, close, _on_leaders(point, towards, runs, size))
        self.labels.append(Label(place for place in places if _is_on_the_paper(place.text)))

    def upright(self, x: float, top: float, bottom: float) -> None:
        self.shapes += _upright(x, top, bottom, _lettered(self.shapes))

    def row_of_labels(self, level: float, marks: Sequence[tuple[float, Runs]], gap: float = 1) -> list[float]:
        """Labels on one baseline, each as near its x as the others allow. Returns where their middles came to be."""
        widths = [runs_width(runs, self.lettering.size) + gap for _x, runs in marks]
        middles = spread([x for x, _runs in marks], widths)
        for middle, (_x, runs) in zip(middles, marks, strict=True):
            self.text(complex(middle, level), runs, 0.5)
        return middles


def _gap(text: Text, point: Point) -> float:
    box = Box.around(text.trace)
    return max(box.left - point.real, point.real - box.right, box.bottom - point.imag, point.imag - box.top)


def _is_on_the_paper(text: Text) -> bool:
    return all(LEFT <= corner.real <= RIGHT for corner in text.trace)


def _on_leaders(point: Point, towards: float, runs: Runs, size: float) -> Iterator[Place]:
    """Tier after tier, so that there is always room."""
    width, upwards = runs_width(runs, size), 0 <= towards % 360 <= 180
    for tier in range(16):
        rise = 1.5 + tier * 1.15 * size
        for shift in (0, width / 2 + 1, -width / 2 - 1, width + 2, -width - 2, 1.5 * width + 4, -1.5 * width - 4):
            foot = point + complex(shift, rise if upwards else -rise)
            start = foot + complex(-width / 2, 0.3 * size + 0.3 if upwards else -0.75 * size - 0.3)
            yield Place(Text(start, runs, size), (Path([point, foot], Pen.DIMENSION),))


def spread(wanted: Sequence[float], widths: Sequence[float]) -> list[float]:
    """The middles of things in a row, moved from their ascending ``wanted`` places just enough not to overlap."""
    runs: list[
        tuple[list[float], float]
    ] = []  # Of things that touch: where each would have the run start, and its width.
    for place, width in zip(wanted, widths, strict=True):
        runs.append(([place - width / 2], width))
        while len(runs) > 1 and _start(*runs[-2]) + runs[-2][1] > _start(*runs[-1]):
            (later, more), (earlier, taken) = runs.pop(), runs.pop()
            runs.append((earlier + [start - taken for start in later], taken + more))
    middles: list[float] = []
    for starts, whole in runs:
        edge = _start(starts, whole)
        for width in widths[len(middles) : len(middles) + len(starts)]:
            middles.append(edge + width / 2)
            edge += width
    return middles


def _start(wished: Sequence[float], width: float) -> float:
    return min(sum(wished) / len(wished), RIGHT - width)


def stacked(strips: Sequence[Strip], title: str, guides: Iterable[float] = ()) -> Drawing:
    """``guides`` are the x of thin verticals from the first strip's axis to the last one's."""
    shapes: list[Shape] = []
    floor, axes = 0.0, []
    for strip in strips:
        box = strip.settle()
        axes.append(floor - box.top)
        shapes += [shape.moved(1j * axes[-1]) for shape in strip.shapes]
        floor -= box.height + _BETWEEN_STRIPS
    lettered = _lettered(shapes)
    lines = [line for x in sorted(set(guides)) for line in _upright(x, axes[0], axes[-1], lettered, GUIDE)]
    return Canvas(Lettering("en"), shapes=[*lines, *shapes]).finish(title)


def _lettered(shapes: Sequence[Shape]) -> list[Box]:
    return [Box.around(shape.trace).grown(0.4) for shape in primitives(shapes) if isinstance(shape, Text)]


def _upright(x: float, top: float, bottom: float, lettered: Sequence[Box], colour: str | None = None) -> Iterator[Path]:
    """A thin vertical that breaks off at each label."""
    crossed = (box for box in lettered if box.left <= x <= box.right and box.top > bottom)
    for box in sorted(crossed, key=lambda box: -box.top):
        if box.top < top:
            yield Path([complex(x, top), complex(x, box.top)], Pen.THIN, colour=colour)
        top = min(top, box.bottom)
    if top > bottom:
        yield Path([complex(x, top), complex(x, bottom)], Pen.THIN, colour=colour)
