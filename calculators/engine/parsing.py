"""Values as people type them. One parser serves forms, files and imports."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

from calculators.engine import units
from calculators.engine.designations import same_designation
from calculators.engine.quantities import POSITIVE, SIGNED, UNBOUNDED, Option, Quantity
from calculators.engine.text import LANGUAGES, Amount, Designation, Text, _, translate

MAX_TYPED_LENGTH = 400
MAX_LIST_LENGTH = 50

_SIGNS = str.maketrans("−–—‒⁻⁺", "-----+", "\ufeff\u200b")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_POWER = r"10\s*(?:(?:\^|\*\*)\s*\(?(?P<{0}>[-+]?[0-9]+)\)?|(?P<{0}_raised>[-+]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))"
_NUMBER = re.compile(
    rf"""(?P<sign>[-+]?)\s*
    (?: {_POWER.format("alone")}
      | (?P<digits>(?:[0-9]{{1,3}}(?:[\s'][0-9]{{3}})+(?![0-9])|[0-9]+)(?:[.,][0-9]+)*[.,]?|[.,][0-9]+)
        (?:[eEеЕ](?P<e>[-+]?[0-9]+) | \s*[·⋅∙*×xх]\s*{_POWER.format("times")})?
    )\s*(?P<unit>.*)""",
    re.VERBOSE | re.DOTALL,
)
_SPACED_MARK = re.compile(r"^([-+]?[0-9]+)\s*([.,])\s*(?=[0-9])")
_PART = r"([0-9]+(?:[.,][0-9]+)?)\s*"
_ANGLE = re.compile(rf"([-+]?)([0-9]+)\s*[°º]\s*{_PART}[′'’]?\s*(?:(?<=[′'’\s]){_PART}(?:″|\"|''|′′|”)?)?")
_YES = {"true", "yes", "y", "on", "1", "+", "да", "есть", "так", "є", "истина", "істина"}
_NO = {"false", "no", "n", "off", "0", "-", "нет", "ні", "немає", "ложь", "хибність"}


class InputError(ValueError):
    """A value that cannot be used. ``text`` gives the cause; the caller names the field."""

    def __init__(self, text: Text) -> None:
        super().__init__(text.id)
        self.text = text


def is_blank(raw: Any) -> bool:
    return raw is None or (isinstance(raw, str) and not raw.strip())


def quoted(raw: Any) -> str:
    """What was typed, cut and cleaned so that any medium can show it in a message."""
    typed = "".join(character if character.isprintable() else " " for character in str(raw)[:41])
    return typed if len(typed) <= 40 else typed[:40] + "…"


def parse_value(quantity: Quantity, raw: Any, lang: str = "ru") -> Any:
    """The value in the quantity's unit. A code with no fixed options is matched later, by the step that offers it."""
    if quantity.type == "structure":
        if not isinstance(raw, Mapping):
            raise InputError(_("keys with their values are needed here"))
        return raw
    if quantity.type == "flag":
        return _parse_flag(raw)
    if quantity.type == "code":
        return parse_code(raw, quantity.options) if quantity.options else _code_text(raw)
    if quantity.many:
        return tuple(_parse_possible(quantity, item, lang) for item in _items(raw))
    return _parse_possible(quantity, raw, lang)


def parse_number(raw: Any, unit: units.Unit | None = None, lang: str = "ru") -> float:
    if isinstance(raw, str) and len(raw) <= MAX_TYPED_LENGTH:
        value = _read_number(raw, unit, lang)
    elif isinstance(raw, int | float) and not isinstance(raw, bool):
        value = raw
    else:
        raise _not_a_number(raw)
    if not -1e300 < value < 1e300:
        raise InputError(_("a finite number is needed"))
    return value


def parse_code(raw: Any, options: Sequence[Option]) -> str:
    typed = _code_text(raw)
    for option in options:
        if typed == option.code:
            return option.code
    for option in options:
        names = (option.code, *option.aliases, *(translate(option.label, lang) for lang in LANGUAGES))
        if typed.casefold() in (name.casefold() for name in names):
            return option.code
    for option in options:
        names = (option.code, *option.aliases) if isinstance(option.label, Designation) else ()
        if any(same_designation(typed, name) for name in names):
            return option.code
    codes = tuple(option.code for option in options)
    raise InputError(_("“{typed}” is not among the options: {options}", typed=quoted(raw), options=codes))


def _code_text(raw: Any) -> str:
    if isinstance(raw, float) and raw.is_integer():
        raw = int(raw)
    if isinstance(raw, bool) or not isinstance(raw, str | int) or len(str(raw)) > MAX_TYPED_LENGTH:
        raise InputError(_("“{typed}” is not the name of an option", typed=quoted(raw)))
    return str(raw).strip()


def _parse_flag(raw: Any) -> bool:
    typed = str(raw).strip().casefold()
    if typed not in _YES | _NO:
        raise InputError(_("“{typed}” is neither yes nor no", typed=quoted(raw)))
    return typed in _YES


def _items(raw: Any) -> Sequence[Any]:
    if isinstance(raw, str):
        raw = [item for item in re.split(r";|,\s" if re.search(r";|,\s", raw) else r"\s", raw) if item.strip()]
    items = raw if isinstance(raw, list | tuple) else [raw]
    if not 1 <= len(items) <= MAX_LIST_LENGTH:
        raise InputError(_("from 1 to {most} numbers are needed, parted by semicolons", most=MAX_LIST_LENGTH))
    return items


def _not_a_number(raw: Any) -> InputError:
    return InputError(_("“{typed}” is not a number", typed=quoted(raw)))


def _read_number(raw: str, unit: units.Unit | None, lang: str) -> float:
    typed = _SPACED_MARK.sub(r"\1\2", raw.translate(_SIGNS).strip())
    if unit is units.DEG and (angle := _ANGLE.fullmatch(typed)):
        degrees, minutes, seconds = (float((part or "0").replace(",", ".")) for part in angle.groups()[1:])
        if minutes >= 60 or seconds >= 60:
            raise InputError(_("the minutes and seconds of an angle must be below 60"))
        return (-1 if angle[1] == "-" else 1) * (degrees + minutes / 60 + seconds / 3600)
    match = _NUMBER.fullmatch(typed)
    if match is None:
        raise _not_a_number(raw)
    exponents = match.group("e", "alone", "alone_raised", "times", "times_raised")
    exponent = next(filter(None, exponents), "0").translate(_SUPERSCRIPTS)
    value = float(f"{match['sign']}{_decimal(match['digits'] or '1', raw, lang)}e{exponent}")
    if not match["unit"]:
        return value
    factor = unit.factor(match["unit"]) if unit else None
    if factor is not None:
        # Twelve figures drop the binary noise of the product: 5753 W is 5.753 kW exactly.
        return float(f"{value * factor:.12g}")
    if not any(character.isalpha() or character in "°%" for character in match["unit"]):
        raise _not_a_number(raw)
    if unit is None:
        raise InputError(_("this is a plain number, so “{typed}” does not belong", typed=quoted(match["unit"])))
    raise InputError(
        _("the unit “{typed}” does not fit; give the value in {unit}", typed=quoted(match["unit"]), unit=unit.label)
    )


def _decimal(digits: str, raw: str, lang: str) -> str:
    if lang == "en" and re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits):
        raise InputError(
            _(
                "does “{typed}” mean {whole} or {fraction}? Type one of them",
                typed=digits,
                whole=digits.replace(",", ""),
                fraction=digits.replace(",", "."),
            )
        )
    if re.fullmatch(r"[1-9][0-9]{0,2}((,[0-9]{3})+\.[0-9]+|(,[0-9]{3}){2,})", digits):
        digits = digits.replace(",", "")
    digits = re.sub(r"[\s']", "", digits).replace(",", ".")
    if digits.count(".") > 1:
        raise _not_a_number(raw)
    return digits


def _parse_possible(quantity: Quantity, raw: Any, lang: str) -> float:
    value = parse_number(raw, quantity.unit, lang)
    if quantity.type == "count":
        if value != math.floor(value):
            raise InputError(_("a whole number is needed, not {value}", value=Amount(value, digits=12)))
        value = int(value)
    if quantity.allowed and value not in quantity.allowed:
        raise InputError(_("{value} is not one of {allowed}", value=value, allowed=quantity.allowed))
    if not quantity.low <= value <= quantity.high:
        raise InputError(_out_of_range(quantity, value))
    if quantity.low == POSITIVE and value < 1e-12:
        raise InputError(_("{value} is too small to calculate with", value=value))
    return value


def _out_of_range(quantity: Quantity, value: float) -> Text:
    text = impossible_value(quantity, value)
    unit = quantity.unit
    if unit and unit.thousandth and quantity.low <= value / 1000 <= quantity.high:
        return _(
            "{problem}. If it is in {unit}, type the unit too, or {converted}",
            problem=text,
            unit=unit.thousandth,
            converted=Amount(value / 1000, unit.label),
        )
    return text


def impossible_value(quantity: Quantity, value: float) -> Text:
    """Why a value is outside the quantity's limits."""
    found, low, high = (Amount(number, quantity.info.unit) for number in (value, quantity.low, quantity.high))
    if quantity.low == POSITIVE and value < POSITIVE:
        return _("{value} is impossible: it must be above zero", value=found)
    if quantity.low not in (POSITIVE, SIGNED) and quantity.high != UNBOUNDED:
        return _("{value} is impossible: it must be from {low} to {high}", value=found, low=low, high=high)
    if value < quantity.low:
        return _("{value} is impossible: it must be at least {low}", value=found, low=low)
    return _("{value} is impossible: it must be at most {high}", value=found, high=high)
