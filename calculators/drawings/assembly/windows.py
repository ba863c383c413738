"""Where each view is cut open: the local sections through fasteners and fittings, and their ragged borders."""

from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry, Polygon

from calculators.drawings.assembly.axes import centre_of
from calculators.drawings.assembly.projection.bodies import Window
from calculators.drawings.assembly.projection.forms import DEPTH, FRONT, Direction, Form, box_of, form_of
from calculators.drawings.assembly.projection.sections import polygons
from calculators.drawings.geometry import Box
from calculators.methods.reducer.model import Model, Part

_RIPPLE, _WAVE = 0.9, 26
_APART = 2.5
_BEYOND = 30
_MOST_LOST = 0.3


def area_of(box: Box) -> Polygon:
    return shapely.box(box.left, box.bottom, box.right, box.top)


def ragged(area: Geometry, rounding: float = 6) -> Polygon:
    """The area's largest piece, with the rounded and wavy border of a break."""
    piece = max(polygons(area.buffer(-rounding).buffer(rounding)) or polygons(area), key=lambda each: each.area)
    along = np.linspace(0, 1, int(piece.length / 1.5), endpoint=False)
    points = shapely.get_coordinates(shapely.line_interpolate_point(piece.exterior, along, normalized=True))
    run = np.roll(points, -2, 0) - np.roll(points, 2, 0)
    turns = along * 2 * np.pi * max(round(piece.length / _WAVE), 3)
    ripple = _RIPPLE * np.sin(turns + 0.8 * np.sin(turns / 3)) / np.hypot(*run.T)
    return max(polygons(Polygon(points + run[:, ::-1] * (1, -1) * ripple[:, None]).buffer(0)), key=lambda p: p.area)


class Breakouts:
    """The windows of one view. A later one gives way to those before it, or joins one that lies in its own plane."""

    def __init__(self, model: Model, view: Direction) -> None:
        self.model, self.view = model, view
        self.windows: list[Window] = []
        self.places: dict[str, Box] = {}
        """Of the local sections, by their names."""

    def forms(self, parts: Iterable[Part], *names: str) -> list[Form]:
        return [form_of(s, self.view) for part in parts for s in part.solids if not names or s.name in names]

    def of_role(self, *roles: str) -> list[Part]:
        return [part for part in self.model.parts if part.role in roles]

    def _taken(self, depth: float) -> Geometry:
        return shapely.union_all([each.region for each in self.windows if each.depth != depth]).buffer(_APART)

    def open(self, name: str, area: Geometry, depth: float = 0) -> None:
        if left := polygons(ragged(area) - self._taken(depth)):
            region = max(left, key=lambda each: each.area)
            self.places[name] = Box(*region.bounds)
            joined = [each for each in self.windows if each.depth == depth and each.region.dwithin(region, _APART)]
            region = shapely.union_all([region, *(each.region for each in joined)])
            self.windows = [*(each for each in self.windows if each not in joined), Window(region, depth)]

    def _discs(self, role: str, margin: float) -> list[Polygon]:
        """Round the parts that face the viewer."""
        facing = [part for part in self.of_role(role) if self.view.faces(part.solids[0].axis)]
        boxes = (box_of(self.forms([part])) for part in facing)
        return [shapely.Point(b.centre.real, b.centre.imag).buffer(max(b.width, b.height) / 2 + margin) for b in boxes]

    @cached_property
    def _bosses(self) -> Geometry:
        return shapely.union_all(self._discs("cap", 6))

    @cached_property
    def _spared(self) -> Geometry:
        """What a window into the cavity would only spoil: the caps, and the bolts beside them."""
        bolts = (area_of(box_of(self.forms([bolt])).grown(5)) for bolt in self.of_role("bolt"))
        return shapely.union_all([self._bosses, *(bolt for bolt in bolts if bolt.intersects(self._bosses))])

    def through(self, name: str, choices: Sequence[Sequence[Form]], margin: float) -> None:
        """Along the axis of one of several like things: the nearest that is clear of the caps and of other windows."""
        options: list[tuple[float, int, Polygon, float]] = []
        for forms in choices:
            low, high = np.min([form.low for form in forms], 0), np.max([form.high for form in forms], 0)
            area, depth = area_of(Box(*low[:DEPTH], *high[:DEPTH]).grown(margin)), round(forms[0].middle[DEPTH], 3)
            lost = (area & self._taken(depth)).area / area.area
            if lost < _MOST_LOST:
                spoilt = 10 * lost + (area & self._bosses).area / area.area
                options.append((round(spoilt + depth / 150, 2), len(options), area, depth))
        if options:
            area, depth = min(options)[2:]
            # Half a screw's head, left at the border, would look like a fault.
            heads = [head for head in self._discs("screw", 3) if head.intersects(area) and self._bosses.contains(head)]
            self.open(name, shapely.union_all([area, *heads]).buffer(5).buffer(-5), depth)

    def bolt(self, rank: int, margin: float = 6) -> None:
        """One of the joint's bolts: by `rank` 0 of the largest size, and by 1 of the next."""
        bolts = self.of_role("bolt")
        items = sorted({bolt.item for bolt in bolts}, key=lambda key: self.model.item(key).size, reverse=True)
        chosen = (bolt for bolt in bolts if bolt.item in items[rank : rank + 1])
        groups = (
            [bolt, *(part for part in self.of_role("washer", "nut") if part.group == bolt.group)] for bolt in chosen
        )
        self.through(f"bolt-{rank}", [self.forms(group) for group in groups], margin)

    def pin(self) -> None:
        pins = sorted((self.forms([pin]) for pin in self.of_role("pin")), key=lambda forms: forms[0].middle[DEPTH])
        self.through("pin", pins[:1], 6)

    def cap_screw(self) -> None:
        screws = [
            self.forms([part]) for part in self.of_role("screw") if part.solids[0].axis == "z" and "cap" in part.id
        ]
        highest = max((forms[0].middle[1] for forms in screws), default=0)
        self.through("screw", [forms for forms in screws if forms[0].middle[1] > highest - 0.01], 6)

    def foot_hole(self) -> None:
        holes = self.forms(self.of_role("base"), "foot-hole")
        self.through("foot", [[hole] for hole in holes if hole.middle[0] > 0], 7)

    def lid(self) -> None:
        box, wall = box_of(self.forms(self.of_role("lid", "breather"))), self.model.housing.cover_wall
        area = area_of(Box(box.centre.real - 24, box.bottom - 2 * wall - 22, box.right + 14, box.top + 8))
        self.open("lid", area - self._spared)

    def sump(self) -> None:
        """The plug, and the gauge if it is in the same wall, with the oil behind them."""
        fittings = [part for part in self.of_role("plug", "gauge") if not self.view.faces(part.solids[0].axis)]
        box, housing = box_of(self.forms(fittings)), self.model.housing
        area = area_of(Box(housing.inside[1][0] - 50, housing.underside - 8, box.right + _BEYOND, box.top + 9))
        self.open("sump", area - self._spared)

    def gauge(self) -> None:
        gauges = [part for part in self.of_role("gauge") if not self.view.faces(part.solids[0].axis)]
        self.through("gauge", [self.forms([part]) for part in gauges], 12)

    def inner_support(self) -> None:
        """Of a coaxial reducer, whose section along the joint has this cap lifted off."""
        for cap in self.of_role("pedestal-cap"):
            box = box_of(self.forms([cap]))
            self.open("support", area_of(Box(box.left - 8, 0.25 * box.top, box.right + 8, box.top + 14)))

    def along_worm(self) -> None:
        worm, (low, high) = self.model.shafts[0], self.model.overall
        height = centre_of(worm, FRONT).imag
        reach = max(box_of(self.forms([part])).height for part in self.of_role("cap") if part.shaft == worm.name) / 2
        near = max(abs(height) - max(reach + 14, 0.45 * abs(height)), 25)
        ys = (low[1] - _BEYOND, -near) if height < 0 else (near, high[1] + _BEYOND)
        self.open("worm", area_of(Box(low[0] - _BEYOND, ys[0], high[0] + _BEYOND, ys[1])) - self._spared)

    def along_wheel(self) -> None:
        """All but the lower right corner, where the foot and the gauge are seen from outside."""
        (low, high), wheel = self.model.overall, self.model.meshes[0].driven
        whole = Box(low[2], low[1], high[2], high[1]).grown(_BEYOND)
        boss = max(box_of(self.forms([part])).height for part in self.of_role("cap") if part.shaft == wheel.shaft) / 2
        corner = Box(self.model.housing.inside[1][2] - self.model.gap / 2, whole.bottom, whole.right, -boss - 12)
        self.open("wheel", area_of(whole) - area_of(corner))
