"""Units as tables write them: those that a field takes, and a few more."""

import re
from functools import lru_cache

from calculators.engine import Text, translate, units
from calculators.engine.units import Unit, fold_unit

SHARE = Unit(Text("1"), {"%": 0.01})
"""Of a quantity that has no unit, but may be given in per cent."""

_ALL = tuple(unit for unit in vars(units).values() if isinstance(unit, Unit))
_MORE: dict[Unit, dict[str, float]] = {
    units.NEWTON: {"дан": 10, "тс": 9806.65, "кг": 9.80665},
    units.NM: {"кгм": 9.80665, "кгссм": 0.0980665, "кhм": 1000},
    units.KW: {"кbт": 1, "kвт": 1, "kbt": 1},
    units.RPM: {"обмин": 1, "обхв": 1, "об/м": 1, "oб/мин": 1, "об/мін": 1},
    units.RAD_S: {"рад/сек": 1, "1/сек": 1, "сек-1": 1},
    units.M_S: {"мс-1": 1, "m/c": 1, "м/s": 1},
    units.HOUR: {"часы": 1, "часах": 1, "годинах": 1},
    units.YEAR: {"годы": 1, "годах": 1, "гг": 1, "роках": 1, "рр": 1},
}
_THOUSANDS = re.compile(r"(?:тыс(?:яч[аи]?)?|тис(?:яч[аі]?)?|thousand|x?х?103|1000)(.+)")
_OFFERED: dict[Unit, tuple[tuple[str, str, str], ...]] = {
    units.NEWTON: (("кН", "кН", "kN"), ("кгс", "кгс", "kgf")),
    units.NM: (("Н·мм", "Н·мм", "N·mm"), ("кН·м", "кН·м", "kN·m"), ("кгс·м", "кгс·м", "kgf·m")),
    units.MM: (("см", "см", "cm"), ("м", "м", "m")),
    units.KW: (("Вт", "Вт", "W"),),
    units.M_S: (("м/мин", "м/хв", "m/min"),),
    units.HOUR: (("тыс. ч", "тис. год", "thousand h"), ("лет", "років", "years")),
    SHARE: (("%", "%", "%"),),
}
"""Besides a quantity's own, in Russian, Ukrainian and English."""


@lru_cache(maxsize=16_384)
def factor(unit: Unit | None, typed: str) -> float | None:
    """What a number in the typed unit is multiplied by, if that unit fits."""
    folded = fold_unit(typed)
    if unit is None or not folded:
        return None
    if thousands := _THOUSANDS.fullmatch(folded):
        plain = factor(unit, thousands[1])
        return plain and 1000 * plain
    return unit.factor(typed) or _MORE.get(unit, {}).get(folded)


def is_years(typed: str) -> bool:
    """ "Год" is a year in Russian, and hours in Ukrainian."""
    return bool(factor(units.YEAR, typed)) and not factor(units.HOUR, typed)


def fitting(typed: str) -> list[Unit]:
    return [unit for unit in _ALL if factor(unit, typed)]


def offered(unit: Unit | None, lang: str) -> list[str]:
    """What the preview lists for a column; the quantity's own comes first."""
    if unit is None:
        return []
    position = ("ru", "uk", "en").index(lang)
    return [translate(unit.label, lang), *(names[position] for names in _OFFERED.get(unit, ()))]
