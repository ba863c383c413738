"""The fitted diameters of a shaft, each given once: beyond its blind cap if it can be, and else across the shaft."""

from collections.abc import Iterator
from dataclasses import replace

from calculators.drawings.assembly.axes import Seen
from calculators.drawings.assembly.dimensions import ROW
from calculators.drawings.canvas import DIAMETER, Canvas
from calculators.drawings.geometry import Point
from calculators.drawings.model import Path, Pen
from calculators.drawings.placement import Label, Place
from calculators.methods.reducer.model import Fit, Model, bounds

_FURTHEST = 110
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


def _free_place(at: float, taken: list[float], apart: float) -> float:
    places = (at + way * step * apart / 4 for step in range(40) for way in (1, -1))
    return next(place for place in places if all(abs(place - other) >= apart - 1e-6 for other in taken))


def _reaching_further(label: Label, along: Point) -> Label:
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
            further.append(Place(text, (line,)))
    return replace(label, places=[*(place for place in (first, *others) if not place.leader), *further])


def size_fits(c: Canvas, model: Model, seen: Seen) -> None:
    shaft = seen.shaft
    alike: dict[tuple[float, str], list[Fit]] = {}
    for fit in model.fits:
        is_within_a_unit = model.item(model.part(fit.inner).item).within
        if model.part(fit.inner).shaft == shaft.name and not is_within_a_unit:
            alike.setdefault((fit.d, f"{DIAMETER}<>{fit.hole}/{fit.shaft}"), []).append(fit)
    blind, taken = dict(_blind_caps(model, seen)), []
    first, last = shaft.supports[0], shaft.supports[-1]
    for (d, wording), fits in sorted(alike.items()):
        sides = {(1 if fit.at >= last.start else -1 if fit.at <= first.end else 0): fit for fit in fits}
        if outer := [side for side in blind if side in sides]:
            side = outer[0]
            blind[side] += side * c.mm(ROW - 1 + (side * seen.along in (-1j, 1)))
            seen.diameter(c, d, sides[side].at, blind[side], wording)
        else:
            apart = c.mm(_APART)
            fit = min(fits, key=lambda fit: abs(_free_place(fit.at, taken, apart) - fit.at))
            taken.append(_free_place(fit.at, taken, apart))
            seen.diameter(c, d, fit.at, taken[-1], wording)
            c.labels[-1] = _reaching_further(c.labels[-1], seen.across)
