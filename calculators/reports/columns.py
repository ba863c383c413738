"""How a printed table shares the page's width among its columns, by the metrics of Times New Roman."""

from typing import NamedTuple

from calculators.paper.fitting import MM_PER_POINT
from calculators.paper.fonts import text_width
from calculators.paper.frame import TABLE_SIZE, TEXT_WIDTH
from calculators.reports.blocks import Table, plain_prose


class Setting(NamedTuple):
    size: float
    padding: float

    def width(self, text: str) -> float:
        return text_width(text.replace("_", ""), self.size * MM_PER_POINT) + 2 * self.padding + 1


USUAL, DENSE = Setting(TABLE_SIZE, 1.5), Setting(9, 0.6)


def set_columns(table: Table) -> tuple[list[float], Setting]:
    """Every column holds its longest word, in smaller type if need be. The rest goes to the longest texts."""
    columns = [[plain_prose(prose) for prose in column] for column in zip(table.head, *table.rows, strict=False)]
    for setting in (USUAL, DENSE):
        least = [max(setting.width(word) for text in column for word in text.split(" ")) for column in columns]
        if (spare := TEXT_WIDTH - sum(least)) > 0:
            break
    wanted = [max(map(setting.width, column)) for column in columns]
    lacking = sum(wanted) - sum(least)
    if spare <= 0 or lacking <= spare:
        basis = least if spare <= 0 else wanted
        return [width * TEXT_WIDTH / sum(basis) for width in basis], setting
    return [low + (high - low) * spare / lacking for low, high in zip(least, wanted, strict=True)], setting
