"""The whole project as one ZIP. It is made in a few heavy jobs, each cached, so that a page can show the progress."""

import io
import zipfile
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from calculators.drawings.solids import KernelFailed
from calculators.engine import Text, _, translate
from calculators.paper.printer import PdfUnavailable
from calculators.projects.drawings.documents import CONTENT_TYPES, KERNEL_FAILED, Work, document_files, documents
from calculators.reports import export

Files = Iterable[tuple[str, bytes]]
NOTE = "note"


class Batch(NamedTuple):
    label: Text
    names: tuple[str, ...]
    """Of documents, or the note with its format."""


def batches(work: Work) -> list[Batch]:
    listed = documents(work).values()
    solid = tuple(each.name for each in listed if "step" in each.formats)
    parts = tuple(each.name for each in listed if each.name in work.designs)
    whole = tuple(each.name for each in listed if each.name not in solid + parts)
    every = (
        Batch(_("Writing the note as PDF…"), (f"{NOTE}.pdf",)),
        Batch(_("Writing the note as DOCX…"), (f"{NOTE}.docx",)),
        Batch(_("Drawing the parts…"), parts),
        Batch(_("Drawing the assembly…"), whole),
        Batch(_("Building the solid model…"), solid),
    )
    return [batch for batch in every if batch.names]


def _files(work: Work, name: str) -> Iterator[tuple[str, bytes]]:
    """What cannot be made is replaced by a text that says why."""
    stem, _dot, format = name.partition(".")
    try:
        if stem == NOTE:
            yield name, export.render(work.sheet, format, work.lang, work.cover)
            return
        document, name = documents(work)[name], f"drawings/{name}"
        if not (problem := document.obstacle):
            yield from (
                (f"drawings/{file}", content) for file, content in document_files(work, document, [*CONTENT_TYPES])
            )
            return
    except PdfUnavailable as error:
        problem = error.text
    except KernelFailed:
        problem = KERNEL_FAILED
    yield f"{name}.txt", translate(problem, work.lang).encode("utf-8-sig")


def packed(files: Files) -> bytes:
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files:
            archive.writestr(name, content)
    return output.getvalue()


def unpacked(content: bytes) -> Files:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return [(name, archive.read(name)) for name in archive.namelist()]


def render_batch(work: Work, names: tuple[str, ...]) -> bytes:
    """Packed, so that it is small enough for the cache."""
    return packed(file for name in names for file in _files(work, name))
