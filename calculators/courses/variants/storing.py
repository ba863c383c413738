"""Saving previewed variants. A preview travels in its own form, signed, so no server has to remember it."""

import time
from collections.abc import Sequence
from dataclasses import astuple

from django.contrib.auth.models import User
from django.core import signing
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from calculators.courses.models import Assignment, Enrolment, Variant
from calculators.courses.refusal import Refusal
from calculators.courses.variants import Draft, number_drafts
from calculators.courses.variants.files.cells import Grid
from calculators.courses.variants.generating import TIME_LIMIT_SECONDS
from calculators.courses.variants.students import Student, awaited_variant, student
from calculators.courses.workflow import hand_out, lock_assignment

_GRIDS_SALT = "variants table"


def _enrolled(assignment: Assignment) -> QuerySet[Enrolment]:
    enrolments = assignment.course.enrolments.filter(left_at=None)
    if groups := list(assignment.groups.all()):
        enrolments = enrolments.filter(group__in=groups)
    return enrolments.select_related("student")


def waiting(assignment: Assignment) -> QuerySet[Enrolment]:
    """The students who have no variant yet."""
    return _enrolled(assignment).exclude(works__assignment=assignment)


def roster(assignment: Assignment) -> list[Student]:
    supplied = set(assignment.works.values_list("enrolment", flat=True))
    return [student(enrolment, enrolment.pk in supplied) for enrolment in _enrolled(assignment)]


def hand_out_awaited(enrolment: Enrolment) -> None:
    """To a student who has just joined, the variants that class lists keep under their name."""
    for assignment in enrolment.course.assignments.filter(variants__awaits__gt="").distinct():
        if assignment.is_for(enrolment.group_id) and awaited_variant(assignment, enrolment):
            hand_out(assignment, enrolment, enrolment.student)


def numbers(assignment: Assignment) -> list[int]:
    return list(assignment.variants.values_list("number", flat=True))


def _salt(assignment: Assignment) -> str:
    # A preview holds only for the settings that it was tried with.
    settings = [sorted(assignment.inputs_of(scheme.number).items()) for scheme in assignment.scheme_list]
    return f"variants {assignment.pk} {settings}"


def pack(assignment: Assignment, drafts: Sequence[Draft]) -> str:
    return signing.dumps([astuple(draft) for draft in drafts], salt=_salt(assignment), compress=True)


def pack_grids(grids: Sequence[Grid]) -> str:
    """The file's cells, so that it can be read again with the lecturer's answers."""
    return signing.dumps([(list(grid.cells.items()), *grid[1:]) for grid in grids], salt=_GRIDS_SALT, compress=True)


def unpack_grids(packed: str) -> list[Grid]:
    try:
        grids = signing.loads(packed, salt=_GRIDS_SALT)
    except signing.BadSignature:
        raise Refusal(_("The preview has been lost. Load the table again.")) from None
    return [Grid({(row, column): cell for (row, column), cell in cells}, *rest) for cells, *rest in grids]


def add_packed(assignment: Assignment, packed: str, by: User) -> int:
    lock_assignment(assignment)
    try:
        drafts = [Draft(*fields) for fields in signing.loads(packed, salt=_salt(assignment))]
    except signing.BadSignature:
        raise Refusal(_("The assignment has changed since the preview. Make the variants again.")) from None
    if set(numbers(assignment)) & {draft.number for draft in drafts}:
        raise Refusal(_("Variants with these numbers have been added already."))
    number_drafts(drafts, numbers(assignment))
    students = {enrolment.pk: enrolment for enrolment in waiting(assignment)}
    if any(draft.student and draft.student not in students for draft in drafts):
        raise Refusal(_("A student named in the file has left or taken a variant since the preview. Import it again."))
    variants = Variant.objects.bulk_create(
        Variant(
            assignment=assignment,
            number=draft.number or 0,
            scheme=draft.scheme,
            inputs=draft.inputs,
            passes=draft.passes,
            awaits="" if draft.student else draft.name,
            notes=draft.notes,
        )
        for draft in drafts
    )
    for draft, variant in zip(drafts, variants, strict=True):
        if draft.student:
            hand_out(assignment, students[draft.student], by, variant)
    return len(variants)


def recheck(assignment: Assignment) -> None:
    """Other fixed choices or formulas may pass or fail other variants."""
    variants, deadline = list(assignment.variants.all()), time.monotonic() + TIME_LIMIT_SECONDS
    for variant in variants:
        brief = assignment.brief(variant.scheme)
        brief = brief.without_reducer() if time.monotonic() > deadline else brief
        variant.passes = brief.design(variant.inputs).status == "pass"
    Variant.objects.bulk_update(variants, ["passes"])
