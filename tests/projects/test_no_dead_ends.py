"""Whatever was typed, the page has the field that can mend it."""

import random

import pytest

from calculators.engine import calculate
from calculators.engine.quantities import MODES
from calculators.methods import all_methods
from calculators.projects.editing import create_project
from calculators.projects.models import Project
from calculators.projects.sheets import sheet_for
from calculators.projects.wizard import progress
from calculators.projects.wizard.drafts import Draft
from calculators.projects.wizard.form import PageForm
from tests.projects.conftest import saved
from tests.projects.tab import Tab

CONVEYOR = {"F": 4000, "v": 1.6, "D": 300, "stages": [{"type": "v-belt"}, {"type": "helical"}]}


def spoiled(method, tables, chance):
    """The example with a few values in the wrong unit, swapped, missing or unreadable."""
    lines = calculate(method, method.example, tables).value_lines()
    settable = {key: line.value for key, line in lines.items() if line.kind != "formula"}
    inputs = method.spread(method.example)
    for key in chance.sample(sorted(chance.choice([settable, inputs])), 2):
        value = settable.get(key)
        slips = [None, "?", chance.choice([each for each in settable.values() if isinstance(each, int | float)])]
        if isinstance(value, int | float):
            slips += [value / 1000, value * 1000, value * 10, value / 10] * 2
        inputs[key] = chance.choice(slips)
    return {key: value for key, value in inputs.items() if value is not None}


def assert_every_stop_can_be_mended(method, tables, cases):
    chance, stops = random.Random(method.key), 0
    for _case in range(100 * cases):
        draft = Draft(Project(method=method.key, inputs=spoiled(method, tables, chance)))
        if draft.sheet.is_complete:
            continue
        forms = {page.key: PageForm(draft, page, "en", {}, demands=True, begins=False) for page in method.pages}
        asked = {key for form in forms.values() for key in form.asked}
        removable = {concern.key for concern in progress.concerns(draft, "en") if concern.stray}
        entered = draft.inputs.keys() - {mode.key for mode in MODES}
        assert entered | progress.missing_givens(draft.sheet) <= asked | removable, draft.inputs
        assert forms[method.pages[0].key].html()
        if (stops := stops + 1) == cases:
            return
    pytest.fail("Too few of the slips stopped the calculation")


@pytest.mark.parametrize("method", all_methods().values(), ids=all_methods())
def test_all_that_was_entered_or_is_missing_has_a_field(db, tables, method):
    assert_every_stop_can_be_mended(method, tables, 3)


@pytest.mark.sweep
@pytest.mark.parametrize("method", all_methods().values(), ids=all_methods())
def test_that_holds_for_many_slips(db, tables, method):
    assert_every_stop_can_be_mended(method, tables, 40)


def first_page(student, method, inputs):
    project = create_project(method, owner=student.user, inputs=inputs)
    return project, Tab(student, f"/projects/{project.pk}/wizard/")


@pytest.mark.parametrize(
    ("typed", "meant"), [({"D": 0.3}, {"D": 300}), ({"F": 4}, {"F": 4000}), ({"L_h": 5}, {"L_years": 5})]
)
def test_an_implausible_given_is_corrected_in_one_press(student, typed, meant):
    project, tab = first_page(student, "drive", CONVEYOR | typed)
    (key,) = typed
    assert "Did you mean" in tab.row(key)
    assert {"F", "v", "D"} <= tab.fields.keys()
    tab.press(f"meant:{key}")
    assert saved(project).items() >= meant.items()
    assert meant.keys() <= tab.fields.keys()
    assert "is unusual" not in tab.text


@pytest.mark.parametrize(("action", "typed"), [("insist:F", {}), ("save", {"F": "50 N"})])
def test_an_unusual_value_that_is_right_is_asked_about_once(student, action, typed):
    project, tab = first_page(student, "drive", CONVEYOR | {"F": 50.0})
    assert "is unusual" in tab.text
    assert "is unusual" not in tab.press(action, **typed).text
    assert sheet_for(project, saved(project)).values["F"] == 50


def test_swapped_speeds_of_a_worm_keep_their_fields_and_are_swapped_back(student):
    project, tab = first_page(
        student, "worm", {"P1": 6.6, "T2": 700, "L_h": 9000, "reversing": False, "n1": 72.5, "n2": 1450}
    )
    assert (tab.fields["n1"], tab.fields["n2"]) == ("72.5", "1450")
    tab.press(next(action for action in tab.actions() if action.startswith("meant:")))
    assert (saved(project)["n1"], sheet_for(project).is_complete) == (1450, True)
