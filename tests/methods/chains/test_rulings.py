"""The automatic choices, the errata and what happens where a chain table ends."""

import pytest

from tests.methods.support import messages, run, run_example

ROLLER = {"P1": 5.8837, "T1": 57.8, "n1": 973, "u": 3}
SILENT = {"P1": 4.58, "n1": 234.8, "u": 2.5, "shifts": 2}
DSTU = {"P1": 4.2, "omega1": 24, "u": 2.6, "shifts": 2}


@pytest.mark.parametrize(
    ("method", "inputs", "expected"),
    [
        ("roller-chain", ROLLER, {"chain_prelim": "PR-15.875-23-1", "chain": "PR-15.875-23-1", "z1": 25, "W": 132}),
        ("roller-chain", ROLLER | {"strands": 2}, {"chain_prelim": "PR-12.7-18.2-1", "chain": "2PR-12.7-31.8"}),
        ("roller-chain", ROLLER | {"chain": "3ПР-15,875-68,1"}, {"strands": 3, "m_row": 2.5, "A_op": 70.9}),
        ("roller-chain", ROLLER | {"chain": "4PR-25.4-228"}, {"A_op": 180, "B": 3 * 29.29 + 0.9 * 15.88 - 0.15}),
        ("roller-chain", {"P1": 200, "n1": 1000, "u": 2}, {"chain_prelim": "PR-38.1-127"}),
        ("roller-chain", {"P1": 1, "n1": 25, "u": 2}, {"chain_prelim": "PR-25.4-60", "P0": 1.6, "p_allow": 35}),
        ("roller-chain", {"P1": 0.1, "n1": 1200, "u": 2}, {"chain": "PR-8-4.6", "S_allow": 10.6, "xi_allow": 60}),
        ("roller-chain", ROLLER | {"a_t": 55}, {"K_a": 0.9}),
        ("roller-chain", ROLLER | {"a_t": 55, "a_prelim": 635}, {"a_t": 40, "a_prelim": 635, "K_a": 1}),
        ("roller-chain", {"P1": 0.1, "n1": 900, "u": 2, "a_prelim": 900}, {"chain": "PR-12.7-10-1"}),
        ("silent-chain", SILENT, {"chain": "PZ-1-19.05-105-69", "z1": 30, "W": 134}),
        ("silent-chain", SILENT | {"t": 25.4}, {"chain": "PZ-1-25.4-101-57"}),
        ("silent-chain", SILENT | {"chain": "PZ-1-31.75-286-129"}, {"t": 31.75, "b": 129}),
        ("roller-chain-dstu", DSTU, {"chain": "PR-25.4-5670", "p_allow_prelim": 28.52, "b_in": 15.87}),
        ("roller-chain-dstu", DSTU | {"strands": 2}, {"chain": "2PR-19.05-7200", "A_op": 180}),
        ("roller-chain-dstu", DSTU | {"omega1": 125}, {"p_allow": 19.8, "omega1_max": 125}),
        ("roller-chain-dstu", DSTU | {"theta": 65, "load": "shocks"}, {"K_theta": 1, "K_shaft": 1.05, "K_d": 1.35}),
    ],
)
def test_automatic_choices_and_readings(method, inputs, expected):
    sheet = run(method, inputs)
    assert sheet.is_complete, messages(sheet)
    assert {key: sheet.values[key] for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("ratio", "roller", "silent"),
    [(1, 31, 33), (1.25, 31, 33), (1.3, 29, 32), (2, 27, 32), (2.5, 27, 30), (4.6, 21, 26), (6, 17, 23), (6.1, 15, 19)],
)
def test_teeth_of_the_driving_sprocket(ratio, roller, silent):
    methods = ("roller-chain", "roller-chain-dstu", "silent-chain")
    assert [run(key, SILENT | {"u": ratio}).values["z1"] for key in methods] == [roller, roller, silent]


@pytest.mark.parametrize(
    ("theta", "factors"),
    [
        (0, (6, 1.3, 1)),
        (40, (4, 1.3, 1)),
        (41, (2, 1.15, 1)),
        (60, (2, 1.15, 1)),
        (89, (2, 1.15, 1.25)),
        (90, (1, 1.15, 1.25)),
    ],
)
def test_the_incline_sets_three_factors(theta, factors):
    values = run("roller-chain", ROLLER | {"theta": theta, "load": "heavy-shocks"}).values
    assert (values["K_f"], values["K_shaft"], values["K_theta"]) == factors


def test_as_printed_the_strands_are_counted_twice():
    corrected, printed = (run_example("roller-chain", chain="2PR-19.05-64", as_printed=mode) for mode in (False, True))
    assert (corrected.values["A_op"], printed.values["A_op"]) == (105, 210)
    assert corrected.values["p"] == pytest.approx(2 * printed.values["p"])
    assert "C1" in corrected.errata
    assert "C1" not in run_example("roller-chain").errata


def test_when_nothing_passes_the_first_chain_is_reported():
    sheet = run("roller-chain-dstu", DSTU | {"load": "heavy-shocks"})
    assert (sheet.status, sheet.values["chain"]) == ("fail", "PR-12.7-900-1")
    assert not sheet.checks["service_factor"]


def test_a_slow_loaded_chain_can_resonate():
    sheet = run("roller-chain-dstu", {"P1": 1.3, "omega1": 4, "u": 2, "chain": "PR-25.4-5670"})
    assert sheet.values["omega_res"] == pytest.approx(4, rel=0.3)
    assert not sheet.checks["resonance"]


@pytest.mark.parametrize(
    ("method", "inputs", "status", "key"),
    [
        ("roller-chain", ROLLER | {"a_t": 81}, "incomplete", "K_a"),
        ("roller-chain", ROLLER | {"n1": 1700, "T1": None}, "incomplete", "P0"),
        ("roller-chain", ROLLER | {"chain": "PR-63.5-354"}, "incomplete", "A_op"),
        ("roller-chain", ROLLER | {"chain": "PR-25.4-60", "strands": 2}, "error", "chain"),
        ("roller-chain", ROLLER | {"chain": "PV-9.525"}, "error", "chain"),
        ("roller-chain", ROLLER | {"W": 60}, "error", "W"),
        ("roller-chain-dstu", DSTU | {"tensioning": "periodic"}, "error", "tensioning"),
        ("roller-chain-dstu", DSTU | {"strands": 3}, "error", "strands"),
        ("silent-chain", SILENT | {"t": 20}, "error", "t"),
        ("silent-chain", SILENT | {"n1": 1700}, "incomplete", "P0"),
    ],
)
def test_what_cannot_be_calculated_names_its_field(method, inputs, status, key):
    sheet = run(method, inputs)
    assert (sheet.status, sheet.messages[-1].key) == (status, key)


@pytest.mark.parametrize(
    ("method", "inputs", "advice"),
    [
        ("roller-chain-dstu", DSTU | {"load": "heavy-shocks"}, "First meet the condition “Limit on the service"),
        ("roller-chain", ROLLER | {"z1": 11}, "First meet the condition “Least number of teeth"),
        ("silent-chain", SILENT | {"z1": 70}, "First meet the condition “Greatest number of teeth"),
        ("roller-chain", {"P1": 200, "n1": 1000, "u": 2}, "No chain with this number of strands"),
        ("silent-chain", SILENT | {"t": 12.7}, "No chain on offer"),
        ("roller-chain", ROLLER | {"z1": 11, "chain": "PR-8-4.6"}, "Take a chain with a greater breaking load"),
    ],
)
def test_when_no_chain_passes_the_advice_names_the_cause(method, inputs, advice):
    (strength,) = (message for message in messages(run(method, inputs)) if message.startswith("Strength of the chain"))
    assert advice in strength


def test_a_given_pitch_leads_to_a_roller_chain_of_that_pitch():
    assert run("roller-chain", ROLLER | {"t": 25.4}).values["chain"] == "PR-25.4-60"
    assert run("roller-chain-dstu", DSTU | {"t": 31.75}).values["chain"] == "PR-31.75-8850"
