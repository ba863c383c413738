"""A shaft's layout, diagrams and sketch."""

import pytest

from calculators.drawings import figure_svg
from calculators.drawings.figures import figure_drawing
from calculators.drawings.model import BLACK, Path, Pen
from calculators.drawings.placement import faults
from calculators.drawings.shafts import shaft_diagrams, shaft_layout, shaft_sketch
from calculators.drawings.shafts.diagrams import TALLEST
from calculators.drawings.shafts.strips import LENGTH, spread
from calculators.engine.sheet import Figure
from calculators.engine.text import LANGUAGES
from tests.methods.elements.shaft.support import EXAMPLE, random_shaft, shaft, with_cell
from tests.methods.support import EXAMPLES, stored_and_reopened


def stepped(*sizes):
    return [{"d": d, "l": length} for d, length in sizes]


SHAFTS = {
    "short": {
        "T": 900,
        "z_A": 8,
        "z_B": 62,
        "segments": stepped((60, 16), (70, 38), (60, 18), (55, 24)),
        "loads": [
            {"type": "cylindrical", "z": 35, "torque": "in", "d": 300, "angle": 30, "Fr": 2200, "Fa": -1200},
            {"type": "force", "z": 84, "torque": "out", "F": 4000, "angle": 250},
        ],
    },
    "long": {
        "T": 700,
        "z_A": 170,
        "z_B": 1490,
        "segments": stepped((55, 110), (60, 80), (70, 60), (75, 100), (85, 960), (75, 100), (70, 60), (60, 40)),
        "loads": [
            {"type": "coupling", "z": 55, "torque": "in"},
            *({"type": "force", "z": z, "torque": "out", "share": 0.5, "F": 4000, "angle": 0} for z in (300, 1360)),
            {"type": "force", "z": 830, "torque": "none", "F": 600, "angle": 270},
        ],
    },
    "reversing": EXAMPLES["shaft.worm"]["inputs"],
    "overhung": {"T": 80, "scheme": "bevel"},
    "intermediate": {"T": 250, "scheme": "intermediate"},
}


def drawings(sheet, lang="en"):
    return [figure_drawing(sheet, line, lang) for line in sheet.lines() if isinstance(line, Figure)]


def labels(drawing):
    return [text.plain.replace("\u00a0", " ") for text in drawing.texts]


def assert_clear(sheet, lang):
    for drawing in drawings(sheet, lang):
        assert faults(drawing) == []
        assert drawing.box.width <= 165
        assert drawing.box.height <= TALLEST


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", SHAFTS)
def test_no_label_lies_on_another(name, lang):
    sheet = shaft(SHAFTS[name])
    assert len(drawings(sheet)) == (3 if name == "reversing" else 2)
    assert_clear(sheet, lang)


@pytest.mark.parametrize("name", SHAFTS)
def test_the_pictures_need_no_more_than_they_are_remembered_by(name):
    sheet = shaft(SHAFTS[name])
    ways = [line.data["way"] for line in sheet.lines() if isinstance(line, Figure) and line.data]
    whole = [shaft_layout(sheet.values, "en"), *(shaft_diagrams(sheet.values, way, "en") for way in ways)]
    assert drawings(sheet) == whole
    assert drawings(shaft(SHAFTS[name] | {"psi_tau": 0.07}))[-1] is drawings(sheet)[-1]
    assert drawings(shaft(SHAFTS[name] | {"T": 70}))[-1] != whole[-1]


@pytest.mark.parametrize("seed", [*range(8), *(pytest.param(n, marks=pytest.mark.sweep) for n in range(8, 80))])
def test_crowded_shafts_are_drawn_clearly_too(seed):
    assert_clear(shaft(random_shaft(seed, most_loads=8, most_segments=16)), "ru")


def test_the_diagrams_carry_the_sheets_numbers_and_both_values_at_a_jump():
    _layout, diagrams = drawings(shaft(EXAMPLES["shaft.helical"]["inputs"]))
    expected = {"RAy = 1669 N", "RBy = 3893 N", "Fx1 = 3750 N", "Ma1 = 138.3 N·m", "Fa1 = 830 N"}
    assert expected | {"136.8", "275.2", "−297.2", "420.3", "625", "Ø72"} <= set(labels(diagrams))


def test_arrows_point_the_way_that_the_forces_act():
    _layout, diagrams = drawings(shaft())
    heads = [each.points for each in diagrams.shapes if isinstance(each, Path) and each.fill == BLACK]
    at_B = [
        head for head in heads if head[0].real == pytest.approx(176 / 300 * LENGTH) and head[1].imag == head[2].imag
    ]
    assert [tip.imag > wing.imag for tip, wing, _other in at_B] == [True, False], "R_Bx > 0 and R_By < 0"


def test_a_positive_moment_is_drawn_upwards():
    _layout, diagrams = drawings(shaft())
    hatching = [each.points for each in diagrams.shapes if isinstance(each, Path) and each.pen is Pen.HATCH]
    by_B = [end.imag > start.imag for start, end in hatching if start.real == pytest.approx(70)]
    assert by_B == [False, True, True, True], "horizontal, vertical, total and torque"


def test_each_rotation_has_its_own_figure():
    _layout, forward, reverse = map(labels, drawings(shaft(SHAFTS["reversing"])))
    assert "RAy = 289.2 N" in forward
    assert "R″Ay = 1266 N" in reverse


@pytest.mark.parametrize(
    "inputs",
    [
        {"T": 625, "segments": EXAMPLE["segments"]},
        with_cell("loads", 2, z=9000),
        with_cell("loads", 1, angle=None, d=None),
        with_cell("segments", 2, df=500),
        {**EXAMPLE, "z_A": 200, "z_B": 200},
    ],
)
def test_a_layout_is_drawn_while_it_is_unfinished_or_wrong(inputs):
    (layout,) = drawings(shaft(inputs))
    assert faults(layout) == []
    assert "Ø55" in labels(layout)


def test_a_stored_sheet_is_drawn_the_same():
    sheet = shaft(SHAFTS["reversing"])
    for figure in (line for line in sheet.lines() if isinstance(line, Figure)):
        assert figure_svg(stored_and_reopened(sheet), figure, "ru") == figure_svg(sheet, figure, "ru")


def test_the_sketch_has_symbols_and_no_numbers():
    sketch = shaft_sketch("en")
    assert faults(sketch) == []
    assert {"zA", "zB", "dend"} <= set(labels(sketch))
    assert not any(character.isdigit() for label in labels(sketch) for character in label)


def test_labels_in_a_row_move_no_further_than_they_must():
    assert spread([10, 11, 40], [4, 4, 4]) == [8.5, 12.5, 40]
