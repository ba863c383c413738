"""What every worm method has: materials, teeth, sizes, speeds and forces."""

from typing import Any

from calculators.engine import Option, Quantity, Text, _, code, count, units


def length(key: str, symbol: str | Text, name: Text, **details: Any) -> Quantity:
    """A size that goes on a drawing."""
    return Quantity(key, symbol, name, units.MM, **{"decimals": 2, "high": 20_000, **details})


wheel_material = code(
    "wheel_material",
    _("Material of the wheel's rim"),
    hint=_("The faster the sliding, the dearer the material: cast iron, then tin-free bronze, then tin bronze."),
)
casting = code(
    "casting",
    _("Casting method"),
    Option("sand", _("Sand casting")),
    Option("chill", _("Chill casting")),
    Option("centrifugal", _("Centrifugal casting")),
)
worm_hardness = code(
    "worm_hardness",
    _("Material of the worm"),
    Option("hard", _("Ground steel, 45 HRC or more")),
    Option("soft", _("Unground steel, below 45 HRC")),
)
sigma_B = Quantity("sigma_B", "σ_B", _("Tensile strength of the rim's material"), units.MPA, high=2000)

v_s_prelim = Quantity("v_s_prelim", "v′_s", _("Expected sliding speed"), units.M_S)
v_s = Quantity("v_s", "v_s", _("Sliding speed in the mesh"), units.M_S)
v1 = Quantity("v1", "v_1", _("Peripheral speed of the worm"), units.M_S)
v2 = Quantity("v2", "v_2", _("Peripheral speed of the worm wheel"), units.M_S)

u_nom = Quantity("u_nom", _("u_{nom}"), _("Nominal ratio"), low=6, high=200)
z1 = count("z1", "z_1", _("Number of worm starts"), allowed=(1, 2, 4))
z2 = count("z2", "z_2", _("Number of teeth of the worm wheel"), low=4, high=1000)
q = Quantity("q", "q", _("Worm diameter factor"), low=3, high=50)
m = Quantity("m", "m", _("Module of the worm drive"), units.MM, high=500)
a_w_calc = Quantity("a_w_calc", "a′_w", _("Required centre distance of the worm drive"), units.MM)
a_w = length("a_w", "a_w", _("Centre distance of the worm drive"), high=5000)
gamma = Quantity("gamma", "γ", _("Lead angle of the worm"), units.DEG)

d1 = length("d1", "d_1", _("Reference diameter of the worm"))
da1 = length("da1", "d_{a1}", _("Tip diameter of the worm"))
df1 = length("df1", "d_{f1}", _("Root diameter of the worm"))
d2 = length("d2", "d_2", _("Reference diameter of the worm wheel"))
da2 = length("da2", "d_{a2}", _("Tip diameter of the worm wheel"))
df2 = length("df2", "d_{f2}", _("Root diameter of the worm wheel"))
daM2 = length("daM2", "d_{aM2}", _("Largest diameter of the worm wheel"))
b2_calc = length("b2_calc", "b′_2", _("Calculated width of the wheel's rim"))
b2 = length("b2", "b_2", _("Width of the wheel's rim"))

Ft1 = Quantity("Ft1", "F_{t1}", _("Tangential force on the worm"), units.NEWTON)
Ft2 = Quantity("Ft2", "F_{t2}", _("Tangential force on the worm wheel"), units.NEWTON)
Fx1 = Quantity("Fx1", "F_{a1}", _("Axial force on the worm"), units.NEWTON)
Fx2 = Quantity("Fx2", "F_{a2}", _("Axial force on the worm wheel"), units.NEWTON)
Fr = Quantity("Fr", "F_r", _("Radial force on the worm and the wheel"), units.NEWTON)
Fn = Quantity("Fn", "F_n", _("Normal force in the worm mesh"), units.NEWTON)
