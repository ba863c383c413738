import pytest

from calculators.engine.trees import evaluate
from calculators.methods.drive.refinement import carry_back, design_everything
from tests.methods.support import assert_sound, messages, run

CONVEYOR = {"F": 4000, "v": 1.6, "D": 300}
SLOW_CONVEYOR = {"F": 4000, "v": 0.4, "D": 350}


def assignment(output, *types):
    return {**output, "stages": [{"type": kind} for kind in types]}


@pytest.mark.parametrize(
    "inputs",
    [
        assignment(CONVEYOR, "v-belt", "helical", "coupling"),
        assignment(SLOW_CONVEYOR, "coupling", "worm-shifted", "roller-chain"),
        assignment(SLOW_CONVEYOR, "coupling", "worm", "roller-chain"),
        assignment({"F": 5000, "v": 1.1, "D": 400}, "coupling", "helical", "spur", "coupling"),
    ],
)
def test_the_assignment_alone_gives_a_passing_drive_at_its_actual_ratios(inputs, tables):
    sheet = run("drive", design_everything(inputs, tables))
    assert sheet.status == "pass", messages(sheet)
    assert len(sheet.parts) == sum(stage["type"] != "coupling" for stage in inputs["stages"])
    for part in sheet.parts:
        assert sheet.values[f"u_{part.stage}"] == pytest.approx(part.values["u_actual"], rel=1e-3)


def test_carrying_back_shows_the_deviation_and_takes_the_worms_efficiency(tables):
    inputs = assignment(SLOW_CONVEYOR, "coupling", "worm-shifted", "roller-chain")
    before, after = run("drive", inputs), run("drive", carry_back(inputs, tables))
    assert before.values["delta_n"] == 0 != after.values["delta_n"]
    assert after.values["eta_2"] == pytest.approx(after.parts[0].values["eta"], rel=1e-3)


def test_fixed_keys_and_a_stages_choices_stay(tables):
    inputs = assignment(CONVEYOR, "v-belt", "helical", "coupling") | {"u_2": 4}
    inputs["stages"][1]["inputs"] = {"psi_ba": 0.315}
    designed = design_everything(inputs, tables, frozenset({"u_2"}))
    assert (designed["u_2"], designed["stages"][1]["inputs"]) == (4, {"psi_ba": 0.315})


def test_an_unfinished_assignment_is_left_as_it_is(tables):
    assert design_everything({"F": 4000}, tables) == {"F": 4000}


@pytest.mark.parametrize("kind", ["worm", "globoid"])
def test_a_worm_stage_gets_the_cooling_that_it_needs_unless_its_author_chose_one(kind, tables):
    inputs = assignment({"P_out": 4, "n_out": 48}, "coupling", kind, "coupling")
    stage = run("drive", design_everything(inputs, tables)).parts[0]
    assert stage.status == "pass"
    assert stage.values["K_T"] > 15
    inputs["stages"][1]["inputs"] = {"K_T": 15}
    stage = run("drive", design_everything(inputs, tables)).parts[0]
    assert (stage.values["K_T"], stage.checks["oil_temperature"]) == (15, False)


def test_three_enclosed_stages_are_designed_though_the_rules_share_a_ratio_between_two(tables):
    inputs = assignment({"P_out": 3, "n_out": 16}, "coupling", "helical", "helical", "spur", "coupling")
    assert run("drive", inputs).status == "error"
    assert run("drive", design_everything(inputs, tables)).status == "pass"


def test_the_sheet_keeps_the_preliminary_split_beside_the_actual_ratios(tables):
    inputs = assignment({"T_out": 900, "n_out": 55}, "coupling", "helical", "spur", "coupling")
    before, after = run("drive", inputs), run("drive", carry_back(inputs, tables))
    assert_sound(after)
    assert after.values["u_3"] != before.values["u_3"]
    for key in ("u_reducer_calc", "u_2_calc", "u_3_calc"):
        assert evaluate(after.value_lines()[key].formula, after.values) == pytest.approx(before.values[key])
