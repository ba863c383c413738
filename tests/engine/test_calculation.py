import json

import pytest

from calculators.engine import calculate, translate
from calculators.engine.storage import sheet_from_data, sheet_to_data
from tests.engine.sample import SHAFT, TABLES, d, tau


def shaft(**inputs):
    return calculate(SHAFT, {"T1": 100, "n1": 960} | inputs, TABLES)


def said(sheet):
    return [(message.level, message.key, translate(message.sentence, "en")) for message in sheet.messages]


def test_a_default_moves_along_its_series_until_the_check_passes():
    sheet = shaft()
    line = sheet.value_lines()["d"]
    assert sheet.values["d_calc"] == pytest.approx(28.845, abs=1e-3)
    assert (sheet.status, line.value, line.move.start) == ("pass", 32, 28)
    assert [reason.id for reason in line.move.reasons] == ["Strength"]


def test_an_authored_value_never_moves_and_the_failed_check_says_what_to_change():
    sheet = shaft(d=28)
    line = sheet.value_lines()["d"]
    assert (sheet.status, line.value, line.authored, line.move) == ("fail", 28, True, None)
    assert line.recommended == 32
    assert said(sheet) == [
        ("warning", "check:strength", "Strength: not met. Take a diameter above d\xa0=\xa028\xa0mm.")
    ]


def test_a_check_that_no_move_can_cure_does_not_undo_the_moves():
    sheet = shaft(n1=4000)
    assert (sheet.status, sheet.values["d"]) == ("fail", 32)


def test_with_no_passing_candidate_the_first_is_reported():
    sheet = shaft(K_size=9)
    assert (sheet.status, sheet.values["d"]) == ("fail", 28)


def test_advice_does_not_fail_a_design():
    sheet = shaft(d=40)
    assert (sheet.status, sheet.checks["underload"]) == ("pass", False)


def test_margins_are_per_cent_of_the_limit_or_points_of_a_deviation():
    sheet = shaft(n1=2400)
    margins = {line.key: line.margin for line in sheet.check_lines()}
    assert margins["speed"] == 20
    assert margins["strength"] == pytest.approx(5 - sheet.values["delta_tau"])


def test_givens_follow_from_one_another():
    sheet = calculate(SHAFT, {"P1": "5753 Вт", "omega1": 100}, TABLES)
    assert (sheet.values["T1"], sheet.values["n1"]) == pytest.approx((57.53, 954.93), abs=0.01)


def test_givens_that_disagree_get_one_warning():
    assert len([text for _level, _key, text in said(shaft(P1=5)) if "disagree" in text]) == 1
    assert not [text for _level, _key, text in said(shaft(P1=10.1)) if "disagree" in text]


def test_every_missing_given_is_named():
    sheet = calculate(SHAFT, {}, TABLES)
    assert (sheet.status, [message.key for message in sheet.messages]) == ("error", ["T1", "n1"])


@pytest.mark.parametrize(
    ("inputs", "key", "cause"),
    [
        ({"T1": 385750}, "T1", "N·mm"),
        ({"T1": "abc"}, "T1", "not a number"),
        ({"tau": 5}, "tau", "is calculated"),
        ({"t1": 5}, "t1", "Did you mean “T1”"),
        ({"steel": "oak"}, "steel", "45, 40Kh"),
        ({"d": 20, "bore": 30}, "wall", "must be above zero"),
    ],
)
def test_bad_input_is_refused_with_its_field_and_cause(inputs, key, cause):
    sheet = shaft(**inputs)
    errors = [(found, text) for level, found, text in said(sheet) if level == "error"]
    assert sheet.status == "error"
    assert [found for found, _text in errors] == [key]
    assert cause in errors[0][1]


def test_a_table_that_runs_out_names_its_range_and_takes_a_value():
    sheet = shaft(d=60)
    assert sheet.status == "incomplete"
    assert "table 2 has no value at 60 (d); here it runs from 20 to 50" in said(sheet)[-1][2]
    assert sheet.value_lines()["K_size"].value is None
    assert shaft(d=60, K_size=1.3).status == "pass"


def test_a_dash_names_the_row():
    assert "table 1 has no entry for “20”" in said(shaft(steel=20))[-1][2]


def test_a_look_up_records_its_cells_corrections_and_document():
    sheet = shaft()
    line = sheet.value_lines()["K_size"]
    assert (line.value, line.cells, line.corrections) == (pytest.approx(1.11), ((0, 1), (0, 2)), ("X2",))
    assert [key for key, _citation in sheet.documents] == ["manual", "worm-guide"]


@pytest.mark.parametrize(("inputs", "key"), [({"K": 2}, "K"), ({"d": 33}, "d"), ({"K_size": 1.5}, "K_size")])
def test_an_override_outside_the_recommendations_is_pointed_out(inputs, key):
    assert shaft(**inputs).value_lines()[key].misfit
    assert not shaft().value_lines()[key].misfit


def test_as_printed_swaps_the_two_sides_of_an_erratum():
    corrected, printed = (shaft(d=32, as_printed=flag).value_lines()["tau"] for flag in (False, True))
    assert printed.value == corrected.alternative.value == pytest.approx(corrected.value / 2)
    assert printed.alternative.value == corrected.value


def test_a_grade_is_read_in_either_alphabet():
    assert {shaft(steel=typed).inputs["steel"] for typed in ("40Х", "40X", "40х", "40Kh", "40kh")} == {"40Kh"}


def test_a_sheet_survives_storage_and_keeps_its_wording():
    sheet = shaft(K=2)
    data = json.loads(json.dumps(sheet_to_data(sheet)))
    assert sheet_from_data(data) == sheet
    data["phrases"]["Shaft"]["ru"] = "Вал, как он звался"
    assert translate(sheet_from_data(data).title, "ru") == "Вал, как он звался"


def test_comparing_quantities_in_an_if_is_a_mistake():
    with pytest.raises(TypeError):
        bool(d < tau)


def test_a_condition_keeps_its_sides_as_written():
    condition = abs(tau) <= d
    assert (condition.actual, condition.low, condition.high) == (abs(tau), None, d)
