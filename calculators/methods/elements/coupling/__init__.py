"""A standard coupling: its size, its hubs, its pins and the force that it puts on the shafts."""

from calculators.engine import Check, Designation, Method, Page, Solver, Text, _, greatest, sqrt, step
from calculators.engine.numbers import EPSILON
from calculators.engine.readings import Reading
from calculators.engine.tables import Table, at_or_above
from calculators.methods.elements.coupling import quantities as q
from calculators.methods.elements.selection import first_sound, require_settled, tried, verdict

PIN_BUSH = "pin-bush"
_PINS = (q.D0, q.z, q.d_pin, q.l_bush, q.c)
_REASONS = {q.TORQUE: _("the torque"), q.BORES: _("the bore"), q.BUSHES: _("the bushes"), q.PINS: _("the pins")}
_DESIGNATIONS = {
    PIN_BUSH: _("Flexible pin-and-bush coupling {size} GOST 21424-93"),
    "jaw": _("Flexible coupling with a spider {size} GOST 14084-76"),
    "chain": _("Chain coupling {size} GOST 20742-93"),
    "gear": _("Gear coupling {size} GOST R 50895-96"),
}


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    s.givens(q.T, q.n, q.d1, optional=(q.d2,), follow=() if s.is_authored(q.d2) else [(q.d2, q.d1)])
    s.choose(q.coupling_type, default=PIN_BUSH)
    s.choose(q.position, default="input")


@step(q.T_calc.name)
def design_torque(s: Solver) -> None:
    s.choose(q.K, default=1.5, within=(1.25, 4))
    s.compute(q.T_calc, q.K * q.T)
    if s[q.coupling_type] == PIN_BUSH:
        s.choose(q.sigma_cr_allow, default=2, within=(1.8, 2))
        s.choose(q.sigma_b_allow, default=80, within=(80, 90))


def _catalogue(s: Solver) -> Table:
    return s.tables.table(f"couplings-{s[q.coupling_type]}")


def _listed(s: Solver, field: str) -> Reading:
    return s.read(_catalogue(s).id, T_nom=s[q.T_nom], field=field)


def _rate(s: Solver) -> None:
    _check_rating(s)
    if s[q.coupling_type] == PIN_BUSH:
        _check_pins(s)


@step(_("Size of the coupling"), _("The least size is taken that carries the torque and takes both shafts."))
def size(s: Solver) -> None:
    sizes = sorted(row["T_nom"] for row in _catalogue(s).records)

    def trial(rated: float) -> Solver:
        return tried(s, _rate, {q.T_nom.key: rated}, () if rated == s.inputs.get(q.T_nom.key) else _PINS)

    def failures(rated: float) -> list[Check]:
        # Larger sizes run slower, so speed is no reason to move on.
        return [check for check in trial(rated).failed if check is not q.SPEED]

    strong = [rated for rated in sizes if rated >= s[q.T_calc] - EPSILON] or sizes[-1:]
    taken = s.choose(q.T_nom, default=first_sound(strong, failures), among=sizes)
    if taken not in sizes:
        s.refuse(q.T_nom, _("couplings of this type are rated for {sizes} N·m", sizes=tuple(sizes)))
    if s.journal and (passed_over := [rated for rated in strong if rated < taken and failures(rated)]):
        rows = [
            (rated, trial(rated)[q.d_max], verdict(_REASONS[check] for check in failures(rated)))
            for rated in passed_over
        ]
        s.table(_("Smaller sizes that carry the torque"), (q.T_nom, q.d_max, _("Outcome")), rows)
    _check_rating(s)


def _check_rating(s: Solver) -> None:
    for figure in (q.n_max, q.d_max, q.D):
        s.lookup(figure, _listed(s, figure.key))
    larger = _("Take a larger size or another type of coupling.")
    s.check(q.TORQUE, q.T_calc <= q.T_nom, larger)
    s.check(q.BORES, greatest(q.d1, q.d2) <= q.d_max, larger)
    s.check(q.SPEED, q.n <= q.n_max, _("Take another type of coupling: larger sizes run slower still."))


@step(_("Halves of the coupling"))
def halves(s: Solver) -> None:
    kind = s[q.coupling_type]
    if kind == "gear":
        s.note(_("The hubs are bored to suit the shafts."))
        for hub in q.l_hub.values():
            s.lookup(hub, _listed(s, "l_hub"))
        s.lookup(q.L, _listed(s, "L"))
        bores = (s[q.d1], s[q.d2])
    else:
        bores = _take_bores(s)
    if kind == PIN_BUSH:
        s.lookup(q.gap, _listed(s, "gap"))
        s.compute(q.L, q.l_hub[1] + q.l_hub[2] + q.gap)
    sizes = "-".join(f"{each:g}" for each in (s[q.T_nom], *dict.fromkeys(bores)))
    s.report(q.designation, sizes, label=Text(_DESIGNATIONS[kind].id, {"size": Designation(sizes)}))
    s.figure("scheme", _("The coupling"))


def _take_bores(s: Solver) -> tuple[float, float]:
    s.choose(q.hubs, default="short" if s[q.coupling_type] == "chain" else "long")
    made = sorted(float(bore) for bore in str(_listed(s, "bores").value).split("/"))
    s.note(_("This size is made with bores of {bores} mm.", bores=tuple(made)))
    # Until it is said how the halves are bored, the shafts are taken to be still open to change.
    is_settled = s.is_authored(q.boring) or q.boring.key in s.suggested
    is_to_order = is_settled and s.choose(q.boring, default="standard") == "to-order"
    listed = {}
    for half, shaft in ((1, q.d1), (2, q.d2)):
        listed[half] = at_or_above(made, s[shaft]) or made[-1]
        s.report(q.bore[half], s[shaft] if is_to_order else listed[half])
        hub = s.read("coupling-hubs", hubs=s[q.hubs], bore=listed[half] if is_to_order else q.bore[half])
        s.lookup(q.l_hub[half], hub, unverified=listed[half] > 125)
    if not is_to_order:
        remedy = _(
            "Make the shaft ends {first:value} and {second:value}, or have the halves bored to order.",
            first=q.bore[1],
            second=q.bore[2],
        )
        misfit = abs(q.bore[1] - q.d1) + abs(q.bore[2] - q.d2)
        s.check(q.BORES_FIT if is_settled else q.BORES_STANDARD, misfit <= 0, remedy)
    return s[q.bore[1]], s[q.bore[2]]


@step(_("Pins and bushes"))
def pins(s: Solver) -> None:
    if s[q.coupling_type] == PIN_BUSH:
        _check_pins(s)
        require_settled(s, q.T_nom, _PINS)


def _check_pins(s: Solver) -> None:
    readings = {figure: _listed(s, figure.key) for figure in _PINS}
    if any(reading.value is None and not s.is_authored(figure) for figure, reading in readings.items()):
        s.givens(optional=_PINS)
        s.remark(
            _("The catalogue has no pins for this size, so they are not checked unless all five figures are entered.")
        )
        return
    for figure, reading in readings.items():
        s.lookup(figure, reading)
    larger = _("Take a larger size of the coupling.")
    s.compute(q.F_pin, 2000 * q.T_calc / (q.z * q.D0))
    s.compute(q.sigma_cr, q.F_pin / (q.d_pin * q.l_bush))
    s.check(q.BUSHES, q.sigma_cr <= q.sigma_cr_allow, larger)
    s.compute(q.sigma_b, q.F_pin * (0.5 * q.l_bush + q.c) / (0.1 * q.d_pin**3))
    s.check(q.PINS, q.sigma_b <= q.sigma_b_allow, larger)


@step(_("Force on the shafts"), _("Misalignment makes a radial force that turns with the shaft."))
def force(s: Solver) -> None:
    s.choose(q.k_M, default=125 if s[q.position] == "output" else 50 if s[q.T] <= 25 else 80, within=(50, 250))
    s.compute(q.F_M, q.k_M * sqrt(q.T))


COUPLING = Method(
    key="coupling",
    title=_("Shaft coupling"),
    summary=_("Pin-and-bush, jaw, chain or gear: the size, its checks and the force on the shafts."),
    family="coupling",
    document="element-practice",
    pages=(
        Page("data", _("Initial data"), [initial_data]),
        Page("size", size.title, [design_torque, size, halves]),
        Page("checks", _("Strength and forces"), [pins, force]),
    ),
    vocabulary=(q,),
    results=(q.designation, q.T_calc, q.T_nom, q.D, q.L, *q.l_hub.values(), q.F_M),
    example={"T": 50, "n": 1440, "d1": 38, "d2": 32},
    assigned=(q.K,),
    takes=("T", "n", "d1", "d2", "position"),
)
