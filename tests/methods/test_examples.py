"""The worked examples of the sources, recomputed at full precision."""

import pytest

from calculators.methods import all_methods, errata
from tests.methods.support import EXAMPLES, assert_sound, messages, run_example


@pytest.mark.parametrize("name", EXAMPLES)
def test_recomputed_values_and_checks(name):
    sheet = run_example(name)
    assert sheet.is_complete, messages(sheet)
    expected = EXAMPLES[name]["expect"]
    wrong = {
        key: (sheet.values.get(key), value)
        for key, value in expected.items()
        if sheet.values.get(key) != (value if isinstance(value, str) else pytest.approx(value, rel=1e-3, abs=1e-12))
    }
    assert not wrong
    assert sheet.checks == EXAMPLES[name]["checks"]
    assert_sound(sheet)


@pytest.mark.parametrize("name", [name for name, example in EXAMPLES.items() if example.get("slips")])
def test_each_slip_of_a_book_is_on_the_errata_page(name):
    listed = {erratum.id for group in errata().values() for erratum in group}
    assert set(EXAMPLES[name]["slips"].values()) <= listed


def test_every_method_has_an_example():
    assert {example["method"] for example in EXAMPLES.values()} == set(all_methods())
