"""The fitted diameters of a shaft, each given once: beyond its blind cap if it can be, and else across the shaft."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from calculators.drawings.annotations import shelves
from calculators.drawings.assembly.axes import Seen
from calculators.drawings.assembly.dimensions import ROW
from calculators.drawings.canvas import DIAMETER, Canvas
from calculators.drawings.geometry import Box, Point
from calculators.drawings.model import Path, Pen, Text
from calculators.drawings.placement import Label, Place
from calculators.methods.reducer.model import Fit, Model, bounds

_FURTHEST = 170
_OFF_THE_LINE = 25  # dearer than any clear place along it
_APART = 7  # on paper, between dimension lines across the shaft


def _blind_caps(model: Model, seen: Seen) -> Iterator[tuple[int, float]]:
    """The side of each, and how far out the heads of its screws are."""
    shaft = seen.shaft
    middle = sum(support.at for support in shaft.supports) / 2
    for cap in (part for part in model.parts if part.role == "cap" and part.shaft == shaft.name):
        low, high = map(seen.along_of, bounds(s for p in model.parts if p.id.startswith(cap.id) for s in p.solids))
        side = 1 if low + high > 2 * middle else -1
        if not (shaft.end and shaft.end.side == side):
            yield side, high if side > 0 else low


def _free_place(at: float, towards: float, taken: list[float], apart: float) -> float:
    places = (at + math.copysign(step * apart / 4, towards - at) for step in count())
    return next(place for place in places if all(abs(place - other) >= apart - 1e-6 for other in taken))


def _best_place(c: Canvas, model: Model, seen: Seen, fit: Fit) -> float:
    """A cup's fit goes to its middle, away from its cap's. A hub's runs along the web, its number in the recess."""
    if model.part(fit.inner).role == "cup":
        return sum(map(seen.along_of, bounds(model.part(fit.inner).solids))) / 2
    body = next((gear.body for gear in model.gears if gear.body and gear.part == fit.outer), None)
    if body and body.web[1] > body.web[0]:
        is_forwards = seen.along in (1j, -1)
        place = body.web[is_forwards] + c.mm(1.5 if is_forwards else -1.5)
        if body.hub[0] + body.chamfer < place < body.hub[1] - body.chamfer:
            return place
    return fit.at


def _other_shafts(c: Canvas, model: Model, seen: Seen) -> list[Box]:
    """On paper. A number that stood on one of them would seem to be its own."""
    others = (
        Seen(shaft, seen.view) for shaft in model.shafts if shaft != seen.shaft and not seen.view.faces(shaft.axis)
    )
    return [
        Box.around(map(c.on_paper, (other.at(step.start, -step.d / 2), other.at(step.end, step.d / 2))))
        for other in others
        for step in other.shaft.steps
    ]


def _reaching_further(label: Label, along: Point, forbidden: list[Box]) -> Label:
    """A section has few clear places, so the number may go anywhere along its line, even out past the housing."""
    first, *others = label.places
    assert label.dimension
    middle = label.dimension.through
    half = abs(label.dimension.second - label.dimension.first) / 2
    start = ((first.text.start - middle) / along).real
    width = first.text.extent.width
    further = []
    for gap in range(2, _FURTHEST, 3):
        for way in (1, -1):
            text = first.text.moved(along * (way * (half + gap + width / 2) - width / 2 - start))
            line = Path([middle + along * way * reach for reach in (half, half + gap + width + 0.5)], Pen.DIMENSION)
            further.append(Place(text, (line,), penalty=gap / 25))
    further += _on_shelves(middle, first.text)
    further = [place for place in further if not any(map(Box.around(place.text.trace).meets, forbidden))]
    return replace(label, places=[*(place for place in (first, *others) if not place.leader), *further])


def _on_shelves(middle: Point, text: Text) -> Iterator[Place]:
    """Where no stretch of the line is clear, a leader takes the number off it."""
    for towards in (55, 125, -55, -125):
        for place in shelves(middle, towards, text.runs, text.size, least=10):
            yield Place(place.text, (replace(place.leader[0], pen=Pen.DIMENSION),), penalty=_OFF_THE_LINE)


def size_fits(c: Canvas, model: Model, seen: Seen) -> None:
    shaft = seen.shaft
    alike: dict[tuple[float, str, str], list[Fit]] = {}
    for fit in model.fits:
        is_within_a_unit = model.item(model.part(fit.inner).item).within
        if model.part(fit.inner).shaft == shaft.name and not is_within_a_unit:
            hub = fit.outer if model.part(fit.outer).role == "gear" else ""
            alike.setdefault((fit.d, f"{DIAMETER}<>{fit.hole}/{fit.shaft}", hub), []).append(fit)
    blind = dict(_blind_caps(model, seen))
    taken: list[float] = []
    first, last = shaft.supports[0], shaft.supports[-1]
    for (d, wording, _hub), fits in sorted(alike.items(), key=lambda each: (each[0][0], -len(each[1]), each[0][1])):
        sides = {(1 if fit.at >= last.start else -1 if fit.at <= first.end else 0): fit for fit in fits}
        if outer := [side for side in blind if side in sides]:
            side = outer[0]
            blind[side] += side * c.mm(ROW - 1 + (side * seen.along in (-1j, 1)))
            seen.diameter(c, d, sides[side].at, blind[side], wording)
        else:
            middle = (first.at + last.at) / 2
            wanted = (_best_place(c, model, seen, fit) for fit in fits)
            options = [(at, _free_place(at, middle, taken, c.mm(_APART))) for at in wanted]
            at, place = min(options, key=lambda option: abs(option[1] - option[0]))
            taken.append(place)
            seen.diameter(c, d, at, place, wording)
        c.labels[-1] = _reaching_further(c.labels[-1], seen.across, _other_shafts(c, model, seen))
