"""Whether the lists slow down as the database grows."""

import time
from collections.abc import Iterator
from functools import partial

import lxml.html

from benchmarks.assignments import instructor_name, student_name
from benchmarks.results import Result, require
from benchmarks.sites import cluster, filled_site
from benchmarks.timing import duration, side_by_side
from tests.sites import Visitor

FEW, MANY = 5000, 50_000
ROUNDS = 30
TIMES_SLOWER = 1.5
PAGES = {
    "Project list": (student_name(0, 0), "/projects/", "//*[@class='project-entry']"),
    "Review queue": (instructor_name(0), "/courses/queue/", "//li[.//a[contains(@href, '/works/')]]"),
    "Gradebook": (instructor_name(0), "/courses/1/gradebook/", "//tbody/tr"),
}
"""Who opens each, its address, and what finds its rows."""


def _page(visitor: Visitor, path: str, _round: int) -> str:
    response = visitor.get(path)
    require(response.status_code == 200, f"{response.status_code} for {path}")
    return str(response.text)


def measure() -> Iterator[Result]:
    with cluster() as postgres, filled_site(postgres, FEW) as small, filled_site(postgres, MANY) as large:
        for title, (name, path, row) in PAGES.items():
            jobs = {site.url: partial(_page, Visitor(site.url).sign_in(name), path) for site in (small, large)}
            few, many = side_by_side(jobs, ROUNDS, time.perf_counter).values()
            rows, other = (len(lxml.html.fromstring(each.outcome).xpath(row)) for each in (few, many))
            require(rows == other > 1, f"{path} has {rows} rows on one site and {other} on the other")
            yield Result(
                f"{title}, {rows} rows",
                f"{duration(few.median)} with {FEW:,} projects, {duration(many.median)} with {MANY:,} "
                f"(×{many.median / few.median:.2f})",
                f"at most ×{TIMES_SLOWER}",
                many.median <= TIMES_SLOWER * few.median,
            )
