"""The givens that an instructor may vary freely, and the values that each may take."""

import math
import re
from typing import Any

from django.utils.translation import gettext as _

from calculators.courses.refusal import Refusal
from calculators.courses.variants.brief import Brief
from calculators.courses.variants.shafts import stage_type
from calculators.courses.wording import said
from calculators.engine import Quantity, Rows
from calculators.engine.numbers import round_down, round_up
from calculators.engine.parsing import InputError, parse_value
from calculators.engine.rows import parse_rows
from calculators.methods.common import P1
from calculators.projects.sheets import language
from calculators.projects.wizard.typed import exact_text

SHAFT_DATA = ("P1", "T1", "n1", "omega1", "u", "T2", "n2", "omega2", "T_H", "n_H", "P2", "eta", "omega_H")
"""Any three fix the rest, so a transmission's variants vary the power, the speed and the ratio alone."""

_RANGE = re.compile(r"\s*(?:…|\.{2,3}|[–—÷]|(?<=[0-9\s])-)\s*")
_CONVEYOR = {"F": "2000…6000", "v": "0.8…1.8", "D": "250; 300; 350; 400"}
_ELEMENTS = {
    "shaft": {"T": "40…600", "z_A": "", "z_B": ""},
    "bearings": {
        "R_A": "1000…5000",
        "R_B": "1000…5000",
        "Fa": "0…1500",
        "n": "100…1400",
        "d": "30; 35; 40; 45; 50",
        "L_h": "10000…25000",
    },
    "key": {"T": "100…600", "d": "40; 45; 50; 55; 60", "l_hub": "55; 60; 70; 80"},
    "coupling": {"T": "20…160", "n": "720; 960; 1440", "d1": "32; 38; 42", "d2": "32; 35; 36; 40"},
}
_MOTOR_SPEEDS = "720; 960; 1440"
_SLOW_SPEEDS = "100…400"


def independent(brief: Brief) -> list[Quantity]:
    givens = brief.keys("given")
    givens += [key for key in ("days", "regime", "load_steps", "K_P") if key in brief.assignable and key not in givens]
    givens = [key for key in givens if key not in brief.common]
    if stage_type(brief) is None:
        return [brief.quantity(key) for key in givens]
    return [P1, *(brief.quantity(key) for key in ("n1", "u", *(key for key in givens if key not in SHAFT_DATA)))]


def usual_ranges(brief: Brief) -> dict[str, str]:
    """What the form proposes: ordinary assignments, and otherwise the book's example."""
    example, lang = brief.method.example, language()
    kind = stage_type(brief)
    ranges = {
        key: (_("yes") if example[key] else _("no"))
        if isinstance(example[key], bool)
        else exact_text(example[key], lang)
        for key in brief.keys("given")
        if key in example and (kind is None or brief.fields[key].required)
    }
    if kind is None:
        usual = _CONVEYOR if brief.method.family == "drive" else _ELEMENTS.get(brief.method.key, {})
        if brief.method.key == "shaft":  # Its tables do not fit in a range, so a variant names one of the usual shafts.
            usual = usual | {"scheme": "; ".join(said(option.label) for option in brief.quantity("scheme").options)}
    else:
        is_slow = brief.method.key.startswith("open-") or brief.method.family.endswith("chain")
        low, high = kind["u_low"], min(kind["u_high"], 1.6 * kind["u_usual"])
        standard = brief.tables.series(kind["series"]).rows[0] if kind["series"] else ()
        ratios = "; ".join(f"{cell.value:g}" for cell in standard if low <= cell.value <= high)
        usual = {"P1": "1.5…7.5", "n1": _SLOW_SPEEDS if is_slow else _MOTOR_SPEEDS, "u": ratios or f"{low:g}…{high:g}"}
        if "L_h" in example and "L_h" not in ranges:  # It has other forms, so its field is not a required one.
            usual["L_h"] = "8000…25000"
    return ranges | {key: text if lang == "en" else text.replace(".", ",") for key, text in usual.items()}


def read_values(quantity: Quantity, typed: str) -> list[Any]:
    """``2…11`` gives round numbers between the two, and ``720; 960`` just those. Raises ``InputError`` too."""
    lang = language()
    if isinstance(quantity, Rows):  # several tables are parted by bars
        tables = [parse_rows(quantity, each, lang) for each in typed.split("|")]
        if refusals := [refusal for table in tables for refusal in table.refusals]:
            raise InputError(refusals[0].text)
        return [list(table.rows) for table in tables]
    if quantity.many:
        return [parse_value(quantity, typed, lang)]
    values: list[Any] = []
    for item in filter(str.strip, re.split(r";|,\s", typed)):
        ends = _RANGE.split(item.strip()) if quantity.type in ("number", "count") else [item]
        if len(ends) != 2 or not ends[0]:
            values.append(parse_value(quantity, item, lang))
            continue
        # A unit after the second number holds for both.
        unit = re.sub(r"^[-+−0-9.,\s]*", "", ends[1]) if not re.search(r"[^-+−0-9.,\s]", ends[0]) else ""
        low, high = parse_value(quantity, f"{ends[0]} {unit}", lang), parse_value(quantity, ends[1], lang)
        if low > high:
            raise Refusal(_("the range must go from the smaller value to the larger"))
        values += _round_numbers(quantity, low, high)
    if not values:
        raise Refusal(_("there is no possible value in this range"))
    return list(dict.fromkeys(values))


def _round_numbers(quantity: Quantity, low: float, high: float) -> list[float]:
    if quantity.allowed:
        return [value for value in quantity.allowed if low <= value <= high]
    if high - low <= 1e-9 * abs(high):
        return [low]
    step = 10.0 ** math.floor(math.log10((high - low) / 10) + 1e-9)
    if quantity.type == "count":
        step = max(round(step), 1)
    multiples = (count * step for count in range(round_up(low / step), round_down(high / step) + 1))
    return [value if quantity.type == "count" else float(f"{value:.12g}") for value in multiples]
