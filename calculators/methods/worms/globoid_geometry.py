"""The sizes of a globoid worm and its wheel: the manual's §5.4, steps 5 to 8."""

from functools import lru_cache

from calculators.engine import Expr, Quantity, Solver, _, atan, cos, deg, num, sin, step
from calculators.engine.tables import Table
from calculators.methods.worms.errata.manual import W12, W13
from calculators.methods.worms.geometry import draw_scheme
from calculators.methods.worms.quantities.globoidal import (
    C1,
    C2,
    C1_calc,
    C2_calc,
    D_p,
    Delta_mod,
    K_ob,
    Ra1,
    Rf1,
    bf1,
    d1_calc,
    h1,
    h1_calc,
    h2,
    h_w,
    ha1,
    ha2,
    hf1,
    hf2,
    nu_c,
    psi_ba,
    q_actual,
    r_k,
    r_k_calc,
    rho_f1,
    rho_f1_calc,
    rho_f2,
    rho_f2_calc,
)
from calculators.methods.worms.quantities.mesh import (
    a_w,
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
    u_nom,
    z1,
    z2,
)

_SIZES = "globoid-sizes"
_AXIAL_PROFILE_ANGLE = deg(25)


@lru_cache(maxsize=64)
def _standard_diameters(table: Table, distance: float) -> tuple[float, ...]:
    rows = (row for row in table.records if row["a_w"] == distance)
    return tuple(value for row in rows for field, value in row.items() if field.startswith("d1") and value)


@lru_cache(maxsize=4)
def _standard_widths(table: Table) -> tuple[float, ...]:
    return tuple(sorted(row["b2"] for row in table.records))


def _round(s: Solver, calculated: Quantity, formula: Expr, ref: str, taken: Quantity, ra20: bool = True) -> None:
    s.compute(calculated, formula, ref)
    s.choose(taken, among="ra40", preferred=ra20, nearest=calculated)


@step(
    _("Reference diameters and module of the globoid drive"),
    _("The diameter factor is chosen so that the worm's diameter comes closest to a standard one."),
)
def reference_sizes(s: Solver) -> None:
    table = s.tables.table(_SIZES)
    diameters = _standard_diameters(table, s[a_w])
    low, high = (int(s.read("globoid-diameter-factors", z2=z2, field=end).value) for end in ("low", "high"))
    diameter = 2 * a_w * q / (q + z2)

    def miss(factor: int) -> float:
        found = diameter.evaluate({a_w.key: s[a_w], z2.key: s[z2], q.key: factor})
        return min((abs(found - standard) for standard in diameters), default=abs(factor - (low + high) / 2))

    s.choose(q, default=min(range(low, high + 1), key=miss), within=(low, high), ref="table 5.13")
    s.compute(d1_calc, diameter, "5.54")
    s.choose(d1, among=diameters, nearest=d1_calc if diameters else None, ref="table 5.14")
    s.compute(d2, 2 * a_w - d1, "5.55")
    s.choose(psi_ba, among="globoid-width-factors", default=0.25)
    s.compute(b2_calc, psi_ba * a_w, "5.56")
    s.choose(b2, among=_standard_widths(table), nearest=b2_calc, ref="table 5.14")
    s.compute(m, d2 / z2, "5.57")


@step(
    _("Thread of the globoid worm"),
    _(
        "The proportions follow GOST 24438–80. The thread's depth is rounded to the series Ra40, clearances and radii"
        " to Ra20."
    ),
)
def thread(s: Solver) -> None:
    _round(s, C1_calc, 0.2 * m, "5.58", C1)
    _round(s, C2_calc, 0.2 * m, "5.59", C2)
    _round(s, h1_calc, (num(1.8) + 0.2) * m, "5.60", h1, ra20=False)
    s.compute(h_w, h1 - C1, "5.62")
    s.compute(ha1, 0.9 * m, "5.63")
    s.compute(hf1, h1 - ha1, "5.64")
    s.compute(da1, d1 + 2 * ha1, "5.65")
    s.compute(df1, d1 - 2 * hf1, "5.66")
    _round(s, rho_f1_calc, 0.3 * m, "5.67", rho_f1)


@step(_("Teeth of the globoid wheel"))
def wheel_teeth(s: Solver) -> None:
    _round(s, rho_f2_calc, 0.15 * m, "5.68", rho_f2)
    s.compute(h2, h_w + C2, "5.69")
    s.compute(ha2, h_w - ha1, "5.70")
    s.compute(hf2, h2 - ha2, "5.71")
    s.compute(da2, d2 + 2 * ha2, "5.72")
    s.compute(df2, d2 - 2 * hf2, "5.73")


@step(_("Wrap and outline of the globoid pair"))
def outline(s: Solver) -> None:
    s.lookup(K_ob, s.read("globoid-wrap", z2=z2))
    s.compute(nu_c, deg(180) * K_ob / z2, "5.74")
    s.compute(D_p, d2 * sin(nu_c), "5.75")
    slant = sin(_AXIAL_PROFILE_ANGLE - nu_c) / cos(_AXIAL_PROFILE_ANGLE)
    s.compute(bf1, d2 * sin(nu_c) - 2 * hf1 * slant, "5.76", erratum=W12, printed=2 * d2 * hf1 * sin(nu_c) * slant)
    s.compute(Ra1, (2 * a_w - da1) / 2, "5.77")
    s.compute(Rf1, (2 * a_w - df1) / 2, "5.78")
    _round(s, r_k_calc, 0.7 * df1, "5.79", r_k)
    s.compute(daM2, da2 + 0.1 * b2, "5.80")
    s.compute(Delta_mod, (3 * num(10) ** -4 + 34 * num(10) ** -6 * u_nom) * a_w, "5.81")
    s.compute(q_actual, d1 / m)
    s.compute(gamma, atan(z1 / q_actual), "5.82", erratum=W13, printed=atan(z1 / q))
    draw_scheme(s)
