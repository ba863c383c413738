"""The chain drives that a search goes through."""

from dataclasses import replace

from calculators.engine import Expr, Quantity, _, greatest
from calculators.engine.search.space import Space, Vary
from calculators.methods.bulk import STEEL, disc
from calculators.methods.chains.checks import CAPACITY, PRESSURE, STRENGTH
from calculators.methods.chains.quantities import Fp, S, S_allow, W, a_t, chain, d, da, q, t, z1, z2
from calculators.methods.chains.roller_quantities import A_op, B, p, p_allow, p_allow_prelim, strands
from calculators.methods.common import u_actual
from calculators.methods.flexible import a, a_prelim

_LEAST_LOAD = 0.5
_DISTANCES = Vary(a_t, below=1, above=1, stride=10, unless=(a_prelim, W))


def _mass(width: Expr) -> Expr:
    return STEEL * (disc(d[1], width) + disc(d[2], width)) + q * W * t / 1000


def roller(*follows: Quantity) -> Space:
    return Space(
        choices=(
            Vary(z1, stride=2, unless=(z2,)),
            Vary(strands, unless=(chain,)),
            Vary(chain, unless=(t, q, Fp, A_op)),
            _DISTANCES,
        ),
        follows=(z2, a_prelim, W, p_allow_prelim, *follows),
        strength=(PRESSURE, CAPACITY, STRENGTH),
        sound=(2 * a > da[1] + da[2],),
        well_used=greatest(p / p_allow, S_allow / S) >= _LEAST_LOAD,
        size=a + (da[1] + da[2]) / 2,
        size_basis=_("The size is the length of the drive along the line of centres, over the sprockets."),
        mass=_mass(B),
        mass_basis=_("The mass is that of the chain, and of the sprockets as solid steel discs."),
        shown=(chain, z1, z2, W, a, u_actual),
    )


def silent(width: Quantity, required_width: Quantity, rating: Quantity) -> Space:
    return replace(
        roller(),
        choices=(
            Vary(z1, stride=2, unless=(z2,)),
            Vary(t, unless=(chain, rating)),
            _DISTANCES,
            Vary(chain, unless=(width, q, Fp)),
        ),
        well_used=width <= 1.6 * required_width,
        mass=_mass(width),
    )
