"""The cylindrical worm drive of the manual, §5.2."""

from calculators.engine import LARGER, Expr, Method, Quantity, Solver, _, cbrt, count, num, pi, step
from calculators.engine.tables import nearest_of
from calculators.methods import common
from calculators.methods.common import T2, n2, omega2, u
from calculators.methods.worms import allowables, geometry, layout, loads, spaces
from calculators.methods.worms import materials as rim
from calculators.methods.worms.book import MANUAL_NOTATION, Book
from calculators.methods.worms.checks import BENDING, CONTACT, SHIFT, STANDARD_DISTANCE
from calculators.methods.worms.errata.manual import MANUAL_ERRATA, W1, W2
from calculators.methods.worms.givens import LIFE_IN_YEARS, TAKES, initial_data
from calculators.methods.worms.heat import EFFICIENCY_TITLE, cylindrical_efficiency, friction_angle, heat_balance
from calculators.methods.worms.quantities import mesh, strength, thermal
from calculators.methods.worms.quantities.mesh import Ft2, a_w, a_w_calc, b2, d2, da1, da2, m, q, v2, v_s_prelim, z1, z2
from calculators.methods.worms.quantities.strength import K_FL, C_v, K, L_h, N_sum, a_w_actual, m_calc, sigma_H_allow, x
from calculators.methods.worms.quantities.thermal import eta, t_oil

_MODULES, _DISTANCES = "worm-modules", "worm-centre-distances"


@step(rim.MATERIALS_TITLE, rim.MATERIALS_TEXT)
def materials(s: Solver) -> None:
    s.compute(v_s_prelim, rim.EXPECTED_SPEED, "5.1")
    rim.choose_materials(s)


def _life_factor(s: Solver, factor: Quantity, formula: Expr, limits: tuple[float, float], ref: str) -> None:
    bounded = allowables.limited(s, formula, *limits)
    if bounded is formula:
        s.compute(factor, formula, ref)
    else:
        s.compute(factor, bounded, ref, erratum=W1, printed=formula)


@step(allowables.ALLOWABLES_TITLE, allowables.ALLOWABLES_TEXT)
def allowable_stresses(s: Solver) -> None:
    s.compute(N_sum, 60 * n2 * L_h, "5.8", erratum=W1, printed=T2 * omega2 * L_h)
    basic, ref = allowables.basic_contact_stress(s, v_s_prelim, C_v)
    if rim.wheel_group(s) == rim.TIN:
        _life_factor(s, strength.K_HL, allowables.contact_life(N_sum), allowables.CONTACT_LIFE_LIMITS, "5.8")
        s.compute(sigma_H_allow, basic * strength.K_HL, ref)
    else:
        s.note(allowables.SEIZURE_LIMITS)
        s.compute(sigma_H_allow, basic, ref)
    _life_factor(s, K_FL, allowables.bending_life(N_sum), allowables.BENDING_LIFE_LIMITS, "5.13")
    basic, ref = allowables.basic_bending_stress(s)
    s.compute(strength.sigma_F_allow, basic * K_FL, ref)


@step(geometry.TEETH_TITLE, geometry.TEETH_TEXT)
def teeth(s: Solver) -> None:
    geometry.choose_teeth(s, u)
    geometry.warn_of_other_ratio(s)
    geometry.choose_diameter_factor(s, "worm-diameter-factors", until=(SHIFT, STANDARD_DISTANCE))


@step(loads.LOAD_FACTOR_TITLE)
def load_factor(s: Solver) -> None:
    s.choose(strength.K_beta, default=1, ref="§5.2")
    loads.dynamic_factor(s, v_s_prelim)
    s.compute(K, strength.K_beta * strength.K_v, "5.17")


@step(geometry.SIZE_TITLE, geometry.SIZE_TEXT)
def centre_distance(s: Solver) -> None:
    s.compute(a_w_calc, (z2 / q + 1) * cbrt((170 / (z2 / q * sigma_H_allow)) ** 2 * loads.WHEEL_TORQUE * K), "5.16")
    s.compute(m_calc, 2 * a_w_calc / (z2 + q), "5.18")
    if s.is_authored(a_w):
        fitting = nearest_of(s.tables.series(_MODULES).values, 2 * s.inputs[a_w.key] / s[z2 + q])
        s.choose(m, among=_MODULES, nearest=m_calc, then=(fitting,), until=(SHIFT,))
    else:
        s.choose(m, among=_MODULES, nearest=m_calc, then=LARGER, until=(CONTACT, BENDING))
    s.compute(a_w_actual, m * (z2 + q) / 2, "5.19")
    standard = s.tables.series(_DISTANCES).values
    is_in_reach = s.holds(abs(geometry.shift_at(nearest_of(standard, s[a_w_actual]))) <= geometry.SHIFT_LIMIT)
    s.prefer(STANDARD_DISTANCE, is_in_reach or s.is_authored(a_w) or not s.practical)
    if is_in_reach:
        s.choose(a_w, among=_DISTANCES, nearest=a_w_actual)
    else:
        s.note(_("No standard centre distance is within reach of a shift, so the calculated one is recommended."))
        s.choose(a_w, among=standard, default=a_w_actual)
    s.compute(x, geometry.shift_at(a_w), "worm-guide: table 1.5")
    geometry.check_shift(s)


@step(geometry.WORM_TITLE)
def worm_sizes(s: Solver) -> None:
    geometry.worm_diameters(s)
    if s[z1] == 4:
        s.compute(strength.b1_calc, (12.5 + 0.09 * z2) * m, "5.24")
    else:
        s.compute(strength.b1_calc, (11 + 0.06 * z2) * m, "5.23")
    geometry.accept_thread_length(s)


@step(geometry.WHEEL_TITLE)
def wheel_sizes(s: Solver) -> None:
    s.compute(d2, z2 * m, "5.26")
    for diameter, unshifted, ref in ((da2, d2 + 2 * m, "5.27"), (mesh.df2, d2 - 2.4 * m, "5.28")):
        if s[x]:
            s.compute(diameter, unshifted + 2 * x * m, ref, erratum=W2, printed=unshifted)
        else:
            s.compute(diameter, unshifted, ref)
    s.compute(mesh.daM2, *{1: (da2 + 2 * m, "5.31"), 2: (da2 + 1.5 * m, "5.32"), 4: (da2 + m, "5.33")}[s[z1]])
    s.compute(mesh.b2_calc, *((0.67 * da1, "5.30") if s[z1] == 4 else (0.75 * da1, "5.29")))
    geometry.accept_rim_width(s)
    geometry.draw_scheme(s)


@step(geometry.SPEED_TITLE, geometry.SPEED_TEXT)
def speed(s: Solver) -> None:
    s.compute(v2, pi * d2 * n2 / (60 * num(10) ** 3), "5.35")
    geometry.sliding_speed(s)
    rim.warn_of_low_estimate(s)


@step(EFFICIENCY_TITLE)
def efficiency(s: Solver) -> None:
    friction_angle(s)
    cylindrical_efficiency(s)


@step(loads.CONTACT_TITLE, _("An overload of up to 5 % and an underload of up to 15 % are allowed."))
def contact(s: Solver) -> None:
    loads.check_contact(s, overload=5, underload=15)


@step(loads.BENDING_TITLE)
def bending(s: Solver) -> None:
    loads.check_bending(s, 0.6 * Ft2 * strength.Y_F2 * K / (m * b2))


_PLACES = {
    "table 5.1": "worm_hardness", "table 5.2": "wheel_material", "§5.1": "speed", "§5.2": "z1 grade K_T",
    "": "u_actual delta_u", "worm-guide: table 1.5": "shift", "5.14": "z2", "5.15": "q_calc", "5.20": "d1",
    "5.21": "da1", "5.22": "df1", "5.25": "gamma", "5.34": "v1", "5.36": "v_s", "5.37": "eta", "5.38": "Ft2 Fx1",
    "5.39": "Ft1 Fx2", "5.41": "Fr", "5.42": "sigma_H", "5.43": "sigma_F", "5.44": "zv2", "5.48": "t_oil",
}  # fmt: skip

WORM = Method(
    key="worm",
    title=_("Cylindrical worm drive"),
    summary=_("Allowable stresses from the material's strength; the module is chosen first, then the centre distance."),
    family="worm",
    takes=(*TAKES, "L_h", "reversing"),
    document="manual",
    clause="5.2",
    pages=layout.pages(
        data=[initial_data],
        materials=[materials, allowable_stresses],
        mesh=[teeth, load_factor, centre_distance],
        geometry=[worm_sizes, wheel_sizes],
        forces=[speed, efficiency, loads.forces],
        strength=[contact, bending],
        heat=[heat_balance],
    ),
    vocabulary=(
        common, mesh, strength, thermal, *LIFE_IN_YEARS, *MANUAL_NOTATION, K_FL.restyled("Y_N"),
        count("grade", "", strength.grade.name, allowed=(7, 8)),
    ),
    results=(*layout.CYLINDRICAL_RESULTS, eta, t_oil),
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
