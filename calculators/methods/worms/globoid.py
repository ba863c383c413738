"""The globoid worm drive of the manual, §5.4."""

from calculators.engine import LARGER, Method, Option, Solver, _, asin, cbrt, cos, pi, sqrt, step, tan
from calculators.methods import common
from calculators.methods.common import T2, n1, u, u_actual
from calculators.methods.worms import geometry, layout, spaces
from calculators.methods.worms import materials as rim
from calculators.methods.worms.book import MANUAL_NOTATION, Book
from calculators.methods.worms.checks import SHEAR
from calculators.methods.worms.errata.guide import W23
from calculators.methods.worms.errata.manual import MANUAL_ERRATA, W10
from calculators.methods.worms.givens import TAKES, take_givens
from calculators.methods.worms.globoid_geometry import outline, reference_sizes, thread, wheel_teeth
from calculators.methods.worms.heat import EFFICIENCY_TITLE, friction_angle, heat_balance
from calculators.methods.worms.loads import FORCES_TEXT, FORCES_TITLE, WHEEL_TORQUE, listed_options, mesh_forces
from calculators.methods.worms.quantities import globoidal, mesh, thermal
from calculators.methods.worms.quantities.globoidal import A_shear, D_p, duty, k_acc, k_k, k_m, k_r, k_z, tau, tau_allow
from calculators.methods.worms.quantities.mesh import Fr, a_w, a_w_calc, b2, d1, d2, gamma, m, sigma_B, u_nom, z1, z2
from calculators.methods.worms.quantities.thermal import eta, rho, t_oil

_WORMS = (
    Option("soft", _("Steel quenched and tempered to 30…35 HRC")),
    Option("hard", _("Steel through-hardened to 40…52 HRC")),
)


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    take_givens(s)


@step(rim.MATERIALS_TITLE, rim.MATERIALS_TEXT)
def materials(s: Solver) -> None:
    s.compute(mesh.v_s_prelim, rim.EXPECTED_SPEED, "5.49")
    s.choose(mesh.worm_hardness, among=_WORMS, default="soft", ref="table 5.10")
    rim.choose_rim(s)
    rim.look_up_strength(s, sigma_B)


@step(geometry.TEETH_TITLE, geometry.TEETH_TEXT)
def teeth(s: Solver) -> None:
    s.choose(u_nom, among="globoid-ratios", nearest=u)
    geometry.choose_teeth(s, u_nom)
    geometry.check_ratio(s)
    geometry.warn_of_other_ratio(s)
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
    s.choose(globoidal.accuracy, among=listed_options(s.tables.table("globoid-accuracy-factor")), default="normal")
    s.lookup(k_acc, s.read("globoid-accuracy-factor", accuracy=globoidal.accuracy))
    # The factor belongs to the grade, so it also serves a casting that the table lacks.
    s.lookup(k_m, s.read(s.traits.materials, grade=mesh.wheel_material, casting=rim.usual_casting(s), field="k_m"))
    s.choose(duty, among=listed_options(s.tables.table("globoid-duty-factor")), default="steady")
    s.lookup(k_r, s.read("globoid-duty-factor", duty=duty, field="k_r"))
    load = T2 / (k_k * k_z * k_acc * k_m * k_r)
    s.compute(a_w_calc, 12.2 * cbrt(load), "5.50", erratum=W10, printed=12.2 * sqrt(load), unverified=not s.as_printed)
    s.choose(a_w, among="globoid-centre-distances", up=a_w_calc, then=LARGER, until=(SHEAR,))


@step(geometry.SPEED_TITLE, geometry.SPEED_TEXT)
def speed(s: Solver) -> None:
    geometry.sliding_speed(s)


@step(EFFICIENCY_TITLE)
def efficiency(s: Solver) -> None:
    friction_angle(s)
    s.compute(eta, 0.98 * tan(gamma) / tan(gamma + rho), "5.85")


@step(FORCES_TITLE, FORCES_TEXT)
def forces(s: Solver) -> None:
    s.compute(globoidal.alpha_g, asin(D_p / d2), "5.89")
    mesh_forces(s, globoidal.alpha_g)


@step(
    _("Check of the wheel's teeth for shear"),
    _("With standard parameters, a globoid drive needs no other check of strength."),
)
def shear(s: Solver) -> None:
    s.compute(A_shear, 0.5 * pi * b2 * m + 1.8 * b2 * m * (1.1 * globoidal.K_ob - 1) / (z2 * cos(gamma)), "5.91")
    s.compute(tau, 4 * WHEEL_TORQUE / (d2 * A_shear * cos(gamma)), "5.90")
    s.compute(tau_allow, 0.5 * sigma_B, "5.92")
    s.check(SHEAR, tau <= tau_allow, _("Take a larger centre distance, a wider rim or a stronger bronze."), "5.90")


_PLACES = {
    "table 5.11": "wheel_material speed", "§5.4": "z1 ratio", "": "u_actual delta_u", "5.53": "z2", "5.83": "v1",
    "5.84": "v_s", "5.86": "Ft2 Fx1", "5.87": "Ft1 Fx2", "5.88": "Fr", "§5.2": "K_T", "5.48": "t_oil",
}  # fmt: skip

GLOBOID = Method(
    key="globoid",
    title=_("Globoid worm drive"),
    summary=_("A worm that wraps its wheel: an empirical centre distance, full geometry, shear and heat checks."),
    family="globoid",
    takes=TAKES,
    document="manual",
    clause="5.4",
    pages=layout.pages(
        data=[initial_data],
        materials=(rim.MATERIALS_TITLE, [materials]),
        mesh=[teeth, centre_distance, reference_sizes],
        geometry=[thread, wheel_teeth, outline],
        forces=[speed, efficiency, forces],
        strength=[shear],
        heat=[heat_balance],
    ),
    vocabulary=(common, mesh, thermal, globoidal, *MANUAL_NOTATION),
    results=(
        mesh.wheel_material, a_w, u_actual, z1, z2, m, gamma, d1, mesh.da1, mesh.df1, globoidal.bf1, globoidal.Ra1,
        globoidal.Rf1, d2, mesh.da2, mesh.df2, mesh.daM2, b2, globoidal.r_k,
        D_p, mesh.v_s, mesh.Ft1, mesh.Ft2, Fr, tau, tau_allow, eta, t_oil,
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
