"""The automatic choices, the errata and what happens where a belt table ends."""

import pytest

from tests.methods.support import messages, run, run_example

V_BELT = {"P1": 4.6176, "T1": 45.6, "n1": 967, "u": 2}
POLY_V = {"P1": 11.1591, "T1": 145.85, "n1": 731, "u": 2.3}
TIMING = {"P1": 4.1265, "T1": 326.2, "n1": 120.8, "u": 2.1, "duty": "very-heavy"}


@pytest.mark.parametrize(
    ("method", "inputs", "expected"),
    [
        ("v-belt", V_BELT, {"section": "B", "d1": 125, "d2": 250, "L": 1400, "z": 3}),
        ("v-belt", {"P1": 1.9, "n1": 720, "u": 2}, {"section": "Z", "d1": 90}),
        ("v-belt", {"P1": 110, "n1": 730, "u": 2}, {"section": "E", "d1": 500}),
        ("v-belt", {"P1": 15, "n1": 2950, "u": 2}, {"section": "A", "d1": 112}),
        ("v-belt", V_BELT | {"section": "SPA"}, {"d1": 112, "L0": 2500}),
        ("v-belt", V_BELT | {"section": "C"}, {"d1": 200, "L": 2240}),
        ("v-belt", V_BELT | {"section": "C", "u": 1}, {"L": 1800}),
        ("poly-v-belt", POLY_V, {"section": "L", "d1": 160, "z": 15}),
        ("poly-v-belt", POLY_V | {"duty": "very-heavy", "shifts": 2}, {"section": "L", "d1": 180}),
        ("poly-v-belt", {"P1": 1, "n1": 960, "u": 2, "section": "M"}, {"z": 4, "L": 2000}),
        ("timing-belt", TIMING | {"as_printed": True}, {"m": 7, "z1": 22, "b": 125}),
        ("timing-belt", TIMING, {"m": 10}),
        ("timing-belt", TIMING | {"m": 7}, {"b": 160}),
        ("timing-belt", {"P1": 0.01, "n1": 1400, "u": 1.1}, {"m": 1, "z1_min": 13}),
        ("timing-belt", {"P1": 5, "n1": 1501, "u": 2, "m": 7}, {"z1_min": 26}),
        ("timing-belt", {"P1": 2, "n1": 960, "u": 2, "profile": "half-round"}, {"m": 4, "h": 7.5, "Fy0": 25}),
    ],
)
def test_automatic_choices(method, inputs, expected):
    values = run(method, inputs).values
    assert {key: values[key] for key in expected} == expected


def test_when_nothing_passes_the_first_candidate_is_reported():
    sheet = run("v-belt", V_BELT | {"sigma_allow": 1})
    assert (sheet.status, sheet.values["section"], sheet.values["d1"]) == ("fail", "B", 125)
    assert not sheet.checks["stress"]


@pytest.mark.parametrize(("typed", "section"), [("Б", "B"), ("В", "C"), ("B", "B"), ("уа", "SPA")])
def test_sections_are_known_by_their_cyrillic_names_too(typed, section):
    assert run("v-belt", V_BELT | {"section": typed}).values["section"] == section


@pytest.mark.parametrize(
    ("inputs", "rating"),
    [
        ({"section": "B", "d1": 125, "n1": 250}, 1.14 / 2),
        ({"section": "A", "d1": 90, "n1": 3000}, 1.87),
        ({"section": "C", "d1": 200, "n1": 1500}, 6.66),
        ({"section": "Z", "d1": 160, "n1": 700}, 0.72),
        ({"section": "B", "d1": 150, "n1": 750}, (1.87 + 2.08 + 2.38 + 2.65) / 4),
        ({"section": "A", "d1": 90, "n1": 3001}, None),
        ({"section": "C", "d1": 450, "n1": 1470}, None),
        ({"section": "B", "d1": 125, "n1": 2500}, None),
        ({"section": "D", "d1": 710, "n1": 400}, None),
    ],
)
def test_the_edges_of_the_classical_ratings(inputs, rating):
    sheet = run("v-belt", {"P1": 3, "u": 3.6} | inputs)
    assert sheet.values.get("P0") == pytest.approx(rating)
    if rating is None:
        assert sheet.status == "incomplete"
        assert "table 7.4" in messages(sheet)[-1]


def test_the_rating_of_a_poly_v_belt_is_interpolated():
    assert run_example("poly-v-belt", P0=None).values["P0"] == pytest.approx(7.89, abs=0.005)


@pytest.mark.parametrize(("section", "length", "factor"), [("B", 800, 0.82), ("SPZ", 3200, 1.12), ("SPZ", 4500, 1.16)])
def test_the_edges_of_the_length_factor(section, length, factor):
    assert run("v-belt", V_BELT | {"section": section, "d1": 125, "u": 1, "L": length}).values["C_L"] == factor


@pytest.mark.parametrize(("as_printed", "pitch"), [(False, 25.5), (True, 19)])
def test_the_groove_of_spc_is_assumed(as_printed, pitch):
    line = run("v-belt", V_BELT | {"section": "SPC", "as_printed": as_printed}).value_lines()["t_groove"]
    assert (line.value, line.unverified) == (pitch, True)


@pytest.mark.parametrize(("pulley", "warned"), [(315, True), (355, False)])
def test_the_doubtful_row_of_section_d_is_pointed_out(pulley, warned):
    sheet = run("v-belt", {"P1": 40, "n1": 730, "u": 2, "section": "D", "d1": pulley})
    assert any(message.key == "P0" for message in sheet.messages) == warned


@pytest.mark.parametrize(
    ("example", "rating"), [("v-belt", "P_allow"), ("poly-v-belt", "P_allow"), ("timing-belt", "Fy_allow")]
)
def test_a_heavy_duty_lowers_the_rating_unless_as_printed(example, rating):
    def rated(**inputs):
        return run_example(example, **inputs).values[rating]

    assert rated(C_p=1.5) == pytest.approx(rated(C_p=1) / 1.5)
    assert rated(C_p=1.5, as_printed=True) == pytest.approx(rated(C_p=1) * 1.5)


@pytest.mark.parametrize("example", ["v-belt", "poly-v-belt"])
def test_as_printed_a_heavy_duty_leaves_the_slack_side_loose(example):
    assert run_example(example, C_p=2).checks["slip"]
    printed = run_example(example, C_p=2, as_printed=True)
    assert printed.values["F2"] < 0
    assert not printed.checks["slip"]
    assert "F_ratio" not in printed.values


def test_few_teeth_in_mesh_lower_the_rating():
    sheet = run_example("timing-belt", z1=12, z2=46)
    assert not sheet.checks["teeth_in_mesh"]
    assert sheet.values["C_z"] == pytest.approx(1 - 0.2 * (6 - sheet.values["z0"]))


def test_a_belt_too_short_for_its_pulleys_is_refused():
    sheet = run_example("v-belt", L=500)
    assert sheet.status == "error"
    assert "cannot go round" in messages(sheet)[-1]


def test_pulleys_too_large_for_any_standard_belt_leave_the_sheet_incomplete():
    assert run("poly-v-belt", {"P1": 30, "n1": 100, "u": 6}).status == "incomplete"


@pytest.mark.parametrize(("method", "section", "least"), [("v-belt", "B", 323), ("poly-v-belt", "L", 322)])
def test_a_belt_that_is_too_short_for_the_pulleys_gives_way_to_the_next(method, section, least):
    sheet = run(method, {"P1": 3, "n1": 950, "u": 3.6, "section": section, "d1": 125, "a_prelim": least})
    assert sheet.checks["centre_distance"]
    assert sheet.value_lines()["L"].move.start < sheet.values["L"]


def test_the_factor_for_the_number_of_belts_lowers_the_rating():
    givens = {"P1": 7.5, "n1": 1440, "u": 2.5, "section": "B", "d1": 140}
    plain, shared = (run("v-belt", givens | more).values for more in ({}, {"C_z": 0.9}))
    assert (plain["C_z"], shared["z_calc"]) == (1, pytest.approx(plain["z_calc"] / 0.9))
