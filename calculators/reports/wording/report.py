"""The order of a report: a sheet's steps, results and sources, or the explanatory note of a whole drive."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from calculators.engine.sheet import CheckLine, Figure, Line, NoteLine, Sheet, SheetStep, ValueLine, address
from calculators.engine.text import Span, Text, _
from calculators.engine.trees import operands
from calculators.reports.blocks import Block, Contents, Heading, Origin, Paragraph, Passage
from calculators.reports.wording.context import Context, Numbering
from calculators.reports.wording.lines import figure_blocks, line_blocks, quantity_table, table

_RESULTS = _("Results of the calculation")


def report_blocks(sheet: Sheet, lang: str) -> list[Block]:
    documents = {key: title for each in (sheet, *sheet.parts) for key, title in each.documents}
    context = Context(sheet, lang, Numbering(documents))
    if sheet.parts:
        return _note(context)
    return [*_calculation(context, sheet.steps), *_sources(context)]


def line_context(sheet: Sheet, lang: str) -> Context:
    """For a line that is shown outside its report."""
    return Context(sheet, lang, Numbering(dict(sheet.documents)), numbered=False)


def line_reference(sheet: Sheet, line: ValueLine | CheckLine, path: str | None = None) -> str:
    """The line's address. A part below the first level needs its ``path``, as ``Sheet.walk`` gives it."""
    return address(sheet.name if path is None else path, line.id)


def _title(sheet: Sheet) -> Text:
    if sheet.parts:
        return _("Kinematic calculation of the drive")
    return _("Stage {number}. {title}", number=sheet.stage, title=sheet.title) if sheet.stage else sheet.title


def _note(context: Context) -> list[Block]:
    sheet = context.sheet
    assignment = [_heading(context, 1, "", _("Design assignment"), "assignment"), *_step(context, sheet.steps[0])]
    body: list[Block] = [_heading(context, 1, "1", _title(sheet), new_page=True)]
    body += _calculation(context, sheet.steps[1:], "1.")
    for section, part in enumerate(sheet.parts, 2):
        body.append(_heading(context, 1, str(section), _title(part), new_page=True))
        body += _calculation(Context(part, context.lang, context.numbering), part.steps, f"{section}.")
    body += [*_summary(context, str(len(sheet.parts) + 2)), *_sources(context)]
    headings = tuple(block for block in body if isinstance(block, Heading))
    return [*assignment, Contents(context.say(_("Table of contents")), headings), *body]


def _calculation(context: Context, steps: Sequence[SheetStep], section: str = "") -> list[Block]:
    sheet = context.sheet
    sections = [(step.title, blocks) for step in steps if (blocks := _step(context, step))]
    if not _is_finished(sheet):
        sections.append((_("The calculation is not finished"), _obstacles(context)))
    elif sheet.results and not sheet.parts:  # a drive's own results are in its summary
        sections.append((_RESULTS, _results(context)))
    report: list[Block] = []
    for number, (title, blocks) in enumerate(sections, 1):
        report += [_heading(context, 2 if section else 1, f"{section}{number}", title), *blocks]
    if sheet.as_printed:
        warning = _("The formulas are taken as the source prints them, with the misprints that the notes point out.")
        report.insert(1, context.paragraph(warning, role="warning"))
    return report


def _step(context: Context, step: SheetStep) -> list[Block]:
    givens = [line for line in step.lines if isinstance(line, ValueLine) and line.kind == "given"]
    stated = [g for g in givens if g.value is not None and not g.formula and not g.columns]
    blocks: list[Block] = []
    # A given or two that a later step asks for read better as sentences.
    tabulated = bool(stated) and (step is context.sheet.steps[0] or len(stated) > 2)
    if tabulated:
        origins = [Origin(line_reference(context.sheet, line), line) for line in stated]
        lead = _("The initial data are given in table {number}.")
        blocks += quantity_table(context, lead, _("Initial data"), stated, origins)
    others = [line for line in step.lines if not (tabulated and any(line is given for given in stated))]
    if givens:
        _order_derived(others)
    for are_figures, run in groupby(others, key=lambda line: isinstance(line, Figure)):
        if are_figures:
            blocks += figure_blocks(context, [line for line in run if isinstance(line, Figure)])
        else:
            blocks += [block for line in run for block in _line(context, line)]
    return [context.paragraph(step.text), *blocks] if step.text and blocks else blocks


def _line(context: Context, line: Line) -> list[Block]:
    if isinstance(line, ValueLine) and line.condensed:
        return []
    said = line_blocks(context, line)
    if said and isinstance(line, ValueLine | CheckLine):
        return [Passage(Origin(line_reference(context.sheet, line), line), said)]
    return said


def _order_derived(lines: list[Any]) -> None:
    """Givens stand in the order of their form. Put each derived one after those that its formula uses."""
    derived = []
    while lines and isinstance(lines[0], ValueLine) and lines[0].kind in ("given", "formula"):
        derived.append(lines.pop(0))
    ordered = []
    while derived:
        waiting = {line.key for line in derived}
        ready = next(
            (line for line in derived if not line.formula or waiting.isdisjoint(operands(line.formula))), derived[0]
        )
        derived.remove(ready)
        ordered.append(ready)
    lines[:0] = ordered


def _is_finished(sheet: Sheet) -> bool:
    """A drive takes the status of its worst stage, but has stages only if its own calculation reached the end."""
    return sheet.is_complete or bool(sheet.parts)


def _obstacles(context: Context) -> list[Block]:
    """The messages that no line above has shown."""
    sheet = context.sheet
    shown = [line.misfit for line in context.value_lines.values()]
    shown += [line.text for line in sheet.lines() if isinstance(line, NoteLine)]
    messages = (m for m in sheet.messages if m.level != "note" and m.text not in shown and "check:" not in m.key)
    return [context.paragraph(message.sentence, role="failed") for message in messages]


def _results_table(context: Context) -> list[Block]:
    sheet = context.sheet
    lines = [context.value_lines[key] for key in sheet.results if key in context.value_lines]
    lines = [line for line in lines if sheet.quantities[line.key].type != "structure"]
    return quantity_table(context, _("The main results are given in table {number}."), _RESULTS, lines)


def _results(context: Context) -> list[Block]:
    sheet, blocks = context.sheet, _results_table(context)
    if sheet.check_lines():
        blocks.append(context.paragraph(_conclusion(sheet), role="failed" if _unmet(sheet) else "passed"))
    if advice := _unmet(sheet, advice=True):
        blocks.append(context.paragraph(_("Recommendations that are not met: {names}", names=advice), role="warning"))
    return blocks


def _unmet(sheet: Sheet, advice: bool = False) -> tuple[Text, ...]:
    lines = (line for line in sheet.check_lines() if not line.passed and line.advice == advice)
    return tuple(_("“{title}”", title=line.name) for line in lines)


def _conclusion(sheet: Sheet) -> Text:
    if not _is_finished(sheet):
        return _("The calculation is not finished")
    if unmet := _unmet(sheet):
        return _("Conditions that are not met: {names}", names=unmet)
    return _("All the required conditions are met")


def _summary(context: Context, number: str) -> list[Block]:
    sheets = (context.sheet, *context.sheet.parts)
    rows = [
        (context.say(_title(sheet)), context.say(str(section)), context.say(_conclusion(sheet)))
        for section, sheet in enumerate(sheets, 1)
    ]
    head = (_("Calculation performed"), _("Section of the note"), _("Outcome"))
    included = {f"stage:{part.stage}" for part in context.sheet.parts}
    left_out = [m for m in context.sheet.messages if m.key.startswith("stage:") and m.key not in included]
    sound = not left_out and all(sheet.is_complete and not _unmet(sheet) for sheet in sheets)
    verdict = _("The drive meets the assignment") if sound else _("The drive needs the changes named above")
    return [
        _heading(context, 1, number, _("Summary of the drive"), new_page=True),
        *_results_table(context),
        *table(context, _("The outcomes are given in table {number}."), _("Outcomes of the calculations"), head, rows),
        *(context.paragraph(message.sentence, role="warning") for message in left_out),
        context.paragraph(verdict, role="passed" if sound else "failed"),
    ]


def _sources(context: Context) -> list[Block]:
    titles = context.numbering.documents.values()
    entries = [Paragraph((Span(f"{number}. "), *context.say(title))) for number, title in enumerate(titles, 1)]
    return [_heading(context, 1, "", _("List of sources"), "sources"), *entries] if entries else []


def _heading(context: Context, level: int, number: str, title: Text, name: str = "", new_page: bool = False) -> Heading:
    return Heading(level, number, context.say(title), f"section-{name or number.replace('.', '-')}", new_page)
