"""The one geometric model of a reducer. Drawings, the parts list and STEP read it, and none sizes anything again."""

from collections.abc import Mapping
from dataclasses import fields
from typing import Any

from calculators.engine import Sheet
from calculators.engine.attachments import Attachments
from calculators.methods.reducer.model.records import (
    VERSION,
    Body,
    Collision,
    Core,
    End,
    Fit,
    Gear,
    Housing,
    Item,
    Keyway,
    Load,
    Mesh,
    Model,
    Oil,
    Part,
    Shaft,
    Step,
    Support,
)
from calculators.methods.reducer.model.solids import ACROSS, Prism, Revolved, Solid, bounds, flattened, point

__all__ = [
    "ACROSS", "ATTACHMENT", "Body", "Collision", "Core", "End", "Fit", "Gear", "Housing", "Item", "Keyway", "Load",
    "Mesh", "Model", "Oil", "Part", "Prism", "Revolved", "Shaft", "Solid", "Step", "Support", "bounds",
    "core_of", "flattened", "from_data", "model_of", "point", "to_data",
]  # fmt: skip

ATTACHMENT = "model"
_TAG = "is"
_RECORDS: dict[str, Any] = {
    kind.__name__: kind
    for kind in (
        Body, Collision, End, Fit, Gear, Housing, Item, Keyway, Load, Mesh, Model, Oil, Part, Prism, Revolved, Shaft,
        Step, Support,
    )
}  # fmt: skip
_FIELDS = {kind: [(field.name, field.default) for field in fields(kind)] for kind in _RECORDS.values()}


def model_of(sheet: Sheet) -> Model | None:
    """From a reducer's sheet, or from that of its drive. None until the reducer is calculated to the end."""
    reducer = next((part for _path, part in sheet.walk() if ATTACHMENT in part.attachments), None)
    return from_data(reducer.attachments[ATTACHMENT]) if reducer else None


def core_of(reducer: Sheet) -> Core | None:
    """A sheet that is being edited gives it without building the rest."""
    if isinstance(reducer.attachments, Attachments) and ATTACHMENT in reducer.attachments:
        core: Core = reducer.attachments.preview(ATTACHMENT)
        return core
    return model_of(reducer)


def to_data(model: Model) -> dict[str, Any]:
    """Mappings, tuples, numbers, strings and texts, which is what a sheet can store."""
    return {**_plain(model), "version": model.version}


def from_data(data: Mapping[str, Any]) -> Model:
    if data["version"] > VERSION:
        raise ValueError(f"The reducer's model has version {data['version']}, which is newer than this release")
    model: Model = _typed(data)
    return model


def _plain(item: Any) -> Any:
    kind = type(item)
    if kind is float:
        return round(item, 6) + 0.0
    if kind is tuple:
        return tuple([round(each, 6) + 0.0 if type(each) is float else _plain(each) for each in item])
    if kind in _FIELDS:
        own = {name: _plain(value) for name, default in _FIELDS[kind] if (value := getattr(item, name)) != default}
        return {_TAG: kind.__name__, **own}
    return item


def _typed(item: Any) -> Any:
    if isinstance(item, tuple | list):
        return tuple([each if type(each) is float else _typed(each) for each in item])
    if isinstance(item, dict):
        return _RECORDS[item[_TAG]](**{name: _typed(value) for name, value in item.items() if name != _TAG})
    return item
