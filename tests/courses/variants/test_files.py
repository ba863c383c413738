"""Word and OpenDocument tables, several sheets, and files that hold no table."""

import io
import zipfile
from pathlib import Path

import pytest
from docx import Document
from openpyxl import Workbook

from calculators.courses.refusal import Refusal

FILES = Path(__file__).parent / "files"
HEAD = ["Вариант", "F, кН", "v, м/с", "D, мм"]


def saved(document):
    content = io.BytesIO()
    document.save(content)
    return content.getvalue()


def ods(*rows):
    """The sample, with other rows in its sheet."""
    content = io.BytesIO()
    with zipfile.ZipFile(FILES / "drive.libreoffice.ods") as source, zipfile.ZipFile(content, "w") as target:
        for name in source.namelist():
            data = source.read(name)
            if name == "content.xml":
                lines = "".join(f"<table:table-row>{''.join(row)}</table:table-row>" for row in rows).encode()
                data = data[: data.index(b"<table:table-row")] + lines + data[data.index(b"</table:table>") :]
            target.writestr(name, data)
    return content.getvalue()


def text(words):
    return f'<table:table-cell office:value-type="string"><text:p>{words}</text:p></table:table-cell>'


def number(value, more=""):
    return f'<table:table-cell office:value-type="float" office:value="{value}" {more}/>'


def test_a_word_table_with_merged_cells_and_raised_figures(read):
    document = Document()
    document.add_paragraph("Задание 1")
    rows = [
        ["Параметр", "Варианты", ""],
        ["", "4", "5"],
        ["F, 10", "2,5", "3"],
        ["v, м/с", "1", ""],
        ["D, мм", "300", "350"],
    ]
    table = document.add_table(len(rows), 3)
    for row, cells in zip(table.rows, rows, strict=True):
        for cell, words in zip(row.cells, cells, strict=True):
            cell.text = words
    heading = table.cell(2, 0).paragraphs[0]
    heading.add_run("3").font.superscript = True
    heading.add_run(" Н")
    for first, last in (((0, 0), (1, 0)), ((0, 1), (0, 2)), ((3, 1), (3, 2))):
        table.cell(*first).merge(table.cell(*last))
    assert read(saved(document), "drive") == [(4, {"F": 2500, "v": 1, "D": 300}), (5, {"F": 3000, "v": 1, "D": 350})]


def test_merged_cells_and_unsaved_formulas_of_ods(read):
    head = list(map(text, HEAD))
    first = [number(1), number(3), number(1, 'table:number-rows-spanned="2"'), number(300)]
    second = [number(2), number(4), "<table:covered-table-cell/>"]
    assert read(ods(head, first, [*second, number(350)]), "drive")[1] == (2, {"F": 4000, "v": 1, "D": 350})
    with pytest.raises(Refusal, match=r"Row 3, column D.*no saved value"):
        read(ods(head, first, [*second, '<table:table-cell table:formula="of:=[.D2]+50"/>']), "drive")


def test_every_sheet_is_read_or_named(reading_of):
    book = Workbook()
    sheets = {
        "Варианты": [[*HEAD, "δ, %"], [1, 3, 1, 300, 0.04], [2, 4, 1, 300, 0.05]],
        "Список": [["ФИО", "Вариант"], ["Иванов И.И.", 2]],
        "Двигатели": [["P, кВт", "n, об/мин"], [3, 1410]],
        "Старое": [HEAD, [9, 3, 1, 300]],
        "Титул": [["Кафедра"]],
    }
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book["Старое"].sheet_state = "hidden"
    book["Варианты"]["E2"].number_format = book["Варианты"]["E3"].number_format = "0%"
    reading = reading_of(saved(book), "drive")
    assert [(each.number, each.name, each.inputs["delta_n_allow"]) for each in reading.drafts] == [
        (1, "", 4),
        (2, "Иванов И.И.", 5),
    ]
    assert all(any(name in remark for remark in reading.remarks) for name in ("Двигатели", "Старое", "Титул"))
    assert len(reading_of(saved(book), "drive", {"table-3": "yes"}).drafts) == 3


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b"%PDF-1.7", "PDF"),
        (lambda: b"<html><table>", "HTML"),
        (lambda: saved(Document()), "holds no table"),
        (lambda: (FILES / "drive.old-excel.xls").read_bytes()[:3000], "damaged"),
        (lambda: (FILES / "drive.word-table.docx").read_bytes()[:-100], "damaged"),
        (lambda: ods(*[[number(1, 'table:number-columns-repeated="16000"')]] * 3), "more than 20000 cells"),
    ],
)
def test_a_file_without_a_readable_table_is_refused_with_its_cause(read, content, cause):
    with pytest.raises(Refusal, match=cause):
        read(content())
