"""What the wizard, the reports and storage expect of every method."""

import pytest

from calculators.engine.sheet import Figure
from calculators.methods import all_methods
from tests.methods.support import assert_sound, messages, run, stored_and_reopened

pytestmark = pytest.mark.parametrize("method", all_methods().values(), ids=all_methods())


def test_the_example_calculates_and_survives_storage(method):
    sheet = run(method.key, method.example)
    assert sheet.is_complete, messages(sheet)
    assert_sound(sheet)
    assert stored_and_reopened(sheet) == sheet
    assert sheet.results
    assert any(isinstance(line, Figure) for line in sheet.lines())


def test_no_inputs_give_a_form_and_a_request_for_the_givens(method):
    sheet = run(method.key, {})
    assert sheet.status == "error"
    assert {message.key for message in sheet.messages} <= set(sheet.value_lines())


def test_pages_and_steps_have_their_own_keys(method):
    assert len({page.key for page in method.pages}) == len(method.pages) <= 8
    assert len({step.key for step in method.steps}) == len(method.steps)


def test_setting_every_recommendation_reproduces_the_sheet(method):
    sheet = run(method.key, method.example)
    chosen = {key: line.value for key, line in sheet.value_lines().items() if line.kind in ("choice", "lookup")}
    again = run(method.key, method.example | chosen)
    assert again.status == sheet.status, messages(again)
    for key in (key for key in sheet.results if sheet.quantities[key].type != "code"):
        assert again.values[key] == pytest.approx(sheet.values[key]), key


def test_siblings_name_each_other(method):
    assert all(method.key in all_methods()[sibling].siblings for sibling in method.siblings)
