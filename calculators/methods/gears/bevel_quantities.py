"""Quantities that only bevel gears have."""

from calculators.engine import SIGNED, Option, Quantity, _, code, pair
from calculators.engine.units import DEG, MM, NEWTON
from calculators.methods.gears import quantities as shared
from calculators.methods.gears.quantities import of_members

thrust = code(
    "thrust",
    _("Direction in which the spiral pushes the pinion"),
    Option("outward", _("Away from the cone apex")),
    Option("inward", _("Towards the cone apex")),
    hint=_("Away from the apex when, seen from the apex, the hand of the pinion matches its rotation."),
)
psi_bRe = Quantity("psi_bRe", "ψ_{bRe}", _("Ratio of face width to outer cone distance"), low=0.02, high=0.9)
de2_calc = Quantity("de2_calc", "d′_{e2}", _("Outer pitch diameter of the wheel required by contact strength"), MM)
de = pair("de#", "d_{e#}", of_members(_("Outer pitch diameter")), MM, decimals=2, high=100_000, usual=(10, 5000))
delta = pair("delta#", "δ_#", of_members(_("Pitch cone angle")), DEG, decimals=2)
me_calc = Quantity("me_calc", "m′_e", _("Calculated outer module"), MM)
me = Quantity("me", "m_e", _("Outer transverse module"), MM, low=0.05, high=100)
Re = Quantity("Re", "R_e", _("Outer cone distance"), MM, decimals=2)
R = Quantity("R", "R", _("Mean cone distance"), MM, decimals=2)
b_max = Quantity("b_max", "b_{max}", _("Greatest face width for spiral teeth"), MM)
he = Quantity("he", "h_e", _("Outer whole depth of a tooth"), MM)
x1 = Quantity("x1", "x_1", _("Profile shift coefficient of the pinion"), low=0)
hae = pair("hae#", "h_{ae#}", of_members(_("Outer addendum")), MM)
hfe = pair("hfe#", "h_{fe#}", of_members(_("Outer dedendum")), MM)
theta_f = pair("theta_f#", "θ_{f#}", of_members(_("Dedendum angle")), DEG)
dae = pair("dae#", "d_{ae#}", of_members(_("Outer tip diameter")), MM, decimals=2)
Fr = pair("Fr#", "F_{r#}", (_("Radial force on the pinion"), _("Radial force on the gear wheel")), NEWTON, low=SIGNED)
Fx = pair("Fx#", "F_{x#}", (_("Axial force on the pinion"), _("Axial force on the gear wheel")), NEWTON, low=SIGNED)

mean_module = shared.m.restyled(name=_("Mean transverse module"))
mean_diameters = {i: shared.d[i].restyled(name=name) for i, name in enumerate(of_members(_("Mean pitch diameter")), 1)}
