"""The gaps that a layout leaves between parts."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from calculators.engine import Solver, Text, _
from calculators.methods.reducer import couplings, train, walls
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.handed import INPUT, INTERMEDIATE, OUTPUT
from calculators.methods.reducer.layout import Layout
from calculators.methods.reducer.layout.places import Line, Place, ordered, pedestal_faces
from calculators.methods.reducer.layout.seats import Opening
from calculators.methods.reducer.model.solids import Pair, Point

BETWEEN_CAPS = 4
_NAMES = {
    "wall": _("the housing’s side wall"),
    "pedestal": _("the inner support"),
    "flange": _("the joint’s flange"),
    "worm": _("the worm"),
    "pinion": _("the pinion of stage {number}"),
    "wheel": _("the wheel of stage {number}"),
    INPUT: _("the input shaft"),
    INTERMEDIATE: _("the intermediate shaft"),
    OUTPUT: _("the output shaft"),
    f"{INPUT}-cap": _("the input shaft’s cap"),
    f"{INTERMEDIATE}-cap": _("the intermediate shaft’s cap"),
    f"{OUTPUT}-cap": _("the output shaft’s cap"),
    f"{INPUT}-end": _("the part on the input end"),
    f"{OUTPUT}-end": _("the part on the output end"),
}


def between(text: Text, names: Sequence[str]) -> Text:
    """With the words for two parts as its ``first`` and ``second``. A gear's name ends in its stage: ``wheel:2``."""
    split = (name.partition(":") for name in names)
    first, second = (Text(_NAMES[kind].id, {"number": number} if number else {}) for kind, _colon, number in split)
    return Text(text.id, {**text.params, "first": first, "second": second})


class Gap(NamedTuple):
    size: float
    parts: tuple[str, str]
    names: tuple[str, str]
    at: Point
    stage: int = 0
    """The reducer's stage whose centre distance would widen it."""
    kind: str = ""
    """At the bores, what lacks the room first: ``bores``, ``caps`` or a worm's ``boss``."""
    terms: tuple[float, ...] = ()
    """The distance between two axes, and the size on each that takes it up."""


class _Box(NamedTuple):
    part: str
    name: str
    ranges: tuple[Pair, Pair, Pair]


def part_of(place: Place) -> str:
    return f"gear-{place.member.number}" if place.hub else place.member.role


def cap_of(opening: Opening) -> str:
    return f"{opening.role}-cap-{'AB'[opening.side > 0]}"


def _box(part: str, name: str, line: Line, span: Pair, radius: float) -> _Box:
    first, second = ((centre - radius, centre + radius) for centre in line.centre)
    return _Box(part, name, (first, second, span) if line.axis == "z" else (span, first, second))


def _gap(first: _Box, second: _Box, stage: int = 0) -> Gap:
    """Exact for cylinders whose axes lie in one level plane, and on the safe side for others."""
    spans = [(min(a[1], b[1]), max(a[0], b[0])) for a, b in zip(first.ranges, second.ranges, strict=True)]
    apart = [end - start for start, end in spans]
    size = math.hypot(*(max(each, 0) for each in apart)) or max(apart)
    x, y, z = ((start + end) / 2 for start, end in spans)
    return Gap(size, (first.part, second.part), (first.name, second.name), (x, y, z), stage)


def _stage_between(*roles: str) -> int:
    """In a reducer of two stages."""
    return 2 if OUTPUT in roles else 1


def _member_boxes(s: Solver, place: Place) -> list[_Box]:
    member = place.member
    kind = "wheel" if not member.drives else "worm" if member.kind == "worm" else "pinion"
    part, name = part_of(place), f"{kind}:{member.drive_stage}"
    hub = [_box(part, name, place.line, place.hub, s[member.sizes.d_hub] / 2)] if place.hub else []
    return [_box(part, name, place.line, place.rim, member.radius), *hub]


def turning_gaps(s: Solver, layout: Layout) -> Iterator[Gap]:
    """From each gear to the side walls, and to the gears and shafts that it does not mesh with."""
    boxes = {place.member.number: _member_boxes(s, place) for place in layout.places}
    for place in layout.places:
        member, own = place.member, boxes[place.member.number]
        for box in own:
            side = 1 if sum(box.ranges[2]) >= 0 else -1
            at = (sum(box.ranges[0]) / 2, sum(box.ranges[1]) / 2, side * s[q.width] / 2)
            yield Gap(s[q.width] / 2 - side * box.ranges[2][side > 0], (box.part, "base"), (box.name, "wall"), at)
        meshing = {each.member.role for each in layout.places if each.member.stage == member.stage}
        for role in (role for role in layout.units if role not in meshing):
            yield from (
                _gap(own[0], other, _stage_between(member.role, role)) for other in _shaft_boxes(s, layout, role)
            )
    for first, second in combinations(layout.places, 2):
        if first.member.stage != second.member.stage and first.member.role != second.member.role:
            stage = _stage_between(first.member.role, second.member.role)
            yield from (_gap(a, b, stage) for a in boxes[first.member.number] for b in boxes[second.member.number])
    if q.pedestal in s:
        reach = walls.pedestal_reach(s)
        support = _Box("base", "pedestal", ((-reach, reach), (-reach, reach), ordered(*pedestal_faces(s))))
        yield from (_gap(box, support, 2) for box in _shaft_boxes(s, layout, INTERMEDIATE))
    yield _gap(_end_box(s, layout, INPUT), _end_box(s, layout, OUTPUT))


def _shaft_boxes(s: Solver, layout: Layout, role: str) -> Iterator[_Box]:
    unit = layout.units[role]
    for step in unit.steps:
        yield _box(role, role, unit.line, (step.start, step.end), step.d / 2)
    for ring in unit.rings:
        if ring.role == "spacer":
            yield _box(role, role, unit.line, ring.span, s[q.SHAFTS[role].d_collar] / 2)


def outer_diameter(s: Solver, role: str) -> float:
    """Of what sits on the shaft's end, as far as it is known."""
    end, half = train.end_of(s, role) or {}, couplings.half_on(s, role)
    return float(half.outer if half else end.get("outer", 0))


def _end_box(s: Solver, layout: Layout, role: str) -> _Box:
    unit = layout.units[role]
    assert unit.end is not None
    name = f"{role}-end"
    return _box(role, name, unit.line, (unit.end.start, unit.end.end), max(outer_diameter(s, role), unit.end.d) / 2)


def cap_needs(opening: Opening) -> float:
    """How far along the split a cap must reach when its flange is cut flat."""
    return max(opening.cap.reach + opening.cap.head_radius, opening.seat.bore / 2 + 3)


def neighbours(layout: Layout) -> Iterator[tuple[Opening, Opening]]:
    for side in (-1, 1):
        row = [each for each in layout.openings if each.line.axis == "z" and each.side == side]
        yield from pairwise(sorted(row, key=lambda each: each.line.centre[0]))


def bore_gaps(s: Solver, layout: Layout) -> Iterator[Gap]:
    """What is to spare between neighbouring bores and caps, and between a worm's bosses and the flange."""

    def name(opening: Opening) -> str:
        return f"{opening.role}-cap"

    for first, second in neighbours(layout):
        start, end = first.line.centre[0], second.line.centre[0]
        bores = (first.seat.bore + second.seat.bore) / 2 + s[q.wall]
        caps = cap_needs(first) + cap_needs(second) + BETWEEN_CAPS
        spare, kind = end - start - max(bores, caps), "bores" if bores > caps else "caps"
        needs = (first.seat.bore, second.seat.bore) if bores > caps else (cap_needs(first), cap_needs(second))
        at: Point = ((start + cap_needs(first) + end - cap_needs(second)) / 2, 0, first.face)
        stage = 1 if INPUT in (first.role, second.role) else 2
        yield Gap(
            spare, (cap_of(first), cap_of(second)), (name(first), name(second)), at, stage, kind, (end - start, *needs)
        )
    for opening in layout.openings:
        if opening.line.axis == "x" and (height := opening.line.centre[0]):
            flange = s[q.cover_flange if height > 0 else q.flange]
            at = (opening.face, math.copysign(flange, height), 0)
            parts = (cap_of(opening), "cover" if height > 0 else "base")
            yield Gap(abs(height) - opening.cap.boss - flange, parts, (name(opening), "flange"), at, 1, "boss")
