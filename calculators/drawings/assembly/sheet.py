"""The assembly drawing: its views in projection on an A1 sheet, with details in the room that is left."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import islice

import numpy as np
import shapely

from calculators.drawings.assembly import details, dimensions, hatching, views
from calculators.drawings.assembly.axes import Seen
from calculators.drawings.assembly.callouts import position_callouts
from calculators.drawings.assembly.fits import size_fits
from calculators.drawings.assembly.listing import positions
from calculators.drawings.assembly.packing import Room
from calculators.drawings.assembly.panels import Panel, panel_of
from calculators.drawings.assembly.parts_list import ASSEMBLY_DRAWING
from calculators.drawings.assembly.requirements import write_requirements
from calculators.drawings.assembly.shelves import Anchor, Callout, set_callouts
from calculators.drawings.assembly.views import View
from calculators.drawings.blank import A1, Stamp, finish_sheet
from calculators.drawings.canvas import Canvas, scales_within
from calculators.drawings.designations import assembly_designation
from calculators.drawings.geometry import Box
from calculators.drawings.lettering import drawing_lettering
from calculators.drawings.model import Drawing
from calculators.methods.reducer.model import Model
from calculators.paper.cover import Cover

_LATIN, _CYRILLIC = "ABCDEFGHJKLMN", "АБВГДЕЖИКЛМНП"
_LEAST_MARGINS = complex(100, 55)
"""What the dimensions and shelves add to the views in projection, at the least."""
_LARGEST_DETAIL = 180
_MOST_DETAILS = 6


class _Composer:
    def __init__(self, model: Model, lang: str) -> None:
        self.model, self.lettering = model, drawing_lettering(lang)
        self.letters = iter(_LATIN if lang == "en" else _CYRILLIC)
        self.split = "" if model.scheme == "worm" else next(self.letters)
        self.keyways = {shaft.name: keyway for shaft in model.shafts if (keyway := dimensions.end_keyway(shaft))}
        self.ends = {name: next(self.letters) for name in self.keyways}
        self.front, self.left = views.front_view(model), views.left_view(model)
        self.plan = views.split_section(model) if self.split else self.top

    @cached_property
    def top(self) -> View:
        return views.top_view(self.model)

    def _annotate(self, view: View, c: Canvas) -> None:
        model = self.model
        if view is self.front:
            dimensions.size_front(c, model, view, self.split)
        elif view is self.left:
            dimensions.size_left(c, model, view)
            dimensions.size_reach(c, model, view)
        for shaft in model.shafts:
            seen = Seen(shaft, view.direction)
            if view is self.plan:
                side = -1 if shaft is model.shafts[0] else 1
                dimensions.size_end(c, seen, self.ends.get(shaft.name, ""), side)
            if details.shows_inside(view, shaft):
                size_fits(c, model, seen)

    def _headed(self, panel: Panel, name: str, main: float) -> Panel:
        scale = "" if panel.scale == main else f" ({self.lettering.scale(panel.scale)})"
        return panel.headed(self.lettering, name + scale)

    def _panel(self, view: View, scale: float, main: float) -> Panel:
        panel = panel_of(view, scale, self.lettering, partial(self._annotate, view))
        return self._headed(panel, f"{self.split}–{self.split}", main) if "split" in view.places else panel

    def _end_sections(self, main: float) -> Iterator[Panel]:
        largest = max((keyway.d for keyway in self.keyways.values()), default=0)
        for name, keyway in self.keyways.items():
            shaft, letter = self.model.shaft(name), self.ends[name]
            view = views.end_section(self.model, shaft, keyway)
            size = partial(dimensions.size_key, shaft=shaft, keyway=keyway, view=view)
            panel = panel_of(view, 1 if largest <= 80 else max(main, 0.5), self.lettering, size)
            yield self._headed(panel, f"{letter}–{letter}", main)

    def _arranged(self, scale: float, corner: Box) -> Iterator[tuple[list[Panel], list[Panel]]]:
        """The views in projection, and those that stand apart. A small reducer's section is drawn larger."""
        front, left = (self._panel(view, scale, scale) for view in (self.front, self.left))
        ends, box = list(self._end_sections(scale)), self.plan.box
        if self.split and scale == 0.5 and box.width + front.box.width < corner.left - 80 and box.height < 330:
            yield [front, left, self._panel(self.top, scale, scale)], [self._panel(self.plan, 1, scale), *ends]
        yield [front, left, self._panel(self.plan, scale, scale)], ends

    def arrange(self, corner: Box) -> Room:
        """At the largest scale that leaves the `corner` free."""
        boxes = self.front.box, self.left.box, self.plan.box
        size = complex(boxes[0].width + boxes[1].width, boxes[0].height + boxes[2].height)
        for scale in scales_within(1):
            needed = size * scale + _LEAST_MARGINS
            if needed.real > A1.frame.width or needed.imag > A1.frame.height:
                continue
            for (front, left, plan), apart in self._arranged(scale, corner):
                room, is_tight = Room(A1.frame, [corner, A1.turned_cell]), plan.view is not self.plan
                if room.project(front, left, plan, is_tight) and all(map(room.put, apart)):
                    return room
        raise ValueError("No scale is small enough for the reducer")

    def enlarge(self, room: Room) -> Iterator[tuple[details.Place, str]]:
        """Adds as many details as there is room for, and gives their places and letters."""
        main, scales = room.panels[0].scale, {panel.view: panel.scale for panel in room.panels if panel.view.shafts}
        letter, number = next(self.letters), 1
        for place in details.places(self.model, list(scales)):
            view, source = place.view.clipped(f"detail-{number}", place.region), scales[place.view]
            largest = min(2, 4 * source, _LARGEST_DETAIL / max(view.box.width, view.box.height))
            larger = (scale for scale in scales_within(largest) if scale >= 2 * source)
            if any(room.put(self._headed(Panel(view, scale, ()), letter, main)) for scale in larger):
                yield place, letter
                letter, number = next(self.letters), number + 1


def _letter_callout(panels: Sequence[Panel], place: details.Place, letter: str) -> Callout:
    source = next(panel for panel in panels if panel.view is place.view)
    spots = shapely.line_interpolate_point(place.region.exterior, np.arange(0, 1, 1 / 12), normalized=True)
    return Callout([letter], [Anchor(source, source.on_paper(complex(at.x, at.y)), tip="") for at in spots])


def assembly_drawing(model: Model, cover: Cover, lang: str) -> Drawing:
    composer = _Composer(model, lang)
    c = Canvas(composer.lettering)
    corner = write_requirements(c, A1, model)
    room = composer.arrange(corner)
    enlarged = list(islice(composer.enlarge(room), _MOST_DETAILS))
    panels = [
        replace(panel, rings=tuple(place.region.exterior for place, _letter in enlarged if place.view is panel.view))
        for panel in room.spread()
    ]
    cuts = (
        [(body.part, area) for body, area in panel.view.picture.cuts if body.is_hatched]
        for panel in panels
        if "detail" not in panel.view.name
    )
    patterns = hatching.patterns(model, cuts)
    for panel in panels:
        panel.ink(c, patterns)
    callouts = position_callouts(model, panels, positions(model, lang))
    callouts += [_letter_callout(panels, *each) for each in enlarged]
    set_callouts(c, callouts, panels, A1.frame, [corner, A1.turned_cell])
    designation = assembly_designation(cover.designation, lang)
    stamp = Stamp(designation, model.title, panels[0].scale, mass=model.mass, kind=ASSEMBLY_DRAWING)
    return finish_sheet(c, A1, cover, stamp)
