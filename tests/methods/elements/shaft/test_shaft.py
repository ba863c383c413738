"""Defaults, overrides, refusals and the report of a shaft."""

import math
from itertools import pairwise

import pytest

from calculators.courses import practice
from calculators.engine import translate
from calculators.engine.verify import verify
from calculators.methods.elements.shaft import SHAFT
from calculators.methods.elements.shaft.usual import STARTS
from calculators.reports.export import render
from standards.fixtures import read_tables
from tests.methods.elements.shaft.support import EXAMPLE, shaft, with_cell
from tests.methods.support import EXAMPLES, assert_sound, messages

WORM = EXAMPLES["shaft.worm"]["inputs"]
LISTED = EXAMPLES["shaft.helical"]["inputs"]


def section(z, raiser, **more):
    return {**EXAMPLE, "sections": [{"z": z, "raiser": raiser, **more}]}


def text(sheet):
    return render(sheet, "text", "en").decode()


def test_the_torque_alone_gives_the_first_sizes_and_asks_for_the_rest():
    sheet = shaft({"T": 625})
    assert sheet.status == "incomplete"
    assert [sheet.values[key] for key in ("d_end", "l_end", "d_bearing", "d_collar_calc")] == [55, 110, 65, 75.5]
    assert [message.key for message in sheet.messages] == ["segments"]


def test_the_usual_sections_are_at_supports_hubs_and_steps_that_carry_a_load():
    assert [(row["z"], row["raiser"]) for row in shaft().values["sections"]] == [
        *((44, "fillet"), (54, "fillet"), (94, "keyway"), (134, "fillet")),
        *((176, "press-fit"), (208, "fillet"), (258, "keyway")),
    ]
    assert {"z": 242.5, "raiser": "worm"} in shaft(WORM, sections=None).values["sections"]


@pytest.mark.parametrize(("T", "torque", "factor"), [(25, "in", 50), (26, "in", 80), (25, "out", 125)])
def test_a_couplings_force_follows_from_the_torque(T, torque, factor):
    other = {"type": "force", "z": 94, "torque": "out" if torque == "in" else "in", "F": 0, "angle": 0}
    values = shaft(T=T, loads=[{"type": "coupling", "z": 258, "torque": torque}, other]).values
    assert values["Fm_1"] == pytest.approx(factor * math.sqrt(T))
    assert values["R_B"] == pytest.approx(values["Fm_1"] * 246 / 164)


def test_a_bevel_keeps_its_thrust_in_reverse_unless_told_otherwise():
    assert shaft(reversing=True).values["Fa_rev"] == -830
    assert shaft(with_cell("loads", 1, type="bevel"), reversing=True).values["Fa_rev"] == 830
    assert shaft(with_cell("loads", 1, type="bevel", Fa_rev=-900), reversing=True).values["Fa"] == -900


def test_a_groove_takes_its_depth_off_the_diameter():
    values = shaft(section(150, "groove", t=1, r=1.16), sigma_B=700, sigma_T=400).values
    assert values["d_1"] == 58
    assert (values["K_sigma_1"], values["K_tau_1"]) == pytest.approx(((2.25 + 2.10) / 2, (1.90 + 1.65) / 2))


def test_a_second_keyway_weakens_the_section_as_much_again():
    plain, one, two = (shaft(section(94, *how[:1], **how[1])).values["W_1"] for how in (
        ("none", {}), ("keyway", {}), ("keyway", {"keys": 2})
    ))  # fmt: skip
    assert plain - one == pytest.approx(one - two)


def test_the_surface_factor_may_be_added_and_hardening_divides():
    values = shaft(section(176, "press-fit", K_V=1.6), combine="sum").values
    assert values["K_sigmaD_1"] == pytest.approx((values["K_fit_sigma_1"] + 1 / values["beta"] - 1) / 1.6)


@pytest.mark.parametrize("key", ["K_sigma", "K_tau", "eps_sigma", "eps_tau", "b", "t1", "K_V"])
def test_a_factor_is_set_in_its_row_or_by_its_key(key):
    usual = shaft(section(94, "keyway")).values
    value = usual[f"{key}_1"] * 1.05
    in_row, by_key = shaft(section(94, "keyway", **{key: value})), shaft(section(94, "keyway"), **{f"{key}_1": value})
    assert in_row.values["s_1"] == by_key.values["s_1"] != usual["s_1"]


def test_a_fillet_sharper_than_the_table_asks_for_its_factors():
    sharp = section(208, "fillet", r=0.5)
    sheet = shaft(sharp)
    assert (sheet.status, sheet.messages[-1].key) == ("incomplete", "K_sigma_1")
    assert shaft(sharp, K_sigma_1=2.8, K_tau_1=1.8).is_complete


def test_a_steel_that_is_not_tabulated_needs_its_strengths():
    assert shaft(steel="30ХГСА").messages[-1].key == "sigma_B"
    values = shaft(steel="30ХГСА", sigma_B=980, sigma_T=830).values
    assert (values["sigma_minus1"], values["psi_sigma"]) == pytest.approx((0.35 * 980 + 100, 0.25))
    assert shaft(steel="Сталь 40Х").values["sigma_B"] == 930
    assert shaft(steel="35").values["sigma_B"] == 510


def test_a_failed_check_names_the_worst_section():
    sheet = shaft(with_cell("loads", 2, F=45_000))
    assert (sheet.checks["fatigue"], sheet.checks["static"], sheet.values["worst"]) == (False, False, 5)
    assert sum("In section 5" in message for message in messages(sheet)) == 2


@pytest.mark.parametrize(
    ("inputs", "check", "status"),
    [
        (with_cell("loads", 1, Ft=3000), "mesh_torque", "pass"),
        (with_cell("loads", 1, f_allow=0.001), "deflection", "pass"),
        ({**EXAMPLE, "theta_allow": 1e-4}, "slope", "pass"),
        (with_cell("loads", 2, WORM, f_allow=0.02), "worm_stiffness", "fail"),
    ],
)
def test_each_check_can_fail_and_advice_fails_no_shaft(inputs, check, status):
    sheet = shaft(inputs)
    assert (sheet.checks[check], sheet.status) == (False, status)


@pytest.mark.parametrize(
    ("inputs", "key", "cell", "words"),
    [
        (with_cell("loads", 2, z=301), "loads", (2, "z"), "off the shaft"),
        (with_cell("loads", 1, Fr=None), "loads", (1, "Fr"), "required"),
        (with_cell("loads", 2, F=-5), "loads", (2, "F"), "row 2"),
        (with_cell("loads", 2, Fa=5), "loads", (2, "Fa"), "no such value"),
        (with_cell("loads", 1, torque="none"), "loads", (1, "torque"), "enter or leave"),
        (with_cell("loads", 2, torque="in"), "loads", (2, "torque"), "leave at another"),
        (with_cell("loads", 2, share=0.5), "loads", (2, "share"), "add up to 0.5"),
        (with_cell("loads", 1, type="worm"), "loads", (1, "z"), "root diameter"),
        (with_cell("loads", 2, WORM, z=30), "loads", (2, "z"), "between the supports"),
        (with_cell("segments", 3, df=65), "segments", (3, "df"), "less than the tip"),
        (with_cell("segments", 4, l="long"), "segments", (4, "l"), "row 4"),
        (section(400, "keyway"), "sections", (1, "z"), "off the shaft"),
        (section(100, "fillet"), "sections", (1, "z"), "44; 54; 134; 208"),
        (section(100, "teeth"), "sections", (1, "z"), "root diameter"),
        (section(100, "groove", r=1), "sections", (1, "t"), "required"),
        (section(100, "groove", r=1, t=33), "sections", (1, "t"), "in two"),
        (section(5, "keyway"), "sections", None, "none of these sections"),
        ({**EXAMPLE, "z_A": 176, "z_B": 12}, "z_B", None, "to the right of support A"),
        ({**EXAMPLE, "z_B": 500}, "z_B", None, "off the shaft"),
        ({**EXAMPLE, "segments": [{"d": 60, "l": 20}] * 17}, "segments", None, "1 to 16 rows"),
        ({**EXAMPLE, "b_3": 50}, "b_3", None, "at most 45.5"),
        ({**EXAMPLE, "sigma_T": 900}, "sigma_T", None, "cannot exceed"),
    ],
)
def test_bad_input_is_refused_at_its_row_and_column(inputs, key, cell, words):
    sheet = shaft(inputs)
    (message,) = (message for message in sheet.messages if message.level == "error")
    assert (sheet.status, message.key, message.cell) == ("error", key, cell)
    assert words in translate(message.sentence, "en")


@pytest.mark.parametrize("start", STARTS, ids=lambda start: start.key)
@pytest.mark.parametrize("T", [3, 40, 250, 2000])
def test_each_usual_shaft_is_sound_as_a_start_and_as_a_scheme(start, T):
    started = shaft({"T": T, **start.inputs_for(shaft({"T": T}).values, read_tables())})
    assert (started.status, messages(started)) == ("pass", [])
    assert_sound(started)
    assert shaft({"T": T, "scheme": start.key}).values["s_min"] == started.values["s_min"]


def test_the_report_writes_out_the_sections_asked_for_and_keeps_every_value():
    sheets = {written: shaft(written=written) for written in ("worst", "main", "all")}
    shown = {written: {i for i in range(1, 8) if f"W_{i} =" in text(sheet)} for written, sheet in sheets.items()}
    assert shown == {"worst": {5, 6}, "main": {3, 5, 6, 7}, "all": set(range(1, 8))}
    assert sheets["worst"].values.keys() == sheets["all"].values.keys()
    assert "K_σ1 = 2.345" in text(shaft(written="worst", K_sigma_1=2.345)).replace("\u00a0", " ")


def test_the_report_has_the_equations_of_equilibrium_and_their_check():
    report = " ".join(text(shaft()).split())
    assert "ΣM_B = R_Ay·l + F_y1·l_B1 + 1000·M_a1 − F_y2·l_B2 = 0" in report
    assert "ΣF_y = R_Ay + R_By + F_y1 + F_y2 =" in report


def test_a_slip_in_a_reaction_is_one_mistake_however_far_it_is_carried():
    true = shaft(LISTED).values
    R_Bx = 1.2 * true["R_Bx"]
    answers = {"R_Ax": true["R_Ax"], "R_Bx": R_Bx, "R_B": math.hypot(R_Bx, true["R_By"])}
    verdicts = verify(SHAFT, LISTED, answers, read_tables()).verdicts
    assert [verdicts[key].judgement for key in answers] == ["right", "wrong", "follows"]


@pytest.mark.parametrize(
    ("table", "along_a_row"),
    [
        *((f"shaft-{name}-factors", 1) for name in ("fillet", "groove", "keyway", "teeth", "fit")),
        *(("shaft-size-factor", -1), ("shaft-surface-factor", -1), ("shaft-end-lengths", 1), ("shaft-shoulders", 1)),
    ],
)
def test_the_tables_run_one_way_and_smoothly(table, along_a_row):
    for row in read_tables().table(table).cells:
        assert all(1 <= (b.value / a.value) ** along_a_row < 1.5 for a, b in pairwise(row))


def test_practice_asks_for_the_reactions_and_for_nothing_that_only_a_table_shows():
    sheet = shaft()
    assert {"R_Ax", "R_Ay", "R_Bx", "R_By"} <= set(practice.usual_keys(sheet))
    askable = {place.address for place in practice.askable(sheet)}
    assert "s_5" in askable
    assert not {"s_1", "l_A_1"} & askable
