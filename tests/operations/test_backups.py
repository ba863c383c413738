import gzip
import json

import pytest

from tests.sites import Visitor

EDIT = "from standards.models import Steel; Steel.objects.filter(position=0).update(sigma_B=515)"
ADD_SEAL = (
    "from standards.models import Seal; "
    "Seal.objects.create(grid_id='seals', position=41, d=111, D=135, h=12, origin='standard')"
)
ADD_USER = "from django.contrib.auth.models import User; User.objects.create_user('kept')"
USERS = "from django.contrib.auth.models import User; print(*User.objects.values_list('username', flat=True))"


def backup(site):
    site.run("backup", "backup.gz")
    return site.folder / "backup.gz"


def contents(file):
    """Each table's rows, whatever order the database gave them and their JSON keys."""
    tables = {}
    for line in map(json.loads, gzip.decompress(file.read_bytes()).splitlines()[1:]):
        if isinstance(line, dict):
            rows = tables[line["model"]] = set()
        else:
            rows.add(json.dumps(line, sort_keys=True))
    return tables


@pytest.mark.sweep
def test_everything_goes_from_sqlite_to_postgresql_and_back(new_site, cluster, start_project):
    original = new_site()
    original.run("demo")
    original.python(f"{EDIT}; {ADD_SEAL}")
    visitor = Visitor(original.serve()).sign_up("студент")
    project = start_project(visitor)
    first = backup(original)  # while it is being served
    assert first.stat().st_mode & 0o077 == 0
    assert all(contents(first)[model] for model in ("projects.revision", "courses.course", "sessions.session"))

    moved, returned = new_site(DATABASE_URL=cluster.new_database()), new_site()
    moved.run("restore", first)
    returned.run("restore", backup(moved))
    assert contents(backup(returned)) == contents(first)

    visitor.url = moved.serve()
    assert visitor.get(f"{project}sheet/").status_code == 200  # still signed in
    assert "до правки: 510" in visitor.get("/standards/tables/gear-steels/").text
    assert "добавлено на этом сайте" in visitor.get("/standards/tables/seals/").text
    Visitor(visitor.url).sign_up("newcomer")  # the sequences were moved on


@pytest.mark.sweep
def test_restoring_asks_before_it_discards_and_a_bad_file_changes_nothing(site):
    empty = backup(site)
    site.python(ADD_USER)
    assert "--replace" in site.run("restore", empty, fails=True)

    header, rest = gzip.decompress(empty.read_bytes()).split(b"\n", 1)
    later = json.loads(header) | {"migrations": [["projects", "9999_later"]]}
    orphan = b'{"model":"auth.user_groups","columns":["id","user_id","group_id"]}\n[1,77,77]\n'
    bad_files = {
        "damaged": empty.read_bytes()[:-2000],
        "not a Privod backup": b"some text",
        "a later Privod": gzip.compress(json.dumps(later).encode()),
        "refused its contents": gzip.compress(header + b"\n" + rest + orphan),
    }
    for cause, content in bad_files.items():
        (site.folder / "bad").write_bytes(content)
        assert cause in site.run("restore", "bad", "--replace", fails=True)
    assert site.python(USERS) == "kept"

    site.run("restore", empty, "--replace")
    assert site.python(USERS) == ""
