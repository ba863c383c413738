"""Assignment forms: the page on which a student is given the scheme, the data and the dates."""

from collections.abc import Sequence
from typing import Any

from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculators.courses import schedule, schemes
from calculators.courses.models import REDUCER, Assignment, Variant
from calculators.courses.roster import full_name
from calculators.courses.variants import listing
from calculators.courses.variants.brief import Brief
from calculators.courses.wording import said
from calculators.drawings import sketch_drawing
from calculators.drawings.figures import figure_drawing
from calculators.drawings.pdf import inserted
from calculators.engine.sheet import Figure
from calculators.paper.inserts import Inserts
from calculators.paper.printer import render_pdf
from calculators.projects.exports import cached_job
from calculators.projects.sheets import language

MOST_FORMS = 120
"""In one file, which must be made within a heavy job's time."""
_LETTERHEAD = ("ministry", "organisation", "department")
_GIVEN_FIGURES = ("kinematic-scheme", "load-diagram")
"""Those that show the givens. Any other might give a result away."""
_ROOMS = {1: (165 + 78j,), 2: (90 + 78j, 80 + 78j)}
"""For one picture or two, in millimetres."""


def forms_pdf(assignment: Assignment, variants: Sequence[Variant]) -> bytes:
    """A variant that nobody has yet gets a blank for the name."""
    briefs = {number: _without_reducer(assignment.brief(number)) for number in {each.scheme for each in variants}}
    inserts = Inserts()
    context = {
        "lang": language(),
        "assignment": assignment,
        "course": assignment.course,
        "letterhead": [line for name in _LETTERHEAD if (line := assignment.course.cover.get(name))],
        "forms": [_form(assignment, briefs[variant.scheme], variant, inserts) for variant in variants],
    }
    html = str(render_to_string("courses/task_forms.html", context))
    return cached_job(render_pdf, html, '@import "css/task.css";', inserts)


def _without_reducer(brief: Brief) -> Brief:
    """It takes long to design, and the form shows nothing of it."""
    return Brief(brief.method, {key: value for key, value in brief.common.items() if key != REDUCER}, brief.tables)


def _form(assignment: Assignment, brief: Brief, variant: Variant, inserts: Inserts) -> dict[str, Any]:
    enrolment = variant.work.enrolment if hasattr(variant, "work") else None
    scheme = assignment.scheme(variant.scheme)
    return {
        "variant": variant,
        "student": full_name(enrolment.student) if enrolment else variant.awaits,
        "group": enrolment.group.name if enrolment else "",
        "scheme": schemes.name_of(scheme) if assignment.schemes else "",
        "subject": schemes.chain_of(scheme) or said(assignment.method.title),
        "has_reducer": REDUCER in scheme.fixed and schemes.housed_families(scheme.stage_types),
        "pictures": _pictures(brief, variant, inserts),
        "givens": [*listing.pairs(brief, variant.inputs), *variant.notes, *listing.pairs(brief, scheme.fixed)],
        "milestones": schedule.milestones(assignment, enrolment),
    }


def _pictures(brief: Brief, variant: Variant, inserts: Inserts) -> list[tuple[SafeString, str]]:
    """Each with its caption."""
    sheet, lang = brief.sheet(variant.inputs), language()
    figures = {line.name: line for line in sheet.lines() if isinstance(line, Figure)}
    sketch = None if _GIVEN_FIGURES[0] in figures else sketch_drawing(brief.method.key, lang)
    pictures = [(sketch, _("Scheme"))] if sketch else []
    given = (figures[name] for name in _GIVEN_FIGURES if name in figures)
    pictures += [(figure_drawing(sheet, figure, lang), said(figure.caption)) for figure in given]
    return [
        (SafeString(inserted(drawing, inserts, room)), caption)
        for (drawing, caption), room in zip(pictures, _ROOMS.get(len(pictures), ()), strict=True)
    ]
