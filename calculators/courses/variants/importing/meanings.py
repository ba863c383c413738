"""What a column may stand for in an assignment, and the signs by which each meaning is known."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from calculators.courses.variants.brief import STAGES, Brief
from calculators.courses.variants.importing.headings import fold_symbol
from calculators.courses.variants.importing.measures import SHARE
from calculators.courses.variants.importing.words import notions
from calculators.courses.variants.shafts import convertible
from calculators.engine import Option, Quantity, Text, _, translate, units
from calculators.engine.symbols import plain_symbol
from calculators.engine.text import LANGUAGES, symbol_in
from calculators.methods.service import load_steps

ROLES = NUMBER, STUDENT, SCHEME, NOTE, LEFT_OUT = "#number", "#student", "#scheme", "#note", "#left-out"
YEARLY_HOURS = Quantity(
    "yearly_hours",
    "",
    _("Hours of work in a year"),
    units.HOUR,
    high=8784,
    usual=(100, 8784),
    hint=_("One shift is about 2040 h, and two are 4080 h."),
)
STEP_COLUMNS = 6


class Signs(NamedTuple):
    """How tables name a quantity, besides its own name and symbol. All are parted by spaces."""

    letters: str = ""
    """Its symbols without an index."""
    named_by: str = ""
    """Notions that are enough to name it; those joined by + are needed together."""
    may_have: str = ""
    """Further notions that do not contradict it."""
    usual: tuple[float, float] | None = None
    spellings: str = ""
    """Whole symbols."""


_OUTPUT = "driven machine drum shaft sprocket traction chain belt"
_DRIVING = "driving motor shaft pulley sprocket reducer belt chain"
_DRIVEN = "driven wheel shaft pulley sprocket reducer belt chain"
_LIFE = "life time reducer machine total use"
_TURNS, _OMEGA = "frequency speed+rotation", "angular frequency speed+rotation"
_SIGNS = {
    "F": Signs("F P Q", "force traction", f"{_OUTPUT} load", spellings="Ft"),
    "v": Signs("v V υ ϑ ν", "speed", _OUTPUT),
    "D": Signs("D Д", "diameter+drum diameter+sprocket diameter", "machine traction driven"),
    "z_traction": Signs("z Z", "teeth", "machine chain"),
    "p_traction": Signs("p t P", "pitch", "machine sprocket"),
    "P_out": Signs("P N", "power", _OUTPUT),
    "T_out": Signs("T M", "torque", _OUTPUT),
    "n_out": Signs("n", _TURNS, f"{_OUTPUT} speed"),
    "omega_out": Signs("ω w", _OMEGA, _OUTPUT),
    "P_motor": Signs("P N", "power+motor", "shaft"),
    "n_motor": Signs("n", "frequency+motor speed+motor", "shaft speed rotation"),
    "n_sync": Signs("", "synchronous", "motor shaft frequency rotation speed", spellings="nс nсинх"),
    "motor": Signs("", "motor"),
    "delta_n_allow": Signs("δ Δ", "deviation", f"{_OUTPUT} speed ratio", (0.5, 15), "Δv Δn Δu δv δn"),
    "P1": Signs("P N", "power", _DRIVING),
    "T1": Signs("T M", "torque", _DRIVING),
    "n1": Signs("n", _TURNS, f"{_DRIVING} speed"),
    "omega1": Signs("ω w", _OMEGA, _DRIVING),
    "P2": Signs("P N", "power", _DRIVEN, (0.02, 250)),
    "T2": Signs("T M", "torque", _DRIVEN),
    "n2": Signs("n", _TURNS, f"{_DRIVEN} speed"),
    "omega2": Signs("ω w", _OMEGA, _DRIVEN),
    "T_H": Signs("T M", "torque", "driven shaft reducer", (5, 40_000), "T2"),
    "n_H": Signs("n", _TURNS, "driven shaft reducer", (0.5, 3000), "n2"),
    "u": Signs("u i U", "ratio", "reducer belt chain total", (1, 100)),
    "eta": Signs("η", "efficiency", "reducer"),
    "L_h": Signs("L t T", "life time", f"{_LIFE} hour", spellings="Lh th tΣ t∑ LΣ L10h Lч"),
    "L_years": Signs("L t T", "life time", _LIFE, spellings="Lг Lгод Lр"),
    "t_required": Signs("L t", "life", _LIFE, (100, 1e6), "Lh"),
    "K_year": Signs("", "factor+year use+year", "", (0.05, 1), "Kг kг Кгод Kр Kрік Kріч"),
    "K_day": Signs("", "factor+day use+day", "", (0.04, 1), "Kс kс Ксут Kд Kдоб"),
    "shifts": Signs("", "shift", "regime day", spellings="Lс nсм Kсм nзм"),
    "days": Signs("", "day+year day", "", (50, 366)),
    "regime": Signs("", "regime", "load"),
    "load_steps": Signs("", "diagram load+step", "load regime"),
    "K_P": Signs(
        "", "peak", "factor torque load diagram", (1, 5), "Kп Kпер Tmax/T Tmax/Tном Tпуск/T Tп/T Tпуск/Tном Mmax/M"
    ),
    "reversing": Signs("", "reversing", "load regime"),
    "theta": Signs("θ Θ γ", "angle", "belt chain"),
    "load": Signs("", "load", "regime"),
    "duty": Signs("", "regime load"),
    "P": Signs("P N", "power", "shaft", (0.02, 250)),
    "T": Signs("T M", "torque", "shaft", (0.5, 40_000)),
    "n": Signs("n", _TURNS, "shaft speed", (1, 20_000)),
    "d": Signs("d D", "diameter", "shaft", (6, 500)),
    "l_hub": Signs("l L", "length", "", (8, 500)),
    "R_A": Signs(may_have="force load", usual=(50, 5e5), spellings="A R1 Fr1 FrA Rr1"),
    "R_B": Signs(may_have="force load", usual=(50, 5e5), spellings="B R2 Fr2 FrB Rr2"),
    "Fa": Signs(may_have="load shaft", usual=(20, 5e5)),
    "d1": Signs(usual=(6, 2000)),
    "d2": Signs(usual=(6, 4000)),
    "yearly_hours": Signs("", "hour+year time+year"),
}
_REQUIRED = {"P_motor": "motor", "n_motor": "motor", "L_years": "year"}
"""Without this notion in its words, index or unit, a heading means the quantity's more usual twin."""


@dataclass(frozen=True, eq=False)
class Meaning:
    key: str
    quantity: Quantity
    is_given: bool = True
    signs: Signs = field(default_factory=Signs)
    index: str = ""
    """Of a step of the load diagram; "i" where one cell lists all the steps."""
    symbols: frozenset[str] = frozenset()
    names: tuple[frozenset[str], ...] = ()
    """The notions of its name in each of ``LANGUAGES``."""
    options: Sequence[Option] = ()

    @property
    def unit(self) -> units.Unit | None:
        return SHARE if self.index or self.key in ("K_year", "K_day", "eta") else self.quantity.unit

    @property
    def usual(self) -> tuple[float, float] | None:
        return self.quantity.usual or self.signs.usual

    @property
    def required_notion(self) -> str:
        return _REQUIRED.get(self.key, "")

    @cached_property
    def allowed(self) -> frozenset[str]:
        return frozenset(f"{self.signs.named_by} {self.signs.may_have}".replace("+", " ").split()).union(*self.names)


def meanings(brief: Brief) -> dict[str, Meaning]:
    """The givens first."""
    quantities = [*map(brief.quantity, brief.assignable), *convertible(brief)]
    if "L_years" in brief.assignable:
        quantities.append(YEARLY_HOURS)
    choices = set(brief.keys("choice"))
    found = [_meaning(brief, quantity, quantity.key not in choices) for quantity in quantities]
    if load_steps.key in brief.assignable:
        found += _steps()
    return {meaning.key: meaning for meaning in sorted(found, key=lambda meaning: not meaning.is_given)}


def _meaning(brief: Brief, quantity: Quantity, is_given: bool) -> Meaning:
    signs = _SIGNS.get(quantity.key, Signs())
    if quantity.key.startswith("u_") and quantity.key[2:].isdigit() and STAGES in brief.common:
        kind = brief.common[STAGES][int(quantity.key[2:]) - 1]["type"]
        part = next((part for part in ("belt", "chain") if part in kind), "reducer")
        signs = Signs("u i U", f"ratio+{part}", "step") if kind != "coupling" else signs
    own = (plain_symbol(symbol_in(quantity.info.symbol, lang)) for lang in LANGUAGES)
    symbols = frozenset(map(fold_symbol, (quantity.key, *own, *signs.spellings.split()))) - {""}
    names = tuple(notions(translate(quantity.name, lang)) for lang in LANGUAGES)
    line = brief.fields.get(quantity.key)
    options = quantity.options or (line.options if line else ())
    return Meaning(quantity.key, quantity, is_given, signs, "", symbols, names, options)


def _steps() -> Iterator[Meaning]:
    about = "factor load diagram step regime"
    signs = {"k": Signs("T M k K", "torque", about, (0, 3)), "t": Signs("t", "time", f"{about} life", (0, 1))}
    for index in ("i", *map(str, range(1, STEP_COLUMNS + 1))):
        for key, column in load_steps.columns.items():
            step = _("all the steps") if index == "i" else _("step {number}", number=int(index))
            name = Text("{name}: {step}", {"name": column.name, "step": step})
            quantity = column.restyled(str(column.info.symbol).replace("_i", f"_{index}"), name)
            yield Meaning(f"{load_steps.key}.{key}.{index}", quantity, signs=signs[key], index=index)
