import io
import re
from collections import Counter
from itertools import combinations

import ezdxf
import pytest
import shapely

from calculators.drawings.assembly import views
from calculators.drawings.assembly.listing import positions
from calculators.drawings.assembly.panels import LETTER_SIZE
from calculators.drawings.blank import A1
from calculators.drawings.files import drawing_file
from calculators.drawings.geometry import Box
from calculators.drawings.model import Dimension, Group, Hatch, Path, Pen, bounds, primitives
from calculators.drawings.placement import faults
from calculators.engine.text import LANGUAGES
from calculators.methods.reducer.model import model_of
from tests.drawings.assembly.support import assembly_for
from tests.methods.reducer.assignments import SCHEMES, assignment, design, model_for, sheet_for

ONE_OF_EACH = [(scheme, 4, "ru") for scheme in SCHEMES]
seeded = pytest.mark.parametrize(("scheme", "seed", "lang"), ONE_OF_EACH)


def line(points):
    return shapely.LineString([(point.real, point.imag) for point in points])


def leaders(drawing):
    return [shape for shape in primitives(drawing.shapes) if isinstance(shape, Path) and shape.pen is Pen.LEADER]


def numbers(drawing):
    return [text for text in drawing.texts if text.size == LETTER_SIZE and text.plain.isdigit()]


def groups(drawing):
    return [(shape.name.partition("_")[0], shape) for shape in drawing.shapes if isinstance(shape, Group)]


@seeded
def test_each_position_of_the_list_stands_once(scheme, seed, lang):
    drawn = sorted(int(text.plain) for text in numbers(assembly_for(scheme, seed, lang)))
    assert drawn == sorted(positions(model_for(scheme, seed), lang).values())


@seeded
def test_no_leader_crosses_another_and_no_line_crosses_a_text(scheme, seed, lang):
    drawing = assembly_for(scheme, seed, lang)
    lines = [line(each.points) for each in leaders(drawing)]
    assert [one.wkt for one, other in combinations(lines, 2) if one.intersects(other)] == []
    strokes = [shape for shape in primitives(drawing.shapes) if isinstance(shape, Path) and shape.pen]
    tree = shapely.STRtree([line(each.trace) for each in strokes])
    crossed = (
        text for text in drawing.texts if tree.query(shapely.Polygon(line(text.trace)).buffer(-0.25), "intersects").size
    )
    assert [text.plain for text in crossed if not A1.title_block.holds(text.start)] == []


@seeded
def test_no_labels_collide_and_nothing_leaves_the_frame(scheme, seed, lang):
    drawing = assembly_for(scheme, seed, lang)
    assert drawing.box == A1.paper
    assert faults(drawing) == []
    content = [*(each for each in drawing.shapes if isinstance(each, Group | Dimension)), *leaders(drawing)]
    assert all(map(A1.frame.holds, bounds([*content, *numbers(drawing)]).corners))
    assert not any(bounds([each]).meets(A1.title_block) for each in content)


@seeded
def test_a_leader_starts_on_a_part_of_its_own_position(scheme, seed, lang):
    drawing, model = assembly_for(scheme, seed, lang), model_for(scheme, seed)
    items = {str(number): key for key, number in positions(model, lang).items()}
    boxes = [(model.item(model.part(id).item), bounds([group]).grown(0.1)) for id, group in groups(drawing)]
    checked = 0
    for start, knee, tail in (leader.points for leader in leaders(drawing)):
        for text in numbers(drawing):
            if Box.around((knee, tail + 3j)).holds(text.start) and items[text.plain] != "oil":
                key = items[text.plain]
                assert any(key in (item.key, item.within) and box.holds(start) for item, box in boxes), (key, start)
                checked += 1
    assert checked > 0.7 * len(items)


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(40))
@pytest.mark.parametrize("scheme", SCHEMES)
def test_every_seeded_reducer_is_drawn_as_clearly(scheme, seed):
    """One test to a drawing, as making it takes nearly all the time."""
    for check in (
        test_each_position_of_the_list_stands_once,
        test_no_leader_crosses_another_and_no_line_crosses_a_text,
        test_no_labels_collide_and_nothing_leaves_the_frame,
        test_a_leader_starts_on_a_part_of_its_own_position,
    ):
        check(scheme, seed, LANGUAGES[seed % len(LANGUAGES)])


@pytest.mark.parametrize("scheme", SCHEMES)
def test_shafts_and_fasteners_are_whole_and_neighbours_are_hatched_differently(scheme):
    drawing, model = assembly_for(scheme, 4), model_for(scheme, 4)
    view = "left" if scheme == "worm" else "section"
    hatched = {
        id: [each for each in group.shapes if isinstance(each, Hatch)]
        for id, group in groups(drawing)
        if group.name.endswith(view)
    }
    areas = {
        id: shapely.union_all([shapely.Polygon(line(h.trace)).buffer(0) for h in own]) for id, own in hatched.items()
    }
    assert not any(hatched[id] for id in hatched if model.part(id).role == "key")
    shaft = bounds([group for _id, group in groups(drawing) if group.name == f"output_{view}"])
    assert areas["output"].area < 0.15 * shaft.width * shaft.height
    touching = [pair for pair in combinations(areas, 2) if areas[pair[0]].dwithin(areas[pair[1]], 0.05)]
    assert len(touching) > 5
    styles = {id: {(each.angle, each.step) for each in own} for id, own in hatched.items()}
    assert [(one, other) for one, other in touching if styles[one] == styles[other]] == []


def test_the_keys_of_the_thickest_shafts_are_seen():
    model = model_of(design(assignment("expanded", 1) | {"P_out": 20}))
    assert max(keyway.d for keyway in model.shafts[-1].keyways) > 100
    seen = {model.part(id).item for id in views.split_section(model).picture.edges}
    assert {item.key for item in model.items if item.role == "key"} <= seen


def test_an_outside_view_shows_nothing_of_the_inside():
    model = model_for("cylindrical", 4)
    roles = {model.part(id).role for id in views.top_view(model).picture.edges}
    assert {"cover", "lid", "bolt", "shaft", "key", "cap"} <= roles
    assert not roles & {"gear", "bearing", "spacer", "nut"}


def dimensions_in(document):
    """As (the measured size, the text around it)."""
    for entity in document.modelspace().query("DIMENSION"):
        size = entity.get_measurement() * entity.override().get("dimlfac", 1)
        yield round(size, 2), entity.dxf.text


@pytest.mark.parametrize("scheme", ["worm", "expanded", pytest.param("cylindrical", marks=pytest.mark.sweep)])
def test_sizes_read_back_from_the_dxf_are_those_of_the_note(scheme):
    sheet, model = sheet_for(scheme, 4), model_for(scheme, 4)
    document = ezdxf.read(io.StringIO(drawing_file(assembly_for(scheme, 4), "dxf", "ru").decode()))
    read = list(dimensions_in(document))
    parts = [part for _path, part in sheet.walk()]

    def sizes(wording):
        return {size for size, text in read if re.search(wording, text)}

    reducer = next(part for part in parts if part.name == "reducer")
    assert sizes("±|%%p") == {row["a_w"] for row in reducer.values["meshes"]}
    assert sizes("L0/") == {part.values["d"] for part in parts if part.method == "bearings"}
    assert sizes("/l0") == {support.D for shaft in model.shafts for support in shaft.supports}
    assert sizes("N9") == {part.values["b"] for part in parts if part.name == "key-end"}
    assert sizes("[^/]m6") == {part.values["d"] for part in parts if part.name == "key-end"}
    assert sizes("H7/p6") == {
        part.values["d"] for part in parts if part.name.startswith("key-") and part.name != "key-end"
    }
    holes = model.housing.foot_holes
    mounting = {reducer.values["axis_height"], model.housing.foot_hole, 2 * max(hole[2] for hole in holes)}
    assert mounting <= sizes(r"\*")
    for low, high in zip(*model.overall, strict=True):
        assert any(size == pytest.approx(high - low, abs=0.1) for size in sizes(r"\*"))

    inserted = Counter(entity.dxf.name.partition("_")[0] for entity in document.modelspace().query("INSERT"))
    assert set(inserted) <= {part.id for part in model.parts}
    assert {model.part(id).item for id in inserted} == {part.item for part in model.parts}
    assert not document.audit().has_errors


def test_the_title_block_and_the_notes_tell_of_this_reducer():
    model, texts = model_for("worm", 4), " ".join(text.plain for text in assembly_for("worm", 4).texts)
    numbers = positions(model, "ru")
    assert "ДМ 05.12.01.00.00 СБ" in texts
    assert f"{model.shafts[-1].T:.1f}".replace(".", ",").removesuffix(",0") + " Н·м" in texts
    shims = re.search(r"прокладками поз\. ([\d, ]+)\.", texts.replace("\xa0", " "))[1]
    assert {int(each) for each in shims.split(",")} == {
        numbers[item.key] for item in model.items if item.role == "shim"
    }
