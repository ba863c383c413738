"""Page titles and the closing table, which the worm methods share so that their sheets compare line by line."""

from collections.abc import Sequence

from calculators.engine import Page, Text, _
from calculators.engine.method import Step
from calculators.methods import common
from calculators.methods.worms.quantities import mesh, strength

_TITLES = {
    "data": _("Initial data"),
    "materials": _("Materials and allowable stresses"),
    "mesh": _("Parameters of the worm mesh"),
    "geometry": _("Dimensions of the worm and the wheel"),
    "strength": _("Strength of the wheel's teeth"),
    "forces": _("Forces and efficiency"),
    "heat": _("Heat balance"),
}

CYLINDRICAL_RESULTS = (
    mesh.wheel_material, mesh.a_w, common.u_actual, mesh.z1, mesh.z2, mesh.m, mesh.q, strength.x, mesh.gamma,
    mesh.d1, mesh.da1, mesh.df1, strength.b1, mesh.d2, mesh.da2, mesh.df2, mesh.daM2, mesh.b2,
    mesh.v_s, mesh.Ft1, mesh.Ft2, mesh.Fr,
    strength.sigma_H, strength.sigma_H_allow, strength.sigma_F, strength.sigma_F_allow,
)  # fmt: skip


def pages(**steps: list[Step] | tuple[Text, Sequence[Step]]) -> tuple[Page, ...]:
    """By their keys, in the book's order. A page has its usual title unless it comes with another."""
    return tuple(
        Page(key, *listed) if isinstance(listed, tuple) else Page(key, _TITLES[key], listed)
        for key, listed in steps.items()
    )
