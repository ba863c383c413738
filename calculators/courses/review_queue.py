"""The review queue, and what is new for whom."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from django.contrib.auth.models import User
from django.db.models import Count, OuterRef, Q, QuerySet, Subquery
from django.utils.http import urlencode

from calculators.courses.access import taught_works, with_people
from calculators.courses.models import State, Submission, Work

REPLIES = "replies"
TABS = {
    str(State.SUBMITTED): Q(state=State.SUBMITTED),
    REPLIES: Q(instructor_news_since__isnull=False) & ~Q(state=State.SUBMITTED),
    str(State.RETURNED): Q(state=State.RETURNED),
    str(State.ACCEPTED): Q(state=State.ACCEPTED),
}
_FIGURES = {name: name for name in ("number", "failed_checks", "departures", "inputs_digest", "own_digest")}
_FIGURES |= {"alters": "altered", "verdict": "revision__status"}
_FILTERS = {"course": "assignment__course", "assignment": "assignment", "group": "enrolment__group"}


def as_id(typed: str | None) -> int | None:
    return int(typed) if typed and typed.isascii() and typed.isdigit() and len(typed) < 10 else None


@dataclass(frozen=True)
class Queue:
    instructor: User
    filters: Mapping[str, int]

    @classmethod
    def asked_for(cls, instructor: User, query: Mapping[str, str]) -> "Queue":
        return cls(instructor, {name: pk for name in _FILTERS if (pk := as_id(query.get(name)))})

    @property
    def query(self) -> str:
        """Carried from page to page, so that "next" stays within the chosen group or assignment."""
        return f"?{urlencode(self.filters)}" if self.filters else ""

    @property
    def works(self) -> QuerySet[Work]:
        return taught_works(self.instructor).filter(**{_FILTERS[name]: pk for name, pk in self.filters.items()})

    def counts(self) -> dict[str, int]:
        return self.works.aggregate(**{tab: Count("pk", filter=condition) for tab, condition in TABS.items()})

    def listed(self, tab: str) -> QuerySet[Work]:
        return self.works.filter(TABS[tab]).order_by(
            "submitted_at" if tab == State.SUBMITTED else "-submitted_at", "pk"
        )

    def next_after(self, work: Work | None) -> Work | None:
        """The longest waiting of those after this one, and at the end of the queue its first again."""
        waiting = self.works.filter(state=State.SUBMITTED).order_by("submitted_at", "pk")
        if work is None or work.submitted_at is None:
            return waiting.first()
        later = Q(submitted_at__gt=work.submitted_at) | Q(submitted_at=work.submitted_at, pk__gt=work.pk)
        return waiting.filter(later).first() or waiting.exclude(pk=work.pk).first()


def described(page: Iterable[Work]) -> list[Work]:
    """With their people and the figures of the submission that their state speaks of.

    This is a query of its own: asked to join before it pages, PostgreSQL reads the whole site's students and variants.
    """
    ids = [work.pk for work in page]
    last = Submission.objects.filter(work=OuterRef("pk"), part=OuterRef("part")).order_by("-number")
    figures = {name: Subquery(last.values(field)[:1]) for name, field in _FIGURES.items()}
    works = with_people(Work.objects.all()).annotate(**figures).in_bulk(ids)
    return [works[pk] for pk in ids if pk in works]


def news_count(user: User) -> int:
    """For the badge on every page: one query, each half of which starts from the user's own rows."""
    own = Work.objects.filter(enrolment__student=user, enrolment__left_at=None, student_news_since__isnull=False)
    taught = taught_works(user).filter(Q(state=State.SUBMITTED) | Q(instructor_news_since__isnull=False))
    return len(own.values_list("pk").union(taught.values_list("pk"), all=True))
