"""Reading variants from files as Excel and people really save them."""

import csv
import datetime
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculators.courses.refusal import Refusal
from calculators.courses.variants import files
from tests.courses.variants.spreadsheets import as_csv, as_xlsx, repacked

ROWS = [["Вариант", "T2, Н·м", "n1, об/мин", "u"], ["1", "385,75", "1 440", "3,15"], ["2", "500", "960", "4"]]
EXPECTED = [(1, {"T2": 385.75, "n1": 1440, "u": 3.15}), (2, {"T2": 500, "n1": 960, "u": 4})]


@pytest.mark.parametrize("encoding", ["cp1251", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("delimiter", [";", "\t", ","])
def test_encodings_and_delimiters(read, encoding, delimiter):
    rows = [["Варианты заданий, 2 курс; осень"], [], ["", "", ""], ROWS[0], ROWS[1], ["", "", "", ""], ROWS[2], []]
    assert read(as_csv(rows, delimiter).encode(encoding)) == EXPECTED


@pytest.mark.parametrize(
    "head",
    [
        ["№", "t2", "N1", "U"],
        ["ВАРИАНТ", "Т2 (Н*м)", "n₁ [мин⁻¹]", "Передаточное число"],
        ["Варіант", "Момент на колесі T_2, Нм", "n1 об/хв", "i"],
        ["№ варианта", "Вращающий момент на ведомом валу, Н·м", "Частота вращения,\nоб/мин", "Передаточное число, u"],
    ],
)
def test_headings_as_people_write_them(read, head):
    assert read(as_csv([head, *ROWS[1:]])) == EXPECTED


def test_units_in_the_header_under_it_or_in_a_cell(read):
    expected = [(None, {"T2": 385.75, "n1": 960, "u": 4})]
    assert read("T2, Н·мм;n1;u\n385750;960;4") == expected
    assert read("T2;n1;u\nкН·м;об/мин;—\n0,38575;960;4") == expected
    assert read("T2, Н·м;n1;u\n385750 Н·мм;960;4") == expected
    assert read("N1, кВт;n1;u\n4;960;2", "v-belt") == [(None, {"P1": 4, "n1": 960, "u": 2})]


def test_the_other_numbers_of_a_file_tell_a_fraction_from_thousands(read):
    for table in ('P1,n1,u\n"5,753",960,"2,5"', "P1;n1;u\n5,753;960;2", "P1,n1,u\n-,-,-\n5.753,960,2"):
        assert read(table, "v-belt")[0][1]["P1"] == 5.753


def test_variants_across_the_columns(read):
    assert read(as_csv([["Таблица 1"], *zip(*ROWS, strict=True)])) == EXPECTED


def test_grades_and_yes_or_no(read):
    table = "P1;T2;n1;u;Ресурс, тыс. ч;Реверс;wheel_material\n3;400;1440;25;10;нет;БрО10Ф1"
    ((_, inputs),) = read(table, "worm-shifted")
    assert (inputs["L_h"], inputs["reversing"], inputs["wheel_material"]) == (10_000, False, "BrO10F1")


def test_a_workbook_with_a_cover_sheet_numbers_and_text(read):
    assert (
        read(
            as_xlsx([["Кафедра"]], [["Задание"], [], [None, *ROWS[0]], [None, 1, 385.75, 1440, 3.15], [None, *ROWS[2]]])
        )
        == EXPECTED
    )


def test_what_is_left_out_is_reported(read):
    assert read(as_csv([[*ROWS[0], "Примечание"], *ROWS[1:], ["Составил: кафедра"]])) == EXPECTED
    assert read.remarks == [
        "Row 4: “Составил: кафедра” is no variant, and is left out.",
        "Column E (Примечание): it is not taken for an input of this method, and is left out.",
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Title\n\nT2;n1;u\n100;960;2\n\n100;x;2", r"Row 6, column B \(n1\): “x” is not a number"),
        ("T2;100;100\nn1;960;x\nu;2;2", r"Row 2, column C \(n1\)"),
        ("T2;n1;u\n;960;2", r"Row 2, column A \(T2\): .*a value is required"),
        ("T2;n1\n100;960", r"Transmission ratio: a value is required"),
        ("T2;n1;u\n385750;960;2", r"Column A .*Was 385750 N·mm meant"),
        ("T2, кВт;n1;u\n100;960;2", r"Column A .*does not fit"),
        ("T2;n1;u\n100;960;02.май", r"Row 2, column C .*date"),
        (as_xlsx([["T2", "n1", "u"], [100, 960, datetime.date(2030, 5, 2)]]), r"Row 2, column C .*date"),
        (as_xlsx([["T2", "n1", "u"], ["=1+1", 960, 2]]), r"Row 2, column A .*no saved value"),
        ("T2,n1,u\n100,5,960,2", r"Column D: .*decimal comma"),
        ('T2,n1,u\n100,"1,450",2', r"Row 2, column B .*1450 or a fraction"),
        ("T2;n1;u\n100,5;1.440;2", r"Row 2, column B .*1440 or a fraction"),
        ("№;T2;n1;u\n1;100;960;2\n1;110;960;2", r"Row 3, column A .*already is a variant 1"),
        ("T2;T2;n1;u\n100;200;960;4", r"Column B .*same thing"),
        ("100;960;2", "no heading"),
        ("", "No table"),
        ("T2;n1;u", "No table"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "damaged"),
        (b"PK\x03\x04 cut short", "cannot be read"),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else value[:20],
)
def test_an_error_names_the_place_and_the_cause(read, content, message):
    with pytest.raises(Refusal, match=message):
        read(content)


def test_limits(read):
    workbook = as_xlsx(ROWS)
    for content, message in (
        (b"T2;n1;u\n" + b" " * files.MAX_FILE_BYTES, "larger than 2 MB"),
        (repacked(workbook, lambda sheet: sheet + b" " * files.MAX_UNPACKED_BYTES), "Unpacked"),
        (repacked(workbook, lambda sheet: sheet.replace(b'<row r="3"', b'<row r="999999999999"')), "cells"),
        ("T2;n1;u\n" + "100;960;2\n" * 1000, "at most 500 variants"),
        ("1;" * 30_000, "more than 20000 cells"),
    ):
        with pytest.raises(Refusal, match=message):
            read(content)


CELLS = st.sampled_from(
    [*ROWS[0], *ROWS[1], "", "T1", "steel1", "Студент", "кВт", "1e999", "-", '"', "9" * 500]
) | st.text(max_size=8)


@settings(max_examples=80)
@given(
    st.binary(max_size=200)
    | st.lists(st.lists(CELLS, max_size=5), max_size=4).map(lambda rows: as_csv([ROWS[0], *rows]).encode())
)
def test_any_text_file_is_read_or_refused(read, content):
    with suppress(Refusal):
        assert all(0 < inputs["T2"] <= 100_000 for _, inputs in read(content))


@settings(max_examples=60)
@given(st.integers(0, 10_000), st.binary(max_size=4), st.booleans())
def test_a_damaged_workbook_is_read_or_refused(read, position, junk, inside):
    def damaged(content):
        at = position % len(content)
        return content[:at] + junk + content[at + 2 :]

    with suppress(Refusal):
        content = repacked(as_xlsx(ROWS), damaged) if inside else damaged(as_xlsx(ROWS))
        assert all(inputs.keys() == {"T2", "n1", "u"} for _, inputs in read(content))


@settings(max_examples=40)
@given(
    st.lists(st.tuples(st.integers(1000, 90_000), st.integers(100, 1500)), min_size=1, max_size=3),
    st.sampled_from(";\t"),
    st.sampled_from(".,"),
    st.permutations(range(3)),
)
def test_the_numbers_come_back_exactly(read, pairs, delimiter, mark, order):
    rows = [["T2", "n1", "u"], *([f"{torque / 100}".replace(".", mark), speed, 4] for torque, speed in pairs)]
    found = read(as_csv([[row[column] for column in order] for row in rows], delimiter, quoting=csv.QUOTE_ALL))
    assert [inputs for _, inputs in found] == [{"T2": torque / 100, "n1": speed, "u": 4} for torque, speed in pairs]
