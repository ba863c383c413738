"""Variants drawn from ranges: all different, and each with a design that passes."""

import json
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
from calculators.courses.variants.shafts import completed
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
    seconds: float = TIME_LIMIT_SECONDS,
) -> list[Draft]:
    """``values`` lists what each independent given may be. No variant repeats another, or one of ``existing``.

    When the time runs out, fewer than ``count`` are returned.
    """
    seen = {identity(inputs) for inputs in existing}
    drafts: list[Draft] = []
    obstacles: Counter[str] = Counter()
    deadline = time.monotonic() + seconds
    for drawn in _draws(values, TRIES_PER_VARIANT * (count + 5) + len(seen), random.Random(seed)):
        if time.monotonic() > deadline:
            if drafts:
                return drafts
            break
        inputs, sheet = completed(brief, drawn)
        if sheet.status != "pass":
            obstacles[_obstacle(sheet)] += 1
        elif identity(inputs) not in seen:
            seen.add(identity(inputs))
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


def identity(inputs: Mapping[str, Any]) -> str:
    return json.dumps(json.loads(json.dumps(inputs), parse_int=float), sort_keys=True)


def _obstacle(sheet: Sheet) -> str:
    for _path, part in sheet.walk():
        if stop := next((message for message in part.messages if message.stops or message.level == "error"), None):
            return said(stop.sentence)
        if failed := next((line for line in part.check_lines() if not (line.passed or line.advice)), None):
            return _("the check “%(name)s” is not met.") % {"name": said(failed.name)}
    return ""
