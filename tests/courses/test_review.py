import lxml.html
import pytest
from django.core import mail

from calculators.courses.models import Remark, State
from calculators.courses.review_queue import news_count
from calculators.projects.sheets import sheet_for
from tests.courses.support import SPUR_VARIANTS, Classroom, edit, fresh, text, url

MARKUP = '<img src=x onerror="alert(1)">{{ 7|add:7 }}'


def say(client, work, line, number=1, **fields):
    return client.post(url("comment", work, number), fields, query_params={"line": line})


def findings(room, work):
    return text(room.teacher.get(url("work", work)), "findings")


def test_the_page_leads_with_what_needs_a_person(room, anna):
    work = room.submit(anna, a_w=140, K_Hbeta=1.0, psi_ba=0.63)
    table_value = work.submissions.get().revision.sheet.value_lines()["K_Hbeta"].recommended
    failed, rest = findings(room, work).split("Table values that the student overrode")
    overrides, choices = rest.split("Choices outside the recommendations")
    assert "Checks that fail Contact" in failed
    assert f"1 (the table gives {table_value:.4g}" in overrides
    assert "0.63 (the book recommends 0.25)" in choices


def test_neither_a_fixed_choice_nor_a_faithful_reading_is_held_against_the_student(room, anna):
    work = room.begin(anna, room.assign(fixed={"psi_ba": 0.63}))
    anna.post(url("submit", edit(work, K_Hbeta=round(sheet_for(work.project).values["K_Hbeta"], 2))))
    assert "Nothing needs attention" in findings(room, work)


def test_the_same_inputs_are_shown_to_the_instructor_alone(room, anna, boris):
    assignment = room.assign(variants=[SPUR_VARIANTS[0]] * 2)
    elsewhere = Classroom("stranger")
    elsewhere.submit(elsewhere.enrol("outsider"))
    first = room.submit(anna, assignment)
    assert "Nothing needs attention" in findings(room, first)
    assert "matches another" not in text(room.teacher.get(url("queue")))
    room.submit(boris, assignment, a_w=sheet_for(first.project).values["a_w"])
    assert "The same inputs in another submission Boris" in findings(room, first)
    assert text(room.teacher.get(url("queue"))).count("matches another work") == 2
    assert "Boris," not in anna.get(url("work", first)).text


def test_copied_readings_are_noticed_across_variants(room, anna, boris):
    readings = {"K_Hbeta": 1.111, "K_Fbeta": 1.222, "Y_F1": 3.777}
    room.submit(anna, **readings)
    assert "numbers that the student typed in are the same" in findings(room, room.submit(boris, **readings))


def test_a_resubmission_shows_what_changed(room, anna):
    work = room.submit(anna, a_w=160, K_Hv=1.3)
    room.decide(work)
    anna.post(url("submit", edit(work, a_w=280, K_Hv=None)))
    made, followed = text(room.teacher.get(url("work", work)), "changes").split("Values that changed as a result")
    assert "160 mm → 280 mm" in made and "1.3 → 1.0" in made and "check not met → check met" in made
    assert "diameter" in followed and "diameter" not in made
    assert "Changed since" not in text(room.teacher.get(url("submission", work, 1)))


def test_the_student_sees_a_comment_at_its_step_and_replies(room, anna):
    work = room.submit(anna)
    say(room.teacher, work, "a_w", text="Why this size?")
    step = anna.post(url("resume", work), {"line": "a_w"}, follow=True)
    assert step.redirect_chain[0][0].endswith("#row-a_w")
    assert "Why this size?" in text(step, "notes-a_w")
    for _click in range(2):
        say(anna, work, "a_w", text="It is the nearest.")
    thread = text(room.teacher.get(url("work", work)), "line-a_w")
    assert thread.index("Why this size?") < thread.index("new It is the nearest.")
    assert work.comments.count() == 2


def test_every_line_can_be_commented_on_and_no_other(room, anna):
    work = room.submit(anna)
    sheet = work.submissions.get().revision.sheet
    page = lxml.html.fromstring(room.teacher.get(url("work", work)).text)
    lines = [key for key, line in sheet.value_lines().items() if line.value is not None]
    wanted = {f"thread-sheet-{key}" for key in lines} | {f"thread-sheet-check-{key}" for key in sheet.checks}
    assert wanted <= set(page.xpath("//*[contains(@class, 'thread-empty')]/@id"))
    assert say(room.teacher, work, "no_such_line", text="Hm").status_code == 404


def test_a_refused_comment_or_decision_keeps_what_was_typed(room, anna):
    work = room.submit(anna)
    assert "word " * 900 in say(room.teacher, work, "a_w", text="word " * 900).text
    refused = room.teacher.post(url("decide", work, 1), {"decision": "accept", "mark": " ", "note": "Well done"})
    assert "Give a mark" in text(refused, "decision") and "Well done" in text(refused, "decision")
    assert (work.comments.count(), fresh(work).state) == (0, State.SUBMITTED)


def test_saved_remarks_are_reused_and_stay_their_owners(room, anna, boris):
    first, second = room.submit(anna), room.submit(boris)
    say(room.teacher, first, "a_w", text="Round it up", keep="on")
    say(room.teacher, first, "m", text="Use the first row", keep="on")
    offered = room.teacher.get(url("comment", second, 1), {"line": "a_w"}).context["remarks"]
    assert [remark.text for remark in offered] == ["Round it up", "Use the first row"]
    say(room.teacher, second, "a_w", remark=offered[0].pk)
    say(boris, second, "m", remark=offered[1].pk)
    room.decide(second, remark=offered[1].pk, note="And resubmit")
    assert [each.text for each in second.comments.all()] == ["Round it up", "Use the first row\nAnd resubmit"]
    Classroom("stranger").teacher.post(url("remarks"), {"delete": offered[0].pk})
    room.teacher.post(url("remarks"), {"delete": offered[1].pk})
    assert list(Remark.objects.all()) == offered[:1]


def test_a_decision_on_an_outdated_revision_is_refused(room, anna):
    work = room.submit(anna)
    anna.post(url("submit", edit(work, a_w=160)))
    assert "newer revision" in text(room.teacher.post(url("decide", work, 1), {"decision": "accept", "mark": "5"}))
    assert fresh(work).state == State.SUBMITTED


def test_every_change_of_state_records_who_and_when(room, anna):
    work = room.submit(anna)
    room.decide(work)
    anna.post(url("submit", work))
    for mark in ("4", "4", "5"):
        room.decide(work, mark)
    events = list(work.events.all())
    assert [f"{each.actor} {each.state} {each.mark}".strip() for each in events] == [
        "anna assigned",
        "anna draft",
        "anna submitted",
        "teacher returned",
        "anna submitted",
        "teacher accepted 4",
        "teacher accepted 5",
    ]
    assert [each.at for each in events] == sorted(each.at for each in events)


def test_next_goes_through_the_chosen_queue_oldest_first(room, anna, boris):
    first, elsewhere, second = room.submit(anna), room.submit(anna, room.assign()), room.submit(boris)
    chosen = f"?assignment={room.assignment.pk}"
    assert "Awaiting review 2" in text(room.teacher.get(url("queue") + chosen))
    assert room.teacher.get(url("next") + chosen).url == url("work", first) + chosen
    assert room.teacher.get(url("work", second)).context["following"] == first
    for work, following in ((first, url("work", second)), (second, url("queue"))):
        assert room.teacher.post(url("decide", work, 1) + chosen, {"decision": "return"}).url == following + chosen
    assert room.teacher.get(url("next")).url == url("work", elsewhere)


def test_both_sides_see_what_is_new_for_them(room, anna):
    def news():
        return news_count(room.teacher.user), news_count(anna.user)

    work = room.submit(anna)
    assert news() == (1, 0)
    assert "Works that need you: 1" in lxml.html.fromstring(room.teacher.get("/").text).text_content()
    room.decide(work, note="See the module")
    assert news() == (0, 1)
    assert "new See the module" in text(anna.get(url("work", work)), "discussion")
    assert "new" not in text(anna.get(url("work", work)), "discussion")
    say(anna, work, "", text="Which one?")
    assert news() == (1, 0)
    assert "Anna" in text(room.teacher.get(url("queue"), {"tab": "replies"}))
    room.teacher.get(url("work", work))
    assert news() == (0, 0)


@pytest.mark.parametrize("has_smtp", [False, True])
def test_letters_go_out_only_with_smtp(room, anna, settings, django_capture_on_commit_callbacks, has_smtp):
    settings.EMAIL_ENABLED, settings.SITE_URL = has_smtp, "https://privod.example.org"
    with django_capture_on_commit_callbacks(execute=True):
        work = room.submit(anna, room.assign(title="Two\nBcc: lines"))
        say(room.teacher, work, "a_w", text="Fine")
        room.decide(work, "5")
    expected = [
        (["teacher@example.org"], "Two Bcc: lines: Anna has submitted the work for review."),
        (["anna@example.org"], "Two Bcc: lines: Teacher has accepted the work with the mark 5."),
    ]
    assert [(letter.to, letter.subject) for letter in mail.outbox] == (expected if has_smtp else [])
    assert all(f"https://privod.example.org{url('work', work)}" in letter.body for letter in mail.outbox)


def test_a_mail_server_that_is_down_loses_no_work(
    room, anna, settings, monkeypatch, django_capture_on_commit_callbacks
):
    def refuse(*arguments):
        raise ConnectionRefusedError

    settings.EMAIL_ENABLED = True
    monkeypatch.setattr("django.core.mail.backends.locmem.EmailBackend.send_messages", refuse)
    with django_capture_on_commit_callbacks(execute=True) as callbacks:
        work = room.submit(anna)
    assert (len(callbacks), fresh(work).state) == (1, State.SUBMITTED)


def test_markup_stays_text_on_every_page(room):
    student = room.enrol("student", last_name=MARKUP)
    room.course.title = room.group.name = MARKUP
    room.course.save()
    room.group.save()
    assignment = room.assign(title=MARKUP, instructions=MARKUP)
    work = room.submit(student, assignment)
    say(room.teacher, work, "a_w", text=MARKUP, keep="on")
    responses = [room.decide(work, "<img src=x>", note=MARKUP)]
    pages = [url("home"), url("work", work), url("comment", work, 1) + "?line=a_w"]
    responses += [
        student.get(page) for page in (*pages, url("join", room.group.code), f"/projects/{work.project_id}/sheet/")
    ]
    pages += [url(name, room.course) for name in ("course", "gradebook", "settings")]
    pages += [url(name, assignment) for name in ("assignment", "edit_assignment", "add_variants")]
    responses += [room.teacher.get(page) for page in (*pages, url("queue") + "?tab=accepted", url("remarks"))]
    for response in responses:
        assert MARKUP in text(response) and "<img src=x" not in response.text, response.request["PATH_INFO"]


def test_a_drive_that_misses_its_speed_needs_attention(room, anna, boris):
    stages = [{"type": kind} for kind in ("v-belt", "helical", "coupling")]
    assignment = room.assign("drive", [{"F": 3700, "v": 1.4, "D": 350}] * 2, fixed={"stages": stages})
    strict, lenient = (
        room.submit(anna, assignment, delta_n_allow=0.001),
        room.submit(boris, assignment, delta_n_allow=5),
    )
    assert (strict.submissions.get().failed_checks, lenient.submissions.get().failed_checks) == (1, 0)
    assert "The machine runs too" in text(room.teacher.get(url("work", strict)), "findings")
    assert "The machine runs too" not in text(room.teacher.get(url("work", lenient)), "findings")
