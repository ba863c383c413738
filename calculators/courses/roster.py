"""Who teaches a course and who studies in it."""

import re
import secrets
from datetime import timedelta

from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from calculators.courses.access import is_instructor
from calculators.courses.models import INVITATION_DAYS, Course, Enrolment, Group, Instructor, Invitation, State
from calculators.courses.refusal import Refusal

MAX_GROUPS = 50

# Read from a blackboard: nothing that passes for another sign, and it may be typed in either keyboard layout.
CODE_SIGNS = "ACEHKMPTX2456789"
CODE_LENGTH = 10
_TYPED_CODE = str.maketrans("АВСЕЗНКМРТУХ", "ABCE3HKMPTYX")


def full_name(user: User) -> str:
    return f"{user.last_name} {user.first_name}".strip() or user.username


def account_named(login: str) -> User:
    user = User.objects.filter(username=login, is_active=True).first()
    user = user or User.objects.filter(username__iexact=login, is_active=True).first()
    if user is None:
        raise Refusal(_("No account has the login name “%(login)s”.") % {"login": login})
    return user


def appoint(user: User, by: User) -> None:
    Instructor.objects.get_or_create(user=user, defaults={"appointed_by": by})


def open_invitations() -> QuerySet[Invitation]:
    return Invitation.objects.filter(created_at__gt=timezone.now() - timedelta(days=INVITATION_DAYS))


def accept_invitation(invitation: Invitation, user: User) -> None:
    if is_instructor(user):
        raise Refusal(_("You are an instructor already, so the invitation is left for someone else."))
    # Of two people who open one link at once, only one deletes it.
    if not Invitation.objects.filter(pk=invitation.pk).delete()[0]:
        raise Refusal(_("This invitation has been used."))
    appoint(user, invitation.created_by)


def add_colleague(course: Course, user: User) -> None:
    names = {"name": full_name(user)}
    if not is_instructor(user):
        raise Refusal(_("%(name)s is not an instructor. Ask the administrator to appoint or invite them.") % names)
    if course.enrolments.filter(student=user, left_at=None).exists():
        raise Refusal(_("%(name)s is a student of this course.") % names)
    course.instructors.add(user)


def remove_colleague(course: Course, user_id: int) -> None:
    Course.objects.select_for_update().get(pk=course.pk)
    if not course.instructors.exclude(pk=user_id).exists():
        raise Refusal(_("A course needs at least one instructor."))
    course.instructors.remove(user_id)


def new_code() -> str:
    return "".join(secrets.choice(CODE_SIGNS) for _sign in range(CODE_LENGTH))


def add_group(course: Course, name: str) -> Group:
    if course.groups.count() >= MAX_GROUPS:
        raise Refusal(_("A course holds at most %(most)d groups.") % {"most": MAX_GROUPS})
    return course.groups.filter(name=name).first() or course.groups.create(name=name, code=new_code())


def latin_code(typed: str) -> str:
    """A whole link may be pasted in place of the code that it ends in."""
    return re.sub(r"[\W_]", "", typed.rstrip("/ ").rpartition("/")[2].upper().translate(_TYPED_CODE))


def group_by_code(typed: str) -> Group | None:
    return Group.objects.select_related("course").filter(code=latin_code(typed)).first()


def join(group: Group, user: User) -> Enrolment:
    if group.course.instructors.filter(pk=user.pk).exists():
        raise Refusal(_("You teach this course, so you cannot join it as a student."))
    enrolment, _created = Enrolment.objects.get_or_create(course=group.course, student=user, defaults={"group": group})
    if enrolment.was_removed:
        raise Refusal(_("An instructor has removed you from this course. Ask them to bring you back."))
    place(enrolment, group)
    return enrolment


def place(enrolment: Enrolment, group: Group) -> None:
    enrolment.group, enrolment.left_at, enrolment.was_removed = group, None, False
    enrolment.save()


def leave(enrolment: Enrolment, removed: bool = False) -> None:
    """Whatever was begun or submitted stays; a variant that was never opened is free again."""
    enrolment.left_at, enrolment.was_removed = timezone.now(), removed
    enrolment.save()
    enrolment.works.filter(state=State.ASSIGNED).delete()
