"""The parts' own calculations, and their drawings."""

import io
import math
import re

import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader

from calculators.drawings.crowding import crossings
from calculators.drawings.model import Hatch
from calculators.drawings.parts import render_part
from calculators.drawings.placement import faults
from calculators.engine.text import LANGUAGES
from calculators.methods import all_methods
from calculators.methods.parts import has_parts
from calculators.paper.cover import Cover
from calculators.paper.fonts import DRAWING_FONT
from tests.drawings.support import CASES, TRANSMISSIONS, drawn, drive, parts, random_drives
from tests.methods.support import assert_sound, messages, run, run_example

LONG_COVER = {"designation": "ДМ " * 99, "author": "Щ" * 300, "checker": "Ж " * 99, "organisation": "Академия " * 30}


def words(design, lang="en"):
    """Without the deviations that follow a tolerance field."""
    return [re.sub(r"(\(|(?<=\d)\+).*", "", text.plain) for text in drawn(design, lang).texts]


@pytest.mark.parametrize(
    "case", [pytest.param(case, marks=[] if case.endswith("usual") else pytest.mark.sweep) for case in CASES]
)
def test_every_part_is_drawn_in_section_with_its_labels_apart(case):
    designs = parts(drive(case))
    assert len(designs) >= 2
    for design in designs.values():
        assert design.proportions.is_complete, messages(design.proportions)
        drawing = drawn(design, LANGUAGES[CASES.index(case) % 2])
        assert faults(drawing) == []
        assert crossings(drawing) == [], design.name
        assert any(isinstance(shape, Hatch) and shape.lines for shape in drawing.shapes)


@pytest.mark.parametrize("method", TRANSMISSIONS)
def test_usual_proportions_fit_unusual_drives(method):
    for sheet in random_drives(method, 6):
        for design in parts(sheet).values():
            assert design.proportions.is_complete, (sheet.inputs, messages(design.proportions))
            assert_sound(design.proportions)


def test_the_keyways_grow_with_the_shaft(tables):
    rows = tables.table("keyways").records
    for size in ("d", "width", "shaft", "hub"):
        column = [row[size] for row in rows]
        assert column == sorted(column)
    assert all(row["hub"] < row["shaft"] < row["width"] < row["d"] / 2.9 for row in rows)


def test_the_worm_guides_wheel_has_the_sizes_of_its_second_chapter():
    design = parts(drive("worm-shifted:usual"))["wheel"]
    assert {"Ø56H7", "Ø90", "60", "14", "Ø156", "4 holes Ø40", "Ø275", "53", "2.5×45°"} <= set(words(design))
    assert not {"d_bore", "d_hub", "S"} & {
        k for k, line in design.proportions.value_lines().items() if line.kind == "choice"
    }


def test_the_base_tangent_length_agrees_with_the_closed_form_for_spur_gears():
    # W = m·(1.476065·(2k − 1) + 0.0140055·z), over k = 3 teeth of 22 and 10 of 90.
    designs = parts(drive("spur:usual"))
    lengths = [designs[name].proportions.values["W"] for name in ("pinion", "wheel")]
    assert lengths == pytest.approx([4 * (1.476065 * 5 + 0.0140055 * 22), 4 * (1.476065 * 19 + 0.0140055 * 90)], 1e-5)


def test_a_chosen_bore_brings_its_own_keyway_and_hub():
    design = parts(drive("spur:usual"), wheel={"d_bore": "6,3 см"})["wheel"]
    assert {"Ø63H7", "18JS9", "67.4", "Ø100"} <= set(words(design))


def test_proposed_sizes_are_marked_as_unverified_but_not_on_the_drawing():
    design = parts(drive("v-belt:usual"))["pulley2"]
    assert all(line.unverified for line in design.proportions.value_lines().values() if line.kind == "choice")
    assert "methodology" not in " ".join(words(design))


def test_a_pinion_can_be_cut_on_its_shaft():
    design = parts(drive("spur:usual"), pinion={"construction": "integral"})["pinion"]
    assert "Pinion shaft" in words(design)


@pytest.mark.parametrize(
    ("key", "value"),
    [("d_bore", 340), ("d_hub", 40), ("S0", 200), ("C_disc", 90), ("d_holes", 150), ("D_holes", 20), ("chamfer", 30),
     ("l_hub", -1), ("n_holes", 5), ("d_bore", "wide"), ("d_outer", 300), ("d_bor", 50)],
)  # fmt: skip
def test_an_impossible_size_is_refused_by_name(key, value):
    sheet = parts(drive("spur:usual"), wheel={key: value})["wheel"].proportions
    assert sheet.status == "error"
    assert key in {message.key for message in sheet.messages if message.level == "error"}


def test_as_printed_a_pulley_still_gets_grooves_that_do_not_overlap():
    sheet = run_example("v-belt.as-printed")
    proportions = parts(sheet)["pulley1"].proportions
    assert (sheet.values["B"], proportions.values["width"]) == (47, 63)
    assert any("47" in message for message in messages(proportions))


def test_a_whole_drive_has_the_parts_of_its_stages():
    sheet = run("drive", all_methods()["drive"].example)
    assert {name.partition("-")[0] for name in parts(sheet)} == {"stage2", "stage3"}


def test_an_unfinished_calculation_has_no_parts():
    assert has_parts(drive("spur:usual"))
    assert not has_parts(run("spur", {}))


def test_long_names_stay_in_their_cells():
    assert faults(drawn(parts(drive("spur:usual"))["wheel"], **LONG_COVER)) == []


def test_the_pdf_is_one_page_of_real_text():
    design = parts(drive("worm-shifted:usual"))["wheel"]
    [page] = PdfReader(io.BytesIO(render_part(design.drive, design.proportions, "pdf", "ru", Cover()))).pages
    assert [float(side) * 25.4 / 72 for side in page.mediabox[2:]] == pytest.approx([420, 297])
    assert {"Колесо", "Ø267,5h9"} <= set(re.split(r"[\s(]", page.extract_text()))


def test_the_mass_of_a_ring_gear_is_that_of_its_ring():
    design = parts(drive("internal"))["ring"]
    p = design.proportions.values
    mass = 7.85e-6 * math.pi / 4 * (p["d_outer"] ** 2 - (p["d_root"] ** 2 + p["d_tip"] ** 2) / 2) * p["width"]
    assert f"{mass:.3g}" in words(design)


def test_a_groove_has_its_pitch_width():
    sheet = drive("v-belt:usual")
    assert f"{sheet.values['b_pitch']:g}" in words(parts(sheet)["pulley1"])


def test_the_drawing_type_has_every_russian_and_ukrainian_letter_and_none_is_a_box():
    letters = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяїєґ"
    with TTFont(DRAWING_FONT) as font:
        glyphs = [font["glyf"][font.getBestCmap()[ord(letter)]] for letter in letters + letters.upper() + "Øβγδ′"]
        assert min(len(glyph.coordinates) for glyph in glyphs) > 4
