"""The givens, the service and the materials, and the first estimate of the speed that the factors are read at."""

from collections.abc import Mapping
from typing import Any

from calculators.engine import Designation, Option, Solver, _, cbrt, pi, step
from calculators.methods import service
from calculators.methods.common import T1, n1, u
from calculators.methods.gears import quantities as shared
from calculators.methods.gears.checks import SPEED
from calculators.methods.gears.givens import take_pair_data
from calculators.methods.gears.gost import quantities as q
from calculators.methods.gears.materials import by_treatment
from calculators.methods.gears.meshing import coarsest_grade
from calculators.methods.gears.quantities import HB, HRC, MEMBERS, HRC_core
from calculators.methods.gears.steels import choose_steel, choose_treatment, require_hardness

TREATMENTS = "gost-gear-treatments"
STEELS = tuple(
    Option(grade, Designation(grade))
    for grade in ("45", "40Kh", "40KhN", "35KhM", "20Kh", "18KhGT", "25KhGM", "12KhN3A", "20KhN2M", "38Kh2MYuA")
)
_SOFT_HARDNESS = {1: 285.5, 2: 248.5}
"""The middles of 269…302 and 235…262 HB: the pinion is the harder, so that the teeth run in."""
_LAYOUTS = {1: "overhung-ball", 2: "overhung-roller", 6: "symmetric", 7: "symmetric"}


def is_slanted(s: Solver) -> bool:
    return bool(s[q.teeth] != "spur")


def tooth_column(s: Solver) -> str:
    return "slanted" if is_slanted(s) else "straight"


def is_soft(s: Solver, i: int) -> bool:
    return bool(s[q.treatment[i]] == "improved")


def hardness_column(s: Solver) -> str:
    return "soft" if is_soft(s, 1) or is_soft(s, 2) else "hard"


def treated(s: Solver, i: int) -> Mapping[str, Any]:
    """The member's row of the table of heat treatments."""
    return by_treatment(s.tables.table(TREATMENTS))[s[q.treatment[i]]]


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    take_pair_data(s, T1)


@step(_("Service life and load of the gears"))
def life_and_load(s: Solver) -> None:
    service.take_life(s)
    service.take_load_steps(s)
    if not s.values.get(service.load_steps.key):
        s.choose(service.regime, default="constant")
    start = service.starting_load(s)
    s.choose(service.K_P, default=start or 2.2, unverified=start is None)
    s.choose(service.reversing, default=False)


@step(_("Arrangement of the gears"))
def arrangement(s: Solver) -> None:
    s.choose(q.teeth, default="helical")
    s.report(shared.layout, _LAYOUTS.get(s.choose(q.scheme, default=6, unverified=True), "asymmetric"))


@step(_("Materials of the gears"), _("We choose the heat treatment, steel and hardness of each member."))
def materials(s: Solver) -> None:
    for i in MEMBERS:
        kind = choose_treatment(s, q.treatment, i)
        row = treated(s, i)
        grade = choose_steel(s, i, STEELS, row["steel"])
        usual = row["hardness_min"], row["hardness_max"]
        if is_soft(s, i):
            s.choose(HB[i], default=_SOFT_HARDNESS[i], within=usual)
            require_hardness(s, i, STEELS, HB[i])
            s.lookup(q.sigma_T[i], s.read("gost-gear-yield", steel=grade, HB=HB[i]))
            continue
        s.choose(HRC[i], default=sum(usual) / 2, within=usual, unverified=kind == "induction-hardened")
        if kind == "nitrided":
            s.choose(HRC_core[i], default=30)
        require_hardness(s, i, STEELS, HRC[i])
        s.lookup(HB[i], s.read("gost-gear-hardness", HRC=HRC[i]))


@step(_("First estimate of the speed"), _("The factors that depend on the speed are read once, at this estimate."))
def speed_estimate(s: Solver) -> None:
    s.lookup(q.K_size, 6 + 2 * sum(is_soft(s, i) for i in MEMBERS))
    s.compute(q.a_w_prelim, q.K_size * (u + 1) * cbrt(T1 / u))
    speed = s.compute(q.v_prelim, 2 * pi * q.a_w_prelim * n1 / (60000 * (u + 1)))
    coarsest = coarsest_grade(s, speed, tooth_column(s))
    s.choose(shared.grade, default=coarsest, then=range(coarsest, 5, -1), until=(SPEED,), ref="manual: table 3.6")
