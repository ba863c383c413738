"""What the page of a submitted revision shows, to its reviewer or to its author."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from django.contrib.auth.models import User
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculators.courses import accepted, changes, findings
from calculators.courses.drawings import drawing_topic, has_drawings
from calculators.courses.lines import Place, places_by_address
from calculators.courses.models import Submission
from calculators.courses.review_rows import Row, alteration_rows, change_rows, condition, percent, shown
from calculators.courses.threads import SHEET, TOP, Threads
from calculators.courses.wording import marked_up, part_name, place_name, said, value_words
from calculators.engine import Amount, Sheet
from calculators.engine.sheet import CheckLine, Line, ValueLine
from calculators.projects import put_in
from calculators.projects.models import Project
from calculators.projects.sheets import language
from calculators.reports.html import sheet_html


@dataclass
class ReviewPage:
    submission: Submission
    viewer: User
    threads: Threads

    @cached_property
    def sheet(self) -> Sheet:
        """Release 1.0.1 stored what “Design everything” had put in as if the student had typed it."""
        revision = self.submission.revision
        sheet = revision.sheet
        if self.submission.digests or not sheet.parts:
            return sheet
        remembered = Project.objects.filter(revisions=revision).values_list("remembered", flat=True).first() or {}
        return put_in.as_recommended(sheet, remembered.get(put_in.SCOPE, {}))

    @cached_property
    def places(self) -> dict[str, Place]:
        return places_by_address(self.sheet)

    @cached_property
    def found(self) -> findings.Findings:
        return findings.examine(self.submission.work, self.sheet)

    @cached_property
    def _at_findings(self) -> set[str]:
        """The lines whose threads the reviewer sees beside a finding. The student sees all threads together."""
        return {place.address for place in self.found.need_attention if self.threads.reviews}

    def _row(self, place: Place, **more: Any) -> Row:
        return {
            "name": place_name(place),
            "address": place.address,
            "anchor": place.anchor,
            "value": shown(place),
        } | more

    def _thread(self, place: Place) -> SafeString:
        return self.threads.html(place.address, TOP) if place.address in self._at_findings else SafeString()

    def stops(self) -> list[SafeString]:
        return [marked_up(message.sentence) for message in self.found.stops]

    def failed(self) -> list[Row]:
        return [
            self._row(
                place,
                condition=marked_up(condition(place.sheet, line)),
                margin=percent(line.margin),
                remedy=marked_up(line.remedy),
                thread=self._thread(place),
            )
            for place in self.found.failed
            if isinstance(line := place.line, CheckLine)
        ]

    def _departure(self, place: Place) -> Row:
        line = place.line
        assert isinstance(line, ValueLine)
        gap = findings.deviation(line)
        return self._row(
            place,
            recommended=shown(place, line.recommended),
            gap=percent(gap and 100 * gap, signed=True),
            reason=marked_up(line.misfit) if line.kind == "choice" else "",
            table_id=line.source.table_id if line.source else "",
            thread=self._thread(place),
        )

    def overrides(self) -> list[Row]:
        return [self._departure(place) for place in self.found.overrides]

    def suspects(self) -> list[Row]:
        return [self._departure(place) for place in self.found.suspects]

    def misfits(self) -> list[Row]:
        return [self._departure(place) for place in self.found.misfits]

    def sound(self) -> list[Row]:
        conditions = [self._row(place) for place in self.found.conditions]
        return conditions + [self._departure(place) for place in self.found.sound]

    def outline(self) -> list[tuple[str, list[tuple[str, SafeString]]]]:
        """For the sheet and each part, the givens and the chosen sizes: enough to tell a sensible design."""
        outlines: dict[tuple[str, str], list[tuple[str, SafeString]]] = {}
        for path, part in self.sheet.walk():
            headings = [self.sheet.at(path.rpartition("/")[0]), part] if path.count("/") > 1 else [part]
            title = ". ".join(said(each.title if each.stage else each.heading) for each in headings if each and path)
            for step in part.steps:
                # A reducer's shafts and wheels have the same symbols, so each gets a row of its own.
                row = path, said(step.title) if part.family == "reducer" else title
                for line in step.lines:
                    if isinstance(line, ValueLine) and _is_main(part, line):
                        info = part.quantities[line.key]
                        words = value_words(line, info, line.value)
                        words = replace(words, symbol=info.symbol) if isinstance(words, Amount) else words
                        outlines.setdefault(row, []).append((said(info.name), marked_up(words)))
        return [(title, values) for (_path, title), values in outlines.items()]

    def checks(self) -> list[Row]:
        """Those that need no action, at a glance and part by part."""
        paths = [path for path, _part in self.sheet.walk()]
        return [
            self._row(
                place,
                name=marked_up(line.name),
                part=f"{stage}. {said(place.sheet.title)}" if (stage := place.sheet.stage) else part_name(place.parts),
                passed=line.passed,
                margin=percent(line.margin),
            )
            for place in sorted((*self.found.unheeded, *self.found.passed), key=lambda place: paths.index(place.path))
            if isinstance(line := place.line, CheckLine) and not (line.advice and line.passed)
        ]

    @cached_property
    def twins(self) -> list[tuple[Submission, bool]]:
        """Each with whether all its inputs are the same. Students never see one another's work."""
        twins = findings.twins(self.submission, self.viewer) if self.threads.reviews else []
        return [(twin, twin.inputs_digest == self.submission.inputs_digest) for twin in twins]

    @property
    def is_clean(self) -> bool:
        return not (self.found.need_attention or self.found.stops or self.twins or self.alterations)

    @cached_property
    def changes(self) -> changes.Changes | None:
        submission = self.submission
        earlier = submission.work.submissions.filter(part=submission.part, number__lt=submission.number).last()
        return changes.compare(earlier.revision.sheet, self.sheet) if earlier else None

    def change_rows(self) -> dict[str, list[Row]]:
        return {kind: change_rows(listed) for kind, listed in vars(self.changes or changes.Changes()).items()}

    @cached_property
    def alterations(self) -> list[Row]:
        """Of the earlier milestones; how a milestone differs from its own last revision is among ``changes``."""
        found = accepted.altered_by(self.submission)
        return alteration_rows((each for each in found if each.milestone.part != self.submission.part), linked=True)

    @cached_property
    def discussion(self) -> list[Row]:
        """A student can always write about the work as a whole; the reviewer does so with the decision."""
        lines = list(self.threads.by_line) if self.threads.reviews else list({**self.threads.by_line, "": []})
        return [
            (self._row(self.places[line]) if line in self.places else {"name": line or _("The work as a whole")})
            | (drawing_topic(self.submission, line) or {})
            | {"thread": self.threads.html(line, TOP)}
            for line in lines
            if line not in self._at_findings
        ]

    @property
    def has_drawings(self) -> bool:
        return has_drawings(self.submission)

    def sheet_html(self) -> SafeString:
        listed = [*self.changes.made, *self.changes.verdicts, *self.changes.followed] if self.changes else []
        before = {change.place.address: change.before for change in listed if change.before}

        def after_line(address: str, line: Line) -> SafeString:
            thread = self.threads.html(address, SHEET)
            if address not in before:
                return thread
            return format_html(
                '<p class="was">{} {}</p>{}', _("In the previous revision:"), shown(before[address]), thread
            )

        return sheet_html(self.sheet, language(), after_line)


def _is_main(part: Sheet, line: ValueLine) -> bool:
    if line.value is None or part.quantities[line.key].type in ("flag", "table"):
        return False
    if line.kind == "given":
        return line.authored and bool(part.stage or not part.name)
    return line.kind == "choice" and (line.key in part.results or bool(line.rounding and line.among))
