"""The equations of meshing at a point (r, θ). The sheet prints them for the probes, and the grid runs them on arrays.

They describe the flank of a left-hand thread that faces +z. A right-hand one differs only in the sign of x.
"""

from calculators.engine import Expr, Quantity, acos, cos, deg, pi, sin, sqrt, tan
from calculators.methods.common import n1
from calculators.methods.studies.double_rim.quantities import (
    D_j,
    Dx_j,
    Dy_j,
    G_j,
    N_j,
    a_w,
    alpha,
    eps_j,
    flank_x_j,
    flank_y_j,
    i,
    phi1_j,
    r_j,
    s_j,
    sy_j,
    sz_j,
    t_j,
    theta_j,
    tx_j,
    ty_j,
    tz_j,
    v_j,
    vs_j,
    worm_x_j,
    worm_y_j,
    worm_z_j,
    x_j,
    y_j,
    z_j,
)  # fmt: skip
from calculators.methods.studies.quantities import k

LEAST_D = 1e-9
"""Where D is smaller than this, the point never touches the wheel."""

PITCH_OFFSET = y_j + a_w - k / i
"""The equation of meshing is z·D = this."""

MIRRORED = (x_j, worm_x_j)

EQUATIONS: dict[Quantity, Expr] = {
    x_j: r_j * sin(theta_j),
    y_j: r_j * cos(theta_j),
    N_j: tan(alpha) * sin(theta_j) - k * cos(theta_j) / r_j,
    D_j: tan(alpha) * cos(theta_j) + k * sin(theta_j) / r_j,
    z_j: PITCH_OFFSET / D_j,
    phi1_j: theta_j - (z_j + r_j * tan(alpha)) / k * (deg(180) / pi),
    v_j: theta_j - phi1_j,
    worm_x_j: r_j * sin(v_j),
    worm_y_j: r_j * cos(v_j),
    worm_z_j: k * (pi * v_j / deg(180)) - r_j * tan(alpha),
    flank_x_j: (y_j + a_w) * cos(i * phi1_j) - z_j * sin(i * phi1_j),
    flank_y_j: (y_j + a_w) * sin(i * phi1_j) + z_j * cos(i * phi1_j),
    sy_j: -(r_j * sin(theta_j)) - i * z_j,
    sz_j: i * (y_j + a_w),
    s_j: sqrt(y_j**2 + sy_j**2 + sz_j**2),
    vs_j: pi * n1 / 30 * (s_j / 1000),
    Dx_j: k * cos(2 * theta_j) / r_j**2 - tan(alpha) * sin(theta_j) * cos(theta_j) / r_j,
    Dy_j: tan(alpha) * sin(theta_j) ** 2 / r_j - k * sin(2 * theta_j) / r_j**2,
    tx_j: D_j**2 - z_j * Dy_j + 1,
    ty_j: z_j * Dx_j - N_j * D_j,
    tz_j: N_j * (z_j * Dy_j - 1) - D_j * z_j * Dx_j,
    t_j: sqrt(tx_j**2 + ty_j**2 + tz_j**2),
    eps_j: acos(abs(tx_j * y_j + ty_j * sy_j + tz_j * sz_j) / (t_j * s_j)),
    G_j: z_j**2 * Dy_j - (y_j + a_w) * D_j - z_j,
}
