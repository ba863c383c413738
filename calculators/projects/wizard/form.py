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

from calculators.engine import calculate
from calculators.engine.sheet import CheckLine, Figure, Line, SheetStep, ValueLine
from calculators.projects.wizard.drafts import Draft
from calculators.projects.wizard.fields import RowField
from calculators.projects.wizard.progress import missing_givens, obstacles
from calculators.projects.wizard.rows import Row
from calculators.reports.html import line_html, words_html
from calculators.web.stencils import stencil
from standards.snapshot import current_tables
from standards.templatetags.standards import standard_table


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
        self, draft: Draft, page: str, lang: str, notes: Mapping[str, SafeString], *, demand_givens: bool
    ) -> None:
        """Until ``demand_givens``, a blank given is not marked as an error: the student has only just begun."""
        super().__init__(auto_id="field-%s")
        self.draft, self.sheet, self.lang, self.notes = draft, draft.sheet, lang, notes
        self._inputs, self._outdated = draft.inputs, draft.outdated
        self._missing = missing_givens(self.sheet)
        blank_givens = set() if demand_givens else self._missing - self._inputs.keys()
        self._problems = {each.key: each.text for each in obstacles(self.sheet) if each.key not in blank_givens}
        self._context = Context()
        self.helper = FormHelper()
        self.helper.layout = Layout(*self._pieces(page))

    def html(self) -> SafeString:
        """The layout alone: the tag ``crispy`` would copy the page's context twice and put nothing around it."""
        return SafeString(self.helper.render_layout(self, self._context))

    def _pieces(self, page: str) -> Iterator[Field | Rendered]:
        steps = self.draft.steps_on(page)
        if page == self.draft.method.pages[0].key and self._missing:
            steps = _with_conditions(self.draft, page, steps, self.lang)
        title = next(each.title for each in self.draft.method.pages if each.key == page)
        for step in steps:
            if len(steps) > 1 and step.title != title:
                yield self._block(f"step-{step.key}", "step-title", format_html("<h3>{}</h3>", self._words(step.title)))
            if step.text:
                yield self._block(f"text-{step.key}", "step-text", self._words(step.text))
            for position, line in enumerate(step.lines):
                yield from self._line_pieces(line, f"{step.key}-{position}")

    def _line_pieces(self, line: Line, place: str) -> Iterator[Field | Rendered]:
        name = line.id.replace(":", "-") if isinstance(line, ValueLine | CheckLine) else place
        if isinstance(line, ValueLine) and line.kind != "formula":
            if self.draft.method.quantities[line.key].type not in ("structure", "table"):
                yield self._field(line)
        elif not isinstance(line, Figure) or line.name not in ("scheme", "forces"):
            # The sketch beside the form stands for those two, which are slow to draw at every keystroke.
            yield self._block(f"row-{name}", "calculated", line_html(self.sheet, line, self.lang))
        if isinstance(line, ValueLine | CheckLine):
            if has_printed_form(line) and "as_printed" not in self.draft.locked:
                switch = stencil("projects/wizard/_as_printed.html", as_printed=self.sheet.as_printed)
                yield self._block(f"switch-{name}", "as-printed", switch)
            if line.id in self.notes:
                yield self._block(f"notes-{name}", "line-notes", self.notes[line.id])

    def _field(self, line: ValueLine) -> Field:
        key, table_id = line.key, line.source and line.source.table_id
        row = Row(
            self.sheet,
            line,
            self.draft.method.quantities[key],
            self.lang,
            stored=self._inputs.get(key),
            locked=key in self.draft.locked,
            error=self._problems.get(key),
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


def _with_conditions(draft: Draft, page: str, steps: list[SheetStep], lang: str) -> list[SheetStep]:
    """Nothing runs past a missing given, so the page's other choices are borrowed from a run on the book's givens."""
    method, lines = draft.method, draft.sheet.value_lines()
    inputs = {key: value for key, value in method.example.items() if key in lines}
    inputs |= {key: value for key, value in draft.inputs.items() if key not in lines}
    begun = {step.key: step for step in steps}
    for step in calculate(method, inputs, current_tables(), lang).steps:
        choices = tuple(
            replace(line, basis=None, rounding="", formula=None, move=None, text=None)
            for line in step.lines
            if isinstance(line, ValueLine) and line.kind == "choice" and line.key not in lines
        )
        if step.page == page and choices:
            begun[step.key] = replace(step, lines=(*begun[step.key].lines, *choices) if step.key in begun else choices)
    return list(begun.values())
