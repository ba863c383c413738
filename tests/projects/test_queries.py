"""A wizard step is quick because it asks the database little."""

import pytest

from calculators.projects.editing import create_project
from tests.projects.conftest import SPUR, signed_in
from tests.projects.tab import Tab

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(("action", "live", "queries"), [("save", True, 5), ("next", False, 10)])
def test_a_step_saves_in_one_write(django_assert_num_queries, action, live, queries):
    client = signed_in("student")
    project = create_project("spur", owner=client.user, inputs=dict(SPUR))
    tab = Tab(client, f"/projects/{project.pk}/wizard/data/")
    with django_assert_num_queries(queries) as made:
        tab.press(action, live, T2="510")
    assert sum(query["sql"].startswith("UPDATE") for query in made) == 1
    project.refresh_from_db()
    assert (project.inputs["T2"], f"/{project.page}/" in tab.url) == (510, True)
