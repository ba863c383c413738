"""Quantities that only cylindrical gears have."""

from calculators.engine import Option, Quantity, _, code, count
from calculators.engine.units import DEG, MM, NEWTON
from calculators.methods.gears import quantities as shared

mesh = code("mesh", _("Kind of mesh"), Option("external", _("External mesh")), Option("internal", _("Internal mesh")))
module_plane = code(
    "module_plane",
    _("Module that takes a standard value"),
    Option("normal", _("Normal module")),
    Option("transverse", _("Transverse module")),
)
a_w = Quantity("a_w", "a_w", _("Centre distance of the gears"), MM, low=5, high=10_000)
m_min = Quantity("m_min", "m_{min}", _("Least recommended module"), MM)
m_max = Quantity("m_max", "m_{max}", _("Greatest recommended module"), MM)
mn = Quantity("mn", "m_n", _("Normal module"), MM)
mt = Quantity("mt", "m_t", _("Transverse module"), MM)
z_sum_calc = Quantity("z_sum_calc", "z′_Σ", _("Calculated total number of teeth"))
z_sum = count("z_sum", "z_Σ", _("Total number of teeth"))
z1_calc = Quantity("z1_calc", "z′_1", _("Calculated number of pinion teeth"))
beta_actual = Quantity("beta_actual", _("β_{act}"), _("Actual helix angle"), DEG, low=0, decimals=4)
b2_calc = Quantity("b2_calc", "b′_2", _("Calculated face width of the wheel"), MM)
b2 = Quantity("b2", "b_2", _("Face width of the gear wheel"), MM, high=5000, usual=shared.b.usual, hint=shared.b.hint)
b1 = Quantity("b1", "b_1", _("Face width of the pinion"), MM, usual=shared.b.usual)
ha = Quantity("ha", "h_a", _("Tooth addendum"), MM)
hf = Quantity("hf", "h_f", _("Tooth dedendum"), MM)
h = Quantity("h", "h", _("Whole depth of a tooth"), MM)
Fx = Quantity("Fx", "F_x", _("Axial force in the mesh"), NEWTON, low=0)
