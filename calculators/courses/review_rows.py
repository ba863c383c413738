"""Lines of a sheet as the rows of a review."""

from collections.abc import Iterable
from typing import Any

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculators.courses.accepted import Alteration
from calculators.courses.changes import Change
from calculators.courses.lines import Place, places_by_address
from calculators.courses.models import Attempt, Verdict
from calculators.courses.wording import marked_up, place_name, said, value_words
from calculators.engine import Amount, Sheet, Text, units
from calculators.engine.sheet import CheckLine

CHANGES_IN_SIGHT = 5

Row = dict[str, Any]


def percent(value: float | None, signed: bool = False) -> str:
    if value is None:
        return ""
    return ("+" if signed and value > 0 else "") + said(Amount(round(value, 1), units.PERCENT.label))


def condition(sheet: Sheet, line: CheckLine) -> Text:
    """A failed inequality in one short line, the way it has come out: σ_H = 520 MPa > 409 MPa."""
    tree, actual = line.actual.formula, line.actual.value
    sides = {"actual": Amount(actual, line.unit, sheet.quantities[tree[1]].symbol if tree[0] == "key" else "")}
    for limit, signs, direction in ((line.high, ">≥", 1), (line.low, "<≤", -1)):
        if limit and direction * (actual - limit.value) >= 0:
            sign = signs[actual == limit.value]
            return Text(f"{{actual}} {sign} {{limit}}", sides | {"limit": Amount(limit.value, line.unit)})
    return Text("{actual}", sides)


def shown(place: Place | None, value: Any = ...) -> SafeString:
    """A line's value or verdict, or another value in its unit."""
    if place is None:
        return marked_up("—")
    line = place.line
    if isinstance(line, CheckLine):
        return marked_up(_("check met") if line.passed else _("check not met"))
    return marked_up(value_words(line, place.sheet.quantities[line.key], line.value if value is ... else value))


def _expected(last: Attempt, place: Place | None) -> str:
    if last.verdict == Verdict.WRONG:
        return ""  # the student sees this page too
    return shown(place, last.expected) if place else said(last.expected)


def attempt_rows(attempts: list[Attempt], sheet: Sheet) -> list[Row]:
    by_line: dict[str, list[Attempt]] = {}
    for attempt in attempts:
        by_line.setdefault(attempt.line, []).append(attempt)
    places = places_by_address(sheet)
    return [
        {
            "name": place_name(places[line]) if line in places else line,
            "expected": _expected(tries[-1], places.get(line)),
            "tries": tries,
        }
        for line, tries in by_line.items()
    ]


def change_rows(changes: Iterable[Change], linked: bool = True) -> list[Row]:
    return [
        {
            "name": place_name(change.place),
            "anchor": change.after.anchor if change.after and linked else "",
            "before": shown(change.before),
            "after": shown(change.after),
        }
        for change in changes
    ]


def alteration_rows(alterations: Iterable[Alteration], linked: bool = False) -> list[Row]:
    """The student's own changes and the verdicts come first, then the values that followed."""
    rows = []
    for each in alterations:
        listed = change_rows((*each.changes.made, *each.changes.verdicts, *each.changes.followed), linked)
        rows.append(each._asdict() | {"first": listed[:CHANGES_IN_SIGHT], "rest": listed[CHANGES_IN_SIGHT:]})
    return rows
