"""An edit deep in a tree reuses the work above it, and must give the sheet that a fresh calculation gives."""

import pytest

from calculators.engine import calculate
from calculators.engine.calculation import forget_included
from calculators.engine.design import designed
from calculators.engine.nesting import inputs_at, with_inputs_at
from calculators.engine.recent import Recent
from calculators.engine.storage import sheet_to_data
from calculators.engine.traces import Seen, Watched
from calculators.methods import all_methods
from standards.fixtures import read_tables
from tests.methods.reducer.assignments import SCHEMES, assignment

DRIVE = all_methods()["drive"]
TABLES = read_tables()
SHAFT = ("reducer", "output")
EDITS = {
    "a margin": (SHAFT, {"psi_sigma": 0.12}),
    "a weak steel, so the sizes move": (SHAFT, {"sigma_minus1": 60}),
    "no number": (SHAFT, {"psi_sigma": "much"}),
    "a handed value": (SHAFT, {"T": 5}),
    "a calculated value": (SHAFT, {"R_A": 5}),
    "a shorter key, which the model shows": ((*SHAFT, "key-wheel"), {"l": 28}),
    "a key that is too long": ((*SHAFT, "key-end"), {"l": 250}),
    "rougher service for the bearings": ((*SHAFT, "bearings"), {"K_b": 2.5}),
    "a thicker wall": (("reducer",), {"wall": 12}),
    "a thicker end, which the drive reads": (("reducer",), {"tau_allow_output": 12}),
}


def _edited(inputs, place, changes):
    return with_inputs_at(inputs, place, {**(inputs_at(inputs, place) or {}), **changes})


def _begun(scheme):
    return _edited(designed(DRIVE, assignment(scheme, 1)), SHAFT, {"psi_tau": 0.08})


@pytest.mark.parametrize("edit", EDITS)
@pytest.mark.parametrize(
    "scheme", [SCHEMES[0], *(pytest.param(each, marks=pytest.mark.sweep) for each in ("worm", "coaxial"))]
)
def test_an_edit_gives_what_a_fresh_calculation_does(scheme, edit):
    before = sheet_to_data(calculate(DRIVE, _begun(scheme), TABLES))
    inputs = _edited(_begun(scheme), *EDITS[edit])
    reused = sheet_to_data(calculate(DRIVE, inputs, TABLES))
    forget_included()
    assert before != reused == sheet_to_data(calculate(DRIVE, inputs, TABLES))


def test_the_steps_above_a_shaft_are_not_run_again_for_its_margin():
    inputs = _begun(SCHEMES[0])
    first, second = (calculate(DRIVE, _edited(inputs, SHAFT, {"psi_sigma": each}), TABLES) for each in (0.1, 0.2))
    is_shared = [first.at(path).steps is second.at(path).steps for path in ("", "reducer", "reducer/output")]
    assert is_shared == [True, True, False]


def test_equal_trees_share_a_key_in_the_cache_of_documents():
    first = calculate(DRIVE, _begun(SCHEMES[0]), TABLES)
    forget_included()
    assert repr(first) == repr(calculate(DRIVE, _begun(SCHEMES[0]), TABLES))


def test_only_what_was_read_must_stay_as_it_was():
    watched = Watched({"a": 1, "b": 2}, seen := Seen())
    assert (watched["a"], "c" in watched) == (1, False)
    assert [seen.is_true_of(each) for each in ({"a": 1}, {"a": 2}, {"a": 1, "c": None})] == [True, False, False]
    assert dict(watched) == {"a": 1, "b": 2}
    assert not seen.is_true_of({"a": 1, "b": 2, "d": 4})


def test_what_was_used_longest_ago_is_forgotten_first():
    recent = Recent(2)
    recent.put("a", 1)
    recent.put("b", 2)
    recent.get("a")
    recent.put("c", 3)
    assert [recent.get(key) for key in "abc"] == [1, None, 3]
