"""Courses and the work done in them."""

from calculators.courses.models.assignments import MAX_COMMENT_LENGTH, REDUCER, Assignment, Part, Scheme, Variant
from calculators.courses.models.people import (
    INVITATION_DAYS,
    Course,
    Enrolment,
    Group,
    Instructor,
    Invitation,
    invitation_token,
    zone_named,
)
from calculators.courses.models.works import (
    MAX_MARK_LENGTH,
    Attempt,
    Comment,
    Event,
    Progress,
    Remark,
    State,
    Submission,
    Verdict,
    Work,
)

__all__ = [
    "INVITATION_DAYS",
    "MAX_COMMENT_LENGTH",
    "MAX_MARK_LENGTH",
    "REDUCER",
    "Assignment",
    "Attempt",
    "Comment",
    "Course",
    "Enrolment",
    "Event",
    "Group",
    "Instructor",
    "Invitation",
    "Part",
    "Progress",
    "Remark",
    "Scheme",
    "State",
    "Submission",
    "Variant",
    "Verdict",
    "Work",
    "invitation_token",
    "zone_named",
]
