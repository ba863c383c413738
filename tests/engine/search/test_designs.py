"""What a search offers, for every transmission."""

from itertools import combinations

import pytest

from calculators.engine import translate
from calculators.engine.search import measure, walk
from calculators.engine.search.designs import with_current
from calculators.methods import all_methods
from calculators.projects.search.findings import findings
from tests.engine.search.support import SPUR, TRANSMISSIONS, find, givens, usual_search
from tests.methods.support import EXAMPLES, messages, run


def assert_reproduced(key, design):
    sheet = run(key, design.inputs)
    assert sheet.status == "pass", (design.inputs, messages(sheet))
    assert sheet.values == design.values
    return sheet


def test_every_transmission_can_be_searched():
    assert len(TRANSMISSIONS) == 21


@pytest.mark.parametrize("key", TRANSMISSIONS)
def test_offered_designs_pass_when_recalculated_and_keep_to_the_recommended_ranges(key):
    found = usual_search(key)
    assert len(found.designs) >= 3 and not found.cut_short
    strength = {check.key for check in all_methods()[key].space.strength}
    for design in found.designs[:10] + found.designs[10::5]:
        sheet = assert_reproduced(key, design)
        assert not [line.key for line in sheet.value_lines().values() if line.misfit]
        assert design.margin == min(line.margin for line in sheet.check_lines() if line.key in strength)
        assert abs(design.values["u_actual"] / design.values["u"] - 1) <= 0.05


@pytest.mark.parametrize("key", TRANSMISSIONS)
def test_a_light_load_still_has_designs_that_pass(key):
    designs = find(key, givens(key, 0.1), rank="mass").designs
    assert designs
    for design in designs[:3]:
        assert_reproduced(key, design)


@pytest.mark.parametrize("name", [name for name, example in EXAMPLES.items() if example["method"] in TRANSMISSIONS])
def test_every_input_stays(name):
    key, inputs = EXAMPLES[name]["method"], EXAMPLES[name]["inputs"]
    sheet, found = run(key, inputs), find(key, inputs)
    assert found.designs or (sheet.status != "pass" and found.blockers)
    for design in found.designs:
        assert design.inputs.items() >= sheet.inputs.items()
        assert_reproduced(key, design)


@pytest.mark.parametrize("key", TRANSMISSIONS)
def test_the_first_ten_are_different_designs(key):
    for one, other in combinations(usual_search(key).designs[:10], 2):
        assert abs(one.size / other.size - 1) > 0.03 or abs(one.mass / other.mass - 1) > 0.1


@pytest.mark.parametrize("key", TRANSMISSIONS)
def test_the_walk_comes_to_the_recommended_design_by_itself(key, tables):
    method, inputs = all_methods()[key], givens(key)
    recommended, varied = run(key, inputs).values, [vary.quantity.key for vary in method.space.choices]
    walkers = (walker for _rank, walker in walk(method, inputs, tables))
    assert any(all(walker.values.get(name) == recommended[name] for name in varied) for walker in walkers)


@pytest.mark.parametrize(("rank", "sign"), [("size", 1), ("mass", 1), ("margin", -1)])
def test_ranking(rank, sign):
    scores = [round(sign * getattr(design, rank), 6) for design in find("spur", SPUR, rank=rank).designs]
    assert scores == sorted(scores) and len(scores) > 10


def test_size_and_mass_of_the_books_spur_pair(tables):
    design = measure(all_methods()["spur"], EXAMPLES["spur"]["inputs"], tables)
    assert design.size == 224 + (96 + 368) / 2
    assert design.mass == pytest.approx(7850 * 0.7854 * (0.088**2 * 0.061 + 0.36**2 * 0.056), rel=1e-4)


def test_non_dominated_designs_are_those_that_no_other_beats(tables):
    current = measure(all_methods()["spur"], SPUR, tables)
    designs = with_current(find("spur", SPUR).designs, current, "size")
    assert sum(design.current for design in designs) == 1
    for design in designs:
        rivals = (other for other in designs if other is not design and other.size <= design.size + 1e-6)
        assert design.non_dominated == all(other.margin < design.margin for other in rivals)


def test_a_locked_steel_is_matched_in_any_spelling():
    designs = find("spur", SPUR | {"steel2": "40Х", "treatment2": "improved"}).designs
    assert {design.values["steel2"] for design in designs} == {"40Kh"}
    assert designs[0].values["steel1"] == "40Kh"


def test_a_locked_hardness_holds_the_material():
    assert {design.values["treatment1"] for design in find("spur", SPUR | {"HB1": 240}).designs} == {"improved"}


def test_an_internal_mesh_is_measured_over_its_ring():
    design = find("spur", SPUR | {"mesh": "internal"}).designs[0]
    assert design.size == design.values["df2"]
    assert_reproduced("spur", design)


def said(key, found, tables):
    return " ".join(translate(text, "en") for text in findings(all_methods()[key], found, tables))


def test_when_none_passes_the_check_and_the_lock_are_named(tables):
    found = find("spur", SPUR | {"a_w": 71})
    assert not found.designs and found.to_unlock == ["a_w"]
    words = said("spur", found, tables)
    assert "blocked by: “Contact strength of the teeth”" in words
    assert "Take a larger centre distance" in words and "unlock any one of these: “Centre distance" in words


def test_a_table_that_runs_out_is_named(tables):
    found = find("silent-chain", {"P1": 5, "n1": 20_000, "u": 2})
    assert not found.designs
    assert "runs from" in said("silent-chain", found, tables)


def test_a_search_that_is_cut_short_says_so(tables):
    found = find("spur", SPUR, most=100)
    assert found.cut_short and found.tried == 100
    assert "cut short after 100 designs" in said("spur", found, tables)
