"""Tables as inputs and included calculations, on a stack of plates whose last plate is a calculation of its own."""

import pytest

from calculators.engine import (
    LARGER,
    Check,
    Child,
    Method,
    Page,
    Quantity,
    Rows,
    Tables,
    _,
    calculate,
    include,
    nested,
    step,
    translate,
    units,
)
from tests.methods.support import messages, stored_and_reopened

load = Quantity("load", "F", _("Load"), units.NEWTON)
width = Quantity("width", "b", _("Width"), units.MM)
stress = Quantity("stress", "σ", _("Stress"))
loads = Rows("loads", _("Loads"), _("Number"), (load, width), required=("load",), most=3)
STRENGTH = Check("strength", _("Strength"))


@step(_("Plate"))
def plate(s):
    s.givens(load)
    s.choose(width, among=(10, 20, 40), default=10, then=LARGER, until=(STRENGTH,))
    s.compute(stress, load / width)
    s.check(STRENGTH, stress <= 10, _("Widen it."))


@step(_("Stack"))
def stack(s):
    rows = s.rows(loads)
    suggested = {"width": rows[-1]["width"]} if "width" in rows[-1] else {}
    result = include(s, Child("plate", PLATE, _("Plate"), {"load": sum(row["load"] for row in rows)}, suggested))
    s.qualify(_("Last plate"), stress)
    if result.is_complete:
        s.report(stress, result.values["stress"], origin="plate/stress")


def method(only, *vocabulary):
    details = {"title": only.title, "summary": only.title, "family": "", "document": "manual", "example": {}}
    return Method(key=only.key, pages=[Page("data", only.title, [only])], vocabulary=vocabulary, results=(), **details)


PLATE = method(plate, load, width, stress)
STACK = method(stack, loads, stress, nested("plate", _("Plate")))
TABLES = Tables(())


def run(rows, **inputs):
    return calculate(STACK, {"loads": rows, **inputs}, TABLES)


@pytest.mark.parametrize("rows", [[[100], ["0,05 кН"]], [{"load": "100"}, {"load": 50, "width": ""}], "100; 50"])
def test_rows_are_lists_mappings_or_text(rows):
    assert run(rows).values["loads"] == ({"load": 100}, {"load": 50})


@pytest.mark.parametrize(
    ("rows", "cell"),
    [
        ([[100], [-1]], (2, "load")),
        ([{"width": 10}], (1, "load")),
        ([[100, "wide"]], (1, "width")),
        ([{"load": 1, "height": 2}], (1, "")),
        ([[1]] * 4, None),
        ([[1, 2, 3]], None),
        (7, None),
    ],
)
def test_a_bad_table_names_its_cell_and_stays_on_the_form(rows, cell):
    sheet = run(rows)
    assert [(message.key, message.cell) for message in sheet.messages] == [("loads", cell)]
    assert sheet.status == "error" and "loads" in sheet.value_lines()


def test_a_child_settles_by_itself_and_its_parent_reads_the_result():
    sheet = run([[100], [50]])
    assert (sheet.at("plate").values["width"], sheet.values["stress"]) == (20, 7.5)
    assert sheet.at("plate").value_lines()["load"].handed
    assert translate(sheet.quantities["stress"].name, "en") == "Stress (last plate)"


def test_what_is_handed_down_is_locked_and_the_author_is_told():
    sheet = run([[100]], plate={"load": 5})
    assert sheet.at("plate").values["load"] == 100
    assert "is not used" in messages(sheet)[0]


def test_a_suggestion_does_not_move_but_yields_to_the_author():
    assert run([[150, 10]]).status == "fail"
    assert run([[150, 10]], plate={"width": 40}).values["stress"] == 3.75


@pytest.mark.parametrize(("own", "status"), [({"width": 5}, "fail"), ({"width": "?"}, "error"), ({"no": 1}, "error")])
def test_the_whole_is_no_sounder_than_its_part(own, status):
    sheet = run([[100]], plate=own)
    assert (sheet.status, sheet.messages[0].key) == (status, "part:plate")


def test_the_modes_pass_down():
    assert run([[100]], as_printed=True, practical=True).at("plate").values.items() >= {"practical": True}.items()


def test_a_tree_is_reproduced_by_its_inputs_and_by_storage():
    sheet = run([[100], [50, 20]], plate={"width": "4 см"})
    assert sheet.inputs["plate"] == {"width": 40}
    assert calculate(STACK, sheet.inputs, TABLES) == sheet == stored_and_reopened(sheet)
    assert calculate(PLATE, sheet.at("plate").inputs, TABLES).values == sheet.at("plate").values
