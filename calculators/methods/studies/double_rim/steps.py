"""The geometry of a double-rim drive, its meshing at probe points, and its contact beside a conventional wheel's."""

from typing import Any

from calculators.engine import Check, Quantity, Solver, Text, _, atan, floor, num, pi, step
from calculators.engine.numbers import EPSILON
from calculators.methods.common import n1
from calculators.methods.studies.charts import plot, table_of_points
from calculators.methods.studies.double_rim.equations import EQUATIONS, LEAST_D, MIRRORED
from calculators.methods.studies.double_rim.quantities import (
    D_j,
    Dx_j,
    Dy_j,
    G_j,
    N_j,
    a_w,
    a_w_conv,
    alpha,
    b1,
    delta_conv,
    delta_in,
    delta_out,
    eps_j,
    eps_max,
    eps_mean,
    eps_min,
    flank_x_j,
    flank_y_j,
    hand,
    i,
    length,
    n2,
    n_path,
    n_r,
    n_theta,
    phi1_j,
    pz,
    r_j,
    rim_offset,
    s_j,
    sy_j,
    sz_j,
    t_j,
    theta_j,
    trim,
    tx_j,
    ty_j,
    tz_j,
    u,
    undercut,
    v_j,
    vs_j,
    vs_mean,
    worm_x_j,
    worm_y_j,
    worm_z_j,
    x_j,
    y_j,
    y_pitch,
    z2,
    z_j,
)  # fmt: skip
from calculators.methods.studies.errata import S6, S7, S8, S9, S10, S11, S12, S13
from calculators.methods.studies.origins import MARKS, Origin, corrected, derived, printed
from calculators.methods.studies.quantities import d1, d2, gamma, k, m, q, z1
from calculators.methods.worms.quantities.mesh import da1, df1

CONTACT = Check("contact", _("The rims touch the thread"))
EPS_GAIN = Check("eps_gain", _("The rim's contact lines lie better than a conventional wheel's"), advice=True)

MOST_CELLS = 250_000
MOST_PATH_POINTS = 20_000_000
"""Cells times the steps of the undercut test. The two caps keep a calculation to about a second."""

_ROOT_DEPTH = 2.4
_STATISTICS = {
    "undercut": undercut, "length": length, "eps_min": eps_min, "eps_mean": eps_mean, "eps_max": eps_max,
    "vs_mean": vs_mean,
}  # fmt: skip


def _equation(origin: Origin, s: Solver, quantity: Quantity, ref: str = "", **details: Any) -> Any:
    mirrored = quantity in MIRRORED and s[hand] == "right"
    return origin(s, quantity, -EQUATIONS[quantity] if mirrored else EQUATIONS[quantity], ref, **details)


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    # The printed equations cannot be followed, as `meshing` explains, so the sheet must not say that they were.
    s.as_printed = False
    s.givens(m, z1, z2, q, n1, b1)


@step(_("Geometry of the double-rim drive"), MARKS)
def geometry(s: Solver) -> None:
    s.choose(alpha, default=20)
    s.choose(hand, default="right")
    if s[q] <= _ROOT_DEPTH + EPSILON:
        s.refuse(q, _("the worm has no core left under its thread; take a larger value"))
    derived(s, u, z2 / z1)
    derived(s, i, 1 / u)
    derived(s, n2, n1 * i)
    corrected(s, k, m * z1 / 2, erratum=S6)
    derived(s, pz, 2 * pi * k)
    derived(s, d1, q * m)
    derived(s, da1, d1 + 2 * m)
    derived(s, df1, d1 - _ROOT_DEPTH * m)
    derived(s, d2, z2 * m)
    derived(s, gamma, atan(z1 / q))
    s.choose(a_w, default=d2 / 2)
    derived(s, a_w_conv, (d1 + d2) / 2)
    for distance in (a_w, a_w_conv):
        if s[distance] <= s[(da1 + b1) / 2]:
            problem = _(
                "the thread reaches too far round the wheel: {distance} must exceed half the sum of {da1} and {b1}. "
                "Shorten the thread, or take more teeth",
                distance=distance,
                da1=da1,
                b1=b1,
            )
            s.refuse(a_w if distance is a_w and s.is_authored(a_w) else b1, problem)
    derived(s, y_pitch, d2 / 2 - a_w)
    derived(s, rim_offset, z1 / 2 - floor(z1 / 2), erratum=S13)


@step(
    _("Point of contact"),
    _(
        "The $z$ axis is the worm's; the wheel's axis is parallel to $x$ and passes through $y$ = −$a_w$. A probe "
        "point is given by its radius and by its polar angle from the $y$ axis, and need not lie on a rim. The normal "
        "to the thread is ($N$; $D$; 1). Vectors are those of a left-hand thread; for a right-hand one the "
        "coordinates $x$ and $x_1$ change sign."
    ),
)
def meshing(s: Solver) -> None:
    radii = s.choose(r_j, default=(s[d1] / 2,))
    angles = s.choose(theta_j, default=(260.0,))
    if len(radii) != len(angles):
        problem = _(
            "each radius needs one angle, but there are {radii} radii and {angles} angles",
            radii=len(radii),
            angles=len(angles),
        )
        s.refuse(theta_j if s.is_authored(theta_j) else r_j, problem)
    _equation(printed, s, x_j, "4")
    _equation(printed, s, y_j, "4")
    _equation(derived, s, N_j)
    if min(map(abs, _equation(derived, s, D_j))) < LEAST_D:
        s.refuse(theta_j, _("at one of the points $D$ is zero, so it never touches the wheel; change its angle"))
    _equation(derived, s, z_j, erratum=S9)
    s.note(
        _(
            "This is the equation of meshing: the normal is perpendicular to the sliding velocity. The printed "
            "equations (14)–(17) contradict each other and do not mesh, so this study cannot follow them as printed."
        ),
        erratum=S10,
    )
    _equation(derived, s, phi1_j)
    _equation(printed, s, v_j, "15", erratum=S11)
    _equation(printed, s, worm_x_j, "3", erratum=S8)
    _equation(printed, s, worm_y_j, "3")
    _equation(corrected, s, worm_z_j, "3", erratum=S7)
    _equation(printed, s, flank_x_j, "6")
    _equation(printed, s, flank_y_j, "6")
    table_of_points(s, _("Coordinates of the probe points"), r_j, theta_j, x_j, y_j, z_j, phi1_j, flank_x_j, flank_y_j)


@step(
    _("Direction of the contact line"),
    _(
        "Per radian of the worm's rotation the flanks slide by ($y$; $s_y$; $s_z$). The closer the angle $ε$ between "
        "this vector and the contact line is to 90°, the better oil is drawn into the contact."
    ),
)
def direction(s: Solver) -> None:
    for quantity in (sy_j, sz_j):
        _equation(printed, s, quantity, "11")
    for quantity in (s_j, vs_j, Dx_j, Dy_j, tx_j, ty_j, tz_j, t_j, eps_j, G_j):
        _equation(derived, s, quantity)
    s.note(_("Where $G$ ≤ 0, the envelope lies inside the thread and the tooth is undercut."))
    table_of_points(s, _("Sliding and undercut at the probe points"), r_j, theta_j, vs_j, eps_j, G_j)


@step(
    _("Outline of the rims and the grid"),
    _(
        "The paper does not give the rims' outline, so the wrap angles are assumed. The same worm is also meshed with "
        "a conventional wheel, for comparison."
    ),
)
def outline(s: Solver) -> None:
    first = s.choose(delta_in, default=60, unverified=True)
    last = s.choose(delta_out, default=100, unverified=True)
    s.choose(delta_conv, default=50, unverified=True)
    s.choose(trim, default=True)
    grid = {
        quantity: s.choose(quantity, default=usual) for quantity, usual in ((n_r, 20), (n_theta, 720), (n_path, 40))
    }
    if first >= last:
        problem = _(
            "a rim must end at a larger angle than it begins, but {first} and {last}", first=delta_in, last=delta_out
        )
        s.refuse(delta_out if s.is_authored(delta_out) else delta_in, problem)
    cells = grid[n_r] * grid[n_theta]
    if cells > MOST_CELLS or cells * grid[n_path] > MOST_PATH_POINTS:
        problem = _(
            "the grid is too fine: $n_r$·$n_θ$ may be up to {cells}, and $n_r$·$n_θ$·$n_l$ up to {points}",
            cells=MOST_CELLS,
            points=MOST_PATH_POINTS,
        )
        s.refuse(next(quantity for quantity in (n_theta, n_r, n_path) if s.is_authored(quantity)), problem)


@step(
    _("Contact on the rims and on a conventional wheel"),
    _(
        "The equations are evaluated at the middle of each cell. A cell counts if it lies on the thread's length and "
        "within the teeth. It is lost if $G$ ≤ 0, or if its point of the wheel runs into the thread elsewhere. Its "
        "weight is the length of contact line in it times the angle that the worm turns meanwhile."
    ),
)
def contact(s: Solver) -> None:
    from calculators.methods.studies.double_rim.zones import Drive, contact_in, zones_of

    for zone in zones_of(Drive.of(s.values)):
        for field, quantities in _STATISTICS.items():
            if (value := getattr(contact_in(zone), field)) is not None:
                derived.report(s, quantities[zone.key], value)
                s.condense(quantities[zone.key])
    rows = [
        (_heading(of_zones["a"]), *(each if each in s else None for each in of_zones.values()))
        for of_zones in _STATISTICS.values()
    ]
    head = (_("Parameter"), _("Rim a"), _("Rim b"), _("Conventional wheel"))
    s.table(_("The two rims beside a conventional wheel"), head, rows)
    s.note(
        _("One flank of the thread is examined; the other meshes in the same way, with the rims exchanged."),
        erratum=S12,
    )
    remedy = _("Shorten the thread, widen the rims' wrap, or bring the centre distance closer to the wheel's radius.")
    s.check(CONTACT, length["a"] + length["b"] > 0, remedy)
    on_rim, conventional = (eps_mean[zone] if eps_mean[zone] in s else num(0) for zone in ("a", "conv"))
    s.check(EPS_GAIN, on_rim > conventional, _("Move the rims' wrap towards 90°, or shorten the thread."))


def _heading(of_zone: Quantity) -> Text:
    """The quantity's name without its zone."""
    return Text("{name}, {unit}", {"name": of_zone.name.params["name"], "unit": of_zone.info.unit})


@step(
    _("Contact lines and the surface of action"),
    _(
        "Every curve is a solution of the equation of meshing, with one more quantity held constant. Contact lines "
        "are drawn at equal steps of the worm's rotation; together they make up the surface of action."
    ),
)
def curves(s: Solver) -> None:
    if not s.journal:
        return
    from calculators.methods.studies.double_rim.plots import plots_of
    from calculators.methods.studies.double_rim.zones import Drive

    rows = (
        (_("Contact line"), Text("$φ_1$"), "(17)", corrected.mark),
        (_("Transverse section"), Text("$z$"), "(15)", derived.mark),
        (_("Longitudinal section"), Text("$x$"), "(16)", corrected.mark),
        (_("The same curves on the worm"), None, "(5)", printed.mark),
        (_("The same curves on the wheel's flank"), None, "(6)", printed.mark),
    )
    s.table(_("Equations of the curves"), (_("Curve"), _("Held constant"), _("In the paper"), _("Origin")), rows)
    for caption, panels in plots_of(Drive.of(s.values)):
        plot(s, caption, *panels, faint=_("lost to undercut"))
