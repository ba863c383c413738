"""The worm drives that a search goes through."""

from dataclasses import replace

from calculators.engine import _, between, greatest
from calculators.engine.search.space import Materials, Space, Standard, Vary
from calculators.methods.bulk import STEEL, disc
from calculators.methods.common import u_actual
from calculators.methods.worms import checks
from calculators.methods.worms.quantities import strength
from calculators.methods.worms.quantities.globoidal import bf1, k_m, psi_ba
from calculators.methods.worms.quantities.mesh import (
    a_w,
    a_w_calc,
    b2,
    casting,
    d1,
    d2,
    da1,
    daM2,
    m,
    q,
    sigma_B,
    wheel_material,
    z1,
    z2,
)
from calculators.methods.worms.quantities.strength import b1, grade, x
from calculators.methods.worms.quantities.thermal import eta

_BRONZES = ("BrA9Zh3L", "BrA10Zh4N4", "BrO5Ts5S5", "BrO10F1", "BrO10N1F1")


def _rims(*grades: str) -> Materials:
    return Materials(
        sets=[{wheel_material.key: name} for name in grades],
        names=[(wheel_material,)],
        details=(casting, sigma_B, strength.sigma_T, strength.sigma_Bu, strength.sigma_H0_allow, k_m),
    )


_LOAD = greatest(strength.sigma_H / strength.sigma_H_allow, strength.sigma_F / strength.sigma_F_allow)

# The windows reach far upwards, as heat often calls for a larger drive than strength does.
WORM = Space(
    choices=(Vary(q, below=2, above=4), Vary(m, below=4, above=12)),
    materials=_rims("SCh18", *_BRONZES),
    follows=(a_w, grade),
    strength=(checks.CONTACT, checks.BENDING, checks.CONTACT_PEAK, checks.BENDING_PEAK, checks.SHEAR),
    # A thinner worm bends, and a thicker one loses efficiency.
    sound=(between(0.175 * z2, q, 0.4 * z2),),
    well_used=_LOAD >= 0.6,
    size=a_w + (da1 + daM2) / 2,
    size_basis=_("The size is the length of the pair along the line of centres, over the teeth."),
    mass=STEEL * (disc(d1, b1) + disc(d2, b2)),
    mass_basis=_("The mass is that of the worm's threaded part and of the wheel, as solid steel cylinders."),
    shown=(a_w, m, q, z1, z2, x, eta),
    centre_distance=Standard(a_w, a_w),
)

WORM_SHIFTED = replace(
    WORM, choices=(Vary(a_w, below=1, above=7), Vary(z2, below=2, above=2), Vary(q)), follows=(m, grade)
)

WORM_DSTU = replace(
    WORM,
    choices=(Vary(a_w, below=2, above=3, unless=(m, q, z2)),),
    follows=(m, q, z2, grade),
    sound=(),
    shown=(a_w, m, q, z1, z2, x, u_actual),
)

GLOBOID = replace(
    WORM,
    choices=(Vary(a_w, below=0, above=8), Vary(q, below=3, above=3, unless=(d1,)), Vary(psi_ba, unless=(b2,))),
    materials=_rims(*_BRONZES),
    follows=(d1, b2),
    # The empirical centre distance is this drive's condition of wear, and no check repeats it.
    sound=(a_w >= a_w_calc,),
    well_used=a_w <= 1.3 * a_w_calc,
    mass=STEEL * (disc(d1, bf1) + disc(d2, b2)),
    shown=(a_w, z1, z2, d1, b2, eta),
)
