"""A cell as the value of a meaning."""

import math
import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import Any

from django.utils.translation import gettext as _

from calculators.courses.refusal import Refusal
from calculators.courses.variants.files.cells import DATE, GROUPED, Cell, shown
from calculators.courses.variants.importing import measures
from calculators.courses.variants.importing.meanings import Meaning
from calculators.courses.variants.importing.words import notions
from calculators.courses.wording import said
from calculators.engine import Rows, translate
from calculators.engine.parsing import InputError, parse_code, parse_number, parse_value, quoted
from calculators.engine.rows import parse_rows
from calculators.engine.text import LANGUAGES

_WITH_UNIT = re.compile(r"([-+−]?[\d\s.,]*\d)\s*([^\d\s.,·*×^].*)")
_TIMES_PI = re.compile(r"([\d.,]*)\s*[·*×]?\s*(?:π|pi|пи)(?:\s*/\s*([1-9]\d*))?", re.I)
_OF_THE_WHOLE = re.compile(r"(?<=[\d\s])[·*]?\s*(?:[TТMМ](?:ном|н|max|1)?|t[Σ∑]?|L_?h?)(?![^\W\d])")
_WHOLE = re.compile(r"(?<![\d\w·*])(?<!\d )[TТMМ](?:ном|н)?(?![^\W\d])")
_IN_WORDS = {
    "reversing": (
        (r"не\s?реверс|без рев|одностор|однобіч|non-?rev", False),
        (r"реверс|дву?о?стор|двобіч|revers", True),
    ),
    "shifts": ((r"одн|1\D", 1), (r"дв|2\D", 2), (r"тр[иеё]|3\D", 3)),
}
"""By how they begin."""


def read_value(meaning: Meaning, cell: Cell, unit: str = "", doubtful_marks: Collection[str] = ()) -> Any:
    """In the unit of the meaning's key. ``unit`` is the column's, and one in the cell outweighs it."""
    try:
        if isinstance(cell, str):
            _refuse_mishaps(cell, doubtful_marks, meaning.quantity.type != "code")
            for pattern, value in _IN_WORDS.get(meaning.key, ()):
                if re.match(pattern, cell, re.I) and not re.search(r"\d[.,-]\d", cell):
                    return value
        return _parsed(meaning, cell, unit)
    except InputError as error:
        raise Refusal(said(error.text)) from None


def _refuse_mishaps(cell: str, doubtful_marks: Collection[str], is_number: bool) -> None:
    if cell.startswith("="):
        raise Refusal(_("the formula has no saved value. Open the file in Excel, let it calculate and save it again"))
    if re.fullmatch(r"#\S+", cell):
        raise Refusal(_("the cell holds Excel’s error %(error)s in place of a value") % {"error": quoted(cell)})
    if is_number and DATE.fullmatch(cell):
        raise Refusal(_("Excel has turned the number into a date. Format the column as numbers and type it again"))
    if grouped := may_group_thousands(cell, doubtful_marks):
        readings = {"typed": grouped[1], "whole": grouped[1].replace(grouped[2], "")}
        raise Refusal(_("“%(typed)s” may be %(whole)s or a fraction. Write all the numbers one way") % readings)


def may_group_thousands(cell: Cell, doubtful_marks: Collection[str]) -> re.Match[str] | None:
    grouped = GROUPED.fullmatch(cell) if isinstance(cell, str) else None
    return grouped if grouped and grouped[2] in doubtful_marks else None


def _parsed(meaning: Meaning, cell: Cell, unit: str) -> Any:
    quantity = meaning.quantity
    if isinstance(cell, str) and (meaning.index or meaning.key == "load_steps"):
        cell = _OF_THE_WHOLE.sub("", _WHOLE.sub("1", cell)).strip()  # "0,6T" for "0,4t"
    if isinstance(quantity, Rows):
        rows, refusals = parse_rows(quantity, _step_list(cell) if meaning.key == "load_steps" else cell, "ru")
        if refusals:
            raise InputError(refusals[0].text)
        return list(rows)
    if quantity.type == "code" and meaning.options:
        return _code(meaning, cell)
    if quantity.type in ("code", "flag") or quantity.many:
        return parse_value(quantity, int(cell) if cell in (0, 1) and not isinstance(cell, bool) else cell)
    if meaning.index == "i":
        items = re.split(r"\s*[;/]\s*|,?\s+", str(cell))
        return [parse_value(quantity, _number(meaning, item, unit)) for item in items if item]
    return parse_value(quantity, _number(meaning, cell, unit))


def _code(meaning: Meaning, cell: Cell) -> Any:
    """By a code or a label, or by words that only one label has."""
    with suppress(InputError):
        return parse_code(cell, meaning.options)
    words = notions(shown(cell)) - meaning.allowed
    labels = {
        each.code: [*each.aliases, *(translate(each.label, lang) for lang in LANGUAGES)] for each in meaning.options
    }
    for fits in (frozenset.__eq__, frozenset.issubset):
        found = [code for code, names in labels.items() if any(fits(words, notions(name)) for name in names)]
        if len(found) == 1 and words and not re.search(r"\d", shown(cell)):
            return found[0]
    if not meaning.quantity.options:
        return parse_value(meaning.quantity, cell)  # a grade or a motor, which the calculation knows more of
    listed = {"typed": quoted(shown(cell)), "options": "; ".join(said(each.label) for each in meaning.options)}
    raise Refusal(_("“%(typed)s” is none of these: %(options)s") % listed)


def _step_list(cell: Cell) -> Any:
    """Pairs of a torque and its time, whatever parts them."""
    found = re.findall(r"(\d+(?:[.,]\d+)?)\s*(%?)", str(cell))
    if len(found) % 2 or re.search(r"[^\W\d]{4}", str(cell)):
        return cell
    numbers = [parse_number(digits) / (100 if per_cent else 1) for digits, per_cent in found]
    return [numbers[start : start + 2] for start in range(0, len(numbers), 2)]


def _number(meaning: Meaning, cell: Cell, unit: str) -> Any:
    if isinstance(cell, str):
        cell = cell.removeprefix("±").strip()
        if times_pi := _TIMES_PI.fullmatch(cell):
            cell = round(parse_number(times_pi[1] or "1") * math.pi / int(times_pi[2] or 1), 6)
        elif (own := _WITH_UNIT.fullmatch(cell)) and measures.factor(meaning.unit, own[2]):
            cell, unit = own[1], own[2]
    try:
        bare = parse_number(cell)
    except InputError:
        return cell  # the field's parser reads it, or tells what is wrong with it
    return float(f"{bare * (measures.factor(meaning.unit, unit) or 1):.12g}")


def own_unit(cells: Sequence[Cell]) -> str:
    """The unit that the cells themselves bear."""
    matches = (_WITH_UNIT.fullmatch(cell) for cell in cells if isinstance(cell, str))
    return next((match[2] for match in matches if match and measures.fitting(match[2])), "")


def numbers(meaning: Meaning, cells: Sequence[Cell], unit: str) -> list[float]:
    """Those of the cells that are numbers, possible or not."""
    found = []
    for cell in cells if meaning.quantity.type in ("number", "count") else ():
        with suppress(InputError):
            if not (isinstance(cell, str) and DATE.fullmatch(cell)):
                found.append(parse_number(_number(meaning, cell, unit), meaning.quantity.unit))
    return found


def is_unusual(meaning: Meaning, cell: Cell, unit: str) -> bool:
    low, high = meaning.usual or (0, math.inf)
    return any(number > 0 and not low <= number <= high for number in numbers(meaning, [cell], unit))


def is_impossible(meaning: Meaning, cell: Cell, unit: str) -> bool:
    try:
        read_value(meaning, cell, unit)
    except Refusal:
        return True
    return False


def is_plausible(meaning: Meaning, cell: Cell, unit: str) -> bool:
    return not (is_impossible(meaning, cell, unit) or is_unusual(meaning, cell, unit))
