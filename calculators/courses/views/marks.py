"""The gradebook, and what is downloaded from it."""

from django.contrib import messages
from django.db.models import Case, OuterRef, Subquery, When
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _

from calculators.courses import gradebook, printouts, schedule
from calculators.courses.access import taught_course, taught_group
from calculators.courses.gradebook_page import gradebook_cells
from calculators.courses.models import Course, Group, Part, Submission
from calculators.courses.review_queue import as_id
from calculators.courses.views.common import paged
from calculators.projects.exports import attachment, file_name
from calculators.projects.sheets import language

_REACH = Case(*(When(part=part, then=position) for position, part in enumerate(Part.values)))


def _chosen_group(request: HttpRequest, course: Course) -> Group | None:
    return get_object_or_404(course.groups, pk=as_id(request.GET["group"])) if request.GET.get("group") else None


def marks(request: HttpRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    group = _chosen_group(request, course)
    assignments = gradebook.columns(course, group)
    rows = gradebook.rows(gradebook.students(course, group), assignments)
    behind = [row for row in rows if row.overdue]
    page = paged(request, behind if request.GET.get("behind") else rows)
    tallies = gradebook.tallies(rows, assignments)
    context = {
        "course": course,
        "group": group,
        "columns": list(zip(assignments, map(schedule.milestones, assignments), tallies, strict=True)),
        "page_obj": page,
        "students": len(rows),
        "behind": len(behind),
        "rows": [(row, gradebook_cells(row, assignments)) for row in page],
    }
    return render(request, "courses/gradebook.html", context)


def export_marks(request: HttpRequest, pk: int, format: str) -> HttpResponse:
    course = taught_course(request, pk)
    group = _chosen_group(request, course)
    title = f"{course.title} {group or ''}"
    if format == "csv":
        return attachment(gradebook.as_csv(gradebook.table(course, group)), title, format, "text/csv; charset=utf-8")
    if format == "xlsx":
        return attachment(
            gradebook.as_xlsx(gradebook.table(course, group), _("Gradebook")), title, format, gradebook.XLSX
        )
    raise Http404


def archive(request: HttpRequest, pk: int) -> HttpResponseBase:
    """Of each work, the last revision of its furthest milestone."""
    group = taught_group(request, pk)
    of_work = Submission.objects.filter(work=OuterRef("work")).annotate(reach=_REACH).order_by("-reach", "-number")
    last = Submission.objects.filter(work__enrolment__group=group, pk=Subquery(of_work.values("pk")[:1]))
    if assignment := as_id(request.GET.get("assignment")):
        last = last.filter(work__assignment=assignment)
    submissions = list(
        last.select_related("work__assignment__course", "work__variant", "work__enrolment__student").order_by("pk")
    )
    if not submissions:
        messages.info(request, _("This group has submitted nothing yet."))
        return redirect("courses:gradebook", group.course_id)
    disposition = content_disposition_header(True, file_name(group.name, "zip")) or "attachment"
    return StreamingHttpResponse(
        printouts.archive(submissions, printouts.site_url(request), language()),
        content_type="application/zip",
        headers={"Content-Disposition": disposition, "X-Accel-Buffering": "no"},  # or nginx would hold it back
    )
