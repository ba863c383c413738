"""How well a column's name, symbol, unit and values each speak for a meaning."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calculators.courses.variants.files.cells import DASHES, Cell, is_numeric
from calculators.courses.variants.importing import measures, values
from calculators.courses.variants.importing.headings import Heading, fold_symbol
from calculators.courses.variants.importing.meanings import NUMBER, SCHEME, STUDENT, Meaning
from calculators.courses.variants.importing.words import NOTIONS, notions
from calculators.engine import units
from calculators.engine.text import LANGUAGES

CLEAR_LEAD = 1.0
"""By how much the best meaning must outweigh the next to be taken without a question."""

_SELF_NAMING = {"reversing": "reversing", "shifts": "shift"}
"""Cells such as "2 смены" tell what they are, whatever heads them."""
_INDICES = {
    "driven": "вых вих out тих",
    "driving": "вх in",
    "machine": "в р рм м пр пв к ио вм",
    "drum": "б бар",
    "belt": "л рп рем с стр",
    "chain": "ц цп цеп",
    "sprocket": "зв з",
    "reducer": "ред зп",
    "motor": "дв эд ед э mot",
    "life": "сл h",
    "": "t т кр ном тр треб",
}
_INDEX_NOTIONS = [(fold_symbol(index).lower(), notion) for notion, each in _INDICES.items() for index in each.split()]


class Weight(NamedTuple):
    meaning: Meaning
    score: float
    is_sound: bool
    """Nothing in the heading is against it or unexplained, so it may be taken without a question."""
    is_named: bool = True
    """By its own symbol or name."""


def role_of(heading: Heading) -> str | None:
    """The columns that are no quantity."""
    words = heading.notions
    if "digit" in words:  # of a student's code, by which correspondence courses pick the variant
        return NUMBER
    if ("variant" in words and not words & NOTIONS - {"variant", "number", "scheme", "student"}) or words == {"number"}:
        return None if heading.unit else NUMBER
    if words & {"student", "name"} and words <= {"student", "name"}:
        return STUDENT
    return SCHEME if words - {"number", "~кинем", "~кінем"} == {"scheme"} else None


def weigh(heading: Heading, cells: Sequence[Cell], meanings: Iterable[Meaning], is_drive: bool) -> list[Weight]:
    """The meanings that anything speaks for, the sound ones first and the heaviest of them first."""
    words = set(heading.notions)
    if is_drive and words & {"machine", "drum", "sprocket"}:
        words.discard("driving")  # the conveyor's driving shaft is the drive's last
    if "driving" in words:
        words.discard("wheel")
    heading = heading._replace(notions=frozenset(words))
    cells = [cell for cell in cells[:30] if cell not in DASHES]
    weights = (_weight(heading, cells, meaning, is_drive) for meaning in meanings)
    return sorted(filter(None, weights), key=lambda weight: (not weight.is_sound, -weight.score))


def _weight(heading: Heading, cells: Sequence[Cell], meaning: Meaning, is_drive: bool) -> Weight | None:
    by_symbols = [_by_symbol(symbol, meaning, is_drive) for symbol in heading.symbols]
    by_symbol = max((score for score, _notion in by_symbols), default=0)
    by_name = _by_name(heading, meaning)
    unit = heading.unit or values.own_unit(cells)
    factor = measures.factor(meaning.unit, unit)
    is_coded = meaning.quantity.type in ("code", "flag", "table")
    if heading.text == meaning.key and len(meaning.key) > 3 and (factor or not heading.unit):
        return Weight(meaning, 10, is_sound=True)
    if cells and meaning.key in _SELF_NAMING and all(_SELF_NAMING[meaning.key] in notions(str(cell)) for cell in cells):
        return Weight(meaning, 6, is_sound=True)
    if not (by_symbol or by_name or (factor and meaning.is_given and not meaning.index)):
        return None
    strange = heading.notions - meaning.allowed
    said = heading.notions | {notion for _score, notion in by_symbols}
    is_meant = by_symbol >= 3 or meaning.required_notion in ("", *said) or (meaning.unit is units.YEAR and factor)
    is_sound = bool(
        (by_symbol or by_name)
        and is_meant
        and all(score for score, _notion in by_symbols)
        and not strange & NOTIONS
        # A word that is not known is let pass only where the symbol and the name or the unit agree.
        and (not strange or (by_symbol >= 2 and meaning.is_given and (by_name or (factor and by_symbol >= 3))))
        and (factor or not heading.unit)
        and not heading.other_unit
        and (not meaning.index or by_symbol)
        and (is_coded or not cells or any(map(is_numeric, cells)) or by_symbol >= 3 or by_name)
    )
    if meaning.key == "F" and not (factor or by_name or any(symbol[0] in "Ff" for symbol in heading.symbols)):
        is_sound = False  # older books write P for a force, but without its unit that is a power
    score = by_symbol + by_name + 0.25 * meaning.is_given - len(strange & NOTIONS)
    if unit:
        score += 1 + (factor == 1) if factor else -2
    score -= (1 if by_symbol >= 3 else 2) * _implausible_share(cells, meaning, heading.unit if factor else "")
    return Weight(meaning, score, is_sound, is_named=by_symbol >= 3 or by_name >= 2)


def _by_symbol(symbol: str, meaning: Meaning, is_drive: bool) -> tuple[float, str]:
    """The score, and the notion that the symbol's index stands for."""
    if meaning.index:
        if symbol == meaning.index:
            return 1, ""
        step = re.fullmatch(r"(.)([\di])(/.+)?", symbol)
        is_step = step and step[2] == meaning.index and step[1] in meaning.signs.letters.split()
        return (4 if step and (step[3] or step[1] == "k") else 2.5, "") if is_step else (0, "")
    if symbol in meaning.symbols:
        return 3, ""
    if any(symbol[0] == own[0] and symbol.lower() == own.lower() for own in meaning.symbols):
        return 3, ""
    letters, index = meaning.signs.letters.split(), symbol[1:].lower()
    case = 0 if symbol[0] in letters else 1 if symbol[0].swapcase() in letters else None
    if case is None:
        return (1.5, "") if len(symbol) > 1 and symbol.lower() in map(str.lower, meaning.symbols) else (0, "")
    if index.isdigit():
        # In a drive the shafts are numbered from the motor's, so a later one is the machine's.
        named = ["driven"] if index == "2" or (is_drive and "2" < index <= "9") else ["driving"] * (index == "1")
    else:
        named = [notion for spelling, notion in _INDEX_NOTIONS if spelling == index] if index else [""]
    return next(((2 - case, notion) for notion in named if notion in ("", *meaning.allowed)), (0, ""))


def _by_name(heading: Heading, meaning: Meaning) -> float:
    words, is_cyrillic = heading.notions, bool(re.search("[а-яі]{3}", heading.text.lower()))
    names = [name for lang, name in zip(LANGUAGES, meaning.names, strict=False) if (lang != "en") == is_cyrillic]
    shares = [len(words & name) / len(name) for name in names if name]
    if any(set(needed.split("+")) <= words for needed in meaning.signs.named_by.split()):
        # Of a speed and an angular velocity, the one whose own name has the word.
        own = {"frequency", "angular"} & words
        return 2 + any(own & name for name in names) + (words in names) / 2
    if meaning.signs.named_by:
        return 0
    best = max(shares, default=0)
    return 3 if best == 1 else 2 * best if best >= 0.5 else 0


def _implausible_share(cells: Sequence[Cell], meaning: Meaning, unit: str) -> float:
    if not cells:
        return 0
    return sum(not values.is_plausible(meaning, cell, unit) for cell in cells) / len(cells)
