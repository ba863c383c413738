"""Designations that follow from the note's."""

import pytest

from calculators.drawings.designations import Number, assembly_designation, designation


@pytest.mark.parametrize(
    ("note", "assembly", "part", "rim"),
    [
        ("ДМ 12.03.000 ПЗ", "ДМ 12.03.100 СБ", "ДМ 12.03.107", "ДМ 12.03.202"),
        ("ДМ 12.00.000ПЗ", "ДМ 12.01.000 СБ", "ДМ 12.01.007", "ДМ 12.01.102"),
        ("КП 05.00.00.00 РПЗ", "КП 05.01.00.00 СБ", "КП 05.01.00.07", "КП 05.01.01.02"),
        ("ДМ 7.00 ПЗ", "ДМ 7.01.00.00 СБ", "ДМ 7.01.00.07", "ДМ 7.01.01.02"),
        ("МТ-2000 ПЗ", "МТ-2000 01.00.00 СБ", "МТ-2000 01.00.07", "МТ-2000 01.01.02"),
        ("GREEN", "GREEN 01.00.00 СБ", "GREEN 01.00.07", "GREEN 01.01.02"),
        ("", "01.00.00 СБ", "01.00.07", "01.01.02"),
    ],
)
def test_the_numbers_take_the_place_of_the_zeros(note, assembly, part, rim):
    assert assembly_designation(note, "ru") == assembly
    assert [designation(note, number) for number in (Number(1, 0, 7), Number(1, 1, 2))] == [part, rim]
