"""The two pages without a browser, and so without JavaScript."""

import json
from dataclasses import replace

import pytest

from calculators.methods import all_methods
from calculators.projects import extensions, heavy
from calculators.projects.editing import create_project
from calculators.projects.sheets import sheet_for
from tests.engine.search.support import SPUR, TRANSMISSIONS
from tests.projects.conftest import saved


def example(student, method, **fields):
    return create_project(method, owner=student.user, inputs=dict(all_methods()[method].example), **fields)


def search(client, project, query=""):
    return client.get(f"/projects/{project.pk}/search/?{query}")


def offered(response):
    return [row for row in response.context["rows"] if not row["design"].current]


def adopt(client, project, picks, query=""):
    posted = {"design": picks, "version": project.version}
    return client.post(f"/projects/{project.pk}/search/?{query}", posted, follow=True)


@pytest.mark.parametrize("method", TRANSMISSIONS)
def test_the_adopted_design_is_the_one_that_was_shown(student, method):
    project = example(student, method)
    row = offered(search(student, project))[-1]
    page = adopt(student, project, row["picks"])
    project.refresh_from_db()
    assert project.status == "pass" and sheet_for(project).values == row["design"].values
    assert [each["design"].size for each in page.context["rows"] if each["design"].current] == [row["design"].size]


def test_adopting_drops_what_belonged_to_the_old_design_and_can_be_undone(student):
    project = example(student, "open-spur")
    before = dict(project.inputs)
    adopt(student, project, offered(search(student, project))[0]["picks"])
    assert "K_Fbeta" not in saved(project) and project.inputs["layout"] == "overhung-ball"
    student.post(f"/projects/{project.pk}/undo/", {"version": project.version})
    assert saved(project) == before


def test_ticked_values_stay_even_if_they_were_only_recommended(student, project):
    values = sheet_for(project).values
    rows = offered(search(student, project, "rank=mass&keep=materials&keep=m"))
    assert {(row["design"].values["m"], row["design"].values["steel1"]) for row in rows} == {(values["m"], "45")}
    assert len({row["design"].values["a_w"] for row in rows}) > 1


def test_a_ticked_override_stays(student):
    rows = offered(search(student, example(student, "spur"), "rank=size&keep=K_Fbeta"))
    assert {row["design"].values["K_Fbeta"] for row in rows} == {1.065}


def test_what_an_assignment_locks_cannot_be_unticked_or_posted_away(student):
    project = example(student, "spur", locked=["T2", "psi_ba"])
    page = search(student, project, "rank=size")
    assert {row["design"].values["psi_ba"] for row in offered(page)} == {0.25}
    assert 'id="keep-psi_ba" checked disabled' in page.text
    adopt(student, project, json.dumps({"psi_ba": 0.1}))
    assert saved(project)["psi_ba"] == 0.25


@pytest.mark.parametrize("picks", ["", "[1]", '{"T2": 1}', '{"m": NaN}', '{"m": "thick"}'])
def test_a_post_that_is_no_design_changes_nothing(student, project, picks):
    assert "nothing was adopted" in adopt(student, project, picks).text
    assert saved(project) == SPUR


def test_a_stale_page_adopts_nothing(student, project):
    first, second = offered(search(student, project))[:2]
    adopt(student, project, first["picks"])
    assert "nothing was adopted" in adopt(student, project, second["picks"]).text
    assert saved(project) == first["design"].inputs


def test_sorting_keeps_the_numbers_of_the_ranking(student, project):
    ranked = search(student, project, "sort=nonsense&rank=nonsense").context["rows"]
    rows = search(student, project, "sort=-mass").context["rows"]
    assert [row["number"] for row in rows] == [row["number"] for row in sorted(ranked, key=lambda r: -r["design"].mass)]


def test_the_page_says_what_blocks(student):
    project = create_project("spur", owner=student.user, inputs=SPUR | {"a_w": 71})
    page = search(student, project, "rank=size&keep=a_w").text
    assert "No design passes" in page and "Contact strength of the teeth" in page and "if you unlock" in page


@pytest.mark.parametrize(("trouble", "status", "words"), [(heavy.Busy, 503, "queue"), (heavy.Overrun, 200, "too long")])
def test_a_search_that_cannot_run_says_why(student, project, monkeypatch, trouble, status, words):
    def refuse(*args, **kwargs):
        raise trouble

    monkeypatch.setattr(heavy, "run_heavy", refuse)
    page = search(student, project)
    assert page.status_code == status and words in page.text


@pytest.mark.parametrize("tool", ["search", "verify"])
def test_neither_page_works_on_errors_or_while_results_are_hidden(student, project, monkeypatch, tool):
    empty = create_project("spur", owner=student.user)
    assert "a value is required" in student.get(f"/projects/{empty.pk}/{tool}/").text
    hiding = [*extensions.SHEET_FILTERS, lambda _project, sheet: replace(sheet, status="incomplete")]
    monkeypatch.setattr("calculators.projects.sheets.SHEET_FILTERS", hiding)
    posted = {"design": '{"m": 3}', "version": project.version, "answer_Ft": "1"}
    page = student.post(f"/projects/{project.pk}/{tool}/", posted, follow=True)
    assert "practice assignment" in page.text and "rows" not in page.context and "steps" not in page.context
    assert saved(project) == SPUR


def answer(client, project, shown=None, **answers):
    posted = {f"answer_{key}": text for key, text in answers.items()} | {"shown": json.dumps(shown or {})}
    return client.post(f"/projects/{project.pk}/verify/", posted, follow=True)


def test_the_first_slip_is_shown_with_the_students_own_numbers(student):
    page = answer(student, example(student, "spur"), d2="360", Ft="1389", Fr="506")
    slip = page.context["first_slip"]
    assert slip["key"] == "Ft" and "360" in slip["line"] and "2778" in slip["own"] and "factor of 2" in slip["cause"]
    assert page.context["counts"] == {"right": 1, "wrong": 1, "follows": 1}


def test_nothing_typed_is_lost_and_text_stays_text(student, project):
    page = answer(student, project, Ft="2,8 kN", Fr="<b>lots</b>")
    project.refresh_from_db()
    assert project.answers == {"": {"Ft": 2800, "Fr": "<b>lots</b>"}}
    assert 'value="&lt;b&gt;lots&lt;/b&gt;"' in page.text and "<b>lots" not in page.text and "not a number" in page.text


def test_a_stale_page_keeps_the_answers_of_another_and_a_cleared_field_is_forgotten(student, project):
    answer(student, project, Ft="2800", d1="88")
    answer(student, project, {"d1": "88"}, Ft="", Fr="1000", d1="")
    project.refresh_from_db()
    assert project.answers == {"": {"Ft": 2800, "Fr": 1000}}


def test_a_stage_of_a_drive_is_searched_and_checked_on_its_own(student):
    project = example(student, "drive")
    stage = f"/projects/{project.pk}/stages/2/helical"
    row = offered(student.get(f"{stage}/search/"))[0]
    student.post(f"{stage}/search/", {"design": row["picks"], "version": project.version})
    project.refresh_from_db()
    assert sheet_for(project).parts[0].values == row["design"].values
    page = student.post(f"{stage}/verify/", {"answer_Ft": row["design"].values["Ft"] / 2}, follow=True)
    assert "factor of 2" in page.context["first_slip"]["cause"]
    assert answer(student, project, P_out="4.8").context["counts"] == {"right": 1}
