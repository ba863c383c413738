"""Each choice on the pages of a shaft, its bearings and its keys is either followed by the whole, or locked there."""

import posixpath
import re

import pytest

from calculators.engine import translate
from calculators.engine.nesting import inputs_at, with_inputs_at
from calculators.methods.parts import design_parts
from calculators.methods.parts.making import making_of
from calculators.methods.reducer.model import model_of
from calculators.reports.summary import summary
from standards.fixtures import read_tables
from tests.methods.reducer.assignments import assignment, design, sheet_for, with_choices

HOW_IT_IS_CHECKED = {
    "shaft": "sigma_B sigma_T sigma_minus1 tau_minus1 psi_sigma psi_tau beta tau_cycle combine s_allow written K_V "
    "K_sigma K_tau eps_sigma eps_tau K_fit_sigma K_fit_tau s_T_allow E f_allow theta_allow",
    "bearings": "V K_b t_bearing K_T reliability a1 K_E C C0 C_floating C0_floating Y Y0 a23 "
    "e_S e_A e_B X_A X_B Y_A Y_B",
    "key": "load k sigma_cr_allow tau_allow hub",
}
"""Nothing that is made depends on them. Only on an end is the hub free, as its part is none of the reducer's."""
FOLLOWED_BY_THE_MODEL = {"shaft": "treatment", "bearings": "", "key": "b h t1 t2 l"}
CASES = [("cylindrical", 0), ("worm", 0), ("worm", 1), ("bevel", 0), ("expanded", 0), ("bevel-cylindrical", 0)]


def below(sheet):
    return [(path, part) for path, part in sheet.walk() if path.startswith("reducer/")]


def entries(part):
    return {key: line for key, line in part.value_lines().items() if line.kind != "formula"}


def locked(part):
    return {*part.handed, *part.reserved}


def told(sheet):
    return dict(message.split(": ", 1) for message in summary(sheet, "en")["messages"])


def reversing(scheme, seed, **choices):
    return design(assignment(scheme, seed) | {"reversing": True, "reducer": choices})


@pytest.mark.parametrize(("scheme", "seed"), CASES)
def test_no_choice_is_free_unless_it_is_known_to_be_harmless_or_followed(scheme, seed):
    for path, part in below(reversing(scheme, seed)):
        free = {re.sub(r"_\d+$", "", key) for key in entries(part).keys() - locked(part)}
        assert free <= {*HOW_IT_IS_CHECKED[part.method].split(), *FOLLOWED_BY_THE_MODEL[part.method].split()}, path
        assert "hub" not in free or part.name == "key-end"


@pytest.mark.parametrize(("scheme", "seed"), CASES)
def test_a_locked_choice_points_to_a_free_one(scheme, seed):
    sheet = reversing(scheme, seed)
    for path, part in below(sheet):
        for key in entries(part).keys() & {key for key, where in part.reserved.items() if where}:
            owner, line = posixpath.split(posixpath.normpath(f"{path}/{part.reserved[key]}"))
            assert line in entries(sheet.at(owner)).keys() - locked(sheet.at(owner)), (path, key)


def another(line):
    if line.columns:
        return [{"z": 1}]
    if line.options:
        return next((option.code for option in line.options if option.code != line.value), "other")
    return not line.value if isinstance(line.value, bool) else (line.value or 0) + 1


@pytest.mark.parametrize(("scheme", "seed"), CASES[:4])
def test_a_files_value_for_a_locked_choice_changes_nothing_and_is_reported_at_the_top(scheme, seed):
    before, choices, expected = reversing(scheme, seed), {}, {}
    for path, part in below(before):
        place = tuple(path.split("/")[1:])
        own = {key: another(line) for key, line in entries(part).items() if key in locked(part)}
        choices = with_inputs_at(choices, place, {**(inputs_at(choices, place) or {}), **own})
        expected |= {f"{path}/{key}": posixpath.basename(part.reserved.get(key, "")) for key in own}
    after = reversing(scheme, seed, **choices)
    assert [part.values for _path, part in after.walk()] == [part.values for _path, part in before.walk()]
    said = told(after)
    for address, instead in expected.items():
        assert "is not used" in said[address] and instead in said[address]


def test_a_keys_sizes_reach_the_shafts_section_the_model_and_the_parts_list():
    sizes = {"b": 12, "h": 9, "t1": 5, "t2": 4.2, "l": 50}
    sheet = with_choices("cylindrical", 0, output={"key-wheel": sizes})
    model, shaft = model_of(sheet), sheet.at("reducer/output").values
    keyway = next(each for each in model.shaft("output").keyways if each.under)
    assert (keyway.b, keyway.h, keyway.t1, keyway.t2, keyway.end - keyway.start) == pytest.approx(tuple(sizes.values()))
    i = 1 + [row["raiser"] for row in shaft["sections"]].index("keyway-press-fit")
    assert (shaft[f"b_{i}"], shaft[f"t1_{i}"]) == (12, 5)
    assert any("12×9×50" in translate(item.name, "en") for item in model.items)


@pytest.mark.parametrize(
    ("sizes", "path", "check"), [({"t2": 30}, "reducer", "hub_wall"), ({"h": 20}, "reducer/output/key-wheel", "depth")]
)
def test_a_key_that_its_hub_cannot_take_fails(sizes, path, check):
    sheet = with_choices("cylindrical", 0, output={"key-wheel": sizes})
    assert (sheet.status, sheet.at(path).checks[check]) == ("fail", False)


def test_a_shafts_steel_and_hardening_reach_its_check_its_model_and_its_drawing():
    sheet = with_choices("cylindrical", 0, steel_output="40KhN", hardening_output="rolled")
    assert sheet.at("reducer/output").values["steel"] == model_of(sheet).shaft("output").steel == "40KhN"
    drawn = making_of(design_parts(sheet, {}, read_tables())["output-shaft"].proportions)
    assert any("by rolling" in translate(text, "en") for text in drawn.hardness)
    assert model_of(with_choices("worm", 0, steel_input="45")).shaft("input").steel == "45"


def test_the_shafts_first_sizes_are_the_reducers():
    shaft = with_choices("cylindrical", 0, tau_allow_output=25, l_end_output=120).at("reducer/output").values
    assert (shaft["tau_allow"], shaft["l_end"]) == (25, 120)


@pytest.mark.parametrize(
    ("choices", "hub", "grade"), [({}, "steel", "45"), ({"centre_2": "cast-iron"}, "cast-iron", "SCh20")]
)
def test_a_worm_wheels_key_is_checked_for_the_metal_of_its_centre(choices, hub, grade):
    sheet = with_choices("worm", 0, **choices)
    model = model_of(sheet)
    assert sheet.at("reducer/output/key-wheel").values["hub"] == hub
    assert grade in translate(model.item(model.part("gear-2").item).material, "en")


def test_choices_for_what_this_reducer_lacks_are_reported_at_the_top():
    lacking = {"d_end_intermediate": 30, "worm_place": "above", "intermediate": {"s_allow": 2}}
    sheet = with_choices(
        "cylindrical", 0, **lacking, output={"key-pinion": {"l": 40}, "bearings": {"C_floating": 9000}}
    )
    addresses = {
        *(f"reducer/{key}" for key in lacking),
        "reducer/output/key-pinion",
        "reducer/output/bearings/C_floating",
    }
    assert {key for key, text in told(sheet).items() if "does not use it" in text} == addresses
    assert not any(key.startswith("reducer/") for key in told(sheet_for("cylindrical", 0)))


def test_an_edit_of_a_key_is_not_answered_with_the_shaft_from_before_it():
    for width in (14, 12):
        shaft = with_choices("cylindrical", 0, output={"key-end": {"b": width}}).at("reducer/output").values
        assert shaft[f"b_{1 + [row['raiser'] for row in shaft['sections']].index('keyway')}"] == width
