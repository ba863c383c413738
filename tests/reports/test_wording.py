"""What a report says, read in its plain text."""

import json
import re
from dataclasses import replace

import pytest

from calculators.engine.sheet import NoteLine, Side
from calculators.engine.text import Text
from calculators.reports.export import render
from tests.methods.support import run_example, stored_and_reopened
from tests.reports.support import KNOWN_EXAMPLES, conveyor, said, shaft, site_text, text_of


def test_a_formula_has_its_name_source_numbers_and_unit():
    assert (
        "Calculated diameter [1, formula (1)]: "
        "d′ = ³√(1000·T_1·K/(0.2·[τ])) = ³√(1000·99.47·1.2/(0.2·25)) = 28.79 mm (3.1) "
        "where K = 1.2 — load factor (recommended 1…1.5)."
    ) in text_of(shaft())


def test_the_worm_guide_reads_in_russian():
    text = text_of(run_example("worm-shifted"), "ru")
    assert "= 164,9 мм" in text
    assert "Принимаем a_w = 160 мм [1, табл. 1.6]" in text
    assert "= 3086 Н" in text


def test_initial_data_are_a_table_and_derived_ones_follow_in_order():
    text = text_of(shaft())
    assert "Power on the driving shaft, kW P_1 10" in text
    assert text.index("ω_1 = π·n_1/30") < text.index("T_1 = 1000·P_1/ω_1")


def test_a_look_up_names_what_it_was_read_at():
    assert "where K_d = 1.08 — size factor at d = 28 mm [2, tab. 2]." in site_text(shaft(d=28))


def test_an_authored_value_stands_beside_the_recommended_one():
    text = site_text(shaft(K=1.7))
    assert "K = 1.7 — load factor (recommended 1…1.5; set by the author; the methodology gives 1.2)." in text
    assert "Attention: 1.7 is outside the recommended range" in text


def test_a_move_is_explained():
    assert "With d = 32 mm the requirements are not met (strength). We take d = 36 mm" in text_of(shaft(K=1.7))


def test_a_failed_check_shows_the_true_sign_and_the_remedy():
    text = site_text(shaft(n1=3300))
    assert "n_1 = 3300 rpm > 3000 rpm — the condition is not met: the limit is missed by 10 %. Lower the speed." in text
    assert "Conditions that are not met: speed." in text
    assert "n_1 = 960 rpm ≤ 3000 rpm — the condition is met, with a margin of 68 %." in site_text(shaft())


def test_a_narrow_failure_gets_the_figures_that_show_it():
    assert "n_1 = 3000.01 rpm > 3000 rpm" in text_of(shaft(n1=3000.0123))


def test_a_whole_number_check_says_so():
    sheet = shaft()
    check = sheet.check_lines()[-1]
    check.actual, check.high, check.passed = Side(("div", ("key", "n1"), ("num", 7)), 960 / 7), None, False
    assert "n_1/7 = 960/7 = 137.1 rpm The condition is not met: the number must be whole." in text_of(sheet)


def test_each_side_of_an_erratum_shows_the_other():
    corrected, printed = site_text(shaft(d=32)), site_text(shaft(d=32, as_printed=True))
    assert re.search(r"= 20\.59 MPa .* As printed in the source \(see note 1\): τ = 8·.* = 10\.30 MPa", corrected)
    assert re.search(r"= 10\.30 MPa .* With the correction \(see note 1\): τ = 16·.* = 20\.59 MPa", printed)
    assert "as the source prints them" in printed
    assert "as the source prints them" not in corrected


def test_an_unverified_value_is_marked():
    sheet = shaft()
    assert "not verified" not in site_text(sheet)
    sheet.value_lines()["K_size"].unverified = sheet.value_lines()["wall"].unverified = True
    assert site_text(sheet).count("(not verified against the source)") == 2


def test_a_list_shows_its_first_point():
    sheet = shaft(d=32)
    sheet.value_lines()["wall"].value = (16, 11)
    text = text_of(replace(sheet, values={**sheet.values, "bore": (0, 10), "wall": (16, 11)}))
    assert "Wall, for the first point: s = (d − d_0)/2 = (32 − 0)/2 = 16 mm" in text


def test_an_incomplete_sheet_ends_in_its_reason_and_claims_no_result():
    text = text_of(shaft(d=60))
    assert re.search("The calculation is not finished =+ Size factor: .* has no value at 60", text)
    assert "required conditions are met" not in text


@pytest.mark.parametrize("name", KNOWN_EXAMPLES)
def test_every_example_explains_each_erratum_once_and_reads_the_same_from_storage(name):
    sheet = run_example(name)
    text = site_text(sheet, "uk")
    errata = {key for _path, each in sheet.walk() for key in each.errata}
    assert re.findall(r"Примітка (\d+) —", text) == [str(number + 1) for number in range(len(errata))]
    assert not re.search(r"[{}$]|None", text)
    assert text_of(stored_and_reopened(sheet), "uk") == text_of(sheet, "uk")


def test_a_drive_is_one_note_numbered_throughout():
    sheet = conveyor()
    text = render(sheet, "text", "en").decode()
    assert re.findall(r"^(.+)\n=+$", text, re.MULTILINE) == [
        "Design assignment",
        "Introduction",
        "1 Kinematic calculation of the drive",
        f"2 Stage 2. {said(sheet.parts[0].title, 'en')}",
        f"3 Stage 3. {said(sheet.parts[1].title, 'en')}",
        "4 Deviation of the output speed",
        "5 Choice of the coupling (item 1)",
        "Summary of the drive",
        "List of sources",
        "Appendix A. Departures from the sources, and remarks",
    ]
    formulas = [
        (int(section), int(place)) for section, place in re.findall(r" {4}\((\d+)\.(\d+)\)$", text, re.MULTILINE)
    ]
    assert formulas == sorted(set(formulas)) != []
    assert all(place == 1 or (section, place - 1) in formulas for section, place in formulas)
    for pattern in (r"^Table (\d+) —", r"^\[Figure (\d+) —"):
        numbers = list(map(int, re.findall(pattern, text, re.MULTILINE)))
        assert numbers == list(range(1, len(numbers) + 1)) != []
    sources = re.findall(r"^(\d+)\. ", text.rpartition("List of sources")[2], re.MULTILINE)
    assert sources[:3] == ["1", "2", "3"]
    assert "[2, tab. 1.6]" in text
    summary = text.rpartition("Summary of the drive")[2]
    assert said(sheet.value_lines()["motor"].label, "en") in summary
    assert "The drive meets the assignment." in summary


def test_a_drive_gives_its_stages_in_json():
    data = json.loads(render(conveyor(), "json", "en"))
    assert [(stage["stage"], stage["method"]) for stage in data["stages"]] == [(2, "worm-shifted"), (3, "roller-chain")]


def test_a_condition_of_the_job_is_no_departure_from_the_methodology():
    sheet = shaft(K=1.4)
    sheet.value_lines()["K"].condition = True
    assert "K = 1.4 — load factor (recommended 1…1.5)." in text_of(sheet)


def test_a_margin_is_stated_only_where_it_tells_something():
    worm, belt = site_text(run_example("worm-shifted")), site_text(run_example("v-belt"))
    assert re.search(r"= 1\.64 % ≤ 5 % [^,]+ is ensured, with 3\.4 % left to the limit\.", worm)
    assert "left to the limit" not in text_of(run_example("worm-shifted"))
    assert "≥ −15 % — the recommendation is met." in site_text(shaft(K=1.7, n1=3300))
    assert "x = 0.75 ≤ 1 — the condition is met." in worm
    assert "z = 3 ≤ 7 — the condition is met." in belt
    assert "z′ = 2.834 — the condition is met, with a margin of 5.9 %." in belt


def test_a_look_up_does_not_name_its_condition_twice():
    text = text_of(run_example("roller-chain"), "ru")
    assert "коэффициент способа смазывания (периодическое)" in text
    assert "(число смен в сутки — 1)" in text


def test_one_sentence_refers_to_a_run_of_figures():
    text = text_of(run_example("worm-wear"))
    assert re.findall(r"figures? [\d–]+", text) == ["figures 1–7"]


def test_several_unmet_conditions_are_named_together():
    sheet = shaft(K=1.7)
    line = sheet.value_lines()["d"]
    line.move = replace(line.move, reasons=tuple(check.name for check in sheet.check_lines()[:2]))
    assert re.search(r"the requirements are not met \(\w+; \w+\)\.", text_of(sheet))


def test_a_range_from_zero_is_an_upper_bound():
    sheet = shaft()
    sheet.value_lines()["d"].within = (0, 30)
    assert "(recommended up to 30 mm)" in text_of(sheet)


def test_an_abbreviation_keeps_its_full_stop():
    sheet = shaft()
    sheet.steps[-1].lines += (NoteLine("note", Text("Keys, splines etc."), unverified=True),)
    assert "splines etc. (not verified" in site_text(sheet)


def test_a_factor_of_one_that_no_formula_uses_stays_on_the_site():
    sheet = run_example("v-belt")
    assert "C_z = 1" in site_text(sheet)
    assert "C_z" not in text_of(sheet)
