"""Variants drawn from ranges: all different, and each with a design that passes."""

import math
import random
import time
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from django.utils.translation import gettext as _

from calculators.courses.refusal import Refusal
from calculators.courses.variants import Draft
from calculators.courses.variants.brief import Brief
from calculators.courses.variants.ranges import stage_type
from calculators.courses.wording import said
from calculators.engine import Sheet

TRIES_PER_VARIANT = 20
TIME_LIMIT_SECONDS = 25


def generate(
    brief: Brief,
    values: Mapping[str, Sequence[Any]],
    count: int,
    existing: Iterable[Mapping[str, Any]] = (),
    seed: int | None = None,
) -> list[Draft]:
    """``values`` lists what each independent given may be. No variant repeats another, or one of ``existing``."""
    seen = {_identity(inputs) for inputs in existing}
    drafts: list[Draft] = []
    obstacles: Counter[str] = Counter()
    deadline = time.monotonic() + TIME_LIMIT_SECONDS
    for drawn in _draws(values, TRIES_PER_VARIANT * (count + 5) + len(seen), random.Random(seed)):
        if time.monotonic() > deadline:
            break
        inputs, sheet = _consistent(brief, drawn)
        if sheet.status != "pass":
            obstacles[_obstacle(sheet)] += 1
        elif _identity(inputs) not in seen:
            seen.add(_identity(inputs))
            drafts.append(Draft(inputs))
            drafts[-1].note_outcome(sheet)
            if len(drafts) == count:
                return drafts
    shortfall = _("These ranges gave %(found)d of the %(count)d variants. Change or widen them, or ask for fewer.")
    causes = [_("The commonest obstacle: %(cause)s") % {"cause": cause} for cause, _count in obstacles.most_common(1)]
    raise Refusal(shortfall % {"found": len(drafts), "count": count}, *causes)


def _draws(values: Mapping[str, Sequence[Any]], most: int, chance: random.Random) -> Iterator[dict[str, Any]]:
    """Combinations in random order, none twice."""
    total = math.prod(map(len, values.values()))
    if total <= 10 * most:
        numbers: Iterable[int] = chance.sample(range(total), min(most, total))
    else:
        numbers = dict.fromkeys(chance.randrange(total) for _draw in range(most))
    for number in numbers:
        drawn = {}
        for key, options in values.items():
            number, position = divmod(number, len(options))
            drawn[key] = options[position]
        yield drawn


def _consistent(brief: Brief, drawn: Mapping[str, Any]) -> tuple[dict[str, Any], Sheet]:
    """The drawn givens that the method takes, with the torques that it needs and cannot derive itself."""
    inputs = {key: value for key, value in drawn.items() if key in brief.fields}
    kind = stage_type(brief)
    if kind is None:
        return inputs, brief.design(inputs)
    T1 = 30_000 * drawn["P1"] / (math.pi * drawn["n1"])
    givens = brief.keys("given")
    if "P1" not in inputs and "T1" in givens:
        inputs["T1"] = _rounded(T1)
    if "T2" not in givens:
        return inputs, brief.design(inputs)
    inputs["T2"] = _rounded(T1 * drawn["u"] * kind["eta"])
    sheet = brief.design(inputs)
    if "eta" in sheet.values:
        # A worm's efficiency runs from 0.6 to 0.9 with its ratio, so the calculated one replaces the usual one.
        inputs["T2"] = _rounded(T1 * drawn["u"] * sheet.values["eta"])
        sheet = brief.design(inputs)
    return inputs, sheet


def _rounded(torque: float) -> float:
    return float(f"{torque:.3g}")


def _identity(inputs: Mapping[str, Any]) -> frozenset[tuple[str, Any]]:
    return frozenset((key, tuple(value) if isinstance(value, list) else value) for key, value in inputs.items())


def _obstacle(sheet: Sheet) -> str:
    for part in (sheet, *sheet.parts):
        if stop := next((message for message in part.messages if message.stops or message.level == "error"), None):
            return said(stop.sentence)
        if failed := next((line for line in part.check_lines() if not (line.passed or line.advice)), None):
            return _("the check “%(name)s” is not met.") % {"name": said(failed.name)}
    return ""
