"""The quantities of each load. Those that change with the rotation are found by its direction first."""

from functools import partial
from typing import Any

from calculators.engine import SIGNED, Quantity, Text, _, units
from calculators.engine.numbers import DISTANCE
from calculators.methods.elements.shaft.beam import NO_FORCE, NO_MOMENT
from calculators.methods.elements.shaft.quantities import whole
from calculators.methods.elements.shaft.quantities.numbered import numbered
from calculators.methods.elements.shaft.quantities.tables import MOST_LOADS

_each = partial(numbered, MOST_LOADS, _("{name} (load {number})"))
_force = partial(_each, unit=units.NEWTON, low=SIGNED, negligible=NO_FORCE)
_length = partial(_each, unit=units.MM, low=0)


def _each_way(key: str, symbol: str, name: Text, make: Any = _force) -> dict[str, dict[int, Quantity]]:
    return {
        way: make(key + way, symbol.replace("_", prime + "_"), whole.when_turning(name, way))
        for way, prime in whole.PRIMES.items()
    }


z = _length("z_load_#", "z_{F#}", _("Distance from the left end"), **DISTANCE)
arm = {
    at: _length(f"l_{at}_#", f"l_{{{at}#}}", _("Distance from support {at}", at=at), negligible=1e-6, **DISTANCE)
    for at in whole.SUPPORTS
}
d = _length("d_load_#", "d_{w#}", _("Pitch or mean diameter"))
angle = _each("angle_#", "φ_{#}", _("Angle of the mesh point or the force"), units.DEG, low=SIGNED)
m = _length("m_#", "m_{#}", _("Module"))
F = _force("F_#", "F_{#}", _("Force on the shaft"))
Ft = _force("Ft_#", "F_{t#}", _("Tangential force"))
Fm = _force("Fm_#", "F_{M#}", _("Force of the coupling"), low=0)
Fr = _each_way("Fr_#", "F_{r#}", _("Radial force"))
Fa = _each_way("Fa_#", "F_{a#}", _("Axial force"))
component = {
    "h": _each_way("Fh_#", "F_{x#}", _("Force along the x axis")),
    "v": _each_way("Fv_#", "F_{y#}", _("Force along the y axis")),
}
Ma = _each_way(
    "Ma_#",
    "M_{a#}",
    _("Couple of the axial force"),
    partial(_each, unit=units.NM, low=SIGNED, negligible=NO_MOMENT / 1000),
)
f = _length("f_#", "f_{#}", _("Deflection"))
f_part = {
    "x": _length("fx_#", "f_{x#}", _("{name} in the horizontal plane", name=_("Deflection"))),
    "y": _length("fy_#", "f_{y#}", _("{name} in the vertical plane", name=_("Deflection"))),
    "m": _length("fm_#", "f_{M#}", _("{name} from the coupling’s force", name=_("Deflection"))),
}
f_allow = _each("f_allow_#", "[f]_{#}", _("Allowable deflection"), units.MM)
