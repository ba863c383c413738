"""A compiled query gives what the ORM gives, and a wizard step makes few of them."""

from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.contrib.sessions.models import Session
from django.db import connection, models
from django.forms.models import model_to_dict
from django.test import Client
from django.utils import timezone

from calculators.projects.access import PROJECT
from calculators.projects.editing import create_project
from calculators.projects.models import Project
from config.queries import CompiledQuery, Slot, read_ahead, update_row
from config.sessions import SESSION
from tests.projects.conftest import SPUR, signed_in
from tests.projects.tab import Tab

pytestmark = pytest.mark.django_db

ON_POSTGRESQL = connection.vendor == "postgresql"


def owned_by(owner):
    projects = Project.objects.filter(owner=owner).select_related("owner").order_by("title")
    return projects.annotate(joined=models.F("owner__date_joined"))


def test_a_compiled_query_reads_what_its_queryset_reads():
    def described(projects):
        return [(each.pk, model_to_dict(each), model_to_dict(each.owner), each.joined) for each in projects]

    compiled = CompiledQuery(lambda: owned_by(Slot("owner", models.IntegerField())))
    for name, count in (("first", 2), ("second", 1), ("third", 0)):
        owner = User.objects.create_user(name)
        for number in range(count):
            create_project("spur", owner=owner, title=f"100 % '{name}' {number}", inputs=dict(SPUR))
        found = compiled.all(owner=owner.pk)
        assert (len(found), described(found)) == (count, described(owned_by(owner)))


def test_a_row_is_updated_only_where_all_conditions_hold():
    project, other = (create_project("spur", inputs=dict(SPUR), undo_inputs={}) for _ in range(2))
    changes = {"inputs": {"u": "4 %s'"}, "undo_inputs": None, "updated_at": timezone.now(), "version": 2}
    assert not update_row(Project, changes, id=project.pk, version=7)
    assert update_row(Project, changes, id=project.pk, version=1)
    assert Project.objects.values(*changes).get(undo_inputs__isnull=True) == changes
    assert Project.objects.get(version=1) == other


def test_what_is_read_ahead_answers_one_call_with_the_same_values(django_assert_num_queries):
    first, second = (create_project("spur", inputs=dict(SPUR), title=title) for title in ("first", "second"))
    assert PROJECT.first(project=first.pk).inputs == SPUR
    with read_ahead((SESSION, PROJECT), session="no such session", project=first.pk):
        assert PROJECT.first(project=second.pk).title == "second"
        with django_assert_num_queries(0 if ON_POSTGRESQL else 2):
            assert SESSION.rows(session="no such session") == []
            assert model_to_dict(PROJECT.first(project=first.pk)) == model_to_dict(first)
        first.store(title="renamed")
        assert PROJECT.first(project=first.pk).title == "renamed"


@pytest.mark.parametrize(
    ("action", "live", "queries"),
    [("save", True, 3 if ON_POSTGRESQL else 5), ("next", False, 6 if ON_POSTGRESQL else 10)],
)
def test_a_step_saves_in_one_write(django_assert_num_queries, action, live, queries):
    client = signed_in("student")
    project = create_project("spur", owner=client.user, inputs=dict(SPUR))
    tab = Tab(client, f"/projects/{project.pk}/wizard/data/")
    with django_assert_num_queries(queries) as made:
        tab.press(action, live, T2="510")
    assert sum(query["sql"].startswith("UPDATE") for query in made) == 1
    project.refresh_from_db()
    assert (project.inputs["T2"], f"/{project.page}/" in tab.url) == (510, True)


def is_signed_in(client):
    return client.get("/accounts/profile/").status_code == 200


def test_a_session_of_the_first_release_goes_on():
    client = Client()
    client.force_login(User.objects.create_user("student"), "django.contrib.auth.backends.ModelBackend")
    assert is_signed_in(client)


@pytest.mark.parametrize(
    "end",
    [
        lambda: Session.objects.update(expire_date=timezone.now() - timedelta(seconds=1)),
        lambda: User.objects.update(is_active=False),
        lambda: User.objects.update(password="another"),
        lambda: User.objects.all().delete(),
    ],
    ids=["expired", "deactivated", "new password", "deleted"],
)
def test_a_session_ends_at_once(end):
    client = signed_in("student")
    assert is_signed_in(client)
    end()
    assert not is_signed_in(client)


@pytest.mark.parametrize("key", ["a" * 32, '"abcdefgh\\000"'])
def test_a_made_up_session_key_is_replaced(key):
    client = Client(headers={"Cookie": f"sessionid={key}"})
    response = client.post("/new/spur/", {"T2": "500", "_action": "save"})
    assert response.cookies["sessionid"].value == Session.objects.get().pk != key


def test_postgresql_prepares_the_compiled_queries_and_no_others(new_site, cluster):
    site = new_site(DATABASE_URL=cluster.new_database())
    prepared = site.python(
        "from django.db import connection; from config.sessions import UserBackend; "
        "from django.contrib.auth.models import Group; "
        "[(UserBackend().get_user(number), Group.objects.count()) for number in range(9)]; "
        "cursor = connection.cursor(); cursor.execute('SELECT statement FROM pg_prepared_statements'); "
        "print([row[0].split()[1] for row in cursor], connection.connection.prepare_threshold)"
    )
    assert prepared == """['"auth_user"."id",'] None"""
