"""Makes the documents of a reducer as a whole. What is large is imported only when it is needed."""

from collections.abc import Mapping

from calculators.drawings.assembly import parts_list
from calculators.drawings.files import sheets_pdf
from calculators.drawings.model import Drawing
from calculators.methods.reducer.model import Model
from calculators.paper.cover import Cover


def assembly(model: Model, cover: Cover, lang: str) -> Drawing:
    from calculators.drawings.assembly.sheet import assembly_drawing

    return assembly_drawing(model, cover, lang)


def layout(model: Model, cover: Cover, lang: str) -> Drawing:
    from calculators.drawings.assembly.layout import layout_drawing

    return layout_drawing(model, cover, lang)


def parts_list_file(model: Model, cover: Cover, lang: str, papers: Mapping[str, str], format: str) -> bytes:
    pages = parts_list.pages(model, cover, lang, papers)
    if format == "pdf":
        return sheets_pdf(parts_list.parts_list_sheets(pages, lang), lang)
    from calculators.reports.word.parts_list import parts_list_docx

    return parts_list_docx(pages, lang, cover)
