"""A project with a reducer, as its instructor reviews it."""

import pytest

from tests.courses.support import CONVEYOR, STAGES, edit, text, url


@pytest.fixture
def submitted(room, anna):
    def submit(**choices):
        work = room.begin(anna, room.assign("drive", [CONVEYOR], fixed={"stages": STAGES, "reducer": {}}))
        anna.post(url("submit", edit(work, practical=True, reducer=choices)))
        return work

    return submit


def page_of(room, work):
    return room.teacher.get(url("work", work)).context["page"]


def test_an_inflated_allowable_is_not_among_the_choices_within_the_recommendations(room, submitted):
    eased = {"theta_allow": 0.05, "key-wheel": {"sigma_cr_allow": 250}, "bearings": {"a23": 5}}
    sound = {"key-end": {"sigma_cr_allow": 110}, "s_allow": 2}
    page = page_of(room, submitted(output=eased | sound, wall=10))
    leading = {row["address"].removeprefix("reducer/output/") for row in (*page.overrides(), *page.misfits())}
    assert leading == {"theta_allow", "key-wheel/sigma_cr_allow", "bearings/a23"}


def test_the_summary_says_whose_each_size_is(room, submitted):
    page = page_of(room, submitted(d_hub_2=100))
    rows = {title: [name for name, _value in values] for title, values in page.outline()}
    assert all(rows.values())
    for shaft in ("input", "output"):
        assert rows[f"Preliminary design of the {shaft} shaft"].count("Diameter of the end") == 1
        assert f"{shaft.title()} shaft of the reducer. Bearings of the shaft" in rows
    [hub] = (row["name"] for row in (*page.sound(), *page.misfits()) if row["address"] == "reducer/d_hub_2")
    assert "wheel on the output shaft" in hub


@pytest.mark.parametrize("address", ["reducer/output/s_allow", "reducer/output/bearings/check:life_A"])
def test_a_comment_on_a_shaft_or_its_bearings_is_shown_at_that_line_of_the_wizard(room, anna, submitted, address):
    work, (path, _slash, line) = submitted(), address.rpartition("/")
    room.teacher.post(url("comment", work, 1), {"text": "Why so?"}, query_params={"line": address})
    assert [(comment.line, comment.text) for comment in work.comments.all()] == [(address, "Why so?")]
    step = anna.post(url("resume", work), {"line": address}, follow=True)
    assert f"/stages/{path}/" in step.request["PATH_INFO"]
    assert "Why so?" in text(step, f"notes-{line.replace(':', '-')}")
    assert "Why so?" not in anna.get(step.request["PATH_INFO"].replace("output", "input")).text
