"""Workbooks laid out as departments keep them: merged cells, formulas, and numbers stored as text."""

import pytest

from calculators.courses.refusal import Refusal
from tests.courses.variants.spreadsheets import as_csv, as_xlsx, repacked

HEAD = ["Вариант", "T2, Н·м", "n1, об/мин", "u"]


def merged(rows, *spans):
    """On the second sheet of three."""
    cells = "".join(f'<mergeCell ref="{span}"/>' for span in spans)
    ending = f"</sheetData><mergeCells>{cells}</mergeCells>".encode()
    return repacked(as_xlsx(rows, [["Кафедра"]]), lambda xml: xml.replace(b"</sheetData>", ending))


def test_a_cell_merged_over_several_variants_holds_for_each(read):
    expected = [(1, {"T2": 300, "n1": 960, "u": 4}), (2, {"T2": 500, "n1": 960, "u": 4})]
    down = [["Варианты заданий"], HEAD, [1, 300, 960, 4], [2, 500], ["Утверждено на кафедре"]]
    assert read(merged(down, "A1:D1", "C3:C4", "D3:D4", "A5:D5")) == expected
    across = [["Вариант", 1, 2], ["T2", 300, 500], ["n1", 960], ["u", 4]]
    assert read(merged(across, "B3:C3", "B4:XFD1048576")) == expected


@pytest.mark.parametrize("save", [as_csv, lambda rows: merged(rows, "A1:A2", "B1:D1")])
def test_a_heading_in_the_upper_line_of_the_header_is_read(read, save):
    rows = [["№ варианта", "Исходные данные"], [None, *HEAD[1:]], [17, 300, 960, 4]]
    assert read(save(rows)) == [(17, {"T2": 300, "n1": 960, "u": 4})]


def test_a_formula_gives_its_saved_value_and_text_gives_its_number(read):
    content = as_xlsx([HEAD, [1, 330, "1 440", "3,15"]])
    with_formula = repacked(content, lambda xml: xml.replace(b"<v>330</v>", b"<f>300*1.1</f><v>330.00000000000006</v>"))
    assert read(with_formula) == [(1, {"T2": pytest.approx(330), "n1": 1440, "u": 3.15})]


@pytest.mark.parametrize("typed", ["1,440", "1.440"])
def test_text_that_may_group_thousands_is_not_guessed(read, typed):
    with pytest.raises(Refusal, match=r"Row 2, column C.*may be 1440"):
        read(as_xlsx([HEAD, [1, 385.75, typed, 3.15]]))
