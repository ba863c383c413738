"""The steps of a drive that include its reducer, and take the ends of its shafts from it."""

from collections.abc import Mapping
from typing import Any

from calculators.engine import Amount, Solver, Text, _, include, step, trial
from calculators.engine.sheet import address
from calculators.methods.drive.housed import Enlargement
from calculators.methods.drive.quantities import d_end, reducer
from calculators.methods.drive.stages import housed_stages, stages_of
from calculators.methods.drive.transmissions import fitted_parts
from calculators.methods.reducer.layout.room import between

_ENLARGED = _(
    "{stage}: {before} would do for the strength of the teeth, but {reason}. The stage is therefore calculated above "
    "with {taken}."
)


@step(_("The stages in the reducer’s layout"))
def reducer_design(s: Solver) -> None:
    fitted = fitted_parts(s)
    if reducer.key in s.inputs and fitted.obstacle:
        if any(stage.is_enclosed for stage in stages_of(s)):
            s.warn(fitted.obstacle, reducer)
        else:
            s.remark(fitted.obstacle)
    for each in fitted.enlarged:
        s.note(_why_enlarged(each, trial(s, fitted.stages[each.stage.number]).values))
    if fitted.reducer:
        include(s, fitted.reducer)


def _why_enlarged(enlargement: Enlargement, now: Mapping[str, Any]) -> Text:
    stage, key, before, is_for_room, parts = enlargement
    keys = (key, "psi_ba") if key == "a_w" and before.get("psi_ba") != now.get("psi_ba") else (key,)
    infos = {each: stage.method.quantities[each].info for each in keys}
    first, taken = (
        tuple(Amount(values[each], info.unit, info.symbol) for each, info in infos.items()) for values in (before, now)
    )
    if parts:
        reason = between(_("the layout then has too little room between {first} and {second}"), parts)
    elif is_for_room:
        reason = _("the oil’s level then cannot be seen under the joint’s flange")
    else:
        reason = _("the shaft is then too slender at its teeth, or too thick for the wheel")
    return Text(_ENLARGED.id, {"stage": stage.heading, "before": first, "reason": reason, "taken": taken})


@step(_("Ends of the reducer’s shafts"))
def reducer_ends(s: Solver) -> None:
    if not (child := fitted_parts(s).reducer):
        return
    housed, values = housed_stages(stages_of(s)), trial(s, child).values
    for shaft, key in ((housed[0].number - 1, "d_end_input"), (housed[-1].number, "d_end_output")):
        if shaft not in d_end or key not in values:
            continue
        if s.inputs.get(d_end[shaft].key) == values[key]:
            s.choose(d_end[shaft], default=values[key])
        else:
            s.report(d_end[shaft], values[key], origin=address(child.name, key))
        s.condense(d_end[shaft])  # The reducer has shown it, and the coupling will.
