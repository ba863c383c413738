"""Life and load reach the stages that can use them, and the others are named."""

import pytest

from calculators.drawings.figures import figure_drawing
from calculators.drawings.placement import faults
from calculators.engine.sheet import Figure
from tests.methods.drive.support import STEPS, TRANSMISSIONS, drive, staged
from tests.methods.support import design, messages

CONDITIONS = {"L_h": 700, "shifts": 3, "regime": "IV", "load_steps": STEPS, "K_P": 2.7, "reversing": True}


def one_stage(kind, **conditions):
    inputs = {"wheel_material": "BrO10F1"} if "worm" in kind else {}
    stages = staged({"type": kind, "inputs": inputs})
    return drive(*stages, output={"P_motor": 3, "n_motor": 950}, **conditions)


@pytest.mark.parametrize("kind", TRANSMISSIONS)
def test_a_condition_changes_the_stage_or_is_said_to_be_unused(kind):
    plain = one_stage(kind).at("1").values
    for key, value in CONDITIONS.items():
        sheet = one_stage(kind, **{key: value})
        changed = {name for name, found in sheet.at("1").values.items() if plain.get(name) != found} - {key}
        is_named = any(message.key == key and message.level == "note" for message in sheet.messages)
        assert bool(changed) != is_named, (key, changed, messages(sheet))


@pytest.mark.parametrize(
    ("life", "hours"),
    [
        ({"L_years": "5 лет", "K_year": "0, 6", "K_day": 0.5}, 13_140),
        ({"L_years": 5, "shifts": 2}, 20_400),
        ({"L_years": 5, "shifts": 2, "days": 305}, 24_400),
    ],
)
def test_a_life_in_years_reaches_a_stage_in_hours(life, hours):
    assert one_stage("worm", **life).at("1").values["L_h"] == pytest.approx(hours)


@pytest.mark.parametrize(
    ("conditions", "key"),
    [
        ({"L_h": 5000, "L_years": 5}, "L_years"),
        ({"L_years": 5, "K_year": 0.5}, "K_day"),
        ({"L_years": 5, "K_year": 0.5, "K_day": 8}, "K_day"),
        ({"regime": "heavy", "load_steps": STEPS}, "load_steps"),
        ({"load_steps": [[1, 0.5], [0.5, 0.3]]}, "load_steps"),
        ({"load_steps": [[1.4, 0.2], [1, 0.8]]}, "load_steps"),
        ({"load_steps": [[0, 1]]}, "load_steps"),
    ],
)
def test_conditions_that_do_not_fit_together_name_their_field(conditions, key):
    sheet = one_stage("spur", **conditions)
    assert key in [message.key for message in sheet.messages if message.level == "error"]
    assert key in sheet.value_lines()


def test_a_worm_by_dstu_takes_the_moments_of_the_diagram_and_its_start():
    values = one_stage("worm-dstu", load_steps=STEPS).at("1").values
    moments = [0.25 + 0.75 * 0.5**power for power in (4, 9, 1)]
    assert [values[key] for key in ("K_HE", "K_FE", "chi", "K_P")] == pytest.approx([*moments, 1.6])


@pytest.mark.parametrize(
    ("kind", "given", "read"),
    [("worm-dstu", "V", "light"), ("worm-dstu", "СН", "normal"), ("worm-shifted", "I", "variable")],
)
def test_a_regime_is_read_in_the_terms_of_the_stages_book(kind, given, read):
    assert one_stage(kind, regime=given).at("1").values["regime"] == read


@pytest.mark.parametrize(
    "steps", [STEPS, [[1.05, 0.001], [1, 0.05], [0.5, 0.95]], [[1, 1]], [[1 - step / 7, 0.125] for step in range(8)]]
)
def test_the_note_draws_the_diagram_once(steps):
    sheet = design("drive", {"P_out": 2, "n_out": 40, "load_steps": steps, "stages": staged("worm-dstu")})
    lines = [line for _path, part in sheet.walk() for line in part.lines()]
    (figure,) = [line for line in lines if isinstance(line, Figure) and line.name == "load-diagram"]
    drawing = figure_drawing(sheet, figure, "ru")
    assert faults(drawing) == [] and drawing.box.width <= 165
