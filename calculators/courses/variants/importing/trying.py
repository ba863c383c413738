"""Records tried as variants: numbered, matched with students, and calculated."""

import time
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from calculators.courses.refusal import Refusal
from calculators.courses.variants import Draft
from calculators.courses.variants.brief import REDUCER, STAGES, USUAL_SHIFTS, Brief
from calculators.courses.variants.files.cells import is_numeric, shown
from calculators.courses.variants.generating import TIME_LIMIT_SECONDS
from calculators.courses.variants.importing.answers import MAX_LISTED, Answers, Findings
from calculators.courses.variants.importing.meanings import LEFT_OUT, NOTE, NUMBER, SCHEME, STUDENT, YEARLY_HOURS
from calculators.courses.variants.importing.records import Record, gather_steps
from calculators.courses.variants.importing.tables import cited
from calculators.courses.variants.shafts import completed
from calculators.courses.variants.students import Student, name_words, named
from calculators.courses.wording import said
from calculators.engine import Quantity, Sheet
from calculators.engine.parsing import quoted
from calculators.engine.sheet import Message

MAX_NAME_LENGTH = 150


@dataclass
class Trial:
    briefs: Sequence[Brief]
    """By scheme."""
    students: Sequence[Student] | None
    """None outside a course, where names are only passed on."""
    taken: Collection[int]
    shared: Mapping[str, Any]
    answers: Answers
    findings: Findings
    lacking: dict[str, None] = field(default_factory=dict)
    _numbered: dict[int, Record] = field(default_factory=dict)
    _named: set[object] = field(default_factory=set)

    def drafts(self, records: Sequence[Record]) -> list[Draft]:
        drafts, deadline = [], time.monotonic() + TIME_LIMIT_SECONDS
        for record in records:
            if len(self.findings.questions) > MAX_LISTED:
                break
            draft = Draft({}, scheme=record.scheme or 1, notes=list(record.notes))
            if len(self.briefs) == 1:
                draft.scheme = 1
            elif record.scheme is None or not 1 <= record.scheme <= len(self.briefs):
                record.ask(self.findings, SCHEME, _("say which of the assignment’s schemes this variant belongs to"))
                continue
            self._number(record, draft)
            self._student(record, draft)
            self._calculate(record, draft, self._brief(draft.scheme, is_late=time.monotonic() > deadline))
            drafts.append(draft)
        if waiting := [
            draft.name for draft in drafts if draft.name and not draft.student and self.students is not None
        ]:
            text = _("These students have not joined yet, and their variants will wait for them: %(names)s")
            self.findings.remark("", text % {"names": ", ".join(waiting)})
        return drafts

    def _brief(self, scheme: int, is_late: bool) -> Brief:
        brief = self.briefs[scheme - 1]
        if not is_late or REDUCER not in brief.common:
            return brief
        self.findings.remark("", _("To save time, the last variants were tried without laying out the reducer"))
        return brief.without_reducer()

    def _number(self, record: Record, draft: Draft) -> None:
        if record.number is None:
            return
        first = self._numbered.setdefault(record.number, record)
        # Schemes, groups and students may share a number in the lecturer's table, but not in an assignment.
        is_shared = first.table is not record.table or any(
            getattr(first, part) != getattr(record, part) for part in ("scheme", "names", "notes")
        )
        if first is record and record.number not in self.taken:
            draft.number = record.number
        elif is_shared or (first is record and len(self.briefs) > 1):
            draft.notes.insert(0, (_("Variant no. in the instructor’s table"), str(record.number)))
            self.findings.remark("", _("Some numbers repeat. Those variants get new ones, and keep the old in a note"))
        else:
            record.ask(self.findings, NUMBER, _("there already is a variant %(number)d") % {"number": record.number})

    def _student(self, record: Record, draft: Draft) -> None:
        if not record.names:
            return
        logins = {each.login.casefold() for each in self.students or ()}
        login = next((name for name in record.names if name.casefold() in logins), None)
        draft.name = (login or " ".join(record.names))[:MAX_NAME_LENGTH]
        found, words = named(draft.name, self.students or ()), {"name": quoted(draft.name)}
        who = found[0].enrolment if found else tuple(name_words(draft.name))
        if len(found) > 1:
            record.ask(self.findings, STUDENT, _("several students are called “%(name)s”; give the login name") % words)
        elif found and found[0].has_variant:
            record.ask(self.findings, STUDENT, _("“%(name)s” already has a variant") % words)
        elif who in self._named:
            record.ask(self.findings, STUDENT, _("“%(name)s” is named twice") % words)
        elif found:
            draft.student = found[0].enrolment
        self._named.add(who)

    def _calculate(self, record: Record, draft: Draft, brief: Brief) -> None:
        data = {**self.shared, **record.values}
        try:
            gather_steps(data)
        except Refusal as refusal:
            record.ask(self.findings, "", refusal.args[0])
            return
        if not self._settle_life(record, draft, brief, data):
            return
        inputs, sheet = completed(brief, data)
        for message in sheet.messages:
            is_swap = sum(value is not None for value in (message.meant or {}).values()) > 1
            is_at_odds = "expected" in message.text.params and inputs.keys() <= data.keys()
            if message.level == "error" or ((is_swap or is_at_odds) and record.table.column(message.key)):
                self._ask(record, message)
        self._note_conversions(record, draft, brief, data, inputs)
        draft.inputs = _as_matched(inputs, brief, sheet)
        draft.note_outcome(sheet)

    def _settle_life(self, record: Record, draft: Draft, brief: Brief, data: dict[str, Any]) -> bool:
        if not brief.left_open(data) or "L_h" in data:
            return True
        hours = data.get(YEARLY_HOURS.key)
        place = record.table.place(None, record.table.column("L_years"))
        if hours is None:
            self.lacking[YEARLY_HOURS.key] = None
        if hours:
            years = data.pop("L_years")
            data["L_h"] = round(years * hours)
            draft.notes.append((_label(brief.quantity("L_years")), shown(years)))
        elif STAGES in brief.common:
            text = _(
                "the life is in years alone. It stays with the variant, and the student sets the shifts or the use "
                "factors; the variants were tried with %(shifts)d shifts"
            )
            self.findings.remark(place, text % {"shifts": USUAL_SHIFTS})
        else:
            self.findings.ask(place, _("the life is in years. How many hours does the drive work in a year?"))
            return False
        return True

    def _ask(self, record: Record, message: Message) -> None:
        table = record.table
        column = table.column(message.key)
        if column and message.level != "error":  # givens that disagree, or seem to have changed places
            column.is_doubted = True
            if not self.answers.get("confirm", table.index, column.position):
                self.findings.ask(record.place(message.key), said(message.text))
        elif column or message.key in record.values or message.key == "load_steps":
            record.ask(self.findings, message.key, said(message.sentence))
        elif empty := [each for each in table.columns if each.meaning and table.filled(record.line, each) is None]:
            record.ask(self.findings, empty[0].key, said(message.sentence))
        else:
            self.lacking[message.key] = None
            spare = [
                each for each in table.columns if each.key in (NOTE, LEFT_OUT) and any(map(is_numeric, each.cells))
            ]
            hint = _("If one of these gives it, say so: %(headings)s") % {
                "headings": "; ".join(cited(each.title) for each in spare)
            }
            sentence = said(message.sentence)
            self.findings.ask(table.where, f"{sentence.rstrip('.')}. {hint}" if spare else sentence)

    def _note_conversions(
        self, record: Record, draft: Draft, brief: Brief, data: dict[str, Any], inputs: dict[str, Any]
    ) -> None:
        for key in sorted(data.keys() - inputs.keys()):
            if (column := record.table.column(key)) and column.meaning:
                draft.notes.append((_label(column.meaning.quantity), shown(data[key])))
        for key in sorted(inputs.keys() - data.keys()):
            self.findings.remark(said(brief.quantity(key).name), _("it is worked out from the other givens"))


def _label(quantity: Quantity) -> str:
    return f"{said(quantity.name)}, {said(quantity.info.unit)}"


def _as_matched(inputs: dict[str, Any], brief: Brief, sheet: Sheet) -> dict[str, Any]:
    """The sheet has matched grades such as 40Х with their codes."""
    matched = brief.method.spread(sheet.inputs)
    return {key: matched.get(key, value) if isinstance(value, str) else value for key, value in inputs.items()}
