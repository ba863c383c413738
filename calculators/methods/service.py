"""The conditions of service in the forms that assignments set them: life, load and reversing."""

from functools import reduce
from operator import add

from calculators.engine import Expr, Form, Forms, Option, Quantity, Rows, Solver, _, code, count, flag, num, units
from calculators.engine.givens import Relations

L_years = Quantity("L_years", _("L_{yr}"), _("Service life in years"), units.YEAR, high=100, usual=(0.5, 40))
L_h = Quantity("L_h", "L_h", _("Service life"), units.HOUR, high=1e6, usual=(100, 1e6), mistaken_for=L_years)
K_year = Quantity("K_year", _("K_{year}"), _("Share of the year in use"), high=1)
K_day = Quantity("K_day", _("K_{day}"), _("Share of the day in use"), high=1)
shifts = count("shifts", _("n_{sh}"), _("Shifts a day"), allowed=(1, 2, 3))
days = count("days", _("D_{work}"), _("Working days a year"), high=366, hint=_("305 for a six-day week."))

REGIME_NAMES = {
    "constant": ("0", "П", "постоянный", "постійний"),
    "heavy": ("I", "1", "І", "Т", "В", "тяжёлый", "тяжелый", "важкий"),
    "uniform": ("II", "2", "ІІ", "СР", "средний равновероятный", "середній рівноймовірний"),
    "normal": ("III", "3", "ІІІ", "СН", "средний нормальный", "середній нормальний"),
    "light": ("IV", "4", "Л", "лёгкий", "легкий"),
    "extra-light": ("V", "5", "ОЛ", "особо лёгкий", "особо легкий", "особливо легкий"),
}
"""How assignments write the typical regimes."""
regime = code(
    "regime",
    _("Typical load regime"),
    Option("constant", _("0, constant"), REGIME_NAMES["constant"]),
    Option("heavy", _("I, heavy"), REGIME_NAMES["heavy"]),
    Option("uniform", _("II, medium uniform"), REGIME_NAMES["uniform"]),
    Option("normal", _("III, medium normal"), REGIME_NAMES["normal"]),
    Option("light", _("IV, light"), REGIME_NAMES["light"]),
    Option("extra-light", _("V, extra light"), REGIME_NAMES["extra-light"]),
)
load_steps = Rows(
    "load_steps",
    _("Load diagram"),
    _("Step"),
    (
        Quantity("k", "T_i/T", _("Share of the nominal torque"), low=0, high=10),
        Quantity("t", "t_i/L_h", _("Share of the time"), high=1),
    ),
    required=("k", "t"),
    most=8,
    hint=_("Enter it only in place of a typical regime. A step above the nominal torque is the start."),
)
K_P = Quantity("K_P", _("K_{peak}"), _("Peak torque over nominal torque"), low=1, high=10)
reversing = flag("reversing", _("Reversing"))

LIFE_FORMS = Forms(
    "life",
    _("The service life is given"),
    (
        Form("hours", _("In hours"), _("the whole running time"), (L_h,), (shifts,)),
        Form("factors", _("In years, with use factors"), _("shares of the year and the day"), (L_years, K_year, K_day)),
        Form("shifts", _("In years, with shifts"), _("eight-hour shifts a day"), (L_years, shifts), (days,)),
    ),
)
LOAD_FORMS = Forms(
    "load",
    _("The load is given"),
    (
        Form("regime", _("By a typical regime"), _("constant, unless another is chosen"), (), (regime,)),
        Form("diagram", _("By a load diagram"), _("steps of torque, each with its share of the time"), (load_steps,)),
    ),
)

LIFE_DATA = (L_h, L_years, K_year, K_day, shifts)
_TIME_MAY_MISS_BY = 0.02
_LONGEST_START = 0.01


def take_life(s: Solver, assumed: float | None = None, required: bool = True, hands_down: bool = False) -> None:
    """The life in hours, from whichever form it is given in. Shifts may also stand beside a life in hours."""
    assumes = assumed is not None and not s.is_authored(L_years) and not s.is_authored(L_h)
    s.givens(optional=LIFE_DATA[1:] if assumes else life_fields(s), follow=life_relations(s))
    settle_life(s, hands_down)
    if assumes:
        text = _("{name} (assumed, as the assignment does not give it)", name=L_h.name)
        s.choose(L_h, default=assumed, text=text)
    elif required and L_h not in s:
        s.refuse(L_h, _("a value is required: in hours, or in years with the use factors or the shifts"))


def _is_by_shifts(s: Solver) -> bool:
    return s.is_authored(L_years) and s.is_authored(shifts) and not (s.is_authored(K_year) or s.is_authored(K_day))


def life_fields(s: Solver) -> tuple[Quantity, ...]:
    """For a step that takes the life among its other givens, with ``life_relations`` and then ``settle_life``."""
    return LIFE_DATA[1:] if s.is_authored(L_years) and not s.is_authored(L_h) else LIFE_DATA


def life_relations(s: Solver) -> Relations:
    return () if s.is_authored(L_h) else ((L_h, 8760 * L_years * K_year * K_day),)


def settle_life(s: Solver, hands_down: bool = False) -> None:
    """Shifts beside a life in hours are of use only to a calculation that ``hands_down`` its conditions."""
    _require_one_form(s, _is_by_shifts(s))
    if _is_by_shifts(s):
        s.choose(days, default=255)
        s.compute(L_h, 8 * L_years * days * shifts)
    elif s.is_authored(shifts) and not hands_down:
        s.tell(shifts.key, shifts.name, _("the life is given in hours, so it is not used"))


def _require_one_form(s: Solver, by_shifts: bool) -> None:
    forms = _("Give the life in one way only: in hours, in years with both use factors, or in years with the shifts.")
    clash = _("it does not go with the other data. {forms}", forms=forms)
    factors = [factor for factor in (K_year, K_day) if s.is_authored(factor)]
    if s.is_authored(L_h):
        for extra in filter(s.is_authored, (L_years, *factors)):
            s.refuse(extra, clash)
    elif factors or (s.is_authored(L_years) and not by_shifts):
        if factors and s.is_authored(shifts):
            s.refuse(shifts, clash)
        for needed in (L_years, K_year, K_day):
            if not s.is_authored(needed):
                s.refuse(needed, _("a value is required. {forms}", forms=forms))


def take_load_steps(s: Solver) -> None:
    """The stepped load, if it is given, with its diagram."""
    steps = s.rows(load_steps, required=False)
    if not steps:
        return
    if s.is_authored(regime):
        s.refuse(load_steps, _("give either a typical regime or a load diagram, not both"))
    for number, step in enumerate(steps, 1):
        if step["k"] > 1 and step["t"] > _LONGEST_START:
            problem = _("a step above the nominal torque is a start, and takes at most 0.01 of the time")
            s.refuse_cell(load_steps, number, "t", problem)
    total = sum(step["t"] for step in steps)
    if abs(total - 1) > _TIME_MAY_MISS_BY + 1e-9:
        s.refuse(load_steps, _("the shares of time add up to {total}, and should add up to 1", total=total))
    if not any(0 < step["k"] <= 1 for step in steps):
        s.refuse(load_steps, _("no step carries a load"))
    if s.journal and load_steps.key not in s.journal.handed:  # A note draws it once.
        s.figure("load-diagram", _("Load diagram"), steps=tuple((step["k"], step["t"]) for step in steps))
    if (start := starting_load(s)) and s.inputs.get(K_P.key, start) < start:
        s.warn(
            _(
                "The load diagram starts at {start} times the nominal torque, which exceeds the given peak.",
                start=start,
            ),
            K_P,
        )


def load_moment(s: Solver, power: float) -> Expr:
    """Σ kᵖ·t over the steps that are no start, with their times scaled to add up to 1."""
    working = [step for step in s.values[load_steps.key] if step["k"] <= 1]
    terms = [(num(step["k"]) if power == 1 else num(step["k"]) ** power) * step["t"] for step in working]
    total = round(sum(step["t"] for step in working), 9)
    return reduce(add, terms) if total == 1 else reduce(add, terms) / total


def starting_load(s: Solver) -> float | None:
    """The peak that the load diagram shows, if it has a start."""
    return max((step["k"] for step in s.inputs.get(load_steps.key, ()) if step["k"] > 1), default=None)
