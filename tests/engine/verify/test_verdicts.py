"""Hand calculations: the books' own, and ones with a planted slip."""

import math
import random

import pytest

from calculators.engine import translate
from calculators.engine.verify import answerable, causes, verify
from calculators.methods import all_methods
from calculators.projects.verify.wording import verdict_lines
from calculators.reports.html import line_html
from standards.fixtures import read_tables
from tests.engine.search.support import TRANSMISSIONS
from tests.methods.support import EXAMPLES, run_example

PRINTED = [name for name, example in EXAMPLES.items() if example.get("printed") and example["method"] in all_methods()]


def check(name, answers):
    example = EXAMPLES[name]
    return verify(all_methods()[example["method"]], example["inputs"], answers, read_tables())


def judged(name, answers):
    return {key: verdict.judgement for key, verdict in check(name, answers).verdicts.items()}


@pytest.mark.parametrize("name", PRINTED)
def test_a_books_slips_are_found_and_its_other_numbers_are_right(name):
    printed, slips = EXAMPLES[name]["printed"], set(EXAMPLES[name].get("slips") or ())
    if name == "open-bevel.as-printed":
        # −10 % for −10.55 % is what the book's stresses give, and both of those are within hand rounding.
        slips.remove("delta_sigma_F")
    verdicts = judged(name, printed)
    if name.startswith("globoid"):
        # These exact sizes carry the slip in the addendum, although it is under 1.5 % of them.
        slips |= {"da2", "daM2"}
        assert verdicts["da2"] == verdicts["daM2"] == "follows"
    assert verdicts.keys() == printed.keys()
    assert {key for key, judgement in verdicts.items() if judgement != "right"} == slips
    assert not slips or "wrong" in verdicts.values()


def test_the_worm_guides_slips_are_told_from_their_consequences():
    result = check("worm-shifted", EXAMPLES["worm-shifted"]["printed"])
    verdicts = [result.verdicts[key].judgement for key in ("df1", "Ft2", "Fx1", "Fr", "Fn")]
    assert verdicts == ["wrong", "wrong", "follows", "follows", "follows"]
    assert result.verdicts["Ft2"].cause == causes.TWO
    assert (result.first_slip.key, result.first_slip.erratum) == ("sigma_F0_allow", "W20")


@pytest.mark.parametrize("name", TRANSMISSIONS)
def test_three_figures_are_right_and_five_per_cent_off_is_wrong(name):
    name = name if name in EXAMPLES else next(key for key in EXAMPLES if EXAMPLES[key]["method"] == name)
    lines = answerable(run_example(name))
    rounded = {key: float(f"{line.value:.3g}") for key, line in lines.items()}
    assert set(judged(name, rounded).values()) == {"right"}
    force = next(key for key in ("Ft", "Ft2") if key in lines)
    assert judged(name, {force: 1.05 * lines[force].value}) == {force: "wrong"}


@pytest.mark.parametrize(
    ("name", "key", "slip", "cause"),
    [
        ("spur", "Ft", lambda v: v["Ft"] / 1000, causes.THOUSAND),
        ("spur", "a_w_calc", lambda v: v["a_w_calc"] / 10, causes.THOUSAND),
        ("worm-shifted", "t_oil", lambda v: 20 + (v["t_oil"] - 20) / 1000, causes.THOUSAND),
        ("spur", "Ft", lambda v: v["Ft"] / 2, causes.TWO),
        ("spur", "da1", lambda v: v["d1"] + v["m"], causes.TWO),
        ("spur", "Fr", lambda v: v["Ft"] * math.tan(20), causes.RADIANS),
        ("worm-shifted", "gamma", lambda v: math.radians(v["gamma"]), causes.RADIANS),
        ("v-belt", "d1_calc_min", lambda v: 3 * math.sqrt(1000 * v["T1"]), causes.SQUARE_ROOT),
        ("roller-chain", "Fv", lambda v: v["q"] * v["v"], causes.LOST_POWER),
        ("spur", "da1", lambda v: v["d1"] - 2 * v["m"], causes.SIGN),
        ("spur", "Ft", lambda v: v["Ft"] * 1.37, None),
    ],
)
def test_the_likely_cause(name, key, slip, cause):
    found = check(name, {key: slip(run_example(name).values)}).first_slip
    assert (found.key, found.cause) == (key, cause)


def test_a_misprinted_formula_is_named_even_from_a_later_line():
    slip = check("v-belt", {"B": EXAMPLES["v-belt"]["printed"]["B"]}).first_slip
    assert slip.erratum == "B3" and "misprinted formula" in translate(slip.cause, "en")


def test_a_misprinted_table_entry_is_named(tables):
    inputs = EXAMPLES["worm"]["inputs"] | {"wheel_material": "SCh18", "n1": 100, "n2": 12.5, "omega2": None}
    slip = verify(all_methods()["worm"], inputs, {"sigma_Bu": 315}, tables).first_slip
    assert slip.erratum == "W5" and "table prints" in translate(slip.cause, "en")


def test_a_slip_is_carried_through_lines_that_were_not_entered():
    true = run_example("spur").values
    answers = {"K_Hbeta": 1.21 * true["K_Hbeta"], "sigma_H": 1.1 * true["sigma_H"]}
    assert judged("spur", answers) == {"K_Hbeta": "wrong", "sigma_H": "follows"}
    assert judged("spur", {"sigma_H": answers["sigma_H"]}) == {"sigma_H": "wrong"}


def test_a_standard_size_taken_from_a_slip_follows(tables):
    answers = {"a_w_calc": 310, "a_w": 315, "m_max": 6.3}
    verdicts = verify(all_methods()["spur"], {"T2": 500, "n1": 191.1, "u": 4}, answers, tables).verdicts
    assert [verdict.judgement for verdict in verdicts.values()] == ["wrong", "follows", "follows"]


def test_a_count_must_be_exact():
    assert judged("spur", {"z2": run_example("spur").values["z2"] + 1}) == {"z2": "wrong"}


def test_answers_are_read_as_people_type_them_and_the_unreadable_are_named():
    result = check("spur", {"Ft": "2,78 кН", "Fr": "много", "d1": " ", "steel1": 45, "nothing": 1})
    assert {key: verdict.judgement for key, verdict in result.verdicts.items()} == {"Ft": "right"}
    assert [message.key for message in result.refusals] == ["Fr", "steel1", "nothing"]


@pytest.mark.parametrize("name", all_methods())
def test_any_numbers_get_verdicts_that_can_be_shown(name):
    name = name if name in EXAMPLES else next(key for key in EXAMPLES if EXAMPLES[key]["method"] == name)
    chance, lines = random.Random(name), answerable(run_example(name))
    for share in (0.03, 0.03, 0.1, 0.1, 0.3, 1):
        answers = {
            key: chance.choice([0, -line.value, 0.5, 1e-300, 1e99, line.value * 10 ** chance.uniform(-4, 4)])
            for key, line in lines.items()
            if chance.random() < share
        }
        result = check(name, answers)
        assert result.verdicts.keys() == answers.keys()
        assert all(translate(line, "ru") for line in verdict_lines(result))
        for key, verdict in result.verdicts.items():
            if verdict.judgement == "wrong":
                assert line_html(result.sheet, lines[key], "ru", values=verdict.values)
