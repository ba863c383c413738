from django import template
from django.utils import timezone
from django.utils.formats import localize

from calculators.courses.models import Course
from calculators.courses.review_queue import news_count
from calculators.courses.roster import full_name
from calculators.courses.schedule import in_zone, offset_name
from calculators.courses.wording import marked_up

register = template.Library()
register.simple_tag(news_count)
register.filter(full_name)
register.filter(marked_up)
register.filter(in_zone)


@register.filter
def in_halves(code: str) -> str:
    return f"{code[: len(code) // 2]}-{code[len(code) // 2 :]}"


@register.filter
def marked_figure(figure: float | None) -> object:
    """A sum or a mean of marks, with no zeros after its last digit."""
    return "" if figure is None else localize(int(figure) if figure.is_integer() else figure)


@register.simple_tag
def zone_name(course: Course) -> str:
    name, offset = str(course.zone), offset_name(timezone.now(), course.zone)
    return name if name == offset else f"{name} ({offset})"
