"""Tables and figures, with the sentences that refer to them."""

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

from calculators.drawings.figures import FIGURES
from calculators.engine.rows import printed_rows
from calculators.engine.sheet import Figure, TableLine, ValueLine
from calculators.engine.text import Span, Text, _, phrase, symbol_in, translate
from calculators.reports.blocks import Block, Link, Origin, Paragraph, Picture, Prose, Table
from calculators.reports.wording.context import DASH, SPACED_DASH, Context, joined, uncapitalised
from calculators.reports.wording.names import shared_name
from calculators.reports.wording.runs import are_alike

_BEFORE_UNIT = Span(",\u00a0")
_PLURAL = re.compile(r"\w+(?:[ыиії]|ые|щие|ния|ння|[^sui]s)\b[^,:]*$")
"""A caption that can be the subject of "are given"."""
_SINGULAR = re.compile(r"\w+[бвгдзклмнпрстф]\b(?!.* (?:и|і|й|та) )[^,:]*$")
"""A masculine noun, whose form is the same as a subject and as an object."""
_FIGURE_LEADS = {
    "load-diagram": _("The load diagram is drawn in figure {number}."),
    "reducer-layout": _("The layout sketch is shown in figure {number}."),
    "shaft-layout": _("The shaft is shown with its supports and loads in figure {number}."),
    "shaft-diagrams": _("The diagrams of the moments are drawn in figure {number}."),
    "bearing-pair": _("The loads on the bearings are shown in figure {number}."),
    "scheme": _("The layout and the main sizes are shown in figure {number}."),
    "kinematic-scheme": _("The kinematic scheme is shown in figure {number}."),
    "plot": _("The curves are plotted in figure {number}."),
    "forces": _("The directions of the forces are shown in figure {number}."),
}


def table(
    context: Context,
    lead: Text,
    caption: Any,
    head: Sequence[Any],
    rows: Sequence[Sequence[Prose]],
    origins: Sequence[Origin] = (),
    number: str = "",
) -> list[Block]:
    """A table and the sentence that refers to it."""
    anchor = "table-appendix" if number else ""
    number = number or context.next_number("table")
    block = Table(
        label=phrase(_("Table"), context.lang),
        number=number,
        caption=context.say(caption),
        continued=translate(_("Table {number}, continued", number=number), context.lang),
        head=tuple(map(context.say, head)),
        rows=tuple(map(tuple, rows)),
        anchor=anchor or (f"table-{number}" if number else ""),
        origins=tuple(origins),
    )
    return [context.referring(lead, Link(number, block.anchor)), block] if number else [block]


def sheet_table(context: Context, line: TableLine) -> list[Block]:
    rows = [[context.say(DASH if cell is None else cell) for cell in row] for row in line.rows]
    caption = translate(line.caption, context.lang)
    if _PLURAL.match(caption):
        lead = _("{caption} are given in table {number}.", caption=line.caption)
    elif _SINGULAR.match(caption):
        lead = _("{caption} is given in table {number}.", caption=line.caption)
    else:
        lead = _("The values are gathered in table {number}.")
    return table(context, lead, line.caption, line.head, rows)


def input_table(context: Context, line: ValueLine) -> list[Block]:
    """One that was handed down is not printed a second time."""
    name, printed = context.sheet.quantities[line.key].name, context.report.input_tables
    if not line.value:
        return []
    content = repr((line.key, [sorted(row.items()) for row in line.value]))
    if line.handed and content in printed:
        reference = context.referring(_("see table {number}."), printed[content])
        return [Paragraph((*context.say(name, ": "), *reference.prose))]
    listing = printed_rows(line, name)
    if not listing.rows:
        return []
    if len(listing.head) == 2 and line.columns[0].info.type == "code":  # a plain list
        items = [(*context.say(number), SPACED_DASH, *context.inline(cell)) for number, cell in listing.rows]
        return [Paragraph((*context.say(name, ": "), *joined(items, "; "), Span(".")))]
    blocks = sheet_table(context, listing)
    if isinstance(block := blocks[-1], Table):
        printed[content] = Link(block.number, block.anchor)
    if isinstance(lead := blocks[0], Paragraph) and (legend := _legend(context, line)):
        blocks[0] = lead._replace(prose=(*lead.prose[:-1], Span(lead.prose[-1].text[:-1]), *legend))
    return blocks


def _legend(context: Context, line: ValueLine) -> Prose:
    """What the symbols at the head of a table stand for, less those that an earlier table has had."""
    entries = []
    for column in line.columns:
        symbol = symbol_in(column.info.symbol, context.lang)
        entry = (Span(symbol, True), SPACED_DASH, *uncapitalised(context.say(column.info.name)))
        if symbol and any(column.key in row for row in line.value) and entry not in context.report.legends:
            context.report.legends.add(entry)
            entries.append(entry)
    return (*context.say(", ", _("where"), " "), *joined(entries, "; "), Span(".")) if entries else ()


def quantity_table(
    context: Context, lead: Text, caption: Any, lines: Sequence[ValueLine], anchored: bool = False
) -> list[Block]:
    """Name and unit, symbol, value. A pair shares a row, unless each row is ``anchored`` to its line."""
    groups: list[list[ValueLine]] = []
    for line in lines:
        if groups and not anchored and len(groups[-1]) == 1 and are_alike(context, [*groups[-1], line]):
            groups[-1].append(line)
        else:
            groups.append([line])
    origins = [context.origin(line) for line in lines if anchored]
    head = (_("Parameter"), _("Symbol"), _("Value"))
    rows = [_quantity_row(context, group) for group in groups]
    if anchored or not (context.path and context.report.is_document):
        return table(context, lead, caption, head, rows, origins)
    # In a long note, two columns of parameters stand side by side.
    cells = [(_with_symbol(name, symbol), value) for name, symbol, value in rows]
    half = (len(cells) + 1) // 2
    halves = zip_longest(cells[:half], cells[half:], fillvalue=((Span(DASH),),) * 2)
    return table(context, lead, caption, head[::2] * 2, [(*left, *right) for left, right in halves])


def _with_symbol(name: Prose, symbol: Prose) -> Prose:
    """The symbol goes between the name and its unit."""
    if symbol == (Span(DASH),):
        return name
    unit = name.index(_BEFORE_UNIT) if _BEFORE_UNIT in name else len(name)
    return (*name[:unit], Span(" "), *symbol, *name[unit:])


def _quantity_row(context: Context, lines: Sequence[ValueLine]) -> tuple[Prose, ...]:
    infos = [context.sheet.quantities[line.key] for line in lines]
    unit = infos[0].unit
    angle = unit is not None and unit.id == "°"
    name = shared_name([context.say(info.name) for info in infos], context.lang) or ()
    symbols = [(Span(symbol_in(info.symbol, context.lang), True),) for info in infos if info.symbol]
    values = [context.say(context.value(line, line.value, unit=angle)) for line in lines]
    named = (*name, _BEFORE_UNIT, *context.say(unit)) if unit and not angle else name
    return named, joined(symbols, "; ") or (Span(DASH),), joined(values, "; ")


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
    lead = _("The diagrams of the moments are drawn in figures {number}.")
    lead = lead if first.figure.name == "shaft-diagrams" else _("This is illustrated by figures {number}.")
    return [context.referring(lead, *numbers), *pictures]


def _picture(context: Context, line: Figure) -> Picture:
    number = context.next_number("figure")
    anchor = f"figure-{number}" if number else ""
    return Picture(phrase(_("Figure"), context.lang), number, context.say(line.caption), context.sheet, line, anchor)
