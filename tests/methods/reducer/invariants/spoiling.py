"""Ways to spoil a sound model."""

from dataclasses import replace

from calculators.methods.reducer.model import Prism


def _changed(records, is_it, change):
    assert any(map(is_it, records))
    return tuple(filter(None, (change(each) if is_it(each) else each for each in records)))


def part(id, change):
    return lambda model: replace(model, parts=_changed(model.parts, lambda each: each.id == id, change))


def without(id):
    return part(id, lambda _part: None)


def solids(id, change, name=None):
    """All of the part's, or those of that name."""
    return part(id, lambda old: replace(old, solids=_changed(old.solids, lambda s: name in (None, s.name), change)))


def along(by):
    def moved(solid):
        if isinstance(solid, Prism):
            return replace(solid, start=solid.start + by, end=solid.end + by)
        return replace(solid, outline=tuple((place + by, *rest) for place, *rest in solid.outline))

    return moved


def across(first, second):
    return lambda solid: replace(solid, centre=(solid.centre[0] + first, solid.centre[1] + second))


def wider(by):
    """Of a revolved solid: every radius but its axis."""
    return lambda solid: replace(solid, outline=tuple((z, r and r + by, *arc) for z, r, *arc in solid.outline))


def shaft(name, change):
    return lambda model: replace(model, shafts=_changed(model.shafts, lambda each: each.name == name, change))


def on_shaft(name, records, is_it=lambda _record: True, **changes):
    """Changes the steps, keyways, supports or loads that ``is_it`` picks. A change is a function of the old value."""

    def change(record):
        return replace(record, **{key: new(getattr(record, key)) for key, new in changes.items()})

    return shaft(name, lambda old: replace(old, **{records: _changed(getattr(old, records), is_it, change)}))


def oil(**changes):
    return lambda model: replace(
        model, oil=replace(model.oil, **{key: new(getattr(model.oil, key)) for key, new in changes.items()})
    )


def gear(which, **changes):
    """The ``driving`` or ``driven`` one of the first mesh."""

    def spoil(model):
        first, *others = model.meshes
        return replace(model, meshes=(replace(first, **{which: replace(getattr(first, which), **changes)}), *others))

    return spoil
