"""The conditions of service of a chain drive and the factors that stand for them."""

from calculators.engine import Solver, _, step
from calculators.methods.chains.catalogue import own_table
from calculators.methods.chains.quantities import (
    K_a,
    K_adj,
    K_d,
    K_e,
    K_lub,
    K_shift,
    K_theta,
    a_t,
    load,
    lubrication,
    t,
    tensioning,
    theta,
)
from calculators.methods.flexible import a_prelim, shifts

# The recommended centre distance, in pitches.
DEFAULT_PITCHES = 40
USUAL_PITCHES = (30, 50)


@step(_("Conditions of service"))
def service(s: Solver) -> None:
    s.choose(load, default="steady")
    s.choose(theta, default=0)
    rated = s.tables.table("chain-tensioning-factor" + s.traits.edition).index
    s.choose(tensioning, among=[way for way in tensioning.options if way.code in rated], default="movable-shaft")
    s.choose(lubrication, default="periodic")
    s.choose(shifts, default=1)


def distance_in_pitches(s: Solver) -> None:
    """A distance that the author gave in millimetres wins; the pitch must then be known."""
    if s.is_authored(a_prelim):
        distance_in_millimetres(s)
        s.compute(a_t, a_prelim / t, overrules=True)
    else:
        s.choose(a_t, default=DEFAULT_PITCHES, within=USUAL_PITCHES, ref=s.traits.refs[a_t])


def distance_in_millimetres(s: Solver) -> None:
    if a_prelim not in s:
        shortest, longest = USUAL_PITCHES
        pitches = a_t if a_t in s else DEFAULT_PITCHES
        s.choose(a_prelim, default=pitches * t, within=(shortest * t, longest * t))


def service_factor(s: Solver) -> None:
    least, most, taken = (
        own_table(s, "chain-dynamic-factor", load=load, field=field).value for field in ("least", "most", "taken")
    )
    s.choose(K_d, default=taken, within=(least, most) if least < most else None, ref=s.traits.refs[K_d])
    s.lookup(K_a, own_table(s, "chain-distance-factor", a_t=a_t))
    s.lookup(K_theta, own_table(s, "chain-incline-factor", theta=theta))
    s.lookup(K_adj, own_table(s, "chain-tensioning-factor", tensioning=tensioning))
    s.lookup(K_lub, own_table(s, "chain-lubrication-factor", lubrication=lubrication))
    s.lookup(K_shift, own_table(s, "chain-shift-factor", shifts=shifts))
    s.compute(K_e, K_d * K_a * K_theta * K_adj * K_lub * K_shift, ref=s.traits.refs[K_e])
