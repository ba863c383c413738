"""The working drawings of a reducer's shafts and wheels, against its model and its note."""

from functools import cache
from itertools import groupby

import pytest

from calculators.drawings.blank import BLANKS
from calculators.drawings.crowding import crossings
from calculators.drawings.placement import faults
from calculators.engine import translate
from calculators.methods.reducer.model import model_of
from tests.drawings.parts.reading import are_all_found, diameters, document_of, sizes_in, stations
from tests.drawings.support import drawn, parts
from tests.methods.reducer.assignments import SCHEMES, assignment, design, sheet_for

NOTE = "ДМ 12.00.00.00 ПЗ"
SEEDED = [
    *((scheme, 0) for scheme in SCHEMES),
    *(pytest.param(scheme, seed, marks=pytest.mark.sweep) for scheme in SCHEMES for seed in range(1, 7)),
]


@cache
def drawings(scheme, seed):
    return {name: drawn(each, designation=NOTE) for name, each in parts(sheet_for(scheme, seed)).items()}


def name_of(gear):
    return f"stage{gear.stage}-{'worm' if gear.kind == 'worm' else ('pinion', 'wheel')[gear.member - 1]}"


def words(drawing):
    return [text.plain for text in drawing.texts]


def assert_whole_shaft(shaft, teeth, sizes):
    surfaces = [list(steps) for _key, steps in groupby(shaft.steps, lambda step: (step.d, step.field))]
    assert diameters(sizes) == pytest.approx(
        sorted(teeth.da if steps[0].kind == "teeth" else steps[0].d for steps in surfaces), abs=0.005
    )
    places = {x for steps in surfaces for x in (steps[0].start, steps[-1].end)}
    if teeth and teeth.apex is not None:  # a cone is placed by its apex and its angles
        cone = next(step for step in shaft.steps if step.kind == "teeth")
        places = places - {cone.start, cone.end} | {teeth.apex}
    assert are_all_found(places | {x for key in shaft.keyways for x in (key.start, key.end)}, stations(sizes))
    for key in shaft.keyways:
        assert any("N9" in size.text and size.value == pytest.approx(key.b) for size in sizes)
        assert any(r"\S+0," in size.text and size.value == pytest.approx(key.t1) for size in sizes)


def assert_whole_wheel(model, gear, sizes):
    body, is_bevel = gear.body, gear.apex is not None
    centre = model.part(gear.part.removesuffix("-rim")).solids[0].outline
    shoulder = 2 * max(vertex[1] for vertex in centre) if body.d_joint else 0
    turned = (
        body.bore,
        body.d_hub * bool(body.d_rim or body.hub != (gear.start, gear.end)),  # a plain disc has no hub to measure
        body.d_rim,
        body.d_holes,
        body.D_holes,
        body.d_joint,
        shoulder,
        gear.da,
        gear.d_max,
    )
    assert diameters(sizes) == pytest.approx(sorted(filter(None, turned)), abs=0.005)
    places = {*body.hub, *([gear.apex] if is_bevel else (gear.start, gear.end)), *body.web * (body.web != (0, 0))}
    assert are_all_found(places, stations(sizes))
    [key] = (key for key in model.shaft(gear.shaft).keyways if key.under and key.under in gear.part)
    assert any("JS9" in size.text and size.value == pytest.approx(key.b) for size in sizes)
    assert pytest.approx(body.bore + len(key.towards) * key.t2) in [size.value for size in sizes]


@pytest.mark.parametrize(("scheme", "seed"), SEEDED)
def test_every_size_of_the_model_is_found_once_in_the_dxf_and_is_the_notes(scheme, seed):
    sheet, made = sheet_for(scheme, seed), drawings(scheme, seed)
    model = model_of(sheet)
    for shaft in model.shafts:
        teeth = next((gear for gear in model.gears if gear.part == shaft.name), None)
        sizes = sizes_in(document_of(made[name_of(teeth) if teeth else f"{shaft.name}-shaft"]))
        assert_whole_shaft(shaft, teeth, sizes)
        journal = sheet.at(f"reducer/{shaft.name}/bearings").values["d"]
        assert any("k6" in size.text and size.value == pytest.approx(journal) for size in sizes)
    for gear in (gear for gear in model.gears if gear.body):
        sizes = sizes_in(document_of(made[name_of(gear)]))
        assert_whole_wheel(model, gear, sizes)
        stage = sheet.at(str(gear.stage)).values
        tips = stage.get(f"dae{gear.member}") or stage[f"da{gear.member}"]
        assert pytest.approx(tips) in diameters(sizes)


@pytest.mark.parametrize(("scheme", "seed"), SEEDED)
def test_no_label_or_leader_collides_or_leaves_the_frame(scheme, seed):
    for name, drawing in drawings(scheme, seed).items():
        [blank] = (each for each in BLANKS if each.paper == drawing.box)
        assert faults(drawing, blank.frame) == [f"'Формат {blank.name}' leaves the frame"], name
        assert crossings(drawing) == [], name


def test_a_shaft_has_what_a_standards_check_looks_for():
    shaft, drawing = model_of(sheet_for("cylindrical", 0)).shaft("output"), drawings("cylindrical", 0)["output-shaft"]
    text = words(drawing)
    assert sum(word.startswith(f"Ø{shaft.supports[0].d:g}k6(+0,0") for word in text) == 2
    assert {"А–А", "Б–Б", "Г", "Д", "Г-Д", "Ra 0,8", "Ra 0,32", "Ra 6,3", "Сталь 45 ГОСТ 1050-2013"} <= set(text)
    assert any("…" in word and word.endswith("HB.") for word in text)
    assert not any("ПЗ" in word or "методик" in word for word in text)
    assert drawing.scale >= 1


def test_mates_name_each_other_and_masses_and_hands_are_the_models():
    model, made = model_of(sheet_for("coaxial", 0)), drawings("coaxial", 0)
    for mesh in model.meshes:
        codes = []
        for gear in (mesh.driving, mesh.driven):
            text = words(made[name_of(gear)])
            codes.append({word for word in text if word.startswith("ДМ 12.01.00.")})
            assert f"{model.item(model.part(gear.part).item).mass:.3g}".replace(".", ",") in text
            assert {"left": "левое", "right": "правое", "": "Модуль"}[gear.hand] in text
        assert codes[0] == codes[1]
        assert len(codes[0]) == 2


def test_a_worm_wheel_is_an_assembly_of_a_centre_and_a_rim():
    text = words(drawings("worm", 0)["stage2-wheel"])
    assert {"ДМ 12.01.01.00 СБ", "ДМ 12.01.01.01", "ДМ 12.01.01.02", "Венец", "Центр"} <= set(text)


@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_pulley_or_sprocket_has_the_bore_hub_and_keyway_of_its_end(scheme):
    sheet = sheet_for(scheme, 1)
    shafts = [shaft for shaft in model_of(sheet).shafts if shaft.end and shaft.end.carries != "coupling"]
    assert shafts
    for shaft in shafts:
        name = f"stage{shaft.end.stage}-{shaft.end.carries}{2 if shaft.name == 'input' else 1}"
        p, [key] = parts(sheet)[name].proportions.values, (key for key in shaft.keyways if not key.under)
        assert (p["d_bore"], p["l_hub"], p["b_key"], p["t_key"]) == (shaft.end.d, shaft.end.l_hub, key.b, key.t2)


def test_another_bore_is_drawn_with_a_warning_and_a_reducers_wheel_keeps_its_own():
    sheet = sheet_for("cylindrical", 1)
    changed = parts(sheet, **{"stage3-sprocket1": {"d_bore": 21}, "stage2-wheel": {"d_bore": 21}})
    messages = changed["stage3-sprocket1"].proportions.messages
    assert any("does not fit the shaft" in translate(message.text, "en") for message in messages)
    assert changed["stage2-wheel"].proportions.values == parts(sheet)["stage2-wheel"].proportions.values


def test_two_keys_are_both_drawn():
    inputs = assignment("cylindrical", 0)
    sheet = design(inputs | {"reducer": {"keys_2": 2}})
    model = model_of(sheet)
    assert [len(key.towards) for key in model.shaft("output").keyways if key.under] == [2]
    assert_whole_wheel(model, model.gears[1], sizes_in(document_of(drawn(parts(sheet)["stage2-wheel"]))))
