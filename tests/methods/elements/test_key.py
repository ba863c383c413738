import random

import pytest

from calculators.engine import translate
from tests.methods.support import assert_sound, messages, run


def key(**changes):
    return run("key", {"T": 400, "d": 50} | changes)


def test_with_no_hub_the_shortest_standard_key_is_taken():
    sheet = key()
    assert (sheet.status, sheet.values["l"], sheet.values["sigma_cr"]) == ("pass", 63, pytest.approx(93.29, abs=0.005))
    assert translate(sheet.value_lines()["designation"].label, "ru") == "Шпонка 14×9×63 ГОСТ 23360-78"
    assert "fit" not in sheet.checks


def test_a_short_hub_fails_and_says_how_long_it_should_be():
    sheet = key(l_hub=60)
    assert (sheet.values["l"], sheet.checks["crushing"], sheet.values["l_hub_min"]) == (50, False, 68)
    assert "hub of at least 68" in messages(sheet)[0]


@pytest.mark.parametrize(("changes", "advice"), [({"T": 700}, "two keys"), ({"T": 1200, "keys": 2}, "splines")])
def test_past_a_hub_of_one_and_a_half_diameters_the_remedy_changes(changes, advice):
    assert advice in messages(key(l_hub=70, **changes))[0]


@pytest.mark.parametrize(("d", "b"), [(6, 2), (8, 2), (30, 8), (30.1, 10), (150, 36)])
def test_a_range_of_diameters_includes_its_upper_end(d, b):
    assert key(T=1, d=d).values["b"] == b


@pytest.mark.parametrize(("length", "is_standard"), [(63, True), (60, False), (32, False), (180, False), (160, True)])
def test_an_odd_length_is_only_advised_against(length, is_standard):
    sheet = key(T=100, l=length)
    assert (sheet.status, sheet.checks["length_standard"]) == ("pass", is_standard)


def test_a_set_allowable_stress_is_not_lowered_for_the_load():
    values = key(load="shock", sigma_cr_allow=120).values
    assert (values["sigma_cr_allow"], values["tau_allow"]) == (120, 36)


@pytest.mark.parametrize(
    ("changes", "field"),
    [({"d": 5}, "d"), ({"d": 151}, "d"), ({"l": 14}, "l"), ({"l_hub": 18}, "l_hub"), ({"l_hub": 8}, "l_hub"),
     ({"t1": 9}, "t1"), ({"b": 50}, "b"), ({"keys": 3}, "keys")],
)  # fmt: skip
def test_refusals_name_their_field(changes, field):
    assert {message.key for message in key(**changes).messages if message.level == "error"} == {field}


def test_the_shortest_hub_is_enough_and_a_shorter_one_is_not():
    chance = random.Random(15)
    for _joint in range(80):
        d = chance.uniform(15, 140)
        inputs = {"d": d, "T": chance.uniform(0.5, 4) * d**3 / 1000, "keys": chance.choice((1, 2))}
        inputs["ends"] = chance.choice(("rounded", "flat", "one-rounded"))
        shortest = key(**inputs).values["l_hub_min"]
        enough, shorter = key(**inputs, l_hub=shortest), key(**inputs, l_hub=shortest - 1)
        assert_sound(enough)
        assert all(enough.checks.values())
        assert shorter.status == "error" or not all(shorter.checks.values())
