"""The grids of cells in an uploaded file. Its content tells the format, whatever its name says."""

import io
import zipfile

from django.utils.translation import gettext as _

from calculators.courses.refusal import Refusal
from calculators.courses.variants.files import text, word, workbooks
from calculators.courses.variants.files.cells import MAX_FILLED_CELLS, Grid, too_many_cells

MAX_FILE_BYTES = 2 << 20
MAX_UNPACKED_BYTES = 10 << 20

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FOREIGN = {b"%PDF": "PDF", b"{\\rtf": "RTF", b"\x89PNG": "PNG", b"\xff\xd8\xff": "JPEG", b"<": "HTML/XML"}


def read_grids(content: bytes) -> list[Grid]:
    if len(content) > MAX_FILE_BYTES:
        raise Refusal(_("The file is larger than %(size)d MB.") % {"size": MAX_FILE_BYTES >> 20})
    for mark, kind in _FOREIGN.items():
        if content.startswith(mark):
            raise _foreign(kind)
    if not content.startswith((_ZIP, _OLD_OFFICE)):
        return [text.split(text.decode(content))]
    try:
        grids = _unpacked(content) if content.startswith(_ZIP) else _old_office(content)
    except Refusal:
        raise
    except Exception:  # a damaged file makes zipfile, the XML parser and the readers raise almost anything
        raise Refusal(
            _("The file cannot be read: it is damaged, or has a password. Save it again, or paste its table here.")
        ) from None
    if sum(len(grid.cells) + len(grid.merged) for grid in grids) > MAX_FILLED_CELLS:
        raise too_many_cells()
    return [grid for grid in grids if grid.cells]


def _foreign(kind: str) -> Refusal:
    return Refusal(
        _("Tables are not read from %(kind)s files. Copy the table and paste it here, or save it as XLSX or DOCX.")
        % {"kind": kind}
    )


def _old_office(content: bytes) -> list[Grid]:
    if "WordDocument".encode("utf-16-le") in content and "Workbook".encode("utf-16-le") not in content:
        raise _foreign("DOC")
    return workbooks.read_xls(content)


def _unpacked(content: bytes) -> list[Grid]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        # zipfile never reads past a declared size, so the sum can be trusted.
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise Refusal(
                _("Unpacked, the file is larger than %(size)d MB. Copy the variants into a new one.")
                % {"size": MAX_UNPACKED_BYTES >> 20}
            )
        names = archive.namelist()
        if "word/document.xml" in names:
            return word.read_docx(content)
        if "content.xml" in names:
            if b"spreadsheet" not in archive.read("mimetype"):
                raise _foreign("ODT")
            return workbooks.read_ods(content, archive.read("content.xml"))
        if "[Content_Types].xml" not in names:
            raise _foreign("ZIP")
    return workbooks.read_xlsx(content)
