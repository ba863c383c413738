"""The steps of a drive that include its reducer, and take the ends of its shafts from it."""

from calculators.engine import Amount, Solver, Text, _, include, step, trial
from calculators.engine.sheet import address
from calculators.methods.drive.quantities import d_end, reducer
from calculators.methods.drive.stages import housed_stages, stages_of
from calculators.methods.drive.transmissions import fitted_parts

_FOR_ROOM = _("{stage}: {first} leaves too little room for the bearings and shafts in the layout, so we take {taken}.")
_FOR_SHAFT = _("{stage}: with {first} the shaft is too slender at its teeth, so we take {taken}.")


@step(_("The stages in the reducer’s layout"))
def reducer_design(s: Solver) -> None:
    fitted = fitted_parts(s)
    if reducer.key in s.inputs and fitted.obstacle:
        if any(stage.is_enclosed for stage in stages_of(s)):
            s.warn(fitted.obstacle, reducer)
        else:
            s.remark(fitted.obstacle)
    for stage, key, start, is_for_room in fitted.enlarged:
        info, taken = stage.method.quantities[key].info, trial(s, fitted.stages[stage.number]).values[key]
        first, taken = (Amount(value, info.unit, info.symbol) for value in (start, taken))
        sentence = _FOR_ROOM if is_for_room else _FOR_SHAFT
        s.note(Text(sentence.id, {"stage": stage.heading, "first": first, "taken": taken}))
    if fitted.reducer:
        include(s, fitted.reducer)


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
