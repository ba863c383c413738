"""The rolling bearings of one shaft: their choice by life, and the checks of their greatest loads."""

from calculators.engine import Method, Page, Solver, Tables, _, cbrt, least, step
from calculators.methods import service
from calculators.methods.elements.bearings import quantities as q
from calculators.methods.elements.bearings import rating
from calculators.methods.elements.bearings.picking import is_handed, pick_bearing, pick_floating_bearing
from calculators.methods.elements.bearings.stock import USUAL_TYPES, Bearing, catalogue
from calculators.methods.service import K_P, load_steps, regime


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    optional = (q.Fa, *service.life_fields(s))
    s.givens(*q.R.values(), q.n, q.d, optional=optional, follow=service.life_relations(s))
    s.values.setdefault(q.Fa.key, 0)
    service.settle_life(s)
    if service.L_h not in s:
        s.refuse(service.L_h, _("a value is required: in hours, or in years with the use factors or the shifts"))
    service.take_load_steps(s)
    if load_steps not in s:
        s.choose(regime, default="constant")
    s.choose(q.mounting, default="face-to-face")
    if not any(s[force] for force in (*q.R.values(), q.Fa)):
        s.refuse(q.R["A"], _("both reactions and the axial force are zero, so there is no load to calculate for"))


@step(_("Working conditions of the bearings"))
def conditions(s: Solver) -> None:
    s.choose(q.V, default=1, within=(1, 1.2))
    s.choose(q.K_b, default=1.3, within=(1, 3))
    s.choose(q.t_bearing, default=100)
    s.lookup(q.K_T, s.read("bearing-temperature-factor", t=q.t_bearing), unverified=s[q.t_bearing] > 100)
    s.choose(q.reliability, default=90)
    s.lookup(q.a1, s.read("bearing-reliability-factor", reliability=q.reliability))
    s.choose(K_P, default=service.starting_load(s) or 2)


@step(_("Loads of the regime"))
def loads(s: Solver) -> None:
    if load_steps in s or s[regime] != "constant":
        s.note(_("A varying load is replaced by the constant one that gives the same life."))
    if load_steps in s:
        s.lookup(q.K_E, cbrt(service.load_moment(s, 3)))
    else:
        s.lookup(q.K_E, s.read("bearing-regime-factor", regime=regime, field="K_E"))
    for name in q.SUPPORTS:
        s.compute(q.Fr[name], q.K_E * q.R[name])
    s.compute(q.Fa_E, q.K_E * (abs(q.Fa) if s[q.Fa] < 0 else q.Fa))


@step(_("Choice of the bearings"))
def choice(s: Solver) -> None:
    if is_handed(s, q.bearing):
        s.note(_("We check the bearing that was taken in the layout."))
    else:
        s.note(_("The series are tried from the lightest, each by the calculation below."))
    pick_bearing(s)


@step(_("Floating support"), _("The floating support takes no axial force, so a radial ball bearing serves."))
def floating(s: Solver) -> None:
    if name := rating.floating_support(s):
        pick_floating_bearing(s, name)


@step(_("Axial loads of the bearings"))
def axial_loads(s: Solver) -> None:
    rating.share_axial_force(s)
    s.figure("bearing-pair", _("Loads on the bearings"))


@step(_("Equivalent loads"))
def equivalent_loads(s: Solver) -> None:
    for name in q.SUPPORTS:
        rating.equivalent_load(s, rating.support(s, name))


@step(q.L_ah.name)
def life(s: Solver) -> None:
    if s[q.n] < rating.SLOWEST:
        s.note(_("A shaft slower than 10 rpm is calculated as if it made 10 rpm."))
    for name in q.SUPPORTS:
        rating.check_life(s, rating.support(s, name))
    if lives := [each for each in q.life.values() if each in s]:
        s.compute(q.L_ah, least(*lives) if len(lives) > 1 else lives[0])


@step(_("Greatest loads"))
def greatest_loads(s: Solver) -> None:
    for name in q.SUPPORTS:
        rating.check_greatest_loads(s, rating.support(s, name))


BEARINGS = Method(
    key="bearings",
    title=_("Rolling bearings"),
    summary=_("The two supports of a shaft: choice from the catalogues, life and static capacity."),
    family="bearings",
    document="element-practice",
    pages=(
        Page("data", _("Initial data"), [initial_data]),
        Page("conditions", _("Working conditions"), [conditions, loads]),
        Page("bearing", choice.title, [choice, floating]),
        Page("loads", equivalent_loads.title, [axial_loads, equivalent_loads]),
        Page("life", life.title, [life, greatest_loads]),
    ),
    vocabulary=(*service.LIFE_DATA, service.days, regime, load_steps, K_P, service.LIFE_FORMS, service.LOAD_FORMS, q),
    results=(q.bearing, q.bearing_floating, q.d, q.D, q.B, q.C, *q.P.values(), q.L_ah),
    example={"R_A": 2060, "R_B": 1900, "Fa": -865, "n": 974, "d": 40, "L_h": 20000},
    assigned=(q.bearing_type, q.K_b, q.t_bearing, q.reliability, K_P),
    takes=("R_A", "R_B", "Fa", "n", "d", "L_h", "K_P", "regime", "load_steps", "mounting"),
)


def candidates(tables: Tables, bore: float, types: tuple[str, ...] = USUAL_TYPES) -> list[Bearing]:
    """The bearings that the method would try, in its order."""
    return catalogue(tables).candidates(types, bore)
