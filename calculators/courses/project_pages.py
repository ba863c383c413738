"""What an assignment adds to the pages of a student's project."""

from collections.abc import Iterable

from django.http import HttpRequest
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.safestring import SafeString

from calculators.courses import practice, schedule
from calculators.courses.edit_guard import guard_accepted, hold_kinematics
from calculators.courses.forms.cover import for_variant
from calculators.courses.models import Verdict, zone_named
from calculators.courses.project_work import work_of
from calculators.courses.threads import TOP, Threads
from calculators.courses.wording import label_of, marked_up
from calculators.engine import Amount
from calculators.engine.sheet import ValueLine
from calculators.engine.trees import operands
from calculators.projects import extensions
from calculators.projects.extensions import Node
from calculators.projects.models import Project
from calculators.projects.sheets import language, sheet_for
from calculators.reports.html import line_html
from calculators.web.stencils import stencil

RESULT_PAGES = ("projects:sheet", "projects:stages")


def register() -> None:
    extensions.BANNERS.append(banner)
    extensions.LINE_NOTES.extend((practice_verdicts, comments_by_line))
    extensions.PAGE_ENDINGS.append(practice_question)
    extensions.SHEET_FILTERS.append(practice.conceal)
    extensions.COVER_RULES.append(course_cover)
    extensions.INPUT_RULES.append(hold_kinematics)
    extensions.EDIT_GUARDS.append(guard_accepted)


def course_cover(project: Project) -> dict[str, object]:
    work = work_of(project)
    return for_variant(work.course_cover, work.variant_number) if work else {}


def banner(request: HttpRequest, project: Project) -> SafeString | None:
    work = work_of(project)
    if work is None:
        return None
    # Elsewhere the student may be in the middle of typing, and has not seen what they would hand in.
    on_sheet = request.resolver_match is not None and request.resolver_match.view_name in RESULT_PAGES
    assignment, listed = work.assignment, list(schedule.milestones_of(work).values())
    milestone = schedule.current(listed)
    offers_submit = on_sheet and milestone.may_be_submitted and not work.enrolment.left_at
    shown = {"work": work, "milestone": milestone}
    texts = {
        "course": work.course_title,
        "variant": str(work.variant_number),
        "instructions": "" if work.submitted_at else assignment.instructions,
        "work_url": work.get_absolute_url(),
        "due": stencil("courses/_due.html", {"date": schedule.in_zone(milestone.due_at, zone_named(work.course_zone))}),
        "milestone": milestone.title,
        "altered": ", ".join(each.title for each in listed if each.is_altered),
        "state": render_to_string("courses/_state.html", shown),
        "pdf_url": on_sheet
        and work.last_number
        and reverse("courses:document", args=[work.pk, work.last_number, "pdf"]),
        "submit_form": offers_submit and render_to_string("courses/_submit.html", shown, request),
    }
    return stencil(
        "courses/_banner.html",
        texts,
        last_number=work.last_number,
        is_submitted=bool(work.submitted_at),
        is_practice=bool(assignment.practice_keys),
        has_news=bool(work.student_news_since),
    )


def practice_question(request: HttpRequest, node: Node, page: str) -> SafeString | None:
    """At the place where the concealed sheet breaks off."""
    work = work_of(node.project)
    if work is None or not work.assignment.practice_keys:
        return None
    asked = practice.question(work, sheet_for(node.project))
    if asked is None or (page and (asked.place.step.page, asked.place.path) != (page, node.path)):
        return None
    sheet, line = asked.place.sheet, asked.place.line
    assert isinstance(line, ValueLine) and line.formula
    known = {key: sheet.quantities[key] for key in operands(line.formula)}
    last = work.attempts.filter(line=asked.place.address, verdict=Verdict.WRONG).last()
    context = {
        "work": work,
        "question": asked,
        "anchor": asked.place.wizard_anchor if page else asked.place.anchor,
        "formula": line_html(sheet, line, language(), symbolic=True),
        "label": label_of(sheet.quantities[line.key]),
        "operands": [
            marked_up(Amount(sheet.values[key], info.unit, info.symbol, info.digits, info.decimals))
            for key, info in known.items()
        ],
        "last": last,
        # "Finish" has stopped at this question, which may be far down the page.
        "has_focus": request.method == "GET" and "check" in request.GET,
    }
    return render_to_string("courses/_question.html", context, request)


def comments_by_line(request: HttpRequest, node: Node) -> dict[str, SafeString]:
    work = work_of(node.project)
    if work is None or not work.has_comments:
        return {}
    threads = Threads(work, work.last_number, reviews=False, news_since=work.student_news_since)
    return {name: threads.html(line, TOP, in_wizard=True) for name, line in _within(node, threads.by_line)}


def practice_verdicts(request: HttpRequest, node: Node) -> dict[str, SafeString]:
    work = work_of(node.project)
    if work is None or not work.assignment.practice_keys:
        return {}
    settled = {attempt.line: attempt for attempt in work.attempts.exclude(verdict=Verdict.WRONG)}
    return {
        name: render_to_string("courses/_attempt.html", {"attempt": settled[line]})
        for name, line in _within(node, settled)
    }


def _within(node: Node, addresses: Iterable[str]) -> list[tuple[str, str]]:
    """The addresses at or below a calculation, each after the name that it has from there."""
    prefix = f"{node.path}/" if node.path else ""
    return [(address.removeprefix(prefix), address) for address in addresses if address and address.startswith(prefix)]
