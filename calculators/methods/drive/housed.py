"""The stages and the reducer fitted to each other: a stage grows if the layout has no room, and ends get their sizes.

It is done only when a sheet is written, so the drive's own search for a motor and ratios stays cheap.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from calculators.engine import Child, Solver, Text, _, trial
from calculators.engine.calculation import Calculation
from calculators.engine.sheet import address
from calculators.methods.drive import quantities as q
from calculators.methods.drive.handover import neighbours, reducer_child
from calculators.methods.drive.stages import COUPLING, Stage, housed_stages, stages_of
from calculators.methods.reducer.quantities import tight_part

Children = dict[int, Child]
_MOST_ROUNDS = 8
_SIZES_TRIED = 4
_NARROWEST = 0.2


class Enlargement(NamedTuple):
    stage: Stage
    key: str
    before: Mapping[str, Any]
    """The stage's values when it was sized for strength alone."""
    is_for_room: bool
    """Otherwise it is for the strength or stiffness of a shaft at its teeth."""
    parts: tuple[str, ...]
    """The two that lacked room between them, if the reducer names them."""


class Fitted(NamedTuple):
    stages: Children
    reducer: Child | None = None
    enlarged: tuple[Enlargement, ...] = ()
    obstacle: Text | None = None
    """Why there is no reducer."""


def fit_reducer(s: Solver, children: Children) -> Fitted:
    if not s.journal or q.reducer.key not in s.inputs:
        return Fitted(children)
    housed = housed_stages(stages_of(s))
    if obstacle := _obstacle(s, housed, children):
        return Fitted(children, obstacle=obstacle)
    enlarged: dict[tuple[int, str], Enlargement] = {}
    for _round in range(_MOST_ROUNDS):
        reducer = trial(s, _reducer(s, housed, children))
        if moved := _enlarged(s, housed, children, reducer):
            children, enlargement = moved
            enlarged.setdefault((enlargement.stage.number, enlargement.key), enlargement)
        elif (bored := _bored(s, housed, children, reducer)) != children and not _obstacle(s, housed, bored):
            children = bored
        else:
            break
    return Fitted(children, _reducer(s, housed, children), tuple(enlarged.values()))


def _reducer(s: Solver, housed: list[Stage], children: Children) -> Child:
    return reducer_child(s, housed, {number: trial(s, child).values for number, child in children.items()})


def _obstacle(s: Solver, housed: list[Stage], children: Children) -> Text | None:
    if not housed or any(trial(s, children[stage.number]).values.get("mesh") == "internal" for stage in housed):
        return _(
            "A reducer of this scheme is not laid out here. Its shafts, bearings and keys can be checked one by one, "
            "each with its own calculator."
        )
    for stage in (*housed, *filter(None, neighbours(s, housed))):
        if stage.type != COUPLING and not trial(s, children[stage.number]).is_complete:
            return _("The reducer will be laid out once this is calculated to the end: {stage}.", stage=stage.heading)
    return None


def _bored(s: Solver, housed: list[Stage], children: Children, reducer: Calculation) -> Children:
    """An open stage is bored for the end that it sits on, and lies at the angle that the author gave it there."""
    bored = dict(children)
    for stage, key, role in zip(neighbours(s, housed), ("d_shaft2", "d_shaft1"), ("input", "output"), strict=True):
        end, angle = f"d_end_{role}", f"angle_{role}"
        if not (stage and key in stage.method.takes and end in reducer.values):
            continue
        child = children[stage.number]
        handed, suggested, now = {key: reducer.values[end]}, dict(child.suggested), trial(s, child).values
        if angle in reducer.inputs and "theta" in now:
            handed["theta"] = 90 - abs(reducer.inputs[angle] % 180 - 90)
        if handed[key] < child.handed.get(key, 0):
            # Larger gears load the end less. Were they to shrink with it again, the two would never come to rest.
            suggested |= {size: now[size] for size in ("me" if "me" in now else "m",) if size in now}
        reserved = {"theta": address(q.reducer.key, angle)} if "theta" in handed else {}
        bored[stage.number] = replace(child, handed={**child.handed, **handed}, suggested=suggested, reserved=reserved)
    return bored


def _enlarged(
    s: Solver, housed: list[Stage], children: Children, reducer: Calculation
) -> tuple[Children, Enlargement] | None:
    stage = next((stage for stage in housed if stage.number == reducer.values.get("tight_stage")), None)
    if stage is None:
        return None
    short_by = reducer.values.get("a_w_short", 0)
    together = housed if reducer.values["scheme"] == "coaxial" else [stage]
    now = trial(s, children[stage.number])
    for key, size in _larger_sizes(stage, now, short_by):
        if any(key in children[each.number].own_inputs(s) for each in together):
            continue
        resized = {each.number: _resized(s, children[each.number], key, size) for each in together}
        moved = children | {number: child for number, child in resized.items() if child}
        for each in _with_other_teeth(s, moved, stage) if all(resized.values()) else ():
            if _deviation(s, each) <= max(_deviation(s, children), _allowed_deviation(s)):
                parts = tuple(reducer.values[part.key] for part in tight_part.values() if part.key in reducer.values)
                return each, Enlargement(stage, key, now.values, bool(short_by), parts)
    return None


def _with_other_teeth(s: Solver, children: Children, stage: Stage) -> Iterator[Children]:
    """As they are; then with a tooth more or less on the pinion, in case the new teeth miss the output speed."""
    yield children
    child = children[stage.number]
    now = trial(s, child)
    for teeth in (now.values["z1"] + 1, now.values["z1"] - 1) if stage.method.family != "worm" else ():
        other = replace(child, suggested={**child.suggested, "z1": teeth})
        if _is_no_worse(trial(s, other), now):
            yield children | {stage.number: other}


def _is_no_worse(result: Calculation, before: Calculation) -> bool:
    return result.is_complete and result.failed <= before.failed


def _larger_sizes(stage: Stage, now: Calculation, short_by: float) -> Iterator[tuple[str, float]]:
    """A worm that only bends too far is made thicker first."""
    family, lines = stage.method.family, now.sheet.value_lines()
    for key in ("de2",) if family == "bevel" else ("q", "a_w") if family == "worm" and not short_by else ("a_w",):
        larger = [size for size in lines[key].among if size > now.values[key] and size >= now.values[key] + short_by]
        yield from ((key, size) for size in larger[:_SIZES_TRIED])


def _resized(s: Solver, child: Child, key: str, size: float) -> Child | None:
    """With the new size, and with wheels no wider than it then needs. None if the stage would no longer pass."""
    now = trial(s, child)
    options: list[Mapping[str, Any]] = [{}]
    if key == "a_w" and "psi_ba" in now.values:
        enough = now.values["psi_ba"] * (now.values[key] / size) ** 3
        widths = [each for each in now.sheet.value_lines()["psi_ba"].among if enough <= each < now.values["psi_ba"]]
        options = [*({"psi_ba": width} for width in widths if width >= _NARROWEST), {}]
    kept = {other: value for other, value in child.suggested.items() if other != "z1"}
    resized = (replace(child, suggested={**kept, key: size, **more}) for more in options)
    return next((each for each in resized if _is_no_worse(trial(s, each), now)), None)


def _deviation(s: Solver, children: Children) -> float:
    ratios = (trial(s, child).values.get("u_actual", s[q.u[number]]) for number, child in children.items())
    return float(100 * abs(s[q.n[0]] / math.prod(ratios) / s[q.n_out] - 1))


def _allowed_deviation(s: Solver) -> float:
    return float(s.inputs.get(q.delta_n_allow.key, q.DEVIATION_ALLOWED))
