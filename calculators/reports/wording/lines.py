"""The wording of any line, and of the tables and figures among them."""

from collections.abc import Sequence
from typing import Any

from calculators.drawings.figures import FIGURES
from calculators.engine.rows import printed_rows
from calculators.engine.sheet import CheckLine, Figure, Line, NoteLine, ValueLine
from calculators.engine.text import Span, Text, _, phrase, symbol_in, translate
from calculators.reports.blocks import Block, Link, Origin, Paragraph, Picture, Prose, Table
from calculators.reports.wording.checks import check_blocks
from calculators.reports.wording.context import DASH, Context
from calculators.reports.wording.errata import erratum_note
from calculators.reports.wording.values import UNVERIFIED, value_blocks

_FIGURE_LEADS = {
    "scheme": _("The layout and the main sizes are shown in figure {number}."),
    "kinematic-scheme": _("The kinematic scheme is shown in figure {number}."),
    "plot": _("The curves are plotted in figure {number}."),
    "forces": _("The directions of the forces are shown in figure {number}."),
}


def line_blocks(context: Context, line: Line) -> list[Block]:
    if isinstance(line, ValueLine) and line.columns:
        name = context.sheet.quantities[line.key].name
        return line_blocks(context, printed_rows(line, name)) if line.value else []
    if isinstance(line, ValueLine):
        return value_blocks(context, line)
    if isinstance(line, CheckLine):
        return check_blocks(context, line)
    if isinstance(line, NoteLine):
        return _note(context, line)
    if isinstance(line, Figure):
        return figure_blocks(context, [line])
    rows = [[context.say(DASH if cell is None else cell) for cell in row] for row in line.rows]
    return table(context, _("The values are gathered in table {number}."), line.caption, line.head, rows)


def table(
    context: Context,
    lead: Text,
    caption: Any,
    head: Sequence[Any],
    rows: Sequence[Sequence[Prose]],
    origins: Sequence[Origin] = (),
) -> list[Block]:
    """A table and the sentence that refers to it."""
    number = context.next_number("table")
    block = Table(
        label=phrase(_("Table"), context.lang),
        number=number,
        caption=context.say(caption),
        continued=translate(_("Table {number}, continued", number=number), context.lang),
        head=tuple(map(context.say, head)),
        rows=tuple(map(tuple, rows)),
        anchor=f"table-{number}" if number else "",
        origins=tuple(origins),
    )
    return [context.referring(lead, Link(number, block.anchor)), block] if number else [block]


def quantity_table(
    context: Context, lead: Text, caption: Any, lines: Sequence[ValueLine], origins: Sequence[Origin] = ()
) -> list[Block]:
    """Name and unit, symbol, value."""
    rows = []
    for line in lines:
        info = context.sheet.quantities[line.key]
        angle = info.unit is not None and info.unit.id == "°"
        symbol = symbol_in(info.symbol, context.lang)
        name = context.say(info.name, ", ", info.unit) if info.unit and not angle else context.say(info.name)
        value = context.say(context.value(line, line.value, unit=angle))
        rows.append((name, (Span(symbol, True) if symbol else Span(DASH),), value))
    return table(context, lead, caption, (_("Parameter"), _("Symbol"), _("Value")), rows, origins)


def _note(context: Context, line: NoteLine) -> list[Block]:
    prose = context.sentence(line.text)
    if line.unverified:
        prose = (*context.clause(line.text), *context.say(" (", UNVERIFIED, ")."))
    return [Paragraph(prose, "text" if line.level == "note" else "warning"), *erratum_note(context, line.erratum)]


def figure_blocks(context: Context, lines: Sequence[Figure]) -> list[Block]:
    """Figures that follow one another, and the one sentence that refers to them."""
    # A stored sheet may come from a release that draws more.
    pictures = [_picture(context, line) for line in lines if line.name in FIGURES]
    if not pictures or not context.numbered:
        return [*pictures]
    first, last = pictures[0], pictures[-1]
    if first is last:
        lead = _FIGURE_LEADS.get(first.figure.name, _("This is illustrated by figure {number}."))
        return [context.referring(lead, Link(first.number, first.anchor)), first]
    numbers = Link(first.number, first.anchor), Span("–"), Link(last.number, last.anchor)
    return [context.referring(_("This is illustrated by figures {number}."), *numbers), *pictures]


def _picture(context: Context, line: Figure) -> Picture:
    number = context.next_number("figure")
    anchor = f"figure-{number}" if number else ""
    return Picture(phrase(_("Figure"), context.lang), number, context.say(line.caption), context.sheet, line, anchor)
