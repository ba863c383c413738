"""The coupling on an end, tried with that end's diameter. The drive includes the same calculation afterwards."""

from typing import NamedTuple

from calculators.engine import Child, Solver, _, trial
from calculators.methods.elements.coupling import COUPLING
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer import train
from calculators.methods.reducer.handed import INPUT


class Half(NamedTuple):
    bore: float
    """The least that the coupling is made with and that takes the end."""
    l_hub: float
    outer: float
    force: float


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
    return Half(values.get(f"bore{half}", d), values[f"l_hub{half}"], values["D"], values["F_M"])
