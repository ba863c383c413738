"""The coupling on an end, tried with that end's diameter. The drive includes the same calculation afterwards."""

from dataclasses import replace
from typing import NamedTuple

from calculators.engine import Child, Solver, _, trial
from calculators.methods.elements.coupling import COUPLING
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer import train
from calculators.methods.reducer.handed import INPUT
from calculators.methods.reducer.model import Step


class Half(NamedTuple):
    bore: float
    """The least that the coupling is made with and that takes the end."""
    l_hub: float
    outer: float
    force: float
    factor: float
    torque: float
    """The force follows from these two."""


def half_on(s: Solver, role: str) -> Half | None:
    end = train.end_of(s, role)
    if not end or "coupling" not in end:
        return None
    half, d = 2 if role == INPUT else 1, s[q.SHAFTS[role].d_end]
    inputs = {"d1": d, **end["coupling"], f"d{half}": d}
    result = trial(s, Child("coupling", COUPLING, _("Coupling"), inputs, end.get("suggested", {})))
    if not result.is_complete:
        return None
    values = result.values
    return Half(
        values.get(f"bore{half}", d), values[f"l_hub{half}"], values["D"], values["F_M"], values["k_M"], values["T"]
    )


def under_hub(s: Solver, role: str, end: Step) -> Step:
    """On an end that is longer than its hub, a coupling sits flush with the tip, to meet its other half."""
    half = half_on(s, role)
    bare = max(end.end - end.start - half.l_hub, 0) if half else 0
    return replace(end, start=end.start + bare) if train.end_side(s, role) > 0 else replace(end, end=end.end - bare)
