"""How a calculation ends: in its results and verdict, or in what stopped it."""

from calculators.engine.sheet import NoteLine, Sheet, ValueLine
from calculators.engine.text import Span, Text, _
from calculators.reports.blocks import Block, Paragraph, Prose
from calculators.reports.wording.context import Context, joined, uncapitalised
from calculators.reports.wording.tables import quantity_table
from calculators.reports.wording.values import is_said

RESULTS = _("Results of the calculation")
UNFINISHED = _("The calculation is not finished")


def is_finished(sheet: Sheet) -> bool:
    """A sheet takes the status of its worst part, though its own steps may have reached their end."""
    return sheet.is_complete or (bool(sheet.parts) and not any(message.stops for message in sheet.messages))


def obstacles(context: Context) -> list[Block]:
    """The messages that no line above has shown."""
    sheet = context.sheet
    shown = [line.misfit for line in context.value_lines.values()]
    shown += [line.text for line in sheet.lines() if isinstance(line, NoteLine)]
    messages = (m for m in sheet.messages if m.level != "note" and m.text not in shown and "check:" not in m.key)
    return [context.paragraph(message.sentence, role="failed") for message in messages]


def result_lines(context: Context) -> list[ValueLine]:
    lines = (context.value_lines[key] for key in context.sheet.results if key in context.value_lines)
    return [line for line in lines if (is_said(context, line) or line.condensed) and not line.columns]


def results(context: Context) -> list[Block]:
    sheet = context.sheet
    caption = _("{title}: the main results", title=sheet.title if sheet.stage else sheet.heading or sheet.title)
    blocks = quantity_table(
        context,
        _("The main results are given in table {number}."),
        caption if context.path else RESULTS,
        result_lines(context),
    )
    if failures := unmet(context):
        blocks.append(Paragraph(failures, "failed"))
    elif sheet.check_lines() and sheet.status == "pass" and not context.path:
        blocks.append(context.paragraph(_("All the required conditions are met"), role="passed"))
    if advice := unmet(context, advice=True):
        blocks.append(Paragraph(advice, "warning"))
    return blocks


def unmet(context: Context, advice: bool = False) -> Prose:
    """A sentence that names the failed checks; empty if there are none."""
    lines = [line for line in context.sheet.check_lines() if not line.passed and line.advice == advice]
    if not lines:
        return ()
    opening: Text = _("Recommendations that are not met:") if advice else _("Conditions that are not met:")
    return (
        *context.say(opening, " "),
        *joined([uncapitalised(context.say(line.name)) for line in lines], "; "),
        Span("."),
    )
