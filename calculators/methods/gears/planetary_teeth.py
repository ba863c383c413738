"""The kinematics of a planetary train: numbers of teeth that give the ratio and can be put together."""

from math import lcm

from calculators.engine import Solver, _, deg, is_whole, least, sin, step
from calculators.engine.numbers import round_up
from calculators.methods.common import P1, T1, n1, omega1, u
from calculators.methods.gears import errata
from calculators.methods.gears.checks import ASSEMBLY, BENDING, CONTACT, NEIGHBOUR, RATIO, UNDERCUT
from calculators.methods.gears.givens import speed_relations, take_shaft_data
from calculators.methods.gears.meshing import check_ratio
from calculators.methods.gears.planetary_quantities import (
    T_H,
    assembly_number,
    n1_rel,
    n2_rel,
    n_c,
    n_H,
    omega_H,
    spacing_z,
    spacing_z_min,
    u12,
    u_calc,
    z3,
    z3_calc,
)
from calculators.methods.gears.quantities import eta, m, z, z_min

FEWEST_SUN_TEETH, MOST_SUN_TEETH = 18, 120
STANDARD_RATIO_WITHIN = 0.07
"""No ratio inside the standard series is further than this from a member of it."""


def _has_both_speeds(s: Solver) -> bool:
    """Then the ratio is a choice among the standard ones, and not a given."""
    return any(map(s.is_authored, (n1, omega1))) and any(map(s.is_authored, (n_H, omega_H)))


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    others, speeds = (n_H, T_H, P1, omega1, omega_H, eta), speed_relations(n_H, omega_H)
    if _has_both_speeds(s):
        take_shaft_data(s, (T1, n1, n_H), others, speeds[:2], T_H, n1 / n_H)
    else:
        take_shaft_data(s, (T1, n1, u), others, (*speeds, (n_H, n1 / u)), T_H)


@step(_("Ratio of the planetary train"), _("The sun drives, the ring gear is held and the carrier is driven."))
def ratio(s: Solver) -> None:
    required = s.compute(u_calc, n1 / n_H, "6.1")
    if _has_both_speeds(s):
        text = None if s.is_authored(u) else _("Nearest standard ratio of the train")
        s.choose(u, among="gear-ratios", nearest=u_calc, text=text)
    if s[u] <= 2 or required <= 1:
        s.refuse(
            n_H if required <= 2 and s.is_authored(n_H) else u,
            _("this train needs a ratio above 2, or no room is left for the planets"),
        )
    if abs(s[u] - required) > STANDARD_RATIO_WITHIN * required:
        s.warn(_("With {u} the carrier will not turn at the given speed, which needs {needed}.", u=u, needed=u_calc), u)


@step(_("Numbers of teeth of the gears"))
def teeth(s: Solver) -> None:
    planets = s.choose(n_c, default=3, among=(2, 3, 4), within=(2, 4), ref="§6.2")
    multiples = range(round_up(FEWEST_SUN_TEETH / planets) * planets, MOST_SUN_TEETH + 1, planets)
    # A free module grows to carry the load; with a given one, only more teeth make the gears larger.
    strength = (CONTACT, BENDING) if s.is_authored(m) else ()
    sun = s.choose(
        z[1],
        default=multiples[0],
        among=() if s.is_authored(z[1]) else multiples,
        then=multiples,
        until=(UNDERCUT, RATIO, NEIGHBOUR, *strength),
        ref="§6.2",
    )
    needed = s.compute(z3_calc, z[1] * (u - 1), "6.2")
    # The sum of the two must be even, for whole planet teeth, and must divide among the planets.
    period = lcm(2, planets)
    ring = s.choose(
        z3,
        default=round_up((sun + needed) / period) * period - sun,
        text=_("The next number of ring teeth with which the train can be assembled"),
    )
    if ring <= sun or (ring - sun) % 2:
        s.refuse(z3, _("it must exceed {sun} by an even number, or the planets will not fit", sun=z[1]))
    s.compute(z[2], (z3 - z[1]) / 2, "6.3")
    s.compute(z_min, 17, "§6.2", erratum=errata.G14, printed=13)
    fewest = z[1] if s.as_printed else least(z[1], z[2])
    s.check(UNDERCUT, fewest >= z_min, s.traits.remedies.teeth)
    check_ratio(s, 1 + z3 / z[1], "")


@step(_("Assembly and clearance of the planets"))
def assembly(s: Solver) -> None:
    s.compute(assembly_number, (z3 + z[1]) / n_c, "6.4")
    remedy = _("Change the teeth of the sun or the ring so that their sum divides by the number of planets.")
    s.check(ASSEMBLY, is_whole(assembly_number), remedy, "6.4")
    s.compute(spacing_z, (z[1] + z[2]) * sin(deg(180) / n_c), "6.5")
    s.compute(spacing_z_min, z[2] + 2, "6.5", erratum=errata.G12, printed=z[1] + 2)
    s.check(NEIGHBOUR, spacing_z >= spacing_z_min, _("Take fewer planets or a smaller ratio."), "6.5")


@step(_("Speeds relative to the carrier"), _("With the carrier held still, the train becomes an ordinary gear drive."))
def relative_speeds(s: Solver) -> None:
    s.compute(n1_rel, n1 - n_H, "6.6")
    s.compute(n2_rel, z[1] * n1_rel / z[2], "6.7")
    s.compute(u12, z[2] / z[1], "6.9")
