"""The quantities of each section. Those that bending and torsion both have are found by ``sigma`` or ``tau`` first."""

from functools import partial
from typing import Any

from calculators.engine import SIGNED, Quantity, Text, _, units
from calculators.engine.numbers import DISTANCE
from calculators.methods.elements.shaft.beam import NO_MOMENT
from calculators.methods.elements.shaft.quantities import whole
from calculators.methods.elements.shaft.quantities.numbered import numbered
from calculators.methods.elements.shaft.quantities.tables import MOST_SECTIONS, RAISERS

STRESSES = {"sigma": "σ", "tau": "τ"}

_each = partial(numbered, MOST_SECTIONS, _("{name} in section {number}"))
_moment = partial(_each, unit=units.NM, low=SIGNED, negligible=NO_MOMENT / 1000)
_stress = partial(_each, unit=units.MPA, low=0, negligible=0)


def _both(key: str, symbol: str, names: tuple[Text, Text], **details: Any) -> dict[str, dict[int, Quantity]]:
    return {
        stress: _each(key.replace("*", stress), symbol.replace("*", letter), name, **details)
        for (stress, letter), name in zip(STRESSES.items(), names, strict=True)
    }


z = _each("z_#", "z_{#}", _("Distance from the left end"), units.MM, low=0, **DISTANCE)
raiser = _each("raiser_#", "", _("Stress raiser"), type="code", options=RAISERS)
bending = {
    "h": _moment("Mh_#", "M_{xz#}", _("Bending moment in the horizontal plane")),
    "v": _moment("Mv_#", "M_{yz#}", _("Bending moment in the vertical plane")),
}
Mm = _moment("Mm_#", "M_{M#}", _("Moment of the coupling’s force"))
M = _moment("M_#", "M_{#}", _("Total bending moment"))
T = _moment("T_#", "T_{#}", _("Twisting moment"))
N = _each("N_#", "N_{#}", _("Longitudinal force"), units.NEWTON, low=0)

d = _each("d_#", "d_{#}", _("Diameter of the shaft"), units.MM)
D = _each("D_#", "D_{#}", _("Larger diameter of the step"), units.MM)
r = _each("r_#", "r_{#}", _("Radius of the fillet or groove"), units.MM, low=0.01, high=1000)
t = _each("t_#", "t_{#}", _("Depth of the groove"), units.MM)
b = _each("b_#", "b", _("Width of the keyway"), units.MM)
t1 = _each("t1_#", "t_1", _("Depth of the keyway"), units.MM)
W = _each("W_#", "W_{#}", _("Section modulus in bending"), whole.MM3)
Wk = _each("Wk_#", "W_{p#}", _("Section modulus in torsion"), whole.MM3)
tau = _stress("tau_#", "τ_{#}", _("Greatest shear stress"))
amplitude = _both(
    "*_a_#", "*_{a#}", (_("Amplitude of the normal stress"), _("Amplitude of the shear stress")), **_stress.keywords
)
mean = _both("*_m_#", "*_{m#}", (_("Mean normal stress"), _("Mean shear stress")), **_stress.keywords)
K = _both(
    "K_*_#",
    "K_{*#}",
    (_("Stress concentration factor for bending"), _("Stress concentration factor for torsion")),
    low=1,
    high=20,
)
eps = _both("eps_*_#", "ε_{*#}", (_("Size factor for bending"), _("Size factor for torsion")), low=0.1, high=1.5)
K_fit = _both(
    "K_fit_*_#",
    "(K_*/ε_*)_{#}",
    (_("Factor of the press fit for bending"), _("Factor of the press fit for torsion")),
    low=1,
    high=20,
)
K_V = _each(
    "K_V_#",
    "K_{V#}",
    _("Surface hardening factor"),
    low=0.5,
    high=5,
    hint=_("At a mild raiser: induction hardening 1.6…1.7, nitriding 1.5…1.7, shot peening or rolling 1.5…1.6."),
)
K_D = _both(
    "K_*D_#",
    "K_{*D#}",
    (_("Total reduction of the endurance limit for bending"), _("Total reduction of the endurance limit for torsion")),
)
partial_safety = _both(
    "s_*_#", "s_{*#}", (_("Safety factor by normal stresses"), _("Safety factor by shear stresses")), high=1e100
)
s = _each("s_#", "s_{#}", _("Safety factor against fatigue"), high=1e100)
sigma_eq = _stress("sigma_eq_#", "σ_{E#}", _("Equivalent stress under the peak load"))
s_T = _each("s_T_#", "s_{T#}", _("Safety factor against yield"), high=1e100)
