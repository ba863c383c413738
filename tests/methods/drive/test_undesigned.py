"""Stages with no ``inputs`` count at their nominal ratios, and never contradict the note."""

import math

from calculators.engine import calculate, translate
from calculators.methods.drive.whole import DRIVE
from calculators.reports.summary import summary

STAGES = [{"type": "v-belt", "u": 2.4}, {"type": "spur", "u": 5}, {"type": "coupling"}]


def test_stages_that_would_miss_the_speed_leave_the_note_but_stay_in_the_json(tables):
    inputs = {"P_out": 4.8, "n_out": 80, "n_sync": 1000, "delta_n_allow": 0.1, "stages": STAGES}
    sheet = calculate(DRIVE, inputs, tables)
    stages = summary(sheet, "en")["stages"]

    assert [stage["stage"] for stage in stages] == [1, 2]
    assert abs(960 / math.prod(stage["values"]["u_actual"] for stage in stages) / 80 - 1) > 0.001
    assert sheet.status == "pass" and sheet.at("1") is None and sheet.at("2") is None
    assert any("miss the output speed" in translate(message.sentence, "en") for message in sheet.messages)
