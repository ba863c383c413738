"""Part drawings read back from DXF."""

import io

import ezdxf
import pytest
from ezdxf import bbox
from ezdxf.render import hatching

from calculators.drawings.canvas import Canvas
from calculators.drawings.lettering import drawing_lettering
from calculators.drawings.parts import render_part
from calculators.paper.cover import Cover
from tests.drawings.parts.reading import document_of
from tests.drawings.support import TRANSMISSIONS, VARIANTS, drawn, drive, parts

# For each kind of part, the sheet's keys that its dimensions must measure; # is the member's number.
MEASURED = {
    "cylindrical_gear": "da# b#",
    "ring_gear": "da# d# df# b#",
    "bevel_gear": "dae# de# b Re",
    "worm": "da1 df1 b1",
    "worm_wheel": "daM2 da2 d2 df2 b2",
    "v_pulley": "d# B t_groove b_edge c_groove",
    "poly_v_pulley": "d# B t_groove b_edge",
    "timing_pulley": "d# B",
    "flat_pulley": "d# B",
    "roller_sprocket": "da# d# B b_tooth",
    "silent_sprocket": "da# d#",
}
RENAMED = {"planetary": {"b1": "b", "b2": "b", "b3": "b"}, "globoid": {"b1": "bf1"}}


def read(design, lang="ru", **cover):
    content = render_part(design.drive, design.proportions, "dxf", lang, Cover(**cover))
    return ezdxf.read(io.StringIO(content.decode()))


def lengths(document):
    """What CAD measures between the points of each linear dimension."""
    return [
        entity.get_measurement() * entity.override().get("dimlfac")
        for entity in document.modelspace().query("DIMENSION")
        if entity.dimtype == 0
    ]


@pytest.mark.parametrize("case", [*(f"{method}:usual" for method in TRANSMISSIONS), *VARIANTS])
def test_the_dimensions_measure_what_the_sheet_says(case):
    sheet = drive(case)
    for design in parts(sheet).values():
        document = read(design)
        auditor = document.audit()
        assert (auditor.errors, auditor.fixes) == ([], [])
        measured = lengths(document)
        for key in MEASURED[design.proportions.method].replace("#", str(design.proportions.values["member"])).split():
            expected = sheet.values[RENAMED.get(sheet.method, {}).get(key, key)]
            assert pytest.approx(expected) in measured, (design.name, key)


def test_the_part_has_its_real_size_in_millimetres_whatever_the_scale_of_the_sheet():
    sheet = drive("spur:usual")
    document = read(parts(sheet)["wheel"])
    space = document.modelspace()
    assert document.units == ezdxf.units.MM
    assert bbox.extents(space.query("HATCH[pattern_name=='ANSI31']")).size.y == pytest.approx(sheet.values["df2"])
    assert tuple(bbox.extents(space.query("*[layer=='RULES']")).size)[:2] == pytest.approx((2 * 420, 2 * 297))
    assert {entity.dxf.layer for entity in space} >= {"OUTLINE", "CENTRE", "HATCH", "DIMENSIONS", "FRAME", "TEXT"}
    assert all("<>" in each.dxf.text for each in space.query("DIMENSION") if each.override().get("dimlfac") == 1)


def test_a_dimension_keeps_its_number_when_cad_redraws_it():
    document = read(parts(drive("worm-shifted:usual"))["wheel"])
    redrawn = set()
    for entity in document.modelspace().query("DIMENSION"):
        entity.override().render()
        redrawn |= {text.plain_text() for text in entity.get_geometry_block().query("MTEXT")}
    assert all(any(text.startswith(size) for text in redrawn) for size in ("Ø267,5h9(", "60,3", "Ø56H7("))


def test_rim_and_centre_are_hatched_in_opposite_directions():
    hatches = read(parts(drive("worm-shifted:usual"))["wheel"]).modelspace().query("HATCH[pattern_name=='ANSI31']")
    slopes = [{round((end - start).angle_deg) % 180 for start, end in hatching.hatch_entity(each)} for each in hatches]
    assert slopes == [{45}] * 4 + [{135}] * 2


def test_an_angle_measures_the_groove():
    sheet = drive("v-belt:usual")
    [angle] = (e for e in read(parts(sheet)["pulley1"]).modelspace().query("DIMENSION") if e.dimtype != 0)
    assert angle.dimtype == 2  # between two lines: LibreCAD drops the other kind
    assert angle.get_measurement() == pytest.approx(sheet.values["phi_groove1"])


def test_cyrillic_is_readable_and_a_users_text_is_no_command():
    document = read(parts(drive("spur:usual"))["wheel"], "uk", author="Їжак Є.", designation="5%%d^J\\U+0041 {\\fX}")
    texts = [entity.plain_text() for entity in document.modelspace().query("TEXT")]
    assert {"Колесо зубчасте", "Їжак Є.", "5% %d^J\\ U+0041 {\\fX}"} <= set(texts)


def test_a_group_is_a_block_and_a_name_that_is_taken_gets_a_number():
    c = Canvas(drawing_lettering("en"))
    for radius in (5, 8):
        with c.group("cap/1"):
            c.circle(0, radius)
    blocks = [each.block() for each in document_of(c.finish()).modelspace().query("INSERT")]
    assert [(block.name, block[0].dxf.radius) for block in blocks] == [("cap_1", 5), ("cap_1-2", 8)]


def test_what_librecad_would_misread_is_spelled_out():
    drawing = drawn(parts(drive("v-belt:usual"))["pulley2"], "uk")
    document = document_of(drawing)
    enlarged = [each for each in document.modelspace().query("DIMENSION") if each.override().get("dimlfac") != 1]
    assert enlarged
    assert not any("<>" in each.dxf.text for each in enlarged)
    assert document.header["$DIMSCALE"] * document.header["$DIMTXT"] == pytest.approx(3.5 / drawing.scale)
    assert (
        {each.dxf.style for each in document.modelspace().query("TEXT")}
        == {document.header["$DIMTXSTY"]}
        == {"unicode"}
    )
    assert not set("–—−№′") & {letter for each in document.modelspace().query("TEXT") for letter in each.dxf.text}
