"""How a printed table shares the page's width among its columns, by the metrics of Times New Roman."""

from calculators.paper.fitting import MM_PER_POINT
from calculators.paper.fonts import text_width
from calculators.paper.frame import TABLE_SIZE, TEXT_WIDTH
from calculators.reports.blocks import Table, plain_prose

CELL_PADDING = 1.5


def column_widths(table: Table) -> list[float]:
    """Every column holds its longest word, and the rest of the width goes to those with the longest texts."""
    columns = [[plain_prose(prose) for prose in column] for column in zip(table.head, *table.rows, strict=False)]
    least = [max(_cell_width(word) for text in column for word in text.split(" ")) for column in columns]
    wanted = [max(map(_cell_width, column)) for column in columns]
    spare, lacking = TEXT_WIDTH - sum(least), sum(wanted) - sum(least)
    if spare <= 0 or lacking <= spare:
        basis = least if spare <= 0 else wanted
        return [width * TEXT_WIDTH / sum(basis) for width in basis]
    return [low + (high - low) * spare / lacking for low, high in zip(least, wanted, strict=True)]


def _cell_width(text: str) -> float:
    return text_width(text.replace("_", ""), TABLE_SIZE * MM_PER_POINT) + 2 * CELL_PADDING + 1
