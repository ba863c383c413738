"""Tables of many layouts: each is read right or asked about."""

import re
from pathlib import Path

import pytest

HERE = Path(__file__).parent
TABLES = (HERE / "tables.txt").read_text(encoding="utf-8").split("\n=== ")[1:]
CONVEYORS = ["1 F=2500 v=1.2 D=300", "2 F=3000 v=1 D=350"]
BOOK = ["F=1200 v=0.8 D=200", "F=1600 v=0.9 D=225", "F=1800 v=1 D=250"]
MORE = ["4 F=2200 v=0.8 D=200", "5 F=2600 v=0.9 D=225", "6 F=2800 v=1 D=250"]
FORCES = ["1 F=3200 v=0.8 D=200", "2 F=3600 v=0.9 D=225", "3 F=3800 v=1 D=250"]

READ = {
    "drive.unit-beside-symbol.csv": FORCES,
    "drive.unit-above-symbol.csv": FORCES[:2],
    "spur.wheel-speed.csv": ["1 T2=500 n2=240 u=4 n1=960", "2 T2=600 n2=180 u=4 n1=720"],
    "drive.numbers-under-merged-heading.xlsx": [f"{number} {givens}" for number, givens in enumerate(BOOK, 11)],
    "drive.sheet-per-group.xlsx": [
        "1 F=2500 v=1 D=300",
        "2 F=3000 v=1 D=350",
        "3 F=4000 v=1.2 D=300",
        "4 F=4500 v=1.1 D=350",
    ],
    "spur.column-numbers.csv": ["- T2=500 n1=960 u=4", "- T2=600 n1=720 u=5"],
    "drive.book-table.csv": [
        f"1 {BOOK[0]} delta_n_allow=4 L_years=5",
        f"2 {BOOK[1]} delta_n_allow=3 L_years=6",
        f"3 {BOOK[2]} delta_n_allow=5 L_years=7",
    ],
    "drive.student-not-joined.csv": ["1 Студент 1 F=2500 v=1.2 D=300", "2 Студент 99 F=3000 v=1 D=350"],
    "spur.power-speed-ratio.csv": ["1 P1=5.5 n1=1440 u=4 T2=142"],
    "drive.names-only.csv": CONVEYORS[:1],
    "drive.drum-subscript.csv": CONVEYORS[:1],
    "drive.power-as-P.csv": ["1 P_out=3.5 n_out=60", "2 P_out=4 n_out=75"],
    "drive.power-as-N.csv": ["1 P_out=3.5 n_out=60"],
    "drive.shaft-3-pi.csv": ["1 P_out=3.5 omega_out=7.22566", "2 P_out=4 omega_out=6.28318"],
    "drive.two-blocks.csv": [*(f"{number} {givens}" for number, givens in enumerate(BOOK, 1)), *MORE],
    "drive.list-number-and-variant.csv": ["7 Студент 1 F=2500 v=1.2 D=300", "3 Студент 2 F=3000 v=1 D=350"],
    "drive.word-table.docx": CONVEYORS,
    "drive.libreoffice.ods": CONVEYORS,
    "drive.old-excel.xls": CONVEYORS,
}
ASKED = {
    "drive.no-units.csv": r"Column B \(F\).*Was 2,5 kN meant",
    "worm-shifted.life-without-unit.csv": "years, or thousands of hours",
    "worm-shifted.life-in-years.csv": "Срок службы L, лет.*How many hours",
    "drive.ukrainian-dates.csv": "Row 2, column B.*into a date",
}


def written(value):
    if isinstance(value, list):
        return ";".join(f"{step['k']:g}/{step['t']:g}" for step in value)
    return f"{value:g}" if isinstance(value, float) else str(value)


def outline(draft):
    inputs = (f"{key}={written(value)}" for key, value in draft.inputs.items())
    return " ".join(filter(None, ("-" if draft.number is None else str(draft.number), draft.name, *inputs)))


@pytest.mark.parametrize("file", sorted((HERE / "files").iterdir()), ids=lambda file: file.name)
def test_a_lecturers_file(reading_of, file):
    reading = reading_of(file.read_bytes(), file.name.partition(".")[0])
    if file.name in ASKED:
        assert re.search(ASKED[file.name], reading.questions[0]) and not reading.drafts
    else:
        assert (reading.questions, list(map(outline, reading.drafts))) == ([], READ[file.name])


@pytest.mark.parametrize("case", TABLES, ids=lambda case: case.partition("\n")[0])
def test_a_layout(reading_of, case):
    title, *lines = case.splitlines()
    variants, questions = ([line[2:] for line in lines if line.startswith(sign)] for sign in ("= ", "? "))
    reading = reading_of("\n".join(line for line in lines if line[:2] not in ("= ", "? ")), title.partition(":")[0])
    assert list(map(outline, reading.drafts)) == variants
    assert len(reading.questions) == len(questions)
    assert all(map(str.startswith, reading.questions, questions))


def test_the_row_that_numbers_the_columns_is_named(reading_of):
    reading = reading_of((HERE / "files/spur.column-numbers.csv").read_bytes())
    assert reading.remarks == ["Row 2: it only numbers the columns, and is left out."]
