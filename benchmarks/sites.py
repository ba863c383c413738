"""Throwaway sites: `privod serve` on loopback, over a PostgreSQL cluster that is started for them."""

import json
import random
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from benchmarks.assignments import IN_A_REDUCER, TASKS, student_name
from benchmarks.browser import Browser
from benchmarks.results import Unsound, require
from benchmarks.tab import Tab
from calculators.engine.nesting import inputs_at
from calculators.methods import method_of
from tests.postgres import Cluster, binaries
from tests.sites import Site, Visitor


def cluster() -> Cluster:
    require(binaries(), "PostgreSQL is not installed")
    return Cluster()


class FilledSite:
    def __init__(self, site: Site, projects: int, options: tuple[str, ...]) -> None:
        self._site = site
        require(self._ask(f"fill({projects})") == projects, "the database was not filled")
        self.url = site.serve(options=options)
        self.server: int = site.servers[0].pid
        self._projects = self.stored_projects()

    def stored_projects(self) -> Any:
        """Read from the database by another process than the server's."""
        return self._ask("assigned_projects()")

    def student(self, number: int, task: str) -> "Student":
        name = student_name(0, number)
        return Student(Browser(self.url).sign_in(name), name, task, self._projects[name][_method_for(task)])

    def large_projects(self, student: "Student", reducers: int) -> list[str]:
        """The paths of a page in each new one."""
        return list(self._ask(f"add_large_projects({student.name!r}, {reducers})"))

    @property
    def log(self) -> str:
        return str(self._site.log)

    def _ask(self, call: str) -> Any:
        code = f"import json; from benchmarks import population; print(json.dumps(population.{call}))"
        return json.loads(self._site.python(code))


@contextmanager
def filled_site(postgres: Cluster, projects: int, *options: str) -> Iterator[FilledSite]:
    with tempfile.TemporaryDirectory(prefix="privod-bench-") as folder:
        site = Site(Path(folder), DATABASE_URL=postgres.new_database())
        try:
            yield FilledSite(site, projects, options)
        except Refused as refusal:
            raise Unsound(" ".join([str(refusal), *site.log.splitlines()[-1:]])) from refusal
        finally:
            site.kill()


def _method_for(task: str) -> str:
    return "drive" if task in IN_A_REDUCER else task


class Refused(Exception):
    """The site answered with something else than the page or the document."""


class Student:
    """Has an assignment open in the wizard, and remembers what the site has said it saved."""

    def __init__(self, visitor: Visitor, name: str, task: str, stored: dict[str, Any]) -> None:
        self.visitor, self.name, self.method = visitor, name, _method_for(task)
        self.path = f"/projects/{stored['id']}/"
        self.saves = 0
        self._task, self._chance = (TASKS | IN_A_REDUCER)[task], random.Random(name)
        self._first_version: int = stored["version"]
        self._value: float | None = None
        self.pages = [page.key for page in method_of(self._task.method or self.method).pages]
        part = self._task.part and f"stages/{self._task.part}/{self._task.method}/"
        self._tab = Tab(visitor, f"{self.path}{part}wizard/{self._chance.choice(self.pages)}/")

    def type(self) -> None:
        """Change the choice, as the page does in a pause of typing."""
        self._save("save", live=True)

    def go_on(self) -> None:
        """Change the choice and get the next page, which takes two requests. The first page follows the last."""
        self._save(f"go:{self.pages[0]}" if self._tab.url.endswith(f"/{self.pages[-1]}/") else "next", live=False)

    def download(self, file: str = "sheet.pdf") -> bytes:
        response = self.visitor.get(self.path + file)
        if response.status_code != 200 or (file.endswith(".pdf") and not response.content.startswith(b"%PDF")):
            raise Refused(f"{response.status_code} for {file} of {self.method}")
        return bytes(response.content)

    def lost_saves(self, stored: dict[str, Any]) -> int:
        """Each save adds one to the stored version, and the last one's value must be the stored one."""
        missing = self._first_version + self.saves - stored["version"]
        own = inputs_at(stored["inputs"], tuple(filter(None, self._task.part.split("/")))) or {}
        return max(missing, int(own.get(self._task.choice) != self._value))

    def _save(self, action: str, live: bool) -> None:
        value = self._task.another_value(self._chance, self._value)
        status = self._tab.press(action, live, {self._task.choice: f"{value:.6f}"})
        if status != 200:
            raise Refused(f"{status} for {self._tab.url}")
        self.saves, self._value = self.saves + 1, value
        if json.loads(self._tab.fields["_base"]).get(self._task.choice) != value:
            raise Refused(f"{self._tab.url} does not show what was saved")
