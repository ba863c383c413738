"""How the units and parts of a drive are numbered in their designations."""

from typing import NamedTuple

from calculators.methods.reducer.model import Model


class Number(NamedTuple):
    """A place in the drive: its assembly unit, a unit within that, and a part. Zeros stand for the whole."""

    unit: int = 0
    subunit: int = 0
    part: int = 0


REDUCER = Number(1)


def item_numbers(model: Model) -> dict[str, Number]:
    """For the items that are made to a drawing, by their keys: in the model's order, which the parts list keeps."""
    units = [item.key for item in model.items if item.section == "assemblies"]
    numbers = {key: REDUCER._replace(subunit=place) for place, key in enumerate(units, 1)}
    for within in ("", *units):
        parts = (item for item in model.items if item.section == "parts" and item.within == within)
        whole = numbers.get(within, REDUCER)
        numbers |= {item.key: whole._replace(part=place) for place, item in enumerate(parts, 1)}
    return numbers
