"""The conditions of service: the drive takes them, hands them down, and says which stage cannot use which."""

from collections.abc import Sequence
from typing import Any

from calculators.engine import Quantity, Solver, Text, _
from calculators.methods.drive.quantities import reducer
from calculators.methods.drive.stages import COUPLING, Stage, housed_stages, stages_of
from calculators.methods.service import (
    K_P,
    L_h,
    L_years,
    load_steps,
    regime,
    reversing,
    shifts,
    starting_load,
    take_life,
    take_load_steps,
)

_AT_FULL_LOAD = _("The varying load is not counted in {stages}: the methodology rates for the full load throughout.")
_NOT_COUNTED = {
    L_h: _("The service life is not counted in {stages}: the methodology does not depend on it."),
    shifts: _("The number of shifts is not counted in {stages}: the methodology has no factor for it."),
    regime: _AT_FULL_LOAD,
    load_steps: _AT_FULL_LOAD,
    K_P: _("The peak load is not checked in {stages}: the methodology has no such check."),
    reversing: _("Reversing is not counted in {stages}: the methodology has no factor for it."),
}


def take_conditions(s: Solver) -> None:
    """What no stage asks for is not assumed. Until the stages are known, any may be needed."""
    listed = [stage for stage in stages_of(s) if stage.type != COUPLING]

    def is_needed(quantity: Quantity) -> bool:
        if reducer.key in s.inputs and housed_stages(stages_of(s)):
            return True
        return not stages_of(s) or any(quantity.key in stage.method.takes for stage in listed)

    take_life(s, assumed=20_000 if is_needed(L_h) else None, required=False, hands_down=True)
    s.givens(optional=(regime,))
    take_load_steps(s)
    for quantity, assumed in ((reversing, False), (K_P, starting_load(s) or 2)):
        if _is_given(s, quantity) or is_needed(quantity):
            assumption = _("{name} (assumed, as the assignment does not give it)", name=quantity.name)
            s.choose(quantity, default=assumed, text=None if _is_given(s, quantity) else assumption)


def _is_given(s: Solver, condition: Quantity) -> bool:
    in_years, as_a_start = condition is L_h and s.is_authored(L_years), condition is K_P and starting_load(s)
    return bool(s.is_authored(condition) or in_years or as_a_start)


def offered_conditions(s: Solver) -> dict[str, Any]:
    return {each.key: s.values[each.key] for each in _NOT_COUNTED if each in s}


def note_unused_conditions(s: Solver, stages: Sequence[Stage]) -> None:
    for condition, sentence in _NOT_COUNTED.items():
        unable = [stage for stage in stages if condition.key not in stage.method.takes]
        # Shifts that make up the life reach a stage in its hours; a constant one-way load is what every book assumes.
        is_in_life = condition is shifts and s.is_authored(L_years)
        is_usual = s.values.get(condition.key) in (False, "constant") and condition in (reversing, regime)
        if unable and _is_given(s, condition) and not (is_in_life or is_usual):
            names = tuple(_("stage {number} ({stage:lower})", number=each.number, stage=each.label) for each in unable)
            s.note(Text(sentence.id, {"stages": names}), about=condition)
            if condition is L_h and any("K_HL" in stage.method.quantities for stage in unable):
                s.remark(_("The life factors of those gears stay 1, which errs on the safe side."))
