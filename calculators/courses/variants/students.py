"""Which student a name in a class list means, whether they have joined already or join later."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from django.contrib.auth.models import User

from calculators.courses.models import Assignment, Enrolment, Variant


class Student(NamedTuple):
    enrolment: int
    login: str
    surname: str
    given_names: str
    has_variant: bool = False


def student(enrolment: Enrolment, has_variant: bool = False) -> Student:
    user: User = enrolment.student
    return Student(enrolment.pk, user.username, user.last_name, user.first_name, has_variant)


def name_words(name: str) -> list[str]:
    return re.findall(r"\w+", re.sub("['’ʼ`]", "", name.casefold().replace("ё", "е")))


def named(name: str, students: Iterable[Student]) -> list[Student]:
    """Those whom the name fits best: by the login, by the whole name, or by the surname and what else both know."""
    fits = [(_fit(name, each), each) for each in students]
    best = max((fit for fit, _each in fits), default=0)
    return [each for fit, each in fits if fit and fit == best]


def _fit(name: str, student: Student) -> int:
    if name.casefold() == student.login.casefold():
        return 3
    words, surname, given = name_words(name), name_words(student.surname), name_words(student.given_names)
    if words and sorted(words) == sorted(surname + given):
        return 2
    size = len(surname)
    rests = ([words[size:]] if words[:size] == surname else []) + ([words[:-size]] if words[-size:] == surname else [])
    return int(bool(surname) and any(_agree(rest, given) for rest in rests))


def _agree(written: Sequence[str], known: Sequence[str]) -> bool:
    """Either may lack the patronymic, or have an initial for a name."""
    pairs = zip(written, known, strict=False)
    return all(one == other or (one.isalpha() and (one == other[0] or other == one[0])) for one, other in pairs)


def awaited_variant(assignment: Assignment, enrolment: Enrolment) -> Variant | None:
    """The one variant that is kept under this student's name. Between namesakes the instructor must decide."""
    kept = assignment.variants.filter(work=None).exclude(awaits="")
    fits = [(_fit(variant.awaits, student(enrolment)), variant) for variant in kept]
    best = [variant for fit, variant in fits if fit and fit == max(fit for fit, _variant in fits)]
    return best[0] if len(best) == 1 else None
