"""A sheet as JSON data, and back. Stored sheets must open in every later release: add fields, with defaults."""

from collections.abc import Mapping
from dataclasses import MISSING, fields, is_dataclass
from typing import Any

from calculators.engine import sheet as model
from calculators.engine.quantities import Option, QuantityInfo
from calculators.engine.sources import Erratum, Source
from calculators.engine.text import LANGUAGES, Amount, Designation, Text, phrase

SHEET_FORMAT = 1

_TYPES: dict[str, type] = {
    "sheet": model.Sheet,
    "step": model.SheetStep,
    "value": model.ValueLine,
    "check": model.CheckLine,
    "note": model.NoteLine,
    "table": model.TableLine,
    "figure": model.Figure,
    "side": model.Side,
    "move": model.Move,
    "column": model.Column,
    "alternative": model.Alternative,
    "message": model.Message,
    "quantity": QuantityInfo,
    "option": Option,
    "source": Source,
    "erratum": Erratum,
    "amount": Amount,
    "designation": Designation,
}
_TAGS = {kind: tag for tag, kind in _TYPES.items()}


def sheet_to_data(sheet: model.Sheet) -> dict[str, Any]:
    """The sheet with its wording in every language, so that it reads the same whatever changes later."""
    phrases: dict[str, dict[str, str]] = {}
    return {"format": SHEET_FORMAT, "sheet": _encode(sheet, phrases), "phrases": phrases}


def sheet_from_data(data: Mapping[str, Any]) -> model.Sheet:
    if data["format"] > SHEET_FORMAT:
        raise ValueError(f"The sheet has format {data['format']}, which is newer than this release")
    sheet: model.Sheet = _decode(data["sheet"], data["phrases"])
    return sheet


def _encode(item: Any, phrases: dict[str, dict[str, str]]) -> Any:
    if isinstance(item, Text):
        if item.id not in phrases:
            phrases[item.id] = {lang: phrase(item, lang) for lang in LANGUAGES if lang != "en"}
        return {"$": "text", "id": item.id} | ({"params": _encode(item.params, phrases)} if item.params else {})
    if is_dataclass(item):
        return {"$": _TAGS[type(item)]} | {
            field.name: _encode(value, phrases)
            for field in fields(item)
            if (value := getattr(item, field.name)) != field.default or field.default is MISSING
        }
    if isinstance(item, Mapping):
        return {key: _encode(value, phrases) for key, value in item.items()}
    if isinstance(item, tuple | list):
        return [_encode(value, phrases) for value in item]
    return item


def _decode(item: Any, phrases: Mapping[str, Mapping[str, str]]) -> Any:
    if isinstance(item, list):
        return tuple(_decode(value, phrases) for value in item)
    if not isinstance(item, dict):
        return item
    content = {key: _decode(value, phrases) for key, value in item.items() if key != "$"}
    if "$" not in item:
        return content
    if item["$"] == "text":
        return Text(**content, phrases=phrases.get(item["id"]))
    return _TYPES[item["$"]](**content)
