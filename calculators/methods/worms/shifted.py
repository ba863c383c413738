"""A worm drive with a profile shift, its heat balance and its wheel: the worm guide."""

from calculators.engine import LARGER, Method, Solver, _, cbrt, greatest, num, step
from calculators.engine.readings import Reading
from calculators.methods import common, service
from calculators.methods.common import n1, n2, u
from calculators.methods.worms import allowables, geometry, heat, layout, loads, spaces
from calculators.methods.worms import materials as rim
from calculators.methods.worms.book import Book
from calculators.methods.worms.checks import BENDING, CONTACT, CONTACT_UNDERLOAD, SHIFT
from calculators.methods.worms.construction import shafts, wheel_centre, wheel_rim
from calculators.methods.worms.errata.guide import GUIDE_ERRATA, W20, W21
from calculators.methods.worms.givens import LIFE_IN_YEARS, TAKES, take_givens
from calculators.methods.worms.quantities import mesh, strength, thermal, wheel_body
from calculators.methods.worms.quantities.mesh import a_w, a_w_calc, b2, b2_calc, d2, da2, m, q, worm_hardness, z1, z2
from calculators.methods.worms.quantities.strength import K_FL, N_sum, sigma_F0_allow, sigma_H0_allow, sigma_H_allow, x
from calculators.methods.worms.quantities.thermal import K_T, A, eta, rho, t_oil
from calculators.methods.worms.quantities.wheel_body import d_hub, l_hub

_REGIMES = "worm-guide-regimes"
_GREATEST_OVERSIZE = 1.5
"""The wheel keeps z1·u teeth unless their shift needs a centre distance this many times the calculated one."""


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    take_givens(s, strength.reversing)
    service.take_load_steps(s)


@step(rim.MATERIALS_TITLE, rim.MATERIALS_TEXT)
def materials(s: Solver) -> None:
    s.compute(mesh.v_s_prelim, 4.5 * n1 / num(10) ** 5 * cbrt(loads.WHEEL_TORQUE), "table 1.2")
    s.choose(worm_hardness, default="hard", ref="table 1.2")
    rim.choose_rim(s)


def _basic_stress(s: Solver, field: str) -> Reading:
    return s.read(
        s.traits.materials, grade=mesh.wheel_material, casting=mesh.casting, worm_hardness=worm_hardness, field=field
    )


@step(allowables.ALLOWABLES_TITLE, allowables.ALLOWABLES_TEXT)
def allowable_stresses(s: Solver) -> None:
    s.compute(N_sum, 60 * n2 * strength.L_h, "table 1.2")
    if rim.wheel_group(s) == rim.TIN:
        s.lookup(sigma_H0_allow, _basic_stress(s, "contact"))
        s.compute(
            strength.K_HL,
            allowables.limited(s, allowables.contact_life(N_sum), *allowables.CONTACT_LIFE_LIMITS),
            "table 1.2",
        )
        s.compute(sigma_H_allow, sigma_H0_allow * strength.K_HL, "table 1.2")
    else:
        if rim.wheel_group(s) == rim.TIN_FREE and s[worm_hardness] == "soft":
            s.warn(_("Tin-free bronze needs a hard, ground worm. Take such a worm, or a tin bronze."), worm_hardness)
        s.lookup(
            sigma_H0_allow,
            s.read(
                "worm-guide-seizure-stress", grade=mesh.wheel_material, worm_hardness=worm_hardness, v_s=mesh.v_s_prelim
            ),
        )
        s.note(allowables.SEIZURE_LIMITS)
        s.compute(sigma_H_allow, sigma_H0_allow, "table 1.2")

    if s[strength.reversing]:
        s.lookup(sigma_F0_allow, _basic_stress(s, "reversing"), erratum=W20, printed=_basic_stress(s, "one-way"))
    else:
        s.lookup(sigma_F0_allow, _basic_stress(s, "one-way"))
    life, (low, high) = allowables.bending_life(N_sum), allowables.BENDING_LIFE_LIMITS
    if s[life] < low:
        s.compute(K_FL, greatest(life, low), "table 1.2", erratum=W21, printed=allowables.limited(s, life, 0.43, high))
    else:
        s.compute(K_FL, allowables.limited(s, life, low, high), "table 1.2")
    s.compute(strength.sigma_F_allow, sigma_F0_allow * K_FL, "table 1.2")


@step(geometry.TEETH_TITLE, geometry.TEETH_TEXT)
def teeth(s: Solver) -> None:
    mesh_is_free = not (s.is_authored(a_w) or s.is_authored(m))
    geometry.choose_teeth(s, u, until=(SHIFT, CONTACT_UNDERLOAD) if mesh_is_free else ())
    geometry.check_ratio(s)


@step(
    a_w.name,
    _("We find the centre distance from the contact strength of the wheel's teeth, and round it by GOST 2144."),
)
def centre_distance(s: Solver) -> None:
    s.choose(strength.K_prelim, default=1.3, within=(1.2, 1.4), ref="table 1.5")
    s.compute(a_w_calc, 61 * cbrt(loads.WHEEL_TORQUE * strength.K_prelim / sigma_H_allow**2), "table 1.5")
    s.choose(a_w, among="worm-guide-centre-distances", nearest=a_w_calc, then=LARGER, until=(SHIFT, CONTACT, BENDING))
    s.prefer(CONTACT_UNDERLOAD, a_w <= _GREATEST_OVERSIZE * a_w_calc)


@step(
    _("Module, diameter factor and shift of the worm"),
    _("We take a standard diameter factor and module; a shift fits them into the chosen centre distance."),
)
def module(s: Solver) -> None:
    # A thinner worm slides more slowly, which may bring it back within the table of K_v.
    geometry.choose_diameter_factor(s, "worm-guide-diameter-factors", until=(SHIFT, strength.K_v))
    s.compute(strength.m_calc, 2 * a_w / (z2 + q), "table 1.5")
    s.choose(m, among="worm-guide-modules", nearest=strength.m_calc)
    if s.read("worm-guide-combinations", m=m, q=q).value is None:
        s.note(_("Table 1.7 does not pair {m} with {q}, so the wheel needs a special hob.", m=m, q=q))
    s.compute(x, geometry.shift_at(a_w), "table 1.5")
    geometry.check_shift(s)


@step(geometry.WORM_TITLE)
def worm_sizes(s: Solver) -> None:
    geometry.worm_diameters(s)
    s.compute(strength.dw1, mesh.d1 + 2 * x * m, "table 1.8")
    s.compute(strength.b1_calc, (11 + 0.1 * z2) * m + 25, "table 1.8")
    s.choose(strength.b1, among="ra40", up=strength.b1_calc)


@step(geometry.WHEEL_TITLE)
def wheel_sizes(s: Solver) -> None:
    s.compute(d2, m * z2, "table 1.8")
    s.compute(strength.dw2, d2, "table 1.8")
    s.compute(da2, d2 + 2 * m + 2 * x * m, "table 1.8")
    s.compute(mesh.df2, d2 - 2.4 * m + 2 * x * m, "table 1.8")
    s.compute(mesh.daM2, da2 + 6 * m / (z1 + 2), "table 1.8")
    s.compute(b2_calc, 0.75 * mesh.da1, "table 1.8")
    s.choose(b2, among="ra40", down=b2_calc)
    if s[z1] == 4:
        s.remark(_("For a worm with four starts, other methodologies limit the rim's width to 0.67·$d_{a1}$."))
    geometry.draw_scheme(s)


@step(geometry.SPEED_TITLE, geometry.SPEED_TEXT)
def speed(s: Solver) -> None:
    geometry.sliding_speed(s)
    rim.warn_of_low_estimate(s, sets_allowable=rim.wheel_group(s) != rim.TIN)
    if s[mesh.v_s] > 5:
        s.note(_("The sliding speed is over 5 m/s, so the worm is best mounted above the wheel."))
    else:
        s.note(_("The sliding speed is within 5 m/s, so the worm is best mounted below the wheel."))


@step(loads.LOAD_FACTOR_TITLE, loads.LOAD_FACTOR_TEXT)
def load_factor(s: Solver) -> None:
    constant, variable = regimes = loads.regime_options(s.tables.table(_REGIMES))
    if service.load_steps in s:
        found = constant if s.holds(service.load_moment(s, 1) >= 1) else variable
        s.report(strength.regime, found.code, label=found.label, text=_("Load regime, by the load diagram"))
    else:
        s.choose(strength.regime, among=regimes, default=constant.code)
    loads.refined_load_factor(s, _REGIMES)


@step(loads.CONTACT_TITLE, _("An overload of up to 5 % and an underload of up to 10 % are allowed."))
def contact(s: Solver) -> None:
    loads.check_contact(s, overload=5, underload=10)


@step(loads.BENDING_TITLE)
def bending(s: Solver) -> None:
    loads.check_bending(s, 1.2 * loads.WHEEL_TORQUE * strength.K * strength.Y_F2 / (z2 * b2 * m**2))


@step(heat.EFFICIENCY_TITLE)
def efficiency(s: Solver) -> None:
    s.lookup(rho, heat.read_friction(s, "worm-guide-friction"))
    heat.cylindrical_efficiency(s)


@step(heat.HEAT_TITLE, heat.HEAT_TEXT)
def oil_temperature(s: Solver) -> None:
    heat.ribbed_area(s)
    heat.choose_cooling(s, usual=11)
    heat.check_oil(s, K_T * A * heat.with_frame(s), allowed=(80, 95))


_PLACES = {
    "table 1.2": "speed", "table 1.4": "wheel_material", "table 1.5": "z1 z2 u_actual delta_u ratio q_calc shift",
    "table 1.8": "d1 da1 df1 gamma", "table 1.10": "v1 v_s K_beta K sigma_H", "table 1.11": "zv2 sigma_F",
    "table 1.12": "grade", "table 1.17": "Ft1 Ft2 Fx1 Fx2 Fr Fn eta", "table 1.18": "K_T t_oil",
}  # fmt: skip

WORM_SHIFTED = Method(
    key="worm-shifted",
    title=_("Worm drive with a shift"),
    summary=_("Tabulated allowable stresses, a shifted worm, the heat balance and the construction of the wheel."),
    family="worm",
    takes=(*TAKES, "L_h", "reversing", "regime", "load_steps"),
    document="worm-guide",
    pages=layout.pages(
        data=[initial_data],
        materials=[materials, allowable_stresses],
        mesh=[teeth, centre_distance, module],
        geometry=[worm_sizes, wheel_sizes],
        strength=[speed, load_factor, contact, bending],
        forces=[loads.forces, efficiency],
        heat=[oil_temperature],
        construction=(_("Wheel construction"), [shafts, wheel_rim, wheel_centre]),
    ),
    vocabulary=(common, mesh, strength, thermal, wheel_body, *LIFE_IN_YEARS, service.load_steps),
    results=(*layout.CYLINDRICAL_RESULTS, d_hub, l_hub, eta, t_oil),
    example={
        "P1": 5.753, "T1": 19.29, "T2": 385.75, "n1": 2850, "n2": 114, "u": 25, "L_h": 20000, "reversing": True,
        "wheel_material": "BrO10F1", "casting": "chill", "worm_hardness": "hard", "regime": "variable",
        "K_prelim": 1.3, "z1": 2, "q": 12.5, "a_w": 160, "m": 5, "grade": 7, "Y_F2": 2.18, "rho": 0.92,
        "k_eta": 0.955, "K_T": 11, "psi_frame": 0.2, "t_air": 20, "t_oil_allow": 90,
        "d_shaft2": 56, "hub_material": "steel", "l_hub": 60, "D_holes": 156, "d_holes": 40,
    },
    errata=GUIDE_ERRATA,
    siblings=("worm", "worm-dstu"),
    space=spaces.WORM_SHIFTED,
    traits=Book(
        materials="worm-guide-wheel-materials",
        groups="worm-guide-material-groups",
        dynamic_factor="worm-guide-dynamic-factor",
        deformation="worm-guide-deformation",
        form_factor="worm-guide-form-factor",
        heat_transfer="worm-guide-heat-transfer",
        places=_PLACES,
    ),
)  # fmt: skip
