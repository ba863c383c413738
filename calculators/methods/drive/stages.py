"""The stages of a drive, and what the standards say of each type."""

from collections.abc import Iterable, Mapping
from functools import lru_cache, reduce
from operator import mul
from typing import Any, NamedTuple

from calculators.engine import Expr, Method, Option, Solver, Tables, Text, _, num
from calculators.engine.expressions import Operand, as_expr
from calculators.engine.nesting import Place
from calculators.engine.once import once
from calculators.engine.parsing import InputError, parse_code
from calculators.engine.rows import listed_rows
from calculators.engine.tables import Table
from calculators.methods import all_methods
from calculators.methods.drive.quantities import reducer, stages

COUPLING = "coupling"
CYLINDRICAL = ("spur", "helical", "herringbone", "cylindrical-gost")
_HOUSED = (("cylindrical",), ("worm",), ("bevel",), ("cylindrical", "cylindrical"), ("bevel", "cylindrical"))


class Stage(NamedTuple):
    number: int
    type: str
    label: Text
    usual: Mapping[str, Any]
    """Its row of the table of stage types."""
    is_designed: bool
    """It has ``inputs``, even empty ones. Only then do its teeth or pulleys decide the drive's verdict."""

    @property
    def is_enclosed(self) -> bool:
        return self.usual["series"] is not None

    @property
    def method(self) -> Method:
        return all_methods()[self.type]

    @property
    def place(self) -> Place:
        return stages.key, self.number - 1, "inputs"

    @property
    def heading(self) -> Text:
        return _("Stage {number} ({stage:lower})", number=self.number, stage=self.label)


def stage_options(tables: Tables) -> tuple[Option, ...]:
    return _options_in(tables.table("stage-types"))


@lru_cache(maxsize=2)
def _options_in(table: Table) -> tuple[Option, ...]:
    return tuple(Option(kind, label) for kind, (label, _row) in _kinds_in(table).items())


@lru_cache(maxsize=2)
def _kinds_in(table: Table) -> dict[str, tuple[Text, Mapping[str, Any]]]:
    """A drive's calculation reads its stages some fifty times."""
    return {row["type"]: (Text(table.labels.get(row["type"], row["type"])), row) for row in table.records}


def read_stages(listed: Any, tables: Tables) -> list[Stage]:
    """Raises ``InputError`` if the list is missing or cannot be read."""
    kinds, options = _kinds_in(tables.table("stage-types")), stage_options(tables)
    rows = listed_rows(stages, listed)
    types = [parse_code(row.get("type"), options) for row in rows]
    return [Stage(i, kind, *kinds[kind], "inputs" in rows[i - 1]) for i, kind in enumerate(types, 1)]


@once
def stages_of(s: Solver) -> list[Stage]:
    """Empty while the list is missing or cannot be read; the step that takes it says why."""
    try:
        listed = read_stages(s.inputs.get(stages.key), s.tables)
    except InputError:
        return []
    # A reducer is built from real teeth and pulleys, so they decide the verdict whether or not they were begun.
    is_built = reducer.key in s.inputs and housed_stages(listed)
    return [stage._replace(is_designed=True) for stage in listed] if is_built else listed


def housed_stages(listed: list[Stage]) -> list[Stage]:
    """The stages of the reducer, or none if they make a scheme that is not laid out."""
    housed = [stage for stage in listed if stage.is_enclosed]
    families = tuple(stage.method.family for stage in housed)
    return housed if families in _HOUSED and housed[-1].number - housed[0].number < len(housed) else []


def product(factors: Iterable[Operand]) -> Expr:
    return reduce(mul, [as_expr(factor) for factor in factors] or [num(1)])
