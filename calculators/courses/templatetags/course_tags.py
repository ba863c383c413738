from django import template

from calculators.courses.review_queue import news_count
from calculators.courses.roster import full_name
from calculators.courses.wording import marked_up

register = template.Library()
register.simple_tag(news_count)
register.filter(full_name)
register.filter(marked_up)


@register.filter
def in_halves(code: str) -> str:
    return f"{code[: len(code) // 2]}-{code[len(code) // 2 :]}"
