"""Assignment forms to print: a student's, a group's, or those of all the variants."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from calculators.courses.access import taught_assignment, work_for
from calculators.courses.models import Assignment, Variant
from calculators.courses.review_queue import as_id
from calculators.courses.roster import full_name
from calculators.courses.task_forms import MOST_FORMS, forms_pdf
from calculators.projects.exports import download


@require_safe
def of_work(request: HttpRequest, pk: int) -> HttpResponse:
    work, _reviews = work_for(request, pk=pk)
    return _download(request, work.assignment, [work.variant], full_name(work.enrolment.student))


@require_safe
def of_assignment(request: HttpRequest, pk: int) -> HttpResponse:
    assignment, whose = taught_assignment(request, pk), ""
    variants = assignment.variants.select_related("work__enrolment__student", "work__enrolment__group")
    if request.GET.get("group"):
        group = get_object_or_404(assignment.course.groups, pk=as_id(request.GET["group"]))
        variants = variants.filter(work__enrolment__group=group, work__enrolment__left_at=None)
        variants = variants.order_by(
            "work__enrolment__student__last_name", "work__enrolment__student__first_name", "pk"
        )
        whose = group.name
    listed = list(variants)
    if not listed:
        messages.info(request, _("There is nothing to print yet: add the variants and hand them out first."))
    elif len(listed) > MOST_FORMS:
        messages.info(request, _("One file holds at most %(most)d forms. Print them by group.") % {"most": MOST_FORMS})
    else:
        return _download(request, assignment, listed, whose)
    return redirect(assignment)


def _download(request: HttpRequest, assignment: Assignment, variants: list[Variant], whose: str) -> HttpResponse:
    title = f"{_('Assignment form')} {whose} {assignment.title}"
    return download(request, lambda: forms_pdf(assignment, variants), title, "pdf", "application/pdf")
