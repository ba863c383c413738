"""What in a submitted sheet needs a person's eye."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.contrib.auth.models import User
from django.db.models import Q

from calculators.courses.access import taught_works
from calculators.courses.lines import Place, places
from calculators.courses.models import Submission, Work
from calculators.engine import Sheet, units
from calculators.engine.misfits import LOOKUP_MAY_DIFFER_BY
from calculators.engine.sheet import CheckLine, Message, ValueLine

READING_TOLERANCE = 0.01
"""A look-up typed in within this of the table's value is the same reading, rounded."""
TELLING_COINCIDENCES = 3
MOST_TWINS = 5
_OF_ELEMENTS = ("shaft", "bearings", "key", "coupling", "reducer")


@dataclass
class Findings:
    stops: list[Message] = field(default_factory=list)
    failed: list[Place] = field(default_factory=list)
    overrides: list[Place] = field(default_factory=list)
    misfits: list[Place] = field(default_factory=list)
    unheeded: list[Place] = field(default_factory=list)
    """Advice that is not met."""
    suspects: list[Place] = field(default_factory=list)
    """Set against the recommendation, with no range to go by, in a calculation that fails a check."""
    sound: list[Place] = field(default_factory=list)
    """What else the student set."""
    conditions: list[Place] = field(default_factory=list)
    """Conditions of service that the student set. They depart from nothing, but an easy duty eases the design."""
    passed: list[Place] = field(default_factory=list)

    @property
    def need_attention(self) -> list[Place]:
        return [*self.failed, *self.suspects, *self.overrides, *self.misfits]

    @property
    def own_digest(self) -> str:
        """Standard sizes and coded options are few, so only freely typed numbers are telling."""
        numbers = [
            (place.address, line.value)
            for place in (*self.overrides, *self.misfits, *self.suspects, *self.sound)
            if isinstance(line := place.line, ValueLine) and _is_number(line.value)
            if not line.among and line.value != line.recommended
        ]
        return digest(numbers) if len(numbers) >= TELLING_COINCIDENCES else ""


def examine(work: Work, sheet: Sheet) -> Findings:
    found = Findings(stops=[message for _path, part in sheet.walk() for message in part.messages if message.stops])
    prescribed = work.variant.inputs.keys() | work.assignment.scheme(work.variant.scheme).fixed.keys()
    for place in places(sheet):
        line = place.line
        if isinstance(line, CheckLine):
            (found.passed if line.passed else found.unheeded if line.advice else found.failed).append(place)
            continue
        if not place.is_authored or place.address in prescribed:
            continue
        if (line.kind == "lookup" and not _same_reading(line)) or _replaces_a_figure(place):
            found.overrides.append(place)
        elif line.condition and not line.misfit:
            found.conditions.append(place)
        else:
            (found.misfits if line.misfit else found.suspects if _is_suspect(place) else found.sound).append(place)
    return found


def _replaces_a_figure(place: Place) -> bool:
    """An allowable or a factor with no range to go by is as good as a table's value, in a calculation that passes."""
    line = place.line
    assert isinstance(line, ValueLine)
    is_free = line.kind == "choice" and not (line.within or line.among or line.condition or line.misfit)
    if not is_free or place.sheet.family not in _OF_ELEMENTS or _is_suspect(place):
        return False
    info = place.sheet.quantities[line.key]
    is_size = info.type == "count" or info.unit in (units.MM.label, units.DEG.label)
    return not is_size and abs(deviation(line) or 0) > LOOKUP_MAY_DIFFER_BY


def _is_suspect(place: Place) -> bool:
    line = place.line
    assert isinstance(line, ValueLine)
    if line.kind != "choice" or line.within or line.recommended in (None, line.value):
        return False
    return place.sheet.status == "fail"


def deviation(line: ValueLine) -> float | None:
    """Of the student's value from the recommended one, as a fraction."""
    if _is_number(line.value) and _is_number(line.recommended) and line.recommended:
        return float((line.value - line.recommended) / abs(line.recommended))
    return None


def _same_reading(line: ValueLine) -> bool:
    gap = deviation(line)
    return line.value == line.recommended or (gap is not None and abs(gap) <= READING_TOLERANCE)


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def inputs_digest(sheet: Sheet) -> str:
    """Of every value that could be set, so that typing in a recommendation does not disguise a copy."""
    lines = ((place.address, place.line) for place in places(sheet))
    values = [
        (address, line.value) for address, line in lines if isinstance(line, ValueLine) and line.kind != "formula"
    ]
    return digest([("method", sheet.method), *values])


def digest(values: Iterable[tuple[str, Any]]) -> str:
    shown = sorted(f"{key}={value:.6g}" if _is_number(value) else f"{key}={value}" for key, value in values)
    return hashlib.sha256("\n".join(shown).encode()).hexdigest()[:32]


def with_twins(works: Sequence[Any], instructor: User) -> set[int]:
    """Which of the queue's works, annotated with their last digests, have ``twins``."""
    inputs, own = {work.inputs_digest for work in works}, {work.own_digest for work in works} - {""}
    alike = Submission.objects.filter(Q(inputs_digest__in=inputs) | Q(own_digest__in=own))
    authors: dict[str, set[int]] = defaultdict(set)
    found = alike.filter(work__assignment__course__instructors=instructor)
    for *digests, student in found.values_list("inputs_digest", "own_digest", "work__enrolment__student"):
        for digest in filter(None, digests):
            authors[digest].add(student)
    return {work.pk for work in works if len(authors[work.inputs_digest] | authors[work.own_digest]) > 1}


def twins(submission: Submission, instructor: User) -> list[Submission]:
    """Other students' submissions with the same inputs or the same own numbers, in this instructor's courses."""
    alike = Q(inputs_digest=submission.inputs_digest)
    if submission.own_digest:
        alike |= Q(own_digest=submission.own_digest)
    others = taught_works(instructor).exclude(enrolment__student=submission.work.enrolment.student_id)
    matches = Submission.objects.filter(alike, work__in=others).order_by("submitted_at")
    earliest: dict[int, Submission] = {}
    for match in matches.select_related("work__enrolment__student", "work__enrolment__group", "work__assignment")[:100]:
        earliest.setdefault(match.work_id, match)
    return list(earliest.values())[:MOST_TWINS]
