"""The wording of a note with a reducer, whose shafts and bearings repeat one calculation for many places."""

from functools import cache

from tests.methods.reducer.assignments import sheet_for
from tests.reports.support import text_of


@cache
def note(lang):
    return text_of(sheet_for("bevel-cylindrical", 1), lang)


def test_a_section_or_a_support_is_named_once():
    text = note("en")
    assert "Required dynamic load rating at support A:" in text
    assert "Basic rating life in hours: L_10hA" in text


def test_a_table_explains_its_symbols_the_first_time():
    assert note("ru").count("d — диаметр участка") == 1 < note("ru").count("Участки вала приведены")


def test_like_steps_under_one_heading_say_which_part_they_size():
    assert "Колесо на промежуточном валу." in note("ru")
    assert "Колесо на тихоходном валу." in note("ru")


def test_the_conclusion_names_the_bearings_with_their_life_and_the_coupling():
    conclusion = note("en").rpartition("Summary of the drive")[2]
    bearings = [part for _path, part in sheet_for("bevel-cylindrical", 1).walk() if part.family == "bearings"]
    assert conclusion.count("against the required L_h") == len(bearings) == 3
    assert "For item 1 the choice is:" in conclusion
    assert "Stage 1." not in note("en")


def test_a_check_of_like_sizes_keeps_their_unit():
    checks = [line for _path, part in sheet_for("bevel-cylindrical", 1).walk() for line in part.check_lines()]
    assert {line.unit.id for line in checks if line.key == "hub"} == {"mm"}


def test_an_equilibrium_that_holds_is_not_written_as_zero_against_a_tolerance():
    assert "Equilibrium of the shaft: the condition is met." in note("en")


def test_a_word_with_an_apostrophe_loses_its_capital_inside_a_sentence():
    assert "— в’язкість для швидкохідного" in note("uk")
