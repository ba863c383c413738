"""The cylindrical worm drive of the manual, §5.2."""

from calculators.engine import LARGER, Expr, Method, Page, Quantity, Solver, _, cbrt, count, num, pi, step
from calculators.engine.tables import nearest_of
from calculators.methods import common
from calculators.methods.common import T2, delta_u, n2, omega2, u, u_actual
from calculators.methods.worms import spaces
from calculators.methods.worms.allowables import (
    ALLOWABLES_TEXT,
    ALLOWABLES_TITLE,
    BENDING_LIFE_LIMITS,
    CONTACT_LIFE_LIMITS,
    SEIZURE_LIMITS,
    basic_bending_stress,
    basic_contact_stress,
    bending_life,
    contact_life,
    limited,
)
from calculators.methods.worms.book import MANUAL_NOTATION, Book, Places
from calculators.methods.worms.checks import BENDING, CONTACT, SHIFT, SPEED, STANDARD_DISTANCE
from calculators.methods.worms.errata.manual import MANUAL_ERRATA, W1, W2
from calculators.methods.worms.geometry import (
    SHIFT_LIMIT,
    SIZE_TEXT,
    SIZE_TITLE,
    SPEED_TEXT,
    SPEED_TITLE,
    TEETH_TEXT,
    TEETH_TITLE,
    WHEEL_TITLE,
    WORM_TITLE,
    accept_rim_width,
    accept_thread_length,
    check_shift,
    choose_diameter_factor,
    choose_teeth,
    draw_scheme,
    shift_at,
    sliding_speed,
    warn_of_other_ratio,
    worm_diameters,
)
from calculators.methods.worms.givens import LIFE_IN_YEARS, TAKES, initial_data
from calculators.methods.worms.heat import EFFICIENCY_TITLE, cylindrical_efficiency, friction_angle, heat_balance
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
    LOAD_FACTOR_TITLE,
    WHEEL_TORQUE,
    check_bending,
    check_contact,
    dynamic_factor,
    forces,
)
from calculators.methods.worms.materials import (
    EXPECTED_SPEED,
    MATERIALS_TEXT,
    MATERIALS_TITLE,
    TIN,
    choose_materials,
    warn_of_low_estimate,
    wheel_group,
)
from calculators.methods.worms.quantities import mesh, strength, thermal
from calculators.methods.worms.quantities.mesh import (
    Fr,
    Ft1,
    Ft2,
    Fx1,
    Fx2,
    a_w,
    a_w_calc,
    b2,
    b2_calc,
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
    v2,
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
    C_v,
    K,
    K_beta,
    K_v,
    L_h,
    N_sum,
    a_w_actual,
    b1_calc,
    grade,
    m_calc,
    q_calc,
    sigma_F,
    sigma_F_allow,
    sigma_H,
    sigma_H_allow,
    x,
    zv2,
)
from calculators.methods.worms.quantities.thermal import K_T, eta, t_oil

_MODULES, _DISTANCES = "worm-modules", "worm-centre-distances"


@step(MATERIALS_TITLE, MATERIALS_TEXT)
def materials(s: Solver) -> None:
    s.compute(v_s_prelim, EXPECTED_SPEED, "5.1")
    choose_materials(s)


def _life_factor(s: Solver, factor: Quantity, formula: Expr, limits: tuple[float, float], ref: str) -> None:
    bounded = limited(s, formula, *limits)
    if bounded is formula:
        s.compute(factor, formula, ref)
    else:
        s.compute(factor, bounded, ref, erratum=W1, printed=formula)


@step(ALLOWABLES_TITLE, ALLOWABLES_TEXT)
def allowable_stresses(s: Solver) -> None:
    s.compute(N_sum, 60 * n2 * L_h, "5.8", erratum=W1, printed=T2 * omega2 * L_h)
    basic, ref = basic_contact_stress(s, v_s_prelim, C_v)
    if wheel_group(s) == TIN:
        _life_factor(s, K_HL, contact_life(N_sum), CONTACT_LIFE_LIMITS, "5.8")
        s.compute(sigma_H_allow, basic * K_HL, ref)
    else:
        s.note(SEIZURE_LIMITS)
        s.compute(sigma_H_allow, basic, ref)
    _life_factor(s, K_FL, bending_life(N_sum), BENDING_LIFE_LIMITS, "5.13")
    basic, ref = basic_bending_stress(s)
    s.compute(sigma_F_allow, basic * K_FL, ref)


@step(TEETH_TITLE, TEETH_TEXT)
def teeth(s: Solver) -> None:
    choose_teeth(s, u)
    warn_of_other_ratio(s)
    choose_diameter_factor(s, "worm-diameter-factors", until=(SHIFT, STANDARD_DISTANCE))


@step(LOAD_FACTOR_TITLE)
def load_factor(s: Solver) -> None:
    s.choose(K_beta, default=1, ref="§5.2")
    dynamic_factor(s, v_s_prelim)
    s.compute(K, K_beta * K_v, "5.17")


@step(SIZE_TITLE, SIZE_TEXT)
def centre_distance(s: Solver) -> None:
    s.compute(a_w_calc, (z2 / q + 1) * cbrt((170 / (z2 / q * sigma_H_allow)) ** 2 * WHEEL_TORQUE * K), "5.16")
    s.compute(m_calc, 2 * a_w_calc / (z2 + q), "5.18")
    if s.is_authored(a_w):
        fitting = nearest_of(s.tables.series(_MODULES).values, 2 * s.inputs[a_w.key] / s[z2 + q])
        s.choose(m, among=_MODULES, nearest=m_calc, then=(fitting,), until=(SHIFT,))
    else:
        s.choose(m, among=_MODULES, nearest=m_calc, then=LARGER, until=(CONTACT, BENDING))
    s.compute(a_w_actual, m * (z2 + q) / 2, "5.19")
    standard = s.tables.series(_DISTANCES).values
    is_in_reach = s.holds(abs(shift_at(nearest_of(standard, s[a_w_actual]))) <= SHIFT_LIMIT)
    s.prefer(STANDARD_DISTANCE, is_in_reach or s.is_authored(a_w) or not s.practical)
    if is_in_reach:
        s.choose(a_w, among=_DISTANCES, nearest=a_w_actual)
    else:
        s.note(_("No standard centre distance is within reach of a shift, so the calculated one is recommended."))
        s.choose(a_w, among=standard, default=a_w_actual)
    s.compute(x, shift_at(a_w), "worm-guide: table 1.5")
    check_shift(s)


@step(WORM_TITLE)
def worm_sizes(s: Solver) -> None:
    worm_diameters(s)
    if s[z1] == 4:
        s.compute(b1_calc, (12.5 + 0.09 * z2) * m, "5.24")
    else:
        s.compute(b1_calc, (11 + 0.06 * z2) * m, "5.23")
    accept_thread_length(s)


@step(WHEEL_TITLE)
def wheel_sizes(s: Solver) -> None:
    s.compute(d2, z2 * m, "5.26")
    for diameter, unshifted, ref in ((da2, d2 + 2 * m, "5.27"), (df2, d2 - 2.4 * m, "5.28")):
        if s[x]:
            s.compute(diameter, unshifted + 2 * x * m, ref, erratum=W2, printed=unshifted)
        else:
            s.compute(diameter, unshifted, ref)
    s.compute(daM2, *{1: (da2 + 2 * m, "5.31"), 2: (da2 + 1.5 * m, "5.32"), 4: (da2 + m, "5.33")}[s[z1]])
    s.compute(b2_calc, *((0.67 * da1, "5.30") if s[z1] == 4 else (0.75 * da1, "5.29")))
    accept_rim_width(s)
    draw_scheme(s)


@step(SPEED_TITLE, SPEED_TEXT)
def speed(s: Solver) -> None:
    s.compute(v2, pi * d2 * n2 / (60 * num(10) ** 3), "5.35")
    sliding_speed(s)
    warn_of_low_estimate(s)


@step(EFFICIENCY_TITLE)
def efficiency(s: Solver) -> None:
    friction_angle(s)
    cylindrical_efficiency(s)


@step(CONTACT_TITLE, _("An overload of up to 5 % and an underload of up to 15 % are allowed."))
def contact(s: Solver) -> None:
    check_contact(s, overload=5, underload=15)


@step(BENDING_TITLE)
def bending(s: Solver) -> None:
    check_bending(s, 0.6 * Ft2 * Y_F2 * K / (m * b2))


_PLACES: Places = {
    "table 5.1": (worm_hardness,), "table 5.2": (wheel_material,), "§5.1": (SPEED,),
    "§5.2": (z1, grade, K_T), "": (u_actual, delta_u), "worm-guide: table 1.5": (SHIFT,),
    "5.14": (z2,), "5.15": (q_calc,), "5.20": (d1,), "5.21": (da1,), "5.22": (df1,), "5.25": (gamma,),
    "5.34": (v1,), "5.36": (v_s,), "5.37": (eta,), "5.38": (Ft2, Fx1), "5.39": (Ft1, Fx2), "5.41": (Fr,),
    "5.42": (sigma_H,), "5.43": (sigma_F,), "5.44": (zv2,), "5.48": (t_oil,),
}  # fmt: skip

WORM = Method(
    key="worm",
    title=_("Cylindrical worm drive"),
    summary=_("Allowable stresses from the material's strength; the module is chosen first, then the centre distance."),
    family="worm",
    takes=(*TAKES, "L_h", "reversing"),
    document="manual",
    clause="5.2",
    pages=(
        Page("data", _("Initial data"), [initial_data]),
        Page("materials", MATERIALS_PAGE, [materials, allowable_stresses]),
        Page("mesh", MESH_PAGE, [teeth, load_factor, centre_distance]),
        Page("geometry", GEOMETRY_PAGE, [worm_sizes, wheel_sizes]),
        Page("forces", FORCES_PAGE, [speed, efficiency, forces]),
        Page("strength", STRENGTH_PAGE, [contact, bending]),
        Page("heat", HEAT_PAGE, [heat_balance]),
    ),
    vocabulary=(
        common, mesh, strength, thermal, *LIFE_IN_YEARS, *MANUAL_NOTATION, K_FL.restyled("Y_N"),
        count("grade", "", grade.name, allowed=(7, 8)),
    ),
    results=(*CYLINDRICAL_RESULTS, eta, t_oil),
    example={
        "T1": 71.7, "T2": 478.5, "n1": 611.3, "n2": 76.4, "omega2": 7.9, "u": 8, "P1": 4.5487, "L_h": 10000,
        "reversing": True, "wheel_material": "BrA10Zh4N4", "casting": "sand", "worm_hardness": "hard",
        "sigma_B": 450, "sigma_T": 300, "grade": 8, "K_beta": 1, "z1": 4, "q": 8, "m": 7, "a_w": 140, "rho": 2,
        "k_eta": 0.96, "Y_F2": 2.23, "K_T": 15, "t_work": 65, "t_air": 20, "t_oil_allow": 90,
    },
    errata=MANUAL_ERRATA,
    siblings=("worm-shifted", "worm-dstu"),
    space=spaces.WORM,
    traits=Book(
        materials="worm-wheel-materials",
        dynamic_factor="worm-dynamic-factor",
        form_factor="worm-form-factor",
        places=_PLACES,
    ),
)  # fmt: skip
