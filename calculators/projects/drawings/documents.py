"""The drawings and lists of a project. The `draw` command, the site and the archive all read this one register.

Heavy jobs import this module, so it knows no Django.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

from calculators.drawings import solids
from calculators.drawings.assembly import parts_list
from calculators.drawings.blank import BLANKS
from calculators.drawings.files import CONTENT_TYPES as DRAWING_TYPES
from calculators.drawings.files import drawing_file
from calculators.drawings.model import Drawing
from calculators.drawings.parts import Part, part_drawing
from calculators.drawings.svg import to_svg
from calculators.engine import Sheet, Text, _
from calculators.methods.parts import PartDesign
from calculators.methods.parts.making import making_of
from calculators.methods.parts.numbers import item_numbers
from calculators.methods.reducer.model import Model, model_of
from calculators.paper.cover import Cover
from calculators.projects.drawings import reducer

CONTENT_TYPES = DRAWING_TYPES | {
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "step": "model/step",
}
KERNEL_FAILED = _("The solid model could not be built. The drawings do not depend on it.")


@dataclass(frozen=True)
class Work:
    """All that the documents are made from. It is plain data, so it is a heavy job's argument and its cache key."""

    sheet: Sheet
    designs: Mapping[str, PartDesign]
    cover: Cover
    lang: str

    @cached_property
    def model(self) -> Model | None:
        return model_of(self.sheet)

    @cached_property
    def _drawn(self) -> dict[str, Drawing]:
        return {}

    def part_drawing(self, name: str) -> Drawing:
        """Laid out once, for its own files and for the parts list, which names its format."""
        if name not in self._drawn:
            design = self.designs[name]
            self._drawn[name] = part_drawing(Part(design.drive, design.proportions), self.cover, self.lang)
        return self._drawn[name]


@dataclass(frozen=True)
class Document:
    """A drawing has `draw`, and anything else `write`, which takes the format. Listing a document makes nothing."""

    name: str
    """Public: it names the document's files and its page."""
    title: Text
    formats: Sequence[str] = tuple(DRAWING_TYPES)
    draw: Callable[[], Drawing] | None = None
    write: Callable[[str], bytes] | None = None
    pages: Callable[[], Sequence[Drawing]] | None = None
    """What a page shows of a document that is no drawing."""
    obstacle: Text | None = None
    """Why it cannot be made now, and what to do about that."""


def _papers(work: Work, model: Model) -> dict[str, str]:
    """The format of each drawn item's sheet, by the item's key."""
    complete = (design for design in work.designs.values() if design.proportions.is_complete)
    names = {making_of(design.proportions).number: design.name for design in complete}
    papers = {blank.paper: blank.name for blank in BLANKS}
    numbers = item_numbers(model).items()
    return {key: papers[work.part_drawing(names[number]).box] for key, number in numbers if number in names}


def _of_reducer(work: Work) -> Iterator[Document]:
    if not (model := work.model):
        return
    given = model, work.cover, work.lang
    yield Document("assembly", parts_list.ASSEMBLY_DRAWING, draw=partial(reducer.assembly, *given))
    yield Document(
        "parts-list",
        parts_list.TITLE,
        ("pdf", "docx"),
        write=lambda format: reducer.parts_list_file(*given, _papers(work, model), format),
        pages=lambda: parts_list.parts_list_sheets(parts_list.pages(*given, _papers(work, model)), work.lang),
    )
    yield Document("layout", _("Layout sketch"), draw=partial(reducer.layout, *given))
    yield Document(
        "reducer",
        _("Solid model of the reducer"),
        ("step",),
        write=lambda _format: solids.step_file(model, work.lang),
        obstacle=solids.obstacle(),
    )


def _of_parts(work: Work) -> Iterator[Document]:
    for name, drive, proportions in work.designs.values():
        title = proportions.title
        if drive.stage:
            title = _("Stage {number}: {part}", number=drive.stage, part=title)
        refused = _("The part cannot be drawn with these sizes. Change them, or go back to the usual ones.")
        draw = partial(work.part_drawing, name)
        yield Document(name, title, draw=draw, obstacle=None if proportions.is_complete else refused)


_SOURCES: tuple[Callable[[Work], Iterator[Document]], ...] = (
    _of_reducer,
    _of_parts,
)


def documents(work: Work) -> dict[str, Document]:
    """By their names, in the order in which they are handed in."""
    return {document.name: document for source in _SOURCES for document in source(work)}


def document_files(work: Work, document: Document, formats: Sequence[str]) -> Iterator[tuple[str, bytes]]:
    """The name and the content of its file in each of the `formats` that it has. A drawing is laid out once."""
    wanted = [format for format in formats if format in document.formats]
    drawing = document.draw() if wanted and document.draw else None
    for format in wanted:
        if drawing:
            yield f"{document.name}.{format}", drawing_file(drawing, format, work.lang)
        elif document.write:
            yield f"{document.name}.{format}", document.write(format)


def render_document(work: Work, name: str, format: str) -> bytes:
    return next(document_files(work, documents(work)[name], [format]))[1]


def render_preview(work: Work, name: str) -> bytes:
    """Its sheets as SVG elements, to stand in a page."""
    document = documents(work)[name]
    sheets = [document.draw()] if document.draw else document.pages() if document.pages else []
    return "".join(map(to_svg, sheets)).encode()
