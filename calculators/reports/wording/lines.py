"""The wording of a step's lines, and of one line alone."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from calculators.engine.sheet import CheckLine, Figure, Line, NoteLine, SheetStep, TableLine, ValueLine
from calculators.engine.text import Span, _
from calculators.engine.trees import operands
from calculators.reports.blocks import Block, Paragraph
from calculators.reports.wording.checks import check_blocks
from calculators.reports.wording.context import Context, uncapitalised
from calculators.reports.wording.equations import equation_blocks
from calculators.reports.wording.remarks import remark_blocks, remarks_on
from calculators.reports.wording.runs import Run, Unit, arrange, is_used
from calculators.reports.wording.statements import sentences
from calculators.reports.wording.tables import figure_blocks, input_table, quantity_table, sheet_table
from calculators.reports.wording.values import is_equation, is_said, printed_formula

_SHORT_PARAGRAPH = 200
"""In letters."""


def line_blocks(context: Context, *lines: Line) -> list[Block]:
    blocks: list[Block] = []
    last_formula = ""
    for form, group in groupby(arrange(context, lines), lambda unit: _form(context, unit)):
        units: list[Any] = list(group)
        if form == "figure":
            blocks += figure_blocks(context, units)
        elif form == "statement":
            blocks += _statement_blocks(context, units, last_formula)
        else:
            blocks += [block for unit in units for block in _unit_blocks(context, unit)]
        last_formula = units[-1].lines[-1].key if form == "equation" and len(units[-1].lines) == 1 else ""
    return blocks


def step_blocks(context: Context, step: SheetStep) -> list[Block]:
    givens = [line for line in step.lines if isinstance(line, ValueLine) and line.kind == "given"]
    stated = [line for line in givens if is_said(context, line) and not line.formula and not line.columns]
    # A given or two that a later step asks for read better as sentences.
    if not (len(stated) > 2 or step.key == context.sheet.steps[0].key):
        stated = []
    idle = [line for line in givens if line.formula and context.path and not context.shows_remarks]
    idle = [line for line in idle if not is_used(context, line.key)]
    others = [line for line in step.lines if not any(line is given for given in (*stated, *idle))]
    blocks = [
        *_initial_data(context, stated),
        *line_blocks(context, *(_derived_in_order(others) if givens else others)),
    ]
    return _run_in([context.paragraph(step.text), *blocks] if step.text and blocks else blocks)


def _initial_data(context: Context, lines: Sequence[ValueLine]) -> list[Block]:
    if not lines:
        return []
    if not context.path or context.one_by_one:
        lead = _("The initial data are given in table {number}.")
        return quantity_table(context, lead, _("Initial data"), lines, anchored=True)
    # The calculation above has worked these out, so a sentence is enough to recall them.
    recalled = uncapitalised(sentences(context, [[line] for line in lines], ""))
    return context.passage(lines, [Paragraph((*context.say(_("Initial data"), ": "), *recalled))])


def _form(context: Context, unit: Unit) -> str:
    if not isinstance(unit, Run):
        return "figure" if isinstance(unit, Figure) else "other"
    is_displayed = unit.allowable or any(is_equation(context, line) for line in unit.lines)
    return "equation" if is_displayed and printed_formula(context, unit.lines[0]) else "statement"


def _statement_blocks(context: Context, runs: Sequence[Run], last_formula: str) -> list[Block]:
    paragraphs: list[list[list[ValueLine]]] = []
    for run in runs:
        if context.one_by_one:
            paragraphs += [[[line]] for line in run.lines]
        elif paragraphs and not run.lines[0].text:
            paragraphs[-1].append(run.lines)
        else:
            paragraphs.append([run.lines])
    blocks: list[Block] = []
    for paragraph in paragraphs:
        lines = [line for run in paragraph for line in run]
        said = Paragraph(sentences(context, paragraph, last_formula), "topic" if lines[0].text else "text")
        blocks += context.passage(lines, [said, *(block for line in lines for block in remarks_on(context, line))])
    return blocks


def _unit_blocks(context: Context, unit: Unit) -> list[Block]:
    if isinstance(unit, Run):
        return equation_blocks(context, unit)
    if isinstance(unit, ValueLine):
        return context.passage([unit], input_table(context, unit))
    if isinstance(unit, CheckLine):
        return context.passage([unit], [*check_blocks(context, unit), *remarks_on(context, unit)])
    if isinstance(unit, TableLine):
        return sheet_table(context, unit)
    assert isinstance(unit, NoteLine)
    return remark_blocks(context, unit) if unit.is_remark else [context.paragraph(unit.text)]


def _run_in(blocks: Sequence[Block]) -> list[Block]:
    """Short sentences that follow one another make one paragraph, which may lead on to a formula."""
    merged: list[Block] = []
    for block in blocks:
        last = merged[-1] if merged else None
        if isinstance(last, Paragraph) and isinstance(block, Paragraph) and _continues(last, block):
            merged[-1] = Paragraph((*last.prose, Span(" "), *block.prose), block.role)
        else:
            merged.append(block)
    return merged


def _continues(paragraph: Paragraph, following: Paragraph) -> bool:
    is_short = sum(len(span.text) for span in paragraph.prose) < _SHORT_PARAGRAPH
    return is_short and paragraph.role in ("text", "topic") and following.role in ("text", "lead")


def _derived_in_order(lines: list[Any]) -> list[Line]:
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
    return [*ordered, *lines]
