"""Power, speed and torque on every shaft, at the nominal ratios."""

from calculators.engine import Expr, Solver, _, pi, step
from calculators.methods.drive.power import bearing_losses
from calculators.methods.drive.quantities import (
    P,
    P_motor,
    P_req,
    T,
    eta,
    n,
    n_motor,
    omega,
    power_basis,
    u,
)
from calculators.methods.drive.stages import product, stages_of


@step(_("Power, speed and torque of the shafts"), _("We go from the motor’s shaft, number 0, towards the machine."))
def shaft_table(s: Solver) -> None:
    stages = stages_of(s)
    rated = s.choose(power_basis, default="required" if P_req in s else "rated") == "rated"
    if not rated and P_req not in s:
        s.refuse(power_basis, _("no power is required of a given motor, so the shafts carry its rated power"))
    _shaft(s, 0, P_motor if rated else P_req, n_motor)
    for stage in stages:
        i = stage.number
        _shaft(s, i, product([P[i - 1], eta[i], *bearing_losses(s, stage)]), n[i - 1] / u[i])
    s.table(
        _("Shafts of the drive"),
        (_("Shaft number"), _("Turned by"), _("$P$, kW"), _("$n$, rpm"), _("$ω$, rad/s"), _("$T$, N·m")),
        [
            (i, driver, P[i], n[i], omega[i], T[i])
            for i, driver in enumerate([_("Electric motor"), *(stage.label for stage in stages)])
        ],
    )


def _shaft(s: Solver, i: int, power: Expr, speed: Expr) -> None:
    s.compute(P[i], power)
    s.compute(n[i], speed)
    s.compute(omega[i], pi * n[i] / 30)
    s.compute(T[i], 1000 * P[i] / omega[i])
