"""Page titles and the closing table, which the worm methods share so that their sheets compare line by line."""

from calculators.engine import _
from calculators.methods.common import u_actual
from calculators.methods.worms.quantities.mesh import (
    Fr,
    Ft1,
    Ft2,
    a_w,
    b2,
    d1,
    d2,
    da1,
    da2,
    daM2,
    df1,
    df2,
    gamma,
    m,
    q,
    v_s,
    wheel_material,
    z1,
    z2,
)
from calculators.methods.worms.quantities.strength import b1, sigma_F, sigma_F_allow, sigma_H, sigma_H_allow, x

MATERIALS_PAGE = _("Materials and allowable stresses")
MESH_PAGE = _("Parameters of the worm mesh")
GEOMETRY_PAGE = _("Dimensions of the worm and the wheel")
STRENGTH_PAGE = _("Strength of the wheel's teeth")
FORCES_PAGE = _("Forces and efficiency")
HEAT_PAGE = _("Heat balance")

CYLINDRICAL_RESULTS = (
    wheel_material, a_w, u_actual, z1, z2, m, q, x, gamma, d1, da1, df1, b1, d2, da2, df2, daM2, b2,
    v_s, Ft1, Ft2, Fr, sigma_H, sigma_H_allow, sigma_F, sigma_F_allow,
)  # fmt: skip
