"""What a finished worm design has: cooling by steps, and normal sizes."""

import random

import pytest

from tests.methods.support import design, messages, run

METHODS = ("worm", "worm-shifted", "globoid")


def duty(method, power, ratio=25, speed=1450, **more):
    service = {} if method == "globoid" else {"L_h": 12_000, "reversing": False}
    torque = 9550 * power / speed * ratio * 0.8
    return {"P1": power, "n1": speed, "u": ratio, "T2": torque, **service, **more}


def cooling(sheet):
    return sheet.values.get("housing", "ribbed") == "ribbed", sheet.values["K_T"]


@pytest.mark.parametrize("method", METHODS)
def test_a_design_gets_the_simplest_cooling_that_is_enough(method):
    seen = set()
    for power, speed in ((0.1, 300), (1, 950), (2.2, 1450), (5.5, 2900), (11, 1450), (11, 2900)):
        sheet = design(method, duty(method, power, speed=speed))
        is_ribbed, coefficient = cooling(sheet)
        seen.add((is_ribbed, coefficient))
        assert sheet.checks["oil_temperature"] and sheet.checks.get("cooling", method == "worm-shifted"), messages(
            sheet
        )
        assert is_ribbed or coefficient == 15
        for simpler in (bound for bound in (15, 28) if bound + 2 < coefficient):
            assert not design(method, duty(method, power, speed=speed, K_T=simpler)).checks["oil_temperature"]
    assert len(seen) > 1


def test_ribs_have_the_area_of_the_guide_and_lead_heat_into_the_frame():
    values = run("worm", duty("worm", 4, housing="ribbed")).values
    area = 20 * (values["a_w"] / 1000) ** 1.7
    assert values["t_oil"] == pytest.approx(20 + (1 - values["eta"]) * 4000 / (15 * area * 1.2))


def test_a_smooth_housing_of_the_authors_gets_a_fan_instead():
    is_ribbed, coefficient = cooling(design("worm", duty("worm", 4, housing="smooth")))
    assert not is_ribbed and coefficient >= 20


@pytest.mark.parametrize("chosen", [{"housing": "ribbed", "K_T": 11}, {"K_T": 28}])
def test_once_cooling_is_chosen_nothing_asks_for_it(chosen):
    sheet = run("worm", duty("worm", 4, **chosen))
    assert sheet.values["Q1"] > sheet.values["Q2"] and sheet.status == "pass"
    assert not [message for message in messages(sheet) if "fan" in message]


def test_without_the_flag_a_hot_reducer_keeps_its_numbers():
    sheet = run("worm", duty("worm", 4))
    assert (cooling(sheet), sheet.checks["oil_temperature"], sheet.checks["cooling"]) == ((False, 15), False, False)


@pytest.mark.parametrize("method", [*METHODS, "worm-dstu"])
def test_ordinary_duties_end_in_a_passing_design_of_normal_sizes(method, tables):
    draw, normal = random.Random(4), tables.series("ra40").values
    peak = {"K_P": 2} if method == "worm-dstu" else {}
    for _case in range(25):
        given = duty(method, draw.uniform(1, 8), draw.choice((10, 16, 20, 25, 31.5, 40)), draw.choice((720, 960, 1440)))
        sheet = design(method, given | peak)
        assert sheet.status == "pass", (given, messages(sheet))
        assert method == "globoid" or (sheet.values["b1"] in normal and sheet.values["b2"] in normal)


@pytest.mark.parametrize("life", [{"L_years": 5, "K_year": 0.6, "K_day": 0.5}, {"L_years": 5, "shifts": 2}])
def test_a_life_in_years_counts_like_its_hours(life):
    in_years = run("worm-shifted", duty("worm", 4, L_h=None, **life))
    assert in_years.values["N_sum"] == pytest.approx(60 * 58 * (20_400 if "shifts" in life else 13_140))


def test_shifts_beside_a_life_in_hours_are_said_to_be_unused():
    assert "shifts" in [message.key for message in run("worm", duty("worm", 4, shifts=2)).messages]
