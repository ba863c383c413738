"""Reads a part's sizes back from its DXF, as CAD measures them."""

import io
from typing import NamedTuple

import ezdxf

from calculators.drawings.dxf import to_dxf


class Size(NamedTuple):
    value: float
    text: str
    xs: tuple[float, float] | None
    """Of its ends, if it lies along the axis in a view of the main scale."""


def document_of(drawing):
    return ezdxf.read(io.StringIO(to_dxf(drawing, ",").decode()))


def sizes_in(document):
    sizes = []
    for entity in document.modelspace().query("DIMENSION"):
        if entity.dimtype == 0:
            factor, ends = entity.override().get("dimlfac"), (entity.dxf.defpoint2.x, entity.dxf.defpoint3.x)
            is_axial = entity.dxf.angle == 0 and factor == 1
            sizes.append(Size(entity.get_measurement() * factor, entity.dxf.text, ends if is_axial else None))
    return sizes


def diameters(sizes):
    """But for those given for reference."""
    return sorted(size.value for size in sizes if ("%%c" in size.text or size.text[0] == "M") and "*" not in size.text)


def stations(sizes):
    """The places along the axis that the lengths tie together, from the first. No length may close a chain."""
    chains = []
    for size in sizes:
        if size.xs and "*" not in size.text and r"\S+" not in size.text:  # a keyway's depth lies across the axis
            ends = {round(x, 3) for x in size.xs}
            joined = [chain for chain in chains if chain & ends]
            assert not any(ends <= chain for chain in joined), f"{size.value} is given twice"
            chains = [*(chain for chain in chains if chain not in joined), ends.union(*joined)]
    longest = sorted(max(chains, key=len))
    return [x - longest[0] for x in longest]


def are_all_found(wanted, found):
    """Whether the wanted places are among those found, wherever the part lies and whichever way it faces."""
    first = min(wanted)
    return any(
        all(any(abs(start + way * (x - first) - each) < 0.02 for each in found) for x in wanted)
        for way in (1, -1)
        for start in found
    )
