"""The forces in a chain drive, and its checks for strength and impacts."""

from calculators.engine import Expr, Solver, _, step
from calculators.methods.chains.catalogue import own_table
from calculators.methods.chains.checks import IMPACTS, STRENGTH, check_size
from calculators.methods.chains.quantities import (
    F0,
    F1,
    F2,
    Fp,
    Fv,
    K_d,
    K_f,
    K_shaft,
    S,
    S_allow,
    W,
    load,
    q,
    t,
    theta,
    v,
    xi,
    xi_allow,
    z1,
)
from calculators.methods.common import P1, n1, omega1
from calculators.methods.flexible import F_shaft, Ft, a

GRAVITY = 9.81


def _position(incline: float) -> str:
    if incline == 0:
        return "horizontal"
    if incline == 90:
        return "vertical"
    return "inclined" if incline <= 40 else "steep"


def chain_speed(s: Solver) -> None:
    s.compute(v, z1 * t * n1 / 60000, ref=s.traits.refs[v])


def tensions(s: Solver) -> None:
    refs = s.traits.refs
    s.compute(Ft, 1000 * P1 / v, ref=refs[Ft])
    s.lookup(K_f, s.read("chain-sag-factor", position=_position(s[theta])))
    s.compute(F0, GRAVITY * K_f * q * a / 1000, ref=refs[F0])
    s.compute(Fv, q * v**2, ref=refs[Fv])


def side_tensions(s: Solver) -> None:
    s.compute(F1, Ft + F0 + Fv, ref=s.traits.refs[F1])
    s.compute(F2, F0 + Fv, ref=s.traits.refs[F2])


@step(_("Load on the shafts"))
def shaft_load(s: Solver) -> None:
    s.lookup(K_shaft, own_table(s, "chain-shaft-load-factor", load=load, theta=theta))
    s.compute(F_shaft, K_shaft * Ft, ref=s.traits.refs[F_shaft])
    s.figure("forces", _("Forces in the chain drive"))


@step(_("Check of the chain's strength"))
def strength(s: Solver) -> None:
    ref = s.traits.refs[S]
    s.compute(S, Fp / (K_d * Ft + F0 + Fv), ref=ref)
    speed = {"omega1": omega1} if s.traits.edition else {"n1": n1}
    s.lookup(S_allow, own_table(s, f"{s.traits.kind}-chain-safety", t=t, **speed))
    check_size(s, STRENGTH, S >= S_allow, _("Take a chain with a greater breaking load."), ref=ref)


def check_impacts(s: Solver, frequency: Expr) -> None:
    s.compute(xi, frequency, ref=s.traits.refs[xi])
    s.lookup(xi_allow, own_table(s, "chain-impacts", kind=s.traits.kind, t=t))
    s.check(IMPACTS, xi <= xi_allow, _("Take a longer chain or a smaller pitch."), ref=s.traits.refs[xi])


@step(_("Check of the chain's impacts"))
def impacts(s: Solver) -> None:
    check_impacts(s, 4 * z1 * n1 / (60 * W))
