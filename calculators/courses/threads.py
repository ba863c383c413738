"""A work's comments, gathered by line, for the review page and for the student's wizard."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, NamedTuple

from django.db.models import F
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.html import format_html
from django.utils.http import urlencode
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculators.courses.models import Comment, Work, zone_named
from calculators.courses.schedule import in_zone

SHEET, TOP = "sheet", "top"
"""A thread shows under its line of the sheet, and may show once more at the top of the page."""
_ZONE = F("work__assignment__course__time_zone")


class Entry(NamedTuple):
    comment: Comment
    by_student: bool
    is_new: bool
    written: str


@dataclass
class Threads:
    work: Work
    number: int
    """The revision that new comments belong to."""
    reviews: bool
    news_since: datetime | None = None
    by_line: dict[str, list[Entry]] = field(init=False, default_factory=dict)

    def __post_init__(self) -> None:
        self._url = reverse("courses:comment", args=[self.work.pk, self.number])
        comments = Comment.objects.filter(work=self.work).select_related("author", "submission")
        for comment in comments.annotate(student_id=F("work__enrolment__student"), zone=_ZONE):
            by_student = comment.author_id == comment.student_id
            is_new = by_student == self.reviews and self.news_since is not None and comment.at >= self.news_since
            written = in_zone(comment.at, zone_named(comment.zone))
            self.by_line.setdefault(comment.line, []).append(Entry(comment, by_student, is_new, written))

    def url(self, line: str, slot: str) -> str:
        return f"{self._url}?{urlencode({'line': line, 'slot': slot})}"

    def context(self, line: str, slot: str) -> dict[str, Any]:
        entries = self.by_line.get(line, [])
        return {"id": thread_id(line, slot), "url": self.url(line, slot), "entries": entries, "number": self.number}

    def html(self, line: str, slot: str, **more: Any) -> SafeString:
        if line in self.by_line or slot != SHEET or more:
            return render_to_string("courses/_thread.html", self.context(line, slot) | more)
        if not self.reviews:
            return SafeString()
        # Most of a sheet's hundreds of lines have no comments, and a template for each would be slow.
        return format_html(
            '<div class="thread thread-empty" id="{0}" hx-target="this" hx-swap="outerHTML">'
            '<a href="{1}" hx-get="{1}" title="{2}" aria-label="{2}">+</a></div>',
            thread_id(line, slot),
            self.url(line, slot),
            _("Comment on this line"),
        )


def thread_id(line: str, slot: str) -> str:
    return f"thread-{slot}-{line.replace('/', '-').replace(':', '-') or 'whole'}"
