"""A worm drive with the standard parameters of DSTU 2144: the Ukrainian guide, §2."""

from functools import lru_cache

from calculators.engine import LARGER, Expr, Method, Solver, _, cbrt, cos, num, sqrt, step
from calculators.engine.tables import Table, at_or_above, at_or_below
from calculators.methods import common, service
from calculators.methods.common import T2, omega1, u
from calculators.methods.worms import dstu_allowables, geometry, layout, loads, spaces
from calculators.methods.worms.book import Book
from calculators.methods.worms.checks import BENDING, BENDING_PEAK, CONTACT, CONTACT_PEAK, SHIFT
from calculators.methods.worms.errata.dstu import DSTU_ERRATA, W30, W33, W35
from calculators.methods.worms.errata.manual import MANUAL_ERRATA
from calculators.methods.worms.givens import LIFE_IN_YEARS, TAKES, take_givens
from calculators.methods.worms.materials import MATERIALS_TEXT, MATERIALS_TITLE, check_speed, choose_materials
from calculators.methods.worms.quantities import mesh, regimes, strength
from calculators.methods.worms.quantities.mesh import a_w, a_w_calc, b2, d2, da1, da2, gamma, m, q, u_nom, v_s, z1, z2
from calculators.methods.worms.quantities.regimes import K_P, b1_extra, q_prelim, sigma_Fmax, sigma_Hmax, z2_prelim
from calculators.methods.worms.quantities.strength import C_v, K, K_prelim, L_h, dw1, x

_PARAMETERS, _THREAD_LENGTH = "worm-dstu-parameters", "worm-dstu-thread-length"
_LAST_PRINTED_Q = 16


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    start = None if s.is_authored(K_P) else service.starting_load(s)
    take_givens(s, strength.reversing, *() if start else (K_P,))
    service.take_load_steps(s)
    if start:
        s.choose(K_P, default=start)


@step(MATERIALS_TITLE, MATERIALS_TEXT)
def materials(s: Solver) -> None:
    s.compute(mesh.v_s_prelim, 4 * num(10) ** -3 * omega1 * cbrt(T2), "2.1")
    s.note(
        _(
            "The guide's table 2.1 of materials and allowable stresses was not available. It is reconstructed "
            "from chapter 5 of the manual."
        ),
        erratum=W30,
        unverified=True,
    )
    choose_materials(s)


@step(_("First estimate of the worm mesh"), geometry.TEETH_TEXT)
def estimate(s: Solver) -> None:
    s.choose(u_nom, among="worm-ratios", nearest=u)
    suitable = geometry.choose_starts(s, u_nom)
    if s[z1] != suitable:
        s.refuse(z1, _("table 2.2 has {ratio} only with $z_1$ = {starts}", ratio=u_nom, starts=suitable))
    s.compute(z2_prelim, z1 * u, "2.9")
    s.choose(q_prelim, among="worm-dstu-trial-diameter-factors", default=10)
    s.choose(K_prelim, default=1.3, within=(1.2, 1.4), ref="2.10")


@lru_cache(maxsize=64)
def _tabulated_distances(table: Table, ratio: float) -> tuple[float, ...]:
    return tuple(sorted(key for key in table.index.get(ratio, ()) if not isinstance(key, str)))


@step(geometry.SIZE_TITLE, geometry.SIZE_TEXT)
def centre_distance(s: Solver) -> None:
    k = z2_prelim / q_prelim
    s.compute(
        a_w_calc, 31 * (k + 1) * cbrt(loads.WHEEL_TORQUE * K_prelim / (k * regimes.sigma_H_allow_prelim) ** 2), "2.11"
    )
    distances = _tabulated_distances(s.tables.table(_PARAMETERS), s[u_nom])
    until = (SHIFT, CONTACT, BENDING, CONTACT_PEAK, BENDING_PEAK)
    s.choose(a_w, among=distances, up=a_w_calc, then=LARGER, until=until, ref="table 2.2")
    for parameter in (z2, m, q):
        s.lookup(parameter, s.read(_PARAMETERS, u_nom=u_nom, a_w=a_w, field=parameter.key))
    s.compute(x, geometry.shift_at(a_w), "table 2.2")
    geometry.check_shift(s)
    geometry.actual_ratio(s, u)
    geometry.warn_of_other_ratio(s)


def _thread_length(s: Solver, row: float) -> Expr:
    first, second = (s.read(_THREAD_LENGTH, x=row, z1=z1, field=field) for field in ("c1", "c2"))
    formula: Expr = (first.value + second.value * z2) * m
    return formula


def _least_thread_length(s: Solver) -> Expr:
    """The longer of the formulas in the rows on either side of the shift."""
    rows = sorted(key.value for (key,) in s.tables.table(_THREAD_LENGTH).row_keys)
    beside = (at_or_below(rows, s[x]), at_or_above(rows, s[x]))
    return max((_thread_length(s, row) for row in beside if row is not None), key=s.__getitem__)


@step(geometry.WORM_TITLE)
def worm_sizes(s: Solver) -> None:
    geometry.worm_diameters(s)
    s.compute(dw1, m * (q + 2 * x))
    ground = s[mesh.worm_hardness] == "hard"
    s.lookup(b1_extra, s.read("worm-dstu-grinding-allowance", m=m) if ground else 0, "table 2.4")
    s.compute(strength.b1_calc, _least_thread_length(s) + b1_extra, "table 2.4")
    if -1 < s[x] < 0 and s[z1] != 4:
        s.note(_("The row of table 2.4 for a shift of −0.5 is corrected."), erratum=W33)
    geometry.accept_thread_length(s)


@step(geometry.WHEEL_TITLE)
def wheel_sizes(s: Solver) -> None:
    s.compute(d2, m * z2, "§2.1.12")
    s.compute(da2, m * (z2 + 2 + 2 * x), "§2.1.12")
    s.compute(mesh.df2, m * (z2 - 2.4 + 2 * x), "§2.1.12")
    rise, width = (s.read("worm-dstu-rim-proportions", z1=z1, field=field).value for field in ("diameter", "width"))
    s.compute(mesh.daM2, da2 + (m if rise == 1 else rise * m), "table 2.4")
    if s[z1] != 1:
        s.note(_("The columns of table 2.4 for the largest diameter are corrected."), erratum=W33)
    s.compute(mesh.b2_calc, width * da1, "table 2.4")
    geometry.accept_rim_width(s)
    geometry.draw_scheme(s)


@step(geometry.SPEED_TITLE, _("We find the actual sliding speed, and the allowable contact stress at that speed."))
def speed(s: Solver) -> None:
    s.compute(v_s, m * (q + 2 * x) * omega1 / (2000 * cos(gamma)), "2.12")
    check_speed(s)
    dstu_allowables.allowable_contact_stress(s, v_s, C_v, strength.sigma_H0_allow, strength.sigma_H_allow)


@step(loads.LOAD_FACTOR_TITLE, loads.LOAD_FACTOR_TEXT)
def load_factor(s: Solver) -> None:
    loads.refined_load_factor(s, dstu_allowables.DSTU_REGIMES)
    if s[q] > _LAST_PRINTED_Q and not s.is_authored(strength.theta):
        s.remark(
            _("Table 2.6 stops at $q$ = 16; it is continued from table 1.13 of the guide to enclosed worm drives.")
        )


@step(loads.CONTACT_TITLE, _("No overload is allowed."))
def contact(s: Solver) -> None:
    loads.check_contact(s, overload=0)


@step(loads.BENDING_TITLE)
def bending(s: Solver) -> None:
    loads.check_bending(s, 1.4 * strength.Y_F2 * (loads.WHEEL_TORQUE * K / (d2 * b2 * m * cos(gamma))))


@step(_("Check of the wheel's teeth at the peak load"), _("Brief overloads must neither crush nor break the teeth."))
def peak_load(s: Solver) -> None:
    s.compute(sigma_Hmax, strength.sigma_H * sqrt(K_P), "2.18")
    s.check(CONTACT_PEAK, sigma_Hmax <= regimes.sigma_Hmax_allow, loads.STRONGER_IN_CONTACT, "2.18")
    s.compute(sigma_Fmax, strength.sigma_F * K_P, "2.19")
    s.check(
        BENDING_PEAK,
        sigma_Fmax <= regimes.sigma_Fmax_allow,
        loads.STRONGER_IN_BENDING,
        "2.19",
        erratum=W35,
        printed=sigma_Fmax <= regimes.sigma_Hmax_allow,
    )


_PLACES = {
    "§1.4": "worm_hardness speed", "manual: table 5.2": "wheel_material", "table 2.2": "z1", "1.10": "u_actual",
    "": "delta_u", "table 2.4": "shift", "table 2.5": "grade", "1.1": "d1", "1.2": "gamma", "1.3": "da1", "1.4": "df1",
    "§2.1.13": "Ft1 Ft2 Fx1 Fx2 Fr", "1.17": "Fn", "2.13": "K", "2.14": "K_beta", "2.15": "sigma_H", "2.16": "zv2",
    "2.17": "sigma_F",
}  # fmt: skip

WORM_DSTU = Method(
    key="worm-dstu",
    title=_("Worm drive by DSTU 2144"),
    summary=_("Ready sets of standard parameters, typical load regimes and checks at the peak load; no heat balance."),
    family="worm",
    takes=(*TAKES, "L_h", "reversing", "K_P", "regime", "load_steps"),
    document="dstu-guide",
    clause="2",
    pages=layout.pages(
        data=[initial_data],
        materials=[materials, dstu_allowables.fatigue_allowables, dstu_allowables.peak_allowables],
        mesh=[estimate, centre_distance],
        geometry=[worm_sizes, wheel_sizes],
        forces=(loads.FORCES_TITLE, [loads.forces]),
        strength=[speed, load_factor, contact, bending, peak_load],
    ),
    vocabulary=(common, mesh, strength, regimes, *LIFE_IN_YEARS, service.load_steps, L_h.restyled("t")),
    results=(*layout.CYLINDRICAL_RESULTS, sigma_Hmax, sigma_Fmax),
    example={
        "T1": 43.36, "T2": 640, "n1": 960, "n2": 53.33, "u": 18, "P1": 4.359, "L_h": 16000, "reversing": False,
        "K_P": 2, "wheel_material": "BrA9Zh3L", "casting": "chill", "worm_hardness": "hard", "regime": "normal",
        "u_nom": 18, "z1": 2, "q_prelim": 10, "K_prelim": 1.3, "a_w": 180, "grade": 8,
    },
    errata=(*DSTU_ERRATA, *MANUAL_ERRATA),
    siblings=("worm-shifted", "worm"),
    space=spaces.WORM_DSTU,
    traits=Book(
        materials="worm-wheel-materials",
        accuracy_grades="worm-dstu-accuracy-grades",
        dynamic_factor="worm-dstu-dynamic-factor",
        deformation="worm-dstu-deformation",
        form_factor="worm-dstu-form-factor",
        places=_PLACES,
    ),
)  # fmt: skip
