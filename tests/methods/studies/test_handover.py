"""A designed worm drive as a wear study."""

import pytest

from calculators.engine import translate
from calculators.methods import all_methods
from calculators.methods.studies.wear.handover import CYLINDRICAL_WORM_METHODS, hand_over
from tests.drawings.support import random_drives
from tests.methods.support import messages, run, run_example


def test_every_method_for_a_cylindrical_worm_is_covered():
    assert set(CYLINDRICAL_WORM_METHODS) == {"worm", *all_methods()["worm"].siblings}


@pytest.mark.parametrize("method", CYLINDRICAL_WORM_METHODS)
def test_the_study_has_the_designs_geometry(method):
    designs = [run_example(method), *(design for design in random_drives(method, 12) if design.is_complete)]
    assert len(designs) > 6
    for design in designs:
        study = run("worm-wear", hand_over(design).inputs)
        assert study.is_complete, (design.inputs, messages(study))
        assert study.checks["points"]
        for key in ("m", "z1", "z2", "q", "d1", "d2", "b2", "gamma", "a_w", "P1", "n1"):
            assert study.values[key] == pytest.approx(design.values[key]), key


def test_the_assumptions_name_the_designs_material():
    assumptions = [translate(text, "ru") for text in hand_over(run_example("worm-shifted")).assumptions]
    assert any("БрО10Ф1" in text and "ОЦС" in text for text in assumptions)
    assert not any("Точки" in text for text in assumptions)


def test_points_where_the_wheel_would_be_undercut_are_left_out_and_said_to_be():
    design = run_example("worm-shifted", u=14, n2=None, z1=2, z2=28, q=12.5, m=8, a_w=155)
    inputs, assumptions = hand_over(design)
    assert run("worm-wear", inputs | {"x_j": None}).status == "error"
    assert run("worm-wear", inputs).is_complete
    assert "The points are taken from" in translate(assumptions[-1], "en")


def test_a_design_without_geometry_has_no_study():
    assert hand_over(run("worm", {"T2": 400})) is None
