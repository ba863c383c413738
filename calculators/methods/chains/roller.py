"""What the two roller chain methods share."""

import math

from calculators.engine import Expr, Solver, _, cbrt
from calculators.engine.numbers import round_half_up
from calculators.engine.readings import Reading
from calculators.methods.chains.catalogue import (
    MANUAL_ROLLER_CHAINS,
    catalogue,
    choose_chain,
    of_authored_chain,
    of_chain,
    own_table,
)
from calculators.methods.chains.checks import IMPACTS, OBSTACLES, PITCH, PRESSURE, SPEED, STRENGTH, check_size
from calculators.methods.chains.geometry import choose_teeth, recommended_teeth
from calculators.methods.chains.quantities import Fp, K_e, S, W, chain, d, da, h_plate, q, t, v, z1, z2
from calculators.methods.chains.roller_quantities import (
    A_row,
    B,
    b_in,
    b_tooth,
    d_roller,
    m_row,
    p,
    p_allow,
    p_allow_prelim,
    strands,
    t_calc,
)
from calculators.methods.common import T1, u, u_actual
from calculators.methods.flexible import F_shaft, Ft, a

RESULTS = (chain, t, strands, Fp, W, z1, z2, u_actual, a, *d.values(), *da.values(), B, v, Ft, F_shaft, p, S)


def odd_teeth(s: Solver) -> None:
    """Each column of the table spans one unit of the ratio, over which the teeth fall; the last is open."""
    least, most = recommended_teeth(s)
    last_bound = s.tables.table("sprocket-teeth" + s.traits.edition).column_keys[-2][0].value
    share = 0 if s[u] > last_bound else s[u] - max(1, math.ceil(s[u]) - 1)
    choose_teeth(s, 2 * round_half_up((most - share * (most - least) - 1) / 2) + 1)


def choose_strands(s: Solver) -> None:
    made = sorted({row["strands"] for row in catalogue(s).rows.values()})
    until = (PITCH, PRESSURE, SPEED, STRENGTH, IMPACTS) if s.practical and not s.is_authored(chain) else ()
    if s.choose(strands, among=made, default=of_authored_chain(s, "strands") or 1, then=made, until=until) not in made:
        s.refuse(strands, _("this methodology has chains of up to {most} strands", most=made[-1]))
    s.lookup(m_row, own_table(s, "chain-strand-factor", strands=strands))


def choose_roller_chain(s: Solver) -> None:
    choose_chain(s, strands, OBSTACLES)
    s.lookup(t, of_chain(s, "t"))
    s.lookup(q, of_chain(s, "q"))


def required_pitch(s: Solver, coefficient: float) -> None:
    s.compute(t_calc, coefficient * cbrt(1000 * T1 * K_e / (z1 * p_allow_prelim * m_row)), ref=s.traits.refs[t_calc])


def check_pitch(s: Solver) -> None:
    check_size(s, PITCH, t >= t_calc, _("Take a larger pitch or more strands."), ref=s.traits.refs[t_calc])


def check_pressure(s: Solver, pressure: Expr) -> None:
    s.compute(p, pressure, ref=s.traits.refs[p])
    remedy = _("Take a larger pitch or more strands, or lubricate the chain better.")
    check_size(s, PRESSURE, p <= p_allow, remedy, ref=s.traits.refs[p])


def rim(s: Solver, designation: str, assumed: bool = False) -> None:
    """The width of the sprockets for a chain of the manual's tables."""

    def size(field: str) -> Reading:
        return s.read(catalogue(s, MANUAL_ROLLER_CHAINS).table_of[designation], chain=designation, field=field)

    s.lookup(d_roller, size("d_roller"), unverified=assumed)
    s.lookup(h_plate, size("h"), unverified=assumed)
    s.lookup(b_in, size("b_in"), unverified=assumed)
    if s[strands] == 1:
        s.compute(b_tooth, 0.93 * b_in - 0.15, ref="manual: 8.25")
        s.compute(B, b_tooth, ref="manual: 8.24")
    else:
        s.lookup(A_row, size("A_row"), unverified=assumed)
        s.compute(b_tooth, 0.9 * b_in - 0.15, ref="manual: 8.26")
        s.compute(B, (strands - 1) * A_row + b_tooth, ref="manual: 8.24")
