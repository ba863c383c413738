"""Power, speed and torque on every shaft, and how near the machine comes to its speed."""

from calculators.engine import Expr, Solver, _, pi, step
from calculators.methods.drive.power import bearing_losses
from calculators.methods.drive.quantities import (
    SPEED,
    P,
    P_motor,
    P_req,
    T,
    delta_n,
    delta_n_allow,
    eta,
    n,
    n_motor,
    n_out,
    n_out_actual,
    omega,
    power_basis,
    u,
    u_total_actual,
    v,
    v_actual,
)
from calculators.methods.drive.stages import product, stages_of


@step(_("Power, speed and torque of the shafts"), _("We go from the motor’s shaft, number 0, towards the machine."))
def shaft_table(s: Solver) -> None:
    stages = stages_of(s)
    rated = s.choose(power_basis, default="required") == "rated"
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


@step(_("Deviation of the output speed"), _("We compare the speed that these ratios give with the assignment."))
def speed_deviation(s: Solver) -> None:
    stages = stages_of(s)
    s.compute(u_total_actual, product(u[stage.number] for stage in stages))
    s.compute(n_out_actual, n[len(stages)])
    if v in s:
        s.compute(v_actual, v * n_out_actual / n_out)
    s.compute(delta_n, (n_out_actual - n_out) / n_out * 100)
    s.choose(delta_n_allow, default=4, unverified=True)
    too_fast = _("The machine runs too fast: raise the ratio of a stage.")
    too_slow = _("The machine runs too slowly: lower the ratio of a stage.")
    s.check(SPEED, abs(delta_n) <= delta_n_allow, too_fast if s[delta_n] > 0 else too_slow)
