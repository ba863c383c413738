"""Timing belts with trapezoidal or half-round teeth: the manual's §7.7."""

from calculators.engine import LARGER, Method, Page, Solver, _, deg, pi, sqrt, step
from calculators.engine.readings import Reading
from calculators.engine.tables import nearest_of
from calculators.methods import flexible
from calculators.methods.belts import checks, layout, quantities, spaces
from calculators.methods.belts import timing_quantities as timing
from calculators.methods.belts.errata import B1, ERRATA
from calculators.methods.belts.quantities import F0, B, C_alpha, C_p, C_v, L, L_calc, a_min, alpha1, d1, d2, h, v
from calculators.methods.belts.timing_quantities import (
    K_F0,
    C_z,
    Fy0,
    Fy_allow,
    K_shaft,
    b,
    b_calc,
    m,
    m_calc,
    profile,
    q_width,
    t,
    u_max,
    z0,
    z1,
    z1_min,
    z2,
    z2_calc,
    z_belt,
    z_belt_calc,
)
from calculators.methods.common import P1, T1, n1, u, u_actual
from calculators.methods.flexible import F_shaft, Ft, a

TRAPEZOIDAL = "timing-belts-trapezoidal"
FULL_MESH = 6
"""With this many teeth in mesh the belt carries its whole rating."""

OBSTACLES = (
    flexible.HUB,
    *(checks.TEETH_MIN, checks.RATIO, checks.CENTRE_DISTANCE, checks.TEETH_IN_MESH, checks.CAPACITY),
    *(checks.WIDTH_LIMIT, a, C_alpha, C_v),
)
"""What a larger module may cure."""


def _of_profile(s: Solver, field: str) -> Reading:
    return s.read(f"timing-belts-{s[profile]}", m=m, field=field)


def _of_module(s: Solver, field: str) -> Reading:
    """The source rates only the trapezoidal belts, so their figures serve both profiles."""
    return s.read(TRAPEZOIDAL, m=m, field=field)


@step(_("Module of the belt"), _("The formula gives only a lower bound; the checks of the belt decide the module."))
def module(s: Solver) -> None:
    s.choose(profile, default="trapezoidal")
    s.compute(m_calc, 35 * sqrt(P1 / n1), ref="7.40")
    belts = s.tables.table(f"timing-belts-{s[profile]}")
    modules = [row["m"] for row in belts.records]
    s.choose(m, among=modules, up=m_calc, then=LARGER, until=OBSTACLES, ref=f"table {belts.number}")
    s.check(checks.MODULE, m >= m_calc, _("Take a larger module."), ref="7.40")
    s.compute(t, pi * m)


@step(_("Parameters of the belt"))
def belt(s: Solver) -> None:
    s.lookup(h, _of_profile(s, "h"))
    s.lookup(timing.h_tooth, _of_profile(s, "h_tooth"))
    s.lookup(timing.delta_cord, _of_profile(s, "delta"))
    if s[profile] == "trapezoidal":
        s.lookup(timing.s_tooth, _of_profile(s, "s"))
        s.lookup(timing.gamma_tooth, _of_profile(s, "angle"), unverified=True)
    else:
        s.lookup(timing.R_tooth, _of_profile(s, "radius"))
        borrowed = _(
            "The source gives no mass, rated load or limits for half-round teeth. "
            "Those of the trapezoidal belt of the same module are used."
        )
        s.note(borrowed, unverified=True)
    grams = _of_module(s, "q")
    s.lookup(q_width, grams if grams.value is None else grams.value / 1000, via=grams)
    s.lookup(u_max, _of_module(s, "u_max"))


@step(_("Teeth and diameters of the pulleys"))
def pulleys(s: Solver) -> None:
    by_speed, by_module = s.read("timing-pulley-least-teeth", n1=n1, m=m), _of_module(s, "z_min")
    module_decides = by_speed.value is not None and by_module.value > by_speed.value
    s.lookup(z1_min, by_module if module_decides else by_speed)
    s.choose(z1, default=z1_min, then=range(s[z1_min], 2 * s[z1_min]), until=(flexible.HUB,) if s.practical else ())
    s.check(checks.TEETH_MIN, z1 >= z1_min, _("Give the driving pulley more teeth."))
    s.compute(z2_calc, z1 * u, ref="7.41")
    s.choose(z2, nearest=z2_calc)
    s.compute(u_actual, z2 / z1)
    s.check(checks.RATIO, u_actual <= u_max, _("Lower the ratio, or take a smaller module."))
    s.compute(d1, z1 * m, ref="7.42")
    s.compute(d2, z2 * m, ref="7.43")


@step(_("Length of the belt"))
def belt_length(s: Solver) -> None:
    layout.calculated_length(s)
    s.compute(z_belt_calc, L_calc / (pi * m), ref="7.45")
    made = s.tables.series("timing-belt-teeth")
    others = layout.other_lengths(made.values, nearest_of(made.values, s[z_belt_calc]))
    s.choose(
        z_belt, among=made, nearest=z_belt_calc, then=others, until=(checks.CENTRE_DISTANCE,) if s.practical else ()
    )
    s.compute(L, z_belt * pi * m, ref="7.46")


@step(_("Number of teeth in mesh"))
def mesh(s: Solver) -> None:
    s.compute(z0, z1 * alpha1 / deg(360), ref="7.47")
    remedy = _("Give the driving pulley more teeth, or take a larger centre distance.")
    if s.check(checks.TEETH_IN_MESH, z0 >= FULL_MESH, remedy, ref="7.47"):
        s.report(C_z, 1, ref="§7.7")
    else:
        s.compute(C_z, 1 - 0.2 * (FULL_MESH - z0), ref="7.49")


@step(_("Allowable load on the belt"), _("The rating of the standard drive is corrected for the actual conditions."))
def allowable_load(s: Solver) -> None:
    s.lookup(Fy0, _of_module(s, "Fy0"))
    layout.rating_factors(s)
    rating = Fy0 * C_z * C_alpha * C_v
    s.compute(Fy_allow, rating / C_p, ref="7.48", erratum=B1, printed=rating * C_p)


@step(_("Width of the belt"))
def width(s: Solver) -> None:
    s.compute(Ft, 2000 * T1 / d1, ref="7.51")
    s.compute(b_calc, Ft / (Fy_allow - q_width * v**2), ref="7.50")
    widths = s.tables.series("timing-belt-widths")
    if s[b_calc] > widths.values[-1]:
        s.choose(b, among=widths, default=widths.values[-1], text=_("The widest standard belt is taken"))
    else:
        s.choose(b, among=widths, up=b_calc)
    remedy = _("Take a wider belt, a larger module or more teeth on the driving pulley.")
    s.check(checks.CAPACITY, b >= b_calc, remedy, ref="7.50")
    s.check(
        checks.WIDTH_LIMIT, b_calc <= d1, _("Take a larger module or more teeth on the driving pulley."), ref="7.50"
    )
    s.compute(B, b + m, ref="7.54")


@step(_("Forces in the drive"), _("The pretension need only keep centrifugal force from lifting the belt."))
def forces(s: Solver) -> None:
    s.choose(K_F0, default=1.2, within=(1.1, 1.3))
    s.compute(F0, K_F0 * q_width * b * v**2, ref="7.52")
    s.choose(K_shaft, default=1.15, within=(1.1, 1.2))
    s.compute(F_shaft, K_shaft * Ft, ref="7.53")
    layout.forces_figure(s)


TIMING_BELT = Method(
    key="timing-belt",
    title=_("Timing belt drive"),
    summary=_("A toothed belt that cannot slip, with trapezoidal or half-round teeth: module, teeth and width."),
    family="timing-belt",
    takes=flexible.TAKES,
    document="manual",
    clause="7.7",
    pages=(
        Page("data", _("Initial data"), (flexible.initial_data, layout.service)),
        Page("belt", _("Belt and pulleys"), (module, belt, pulleys)),
        Page(
            "layout",
            _("Layout of the drive"),
            (layout.preliminary_distance, belt_length, layout.centre_distance, layout.wrap_and_speed),
        ),
        Page("capacity", _("Width of the belt"), (mesh, allowable_load, width)),
        Page("forces", _("Forces in the drive"), (forces,)),
    ),
    vocabulary=(flexible, quantities, timing, B.restyled("B′")),
    results=(profile, m, t, z_belt, L, b, z1, z2, d1, d2, B, u_actual, a, alpha1, z0, v, Ft, F0, F_shaft),
    example={
        "P1": 4.1265, "T1": 326.2, "n1": 120.8, "u": 2.1, "profile": "trapezoidal", "m": 7, "z1": 22, "z2": 46,
        "a_prelim": 300, "z_belt": 63, "b": 125, "K_F0": 1.2, "K_shaft": 1.15, "C_alpha": 0.89, "C_p": 1.3,
    },
    errata=ERRATA,
    space=spaces.TIMING,
    traits=layout.Belt(refs={a_min: "7.44"}, length=z_belt),
)  # fmt: skip
