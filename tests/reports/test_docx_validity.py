"""DOCX files pass the Open XML SDK's validator, which `make test-sweeps` installs."""

import json
import os
import subprocess
from dataclasses import replace
from pathlib import Path

import pytest

from calculators.reports.export import render
from tests.methods.support import run_example
from tests.reports.support import COVER, conveyor

pytestmark = pytest.mark.sweep

VALIDATOR = Path(os.environ.get("OOXML_VALIDATOR", ".venv/ooxml/node_modules/.bin/ooxml-validator"))


def errors(document, tmp_path):
    assert VALIDATOR.exists(), "The validator is missing: `make test-sweeps` installs it"
    (tmp_path / "sheet.docx").write_bytes(document)
    done = subprocess.run(
        [VALIDATOR, tmp_path / "sheet.docx"], capture_output=True, text=True, timeout=120, check=False
    )
    return json.loads(done.stdout)["errors"]


@pytest.mark.parametrize("frame", [True, False])
def test_a_note_is_valid(frame, tmp_path):
    assert errors(render(conveyor(), "docx", "ru", replace(COVER, frame=frame)), tmp_path) == []


@pytest.mark.parametrize("name", ["helical", "worm-dstu", "v-belt", "roller-chain", "shaft.wheel", "worm-wear"])
def test_a_sheet_of_each_family_is_valid(name, tmp_path):
    assert errors(render(run_example(name), "docx", "uk"), tmp_path) == []


def test_the_validator_does_find_faults(tmp_path, monkeypatch):
    monkeypatch.setattr("calculators.reports.word.body._KEEP_WITH_NEXT", "<w:keepNothing/>")
    assert errors(render(run_example("helical"), "docx", "en"), tmp_path)
