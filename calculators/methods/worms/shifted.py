"""A worm drive with a profile shift, its heat balance and its wheel: the worm guide."""

from calculators.engine import LARGER, Method, Page, Solver, _, cbrt, greatest, num, step
from calculators.engine.readings import Reading
from calculators.methods import common, service
from calculators.methods.common import delta_u, n1, n2, u, u_actual
from calculators.methods.worms import spaces
from calculators.methods.worms.allowables import (
    ALLOWABLES_TEXT,
    ALLOWABLES_TITLE,
    BENDING_LIFE_LIMITS,
    CONTACT_LIFE_LIMITS,
    SEIZURE_LIMITS,
    bending_life,
    contact_life,
    limited,
)
from calculators.methods.worms.book import Book, Places
from calculators.methods.worms.checks import BENDING, CONTACT, CONTACT_UNDERLOAD, RATIO, SHIFT, SPEED
from calculators.methods.worms.construction import shafts, wheel_centre, wheel_rim
from calculators.methods.worms.errata.guide import GUIDE_ERRATA, W20, W21
from calculators.methods.worms.geometry import (
    SPEED_TEXT,
    SPEED_TITLE,
    TEETH_TEXT,
    TEETH_TITLE,
    WHEEL_TITLE,
    WORM_TITLE,
    check_ratio,
    check_shift,
    choose_diameter_factor,
    choose_teeth,
    draw_scheme,
    shift_at,
    sliding_speed,
    worm_diameters,
)
from calculators.methods.worms.givens import LIFE_IN_YEARS, TAKES, take_givens
from calculators.methods.worms.heat import (
    EFFICIENCY_TITLE,
    HEAT_TEXT,
    HEAT_TITLE,
    check_oil,
    choose_cooling,
    cylindrical_efficiency,
    read_friction,
    ribbed_area,
    with_frame,
)
from calculators.methods.worms.layout import (
    CYLINDRICAL_RESULTS,
    FORCES_PAGE,
    GEOMETRY_PAGE,
    HEAT_PAGE,
    MATERIALS_PAGE,
    MESH_PAGE,
    STRENGTH_PAGE,
)
from calculators.methods.worms.loads import (
    BENDING_TITLE,
    CONTACT_TITLE,
    LOAD_FACTOR_TEXT,
    LOAD_FACTOR_TITLE,
    WHEEL_TORQUE,
    check_bending,
    check_contact,
    forces,
    refined_load_factor,
    regime_options,
)
from calculators.methods.worms.materials import (
    MATERIALS_TEXT,
    MATERIALS_TITLE,
    TIN,
    TIN_FREE,
    choose_rim,
    warn_of_low_estimate,
    wheel_group,
)
from calculators.methods.worms.quantities import mesh, strength, thermal, wheel_body
from calculators.methods.worms.quantities.mesh import (
    Fn,
    Fr,
    Ft1,
    Ft2,
    Fx1,
    Fx2,
    a_w,
    a_w_calc,
    b2,
    b2_calc,
    casting,
    d1,
    d2,
    da1,
    da2,
    daM2,
    df1,
    df2,
    gamma,
    m,
    q,
    v1,
    v_s,
    v_s_prelim,
    wheel_material,
    worm_hardness,
    z1,
    z2,
)
from calculators.methods.worms.quantities.strength import (
    K_FL,
    K_HL,
    Y_F2,
    K,
    K_beta,
    K_prelim,
    K_v,
    L_h,
    N_sum,
    b1,
    b1_calc,
    dw1,
    dw2,
    grade,
    m_calc,
    q_calc,
    regime,
    reversing,
    sigma_F,
    sigma_F0_allow,
    sigma_F_allow,
    sigma_H,
    sigma_H0_allow,
    sigma_H_allow,
    x,
    zv2,
)
from calculators.methods.worms.quantities.thermal import K_T, A, eta, rho, t_oil
from calculators.methods.worms.quantities.wheel_body import d_hub, l_hub

_REGIMES = "worm-guide-regimes"
_GREATEST_OVERSIZE = 1.5
"""The wheel keeps z1·u teeth unless their shift needs a centre distance this many times the calculated one."""


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    take_givens(s, reversing)
    service.take_load_steps(s)


@step(MATERIALS_TITLE, MATERIALS_TEXT)
def materials(s: Solver) -> None:
    s.compute(v_s_prelim, 4.5 * n1 / num(10) ** 5 * cbrt(WHEEL_TORQUE), "table 1.2")
    s.choose(worm_hardness, default="hard", ref="table 1.2")
    choose_rim(s)


def _basic_stress(s: Solver, field: str) -> Reading:
    return s.read(s.traits.materials, grade=wheel_material, casting=casting, worm_hardness=worm_hardness, field=field)


@step(ALLOWABLES_TITLE, ALLOWABLES_TEXT)
def allowable_stresses(s: Solver) -> None:
    s.compute(N_sum, 60 * n2 * L_h, "table 1.2")
    if wheel_group(s) == TIN:
        s.lookup(sigma_H0_allow, _basic_stress(s, "contact"))
        s.compute(K_HL, limited(s, contact_life(N_sum), *CONTACT_LIFE_LIMITS), "table 1.2")
        s.compute(sigma_H_allow, sigma_H0_allow * K_HL, "table 1.2")
    else:
        if wheel_group(s) == TIN_FREE and s[worm_hardness] == "soft":
            s.warn(_("Tin-free bronze needs a hard, ground worm. Take such a worm, or a tin bronze."), worm_hardness)
        s.lookup(
            sigma_H0_allow,
            s.read("worm-guide-seizure-stress", grade=wheel_material, worm_hardness=worm_hardness, v_s=v_s_prelim),
        )
        s.note(SEIZURE_LIMITS)
        s.compute(sigma_H_allow, sigma_H0_allow, "table 1.2")

    if s[reversing]:
        s.lookup(sigma_F0_allow, _basic_stress(s, "reversing"), erratum=W20, printed=_basic_stress(s, "one-way"))
    else:
        s.lookup(sigma_F0_allow, _basic_stress(s, "one-way"))
    life, (low, high) = bending_life(N_sum), BENDING_LIFE_LIMITS
    if s[life] < low:
        s.compute(K_FL, greatest(life, low), "table 1.2", erratum=W21, printed=limited(s, life, 0.43, high))
    else:
        s.compute(K_FL, limited(s, life, low, high), "table 1.2")
    s.compute(sigma_F_allow, sigma_F0_allow * K_FL, "table 1.2")


@step(TEETH_TITLE, TEETH_TEXT)
def teeth(s: Solver) -> None:
    mesh_is_free = not (s.is_authored(a_w) or s.is_authored(m))
    choose_teeth(s, u, until=(SHIFT, CONTACT_UNDERLOAD) if mesh_is_free else ())
    check_ratio(s)


@step(
    a_w.name,
    _("We find the centre distance from the contact strength of the wheel's teeth, and round it by GOST 2144."),
)
def centre_distance(s: Solver) -> None:
    s.choose(K_prelim, default=1.3, within=(1.2, 1.4), ref="table 1.5")
    s.compute(a_w_calc, 61 * cbrt(WHEEL_TORQUE * K_prelim / sigma_H_allow**2), "table 1.5")
    s.choose(a_w, among="worm-guide-centre-distances", nearest=a_w_calc, then=LARGER, until=(SHIFT, CONTACT, BENDING))
    s.prefer(CONTACT_UNDERLOAD, a_w <= _GREATEST_OVERSIZE * a_w_calc)


@step(
    _("Module, diameter factor and shift of the worm"),
    _("We take a standard diameter factor and module; a shift fits them into the chosen centre distance."),
)
def module(s: Solver) -> None:
    # A thinner worm slides more slowly, which may bring it back within the table of K_v.
    choose_diameter_factor(s, "worm-guide-diameter-factors", until=(SHIFT, K_v))
    s.compute(m_calc, 2 * a_w / (z2 + q), "table 1.5")
    s.choose(m, among="worm-guide-modules", nearest=m_calc)
    if s.read("worm-guide-combinations", m=m, q=q).value is None:
        s.note(_("Table 1.7 does not pair {m} with {q}, so the wheel needs a special hob.", m=m, q=q))
    s.compute(x, shift_at(a_w), "table 1.5")
    check_shift(s)


@step(WORM_TITLE)
def worm_sizes(s: Solver) -> None:
    worm_diameters(s)
    s.compute(dw1, d1 + 2 * x * m, "table 1.8")
    s.compute(b1_calc, (11 + 0.1 * z2) * m + 25, "table 1.8")
    s.choose(b1, among="ra40", up=b1_calc)


@step(WHEEL_TITLE)
def wheel_sizes(s: Solver) -> None:
    s.compute(d2, m * z2, "table 1.8")
    s.compute(dw2, d2, "table 1.8")
    s.compute(da2, d2 + 2 * m + 2 * x * m, "table 1.8")
    s.compute(df2, d2 - 2.4 * m + 2 * x * m, "table 1.8")
    s.compute(daM2, da2 + 6 * m / (z1 + 2), "table 1.8")
    s.compute(b2_calc, 0.75 * da1, "table 1.8")
    s.choose(b2, among="ra40", down=b2_calc)
    if s[z1] == 4:
        s.note(_("For a worm with four starts, other methodologies limit the rim's width to 0.67·$d_{a1}$."))
    draw_scheme(s)


@step(SPEED_TITLE, SPEED_TEXT)
def speed(s: Solver) -> None:
    sliding_speed(s)
    warn_of_low_estimate(s, sets_allowable=wheel_group(s) != TIN)
    if s[v_s] > 5:
        s.note(_("The sliding speed is over 5 m/s, so the worm is best mounted above the wheel."))
    else:
        s.note(_("The sliding speed is within 5 m/s, so the worm is best mounted below the wheel."))


@step(LOAD_FACTOR_TITLE, LOAD_FACTOR_TEXT)
def load_factor(s: Solver) -> None:
    constant, variable = regimes = regime_options(s.tables.table(_REGIMES))
    if service.load_steps in s:
        found = constant if s.holds(service.load_moment(s, 1) >= 1) else variable
        s.report(regime, found.code, label=found.label, text=_("Load regime, by the load diagram"))
    else:
        s.choose(regime, among=regimes, default=constant.code)
    refined_load_factor(s, _REGIMES)


@step(CONTACT_TITLE, _("An overload of up to 5 % and an underload of up to 10 % are allowed."))
def contact(s: Solver) -> None:
    check_contact(s, overload=5, underload=10)


@step(BENDING_TITLE)
def bending(s: Solver) -> None:
    check_bending(s, 1.2 * WHEEL_TORQUE * K * Y_F2 / (z2 * b2 * m**2))


@step(EFFICIENCY_TITLE)
def efficiency(s: Solver) -> None:
    s.lookup(rho, read_friction(s, "worm-guide-friction"))
    cylindrical_efficiency(s)


@step(HEAT_TITLE, HEAT_TEXT)
def oil_temperature(s: Solver) -> None:
    ribbed_area(s)
    choose_cooling(s, usual=11)
    check_oil(s, K_T * A * with_frame(s), allowed=(80, 95))


_PLACES: Places = {
    "table 1.2": (SPEED,),
    "table 1.4": (wheel_material,),
    "table 1.5": (z1, z2, u_actual, delta_u, RATIO, q_calc, SHIFT),
    "table 1.8": (d1, da1, df1, gamma),
    "table 1.10": (v1, v_s, K_beta, K, sigma_H),
    "table 1.11": (zv2, sigma_F),
    "table 1.12": (grade,),
    "table 1.17": (Ft1, Ft2, Fx1, Fx2, Fr, Fn, eta),
    "table 1.18": (K_T, t_oil),
}

WORM_SHIFTED = Method(
    key="worm-shifted",
    title=_("Worm drive with a shift"),
    summary=_("Tabulated allowable stresses, a shifted worm, the heat balance and the construction of the wheel."),
    family="worm",
    takes=(*TAKES, "L_h", "reversing", "regime", "load_steps"),
    document="worm-guide",
    pages=(
        Page("data", _("Initial data"), [initial_data]),
        Page("materials", MATERIALS_PAGE, [materials, allowable_stresses]),
        Page("mesh", MESH_PAGE, [teeth, centre_distance, module]),
        Page("geometry", GEOMETRY_PAGE, [worm_sizes, wheel_sizes]),
        Page("strength", STRENGTH_PAGE, [speed, load_factor, contact, bending]),
        Page("forces", FORCES_PAGE, [forces, efficiency]),
        Page("heat", HEAT_PAGE, [oil_temperature]),
        Page("construction", _("Wheel construction"), [shafts, wheel_rim, wheel_centre]),
    ),
    vocabulary=(common, mesh, strength, thermal, wheel_body, *LIFE_IN_YEARS, service.load_steps),
    results=(*CYLINDRICAL_RESULTS, d_hub, l_hub, eta, t_oil),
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
