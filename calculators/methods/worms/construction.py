"""The construction of the worm and the wheel: chapter 2 of the worm guide."""

from calculators.engine import Expr, Quantity, Solver, _, greatest, step
from calculators.methods.worms.checks import INTEGRAL_WORM
from calculators.methods.worms.quantities.mesh import b2, df1, df2, m
from calculators.methods.worms.quantities.wheel_body import (
    S0,
    C_disc,
    C_disc_calc,
    D_holes,
    D_holes_calc,
    S,
    S0_calc,
    S_calc,
    chamfer,
    chamfer_calc,
    d_holes,
    d_holes_calc,
    d_hub,
    d_hub_calc,
    d_shaft1,
    d_shaft2,
    h_collar,
    hub_material,
    k_hub,
    l_hub,
    l_hub_calc,
    t_collar,
)

_TABLE = "table 2.1"


@step(
    _("Construction of the worm and the wheel"),
    _(
        "The worm is usually cut on its shaft. The wheel is a rim fitted on a centre, whose sizes follow from the "
        "shaft's diameter."
    ),
)
def shafts(s: Solver) -> None:
    s.givens(optional=(d_shaft1, d_shaft2))
    if d_shaft1 in s:
        remedy = _("Take a thicker worm shaft, or make the worm a separate part.")
        s.check(INTEGRAL_WORM, df1 / d_shaft1 <= 2.5, remedy, "§2.1")
        if s[d_shaft1] > s[df1]:
            s.note(_("The shaft is thicker than the thread's root, so it needs grooves for the tool to run out."))
    if d_shaft2 not in s:
        s.note(_("The wheel's centre is sized after the preliminary design of the shafts."))
    elif s[d_shaft2] >= s[df2]:
        s.refuse(d_shaft2, _("the shaft must be thinner than the wheel's {root}", root=df2))


def _round_up(s: Solver, calculated: Quantity, formula: Expr, taken: Quantity) -> None:
    s.compute(calculated, formula, _TABLE)
    s.choose(taken, among="ra40", up=calculated)


@step(_("Rim of the worm wheel"), _("The sizes are rounded to the series Ra40 of GOST 6636."))
def wheel_rim(s: Solver) -> None:
    if d_shaft2 not in s:
        return
    _round_up(s, S_calc, greatest(2 * m, 8), S)
    _round_up(s, S0_calc, 1.2 * S, S0)
    s.compute(h_collar, 0.1 * b2, "§2.2")
    s.compute(t_collar, 0.8 * h_collar, "§2.2")
    s.compute(chamfer_calc, 0.5 * m, _TABLE)
    s.choose(chamfer, among="ra40", nearest=chamfer_calc)


@step(_("Hub and disc of the worm wheel"))
def wheel_centre(s: Solver) -> None:
    if d_shaft2 not in s:
        return
    steel = s.choose(hub_material, default="steel", ref="§2.2") == "steel"
    _round_up(s, d_hub_calc, 1.55 * d_shaft2 if steel else 1.6 * d_shaft2, d_hub)
    if s[d_hub] <= s[d_shaft2]:
        s.refuse(d_hub, _("the hub must be larger than its bore, {bore}", bore=d_shaft2))
    s.choose(k_hub, default=1, within=(1, 1.5), ref=_TABLE)
    _round_up(s, l_hub_calc, greatest(k_hub * d_shaft2, b2), l_hub)
    _round_up(s, C_disc_calc, greatest(0.25 * b2, 10), C_disc)
    s.note(_("The disc has fillets of at least 6…8 mm and a draft of 7…10°."))
    _holes(s)


def _holes(s: Solver) -> None:
    under_rim = df2 - 2 * (S + S0)
    s.compute(D_holes_calc, (under_rim + d_hub) / 2, _TABLE)
    if s.compute(d_holes_calc, (under_rim - d_hub) / 4, _TABLE) <= 0:
        s.note(_("There is no room for a disc between the hub and the rim, so the centre is solid and has no holes."))
        return
    s.choose(D_holes, among="ra40", nearest=D_holes_calc)
    s.choose(d_holes, among="ra40", nearest=d_holes_calc)
    if s[D_holes - d_holes] < s[d_hub] or s[D_holes + d_holes] > s[under_rim]:
        s.warn(_("The holes cut into the hub or the rim. Make them smaller, or move their circle."), d_holes)
