from calculators.projects.search.outcomes import outcomes
from standards.fixtures import read_tables
from tests.methods.reducer.assignments import assignment


def test_a_refused_value_deep_down_is_told_once_and_is_no_pass():
    projects = [assignment("cylindrical", 4) | {"reducer": own} for own in ({}, {"output": {"psi_sigma": "much"}})]
    sound, refused = outcomes("drive", [each | {"practical": True} for each in projects], read_tables(), "en")
    assert sound.troubles == [] and sound.mass > 0
    assert [each.address for each in refused.troubles] == ["reducer/output/psi_sigma"]
