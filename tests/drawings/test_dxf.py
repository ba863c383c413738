"""Part drawings read back from DXF."""

import io

import ezdxf
import pytest
from ezdxf import bbox
from ezdxf.render import hatching

from calculators.drawings.parts import render_part
from calculators.paper.cover import Cover
from tests.drawings.support import TRANSMISSIONS, VARIANTS, drive, parts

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
    assert all("<>" in entity.dxf.text for entity in space.query("DIMENSION"))


def test_a_dimension_keeps_its_number_when_cad_redraws_it():
    document = read(parts(drive("worm-shifted:usual"))["wheel"])
    redrawn = set()
    for entity in document.modelspace().query("DIMENSION"):
        entity.override().render()
        redrawn |= {text.plain_text() for text in entity.get_geometry_block().query("MTEXT")}
    assert {"Ø267,5h9", "60,3", "Ø56H7"} <= redrawn


def test_rim_and_centre_are_hatched_in_opposite_directions():
    hatches = read(parts(drive("worm-shifted:usual"))["wheel"]).modelspace().query("HATCH[pattern_name=='ANSI31']")
    slopes = [{round((end - start).angle_deg) % 180 for start, end in hatching.hatch_entity(each)} for each in hatches]
    assert slopes == [{45}] * 4 + [{135}] * 2


def test_an_angle_measures_the_groove():
    sheet = drive("v-belt:usual")
    [angle] = (e for e in read(parts(sheet)["pulley1"]).modelspace().query("DIMENSION") if e.dimtype != 0)
    assert angle.get_measurement() == pytest.approx(sheet.values["phi_groove1"])


def test_cyrillic_is_readable_and_a_users_text_is_no_command():
    document = read(parts(drive("spur:usual"))["wheel"], "uk", author="Їжак Є.", designation="5%%d^J\\U+0041 {\\fX}")
    texts = [entity.plain_text() for entity in document.modelspace().query("TEXT")]
    assert {"Колесо зубчасте", "Їжак Є.", "5% %d^J\\ U+0041 {\\fX}"} <= set(texts)
