"""Stores a database, a backup and calculation files of this release: `python -m tests.releases.freeze`."""

import gzip
import json
import shutil
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from calculators import __version__
from tests.releases import ACCOUNT, BACKUP, DATABASE, EDITED_STRENGTH, FOLDER
from tests.sites import PASSWORD, ROOT, Site


def _inputs(key):
    example = min((ROOT / "tests/examples").glob(f"{key}.*json"), key=lambda path: (len(path.name), path.name))
    inputs = json.loads(example.read_text(encoding="utf-8"))["inputs"]
    return inputs | {"practical": True, "reducer": {}} if key == "drive" else inputs


def fill(target):
    """Runs inside the new site: an account with a project for each method, and an edited table."""
    from django.contrib.auth.hashers import make_password
    from django.contrib.auth.models import User

    from calculators.methods import all_methods
    from calculators.operations.models import SiteValue
    from calculators.projects.calculation_file import CalculationFile, write_calculation
    from calculators.projects.editing import create_project
    from standards.models import Steel

    User.objects.update(password=make_password(None))
    owner = User.objects.create_user(ACCOUNT, password=PASSWORD)
    for key in all_methods():
        inputs = _inputs(key)
        project = create_project(key, owner=owner, inputs=inputs)
        (Path(target) / f"{key}.json").write_bytes(write_calculation(CalculationFile(key, inputs, project.title)))
    Steel.objects.filter(position=0).update(sigma_B=EDITED_STRENGTH)
    SiteValue.objects.all().delete()


def freeze(target):
    with tempfile.TemporaryDirectory() as folder:
        site = Site(Path(folder))
        site.run("demo")
        # The backup is written in the same process, as another command would generate a secret key again.
        site.python(
            f"from tests.releases.freeze import fill; fill({str(target)!r}); from django.core import management; "
            f"management.call_command('backup', {str(target / BACKUP)!r})"
        )
        with closing(sqlite3.connect(site.folder / "data/privod.sqlite3")) as database:
            database.execute("VACUUM INTO ?", [f"{folder}/compact"])
        (target / DATABASE).write_bytes(gzip.compress(Path(folder, "compact").read_bytes(), mtime=0))


if __name__ == "__main__":
    release = FOLDER / __version__
    shutil.rmtree(release, ignore_errors=True)
    release.mkdir()
    freeze(release)
    print(f"Stored {release}")
