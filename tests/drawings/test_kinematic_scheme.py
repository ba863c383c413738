"""The kinematic scheme of any order of stages."""

import random
from itertools import combinations, product

import pytest

from calculators.drawings.kinematics import kinematic_scheme
from calculators.drawings.kinematics.pieces import lay_out
from calculators.drawings.kinematics.scheme import pieces_of
from calculators.drawings.model import Circle, Path, Pen, segments
from calculators.drawings.placement import faults

MACHINES = ("belt-conveyor", "chain-conveyor", "shaft")
SHAPES = ("coupling", "v-belt", "roller-chain", "open-spur", "open-bevel", "spur", "bevel-spiral", "worm", "planetary")


@pytest.fixture(scope="module")
def kinds(tables):
    return [row["type"] for row in tables.table("stage-types").records]


@pytest.fixture(scope="module")
def drives(kinds):
    chance = random.Random(7)
    orders = [*product(SHAPES, repeat=2), *((kind,) * 8 for kind in SHAPES)]
    orders += [tuple(chance.choices(kinds, k=chance.randint(1, 8))) for _case in range(60)]
    return [(order, chance.choice(MACHINES)) for order in orders]


def test_no_piece_or_shaft_runs_into_another_piece(drives):
    for order, machine in drives:
        laid = lay_out(pieces_of(order, machine))
        for (i, first), (j, second) in combinations(enumerate(laid), 2):
            if j > i + 1:
                box = first.box
                assert not any(box.is_cut_by(*line) for shape in second.shapes for line in segments(shape)), order


def test_every_stage_and_shaft_is_numbered_once_in_the_clear_and_on_the_page(drives):
    for order, machine in drives:
        drawing = kinematic_scheme(order, machine, "ru")
        numbers = [text for text in drawing.texts if text.plain.isdigit()]
        assert sorted(int(text.plain) for text in numbers) == sorted([0, *list(range(1, len(order) + 1)) * 2])
        assert not faults(drawing)
        assert max(drawing.box.width, drawing.box.height) <= 165
        lines = [line for shape in drawing.shapes if isinstance(shape, Path) for line in segments(shape)]
        for text in numbers:
            crossed = (text.extent.is_cut_by(start - text.start, end - text.start) for start, end in lines)
            assert not any(crossed), (order, text.plain)


@pytest.mark.parametrize("order", [order for order in product(SHAPES, repeat=2) if "roller-chain" not in order])
def test_every_shaft_after_the_motors_has_two_bearings(order):
    drawing = kinematic_scheme(("coupling", *order, "coupling"), "belt-conveyor", "ru")
    circles = [shape for shape in drawing.shapes if isinstance(shape, Circle) and shape.pen is Pen.THIN]
    balls = [circle for circle in circles if circle.fill is None]
    assert len(balls) == 4 * 2 * 2


def test_kinds_that_differ_in_construction_are_drawn_differently(kinds):
    pictures = {repr(kinematic_scheme((kind,), "shaft", "ru").shapes) for kind in kinds}
    same_by_another_book = {"worm-shifted", "worm-dstu", "roller-chain-dstu", "cylindrical-gost"}
    assert len(pictures) == len(set(kinds) - same_by_another_book)
