"""Reading a value from a table."""

from bisect import bisect_left
from collections.abc import Mapping
from typing import Any, NamedTuple

from calculators.engine.numbers import EPSILON
from calculators.engine.tables import Axis, Table
from calculators.engine.text import Designation, Text, Words, _

Place = tuple[int, int]


class Gap(NamedTuple):
    """The argument at which a table has nothing, and the stretch of it that has values."""

    axis: Axis
    argument: Any
    covered: tuple[float, float] | None = None


class Reading(NamedTuple):
    value: Any
    """None where the table has no value."""
    table: Table
    cells: tuple[Place, ...] = ()
    arguments: Mapping[str, Any] = {}
    gap: Gap | None = None

    def explain_gap(self) -> Text:
        assert self.gap is not None
        axis, argument, covered = self.gap
        table = self.table
        name = _("table {number}", number=table.number) if table.number else _("“{title}”", title=Text(table.title))
        label = Text(axis.label) if axis.label else axis.key
        if covered is None:
            return _("{table} has no entry for “{entry}”", table=name, entry=key_label(table, axis, argument))
        return _(
            "{table} has no value at {argument} ({axis}); here it runs from {first} to {last}",
            table=name,
            axis=label,
            argument=argument,
            first=covered[0],
            last=covered[1],
        )


def key_label(table: Table, axis: Axis, key: Any) -> Words | float:
    if not isinstance(key, str):
        return float(key)
    if key in table.labels:
        return Text(table.labels[key])
    return Designation(key) if axis.key in table.designations else key


class _NoValue(Exception):
    def __init__(self, gap: Gap) -> None:
        self.gap = gap


def read_table(table: Table, arguments: Mapping[str, Any], hold: bool = False) -> Reading:
    """Read at one argument for each axis. ``hold`` keeps the last value past the end, whatever the axes say."""
    try:
        value, cells = _descend(table.index, table.axes, 0, arguments, hold)
    except _NoValue as missing:
        return Reading(None, table, (), arguments, missing.gap)
    if value is None:
        # A dash under exact keys: the thing asked about is the row.
        axis = next((axis for axis in reversed(table.axes) if axis.key != "field"), table.axes[-1])
        return Reading(None, table, cells, arguments, Gap(axis, arguments[axis.key]))
    return Reading(value, table, cells, arguments)


def _descend(branch: Any, axes: tuple[Axis, ...], depth: int, arguments: Mapping[str, Any], hold: bool) -> Any:
    while depth < len(axes) and axes[depth].mode == "match":
        axis = axes[depth]
        branch = branch.get(arguments[axis.key])
        if branch is None:
            raise _NoValue(Gap(axis, arguments[axis.key]))
        depth += 1
    if depth == len(axes):
        return branch
    axis = axes[depth]
    argument = arguments[axis.key]
    nodes, branches = branch
    innermost = depth + 1 == len(axes)
    if hold and innermost:
        nodes = nodes[: max((place for place, leaf in enumerate(branches, 1) if leaf[0] is not None), default=1)]
    total, cells = 0, ()
    weights = _weights(axis, nodes, argument, hold)
    for place, weight in weights:
        value, used = branches[place] if innermost else _descend(branches[place], axes, depth + 1, arguments, hold)
        if value is None:
            break
        if weight == 1 and len(weights) == 1:
            return value, used
        total += weight * value
        cells += used
    else:
        if weights:
            return total, cells
    filled = [node for node, leaf in zip(nodes, branches, strict=False) if not innermost or leaf[0] is not None]
    raise _NoValue(Gap(axis, argument, (filled[0], filled[-1]) if filled else None))


def _weights(axis: Axis, nodes: list[float], argument: float, hold: bool) -> tuple[tuple[int, float], ...]:
    """The nodes that make up the value at ``argument``, each with its share; none where the table has run out."""
    place = bisect_left(nodes, argument - EPSILON)
    if place == len(nodes):
        place -= 1
        if hold or axis.above == "hold":
            return ((place, 1),)
        if axis.above == "none" or place == 0:
            return ()
    elif axis.mode == "steps" or nodes[place] - argument <= EPSILON:
        return ((place, 1),)
    elif place == 0:
        if axis.below == "none":
            return ()
        return ((0, argument / nodes[0] if axis.below == "proportional" else 1),)
    share = (argument - nodes[place - 1]) / (nodes[place] - nodes[place - 1])
    return ((place - 1, 1 - share), (place, share))
