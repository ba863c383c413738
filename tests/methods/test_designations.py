"""Grades and types as catalogues and students write them."""

import pytest

from tests.methods.support import messages, run

CHAIN, BELT = {"P1": 3, "n1": 100, "u": 3}, {"P1": 1, "n1": 950, "u": 2}
GEAR = {"T2": 300, "n1": 950, "u": 4}
WORM = {"P1": 2, "n1": 950, "u": 20, "T2": 320, "L_h": 10_000, "reversing": False}


@pytest.mark.parametrize(
    ("method", "givens", "key", "typed", "code"),
    [
        ("roller-chain", CHAIN, "chain", "Цепь ПР-25,4-6000 ГОСТ 13568-75", "PR-25.4-60"),
        ("roller-chain", CHAIN, "chain", "ПР – 31,75 – 8850", "PR-31.75-89"),
        ("roller-chain", CHAIN, "chain", "2ПР-19,05-6400", "2PR-19.05-64"),
        ("roller-chain", CHAIN, "chain", "пр-15,875-2300-1", "PR-15.875-23-1"),
        ("roller-chain-dstu", CHAIN, "chain", "Ланцюг ПР-25,4-56,7", "PR-25.4-5670"),
        ("silent-chain", CHAIN, "chain", "ПЗ-1-19,05-8900-57", "PZ-1-19.05-89-57"),
        ("v-belt", BELT, "section", "B(Б)", "B"),
        ("v-belt", BELT, "section", "0", "Z"),
        ("spur", GEAR, "steel1", "сталь 40ХН ГОСТ 4543-71", "40KhN"),
        ("spur", GEAR, "steel2", "Ст. 45", "45"),
        ("worm", WORM, "wheel_material", "Бр. ОФ 10-1", "BrO10F1"),
        ("worm", WORM, "wheel_material", "бронза БрАЖ9-4Л", "BrA9Zh3L"),
        ("worm", WORM | {"n1": 300, "P1": 0.7}, "wheel_material", "СЧ 18-36", "SCh18"),
    ],
)
def test_a_designation_is_read(method, givens, key, typed, code):
    sheet = run(method, givens | {key: typed})
    assert sheet.values.get(key) == code, messages(sheet)


def test_another_breaking_load_is_another_chain():
    assert run("roller-chain", CHAIN | {"chain": "ПР-31,75-6000"}).status == "error"
