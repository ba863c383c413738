"""A small methodology that uses every part of the engine: a shaft in torsion."""

import sys

from calculators.engine import (
    LARGER,
    SIGNED,
    Check,
    Designation,
    Erratum,
    Method,
    Option,
    Page,
    Quantity,
    Tables,
    _,
    cbrt,
    code,
    pi,
    step,
    units,
)
from calculators.engine.tables import Axis, Series, Table
from calculators.methods.common import DRIVING_SHAFT, P1, T1, n1, omega1
from standards.fixtures import parse_cells, parse_grid

steel = code("steel", _("Steel"))
tau_allow = Quantity("tau_allow", "[τ]", _("Allowable stress"), units.MPA)
K = Quantity("K", "K", _("Load factor"))
d_calc = Quantity("d_calc", "d′", _("Calculated diameter"), units.MM)
d = Quantity("d", "d", _("Diameter"), units.MM)
bore = Quantity("bore", "d_0", _("Bore"), units.MM, low=0)
wall = Quantity("wall", "s", _("Wall"), units.MM)
K_size = Quantity("K_size", "K_d", _("Size factor"))
tau = Quantity("tau", "τ", _("Stress"), units.MPA)
delta_tau = Quantity("delta_tau", "Δτ", _("Overload"), units.PERCENT, low=SIGNED)

STRENGTH = Check("strength", _("Strength"))
UNDERLOAD = Check("underload", _("Underload"), advice=True)
SPEED = Check("speed", _("Speed"))
X1 = Erratum("X1", "formula", "manual", _("(2)"), _("8"), _("16"), _("The polar modulus"))
X2 = Erratum("X2", "table", "manual", _("table 2"), _("1.9"), _("1.1"), _("Its neighbours"))

TABLES = Tables(
    [
        Series(
            id="d", title="Diameters", document="manual", rows=(parse_cells("20 25 32 40"), parse_cells("22 28 36"))
        ),
        Table(
            id="steels",
            title="Steels",
            document="manual",
            number="1",
            row_axes=(Axis("steel"),),
            column_axes=(Axis("field"),),
            designations=("steel",),
            **parse_grid("| tau\n45 | 25\n40Kh | 35\n20 | -", 1, 1),
        ),
        Table(
            id="size",
            title="Size factor",
            document="worm-guide",
            number="2",
            row_axes=(),
            column_axes=(Axis("d", "$d$", "linear"),),
            **parse_grid("| 20 30 50\n| 1.0 1.1{X2:1.9} 1.2", 0, 1),
        ),
    ]
)


@step(_("Initial data"))
def initial_data(s):
    s.givens(T1, n1, optional=(P1, omega1), follow=DRIVING_SHAFT)


@step(_("Material"), _("The steel sets the allowable stress."))
def material(s):
    grades = [Option(row["steel"], Designation(row["steel"])) for row in s.tables.table("steels").records]
    s.choose(steel, among=grades, default="45")
    s.lookup(tau_allow, s.read("steels", steel=steel, field="tau"))


@step(_("Diameter"))
def diameter(s):
    s.choose(K, default=1.2, within=(1, 1.5))
    s.compute(d_calc, cbrt(1000 * T1 * K / (0.2 * tau_allow)), ref="1")
    s.choose(d, among="d", nearest=d_calc, then=LARGER, until=(STRENGTH,))
    s.choose(bore, default=0)
    s.compute(wall, (d - bore) / 2)


@step(_("Strength"))
def strength(s):
    s.lookup(K_size, s.read("size", d=d))
    load = 1000 * T1 * K * K_size / (pi * d**3)
    s.compute(tau, 16 * load, ref="2", erratum=X1, printed=8 * load)
    s.compute(delta_tau, (tau - tau_allow) / tau_allow * 100)
    s.check(STRENGTH, delta_tau <= 5, _("Take a diameter above {d}.", d=d))
    s.check(UNDERLOAD, delta_tau >= -15, _("Take a smaller diameter."))
    s.check(SPEED, n1 <= 3000, _("Lower the speed."))
    s.table(_("Sizes"), (_("Part"), d), [(_("Shaft"), d)])


SHAFT = Method(
    key="shaft",
    title=_("Shaft"),
    summary=_("A shaft in torsion"),
    family="shaft",
    document="manual",
    pages=(
        Page("data", _("Initial data"), [initial_data]),
        Page("design", _("Design"), [material, diameter, strength]),
    ),
    vocabulary=[sys.modules[__name__]],
    results=(d, tau),
    example={"T1": 100, "n1": 960},
    errata=(X1, X2),
)
