"""Saving previewed variants. A preview travels in its own form, signed, so no server has to remember it."""

from collections.abc import Sequence
from dataclasses import astuple
from itertools import count

from django.contrib.auth.models import User
from django.core import signing
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from calculators.courses.models import Assignment, Enrolment, Variant
from calculators.courses.refusal import Refusal
from calculators.courses.roster import full_name
from calculators.courses.variants import MAX_VARIANTS, Draft
from calculators.courses.variants.importing import Roster, name_key
from calculators.courses.workflow import hand_out, lock_assignment


def waiting(assignment: Assignment) -> QuerySet[Enrolment]:
    """The students who have no variant yet."""
    enrolments = assignment.course.enrolments.filter(left_at=None).exclude(works__assignment=assignment)
    if groups := list(assignment.groups.all()):
        enrolments = enrolments.filter(group__in=groups)
    return enrolments.select_related("student")


def roster(assignment: Assignment) -> Roster:
    enrolments = list(waiting(assignment))
    names: dict[str, int | None] = {}
    for enrolment in enrolments:
        student = enrolment.student
        initials = [f"{name[0]}." for name in student.first_name.split()]
        short = (f"{student.last_name} {gap.join(initials)}" for gap in ("", " "))
        for name in {name_key(each) for each in (full_name(student), student.last_name, *short)}:
            names[name] = None if name in names else enrolment.pk
    return names | {name_key(enrolment.student.username): enrolment.pk for enrolment in enrolments}


def numbers(assignment: Assignment) -> list[int]:
    return list(assignment.variants.values_list("number", flat=True))


def number_drafts(assignment: Assignment, drafts: Sequence[Draft]) -> None:
    taken = numbers(assignment)
    if len(taken) + len(drafts) > MAX_VARIANTS:
        raise Refusal(_("An assignment holds at most %(most)d variants.") % {"most": MAX_VARIANTS})
    free = count(max([0, *taken, *(draft.number or 0 for draft in drafts)]) + 1)
    for draft in drafts:
        if draft.number is None:
            draft.number = next(free)


def _salt(assignment: Assignment) -> str:
    # A preview holds only for the settings that it was tried with.
    return f"variants {assignment.pk} {sorted(assignment.common_inputs.items())}"


def pack(assignment: Assignment, drafts: Sequence[Draft]) -> str:
    return signing.dumps([astuple(draft) for draft in drafts], salt=_salt(assignment), compress=True)


def add_packed(assignment: Assignment, packed: str, by: User) -> int:
    lock_assignment(assignment)
    try:
        drafts = [Draft(*fields) for fields in signing.loads(packed, salt=_salt(assignment))]
    except signing.BadSignature:
        raise Refusal(_("The assignment has changed since the preview. Make the variants again.")) from None
    if set(numbers(assignment)) & {draft.number for draft in drafts}:
        raise Refusal(_("Variants with these numbers have been added already."))
    number_drafts(assignment, drafts)
    students = {enrolment.pk: enrolment for enrolment in waiting(assignment)}
    if any(draft.student and draft.student not in students for draft in drafts):
        raise Refusal(_("A student named in the file has left or taken a variant since the preview. Import it again."))
    variants = Variant.objects.bulk_create(
        Variant(assignment=assignment, number=draft.number or 0, inputs=draft.inputs, passes=draft.passes)
        for draft in drafts
    )
    for draft, variant in zip(drafts, variants, strict=True):
        if draft.student:
            hand_out(assignment, students[draft.student], by, variant)
    return len(variants)


def recheck(assignment: Assignment) -> None:
    """Other fixed choices or formulas may pass or fail other variants."""
    brief, variants = assignment.brief(), list(assignment.variants.all())
    for variant in variants:
        variant.passes = brief.design(variant.inputs).status == "pass"
    Variant.objects.bulk_update(variants, ["passes"])
