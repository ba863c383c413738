import io
import re
from collections import Counter

import docx
import pytest
from pypdf import PdfReader

from calculators.drawings.assembly.listing import positions
from calculators.drawings.assembly.parts_list import pages
from calculators.engine.text import translate
from calculators.paper.cover import Cover
from calculators.projects.drawings.reducer import parts_list_file
from tests.drawings.assembly.support import COVER
from tests.methods.reducer.assignments import SCHEMES, model_for

TITLES = {
    "ru": ["Документация", "Сборочные единицы", "Детали", "Стандартные изделия", "Материалы"],
    "uk": ["Документація", "Складальні одиниці", "Деталі", "Стандартні вироби", "Матеріали"],
    "en": ["Documentation", "Assembly units", "Parts", "Standard items", "Materials"],
}


def entries(rows):
    """By position: the designation, the name with its continuations, and the quantity."""
    found, position = {}, None
    for _format, _zone, number, designation, name, quantity, _remark in rows:
        if number.isdigit():
            position = int(number)
            assert position not in found
            found[position] = [designation, "", ""]
        if position:
            found[position][1:] = f"{found[position][1]} {name}".strip(), quantity
            position = None if quantity else position
    return found


@pytest.mark.parametrize(
    ("seed", "lang"),
    [*((4, lang) for lang in TITLES), *(pytest.param(n, "ru", marks=pytest.mark.sweep) for n in range(40) if n != 4)],
)
@pytest.mark.parametrize("scheme", SCHEMES)
def test_the_list_counts_the_models_parts_in_the_standards_order(scheme, seed, lang):
    model = model_for(scheme, seed)
    sheets = pages(model, COVER, lang, {})
    rows = [row for page in sheets for row in page.rows]
    listed, numbers = entries(row.cells for row in rows), positions(model, lang)
    assert [row.name for row in rows if row.is_title] == TITLES[lang]
    assert list(listed) == sorted(numbers.values())
    for key, count in Counter(part.item for part in model.parts).items():
        if not model.item(key).within:
            assert listed[numbers[key]][1:] == [translate(model.item(key).name, lang), str(count)]
    made = [listed[numbers[item.key]][0] for item in model.items if item.section == "parts" and not item.within]
    assert made == sorted(set(made)) and all(each.startswith("ДМ 05.12.01.00.") for each in made)
    for page in sheets:
        assert 15 + 8 * len(page.rows) + page.block.height == pytest.approx(287, abs=1)
        for index in (index for index, row in enumerate(page.rows) if row.is_title):
            assert not page.rows[index - 1].name and not page.rows[index + 1].name and page.rows[index + 2].name


def test_standard_items_go_by_name_and_then_by_rising_size():
    listed = entries(row.cells for page in pages(model_for("worm", 4), COVER, "ru", {}) for row in page.rows)
    names = [name for designation, name, _count in listed.values() if not designation][:-1]
    words = [name.split()[0] for name in names]
    assert words == sorted(words) and len(set(words)) > 5
    bolts = [tuple(map(int, size)) for name in names for size in re.findall(r"^Болт М(\d+)×(\d+)", name)]
    assert len(bolts) > 3 and bolts == sorted(bolts)


def test_both_files_hold_the_same_rows_and_the_authors_text_stays_text():
    model, cover = model_for("coaxial", 4), Cover(designation="<b>&.00.00 ПЗ", author="Іваненко І. І.")
    sheets = pages(model, cover, "uk", {"output": "A3"})
    rows = [row.cells for page in sheets for row in page.rows]
    [table] = docx.Document(io.BytesIO(parts_list_file(model, cover, "uk", {"output": "A3"}, "docx"))).tables
    assert [tuple(cell.text for cell in row.cells) for row in table.rows[1:]] == rows
    assert [row[2] for row in rows if row[0] == "A3"] == [str(positions(model, "uk")["output"])]
    pdf = PdfReader(io.BytesIO(parts_list_file(model, cover, "uk", {}, "pdf")))
    assert len(pdf.pages) == len(sheets) > 1
    for printed, page in zip(pdf.pages, sheets, strict=True):
        text = "".join(printed.extract_text().split())
        assert all("".join(cell.split()) in text for row in page.rows for cell in row.cells[2:])
        assert "<b>&" in text
