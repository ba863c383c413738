import gzip
import json
import re
import sqlite3
from contextlib import closing

import pytest

from calculators import __version__
from tests.releases import ACCOUNT, BACKUP, DATABASE, EDITED_STRENGTH, FOLDER
from tests.sites import Visitor

RELEASES = sorted({__version__, *(file.parent.name for file in FOLDER.glob(f"*/{DATABASE}"))})
RENDER_REVISIONS = """
from calculators.projects.models import Revision
from calculators.reports.export import render
print(len([render(revision.sheet, "html", "ru") for revision in Revision.objects.all()]))
"""
READ_COURSES = """
from django.test import Client
from calculators.courses import schedule
from calculators.courses.models import Course, Work
for work in Work.objects.all():
    (only,) = schedule.milestones_of(work).values()
    assert (only.state, only.mark, only.due_at) == (work.state, work.mark, work.assignment.due_at)
course, client = Course.objects.get(), Client(headers={"Host": "localhost"})
client.force_login(course.instructors.get())
waiting = Work.objects.filter(state="submitted", assignment__method_key="helical", milestones={}).first()
for page in ("queue/", f"{course.pk}/gradebook/", f"works/{waiting.pk}/"):
    assert client.get(f"/courses/{page}").status_code == 200
client.post(f"{waiting.submissions.last().get_absolute_url()}decide/", {"decision": "accept", "mark": "5"})
waiting.refresh_from_db()
print(waiting.state, waiting.mark, waiting.altered)
"""


def with_database_of(site, release):
    (site.folder / "data").mkdir()
    (site.folder / "data/privod.sqlite3").write_bytes(gzip.decompress((FOLDER / release / DATABASE).read_bytes()))
    return site


def assert_opens(site, release):
    visitor = Visitor(site.serve()).sign_in(ACCOUNT)
    projects = site.python(
        "from calculators.projects.models import Project; "
        f"print(*[project.get_absolute_url() for project in Project.objects.filter(owner__username={ACCOUNT!r})])"
    ).split()
    assert len(projects) == len(list((FOLDER / release).glob("*.json")))
    for project in projects:
        assert visitor.get(f"{project}sheet/").status_code == 200
    assert int(site.python(RENDER_REVISIONS)) > 0
    if release.startswith("1.0."):
        assert site.python(READ_COURSES) == "accepted 5 []"
    assert re.search(rf"{EDITED_STRENGTH}\s*<span class=.cell-note", visitor.get("/standards/tables/gear-steels/").text)


@pytest.mark.parametrize("release", RELEASES)
def test_the_database_of_a_release_opens(new_site, release):
    assert_opens(with_database_of(new_site(), release), release)


@pytest.mark.parametrize("release", RELEASES)
@pytest.mark.sweep
def test_the_backup_of_a_release_restores_into_postgresql(new_site, cluster, release):
    site = new_site(DATABASE_URL=cluster.new_database())
    site.run("restore", FOLDER / release / BACKUP)
    assert_opens(site, release)


@pytest.mark.parametrize("release", RELEASES)
def test_the_calculation_files_of_a_release_open(new_site, release):
    files = sorted((FOLDER / release).glob("*.json"))
    results = [json.loads(line) for line in new_site().run("calculate", *files, "--format=json").splitlines()]
    assert [result["method"] for result in results] == [file.stem for file in files]
    assert {result["status"] for result in results} <= {"pass", "fail"}


def test_a_setup_link_of_a_release_goes_on_working(new_site):
    site = with_database_of(new_site(), "1.0.1")
    with closing(sqlite3.connect(site.folder / "data/privod.sqlite3")) as database, database:
        database.execute("UPDATE auth_user SET is_superuser = 0")
        database.execute("INSERT INTO privod_sitevalue VALUES ('setup_token', 'printed-earlier')")
    link = site.python("from calculators.accounts.administrator import setup_path; print(setup_path())")
    assert "/printed-earlier" in link


@pytest.mark.sweep
def test_postgresql_upgrades_a_table_that_the_migration_before_has_filled(new_site, cluster):
    site = new_site(DATABASE_URL=cluster.new_database())
    statements = [
        "CREATE TABLE node (id int PRIMARY KEY, up int REFERENCES node INITIALLY DEFERRED); "
        "INSERT INTO node VALUES (1, 1)",
        "ALTER TABLE node ADD note text",
    ]
    (site.folder / "later").mkdir()
    (site.folder / "later/__init__.py").touch()
    for number, sql in enumerate(statements):
        (site.folder / f"later/step{number}.py").write_text(
            "from django.db import migrations\nclass Migration(migrations.Migration):\n"
            f"    dependencies, operations = {[('web', 'step0')] * number}, [migrations.RunSQL({sql!r})]"
        )
    upgrade = (
        "import sys; sys.path.append('.'); from django.conf import settings; "
        "settings.MIGRATION_MODULES = {'web': 'later'}; from calculators.operations import bootstrap; "
        "bootstrap.SiteValue.objects.all().delete(); bootstrap.prepare(); "
        "print(bootstrap.connection.cursor().execute('SELECT * FROM node').fetchall())"
    )
    assert site.python(upgrade) == "[(1, 1, None)]"
