"""A part that has nothing to tell is written only when it is read, and is then the same."""

import pickle
from dataclasses import replace

import pytest

from calculators.engine import calculate, inclusion
from calculators.engine.calculation import forget_included
from calculators.engine.design import designed
from calculators.engine.storage import sheet_to_data
from calculators.methods import all_methods
from standards.fixtures import read_tables
from tests.methods.reducer.assignments import SCHEMES, assignment

DRIVE = all_methods()["drive"]
KNOWN = ("method", "status", "name", "stage", "heading", "place", "follows", "handed", "reserved", "own_inputs")


def fresh(scheme="cylindrical", **own):
    forget_included()
    return calculate(DRIVE, designed(DRIVE, assignment(scheme, 2) | {"reducer": own}), read_tables())


@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_deferred_part_is_what_would_have_been_written_at_once(scheme, monkeypatch):
    sheet, waiting = fresh(scheme), []
    for _path, part in sheet.walk():
        if part.is_deferred:
            before = [getattr(part, name) for name in KNOWN]
            assert part.is_deferred and part.steps and not part.is_deferred
            assert before == [getattr(part, name) for name in KNOWN]
            waiting.append(part.name)
    assert {"reducer", "input", "output"} <= set(waiting)
    monkeypatch.setattr(inclusion, "_whole_part", inclusion._written_part)
    assert sheet_to_data(sheet) == sheet_to_data(fresh(scheme))


def test_a_part_with_the_authors_values_is_written_at_once_and_its_neighbours_wait():
    reducer = fresh(output={"psi_sigma": 0.12}).at("reducer")
    assert [(part.name, part.is_deferred) for part in reducer.parts] == [("input", True), ("output", False)]


@pytest.mark.parametrize("copied", [replace, lambda sheet: pickle.loads(pickle.dumps(sheet))])
def test_a_copy_is_whole(copied):
    copy = copied(fresh().at("reducer"))
    assert not copy.is_deferred and sheet_to_data(copy) == sheet_to_data(fresh().at("reducer"))
    with pytest.raises(AttributeError, match="colour"):
        _ = copy.colour
