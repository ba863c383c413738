"""Poly-V belts: the manual's §7.5."""

from calculators.engine import Method, Page, Quantity, Solver, _, sin, step, units
from calculators.engine.readings import Reading
from calculators.methods import flexible
from calculators.methods.belts import quantities, spaces
from calculators.methods.belts import wedge_quantities as wedge
from calculators.methods.belts import wedge_strength as strength
from calculators.methods.belts.checks import CAPACITY, RIB_COUNT, USUAL_RIBS
from calculators.methods.belts.errata import B2, B4, ERRATA
from calculators.methods.belts.layout import Belt, forces_figure, service
from calculators.methods.belts.quantities import F0, B, C_alpha, C_p, a_min, alpha1, d1, v
from calculators.methods.belts.wedge_quantities import (
    C_L,
    F1,
    F2,
    P0,
    A,
    P_allow,
    b_edge,
    q,
    section,
    t_groove,
    z,
    z_calc,
)
from calculators.methods.belts.wedge_sizing import choose_section, of_section, pulley_estimate, pulleys
from calculators.methods.common import P1, delta_u
from calculators.methods.flexible import F_shaft, Ft

Delta_groove = Quantity("Delta_groove", "Δ", _("Distance from the pulley's tips to the pitch line"), units.MM, high=50)

BY_RIBS = (
    A.restyled(name=_("Area of the section of one rib")),
    q.restyled(name=_("Mass of a metre of one rib")),
    P0.restyled("[P_0]_{10}", _("Rated power of ten ribs in the standard drive")),
    P_allow.restyled("[P]_{10}", _("Allowable power of ten ribs in service")),
    z_calc.restyled(name=_("Required number of ribs")),
    z.restyled(name=_("Number of ribs")),
    t_groove.restyled("p"),
    b_edge.restyled(_("f_{edge}")),
    wedge.e_groove.restyled(name=_("Height of a rib's profile")),
)


@step(_("Belt section"), _("The smallest section is taken that needs no more ribs than are recommended for it."))
def belt_section(s: Solver) -> None:
    choose_section(s, [row["section"] for row in s.tables.table("poly-v-belt-sections").records])


@step(_("Power of ten ribs"), _("The rating of the standard drive is corrected for the actual conditions."))
def rib_power(s: Solver) -> None:
    s.lookup(P0, s.read("poly-v-belt-rating", section=s[section], d1=d1, v=v))
    s.lookup(wedge.L0, of_section(s, "L0"))
    strength.relative_length_factor(s)
    strength.allowable_power(s)


@step(_("Number of ribs"))
def rib_count(s: Solver) -> None:
    fewest, usual, most = (of_section(s, field).value for field in ("z_min", "z_usual", "z_max"))
    if s.compute(z_calc, 10 * P1 / P_allow, ref="7.31") < fewest:
        s.choose(z, default=fewest, within=(fewest, usual), ref="table 7.12")
    else:
        s.choose(z, up=z_calc, within=(fewest, usual))
    s.prefer(USUAL_RIBS, z <= usual)
    s.check(CAPACITY, z >= z_calc, _("Take more ribs, a larger driving pulley or a larger section."), ref="7.31")
    remedy = _("Take a larger driving pulley or a larger section, and fewer ribs.")
    s.check(RIB_COUNT, z <= most, remedy, ref="table 7.12")


@step(_("Forces in the drive"))
def forces(s: Solver) -> None:
    pull, grip, centrifugal = 850 * P1 * C_L, v * C_alpha, z * q * v**2
    s.compute(F0, pull * C_p / grip + centrifugal, ref="7.32", erratum=B2, printed=pull / (grip * C_p) + centrifugal)
    s.compute(Ft, 1000 * P1 / v, ref="7.35")
    s.compute(F1, F0 + Ft / 2, ref="7.33")
    s.compute(F2, F0 - Ft / 2, ref="7.34")
    s.compute(F_shaft, 2 * F0 * sin(alpha1 / 2), ref="7.36")
    forces_figure(s)


@step(_("Stresses in the belt"))
def belt_stresses(s: Solver) -> None:
    strength.stresses(s, F1 / (z * A))


@step(_("Pulley rims"))
def rims(s: Solver) -> None:
    def groove(field: str) -> Reading:
        return s.read("poly-v-pulley-grooves", section=s[section], field=field)

    s.lookup(t_groove, of_section(s, "pitch"), erratum=B4, printed=groove("e"))
    s.lookup(b_edge, groove("f"))
    s.compute(B, (z - 1) * t_groove + 2 * b_edge, ref="7.39")
    s.lookup(wedge.e_groove, groove("e"))
    s.lookup(Delta_groove, groove("Delta"))


POLY_V_BELT = Method(
    key="poly-v-belt",
    title=_("Poly-V belt drive"),
    summary=_("One ribbed belt in place of a set: section, pulleys, number of ribs, tensions and life."),
    family="poly-v-belt",
    takes=flexible.TAKES,
    document="manual",
    clause="7.5",
    pages=(
        Page("data", _("Initial data"), (flexible.initial_data, service)),
        Page("belt", _("Belt and pulleys"), (pulley_estimate, belt_section, pulleys)),
        strength.LAYOUT,
        Page("capacity", _("Number of ribs"), (rib_power, rib_count)),
        Page("forces", _("Forces in the drive"), (forces, strength.slipping)),
        Page("strength", _("Strength and life of the belt"), (belt_stresses, strength.life)),
        Page("pulleys", _("Pulley rims"), (rims,)),
    ),
    vocabulary=(flexible, quantities, wedge, delta_u, Delta_groove, *BY_RIBS),
    results=strength.RESULTS,
    example={
        "P1": 11.1591, "T1": 145.85, "n1": 731, "u": 2.3, "section": "L", "d1": 160, "d2": 355, "epsilon": 0.015,
        "a_prelim": 500, "L": 1800, "z": 16, "f": 1.05, "E": 100, "delta": 4, "rho": 1100, "sigma_allow": 9,
        "nu_allow": 30, "P0": 6.7, "C_L": 1.03, "C_alpha": 0.95, "C_v": 1.03, "C_p": 1.1,
    },
    errata=ERRATA,
    space=spaces.WEDGE,
    traits=Belt(
        refs={d1: "7.27", a_min: "7.28", P_allow: "7.29", wedge.sigma_1: "7.37", wedge.nu: "7.38"},
        sections="poly-v-belt-sections",
        run_frequencies=(0, 30),
    ),
)  # fmt: skip
