import io
import re

import pytest
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command
from django.test import Client

from calculators.courses.models import Course, State, Submission, Work
from calculators.projects.models import Project, Revision
from tests.courses.support import text, url


def demo(*arguments):
    output = io.StringIO()
    call_command("demo", "--lang", "en", *arguments, stdout=output)
    return output.getvalue()


def test_the_demo_is_marked_shows_each_kind_of_finding_and_goes_without_a_trace(room, anna):
    real = room.submit(anna)
    visitor = Client(headers={"Accept-Language": "en"})
    assert visitor.login(username="demo-instructor", password=re.search(r"Password: +(\S+)", demo())[1])
    waiting = Work.objects.filter(assignment__course__is_demo=True, state=State.SUBMITTED)
    pages = [text(visitor.get(url("work", work))) for work in waiting]
    assert all("demonstration data" in page for page in pages)
    for finding in (
        "Checks that fail",
        "overrode",
        "Choices outside",
        "The same inputs",
        "Changed since",
        "Nothing needs",
        "Changed since it was accepted Kinematics",
    ):
        assert any(finding in page for page in pages), finding
    book = text(visitor.get(url("gradebook", Course.objects.get(is_demo=True))))
    assert all(words in book for words in ("Shafts and bearings", "overdue", "extended", "submitted late"))

    demo("--remove")
    assert list(Course.objects.all()) == [room.course]
    assert (Submission.objects.get().work, Revision.objects.count(), Project.objects.count()) == (real, 1, 1)
    assert not User.objects.filter(username__startswith="demo").exists()


def test_the_demo_never_takes_over_a_real_account(db):
    User.objects.create(username="demo-student-3")
    with pytest.raises(CommandError, match="demo-student-3"):
        demo()
    assert (User.objects.count(), Course.objects.count()) == (1, 0)
