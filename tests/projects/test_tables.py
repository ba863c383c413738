"""The editor of inputs that are tables."""

import json

import pytest

from calculators.methods import all_methods
from calculators.projects.editing import create_project
from calculators.projects.sheets import sheet_for
from tests.projects.conftest import saved
from tests.projects.tab import Tab

STEPS = [{"k": 1, "t": 0.5}, {"k": 0.7, "t": 0.3}, {"k": 0.4, "t": 0.2}]
STAGES = [{"type": "v-belt"}, {"type": "helical", "u": 4, "inputs": {"psi_ba": 0.315}}, {"type": "coupling"}]


@pytest.fixture
def project(student):
    inputs = {"F": 4000, "v": 1.6, "D": 300, "load_steps": STEPS, "stages": STAGES}
    return create_project("drive", owner=student.user, inputs=inputs)


def cell(row, column, text):
    return {f"load_steps-{row}-{column}": text}


@pytest.mark.parametrize(
    ("action", "order"),
    [("up:2", [1, 0, 2]), ("down:2", [0, 2, 1]), ("remove:1", [1, 2]), ("up:1", [0, 1, 2]), ("remove:x", [0, 1, 2])],
)
def test_rows_move_with_what_was_just_typed_in_them(project, tab_at, action, order):
    tab_at("load_steps").press(action.replace(":", ":load_steps:"), **cell(2, "k", "0,6"))
    edited = [STEPS[0], {"k": 0.6, "t": 0.3}, STEPS[2]]
    assert saved(project)["load_steps"] == [edited[place] for place in order]


def test_a_refused_cell_is_kept_and_named_and_a_new_row_is_not_scolded(project, tab_at):
    tab = tab_at("load_steps").press("add:load_steps", **cell(2, "t", "<b>half"))
    assert saved(project)["load_steps"] == [STEPS[0], {"k": 0.7, "t": "<b>half"}, STEPS[2], {}]
    assert tab.page.xpath("//*[@aria-invalid]/@value") == ["<b>half"]
    assert "Row 2, “Share of the time”: “<b>half” is not a number" in tab.row("load_steps-2")
    assert len(tab.press().page.xpath("//*[@aria-invalid]")) == 3


def test_a_full_table_takes_no_more_rows(project, tab_at):
    tab = tab_at("load_steps")
    for _row in range(7):
        tab.press("add:load_steps")
    assert len(saved(project)["load_steps"]) == 8
    assert "add:load_steps" not in tab.actions()


def test_a_stale_tab_asks_before_it_touches_a_table_that_has_changed(project, tab_at):
    first, second = tab_at("stages"), tab_at("stages")
    first.press("remove:stages:1")
    assert second.press("up:stages:2").response.status_code == 409
    second.decide("mine")
    assert [row["type"] for row in saved(project)["stages"]] == ["helical", "v-belt", "coupling"]
    assert project.inputs["stages"][0] == STAGES[1]


def test_a_double_click_removes_one_row(project, tab_at):
    first, second = tab_at("load_steps"), tab_at("load_steps")
    first.press("remove:load_steps:1")
    assert second.press("remove:load_steps:1").response.status_code == 200
    assert saved(project)["load_steps"] == STEPS[1:]


def test_another_kind_of_stage_does_not_inherit_the_choices_and_can_be_undone(student, project, tab_at):
    tab_at("stages").press("save", **{"stages-2-type": "worm"})
    assert saved(project)["stages"][1] == {"type": "worm", "inputs": {}}
    student.post(f"/projects/{project.pk}/undo/", {"version": project.version})
    assert saved(project)["stages"] == STAGES


def test_a_starting_point_keeps_the_rows_that_it_shares_with_the_table(project, tab_at):
    tab = tab_at("stages").press("start:helical-chain")
    assert [row["type"] for row in saved(project)["stages"]] == ["coupling", "helical", "roller-chain"]
    assert project.inputs["stages"][1] == STAGES[1]
    assert tab.page.xpath("//*[@id='picture']/svg")


def test_recommended_rows_are_taken_over_by_an_edit_and_can_be_returned(student):
    shaft = all_methods()["shaft"]
    inputs = {key: value for key, value in shaft.example.items() if key != "sections"}
    project = create_project("shaft", owner=student.user, inputs=inputs)
    recommended = sheet_for(project).values["sections"]
    (page,) = (
        step.page for step in sheet_for(project).steps for line in step.lines if getattr(line, "key", "") == "sections"
    )
    tab = Tab(student, f"/projects/{project.pk}/wizard/{page}/").press("save")
    assert "sections" not in saved(project)
    assert "Your own table" in tab.press("remove:sections:1").row("sections")
    assert saved(project)["sections"] == list(recommended[1:])
    tab.press("reset:sections")
    assert "sections" not in saved(project)


@pytest.mark.parametrize("junk", ['[{"k": NaN, "t": "\\u0000"}]', '[{"k": {"a": [1]}}, 3]', "[[]]", "{", '"1 1"'])
def test_rows_that_a_page_could_not_have_sent_are_stored_as_plain_text_or_dropped(project, tab_at, junk):
    assert tab_at("load_steps").press("save", _rows_load_steps=junk).response.status_code == 200
    cells = [value for row in saved(project).get("load_steps", ()) for value in row.values()]
    assert "\\u0000" not in json.dumps(cells, allow_nan=False)
