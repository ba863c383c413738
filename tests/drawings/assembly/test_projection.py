"""Solids whose views and sections are known from geometry."""

import math

import pytest
import shapely

from calculators.drawings.assembly.projection.bodies import Body, Window
from calculators.drawings.assembly.projection.forms import FRONT, LEFT, TOP, form_of
from calculators.drawings.assembly.projection.picture import picture_of
from calculators.drawings.assembly.projection.sections import section
from calculators.drawings.assembly.projection.strokes import with_arcs
from calculators.drawings.geometry import pieces
from calculators.methods.reducer.model import Prism, Revolved


def tube(axis, start, end, outer, inner=0, cut=False):
    return Revolved("", axis, (0, 0), ((start, inner), (end, inner), (end, outer), (start, outer)), cut)


def block(x, y, z):
    return Prism("", "z", *z, ((x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1])))


def body(name, view, *solids, windows=()):
    return Body(name, "", tuple(form_of(solid, view) for solid in solids), windows)


@pytest.mark.parametrize(
    ("view", "depth", "area"),
    [
        (FRONT, -10, math.pi * (20**2 - 12**2)),
        (TOP, 0, 2 * 8 * 30),
        (LEFT, 5, 2 * (math.sqrt(20**2 - 5**2) - math.sqrt(12**2 - 5**2)) * 30),
        (LEFT, 16, 2 * 12 * 30),
        (TOP, 21, 0),
    ],
)
def test_a_bored_cylinder_is_cut_across_along_and_beside_its_axis(view, depth, area):
    forms = [form_of(solid, view) for solid in (tube("z", 0, 30, 20), tube("z", 0, 30, 12, cut=True))]
    assert section(forms, depth).area == pytest.approx(area, rel=0.003)


def test_a_face_that_lies_in_the_plane_is_not_cut():
    assert section([form_of(block((0, 10), (-10, 0), (0, 10)), TOP)], 0).is_empty


def test_the_nearer_body_hides_the_further_one():
    near, far = block((0, 20), (0, 20), (10, 20)), block((10, 40), (5, 15), (0, 5))
    edges = picture_of([body("far", FRONT, far), body("near", FRONT, near)]).edges
    assert edges["near"].length == pytest.approx(80)
    assert edges["far"].equals(shapely.LineString([(20, 5), (40, 5), (40, 15), (20, 15)]))


def test_solids_of_one_body_show_no_seam_in_a_common_face():
    halves = block((0, 20), (0, 10), (0, 5)), block((10, 30), (0, 10), (0, 5))
    assert picture_of([body("bar", FRONT, *halves)]).edges["bar"].length == pytest.approx(80)


def test_a_cylinder_shows_where_it_rises_from_a_plate():
    plate, boss = block((-40, 40), (0, 12), (0, 30)), tube("z", 0, 30, 20)
    edges = picture_of([body("casting", TOP, plate, boss)]).edges["casting"]
    crossed = shapely.get_coordinates(edges & shapely.LineString([(-50, -15), (50, -15)]))
    assert sorted(crossed[:, 0]) == pytest.approx([-40, -16, 16, 40], abs=0.05)


def test_a_window_shows_the_bore_within_it_and_nowhere_else():
    window = Window(shapely.box(-30, -10, 30, 5), 0)
    picture = picture_of([body("sleeve", TOP, tube("z", 0, 30, 20, 12), windows=(window,))])
    [(_sleeve, cut)] = picture.cuts
    assert cut.area == pytest.approx(2 * 8 * 10)
    assert picture.breaks.length == pytest.approx(40)
    for height, lines in ((-5, 4), (-20, 2)):
        assert len((picture.edges["sleeve"] & shapely.LineString([(-50, height), (50, height)])).geoms) == lines


def test_chords_become_the_arcs_that_they_stood_for():
    slot = Prism("", "z", 0, 5, ((0, 0), (60, 0, 1), (60, 30), (0, 30)))
    points = with_arcs(shapely.LineString(form_of(slot, FRONT).ring))
    sweeps = [sweep for _start, _end, sweep in pieces(points)]
    assert len(sweeps) <= 6
    assert sum(sweeps) == pytest.approx(math.pi, abs=0.01)
