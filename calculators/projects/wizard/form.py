"""A page of the wizard as a form: its fields in the sheet's order, with the calculated lines between them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from html import escape
from typing import Any

from crispy_forms.helper import FormHelper
from crispy_forms.layout import Field, Layout
from django import forms
from django.template import Context
from django.utils.html import format_html
from django.utils.safestring import SafeString

from calculators.engine import Forms, Page, Rows, _
from calculators.engine.sheet import CheckLine, Figure, Line, ValueLine
from calculators.projects.wizard.alternatives import choice_html, in_chosen_forms
from calculators.projects.wizard.borrowed import steps_on
from calculators.projects.wizard.drafts import Draft
from calculators.projects.wizard.elsewhere import is_idle
from calculators.projects.wizard.fields import RowField
from calculators.projects.wizard.progress import missing_givens, obstacles
from calculators.projects.wizard.rows import Row
from calculators.projects.wizard.table_editor import TableEditor
from calculators.reports.html import line_html, words_html
from calculators.web.stencils import stencil
from standards.templatetags.standards import standard_table

_SKETCHED = ("scheme", "forces")
"""The sketch beside the form stands for these figures, which are slow to draw at every keystroke."""


@dataclass
class Rendered:
    """A piece of a crispy layout that is HTML already. Crispy's own ``HTML`` would run it as a template."""

    html: SafeString

    def render(self, *args: Any, **kwargs: Any) -> SafeString:
        return self.html


class LineField(forms.CharField):
    """The engine parses and judges the text, so the field only carries what its template shows."""

    def __init__(self, row: Row, required: bool) -> None:
        super().__init__(required=required and row.quantity.type != "flag", disabled=row.locked, initial=row.text)
        self.row = row


class PageForm(forms.Form):
    def __init__(
        self, draft: Draft, page: Page, lang: str, notes: Mapping[str, SafeString], *, demands: bool, begins: bool
    ) -> None:
        """While the student ``begins``, a blank given is no error; nor is a blank cell until the page ``demands``."""
        super().__init__(auto_id="field-%s")
        self.draft, self.sheet, self.page, self.lang, self.notes = draft, draft.sheet, page, lang, notes
        self._inputs, self._locked, self._outdated, self._demands = draft.inputs, draft.locked, draft.outdated, demands
        self._missing = missing_givens(self.sheet)
        blank_givens = self._missing - self._inputs.keys() if begins else set()
        self._problems = [each for each in obstacles(self.sheet) if each.key not in blank_givens]
        self._questions = {each.key: each for each in self.sheet.messages if each.meant is not None}
        self._context, self._lines = Context(), self.sheet.value_lines()
        self.asked: set[str] = set()
        """The keys that have a field or a table here."""
        self._has_folded = False
        self.helper = FormHelper()
        self.helper.layout = Layout(*self._pieces())

    def html(self) -> SafeString:
        """The layout alone: the tag ``crispy`` would copy the page's context twice and put nothing around it."""
        return SafeString(self.helper.render_layout(self, self._context))

    def _pieces(self) -> Iterator[Field | Rendered]:
        steps = steps_on(self.draft, self.page.key, self.lang)
        for step in steps:
            if len(steps) > 1 and step.title != self.page.title:
                yield self._block(f"step-{step.key}", "step-title", format_html("<h3>{}</h3>", self._words(step.title)))
            if step.text:
                yield self._block(f"text-{step.key}", "step-text", self._words(step.text))
            for position, item in enumerate(in_chosen_forms(self.draft, step)):
                if isinstance(item, Forms):
                    yield Rendered(choice_html(self.draft, item, self.lang))
                else:
                    yield from self._line_pieces(item, f"{step.key}-{position}")

    def _line_pieces(self, line: Line, place: str) -> Iterator[Field | Rendered]:
        name = line.id.replace(":", "-") if isinstance(line, ValueLine | CheckLine) else place
        if isinstance(line, ValueLine) and self._follows_from_above(line):
            if line.value is None:
                return
            line = replace(line, kind="formula")
        if isinstance(line, ValueLine) and line.kind != "formula":
            yield from self._entry(line)
        elif not self._is_shown_elsewhere(line):
            yield self._block(f"row-{name}", "calculated", line_html(self.sheet, line, self.lang))
        if isinstance(line, ValueLine | CheckLine):
            if has_printed_form(line) and "as_printed" not in self._locked:
                switch = stencil("projects/wizard/_as_printed.html", as_printed=self.sheet.as_printed)
                yield self._block(f"switch-{name}", "as-printed", switch)
            if line.id in self.notes:
                yield self._block(f"notes-{name}", "line-notes", self.notes[line.id])

    def _is_shown_elsewhere(self, line: Line) -> bool:
        if isinstance(line, Figure):
            return line.name in (*_SKETCHED, self.page.picture)
        return isinstance(line, ValueLine) and line.condensed

    def _follows_from_above(self, line: ValueLine) -> bool:
        """In a part, the givens that go with those handed down are not to be typed in."""
        is_free = line.key in self._inputs or line.key in self._locked or line.key in self._missing or line.required
        is_settled = line.formula or any(each.related for each in map(self._lines.get, self.sheet.handed) if each)
        return bool(self.draft.path and line.related and is_settled and not is_free)

    def _entry(self, line: ValueLine) -> Iterator[Field | Rendered]:
        key, quantity = line.key, self.draft.method.quantities[line.key]
        if quantity.type == "structure" or (is_idle(self.sheet, line) and all(p.key != key for p in self._problems)):
            return
        problems = [each for each in self._problems if each.key == key]
        if line.condensed and line.kind == "lookup" and key not in self._locked and not self._has_folded:
            # It stands before the readings and not around them, as one that is typed in must not change its parent.
            self._has_folded = True
            title = self._words(_("Other readings, which can be set too"))
            yield Rendered(
                format_html('<details class="disclosure" id="folded"><summary>{}</summary></details>', title)
            )
        if not isinstance(quantity, Rows):
            yield self._field(line, problems[-1].text if problems else None)
        elif self.draft.path and key in self._locked and not problems:
            yield self._block(f"row-{key}", "calculated", line_html(self.sheet, line, self.lang))
        else:
            line = replace(line, required=line.required or key in self._missing)
            yield Rendered(TableEditor(self.draft, quantity, line, self.lang, problems, self._demands).html())
        self.asked.add(key)

    def _field(self, line: ValueLine, error: Any) -> Field:
        key, table_id = line.key, line.source and line.source.table_id
        row = Row(
            self.sheet,
            line,
            self.draft.method.quantities[key],
            self.lang,
            stored=self.draft.stored(key) if key in self._inputs else None,
            locked=key in self._locked,
            error=error,
            question=self._questions.get(key),
            earlier_recommendation=self._outdated.get(key),
            table=standard_table(self._context, table_id, line.cells) if table_id else "",
        )
        self.fields[key] = LineField(row, line.required or key in self._missing)
        quiet = line.kind == "lookup" and row.sentence
        return RowField(key, template=f"projects/wizard/_{'lookup' if quiet else 'field'}.html")

    def _words(self, words: Any) -> SafeString:
        return words_html(words, self.lang)

    @staticmethod
    def _block(name: str, style: str, content: SafeString) -> Rendered:
        return Rendered(SafeString(f'<div id="{escape(name)}" class="{style}">{content}</div>'))


def has_printed_form(line: ValueLine | CheckLine) -> bool:
    """Whether following the misprint would change this line."""
    other = line.alternative
    if other is None or other.value is None:
        return bool(other and other.formula)
    return isinstance(line, CheckLine) or other.value != (line.value if line.kind == "formula" else line.recommended)
