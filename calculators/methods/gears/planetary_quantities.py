"""Quantities of the planetary train. Index 1 is the sun, 2 a planet, 3 the ring and H the carrier."""

from collections.abc import Iterator

from calculators.engine import Quantity, _, count
from calculators.engine.units import MM, NEWTON, NM, RAD_S, RPM
from calculators.methods import common
from calculators.methods.gears import quantities as shared

T_H = Quantity("T_H", "T_H", _("Torque on the carrier"), NM, high=1_000_000)
n_H = Quantity(
    "n_H", "n_H", _("Speed of the carrier"), RPM, high=30_000, hint=_("Give either this speed or the ratio.")
)
omega_H = Quantity("omega_H", "ω_H", _("Angular velocity of the carrier"), RAD_S, high=3200)
u_calc = Quantity("u_calc", "u′", _("Ratio that the given speeds require"))
n_c = count("n_c", "n_c", _("Number of planets"), low=2, high=12)
K_c = Quantity("K_c", "K_c", _("Factor of load sharing between the planets"), low=1, high=3)
z3_calc = Quantity("z3_calc", "z′_3", _("Calculated number of ring teeth"))
z3 = count("z3", "z_3", _("Number of teeth of the ring gear"))
assembly_number = Quantity("assembly_number", "γ", _("Teeth of the sun and the ring for each planet"), decimals=2)
spacing_z = Quantity("spacing_z", "l_z", _("Distance between the axes of neighbouring planets, in modules"))
spacing_z_min = Quantity("spacing_z_min", "l_{z.min}", _("Least distance between the axes, in modules"))
spacing = Quantity("spacing", "l", _("Distance between the axes of neighbouring planets"), MM)
spacing_min = Quantity("spacing_min", "l_{min}", _("Least distance between the axes"), MM)
n1_rel = Quantity("n1_rel", "n′_1", _("Speed of the sun relative to the carrier"), RPM)
n2_rel = Quantity("n2_rel", "n′_2", _("Speed of a planet relative to the carrier"), RPM)
u12 = Quantity("u12", "u_{12}", _("Ratio of the mesh of the sun with a planet"))
d1_prelim = Quantity("d1_prelim", "d′_1", _("Preliminary pitch diameter of the sun"), MM)
d3 = Quantity("d3", "d_3", _("Pitch diameter of the ring gear"), MM, decimals=2)
da3 = Quantity("da3", "d_{a3}", _("Tip diameter of the ring gear"), MM, decimals=2)
df3 = Quantity("df3", "d_{f3}", _("Root diameter of the ring gear"), MM, decimals=2)
Ft_H = Quantity("Ft_H", "F_{tH}", _("Tangential force on the carrier from one planet"), NEWTON)


def _renamed_members() -> Iterator[Quantity]:
    """What the shared steps call the pinion's and the wheel's belongs here to the sun and a planet."""
    for members in vars(shared).values():
        if isinstance(members, dict) and tuple(members) == shared.MEMBERS:
            what = members[1].name.params["what"]
            yield members[1].restyled(name=_("{what} of the sun gear", what=what))
            yield members[2].restyled(name=_("{what} of a planet", what=what))


RENAMED = (
    *_renamed_members(),
    common.T1.restyled(name=_("Torque on the sun gear")),
    common.n1.restyled(name=_("Speed of the sun gear")),
    shared.a_w_calc.restyled("a′_{12}"),
    shared.a_w_actual.restyled("a_{12}"),
)
