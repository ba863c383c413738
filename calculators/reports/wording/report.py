"""The order of a report: a calculation's steps, with the calculations that it includes where they belong."""

from collections.abc import Sequence
from itertools import groupby

from calculators.engine.sheet import CheckLine, Sheet, SheetStep, ValueLine, address
from calculators.engine.text import Text, _
from calculators.paper.cover import Cover
from calculators.reports.blocks import Block, Contents, Heading
from calculators.reports.wording import drive
from calculators.reports.wording.appendix import appendix
from calculators.reports.wording.context import Context, Report
from calculators.reports.wording.lines import step_blocks
from calculators.reports.wording.names import stem
from calculators.reports.wording.outcomes import RESULTS, UNFINISHED, is_finished, obstacles, result_lines, results
from calculators.reports.wording.repetition import is_repetition, repetition_blocks
from calculators.reports.wording.sources import cited_documents, source_list

_LEVELS_IN_CONTENTS = 2
_FULL_CONTENTS = range(35, 48)
"""So many entries fill one page. Fewer leave room for the introduction, and more would leave a page nearly blank."""
_RESULTS_WORTH_A_TABLE = 10

Piece = SheetStep | Sheet


def report_blocks(
    sheet: Sheet, lang: str, cover: Cover | None = None, *, path: str | None = None, one_by_one: bool = False
) -> list[Block]:
    """With a ``cover`` it is a document to hand in; without one, the site's sheet, with every remark by its line."""
    report = Report(cited_documents(sheet), is_document=cover is not None, appendix=bool(cover and cover.remarks))
    context = Context(sheet, lang, report, sheet.name if path is None else path, one_by_one=one_by_one)
    sections = _Sections("")
    opening: list[Block] = []
    if drive.is_note(sheet):
        opening, steps = drive.assignment(context)
        body = drive.introduction(context)
        body += _unfolded(context, _pieces(sheet, steps), _("Kinematic calculation of the drive"), sections)
        body += drive.conclusion(context)
    else:
        body = _calculation(context, _pieces(sheet, sheet.steps), sections)
    if sheet.as_printed and context.shows_remarks:
        warning = _("The formulas are taken as the source prints them, with the misprints that the notes point out.")
        body.insert(1, context.paragraph(warning, role="warning"))
    body += [*source_list(context, cover or Cover()), *appendix(context)]
    if not sheet.parts:
        return body
    headings = tuple(block for block in body if isinstance(block, Heading) and block.level <= _LEVELS_IN_CONTENTS)
    if not opening or len(headings) in _FULL_CONTENTS:
        body[0] = headings[0]._replace(new_page=True)
    return [*opening, Contents(context.say(_("Table of contents")), headings, new_page=bool(opening)), *body]


def line_context(sheet: Sheet, lang: str) -> Context:
    """For a line that is shown outside its report."""
    return Context(sheet, lang, Report(dict(sheet.documents)), numbered=False, one_by_one=True)


def line_reference(sheet: Sheet, line: ValueLine | CheckLine, path: str | None = None) -> str:
    """The line's address. A part below the first level needs its ``path``, as ``Sheet.walk`` gives it."""
    return address(sheet.name if path is None else path, line.id)


class _Sections:
    """Numbers the sections under one heading. A section that turns out empty gives its number to the next."""

    def __init__(self, parent: str) -> None:
        self.parent, self.made = parent, 0

    def begin(self, context: Context) -> str:
        context.report.place = f"{self.parent}.{self.made + 1}".lstrip(".")
        return context.report.place

    def finish(self, context: Context, title: Text, blocks: list[Block], new_page: bool = False) -> list[Block]:
        if not blocks:
            return []
        number = self.begin(context)
        self.made += 1
        return [context.heading(number.count(".") + 1, number, title, new_page=new_page), *blocks]


def _pieces(sheet: Sheet, steps: Sequence[SheetStep]) -> list[Piece]:
    keys = {step.key for step in steps}
    placed: list[Piece] = []
    for step in steps:
        placed += [step, *(part for part in sheet.parts if part.follows == step.key)]
    return [*placed, *(part for part in sheet.parts if part.follows not in keys)]


def _page_of(piece: Piece) -> object:
    """In a long note a subsection is a whole page of steps, or there would be a heading to every formula."""
    return piece.page if isinstance(piece, SheetStep) and piece.page_title else id(piece)


def _calculation(context: Context, pieces: Sequence[Piece], sections: _Sections) -> list[Block]:
    """A part's results close its own steps; the whole's come last."""
    own = [place for place, piece in enumerate(pieces, 1) if isinstance(piece, SheetStep) and piece.lines]
    end = own[-1] if own and sections.parent else len(pieces)
    blocks = _sections(context, pieces[:end], sections)
    if not is_finished(context.sheet):
        blocks += sections.finish(context, UNFINISHED, obstacles(context))
    elif _has_table_of_results(context):
        blocks += results(context) if sections.parent else sections.finish(context, RESULTS, results(context))
    return [*blocks, *_sections(context, pieces[end:], sections)]


def _sections(context: Context, pieces: Sequence[Piece], sections: _Sections) -> list[Block]:
    blocks: list[Block] = []
    earlier: Sheet | None = None
    by_pages = bool(sections.parent or context.path)
    for _page, group in groupby(pieces, lambda piece: _page_of(piece) if by_pages else id(piece)):
        first, *others = group
        if isinstance(first, Sheet):
            blocks += _part(context.at(address(context.path, first.name), first), sections, earlier)
            earlier = first
            continue
        # What a part starts from needs no heading of its own.
        is_preamble = bool(sections.parent and context.path) and first is context.sheet.steps[0]
        context.report.place = sections.parent if is_preamble else sections.begin(context)
        steps = [step for step in (first, *others) if isinstance(step, SheetStep)]
        said = [(step, text) for step in steps if (text := step_blocks(context, step))]
        if _are_alike([step for step, _text in said]):
            said = [(step, [context.paragraph(step.title, role="topic"), *text]) for step, text in said]
        text = [block for _step, text in said for block in text]
        title = said[0][0].title if len(said) == 1 else first.page_title or first.title
        blocks += text if is_preamble else sections.finish(context, title, text)
    return blocks


def _are_alike(steps: Sequence[SheetStep]) -> bool:
    """Steps that do the same for different parts, so that each must say for which."""
    stems = [{stem(line.key) for line in step.lines if isinstance(line, ValueLine)} for step in steps]
    return len(stems) > 1 and len(set.intersection(*stems)) > 1


def _has_table_of_results(context: Context) -> bool:
    """A drive has its conclusion instead, and a part with few results has them all in view.

    So has a reducer's shaft, in its tables of sections, and the conclusion repeats its margins.
    """
    if "/" in context.path and context.report.is_document:
        return False
    least = _RESULTS_WORTH_A_TABLE if context.path else 1
    return len(result_lines(context)) >= least and not drive.is_note(context.sheet)


def _part(context: Context, sections: _Sections, earlier: Sheet | None) -> list[Block]:
    """``earlier`` is the part before it under the same heading."""
    sheet = context.sheet
    pieces, title = _pieces(sheet, sheet.steps), drive.part_title(sheet)
    if not sections.parent and any(part.parts for part in sheet.parts):
        return _unfolded(context, pieces, title, sections)
    sections.begin(context)
    if earlier and is_repetition(context, earlier):
        return sections.finish(context, title, repetition_blocks(context, earlier))
    blocks = _calculation(context, pieces, _Sections(context.report.place))
    return sections.finish(context, title, blocks)


def _unfolded(context: Context, pieces: Sequence[Piece], title: Text, sections: _Sections) -> list[Block]:
    """A calculation of many levels: its opening steps are one section, and each part or later step is another."""
    first_part = next((place for place, piece in enumerate(pieces) if isinstance(piece, Sheet)), len(pieces))
    opening = _sections(context, pieces[:first_part], _Sections(sections.begin(context)))
    return [*sections.finish(context, title, opening), *_calculation(context, pieces[first_part:], sections)]
