"""The belt drives that a search goes through."""

from dataclasses import replace

from calculators.engine import _
from calculators.engine.search.space import Space, Vary
from calculators.methods.belts import flat_quantities as flat
from calculators.methods.belts.checks import CAPACITY, STRESS
from calculators.methods.belts.quantities import B, L, alpha1, d1, d2, h
from calculators.methods.belts.timing_quantities import Fy0, b, b_calc, m, q_width, z1, z2, z_belt
from calculators.methods.belts.wedge_quantities import P0, A, q, rho, section, z, z_calc
from calculators.methods.bulk import CAST_IRON, disc
from calculators.methods.common import delta_u, u_actual
from calculators.methods.flexible import a, a_prelim

_DISTANCES = (0.7, 1.4)
_PULLEYS = CAST_IRON * (disc(d1, B) + disc(d2, B)) / 2

WEDGE = Space(
    choices=(
        Vary(section, unless=(P0, h, A, q)),
        Vary(d1, below=0, above=5, unless=(P0,)),
        Vary(a_prelim, times=_DISTANCES, unless=(L,)),
        Vary(z, below=0, above=1),
    ),
    follows=(d2, L),
    strength=(CAPACITY, STRESS),
    sound=(delta_u <= 4, alpha1 >= 120),
    well_used=z <= 1.6 * z_calc,
    size=a + (d1 + d2) / 2,
    size_basis=_("The size is the length of the drive along the line of centres, over the pulleys."),
    mass=_PULLEYS + z * q * L / 1000,
    mass_basis=_("The mass is that of the belts, and of the pulleys as cast-iron discs that are half cut away."),
    shown=(section, z, d1, d2, L, a, u_actual),
)

TIMING = replace(
    WEDGE,
    choices=(
        Vary(m, below=0, unless=(Fy0, q_width)),
        Vary(z1, below=0, above=8, stride=2),
        Vary(a_prelim, times=_DISTANCES, unless=(z_belt,)),
        Vary(b, below=0, above=1),
    ),
    follows=(z2, z_belt),
    sound=(b <= d1,),
    well_used=b <= 1.6 * b_calc,
    mass=_PULLEYS + q_width * b * L / 1000,
    shown=(m, b, z1, z2, z_belt, a, u_actual),
)

FLAT = replace(
    WEDGE,
    choices=(
        Vary(flat.fabric, unless=(flat.p0, flat.delta0)),
        Vary(flat.z, below=0, above=3),
        Vary(d1, below=2, above=4),
        Vary(a, times=(0.76, 1.25, 1.5)),
    ),
    follows=(d2, flat.b, B),
    sound=(delta_u <= 4,),
    well_used=flat.b <= 1.6 * flat.b_calc,
    mass=_PULLEYS + rho * flat.b * flat.delta * L / 10**9,
    shown=(flat.fabric, flat.z, flat.b, d1, d2, a, u_actual),
)
