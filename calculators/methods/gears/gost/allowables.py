"""The stresses that the teeth allow for the given life and load."""

from calculators.engine import Expr, Quantity, Solver, _, greatest, least, num, root, step
from calculators.methods.common import n1, u
from calculators.methods.gears import quantities as shared
from calculators.methods.gears.gost import quantities as q
from calculators.methods.gears.gost.conditions import TREATMENTS, is_slanted, is_soft, treated
from calculators.methods.gears.quantities import HB, HRC, MEMBERS, S_F, S_H, HRC_core, sigma_Flim, sigma_Hlim
from calculators.methods.service import L_h, load_moment, regime, reversing


def _equivalence_factor(s: Solver, factor: Quantity, power: int) -> None:
    if regime in s:
        s.lookup(factor, s.read("gost-gear-regimes", regime=regime, power=power))
    else:
        s.lookup(factor, load_moment(s, power))


def _endurance_limit(s: Solver, limit: Quantity, i: int, stress: str, hardness: Expr) -> None:
    row, kind = treated(s, i), s[q.treatment[i]]
    factor, constant = row[f"{stress}_factor"], row[f"{stress}_constant"]
    if not factor:
        s.lookup(limit, s.read(TREATMENTS, treatment=kind, field=f"{stress}_constant"))
        return
    via = s.read(TREATMENTS, treatment=kind, field=f"{stress}_factor")
    s.lookup(limit, factor * hardness + constant if constant else factor * hardness, via=via)


@step(_("Load cycles of the teeth"))
def cycles(s: Solver) -> None:
    s.compute(q.N_sum[1], 60 * n1 * L_h)
    s.compute(q.N_sum[2], q.N_sum[1] / u)
    if s.values.get("regime") != "constant":
        s.note(_("A varying load is replaced by the nominal one, acting for fewer cycles."))
    _equivalence_factor(s, q.mu_H, 3)
    for i in MEMBERS:
        s.compute(q.N_HE[i], q.mu_H * q.N_sum[i])
    for i in MEMBERS:
        _equivalence_factor(s, q.mu_F[i], s.report(q.q_F[i], treated(s, i)["q_F"]))
        s.compute(q.N_FE[i], q.mu_F[i] * q.N_sum[i])


@step(_("Allowable contact stresses of the gears"))
def allowable_contact_stress(s: Solver) -> None:
    s.choose(q.Z_R, default=0.95, within=(0.9, 1))
    allowed = shared.sigma_H_allowed
    for i in MEMBERS:
        row, soft = treated(s, i), is_soft(s, i)
        _endurance_limit(s, sigma_Hlim[i], i, "H", HB[i] if soft else HRC[i])
        s.compute(q.N_HG[i], least(30 * HB[i] ** 2.4, 12 * num(10) ** 7))
        s.lookup(q.Z_N[i], least(greatest(root(q.N_HG[i] / q.N_HE[i], 6), 1), row["Z_Nmax"]))
        s.lookup(q.Z_V[i], greatest(0.85 * q.v_prelim**0.1 if soft else 0.925 * q.v_prelim**0.05, 1))
        s.choose(S_H[i], default=row["S_H"])
        s.lookup(allowed[i], sigma_Hlim[i] * q.Z_N[i] * q.Z_R * q.Z_V[i] / S_H[i])
    lesser = least(allowed[1], allowed[2])
    if not is_slanted(s):
        s.lookup(shared.sigma_H_allow, lesser, text=_("Straight teeth are designed for the lesser of the two stresses"))
        return
    s.compute(shared.sigma_H_allow_calc, 0.45 * (allowed[1] + allowed[2]))
    weakest = allowed[min(MEMBERS, key=lambda i: s[allowed[i]])]
    s.lookup(shared.sigma_H_allow, least(greatest(shared.sigma_H_allow_calc, weakest), 1.25 * weakest))


@step(_("Allowable bending stresses of the gears"))
def allowable_bending_stress(s: Solver) -> None:
    for i in MEMBERS:
        row = treated(s, i)
        _endurance_limit(s, sigma_Flim[i], i, "F", HB[i] if is_soft(s, i) else HRC_core[i])
        s.report(q.Y_Nmax[i], row["Y_Nmax"])
        s.lookup(q.Y_N[i], least(greatest(root(4 * num(10) ** 6 / q.N_FE[i], row["q_F"]), 1), q.Y_Nmax[i]))
        s.choose(q.Y_R[i], default=1, within=(1, 1.2))
        s.lookup(q.Y_A[i], s.read(TREATMENTS, treatment=q.treatment[i], field="Y_A") if s[reversing] else 1)
        s.choose(S_F[i], default=row["S_F"])
        s.lookup(shared.sigma_F_allowed[i], sigma_Flim[i] * q.Y_N[i] * q.Y_R[i] * q.Y_A[i] / S_F[i])
