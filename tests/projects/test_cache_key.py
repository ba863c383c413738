"""What was rendered by one build is not served by another."""

import shutil

import pytest

from calculators import fingerprint
from calculators.projects import exports, heavy


@pytest.fixture
def build(tmp_path, monkeypatch):
    """A copy of all that the fingerprint reads. The function adds a byte to a file of it."""
    copies = {}
    for number, (folder, pattern) in enumerate(fingerprint._SOURCES):
        for path in filter(lambda path: path.is_file(), folder.glob(pattern)):
            copies[path] = tmp_path / str(number) / path.relative_to(folder)
            copies[path].parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copies[path])

    def restart(changed=None):
        sources = [(tmp_path / str(number), pattern) for number, (_, pattern) in enumerate(fingerprint._SOURCES)]
        monkeypatch.setattr(fingerprint, "_SOURCES", sources)
        if changed:
            (copy,) = (copy for path, copy in copies.items() if path.match(changed))
            copy.write_bytes(copy.read_bytes() + b" ")
        fingerprint.build_fingerprint.cache_clear()

    fingerprint.build_fingerprint.cache_clear()
    yield restart
    fingerprint.build_fingerprint.cache_clear()


@pytest.mark.django_db
def test_a_document_is_rendered_again_after_any_change_to_what_renders_it(build, monkeypatch):
    jobs = []
    monkeypatch.setattr(heavy, "run_heavy", lambda function, *args: jobs.append(args) or b"document")

    def renders_anew():
        jobs.clear()
        exports.cached_job(bytes, 1)
        return bool(jobs)

    assert renders_anew()
    build()
    assert not renders_anew(), "another server with the same files shares the cache"
    for changed in ("pdf/body.py", "uk/LC_MESSAGES/django.mo", "templates/base.html", "css/pdf.css", "*-Italic.ttf"):
        build(changed)
        assert renders_anew(), changed
    monkeypatch.setattr(fingerprint, "version", lambda library: "999")
    build()
    assert [renders_anew(), renders_anew()] == [True, False]
