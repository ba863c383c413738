"""The gear designs that a search goes through."""

from dataclasses import replace
from typing import Any

from calculators.engine import _, between, greatest
from calculators.engine.search.space import Materials, Space, Standard, Vary
from calculators.methods.bulk import STEEL, disc
from calculators.methods.common import u_actual
from calculators.methods.gears import quantities as shared
from calculators.methods.gears.bevel_quantities import dae, de, me, psi_bRe
from calculators.methods.gears.checks import BENDING, CONTACT
from calculators.methods.gears.cylindrical_quantities import a_w, b1, b2, beta_actual, mn
from calculators.methods.gears.planetary_quantities import d3, df3, n_c, z3
from calculators.methods.gears.quantities import MEMBERS, a_w_actual, b, d, da, df, grade, m, psi_ba, psi_bm, z
from calculators.methods.gears.strength import OVERLOAD, UNDERLOAD
from calculators.methods.gears.traits import Advised

_NORMALIZED = {"steel": "45", "treatment": "normalized"}
_IMPROVED = {"steel": "45", "treatment": "improved"}
_ALLOYED = {"steel": "40Kh", "treatment": "improved"}
# Each hardness is one that the tables of both endurance limits cover.
_THROUGH_HARDENED = {"steel": "40Kh", "treatment": "through-hardened", "HRC": 48}
_INDUCTION_HARDENED = {"steel": "40KhN", "treatment": "induction-hardened", "HRC": 50}
_CARBURIZED = {"steel": "12KhN3A", "treatment": "carburized", "HRC": 60}


def pair_of(*members: dict[str, Any]) -> dict[str, Any]:
    return {f"{key}{i}": value for i, member in enumerate(members, 1) for key, value in member.items()}


_STEELS = Materials(
    sets=(
        pair_of(_IMPROVED, _NORMALIZED),
        pair_of(_IMPROVED, _IMPROVED),
        pair_of(_ALLOYED, _ALLOYED),
        pair_of(_INDUCTION_HARDENED, _ALLOYED),
        pair_of(_THROUGH_HARDENED, _THROUGH_HARDENED),
        pair_of(_INDUCTION_HARDENED, _INDUCTION_HARDENED),
        pair_of(_CARBURIZED, _CARBURIZED),
    ),
    names=[(shared.steel[i], shared.treatment[i]) for i in MEMBERS],
    details=[
        *(of[i] for of in (shared.HB, shared.HRC, shared.HRC_core, shared.S_H) for i in MEMBERS),
        *(of[i] for of in (shared.sigma_Hlim, shared.sigma_Flim) for i in MEMBERS),
        *(of[i] for of in (shared.sigma_H_allowed, shared.sigma_F_allowed) for i in MEMBERS),
        shared.sigma_H_allow,
        shared.sigma_F_allow,
    ],
)
_FOLLOWS = (grade, shared.K_Hbeta_prelim, shared.K_Fbeta_prelim, b, b1, b2, z[1], z3)
# The book checks only the weaker member.
_BOTH_BEAR_BENDING = tuple(shared.sigma_F_of[i] <= shared.sigma_F_allowed[i] * (1 + OVERLOAD / 100) for i in MEMBERS)
FILLS_THE_DISTANCE = between(a_w, a_w_actual, a_w)
_OPEN_IS_USED = shared.delta_sigma_F >= UNDERLOAD

_CYLINDRICAL = Space(
    choices=(Vary(psi_ba, below=4, above=2), Vary(a_w, below=1, above=5), Vary(m, unless=(mn,))),
    materials=_STEELS,
    follows=_FOLLOWS,
    strength=(CONTACT, BENDING),
    sound=(*_BOTH_BEAR_BENDING, FILLS_THE_DISTANCE),
    well_used=greatest(shared.delta_sigma_H, shared.delta_sigma_F) >= UNDERLOAD,
    # In an internal mesh the ring's roots are the outermost.
    size=greatest(a_w_actual + (da[1] + da[2]) / 2, df[2]),
    size_basis=_("The size is the length of the pair along the line of centres, over the teeth."),
    mass=STEEL * (disc(d[1], b1) + disc(d[2], b2)),
    mass_basis=_("The mass is that of two solid steel discs with the pitch diameters and the face widths."),
    shown=(a_w, m, z[1], z[2], b2, u_actual),
    centre_distance=Standard(a_w_actual, a_w),
)


def cylindrical(helix: Advised | None) -> Space:
    if helix is None:
        return _CYLINDRICAL
    return replace(_CYLINDRICAL, sound=(*_CYLINDRICAL.sound, between(helix.within[0], beta_actual, helix.within[1])))


OPEN_CYLINDRICAL = replace(
    _CYLINDRICAL,
    choices=(Vary(z[1]), Vary(psi_bm), Vary(m, below=1, above=3, unless=(mn,))),
    sound=_BOTH_BEAR_BENDING,
    well_used=_OPEN_IS_USED,
    shown=(a_w_actual, m, z[1], z[2], b2, u_actual),
)

BEVEL = replace(
    _CYLINDRICAL,
    choices=(Vary(psi_bRe, below=5), Vary(de[2], below=1, above=3), Vary(z[1], stride=2)),
    follows=(*_FOLLOWS, me),
    sound=_BOTH_BEAR_BENDING,
    size=greatest(dae[1], dae[2]),
    size_basis=_("The size is the outer diameter of the larger gear."),
    mass=STEEL * (disc(d[1], b) + disc(d[2], b)),
    mass_basis=_("The mass is that of two solid steel discs with the mean diameters, as thick as the face is wide."),
    shown=(de[2], me, z[1], z[2], b, u_actual),
)

OPEN_BEVEL = replace(BEVEL, choices=(Vary(z[1]), Vary(me, below=1, above=3)), follows=_FOLLOWS, well_used=_OPEN_IS_USED)

PLANETARY = replace(
    _CYLINDRICAL,
    choices=(Vary(n_c), Vary(z[1], above=6), Vary(psi_ba, below=2), Vary(m, below=1, above=2)),
    sound=_BOTH_BEAR_BENDING,
    size=df3,
    size_basis=_("The size is the root diameter of the ring gear."),
    mass=STEEL * (disc(d[1], b) + n_c * disc(d[2], b) + disc(df3 + 6 * m, b) - disc(d3, b)),
    mass_basis=_(
        "The mass is that of the sun and the planets as solid steel discs, and of a ring with a rim three modules "
        "thick. The carrier is left out."
    ),
    shown=(n_c, m, z[1], z[2], z3, b, u_actual),
)
