import pytest

from calculators.engine.text import Span
from calculators.paper.frame import TEXT_WIDTH
from calculators.reports.blocks import Table, leaves, plain_prose
from calculators.reports.columns import DENSE, USUAL, set_columns
from calculators.reports.wording.report import report_blocks
from tests.methods.reducer.assignments import assignment, design


def table_of(*row):
    cells = tuple((Span(text),) for text in row)
    return Table("", "1", (), "", cells, (cells,), "table-1")


def test_the_long_text_gets_the_room_and_only_a_crowded_table_the_small_type():
    (narrow, wide), setting = set_columns(table_of("12", "many words " * 20))
    assert (narrow, narrow + wide, setting) == (pytest.approx(USUAL.width("12")), pytest.approx(TEXT_WIDTH), USUAL)
    assert set_columns(table_of(*["−1234,5"] * 12))[1] is DENSE


@pytest.mark.parametrize("lang", ["ru", "uk"])
def test_every_word_of_the_widest_tables_fits_its_column(lang):
    sheet = design(assignment("bevel", 1) | {"reversing": True})
    tables = [block for block in leaves(report_blocks(sheet, lang)) if isinstance(block, Table)]
    assert max(len(table.head) for table in tables) > 10
    for table in tables:
        widths, setting = set_columns(table)
        for row in (table.head, *table.rows):
            for cell, width in zip(row, widths, strict=False):
                assert all(setting.width(word) <= width + 1e-6 for word in plain_prose(cell).split(" "))
