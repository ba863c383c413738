"""The teeth, links and sizes of a chain drive."""

from collections.abc import Callable

from calculators.engine import Expr, Solver, _, deg, pi, sin, sqrt, step
from calculators.engine.numbers import round_half_up
from calculators.methods.chains.catalogue import own_table
from calculators.methods.chains.checks import TEETH_MAX, TEETH_MIN
from calculators.methods.chains.conditions import distance_in_millimetres
from calculators.methods.chains.quantities import W, W_calc, a_calc, a_t, d, da, f_sag, t, z1, z2, z2_calc
from calculators.methods.common import u, u_actual
from calculators.methods.flexible import a, check_hub_room

LINKS_OFFERED = 20
"""How far from the calculated number of links the even numbers are listed."""

_MEAN_TEETH = (z1 + z2) / 2
_SPREAD = ((z2 - z1) / (2 * pi)) ** 2
TAUT_DISTANCE = t / 4 * (W - _MEAN_TEETH + sqrt((W - _MEAN_TEETH) ** 2 - 8 * _SPREAD))


def recommended_teeth(s: Solver) -> tuple[int, int]:
    """The range of the driving sprocket's teeth in the column for this ratio."""
    least, most = (own_table(s, "sprocket-teeth", kind=s.traits.kind, bound=bound, u=u) for bound in ("least", "most"))
    return least.value, most.value


def choose_teeth(s: Solver, default: int) -> None:
    least, most = recommended_teeth(s)
    refs = s.traits.refs
    s.choose(z1, default=default, among=range(least, most + 1), within=(least, most), ref=refs[z1])
    limits = {end: own_table(s, "sprocket-teeth-limits", kind=s.traits.kind, field=end) for end in ("z_min", "z_max")}
    s.check(TEETH_MIN, z1 >= limits["z_min"].value, _("Give the driving sprocket more teeth."), ref=refs[z1])
    s.compute(z2_calc, z1 * u, ref=refs[z2])
    s.choose(z2, nearest=z2_calc)
    remedy = _("Give the driving sprocket fewer teeth, or lower the ratio.")
    s.check(TEETH_MAX, z2 <= limits["z_max"].value, remedy, ref=refs[z2])
    s.compute(u_actual, z2 / z1, ref=refs.get(u_actual, ""))


def choose_links(s: Solver, even: bool) -> None:
    distance_in_millimetres(s)
    links = s.compute(W_calc, 2 * a_t + _MEAN_TEETH + _SPREAD / a_t, ref=s.traits.refs[W])
    middle = 2 * round_half_up(links / 2)
    evens = range(max(2, middle - LINKS_OFFERED), middle + LINKS_OFFERED + 1, 2)
    s.choose(W, among=evens if even else (), nearest=W_calc)
    free = s[W - _MEAN_TEETH]
    if free <= 0 or free**2 < 8 * s[_SPREAD]:
        s.refuse(W, _("so short a chain cannot go round the sprockets. Take more links or a larger centre distance"))


@step(_("Centre distance"), _("The distance is refined for the links taken, and shortened to let the chain sag."))
def sagging_distance(s: Solver) -> None:
    s.compute(a_calc, TAUT_DISTANCE, ref=s.traits.refs[a_calc])
    s.compute(f_sag, 0.003 * a_calc, ref=s.traits.refs[f_sag])
    s.compute(a, a_calc - f_sag, ref=s.traits.refs[a])


def sprocket_diameters(s: Solver, tip: Callable[[Expr], Expr]) -> None:
    """``tip`` gives the tip diameter from half the angular pitch."""
    half_pitches = {1: deg(180) / z1, 2: deg(180) / z2}
    for index, angle in half_pitches.items():
        s.compute(d[index], t / sin(angle), ref=s.traits.refs[d[index]])
    for index, angle in half_pitches.items():
        s.compute(da[index], tip(angle), ref=s.traits.refs[da[index]])
    check_hub_room(s, d[1] - 1.3 * t)
    if 2 * s[a] <= s[da[1] + da[2]]:
        s.warn(_("At {distance} the sprockets overlap. Take a larger centre distance.", distance=a), a)
    s.figure("scheme", _("Layout of the chain drive"))
