"""The tables of the layout: the caps, and the sizes that add up to each shaft's span and overhang."""

from itertools import pairwise
from typing import Any

from calculators.engine import Amount, Solver, Text, _, units
from calculators.engine.numbers import DISTANCE
from calculators.methods.reducer import couplings, train, walls
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.handed import INPUT
from calculators.methods.reducer.layout import Layout, Unit
from calculators.methods.reducer.layout.seats import Opening

_SPAN = (
    _("Between the walls that hold the bearings"),
    _("From the wall to the support, at A and at B"),
    _("Between the supports"),
    _("From support A to the meshes"),
)
_OVERHANG = (
    _("From the support to the face of its boss"),
    _("Shims and flanges"),
    _("Heads of the screws with their washers"),
    _("From the screws to the end’s shoulder"),
    _("From the shoulder to the middle of the hub"),
    _("Overhang: the sum of the five sizes above"),
)


def _in_mm(name: Text) -> Text:
    return Text("{name}, {unit}", {"name": name, "unit": units.MM.label})


def list_caps(s: Solver, layout: Layout) -> None:
    s.note(
        _(
            "The bores are closed by flanged caps on shims {shim} mm thick, and each cap is sized by its bore.",
            shim=walls.SHIM,
        )
    )
    caps = {_owner(layout, each): (each.seat.bore, each.cap) for each in layout.openings}
    rows = [
        (
            owner,
            bore,
            cap.flange,
            cap.thickness,
            cap.circle,
            _("{count} × M{d}", count=cap.screws, d=cap.thread),
        )
        for owner, (bore, cap) in caps.items()
    ]
    sizes = (_("Bore in the housing"), _("Flange’s diameter"), _("Flange’s thickness"), _("Circle of the screws"))
    s.table(_("Sizes of the bearings’ caps"), (_("Shaft"), *map(_in_mm, sizes), _("Screws")), rows)


def _owner(layout: Layout, opening: Opening) -> Text:
    """A shaft's two caps share a row, unless their bores differ."""
    shaft = train.TITLES[opening.role]
    if all(each.seat.bore == opening.seat.bore for each in layout.openings if each.role == opening.role):
        return shaft
    return _("{shaft}, support {support}", shaft=shaft, support="AB"[opening.side > 0])


def list_distances(s: Solver, layout: Layout) -> None:
    s.note(
        _(
            "A support lies past its wall by $y$ and the bearing’s width, less the distance $a$ to the reaction, which "
            "the calculation of the bearings gives. An end’s shoulder stands at least 5 mm clear of the screws and the "
            "feet on its side, and further if its part is wider than the end."
        )
    )
    if q.SHAFTS[INPUT].bearing_floating in s:
        s.note(_("The fixed support of the worm lies between the two bearings of its pair."))
    columns = [(*_span(unit), *_overhang(s, layout, unit), _length(unit)) for unit in layout.units.values()]
    names = (*_SPAN, *_OVERHANG, _("Whole length"))
    rows = [(name, *map(_shown, cells)) for name, *cells in zip(names, *columns, strict=True)]
    head = (_in_mm(_("Distance")), *(train.TITLES[role] for role in layout.units))
    s.table(_("Distances along the shafts"), head, rows)


def _shown(cell: Any) -> Any:
    if isinstance(cell, tuple):
        return tuple(dict.fromkeys(map(_shown, cell)))
    return None if cell is None else Amount(round(cell, 6), **DISTANCE)


def _span(unit: Unit) -> tuple[Any, ...]:
    a, b = unit.seats
    inside = (None, None) if a.wall == b.wall else (b.wall - a.wall, (a.wall - a.at, b.at - b.wall))
    return *inside, b.at - a.at, tuple(sorted(place.mesh_at - a.at for place in unit.places))


def _overhang(s: Solver, layout: Layout, unit: Unit) -> tuple[float | None, ...]:
    if unit.end is None:
        return (None,) * len(_OVERHANG)
    side, hub = train.end_side(s, unit.role), couplings.under_hub(s, unit.role, unit.end)
    opening = next(each for each in layout.openings if (each.role, each.side) == (unit.role, side))
    shoulder, heads = unit.end.start if side > 0 else unit.end.end, opening.outside + side * opening.cap.head
    stations = (opening.seat.at, opening.face, opening.outside, heads, shoulder, (hub.start + hub.end) / 2)
    return *(side * (far - near) for near, far in pairwise(stations)), side * (stations[-1] - stations[0])


def _length(unit: Unit) -> float:
    return unit.steps[-1].end - unit.steps[0].start
