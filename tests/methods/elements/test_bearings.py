import random

import pytest

from calculators.engine import translate
from calculators.engine.sheet import TableLine
from calculators.methods.elements.bearings.stock import TABLES
from tests.methods.support import assert_sound, messages, run

FAST = {"R_A": 2060, "R_B": 1900, "Fa": -865, "n": 974, "d": 40, "L_h": 20000}
SLOW = {"R_A": 5200, "R_B": 7400, "Fa": 1900, "n": 240, "d": 45, "L_h": 20000}
WORM = {"R_A": 900, "R_B": 1500, "Fa": 2400, "n": 1440, "d": 40, "L_h": 10000, "bearing_type": "angular-26"}
MIRRORED = {"face-to-face": "face-to-face", "back-to-back": "back-to-back", "fixed-A": "fixed-B", "fixed-B": "fixed-A"}


def bearings(inputs=FAST, **changes):
    return run("bearings", inputs | changes)


def errors(sheet):
    return {each.key: translate(each.text, "en") for each in sheet.messages if each.level == "error"}


def random_pairs(count):
    chance = random.Random(15)
    for _pair in range(count):
        mounting = chance.choice(list(MIRRORED))
        types = [kind for kind in TABLES if kind != "angular-12" or not mounting.startswith("fixed")]
        yield {
            "R_A": chance.uniform(100, 9000),
            "R_B": chance.uniform(100, 9000),
            "Fa": chance.choice((0, chance.uniform(-6000, 6000), chance.uniform(-900, 900))),
            "n": chance.uniform(3, 2900),
            "d": chance.choice((25, 30, 40, 50, 60)),
            "L_h": chance.uniform(4000, 40000),
            "mounting": mounting,
            "bearing_type": chance.choice(types),
            "regime": chance.choice(("constant", "uniform", "light")),
        }


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        (FAST, {"bearing": "7208A", "L_ah": 72449}),
        (FAST | {"a23": 1}, {"bearing": "308", "L_ah": 24901}),
        (SLOW, {"bearing": "7509A", "P_B": 10919, "L_ah": 25436}),
        (WORM, {"bearing": "46308", "L_ah": 14274}),
        (WORM | {"mounting": "fixed-A"}, {"bearing": "46208", "bearing_floating": "208", "L_ah": 12443}),
    ],
)
def test_default_picks(inputs, expected):
    sheet = bearings(inputs)
    assert sheet.status == "pass"
    for key, value in expected.items():
        assert (sheet.values[key] if isinstance(value, str) else round(sheet.values[key])) == value


def test_the_candidates_show_why_the_lighter_ones_fail():
    sheet = bearings()
    table = next(line for line in sheet.lines() if isinstance(line, TableLine))
    rows = {row[0].code: (round(min(life.value for life in row[4:6])), translate(row[-1], "en")) for row in table.rows}
    assert list(rows) == ["208", "308", "7208A", "7508A", "7308A", "7608A"]
    assert rows["308"] == (round(bearings(bearing="308").values["L_ah"]), "fails on life")
    assert rows["7208A"] == (72449, "is suitable; taken")


def test_if_none_passes_the_last_is_taken_and_fails():
    sheet = bearings(R_A=40000)
    assert (sheet.status, sheet.values["bearing"], sheet.checks["life_A"]) == ("fail", "7608A", False)


@pytest.mark.parametrize(
    ("typed", "code"),
    [(208, "208"), ("7208А", "7208A"), ("7208 а", "7208A"), ("№ 308", "308"), ("6-7208А", "7208A"), ("408", "408"),
     ("Подшипник 36208 ГОСТ 831-75", "36208"), ("7208", "7208")],
)  # fmt: skip
def test_a_designation_is_read_as_students_write_it_and_settles_the_type(typed, code):
    sheet = bearings(bearing=typed)
    assert (sheet.is_complete, sheet.values["bearing"], sheet.inputs["bearing"]) == (True, code, code)


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({"d": 42}, "d", "nearest bores, mm: 40; 45"),
        ({"bearing": "209"}, "bearing", "bore of 45"),
        ({"bearing": "9999"}, "bearing", "These fit: 108, 208"),
        ({"bearing": "208", "bearing_type": "tapered"}, "bearing", "another type"),
        ({"mounting": "fixed-A", "bearing_floating": "7208A"}, "bearing_floating", "another type"),
        ({"mounting": "fixed-B", "bearing_type": "angular-12"}, "bearing_type", "not paired"),
        ({"mounting": "fixed-B", "bearing": "36208"}, "bearing_type", "not paired"),
        ({"C": 50000}, "C", "set “Bearing”"),
        ({"R_A": 0, "R_B": 0, "Fa": 0}, "R_A", "no load"),
        ({"reliability": 93}, "reliability", "not one of"),
        ({"L_h": None}, "L_h", "required"),
    ],
)
def test_refusals_name_their_field(changes, key, words):
    sheet = bearings(**changes)
    assert words in errors(sheet)[key]
    assert key in sheet.value_lines()


def test_an_unloaded_support_has_no_life_and_passes():
    sheet = bearings(R_B=0, Fa=None, bearing="308")
    assert (sheet.checks["life_B"], "L_ah_B" in sheet.values) == (True, False)
    assert sheet.values["L_ah"] == sheet.values["L_ah_A"]
    assert_sound(sheet)


def test_a_slow_shaft_is_rated_at_ten_rpm():
    assert bearings(n=2, bearing="308").values["L_ah"] == bearings(n=10, bearing="308").values["L_ah"]


def test_a_load_diagram_gives_the_equivalence_factor_and_the_peak():
    values = bearings(load_steps=[[1.6, 0.003], [1, 0.4], [0.5, 0.6]], L_h=None, L_years=5, shifts=2).values
    assert (values["K_E"], values["K_P"], values["L_h"]) == pytest.approx(((0.4 + 0.6 / 8) ** (1 / 3), 1.6, 20400))


@pytest.mark.parametrize(
    ("suggested", "own", "taken"),
    [
        ({"bearing": "7308A"}, {}, "7308A"),
        ({"bearing_type": "tapered-steep"}, {}, "1027308A"),
        ({"bearing_type": "tapered", "bearing": "7308A"}, {"bearing": "308"}, "308"),
        ({"bearing_type": "tapered", "bearing": "7308A"}, {"bearing_type": "ball"}, "308"),
    ],
)
def test_the_author_outweighs_a_suggestion(suggested, own, taken):
    sheet = bearings(suggested=suggested, **own)
    assert (sheet.is_complete, sheet.values["bearing"]) == (True, taken), messages(sheet)


def test_mirroring_changes_nothing():
    for inputs in random_pairs(60):
        sheet = bearings(inputs)
        assert_sound(sheet)
        swapped = {"R_A": inputs["R_B"], "R_B": inputs["R_A"], "Fa": -inputs["Fa"]}
        mirror = bearings(inputs, mounting=MIRRORED[inputs["mounting"]], **swapped)
        assert (mirror.status, mirror.values["bearing"]) == (sheet.status, sheet.values["bearing"])
        for key in ("Fa", "P", "P0", "L_ah"):
            for one, other in ("AB", "BA"):
                assert mirror.values[f"{key}_{one}"] == pytest.approx(sheet.values[f"{key}_{other}"])


def test_the_axial_loads_balance_the_external_force():
    for inputs in random_pairs(60):
        v = bearings(inputs).values
        way = {"face-to-face": 1, "back-to-back": -1}.get(inputs["mounting"])
        if way:
            assert way * (v["Fa_B"] - v["Fa_A"]) == pytest.approx(v["K_E"] * inputs["Fa"], abs=1e-6)
            assert min(v[f"Fa_{i}"] - v.get(f"S_{i}", 0) for i in "AB") == pytest.approx(0, abs=1e-6)
        else:
            assert v["Fa_A"] + v["Fa_B"] == v[f"Fa_{inputs['mounting'][-1]}"] == v["Fa_E"]


def test_more_load_never_lengthens_a_life():
    for inputs in random_pairs(60):
        light = bearings(inputs).values
        pinned = {key: light[key] for key in ("bearing", "bearing_floating") if key in light}
        heavy = bearings(inputs | pinned, **{key: 1.1 * inputs[key] for key in ("R_A", "R_B", "Fa")}).values
        assert all(heavy[key] < light[key] for key in ("L_ah_A", "L_ah_B")), inputs
