"""Classical and narrow V-belts: the manual's §7.3."""

from functools import lru_cache

from calculators.engine import Method, Page, Quantity, Solver, _, least, pair, sin, step, units
from calculators.engine.readings import Reading
from calculators.engine.tables import Table
from calculators.methods import flexible
from calculators.methods.belts import quantities, spaces, wedge_quantities
from calculators.methods.belts.checks import BELT_COUNT, CAPACITY
from calculators.methods.belts.errata import B2, B3, ERRATA
from calculators.methods.belts.layout import Belt, forces_figure, service
from calculators.methods.belts.quantities import F0, B, C_alpha, C_p, L, a_min, alpha1, d1, d2, h, v
from calculators.methods.belts.wedge_quantities import (
    C_L,
    F1,
    F2,
    L0,
    P0,
    A,
    P_allow,
    b_edge,
    d1_calc_max,
    e_groove,
    nu,
    q,
    section,
    sigma_1,
    t_groove,
    z,
    z_calc,
)
from calculators.methods.belts.wedge_sizing import choose_section, of_section, pulley_estimate, pulleys
from calculators.methods.belts.wedge_strength import (
    LAYOUT,
    RESULTS,
    allowable_power,
    life,
    relative_length_factor,
    slipping,
    stresses,
)
from calculators.methods.common import P1, delta_u, n1, u_actual
from calculators.methods.flexible import F_shaft, Ft

NARROW = "SP"
"""How the names of the narrow sections begin."""

C_z = Quantity(
    "C_z",
    "C_z",
    _("Factor for the number of belts"),
    high=1,
    hint=_("The manual has none. Other books take 0.95 for 2–3 belts, 0.9 for 4–6 and 0.85 for more."),
)
b_pitch = Quantity("b_pitch", "b_p", _("Pitch width of a groove"), units.MM, high=200)
c_groove = Quantity("c_groove", "c", _("Height of a groove above the pitch line"), units.MM, high=200)
phi_groove = pair(
    "phi_groove#",
    "φ_#",
    (_("Groove angle of the driving pulley"), _("Groove angle of the driven pulley")),
    units.DEG,
    low=20,
    high=60,
)


@lru_cache(maxsize=4)
def _classical(sections: Table) -> dict[str, float]:
    """The least pulley of each classical section, from the smallest section up."""
    return {row["section"]: row["d1_min"] for row in sections.records if not row["section"].startswith(NARROW)}


@step(_("Belt section"), _("The section is chosen by the power and by the pulley that the torque calls for."))
def belt_section(s: Solver) -> None:
    least_pulleys = _classical(s.tables.table("v-belt-sections"))
    codes, largest = list(least_pulleys), s[d1_calc_max]
    start = max((place for place, code in enumerate(codes) if least_pulleys[code] <= largest), default=0)
    if s[P1] < 2:
        start = 0
    elif s[P1] > 100:
        start = max(start, codes.index("E"))
    choose_section(s, codes[start:] + codes[:start][::-1])


def _classical_rating(s: Solver) -> Reading:
    table = f"v-belt-rating-{s[section].lower()}"
    last_column = s.tables.table(table).column_keys[-1][0].value
    held = last_column < s[n1] <= (s.read("v-belt-top-speeds", section=s[section]).value or 0)
    if held and not s.is_authored(P0):
        s.note(_("The table ends at {last} rpm; its last column is used.", last=last_column), unverified=True)
    return s.read(table, d1=d1, u=u_actual, n1=least(n1, last_column) if held else n1)


@step(_("Power of one belt"), _("The rating of the standard drive is corrected for the actual conditions."))
def belt_power(s: Solver) -> None:
    narrow = s[section].startswith(NARROW)
    s.lookup(P0, s.read("v-belt-rating-narrow", section=s[section], d1=d1, v=v) if narrow else _classical_rating(s))
    if s[section] == "D" and s[d1] < 355 and s[n1] > 500:
        doubt = _(
            "From 700 rpm on, table 7.4 rates section D on a 315 mm pulley 6–26 % above the trend of its other rows. "
            "A pulley of 355 mm is safer."
        )
        s.warn(doubt, P0)
    base_length = s.read("v-belt-base-lengths", section=s[section])
    if base_length.value is None:
        s.lookup(C_L, s.read("v-belt-length-factor", section=s[section], L=L))
    else:
        s.lookup(L0, base_length)
        relative_length_factor(s, unverified=True)
    allowable_power(s, sharing=C_z)


@step(_("Number of belts"))
def belt_count(s: Solver) -> None:
    s.compute(z_calc, P1 / P_allow, ref="7.13")
    s.choose(z, up=z_calc)
    s.check(CAPACITY, z >= z_calc, _("Take more belts, a larger driving pulley or a larger section."), ref="7.13")
    s.check(BELT_COUNT, z <= 7, _("Take a larger driving pulley or a larger section, and fewer belts."), ref="7.13")


@step(_("Forces in the drive"), _("The tensions are those of one belt; the shafts carry the whole set."))
def forces(s: Solver) -> None:
    pull, grip, centrifugal = 850 * P1 * C_L, z * v * C_alpha, q * v**2
    s.compute(F0, pull * C_p / grip + centrifugal, ref="7.14", erratum=B2, printed=pull / (grip * C_p) + centrifugal)
    s.compute(Ft, 1000 * P1 / v, ref="7.17")
    s.compute(F1, F0 + Ft / (2 * z), ref="7.15")
    s.compute(F2, F0 - Ft / (2 * z), ref="7.16")
    s.compute(F_shaft, 2 * F0 * z * sin(alpha1 / 2), ref="7.18")
    forces_figure(s)


@step(_("Stresses in the belt"))
def belt_stresses(s: Solver) -> None:
    stresses(s, F1 / A)


@step(_("Pulley rims"))
def rims(s: Solver) -> None:
    def groove(field: str) -> Reading:
        return s.read("v-pulley-grooves", section=s[section], field=field)

    assumed = s[section] == "SPC"
    s.lookup(t_groove, groove("t"), erratum=B3, printed=groove("e"), unverified=assumed)
    s.lookup(b_edge, groove("b1"), unverified=assumed)
    s.compute(B, (z - 1) * t_groove + 2 * b_edge, ref="7.26")
    s.lookup(b_pitch, of_section(s, "b_pitch"))
    s.lookup(c_groove, groove("c"), unverified=assumed)
    s.lookup(e_groove, groove("e"), unverified=assumed)
    for index, diameter in ((1, d1), (2, d2)):
        angle = s.read("v-pulley-groove-angles", section=s[section], d=diameter, field="phi")
        s.lookup(phi_groove[index], angle, unverified=assumed)


V_BELT = Method(
    key="v-belt",
    title=_("V-belt drive"),
    summary=_("Classical and narrow sections: pulleys, length, number of belts, tensions and life."),
    family="v-belt",
    takes=flexible.TAKES,
    document="manual",
    clause="7.3",
    pages=(
        Page("data", _("Initial data"), (flexible.initial_data, service)),
        Page("belt", _("Belt and pulleys"), (pulley_estimate, belt_section, pulleys)),
        LAYOUT,
        Page("capacity", _("Number of belts"), (belt_power, belt_count)),
        Page("forces", _("Forces in the drive"), (forces, slipping)),
        Page("strength", _("Strength and life of the belt"), (belt_stresses, life)),
        Page("pulleys", _("Pulley rims"), (rims,)),
    ),
    vocabulary=(
        *(flexible, quantities, wedge_quantities),
        *(delta_u, C_z, b_pitch, c_groove, *phi_groove.values(), h.restyled("h")),
    ),
    results=RESULTS,
    example={
        "P1": 4.6176, "T1": 45.6, "n1": 967, "u": 2, "section": "B", "d1": 125, "d2": 250, "epsilon": 0.015,
        "a_prelim": 350, "L": 1400, "duty": "light", "shifts": 1, "z": 3, "f": 0.9, "E": 100, "delta": 3.75,
        "rho": 1100, "sigma_allow": 9, "nu_allow": 20, "P0": 1.81, "C_L": 0.92, "C_alpha": 0.95, "C_v": 1.03,
    },
    errata=ERRATA,
    space=spaces.WEDGE,
    traits=Belt(
        refs={d1: "7.3", a_min: "7.6", P_allow: "7.12", sigma_1: "7.21", nu: "7.25"},
        sections="v-belt-sections",
        run_frequencies=(10, 20),
    ),
)  # fmt: skip
