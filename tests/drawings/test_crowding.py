"""The check that finds lines through labels, and the placing that avoids them."""

from calculators.drawings.canvas import Canvas
from calculators.drawings.crowding import crossings, set_labels_clear
from calculators.drawings.geometry import Box
from calculators.drawings.lettering import drawing_lettering
from calculators.drawings.model import Drawing, Path, Pen, Text

LETTERING = drawing_lettering("en")


def found(*shapes):
    return crossings(Drawing(shapes, Box(0, 0, 100, 100)))


def test_a_line_through_a_text_is_found_and_one_under_it_is_not():
    text = Text(10 + 10j, LETTERING.plain("R5"), 5)
    assert found(text, Path([12, 12 + 30j])) == ["'R5' is crossed by OUTLINE"]
    assert found(text, Path([9j, 30 + 9j])) == []


def test_leaders_may_meet_but_not_cross():
    first = Path([0, 10 + 10j], Pen.LEADER)
    assert len(found(first, Path([10j, 10], Pen.LEADER))) == 1
    assert found(first, Path([10 + 10j, 20 + 10j], Pen.LEADER)) == []


def test_an_axis_is_broken_under_a_number_that_has_no_other_place():
    c = Canvas(LETTERING)
    c.centre_line(-30, 30)
    c.diameter(0, 14, 0)
    shapes = set_labels_clear(c.shapes, c.labels)
    assert sum(isinstance(shape, Path) and shape.pen is Pen.CENTRE for shape in shapes) == 2
    assert found(*shapes) == []
