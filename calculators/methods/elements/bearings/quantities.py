"""What the calculation of a pair of bearings speaks of. The supports are A and B."""

from typing import Any

from calculators.engine import Check, Option, Quantity, Text, _, code, count, units
from calculators.engine.numbers import DISTANCE, ROUGH

SUPPORTS = ("A", "B")
_LIFE: dict[str, Any] = {"high": 1e300, "decimals": ROUGH}
MILLION_REVOLUTIONS = units.Unit(_("million rev."))


def _at_supports(key: str, symbol: str, name: Text, unit: units.Unit | None = None, **more: Any) -> dict[str, Quantity]:
    return {
        i: Quantity(f"{key}_{i}", symbol.replace("#", i), _at(name, i), unit, **{"low": 0, **more}) for i in SUPPORTS
    }


def _at(name: Text, support: str) -> Text:
    return _("{name} at support {support}", name=name, support=support)


R = _at_supports("R", "R_#", _("Radial reaction"), units.NEWTON, high=5e6)
Fa = Quantity(
    "Fa",
    "F_a",
    _("External axial force"),
    units.NEWTON,
    low=-5e6,
    high=5e6,
    hint=_("Positive from support A towards B, negative the other way."),
)
n = Quantity("n", "n", _("Speed of the shaft"), units.RPM, high=30_000)
d = Quantity("d", "d", _("Diameter of the journals"), units.MM, high=1000)

mounting = code(
    "mounting",
    _("Arrangement of the bearings"),
    Option("face-to-face", _("face to face"), ("X",)),
    Option("back-to-back", _("back to back"), ("O",)),
    Option("fixed-A", _("A is fixed, B floats")),
    Option("fixed-B", _("B is fixed, A floats")),
)
V = Quantity("V", "V", _("Rotation factor"), low=1, high=2, hint=_("1 if the inner ring turns, 1.2 if the outer."))
K_b = Quantity(
    "K_b",
    _("K_{safe}"),
    _("Load safety factor"),
    low=1,
    high=5,
    hint=_("Calm load 1; light shocks 1…1.2; reducers 1.3…1.5; high reliability 1.5…1.8; heavy shocks 1.8…3."),
)
t_bearing = Quantity("t_bearing", "t", _("Working temperature of the bearings"), units.CELSIUS, low=-60, high=400)
reliability = count(
    "reliability", "P_t", _("Required reliability"), unit=units.PERCENT, allowed=(90, 95, 96, 97, 98, 99)
)
K_T = Quantity("K_T", "K_T", _("Temperature factor"), low=1, high=3)
K_E = Quantity("K_E", "K_E", _("Equivalence factor of the load"), low=0.001, high=1)
a1 = Quantity("a1", "a_1", _("Life factor for reliability"), high=1)
a23 = Quantity(
    "a23",
    "a_{23}",
    _("Life factor for material and working conditions"),
    high=50,
    hint=_("Chernavsky’s textbook has no such factor: enter 1 to follow it."),
)
Fr = _at_supports("Fr", "F_{r#}", _("Radial load"), units.NEWTON)
Fa_E = Quantity("Fa_E", "F_{aE}", _("Equivalent external axial force"), units.NEWTON, low=0)

bearing_type = code(
    "bearing_type",
    _("Type of the bearings"),
    Option("ball", _("radial ball")),
    Option("angular-12", _("angular-contact ball, 12°")),
    Option("angular-26", _("angular-contact ball, 26°")),
    Option("tapered", _("tapered roller")),
    Option("tapered-steep", _("tapered roller with a steep angle")),
    Option("tapered-333", _("tapered roller by GOST 333-79")),
    hint=_("Worm and bevel drives need stiff supports: take tapered roller bearings."),
)
bearing = code("bearing", _("Bearing"))
bearing_floating = code("bearing_floating", _("Bearing of the floating support"))
D = Quantity("D", "D", _("Outside diameter of the bearing"), units.MM)
B = Quantity("B", "B", _("Width of the bearing"), units.MM)
r = Quantity("r", "r", _("Chamfer of the rings"), units.MM)
C = Quantity("C", "C", _("Dynamic load rating"), units.NEWTON, high=1e8, usual=(500, 1e8))
C0 = Quantity("C0", "C_0", _("Static load rating"), units.NEWTON, high=1e8, usual=(200, 1e8))
e = Quantity("e", "e", _("Axial loading parameter"), high=2)
Y = Quantity("Y", "Y", _("Axial load factor"), high=5)
Y0 = Quantity("Y0", "Y_0", _("Static axial load factor"), high=5)
a = Quantity("a", "a", _("Distance of the reaction from the wide face of the outer ring"), units.MM, **DISTANCE)
C_pair = Quantity("C_pair", "C_Σ", _("Dynamic load rating of the pair"), units.NEWTON)
C0_pair = Quantity("C0_pair", "C_{0Σ}", _("Static load rating of the pair"), units.NEWTON)
D_floating = Quantity("D_floating", _("D_{fl}"), D.name, units.MM)
B_floating = Quantity("B_floating", _("B_{fl}"), B.name, units.MM)
C_floating = Quantity("C_floating", _("C_{fl}"), C.name, units.NEWTON, high=1e8)
C0_floating = Quantity("C0_floating", _("C_{0fl}"), C0.name, units.NEWTON, high=1e8)

e_S = Quantity("e_S", "e′", _("Factor of the induced axial force"), high=2)
S = _at_supports("S", "S_#", _("Induced axial force"), units.NEWTON)
axial = _at_supports("Fa", "F_{a#}", _("Axial load"), units.NEWTON)
relative = _at_supports("Fa_C0", "f_#", _("Relative axial load"))
limit = _at_supports("e", "e_#", e.name, high=2)
X = _at_supports("X", "X_#", _("Radial load factor"), high=2)
Y_at = _at_supports("Y", "Y_#", Y.name, high=10)
P = _at_supports("P", "P_#", _("Equivalent dynamic load"), units.NEWTON)
P_max = _at_supports("P_max", "P_{#max}", _("Equivalent load at the nominal torque"), units.NEWTON)
P0 = _at_supports("P0", "P_{0#}", _("Equivalent static load at the peak"), units.NEWTON)
L10 = _at_supports("L10", "L_{10#}", _("Basic rating life"), MILLION_REVOLUTIONS, **_LIFE)
L10h = _at_supports("L10h", "L_{10h#}", _("Basic rating life in hours"), units.HOUR, **_LIFE)
life = _at_supports("L_ah", "L_{ah#}", _("Adjusted life"), units.HOUR, **_LIFE)
C_req = {
    i: Quantity(f"C_req_{i}", symbol, _at(_("Required dynamic load rating"), i), units.NEWTON, low=0)
    for i, symbol in zip(SUPPORTS, (_("C_{reqA}"), _("C_{reqB}")), strict=True)
}
L_ah = Quantity("L_ah", "L_{ah}", _("Life of the bearings"), units.HOUR, low=0, **_LIFE)

LIFE = {i: Check(f"life_{i}", _at(_("Durability of the bearing"), i)) for i in SUPPORTS}
LOAD = {i: Check(f"load_{i}", _at(_("Load within the range of the life formula"), i)) for i in SUPPORTS}
STATIC = {i: Check(f"static_{i}", _at(_("Static load capacity"), i)) for i in SUPPORTS}
