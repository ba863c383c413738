"""The list of sources."""

from calculators.engine.sheet import Sheet
from calculators.engine.text import Text


def cited_documents(sheet: Sheet) -> dict[str, Text]:
    return {key: title for _path, each in sheet.walk() for key, title in each.documents}
