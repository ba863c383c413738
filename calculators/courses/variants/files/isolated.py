"""A script: an XLS or ODS workbook on standard input becomes JSON on standard output.

Calamine is native code that holds a sheet as a full rectangle. A damaged file, or one cell far away, can make it take
all the memory or abort, so it runs in a process of its own.
"""

import io
import json
import sys
from contextlib import suppress

MAX_MEMORY_BYTES = 500 << 20


def main() -> None:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    with suppress(ImportError, ValueError, OSError):  # Windows and macOS have no such limit
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (MAX_MEMORY_BYTES, MAX_MEMORY_BYTES))
    book = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    sheets = []
    for about in book.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_name(about.name)
            is_hidden = about.visible != SheetVisibleEnum.Visible
            sheets.append((about.name, is_hidden, sheet.to_python(skip_empty_area=False), sheet.merged_cell_ranges))
    json.dump(sheets, sys.stdout, default=str)


if __name__ == "__main__":
    main()
