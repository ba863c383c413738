"""The directions of the forces, as the arrangement sets them."""

import pytest

from calculators.methods.reducer.model import model_of
from tests.methods.reducer.assignments import SCHEMES, assignment, design, model_for, sheet_for, with_choices

_OTHER = {"left": "right", "right": "left", "cw": "ccw", "ccw": "cw"}


def forces_on_gears(model):
    return {(shaft.name, load.source): load.force for shaft in model.shafts for load in shaft.loads}


@pytest.mark.parametrize("rotation", ["cw", "ccw"])
@pytest.mark.parametrize("scheme", SCHEMES)
def test_mating_forces_cancel_and_the_driving_one_opposes_the_motion(scheme, rotation):
    model = model_of(with_choices(scheme, 1, rotation=rotation))
    forces = forces_on_gears(model)
    for mesh in model.meshes:
        driving, driven = (forces[gear.shaft, gear.part] for gear in (mesh.driving, mesh.driven))
        assert driving == pytest.approx([-each for each in driven], abs=1e-3)
        shaft = model.shaft(mesh.driving.shaft)
        first, second = (0, 1) if shaft.axis == "z" else (1, 2)
        arm = (mesh.at[first] - shaft.centre[0], mesh.at[second] - shaft.centre[1])
        assert (arm[0] * driving[second] - arm[1] * driving[first]) * shaft.spin < 0


@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_shaft_is_checked_with_the_forces_of_the_model(scheme):
    for shaft in model_for(scheme, 1).shafts:
        values = sheet_for(scheme, 1).at(f"reducer/{shaft.name}").values
        x, y, z = (sum(load.force[i] for load in shaft.loads) for i in range(3))
        level, along = (x, z) if shaft.axis == "z" else (-z, x)
        reactions = (
            values["R_Ax"] + values["R_Bx"],
            values["R_Ay"] + values["R_By"],
            -values.get("Fa_fwd", values["Fa"]),
        )
        assert reactions == pytest.approx((-level, -y, -along), abs=0.01)


def test_the_thrusts_on_an_intermediate_shaft_oppose_each_other():
    for first in ("helical", "bevel-straight", "bevel-spiral"):
        inputs = assignment("expanded", 2)
        inputs["stages"][1:3] = [{"type": first}, {"type": "helical"}]
        wheel, pinion = model_of(design(inputs)).shaft("intermediate").loads
        assert wheel.force[2] * pinion.force[2] < 0


def test_a_mirrored_reducer_has_the_same_margins():
    sheet = sheet_for("expanded", 2)
    values = sheet.at("reducer").values
    flipped = {
        key: _OTHER[values[key]]
        for key in ("side_input", "side_output", "rotation", "hand_1", "hand_2")
        if key in values
    }

    def margins(whole):
        return [
            sorted(line.margin or 0 for line in part.check_lines() if line.key != "equilibrium")
            for _path, part in whole.walk()
        ]

    for mirrored, plain in zip(margins(with_choices("expanded", 2, **flipped)), margins(sheet), strict=True):
        assert mirrored == pytest.approx(plain, abs=1e-3)
