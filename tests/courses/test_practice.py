import json

import pytest
from django.urls import reverse

from calculators.courses import practice
from calculators.courses.lines import places
from calculators.courses.models import Assignment
from calculators.engine.numbers import format_number
from calculators.engine.storage import sheet_to_data
from calculators.methods import all_methods
from calculators.projects.models import Project
from calculators.projects.sheets import revealed, sheet_for
from tests.courses.support import edit, fresh, text, url
from tests.projects.tab import Tab
from tests.test_access import PROJECT_PAGES


@pytest.fixture
def work(room, anna):
    return room.begin(anna, room.assign(practice_keys=["a_w_calc", "sigma_H"]))


def answer(student, work, line, **fields):
    return student.post(url("answer", work), {"line": line, **fields}, follow=True)


def shown(work):
    return revealed(fresh(work).project).values


def test_the_instructor_sets_practice_with_the_results_to_ask_for(room):
    address = url("new_assignment", room.course) + "?method=spur"
    assert {"a_w_calc", "sigma_H"} <= set(room.teacher.get(address).context["form"]["asked"].value())
    fields = {"title": "Try", "due_at": "2030-05-01T10:00", "as_printed": "False", "is_practice": "on"}
    assert "Tick at least one" in text(room.teacher.post(address, fields))
    room.teacher.post(address, fields | {"asked": ["d1"]})
    assert Assignment.objects.get(title="Try").practice_keys == ["d1"]


def test_a_result_is_revealed_by_a_right_answer_or_by_giving_up(room, anna, work):
    values = sheet_for(work.project).values
    tab = Tab(anna, work.project.get_absolute_url()).press("finish")
    assert tab.page.xpath("//*[@id='question']//math") and "Work it out yourself: 1 of 2" in tab.text

    slip = answer(anna, work, "a_w_calc", answer=values["a_w_calc"] / 10)
    assert "a_w_calc" not in shown(work)
    assert "A factor of 1000" in text(anna.get(tab.url), "question")
    answer(anna, work, "a_w_calc", answer=values["a_w_calc"] * 1.02)
    assert "is not a number" in text(answer(anna, work, "a_w_calc", answer="big"))
    answer(anna, work, "sigma_H", answer=values["sigma_H"])
    assert "Work out all" in text(anna.post(url("submit", work), follow=True))
    assert (slip.status_code, work.attempts.count(), "a_w_calc" in shown(work)) == (200, 2, False)

    answer(anna, work, "a_w_calc", answer=f"{values['a_w_calc'] * 1.01 / 10} cm")
    assert "a_w_calc" in shown(work) and "sigma_H" not in shown(work)
    answer(anna, work, "sigma_H", give_up="")
    assert shown(edit(work, psi_ba=0.2)) == sheet_for(fresh(work).project).values

    anna.post(url("submit", work))
    attempts = text(room.teacher.get(url("work", work)), "attempts")
    assert attempts.count(": wrong") == 2 and ": right" in attempts and "asked to see it" in attempts
    assert "A factor of 1000" in attempts and " MPa" in attempts


def test_finishing_puts_the_cursor_in_the_question(anna, work):
    tab = Tab(anna, work.project.get_absolute_url()).press("finish")
    assert tab.page.xpath("//*[@autofocus]/@id") == ["practice-answer"]


def test_a_project_is_copied_only_when_no_result_is_hidden(anna, work):
    address = reverse("projects:duplicate", args=[work.project.pk])
    assert "Work out all the practice results first" in anna.post(address, follow=True).text
    assert Project.objects.count() == 1
    for line in work.assignment.practice_keys:
        answer(anna, work, line, give_up="")
    anna.post(address)
    assert Project.objects.count() == 2


def test_guessing_ends_in_the_result_being_shown(anna, work):
    place = practice.question(work, sheet_for(work.project)).place
    verdicts = [practice.answer(work, place, 1.0).verdict for _guess in range(practice.MAX_ATTEMPTS)]
    assert verdicts == ["wrong"] * (practice.MAX_ATTEMPTS - 1) + ["shown"]


def test_no_page_or_file_of_the_project_gives_a_hidden_result_away(anna, work):
    values, project = sheet_for(work.project).values, work.project
    secrets = [format_number(values[key], "en") for key in ("a_w_calc", "sigma_H", "Ft")]
    answer(anna, work, "a_w_calc", answer="1")
    addresses = [reverse(name, args=[project.pk]) for name in PROJECT_PAGES]
    addresses += [reverse("projects:wizard", args=[project.pk, page.key]) for page in all_methods()["spur"].pages]
    addresses += [reverse("projects:drawing_file", args=[project.pk, "wheel", "svg"]), url("work", work)]

    def leaks():
        responses = [anna.get(address, follow=True) for address in addresses]
        return {
            secret
            for secret in secrets
            for each in responses
            if f">{secret}" in each.text or f"\u00a0{secret}" in each.text
        }

    assert not leaks()
    assert "<svg" not in anna.get(addresses[-2]).text
    for key in ("a_w_calc", "sigma_H"):
        answer(anna, work, key, give_up="")
    assert leaks() == set(secrets)


@pytest.mark.parametrize("method", all_methods())
def test_the_sheet_of_any_method_holds_nothing_past_the_question(room, anna, method):
    example = dict(all_methods()[method].example)
    assignment = room.assign(method, [example], fixed={"stages": example.pop("stages")} if "stages" in example else {})
    assignment.practice_keys = practice.usual_keys(assignment.brief().example)
    assignment.save()
    work = room.begin(anna, assignment)
    whole = sheet_for(work.project)
    assert assignment.practice_keys
    for address in assignment.practice_keys:
        asked = practice.question(work, whole)
        assert asked.place.address == address
        cut, order = practice.conceal(work.project, whole), [place.address for place in places(whole)]
        assert [place.address for place in places(cut)] == order[: order.index(address)]
        part = cut.parts[-1] if asked.place.sheet.stage else cut
        assert part.values.keys() <= {"as_printed", *part.value_lines()}
        assert cut.status == "incomplete" and json.dumps(sheet_to_data(cut))
        assert practice.answer(work, asked.place, asked.place.line.value).verdict == "right"
    assert practice.conceal(work.project, whole) is whole


def test_a_question_inside_a_stage_hides_that_stage_and_the_later_ones(room, anna):
    stages = {"stages": [{"type": "helical"}, {"type": "roller-chain"}]}
    assignment = room.assign("drive", [{"F": 4000, "v": 1.2, "D": 400}], fixed=stages, practice_keys=["1/a_w_calc"])
    work = room.begin(anna, assignment)
    gears, chain = sheet_for(work.project).parts
    secrets = [format_number(value, "en") for value in (gears.values["a_w_calc"], chain.values["Ft"])]
    addresses = [reverse(name, args=[work.project_id]) for name in ("projects:sheet", "projects:stages")]
    for part in (gears, chain):
        stage = [work.project_id, part.stage, part.method]
        addresses += [reverse("projects:stage_wizard", args=[*stage, page]) for page in {s.page for s in part.steps}]
        addresses += [reverse(f"projects:stage_{tool}", args=stage) for tool in ("search", "verify")]
    pages = [text(anna.get(address, follow=True)) for address in addresses]
    assert not [secret for secret in secrets for page in pages if secret in page]
    assert sum("Work it out yourself: 1 of 1" in page for page in pages[1:]) >= 1
    answer(anna, work, "1/a_w_calc", give_up="")
    assert all(secret in text(anna.get(addresses[0])) for secret in secrets)
