"""The work that a project belongs to, with all that the project's pages show of it, in one query."""

from functools import cache
from typing import TYPE_CHECKING, Any, TypedDict

from django.db.models import Exists, F, OuterRef, QuerySet, Subquery
from django.db.models.functions import Coalesce

from calculators.courses.models import Comment, Submission, Work
from calculators.projects.models import Project

if TYPE_CHECKING:
    from django_stubs_ext import WithAnnotations


class Shown(TypedDict):
    course_title: str
    course_zone: str
    course_cover: dict[str, Any]
    variant_number: int
    has_comments: bool
    last_number: int
    """Of the last submission; 0 before the first."""


@cache
def _works() -> QuerySet[Work, Any]:
    """Built once, as that takes longer than the query does. It is only ever filtered, so it holds no rows."""
    numbers = Submission.objects.filter(work=OuterRef("pk")).order_by("-number").values("number")
    works = Work.objects.select_related("assignment", "enrolment")
    return works.annotate(
        course_title=F("assignment__course__title"),
        course_zone=F("assignment__course__time_zone"),
        course_cover=F("assignment__course__cover"),
        variant_number=F("variant__number"),
        has_comments=Exists(Comment.objects.filter(work=OuterRef("pk"))),
        last_number=Coalesce(Subquery(numbers[:1]), 0),
    )


def work_of(project: Project) -> "WithAnnotations[Work, Shown] | None":
    """Only an assigned project has locked keys, so the others cost no query. The answer is kept on the project."""
    if not (project.locked and project.is_saved):
        return None
    if "course_work" not in vars(project):
        vars(project)["course_work"] = next(iter(_works().filter(project=project)), None)
    work: WithAnnotations[Work, Shown] | None = vars(project)["course_work"]
    return work
