"""Silent (inverted-tooth) chains: the manual's §8.4."""

from calculators.engine import LARGER, Method, Page, Quantity, Solver, _, step, tan, units
from calculators.engine.numbers import round_half_up
from calculators.methods import flexible
from calculators.methods.chains import conditions, geometry, loads, spaces
from calculators.methods.chains import quantities as shared
from calculators.methods.chains.catalogue import ChainDrive, catalogue, choose_chain, of_authored_chain, of_chain
from calculators.methods.chains.checks import CAPACITY, OBSTACLES, SPEED, check_size
from calculators.methods.chains.errata import ERRATA
from calculators.methods.chains.quantities import (
    F1,
    F2,
    Fp,
    K_e,
    S,
    W,
    chain,
    d,
    da,
    omega1_max,
    q,
    t,
    v,
    z1,
    z1_calc,
    z2,
)
from calculators.methods.common import P1, omega1, u, u_actual
from calculators.methods.flexible import F_shaft, Ft, a

P0 = Quantity("P0", "[P]_{10}", _("Allowable power for 10 mm of the chain's width"), units.KW, high=100)
b_calc = Quantity("b_calc", "b′", _("Required width of the chain"), units.MM)
b = Quantity("b", "b", _("Width of the chain"), units.MM, high=1000)
h_tip = Quantity("h_tip", "h_1", _("Distance from a joint to the tip of a plate's tooth"), units.MM, high=100)
s_plate = Quantity("s_plate", "s", _("Thickness of a chain plate"), units.MM, high=20)


@step(_("Teeth of the sprockets"))
def teeth(s: Solver) -> None:
    calculated = round_half_up(s.compute(z1_calc, 35 - 2 * u, ref="8.27"))
    least, most = geometry.recommended_teeth(s)
    geometry.choose_teeth(s, min(max(calculated, least), most))


@step(_("Pitch of the chain"), _("The smallest pitch is taken for which a chain wide enough is made."))
def pitch(s: Solver) -> None:
    made = sorted({row["t"] for row in catalogue(s).rows.values()})
    named = of_authored_chain(s, "t")
    until = () if s.is_authored(chain) else (*OBSTACLES, P0)
    if s.choose(t, among=made, default=named or made[0], then=LARGER, until=until, ref="table 8.12") not in made:
        s.refuse(t, _("silent chains are made with the pitches {pitches} mm", pitches=tuple(made)))
    s.lookup(omega1_max, s.read("silent-chain-top-speed", t=t))
    s.check(SPEED, omega1 <= omega1_max, _("Take a smaller pitch."), ref="§8.4")
    loads.chain_speed(s)


@step(_("Service factor of the chain drive"))
def service_factor(s: Solver) -> None:
    conditions.distance_in_pitches(s)
    conditions.service_factor(s)


@step(_("Width of the chain"))
def width(s: Solver) -> None:
    s.lookup(P0, s.read("silent-chain-rating", t=t, v=v))
    s.compute(b_calc, 10 * K_e * P1 / P0, ref="8.32")
    choose_chain(s, t, OBSTACLES)
    s.lookup(b, of_chain(s, "b"))
    check_size(s, CAPACITY, b >= b_calc, _("Take a wider chain or a larger pitch."), ref="8.32")
    s.lookup(q, of_chain(s, "q"))
    kilonewtons = of_chain(s, "Fp")
    s.lookup(Fp, round(1000 * kilonewtons.value), via=kilonewtons)
    s.lookup(shared.h_plate, of_chain(s, "h"))
    s.lookup(h_tip, of_chain(s, "h1"))
    s.lookup(s_plate, of_chain(s, "s"))


@step(_("Number of links"))
def links(s: Solver) -> None:
    geometry.choose_links(s, even=False)


@step(_("Diameters of the sprockets"))
def diameters(s: Solver) -> None:
    geometry.sprocket_diameters(s, lambda angle: t / tan(angle))


@step(_("Forces in the drive"))
def forces(s: Solver) -> None:
    loads.tensions(s)
    loads.side_tensions(s)


SILENT_CHAIN = Method(
    key="silent-chain",
    title=_("Silent chain drive"),
    summary=_("An inverted-tooth chain for quiet running: pitch, width, links and strength."),
    family="silent-chain",
    takes=flexible.TAKES,
    document="manual",
    clause="8.4",
    pages=(
        Page("data", _("Initial data"), (flexible.initial_data, conditions.service)),
        Page("teeth", _("Teeth of the sprockets"), (teeth,)),
        Page("chain", _("Choice of the chain"), (pitch, service_factor, width)),
        Page("layout", _("Layout of the drive"), (links, geometry.sagging_distance, diameters)),
        Page("forces", _("Forces in the drive"), (forces, loads.shaft_load)),
        Page("checks", _("Checks of the chain"), (loads.impacts, loads.strength)),
    ),
    vocabulary=(flexible, shared, P0, b_calc, b, h_tip, s_plate),
    results=(chain, t, b, Fp, W, z1, z2, u_actual, a, *d.values(), *da.values(), v, Ft, F1, F2, F_shaft, S),
    example={
        "P1": 4.58, "T1": 186.2, "n1": 234.8, "u": 2.5, "load": "steady", "theta": 0, "tensioning": "movable-shaft",
        "lubrication": "periodic", "shifts": 2, "z1": 30, "z2": 75, "chain": "PZ-1-19.05-89-57", "a_prelim": 762,
        "W": 134, "P0": 1.3, "S_allow": 23.4,
    },
    errata=ERRATA,
    space=spaces.silent(b, b_calc, P0),
    traits=ChainDrive(
        kind="silent",
        chains=("silent-chains",),
        refs={
            z1: "table 8.1", z2: "8.28", shared.K_d: "§8.2", K_e: "8.3", v: "8.30", shared.a_t: "8.31", W: "8.33",
            shared.a_calc: "8.34", a: "8.35", shared.f_sag: "8.36", shared.xi: "8.37", Ft: "8.38", shared.F0: "8.39",
            shared.Fv: "8.40", F1: "8.41", F2: "8.42", S: "8.43", F_shaft: "8.44", d[1]: "8.45", d[2]: "8.46",
            da[1]: "8.47", da[2]: "8.48", u_actual: "8.29",
        },
    ),
)  # fmt: skip
