"""A search says when a centre distance is not standard, and keeps one that a drive suggests."""

import pytest

from calculators.engine import translate
from calculators.methods import all_methods
from calculators.projects.search.findings import findings
from calculators.projects.search.locks import held_inputs
from calculators.projects.search.table import columns_of
from standards.fixtures import read_tables
from tests.engine.search.support import SPUR, find, usual_search
from tests.methods.support import run


@pytest.mark.parametrize(
    ("key", "size", "series"),
    [("spur", "a_w_actual", "gear-centre-distances"), ("worm", "a_w", "worm-centre-distances")],
)
def test_exactly_the_designs_outside_the_series_are_marked(key, size, series):
    standard = read_tables().series(series).values
    for design in usual_search(key).designs:
        assert design.odd_distance == (None if design.values[size] in standard else design.values[size])


def test_spur_teeth_that_fill_a_standard_distance_push_the_others_out():
    assert not any(design.odd_distance for design in usual_search("spur").designs)


def test_a_non_standard_best_design_is_named_in_the_findings_and_in_the_table():
    method, found = all_methods()["spur"], find("spur", SPUR | {"a_w": 160, "m": 3})
    assert "non-standard centre distance, 160.5" in translate(findings(method, found, read_tables())[0], "en")
    column = next(column for column in columns_of(method, "en") if column.key == "a_w")
    assert [translate(line, "en") for line in column.words(found.designs[0])] == ["160.5", "non-standard"]


def test_a_suggested_distance_and_a_load_diagram_stay():
    stage = {"T1": 160, "n1": 240, "u": 5, "L_h": 9000, "load_steps": [[1, 0.3], [0.5, 0.7]], "suggested": {"a_w": 180}}
    method = all_methods()["cylindrical-gost"]
    designs = find(method.key, held_inputs(method, run(method.key, stage), (), ())).designs
    assert {(design.values["a_w"], round(design.values["mu_H"], 4)) for design in designs} == {(180, 0.3875)}
    assert run(method.key, designs[0].inputs).values == designs[0].values
