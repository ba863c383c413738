"""The list of stages in a drive's inputs, and what the standards say of each type."""

from collections.abc import Iterable, Mapping
from functools import lru_cache, reduce
from operator import mul
from typing import Any, NamedTuple

from calculators.engine import Expr, Option, Solver, Tables, Text, _, num
from calculators.engine.expressions import Operand, as_expr
from calculators.engine.parsing import InputError, parse_code, quoted
from calculators.engine.tables import Table
from calculators.methods.drive.quantities import MOST_STAGES, stages

COUPLING = "coupling"
STAGE_CHOICES = ("u", "eta", "bearings")
_FIELDS = ("type", *STAGE_CHOICES, "inputs")


class Stage(NamedTuple):
    number: int
    type: str
    label: Text
    usual: Mapping[str, Any]
    """Its row of the table of stage types."""

    @property
    def is_enclosed(self) -> bool:
        return self.usual["series"] is not None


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
    if listed is None or listed in ([], ()):
        raise InputError(_("none is chosen yet; list them from the motor to the machine"))
    if not isinstance(listed, list | tuple) or not 1 <= len(listed) <= MOST_STAGES:
        raise InputError(_("list from 1 to {most} stages, starting at the motor", most=MOST_STAGES))
    kinds, options, found = _kinds_in(tables.table("stage-types")), stage_options(tables), []
    for number, stage in enumerate(listed, 1):
        try:
            kind = _type_of(stage, options)
        except InputError as error:
            raise InputError(_("stage {number}: {problem}", number=number, problem=error.text)) from None
        found.append(Stage(number, kind, *kinds[kind]))
    return found


def _type_of(stage: Any, options: tuple[Option, ...]) -> str:
    if not isinstance(stage, Mapping) or "type" not in stage:
        raise InputError(_("its “type” is missing"))
    for field in stage:
        if field not in _FIELDS:
            raise InputError(_("“{field}” is not one of {fields}", field=quoted(field), fields=_FIELDS))
    if not isinstance(stage.get("inputs", {}), Mapping):
        raise InputError(_("its “inputs” must be keys with their values"))
    return parse_code(stage["type"], options)


def stages_of(s: Solver) -> list[Stage]:
    try:
        return read_stages(s.inputs.get(stages.key), s.tables)
    except InputError as error:
        s.refuse(stages, error.text)


def flatten(inputs: Mapping[str, Any]) -> dict[str, Any]:
    """Move each stage's ``u``, ``eta`` and ``bearings`` to the keys that the sheet shows: ``u_2`` and so on."""
    flat = dict(inputs)
    listed = inputs.get(stages.key)
    if isinstance(listed, list | tuple) and all(isinstance(stage, Mapping) for stage in listed):
        flat[stages.key] = [{key: stage[key] for key in stage if key not in STAGE_CHOICES} for stage in listed]
        for number, stage in enumerate(listed[:MOST_STAGES], 1):
            for choice in STAGE_CHOICES:
                if choice in stage:
                    flat.setdefault(f"{choice}_{number}", stage[choice])
    return flat


def nest(inputs: Mapping[str, Any]) -> dict[str, Any]:
    """The reverse of ``flatten``. Choices that sit in their stage follow it when the stages are reordered."""
    nested = flatten(inputs)
    listed = nested.get(stages.key)
    if isinstance(listed, list) and all(isinstance(stage, dict) for stage in listed):
        for number, stage in enumerate(listed, 1):
            stage |= {choice: nested.pop(key) for choice in STAGE_CHOICES if (key := f"{choice}_{number}") in nested}
    return nested


def begun(inputs: Mapping[str, Any]) -> dict[str, Any]:
    """Flat inputs in which every stage is being designed, and so counts towards the drive's verdict."""
    flat = flatten(inputs)
    if isinstance(flat.get(stages.key), list):
        flat[stages.key] = [
            {**stage, "inputs": stage.get("inputs", {})} if _is_transmission(stage) else stage
            for stage in flat[stages.key]
        ]
    return flat


def _is_transmission(stage: Any) -> bool:
    return isinstance(stage, Mapping) and stage.get("type") != COUPLING


def with_stage_inputs(inputs: Mapping[str, Any], number: int, own: Mapping[str, Any]) -> dict[str, Any]:
    listed = list(inputs[stages.key])
    listed[number - 1] = {**listed[number - 1], "inputs": dict(own)}
    return {**inputs, stages.key: listed}


def product(factors: Iterable[Operand]) -> Expr:
    return reduce(mul, [as_expr(factor) for factor in factors] or [num(1)])
