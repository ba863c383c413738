"""The columns of the table of designs, for the page and the terminal alike."""

from collections.abc import Callable
from operator import attrgetter
from typing import Any, NamedTuple

from calculators.engine import Amount, Method, Quantity, Text, _, units
from calculators.engine.numbers import decimal_mark
from calculators.engine.search import space_of
from calculators.engine.search.designs import Design


class Column(NamedTuple):
    key: str
    head: Text
    name: Text
    order: Callable[[Design], Any]
    words: Callable[[Design], list[Any]]
    """The lines of a cell."""
    numeric: bool = True


def columns_of(method: Method, lang: str) -> list[Column]:
    space = space_of(method)
    distance = space.centre_distance and space.centre_distance.choice.key
    columns = [
        _measure("size", _("Overall size"), units.MM, 0, lang),
        _measure("mass", _("Estimated mass"), units.KG, 2, lang),
        _measure("margin", _("Strength margin"), units.PERCENT, 1, lang),
        *(_quantity(method.quantities[quantity.key], quantity.key == distance) for quantity in space.shown),
    ]
    if members := space.materials.names:

        def words(design: Design) -> list[Any]:
            first, *others = (tuple(design.labels[code.key] for code in member) for member in members)
            return [first, *(other for other in others if other != first)]

        name = _("Materials")
        columns.append(Column("materials", name, name, attrgetter("material_rank"), words, numeric=False))
    return columns


def _with_unit(words: Any, unit: Text | None) -> Text:
    return Text("{what}, {unit}" if unit else "{what}", {"what": words, "unit": unit})


def _measure(key: str, name: Text, unit: units.Unit, places: int, lang: str) -> Column:
    def words(design: Design) -> list[Any]:
        # The same number of places in every row keeps the column readable.
        return [f"{getattr(design, key):.{places}f}".replace(".", decimal_mark(lang)).replace("-", "−")]

    return Column(key, _with_unit(name, unit.label), name, attrgetter(key), words)


def _quantity(quantity: Quantity, is_distance: bool) -> Column:
    key, info = quantity.key, quantity.info
    if quantity.type == "code":
        return Column(
            key, info.name, info.name, lambda design: design.values[key], lambda design: [design.labels[key]], False
        )
    head = _with_unit(Text("{quantity:symbol}", {"quantity": Amount(0, symbol=info.symbol)}), info.unit)

    def words(design: Design) -> list[Any]:
        if is_distance and design.odd_distance:
            return [Amount(design.odd_distance), _("non-standard")]
        return [float(f"{design.values[key]:.4g}")]

    return Column(key, head, info.name, lambda design: design.values[key], words)
