"""Downloads: their cache, their queue and a guest's allowance."""

import os
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from django.utils import translation

from calculators.engine import translate
from calculators.methods import all_methods
from calculators.paper.printer import PdfUnavailable
from calculators.projects import exports, heavy, limits
from calculators.projects.editing import change_inputs, create_project
from calculators.projects.heavy import child
from calculators.projects.sheets import cover_for
from tests.projects.conftest import SPUR
from tests.projects.tab import Tab


@pytest.fixture
def jobs(monkeypatch):
    """Stands in for the child process, and lists what it was asked to render."""
    asked = []
    monkeypatch.setattr(heavy, "run_heavy", lambda function, *args: asked.append(args) or b"document")
    return asked


def failing(error):
    def run(*args):
        raise error

    return run


def test_a_download_is_rendered_again_only_when_something_on_it_changes(student, project, jobs):
    def renders_anew():
        before = len(jobs)
        assert student.get(f"/projects/{project.pk}/sheet.pdf").content == b"document"
        return len(jobs) > before

    assert [renders_anew(), renders_anew()] == [True, False]
    change_inputs(project, {**SPUR, "T2": 500.001}, version=1)
    assert renders_anew()
    project.store(cover={"frame": False})
    assert renders_anew()
    student.cookies["django_language"] = "uk"
    assert [renders_anew(), renders_anew()] == [True, False]


def test_an_oversized_document_is_not_cached(student, project, jobs, monkeypatch):
    monkeypatch.setattr(exports, "LARGEST_CACHED", 3)
    for _download in range(2):
        student.get(f"/projects/{project.pk}/sheet.docx")
    assert len(jobs) == 2


def test_a_default_title_follows_the_documents_language(student):
    with translation.override("en"):
        project = create_project("spur", owner=student.user)
    with translation.override("uk"):
        assert cover_for(project).title == translate(all_methods()["spur"].title, "uk") != project.title


@pytest.mark.parametrize(
    ("title", "name"),
    [('../a\\b:"c"\r\nd', "a b c d.pdf"), ("Редуктор №2 (копия)", "Редуктор №2 (копия).pdf"), ("<>", "Privod.pdf")],
)
def test_a_title_makes_a_safe_file_name(title, name):
    assert exports.file_name(title, "pdf") == name


def test_a_guests_downloads_are_rationed_and_an_accounts_are_not(guest, student, project, jobs, monkeypatch):
    monkeypatch.setattr(limits, "GUEST_EXPORTS_PER_HOUR", 2)
    url = Tab(guest, "/new/spur/").press("example").press("finish").url.removesuffix("/") + ".pdf"
    assert [guest.get(url).status_code for _download in range(3)] == [200, 200, 429]
    assert {student.get(f"/projects/{project.pk}/sheet.pdf").status_code for _download in range(3)} == {200}


@pytest.mark.parametrize(
    ("error", "words", "retried"),
    [(heavy.Busy, "queue", True), (heavy.Overrun, "took too long", False), (PdfUnavailable, "apt install", False)],
)
def test_a_document_that_cannot_be_made_is_explained(student, project, monkeypatch, error, words, retried):
    monkeypatch.setattr(heavy, "run_heavy", failing(error))
    response = student.get(f"/projects/{project.pk}/sheet.pdf")
    assert (response.status_code, words in response.text, "Retry-After" in response) == (503, True, retried)


def test_a_job_runs_in_another_process_of_lower_priority():
    assert heavy.run_heavy(os.getpid) != os.getpid()
    assert heavy.run_heavy(os.nice, 0) == min(os.nice(0) + 10, 19)


def test_a_job_may_print_or_fail_without_harm_to_the_next():
    process = heavy.run_heavy(os.getpid)
    heavy.run_heavy(os.write, 1, b"noise")
    with pytest.raises(ValueError, match="invalid literal"):
        heavy.run_heavy(int, "x")
    assert heavy.run_heavy(os.getpid) == process


def test_a_job_that_overruns_is_killed_and_a_worn_process_is_replaced(monkeypatch):
    first = heavy.run_heavy(os.getpid)
    with pytest.raises(heavy.Overrun):
        heavy.run_heavy(time.sleep, 600, seconds=0.1)
    second = heavy.run_heavy(os.getpid)
    with monkeypatch.context() as patch:
        patch.setattr(child, "JOBS_PER_PROCESS", 1)
        assert len({first, second, heavy.run_heavy(os.getpid)}) == 3


def test_a_process_that_has_loaded_a_bulky_library_answers_and_is_replaced():
    first = heavy.run_heavy(os.getpid)
    assert heavy.run_heavy(eval, "__import__('numpy').pi") == pytest.approx(3.14159)
    assert heavy.run_heavy(os.getpid) != first


def test_a_full_queue_refuses_at_once(tmp_path, monkeypatch):
    monkeypatch.setattr(heavy, "_places", threading.BoundedSemaphore(1))
    os.mkfifo(gate := tmp_path / "gate")
    with ThreadPoolExecutor() as threads:
        running = threads.submit(heavy.run_heavy, Path.read_text, gate)
        with gate.open("w") as pipe:  # opens when the job has begun
            assert not heavy.has_room()
            with pytest.raises(heavy.Busy):
                heavy.run_heavy(os.getpid)
            pipe.write("done")
        assert running.result() == "done"
    assert heavy.has_room()
