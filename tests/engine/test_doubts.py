import pytest

from calculators.engine.parsing import parse_number
from tests.methods.support import EXAMPLES, run, run_example

DRIVE = {"F": 4000, "v": 1.6, "D": 300, "stages": [{"type": "v-belt"}, {"type": "spur"}]}
WORM = {"P1": 2, "n1": 950, "n2": 47.5, "T2": 320, "L_h": 10_000, "reversing": False}


def questions(sheet):
    return [message.meant for message in sheet.messages if message.meant is not None]


@pytest.mark.parametrize(
    ("method", "inputs", "meant"),
    [
        ("drive", DRIVE | {"F": 4}, {"F": 4000}),
        ("drive", DRIVE | {"D": "0,3"}, {"D": 300}),
        ("drive", DRIVE | {"v": 30}, {"v": 0.5}),
        ("drive", DRIVE | {"L_h": 5}, {"L_h": None, "L_years": 5}),
        ("worm", WORM | {"L_h": 5}, {"L_h": None, "L_years": 5}),
        ("worm", WORM | {"T2": 0.32}, {"T2": 320}),
        ("worm", WORM | {"n1": 47.5, "n2": 950}, {"n1": 950, "n2": 47.5}),
        ("worm", WORM | {"P1": None, "T1": 320, "T2": 20}, {"T1": 20, "T2": 320}),
        ("v-belt", {"P1": 370, "n1": 950, "u": 2}, {"P1": 0.37}),
        ("v-belt", {"P1": 3, "omega1": 950, "u": 2}, {"omega1": None, "n1": 950}),
    ],
)
def test_an_implausible_given_is_asked_about_with_its_likely_meaning(method, inputs, meant):
    sheet = run(method, inputs)
    assert questions(sheet) == [meant]
    assert meant.keys() & sheet.value_lines().keys()
    assert not questions(run(method, inputs | meant))


def test_a_typed_unit_answers_the_question():
    sheet = run("drive", DRIVE | {"F": "40 Н"})
    assert (sheet.values["F"], questions(sheet)) == (40, [])


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_worked_example_is_doubted(name):
    assert not questions(run_example(name))


@pytest.mark.parametrize(("typed", "value"), [("2, 5", 2.5), ("2 ,5", 2.5), ("0. 75", 0.75), ("-1, 5", -1.5)])
def test_a_space_beside_the_decimal_mark_is_ignored(typed, value):
    assert parse_number(typed) == value
