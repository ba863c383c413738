"""The JSON of `privod calculate --design`, recalculated as a checker who has only that would do it."""

import json
import math

import pytest
from django.core.management import call_command

from tests.methods.reducer.assignments import SCHEMES, assignment
from tests.methods.reducer.invariants.assignments import conveyor

pytestmark = pytest.mark.django_db

ADVICE = {"mesh_torque", "deflection", "slope", "length_standard", "bores_standard"}
HELICAL = {
    "F": 3200, "v": 1.5, "D": 500, "L_h": 20_000,
    "stages": [{"type": "coupling"}, {"type": "helical"}, {"type": "roller-chain"}],
}  # fmt: skip


@pytest.fixture
def calculate(tmp_path, capsys):
    def run(inputs, method="drive", design=True):
        path = tmp_path / "calculation.json"
        path.write_text(json.dumps({"method": method, "inputs": inputs}))
        try:
            call_command("calculate", str(path), format="json", design=design, lang="en")
        except SystemExit as stop:
            assert stop.code == 2
        result = json.loads(capsys.readouterr().out)
        return result | {"at": {each["path"]: each for each in result.get("calculations", ())}}

    return run


def _check(calculate, inputs, design=True):
    result = calculate(inputs, design=design)
    at, drive = result["at"], result["values"]
    assert at["reducer"]["values"]["V_oil"] >= at["reducer"]["values"]["oil_rate"] * drive["P_1"]
    for path, each in at.items():
        if each["method"] == "shaft":
            _check_shaft(path, at, drive)
        if each["method"] == "key":
            _check_key(each)
        if each["method"] != "reducer":
            alone = calculate(each["inputs"], each["method"], design=False)
            assert (alone["values"], alone["checks"]) == (each["values"], each["checks"]), path
        if each["method"] in ("shaft", "bearings", "key", "coupling", "reducer"):
            failed = {key for key, passed in each["checks"].items() if not passed} - ADVICE
            assert not failed or (each["status"], result["status"]) == ("fail", "fail"), path
    _check_ends(at, drive)
    assert {key: at["reducer"]["values"][key] for key in inputs["reducer"]} == inputs["reducer"]
    return result


def _check_shaft(path, at, drive):
    role, reducer, shaft = path.removeprefix("reducer/"), at["reducer"]["values"], at[path]["values"]
    number = {"input": 1, "intermediate": 2, "output": len(drive["stages"]) - 1}[role]
    assert shaft["T"] == pytest.approx(drive[f"T_{number}"])
    assert at[path]["checks"]["fatigue"] == (shaft["s_min"] >= shaft["s_allow"])
    speed = drive["n_motor"] / math.prod(at[str(i)]["values"].get("u_actual", 1) for i in range(1, number + 1))
    ways = {"bearings": "_fwd", "bearings-reversed": "_rev"} if drive["reversing"] else {"bearings": ""}
    for name, way in ways.items():
        bearings = at[f"{path}/{name}"]
        values = bearings["values"]
        assert [values[key] for key in ("R_A", "R_B", "Fa")] == pytest.approx(
            [shaft[key + way] for key in ("R_A", "R_B", "Fa")], abs=1e-3
        )
        assert (values["d"], values["bearing"]) == (reducer[f"d_journal_{role}"], reducer[f"bearing_{role}"])
        assert (values["n"], values["L_h"]) == pytest.approx((speed, drive["L_h"]))
        for support in "AB":
            life = _life(values, support)
            assert life == pytest.approx(values[f"L_ah_{support}"], rel=1e-6)
            assert bearings["checks"][f"life_{support}"] == (life >= drive["L_h"])
    for stage in (at[str(i)]["values"] for i in (number, number + 1) if 1 < i < len(drive["stages"])):
        tangential = [stage[key] for key in ("Ft", "Ft1", "Ft2") if key in stage]
        assert any(load.get("Ft") == pytest.approx(each) for load in shaft["loads"] for each in tangential)


def _life(values, support):
    is_pair, floats = (values["mounting"] == f"fixed-{each}" for each in (support, "AB".replace(support, "")))
    capacity = values["C_floating" if floats else "C_pair" if is_pair and "C_pair" in values else "C"]
    radial = values["K_E"] * values[f"R_{support}"]
    load = values[f"X_{support}"] * radial + values[f"Y_{support}"] * values[f"Fa_{support}"]
    power = 3 if floats or not values["bearing_type"].startswith("tapered") else 10 / 3
    return values["a23"] * (capacity / load / values["K_b"]) ** power * 1e6 / 60 / max(values["n"], 10)


def _check_key(key):
    values = key["values"]
    area = (values["h"] - values["t1"]) * (values["l"] - values["b"]) * (1.5 if values["keys"] == 2 else 1)
    stress = 2000 * values["T"] / values["d"] / area
    assert values["sigma_cr"] == pytest.approx(stress)
    assert key["checks"]["crushing"] == (stress <= values["sigma_cr_allow"] + 1e-9)


def _check_ends(at, drive):
    reducer = at["reducer"]["values"]
    for role, number, half in (("input", 1, 2), ("output", len(drive["stages"]), 1)):
        end, key, stage = reducer[f"d_end_{role}"], at[f"reducer/{role}/key-end"]["values"], at[str(number)]["values"]
        assert key["d"] == end
        assert key["l"] < key["l_hub"] <= reducer[f"l_end_{role}"]
        if at[str(number)]["method"] == "coupling":
            assert (stage[f"d{half}"], stage.get(f"bore{half}", end), stage[f"l_hub{half}"]) == (end, end, key["l_hub"])
            assert role == "output" or stage["d1"] == stage["bore1"] == drive["d_motor"]
        elif "F_shaft" in stage:
            assert stage[f"d_shaft{half}"] == end
            assert role == "output" or stage["d_shaft1"] == drive["d_motor"]
            forces = [load.get("F") for load in at[f"reducer/{role}"]["values"]["loads"]]
            assert pytest.approx(stage["F_shaft"]) in forces


@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_conveyors_drive_recalculates(calculate, scheme):
    assert _check(calculate, conveyor(scheme, 2))["status"] == "pass"


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(3, 13))
@pytest.mark.parametrize("scheme", SCHEMES)
def test_so_do_many(calculate, scheme, seed):
    _check(calculate, conveyor(scheme, seed))


@pytest.mark.parametrize("scheme", ["cylindrical", "worm", "bevel-cylindrical"])
def test_so_does_a_file_without_the_recommendations(calculate, scheme):
    _check(calculate, assignment(scheme, 0), design=False)


def test_a_left_hand_pinion_pushes_its_wheel_as_in_the_worked_example(calculate):
    """At −x and turning about +z, it puts (1333, 3571, 814) N on the wheel: all three are positive."""
    at = calculate(HELICAL | {"reducer": {"side_input": "right", "rotation": "ccw", "hand_1": "left"}})["at"]
    stage, shaft = at["2"]["values"], at["reducer/output"]["values"]
    number, load = next((n, load) for n, load in enumerate(shaft["loads"], 1) if load["type"] == "cylindrical")
    assert (shaft["rotation"], load["torque"], load["angle"]) == ("cw", "in", 180)
    on_wheel = (shaft[f"Fh_{number}"], shaft[f"Fv_{number}"], load["Fa"])
    assert on_wheel == pytest.approx((stage["Fr"], stage["Ft"], stage["Fx"]))


@pytest.mark.parametrize(
    "sizes",
    [
        {"d_end_output": 60, "d_journal_output": 70, "l_hub_2": 100},
        {"bearing_input": "309", "wall": 12, "width": 150, "d_seat_output": 75},
    ],
)
def test_sizes_that_the_author_set_stay(calculate, sizes):
    _check(calculate, HELICAL | {"reducer": sizes})


@pytest.mark.parametrize(
    "junk",
    [
        "yes", 5, [1], {"no_such_size": 1}, {"wall": "thick"}, {"wall": -1}, {"width": 1e308}, {"gap": [10]},
        {"rotation": "up"}, {"bearing_input": "999"}, {"bearing_input": {}}, {"output": 3},
        {"output": {"bearings": "none"}}, {"d_end_input": 0},
    ],
    ids=str,
)  # fmt: skip
def test_junk_gets_a_message(calculate, junk):
    result = calculate(HELICAL | {"reducer": junk})
    assert result["status"] == "error"
    assert any(each["messages"] for each in (result, *result["at"].values()))


@pytest.mark.parametrize("housed", [["planetary"], ["globoid"], ["helical", "worm"], ["helical", "helical", "spur"]])
def test_another_scheme_gives_the_drive_alone(calculate, housed):
    speed = {"planetary": 100, "globoid": 25}.get(housed[0], 10)
    stages = [{"type": kind} for kind in ("coupling", *housed, "roller-chain")]
    inputs = {"P_out": 2, "n_out": speed, "L_h": 10_000, "stages": stages}
    asked, alone = calculate(inputs | {"reducer": {}}), calculate(inputs)
    assert (asked["status"], asked["checks"], list(asked["at"])) == (
        alone["status"],
        alone["checks"],
        list(alone["at"]),
    )
    assert any("one by one" in message for message in asked["messages"])
