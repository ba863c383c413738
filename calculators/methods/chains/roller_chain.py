"""Roller chains of one to four strands: the manual's §8.2."""

from calculators.engine import Method, Page, Quantity, Solver, _, code, cot, step, units
from calculators.methods import flexible
from calculators.methods.chains import conditions, geometry, loads, quantities, roller, roller_quantities, spaces
from calculators.methods.chains.catalogue import MANUAL_ROLLER_CHAINS, ChainDrive, catalogue, of_chain
from calculators.methods.chains.errata import C1, ERRATA
from calculators.methods.chains.quantities import (
    F0,
    F1,
    F2,
    Fp,
    Fv,
    K_d,
    K_e,
    S,
    W,
    a_calc,
    a_t,
    chain,
    d,
    da,
    f_sag,
    t,
    v,
    xi,
    z1,
    z1_calc,
    z2,
)
from calculators.methods.chains.roller_quantities import A_op, m_row, p, p_allow, p_allow_prelim, strands, t_calc
from calculators.methods.common import P1, n1, u
from calculators.methods.flexible import F_shaft, Ft, a, a_prelim

RATINGS = "roller-chain-rating"

chain_prelim = code("chain_prelim", _("Chain taken for the estimate"))
P0 = Quantity("P0", "[P]", _("Allowable power of one strand"), units.KW, high=1000)


@step(_("Teeth of the sprockets"))
def teeth(s: Solver) -> None:
    s.compute(z1_calc, 29 - 2 * u, ref="8.1")
    roller.odd_teeth(s)


def _first_rated_chain(s: Solver) -> str:
    """The first chain that carries the power; failing that, the last that is rated at this speed."""
    designations = list(catalogue(s, (RATINGS,)).rows)
    found, speed, power = designations[0], s[n1], s[P1] / s[m_row]
    for designation in designations:
        rating = s.read(RATINGS, chain=designation, n1=speed).value
        if rating is not None:
            found = designation
            if rating >= power:
                break
    return found


@step(_("Preliminary choice of the chain"), _("A chain rated for the power gives the pressure for finding the pitch."))
def preliminary_chain(s: Solver) -> None:
    roller.choose_strands(s)
    s.choose(chain_prelim, among=tuple(catalogue(s, (RATINGS,)).options.values()), default=_first_rated_chain(s))
    s.lookup(P0, s.read(RATINGS, chain=s[chain_prelim], n1=n1))
    pitch = catalogue(s).rows[s[chain_prelim]]["t"]
    s.lookup(p_allow_prelim, s.read("roller-chain-pressure", t=pitch, n1=n1))


def _choose_chain(s: Solver) -> None:
    roller.choose_roller_chain(s)
    kilonewtons = of_chain(s, "Fp")
    s.lookup(Fp, round(1000 * kilonewtons.value), via=kilonewtons)


@step(_("Service factor of the chain drive"))
def service_factor(s: Solver) -> None:
    if s.is_authored(a_prelim):
        # The factor then depends on the pitch, so the chain comes first.
        _choose_chain(s)
    conditions.distance_in_pitches(s)
    conditions.service_factor(s)


@step(_("Pitch of the chain"))
def pitch(s: Solver) -> None:
    roller.required_pitch(s, 2.8)
    if chain not in s:
        _choose_chain(s)
    roller.check_pitch(s)


@step(_("Number of links"), _("The number of links is rounded to an even one."))
def links(s: Solver) -> None:
    geometry.choose_links(s, even=True)


@step(_("Diameters of the sprockets"))
def diameters(s: Solver) -> None:
    geometry.sprocket_diameters(s, lambda angle: t * (cot(angle) + 0.6))


@step(_("Forces in the drive"))
def forces(s: Solver) -> None:
    loads.chain_speed(s)
    loads.tensions(s)
    loads.side_tensions(s)


def _one_strand(s: Solver) -> str:
    """The single chain with the pitch and the inner width of the chosen one."""
    chosen, singles = catalogue(s).rows[s[chain]], catalogue(s, MANUAL_ROLLER_CHAINS[:1])
    return min(singles.having("t", chosen["t"]), key=lambda name: abs(singles.rows[name]["b_in"] - chosen["b_in"]))


@step(_("Check of the pressure in the joints"))
def pressure(s: Solver) -> None:
    area = s.read("roller-chain-joint-areas", chain=_one_strand(s), field="area")
    if s[strands] == 1 or area.value is None:
        s.lookup(A_op, area)
    else:
        s.lookup(A_op, area, via=area, erratum=C1, printed=area.value * strands)
    s.lookup(p_allow, s.read("roller-chain-pressure", t=t, n1=n1))
    roller.check_pressure(s, Ft * K_e / (A_op * m_row))


@step(_("Sprocket rims"))
def rims(s: Solver) -> None:
    roller.rim(s, s[chain])


ROLLER_CHAIN = Method(
    key="roller-chain",
    title=_("Roller chain drive"),
    summary=_("One to four strands; the chain is first estimated from its power rating, then checked for wear."),
    family="roller-chain",
    takes=flexible.TAKES,
    document="manual",
    clause="8.2",
    pages=(
        Page("data", _("Initial data"), (flexible.initial_data, conditions.service)),
        Page("teeth", _("Teeth of the sprockets"), (teeth,)),
        Page("chain", _("Choice of the chain"), (preliminary_chain, service_factor, pitch)),
        Page("layout", _("Layout of the drive"), (links, geometry.sagging_distance, diameters)),
        Page("forces", _("Forces in the drive"), (forces, loads.shaft_load)),
        Page("checks", _("Checks of the chain"), (pressure, loads.impacts, loads.strength)),
        Page("sprockets", _("Sprocket rims"), (rims,)),
    ),
    vocabulary=(flexible, quantities, roller_quantities, chain_prelim, P0),
    results=roller.RESULTS,
    example={
        "P1": 5.8837, "T1": 57.8, "n1": 973, "u": 3, "load": "steady", "theta": 0, "tensioning": "movable-shaft",
        "lubrication": "periodic", "shifts": 1, "z1": 25, "z2": 75, "chain_prelim": "PR-15.875-23-1",
        "chain": "PR-15.875-23-1", "a_prelim": 635, "W": 132, "p_allow_prelim": 22.5, "p_allow": 22.5, "S_allow": 10.8,
    },
    errata=ERRATA,
    siblings=("roller-chain-dstu",),
    space=spaces.roller(chain_prelim),
    traits=ChainDrive(
        kind="roller",
        chains=MANUAL_ROLLER_CHAINS,
        refs={
            z1: "table 8.1", z2: "8.2", K_d: "§8.2", K_e: "8.3", t_calc: "8.4", a_t: "8.5", W: "8.6", a_calc: "8.7",
            a: "8.8", f_sag: "8.9", v: "8.10", Ft: "8.11", p: "8.12", xi: "8.13", F0: "8.14", Fv: "8.15", F1: "8.16",
            F2: "8.17", S: "8.18", F_shaft: "8.19", d[1]: "8.20", d[2]: "8.21", da[1]: "8.22", da[2]: "8.23",
        },
    ),
)  # fmt: skip
