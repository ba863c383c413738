"""Assignment forms: the page on which a student is given the scheme, the data and the dates."""

from collections.abc import Sequence
from typing import Any

from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from calculators.courses import schedule, schemes
from calculators.courses.models import REDUCER, Assignment, Variant
from calculators.courses.roster import full_name
from calculators.courses.variants import listing
from calculators.courses.variants.brief import Brief
from calculators.courses.wording import said
from calculators.drawings import figure_svg, sketch_svg
from calculators.engine.sheet import Figure
from calculators.paper.printer import render_pdf
from calculators.projects.exports import cached_job
from calculators.projects.sheets import language
from calculators.reports.pdf.body import svg_url

MOST_FORMS = 120
"""In one file, which must be made within a heavy job's time."""
_LETTERHEAD = ("ministry", "organisation", "department")
_GIVEN_FIGURES = ("kinematic-scheme", "load-diagram")
"""Those that show the givens. Any other might give a result away."""


def forms_pdf(assignment: Assignment, variants: Sequence[Variant]) -> bytes:
    """A variant that nobody has yet gets a blank for the name."""
    briefs = {number: _without_reducer(assignment.brief(number)) for number in {each.scheme for each in variants}}
    context = {
        "lang": language(),
        "assignment": assignment,
        "course": assignment.course,
        "letterhead": [line for name in _LETTERHEAD if (line := assignment.course.cover.get(name))],
        "forms": [_form(assignment, briefs[variant.scheme], variant) for variant in variants],
    }
    return cached_job(render_pdf, str(render_to_string("courses/task_forms.html", context)), '@import "css/task.css";')


def _without_reducer(brief: Brief) -> Brief:
    """It takes long to design, and the form shows nothing of it."""
    return Brief(brief.method, {key: value for key, value in brief.common.items() if key != REDUCER}, brief.tables)


def _form(assignment: Assignment, brief: Brief, variant: Variant) -> dict[str, Any]:
    enrolment = variant.work.enrolment if hasattr(variant, "work") else None
    scheme = assignment.scheme(variant.scheme)
    return {
        "variant": variant,
        "student": full_name(enrolment.student) if enrolment else variant.awaits,
        "group": enrolment.group.name if enrolment else "",
        "scheme": schemes.name_of(scheme) if assignment.schemes else "",
        "subject": schemes.chain_of(scheme) or said(assignment.method.title),
        "has_reducer": REDUCER in scheme.fixed and schemes.housed_families(scheme.stage_types),
        "pictures": _pictures(brief, variant),
        "givens": [*listing.pairs(brief, variant.inputs), *variant.notes, *listing.pairs(brief, scheme.fixed)],
        "milestones": schedule.milestones(assignment, enrolment),
    }


def _pictures(brief: Brief, variant: Variant) -> list[tuple[str, str]]:
    """Each with its caption."""
    sheet, lang = brief.sheet(variant.inputs), language()
    figures = {line.name: line for line in sheet.lines() if isinstance(line, Figure)}
    sketch = "" if _GIVEN_FIGURES[0] in figures else sketch_svg(brief.method.key, lang)
    pictures = [(sketch, _("Scheme"))] if sketch else []
    pictures += [(figure_svg(sheet, f, lang), said(f.caption)) for name in _GIVEN_FIGURES if (f := figures.get(name))]
    return [(svg_url(svg), caption) for svg, caption in pictures]
