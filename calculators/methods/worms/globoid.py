"""The globoid worm drive of the manual, §5.4."""

from calculators.engine import LARGER, Method, Option, Page, Solver, _, asin, cbrt, cos, pi, sqrt, step, tan
from calculators.methods import common
from calculators.methods.common import T2, delta_u, n1, u, u_actual
from calculators.methods.worms import spaces
from calculators.methods.worms.book import MANUAL_NOTATION, Book, Places
from calculators.methods.worms.checks import RATIO, SHEAR, SPEED
from calculators.methods.worms.errata.guide import W23
from calculators.methods.worms.errata.manual import MANUAL_ERRATA, W10
from calculators.methods.worms.geometry import (
    SPEED_TEXT,
    SPEED_TITLE,
    TEETH_TEXT,
    TEETH_TITLE,
    check_ratio,
    choose_teeth,
    sliding_speed,
    warn_of_other_ratio,
)
from calculators.methods.worms.givens import TAKES, take_givens
from calculators.methods.worms.globoid_geometry import outline, reference_sizes, thread, wheel_teeth
from calculators.methods.worms.heat import EFFICIENCY_TITLE, friction_angle, heat_balance
from calculators.methods.worms.layout import FORCES_PAGE, GEOMETRY_PAGE, HEAT_PAGE, MESH_PAGE, STRENGTH_PAGE
from calculators.methods.worms.loads import FORCES_TEXT, FORCES_TITLE, WHEEL_TORQUE, listed_options, mesh_forces
from calculators.methods.worms.materials import (
    EXPECTED_SPEED,
    MATERIALS_TEXT,
    MATERIALS_TITLE,
    choose_rim,
    look_up_strength,
    usual_casting,
)
from calculators.methods.worms.quantities import globoidal, mesh, thermal
from calculators.methods.worms.quantities.globoidal import (
    A_shear,
    D_p,
    K_ob,
    Ra1,
    Rf1,
    accuracy,
    alpha_g,
    bf1,
    duty,
    k_acc,
    k_k,
    k_m,
    k_r,
    k_z,
    r_k,
    tau,
    tau_allow,
)
from calculators.methods.worms.quantities.mesh import (
    Fr,
    Ft1,
    Ft2,
    Fx1,
    Fx2,
    a_w,
    a_w_calc,
    b2,
    d1,
    d2,
    da1,
    da2,
    daM2,
    df1,
    df2,
    gamma,
    m,
    sigma_B,
    u_nom,
    v1,
    v_s,
    v_s_prelim,
    wheel_material,
    worm_hardness,
    z1,
    z2,
)
from calculators.methods.worms.quantities.thermal import K_T, eta, rho, t_oil

_WORMS = (
    Option("soft", _("Steel quenched and tempered to 30…35 HRC")),
    Option("hard", _("Steel through-hardened to 40…52 HRC")),
)


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    take_givens(s)


@step(MATERIALS_TITLE, MATERIALS_TEXT)
def materials(s: Solver) -> None:
    s.compute(v_s_prelim, EXPECTED_SPEED, "5.49")
    s.choose(worm_hardness, among=_WORMS, default="soft", ref="table 5.10")
    choose_rim(s)
    look_up_strength(s, sigma_B)


@step(TEETH_TITLE, TEETH_TEXT)
def teeth(s: Solver) -> None:
    s.choose(u_nom, among="globoid-ratios", nearest=u)
    choose_teeth(s, u_nom)
    check_ratio(s)
    warn_of_other_ratio(s)
    if s[z1] > 1 and s[z2] % s[z1] == 0:
        s.note(_("The pair runs in better if the number of teeth is not a multiple of the number of starts."))


@step(
    _("Centre distance of the globoid drive"),
    _(
        "Several teeth share the load, so the centre distance comes from an empirical formula instead of the contact "
        "stress."
    ),
)
def centre_distance(s: Solver) -> None:
    s.compute(k_k, (2170 - u_nom) / (n1 + 900), "5.51")
    s.compute(k_z, 1.06 + sqrt(u_nom - 6) / 42, "5.52")
    s.choose(accuracy, among=listed_options(s.tables.table("globoid-accuracy-factor")), default="normal")
    s.lookup(k_acc, s.read("globoid-accuracy-factor", accuracy=accuracy))
    # The factor belongs to the grade, so it also serves a casting that the table lacks.
    s.lookup(k_m, s.read(s.traits.materials, grade=wheel_material, casting=usual_casting(s), field="k_m"))
    s.choose(duty, among=listed_options(s.tables.table("globoid-duty-factor")), default="steady")
    s.lookup(k_r, s.read("globoid-duty-factor", duty=duty, field="k_r"))
    load = T2 / (k_k * k_z * k_acc * k_m * k_r)
    s.compute(a_w_calc, 12.2 * cbrt(load), "5.50", erratum=W10, printed=12.2 * sqrt(load), unverified=not s.as_printed)
    s.choose(a_w, among="globoid-centre-distances", up=a_w_calc, then=LARGER, until=(SHEAR,))


@step(SPEED_TITLE, SPEED_TEXT)
def speed(s: Solver) -> None:
    sliding_speed(s)


@step(EFFICIENCY_TITLE)
def efficiency(s: Solver) -> None:
    friction_angle(s)
    s.compute(eta, 0.98 * tan(gamma) / tan(gamma + rho), "5.85")


@step(FORCES_TITLE, FORCES_TEXT)
def forces(s: Solver) -> None:
    s.compute(alpha_g, asin(D_p / d2), "5.89")
    mesh_forces(s, alpha_g)


@step(
    _("Check of the wheel's teeth for shear"),
    _("With standard parameters, a globoid drive needs no other check of strength."),
)
def shear(s: Solver) -> None:
    s.compute(A_shear, 0.5 * pi * b2 * m + 1.8 * b2 * m * (1.1 * K_ob - 1) / (z2 * cos(gamma)), "5.91")
    s.compute(tau, 4 * WHEEL_TORQUE / (d2 * A_shear * cos(gamma)), "5.90")
    s.compute(tau_allow, 0.5 * sigma_B, "5.92")
    s.check(SHEAR, tau <= tau_allow, _("Take a larger centre distance, a wider rim or a stronger bronze."), "5.90")


_PLACES: Places = {
    "table 5.11": (wheel_material, SPEED), "§5.4": (z1, RATIO), "": (u_actual, delta_u), "5.53": (z2,),
    "5.83": (v1,), "5.84": (v_s,), "5.86": (Ft2, Fx1), "5.87": (Ft1, Fx2), "5.88": (Fr,),
    "§5.2": (K_T,), "5.48": (t_oil,),
}  # fmt: skip

GLOBOID = Method(
    key="globoid",
    title=_("Globoid worm drive"),
    summary=_("A worm that wraps its wheel: an empirical centre distance, full geometry, shear and heat checks."),
    family="globoid",
    takes=TAKES,
    document="manual",
    clause="5.4",
    pages=(
        Page("data", _("Initial data"), [initial_data]),
        Page("materials", MATERIALS_TITLE, [materials]),
        Page("mesh", MESH_PAGE, [teeth, centre_distance, reference_sizes]),
        Page("geometry", GEOMETRY_PAGE, [thread, wheel_teeth, outline]),
        Page("forces", FORCES_PAGE, [speed, efficiency, forces]),
        Page("strength", STRENGTH_PAGE, [shear]),
        Page("heat", HEAT_PAGE, [heat_balance]),
    ),
    vocabulary=(common, mesh, thermal, globoidal, *MANUAL_NOTATION),
    results=(
        wheel_material, a_w, u_actual, z1, z2, m, gamma, d1, da1, df1, bf1, Ra1, Rf1, d2, da2, df2, daM2, b2, r_k,
        D_p, v_s, Ft1, Ft2, Fr, tau, tau_allow, eta, t_oil,
    ),
    example={
        "T1": 30.5, "T2": 400.5, "n1": 1444.5, "n2": 90.3, "u": 16, "P1": 4.5427, "wheel_material": "BrO6Ts6S3",
        "casting": "sand", "worm_hardness": "soft", "sigma_B": 150, "k_m": 0.8, "accuracy": "normal",
        "duty": "overload-125", "u_nom": 16, "a_w": 250, "z1": 2, "q": 7, "d1": 90, "psi_ba": 0.25, "rho": 1,
        "K_T": 15, "t_work": 65, "t_air": 20, "t_oil_allow": 90,
    },
    errata=(*MANUAL_ERRATA, W23),
    space=spaces.GLOBOID,
    traits=Book(materials="globoid-wheel-materials", places=_PLACES),
)  # fmt: skip
