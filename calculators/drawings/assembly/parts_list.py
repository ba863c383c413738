"""The parts list (GOST 2.106, form 1): its rows sheet by sheet, which the PDF here and the DOCX both print."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import accumulate, pairwise
from typing import NamedTuple

from calculators.drawings.assembly.listing import SECTIONS, listed, positions
from calculators.drawings.blank import A4, write
from calculators.drawings.canvas import Canvas
from calculators.drawings.designations import REDUCER, assembly_designation, designation, item_numbers
from calculators.drawings.geometry import Box
from calculators.drawings.lettering import drawing_lettering
from calculators.drawings.model import Drawing, Pen, runs_width
from calculators.engine.text import _, translate
from calculators.methods.reducer.model import Item, Model
from calculators.paper import frame
from calculators.paper.cover import Cover
from calculators.paper.fitting import MM_PER_POINT, wrap

TITLE, ASSEMBLY_DRAWING = _("Parts list"), _("Assembly drawing")
HEAD, ROW = 15, 8
WIDTHS = (6, 6, 8, 70, 63, 10, 22)
CAPTIONS = (_("Format"), _("Zone"), _("Item"), _("Designation"), _("Name of the item"), _("Qty"), _("Remarks"))
UPRIGHT_CAPTIONS, LEFT_ALIGNED = 3, (3, 4)
TYPE_SIZE = 12
"""In points."""
_NAME_ROOM = (WIDTHS[4] - 3) / (TYPE_SIZE * MM_PER_POINT)
_TITLES = {
    "assemblies": _("Assembly units"),
    "parts": _("Parts"),
    "standard": _("Standard items"),
    "materials": _("Materials"),
}


class Row(NamedTuple):
    format: str = ""
    zone: str = ""
    position: str = ""
    designation: str = ""
    name: str = ""
    quantity: str = ""
    remark: str = ""
    is_title: bool = False

    @property
    def cells(self) -> tuple[str, ...]:
        return self[:-1]


class Page(NamedTuple):
    rows: list[Row]
    block: frame.TitleBlock


def _wrapped(row: Row) -> list[Row]:
    """A long name takes several rows, and the quantity stands in the last. A standard keeps its number."""
    head, space, last = row.name.rpartition(" ")
    name = f"{head}\xa0{last}" if space and head.endswith(("GOST", "ГОСТ")) else row.name
    lines = [line.replace("\xa0", " ") for line in wrap(name, _NAME_ROOM, technical=True)] or [""]
    rows = [row._replace(name=lines[0], quantity="", remark=""), *(Row(name=line) for line in lines[1:])]
    return [*rows[:-1], rows[-1]._replace(quantity=row.quantity, remark=row.remark)]


def _entries(model: Model, cover: Cover, lang: str, formats: Mapping[str, str]) -> Iterator[list[Row]]:
    """Runs of rows that stay on one sheet. A title stays with its first entry."""
    numbers, made = positions(model, lang), item_numbers(model)

    def row(item: Item) -> Row:
        code = designation(cover.designation, made[item.key]) if item.key in made else ""
        cells = Row(formats.get(item.key, ""), "", str(numbers[item.key]), code, translate(item.name, lang))
        if item.role == "oil":
            litres = drawing_lettering(lang).number(model.oil.volume, 1)
            return cells._replace(quantity=litres, remark=translate(_("l"), lang))
        return cells._replace(quantity=str(item.count))

    documents = [
        Row("A1", designation=assembly_designation(cover.designation, lang), name=translate(ASSEMBLY_DRAWING, lang))
    ]
    if cover.designation:
        documents.append(Row("A4", designation=cover.designation, name=translate(_("Explanatory note"), lang)))
    sections = [(_TITLES[section], [row(item) for item in listed(model, section, lang)]) for section in SECTIONS]
    for title, rows in ((_("Documentation"), documents), *sections):
        for index, each in enumerate(rows):
            heading = [Row(), Row(name=translate(title, lang), is_title=True), Row()] * (not index)
            yield heading + _wrapped(each)


def pages(model: Model, cover: Cover, lang: str, formats: Mapping[str, str]) -> list[Page]:
    """Each is filled up with blank rows. `formats` has the paper of the items that have drawings, by their keys."""
    own = replace(cover, designation=designation(cover.designation, REDUCER))
    sheets = [Page([], frame.first_block(translate(model.title, lang), lang, own))]
    for rows in _entries(model, cover, lang, formats):
        if len(sheets[-1].rows) + len(rows) > _capacity(sheets[-1]):
            sheets.append(Page([], frame.later_block(lang, own)))
        sheets[-1].rows.extend(rows)
    for page in sheets:
        page.rows.extend([Row()] * (_capacity(page) - len(page.rows)))
    return sheets


def _capacity(page: Page) -> int:
    return int((frame.FRAME_HEIGHT - HEAD - page.block.height) // ROW)


def _draw_block(c: Canvas, block: frame.TitleBlock, counters: Mapping[str, int]) -> None:
    corner = complex(frame.FRAME_LEFT, frame.PAGE_HEIGHT - block.top)
    for cell in block.cells:
        start = corner + complex(cell.left, -cell.top)
        c.line([start - 1j * cell.height, start], Pen.FRAME)
        c.line([start, start + cell.width], Pen.RULE if cell.thin_top else Pen.FRAME)
        box = Box.around((start, start + complex(cell.width, -cell.height)))
        write(c, box, str(counters.get(cell.counter, cell.text)), 1.2 * cell.size * MM_PER_POINT, cell.centred)


def _draw_rows(c: Canvas, page: Page) -> None:
    box, size = A4.frame, TYPE_SIZE * MM_PER_POINT
    columns, top = list(pairwise(accumulate(WIDTHS, initial=box.left))), box.top - HEAD
    for index, ((left, right), caption) in enumerate(zip(columns, CAPTIONS, strict=True)):
        c.line([complex(left, box.top), complex(left, box.bottom + page.block.height)], Pen.FRAME)
        if index < UPRIGHT_CAPTIONS:
            c.text(complex((left + right) / 2 + 1.1, top + HEAD / 2), c.lettering.phrase(caption), 0.5, 3.7, 90)
        else:
            write(c, Box(left, top, right, box.top), caption, size)
    for number, row in enumerate(page.rows):
        y = top - ROW * number
        c.line([complex(box.left, y), complex(box.right, y)], Pen.RULE if number else Pen.FRAME)
        for index, ((left, right), text) in enumerate(zip(columns, row.cells, strict=True)):
            is_centred = row.is_title or index not in LEFT_ALIGNED
            write(c, Box(left + (not is_centred), y - ROW, right, y), text, size, is_centred)
        if row.is_title:
            middle, half = complex(sum(columns[4]) / 2, y - 6.4), runs_width(c.lettering.plain(row.name), size) / 2
            c.line([middle - half, middle + half], Pen.RULE)


def parts_list_sheets(sheets: list[Page], lang: str) -> list[Drawing]:
    drawings = []
    for number, page in enumerate(sheets, 1):
        c = Canvas(drawing_lettering(lang))
        c.area(A4.frame.corners, Pen.FRAME, None)
        _draw_rows(c, page)
        _draw_block(c, page.block, {"page": number, "pages": len(sheets)})
        drawings.append(Drawing(tuple(c.shapes), A4.paper, title=translate(TITLE, lang)))
    return drawings
