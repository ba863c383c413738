from dataclasses import replace
from itertools import pairwise

import pytest

from calculators.drawings import figure_size, figure_svg
from calculators.drawings.assembly.layout import layout_drawing, layout_figure
from calculators.drawings.assembly.sketch import ALARM
from calculators.drawings.blank import BLANKS
from calculators.drawings.crowding import crossings
from calculators.drawings.geometry import polar
from calculators.drawings.model import Dimension, Group, bounds
from calculators.drawings.placement import faults
from calculators.engine.sheet import Figure
from calculators.engine.text import translate
from calculators.methods.reducer.model import core_of, model_of
from tests.drawings.assembly.support import COVER
from tests.methods.reducer.assignments import SCHEMES, assignment, design, model_for, sheet_for

seeded = pytest.mark.parametrize(
    ("scheme", "seed"), [*((scheme, 4) for scheme in SCHEMES), ("worm", 3), ("expanded", 5)]
)


def measured(drawing):
    dimensions = (shape for shape in drawing.shapes if isinstance(shape, Dimension))
    return [abs(((each.second - each.first) / polar(1, each.angle)).real) / each.scale for each in dimensions]


def distances_in_the_calculation(sheet):
    for _path, part in sheet.walk():
        if "z_A" in part.values and "loads" in part.values:
            places = sorted({part.values["z_A"], part.values["z_B"], *(load["z"] for load in part.values["loads"])})
            yield from (end - start for start, end in pairwise(places))


@seeded
def test_the_sketch_gives_the_distances_that_the_shafts_were_calculated_with(scheme, seed):
    sheet = sheet_for(scheme, seed)
    distances = list(distances_in_the_calculation(sheet))
    assert len(distances) >= 6
    for drawing in (layout_figure(sheet, "ru"), layout_drawing(model_of(sheet), COVER, "ru")):
        drawn = measured(drawing)
        assert [each for each in distances if not any(abs(each - size) < 0.06 for size in drawn)] == []
        assert faults(drawing) == []


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(40))
@pytest.mark.parametrize("scheme", SCHEMES)
def test_every_seeded_reducers_sketch_is_as_true_and_clear(scheme, seed):
    test_the_sketch_gives_the_distances_that_the_shafts_were_calculated_with(scheme, seed)


@seeded
def test_the_sheet_is_filled_and_nothing_leaves_its_frame(scheme, seed):
    drawing = layout_drawing(model_for(scheme, seed), COVER, "uk")
    blank = next(each for each in BLANKS if each.paper == drawing.box)
    content = [shape for shape in drawing.shapes if isinstance(shape, Group | Dimension)]
    box = bounds(content)
    assert crossings(drawing) == []
    assert all(map(blank.frame.holds, box.corners))
    assert max(box.width / blank.width, box.height / blank.height) > 0.5
    assert not any(bounds([shape]).meets(blank.title_block) for shape in content)


@pytest.mark.parametrize("scheme", SCHEMES)
def test_the_reducers_figure_fits_the_page_of_a_note(scheme):
    reducer = next(part for _path, part in sheet_for(scheme, 4).walk() if part.name == "reducer")
    figure = Figure("reducer-layout", reducer.title)
    assert 120 < max(figure_size(reducer, figure, "ru")) <= 165
    assert ALARM not in figure_svg(reducer, figure, "ru")


@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_page_draws_from_the_core_what_a_stored_sheet_draws_from_the_whole_model(scheme):
    live = sheet_for(scheme, 4).at("reducer")
    stored = replace(live, attachments=dict(live.attachments))
    assert len(core_of(live).parts) < len(core_of(stored).parts)
    first, second = (layout_figure(sheet, "ru") for sheet in (live, stored))
    assert [text.plain for text in first.texts] == [text.plain for text in second.texts]
    for one, other in zip(first.shapes, second.shapes, strict=True):
        assert bounds([one]).corners == pytest.approx(bounds([other]).corners, abs=0.02)


def test_the_picture_follows_an_edit_that_moves_a_part():
    reducers = [design(assignment("cylindrical", 4) | {"reducer": own}).at("reducer") for own in ({}, {"gap": 18})]
    assert len({figure_svg(each, Figure("reducer-layout", each.title), "ru") for each in reducers}) == 2


def test_a_collision_is_ringed_and_named():
    width = sheet_for("cylindrical", 4).at("reducer").values["width"]
    sheet = design(assignment("cylindrical", 4) | {"reducer": {"width": width - 8}})
    [collision, *_others] = model_of(sheet).collisions
    drawing = layout_figure(sheet, "en")
    assert any(getattr(shape, "colour", None) == ALARM and shape.radius > 3 for shape in drawing.shapes)
    assert " ".join(text.plain for text in drawing.texts).count(translate(collision.text, "en")) == 1


def test_a_reducer_that_has_stopped_says_why_there_is_no_sketch():
    reducer = next(part for _path, part in sheet_for("worm", 4).walk() if part.name == "reducer")
    [text] = layout_figure(replace(reducer, attachments={}), "en").texts
    assert "calculated to the end" in text.plain
