"""Roller chains to DSTU 13568-75, with a check for resonance: chapter 4 of the DSTU guide."""

from calculators.engine import Method, Page, Quantity, Solver, _, pi, sqrt, step, tan, units
from calculators.methods import flexible
from calculators.methods.chains import conditions, geometry, loads, roller, roller_quantities, spaces
from calculators.methods.chains import quantities as shared
from calculators.methods.chains.catalogue import MANUAL_ROLLER_CHAINS, ChainDrive, catalogue, of_chain
from calculators.methods.chains.checks import RESONANCE, SERVICE_FACTOR, SPEED
from calculators.methods.chains.errata import ERRATA
from calculators.methods.chains.quantities import Fp, K_e, W, chain, d, da, omega1_max, q, t, v, xi, z1, z2
from calculators.methods.chains.roller_quantities import A_op, m_row, p, p_allow, p_allow_prelim, t_calc
from calculators.methods.common import omega1
from calculators.methods.flexible import F_shaft, Ft, a

omega_res = Quantity("omega_res", "ω_{1p}", _("Resonant angular velocity"), units.RAD_S)
resonance_margin = Quantity("resonance_margin", "Δω", _("Distance from resonance"), units.PERCENT, low=0)

OWN_SYMBOLS = (
    *(t.restyled("P"), t_calc.restyled("P′"), q.restyled("m"), m_row.restyled("m_p"), A_op.restyled("A")),
    *(p.restyled("q"), p_allow.restyled("[q]"), p_allow_prelim.restyled("[q]′"), shared.Fv.restyled("F_v")),
    v.restyled("V"),
    *(W.restyled("l_p"), shared.W_calc.restyled("l′_p"), shared.a_t.restyled("a_p")),
    *(da[1].restyled("d_{a1}"), da[2].restyled("d_{a2}"), xi.restyled("ν"), shared.xi_allow.restyled("[ν]")),
    *(shared.K_theta.restyled(_("K_{incline}")), shared.K_adj.restyled(_("K_{tension}"))),
    *(shared.K_lub.restyled(_("K_{oil}")), shared.K_shift.restyled(_("K_{hours}"))),
)


@step(_("Teeth of the sprockets"), _("An odd number of teeth on the driving sprocket evens out the wear."))
def teeth(s: Solver) -> None:
    roller.odd_teeth(s)


@step(_("Choice of the chain"), _("The allowable pressure depends on the pitch, so a chain is taken and then checked."))
def trial_chain(s: Solver) -> None:
    roller.choose_strands(s)
    roller.choose_roller_chain(s)
    s.lookup(Fp, of_chain(s, "Fp_newtons"))
    s.lookup(A_op, of_chain(s, "area"))
    s.lookup(p_allow, s.read("roller-chain-pressure-dstu", t=t, omega1=omega1))


@step(_("Service factor of the chain drive"))
def service_factor(s: Solver) -> None:
    conditions.distance_in_pitches(s)
    conditions.service_factor(s)
    remedy = _("Ease the conditions: lubricate the chain better, or provide for tensioning it.")
    s.check(SERVICE_FACTOR, K_e < 3, remedy, ref="§4.1.3")


@step(_("Pitch of the chain"))
def pitch(s: Solver) -> None:
    s.choose(p_allow_prelim, default=p_allow, ref="§4.1.4")
    roller.required_pitch(s, 2.82)
    roller.check_pitch(s)


@step(_("Links and centre distance"), _("The number of links is rounded to an even one."))
def links(s: Solver) -> None:
    geometry.choose_links(s, even=True)
    s.compute(a, geometry.TAUT_DISTANCE, ref="4.5")


@step(_("Diameters of the sprockets"))
def diameters(s: Solver) -> None:
    geometry.sprocket_diameters(s, lambda angle: t / tan(angle) + 0.5 * t)


@step(_("Speed of the chain"))
def speed(s: Solver) -> None:
    s.lookup(omega1_max, s.read("roller-chain-top-speed-dstu", t=t))
    s.check(SPEED, omega1 <= omega1_max, _("Take a smaller pitch, with two strands if need be."), ref="4.8")
    s.compute(v, omega1 * d[1] / 2000, ref="4.9")


@step(_("Forces in the drive"))
def forces(s: Solver) -> None:
    loads.tensions(s)


@step(_("Check of the pressure in the joints"))
def pressure(s: Solver) -> None:
    roller.check_pressure(s, Ft * K_e / A_op)


@step(_("Check of the chain's impacts"))
def impacts(s: Solver) -> None:
    loads.check_impacts(s, z1 * omega1 / (pi * W))


@step(_("Check for resonance"), _("The sprocket must turn well above or well below the speed that swings the chain."))
def resonance(s: Solver) -> None:
    s.compute(omega_res, 1000 * pi / (z1 * a) * sqrt(Ft / q), ref="4.16")
    s.compute(resonance_margin, abs(omega1 - omega_res) / omega_res * 100)
    remedy = (
        _("Lower the resonant speed: take a larger centre distance or a heavier chain.")
        if s[omega1] > s[omega_res]
        else _("Raise the resonant speed: take a smaller centre distance or a lighter chain.")
    )
    s.check(RESONANCE, resonance_margin >= 30, remedy, ref="§4.2.9")


@step(_("Sprocket rims"), _("The guide gives no widths, so they are found for the same chain of the manual's tables."))
def rims(s: Solver) -> None:
    chosen, others = catalogue(s).rows[s[chain]], catalogue(s, MANUAL_ROLLER_CHAINS)
    alike = (name for name in others.having("t", chosen["t"]) if others.rows[name]["strands"] == chosen["strands"])
    roller.rim(s, min(alike, key=lambda name: abs(others.rows[name]["q"] - chosen["q"])), assumed=True)


ROLLER_CHAIN_DSTU = Method(
    key="roller-chain-dstu",
    title=_("Roller chain drive to DSTU"),
    summary=_("One or two strands to DSTU 13568-75, with checks of the top speed and of resonance."),
    family="roller-chain",
    takes=flexible.TAKES,
    document="dstu-guide",
    clause="4",
    pages=(
        Page("data", _("Initial data"), (flexible.initial_data, conditions.service)),
        Page("teeth", _("Teeth of the sprockets"), (teeth,)),
        Page("chain", _("Choice of the chain"), (trial_chain, service_factor, pitch)),
        Page("layout", _("Layout of the drive"), (links, diameters)),
        Page("forces", _("Forces in the drive"), (speed, forces, loads.shaft_load)),
        Page("checks", _("Checks of the chain"), (pressure, loads.strength, impacts, resonance)),
        Page("sprockets", _("Sprocket rims"), (rims,)),
    ),
    vocabulary=(flexible, shared, roller_quantities, omega_res, resonance_margin, *OWN_SYMBOLS),
    results=(*roller.RESULTS, omega_res),
    example={
        "P1": 4.2, "omega1": 24, "u": 2.6, "load": "steady", "theta": 25, "tensioning": "movable-shaft",
        "lubrication": "periodic", "shifts": 2, "z1": 25, "z2": 65, "chain": "PR-25.4-5670", "a_t": 40, "W": 126,
        "p_allow_prelim": 28,
    },
    errata=ERRATA,
    siblings=("roller-chain",),
    space=spaces.roller(),
    traits=ChainDrive(
        kind="roller",
        chains=("roller-chains-dstu",),
        edition="-dstu",
        refs={
            z1: "table 4.1", z2: "4.1", shared.K_d: "table 4.2", shared.a_t: "table 4.2", K_e: "4.2", t_calc: "4.3",
            W: "4.4", d[1]: "4.6", d[2]: "4.6", da[1]: "4.7", da[2]: "4.7", Ft: "4.10", p: "4.11", shared.Fv: "4.12",
            shared.F0: "4.13", shared.S: "4.14", xi: "4.15", F_shaft: "§4.2.10",
        },
    ),
)  # fmt: skip
