import json

import pytest
from django.core.management import CommandError, call_command

from tests.engine.search.support import SPUR
from tests.methods.support import EXAMPLES, run


@pytest.fixture
def privod(db, tmp_path, capsys):
    """Runs a command on a file with this content, and gives its exit code, output and errors."""

    def command(name, content, *options):
        path = tmp_path / "file.json"
        path.write_text(content if isinstance(content, str) else json.dumps(content))
        try:
            call_command(name, str(path), *options)
            code = 0
        except SystemExit as stop:
            code = stop.code
        out, errors = capsys.readouterr()
        return code, json.loads(out) if "json" in options else out, errors

    return command


def test_search_prints_designs_that_calculate_reproduces(privod):
    code, found, _errors = privod("search", {"method": "spur", "inputs": SPUR}, "--limit", "3", "--format", "json")
    assert code == 0 and found.keys() == {"tried", "designs"} and found["tried"] > 500 and len(found["designs"]) == 3
    for design in found["designs"]:
        assert design == {"inputs": design["inputs"], "values": run("spur", design["inputs"]).values}


def test_search_prints_a_table_by_default(privod):
    _code, text, _errors = privod("search", {"method": "v-belt", "inputs": {"P1": 4, "n1": 950, "u": 2}})
    assert "Габарит, мм" in text and "\n10 " in text and "\n11 " not in text and "Масса оценена" in text


def test_finding_nothing_is_no_error(privod):
    file = {"method": "spur", "inputs": SPUR | {"a_w": 71}}
    code, found, _errors = privod("search", file, "--format", "json", "--lang", "en")
    assert code == 0 and found["designs"] == [] and "Contact strength" in found["messages"][0]


def test_a_limit_must_be_positive(privod):
    with pytest.raises(CommandError, match="whole number from 1"):
        privod("search", {"method": "spur", "inputs": SPUR}, "--limit", "0")


def test_verify_prints_verdicts(privod):
    example = EXAMPLES["worm-shifted"]
    file = example | {"answers": {key: example["printed"][key] for key in ("d1", "Ft2", "Fr")}}
    verdicts = {"d1": "right", "Ft2": "wrong", "Fr": "follows"}
    assert privod("verify", file, "--format", "json") == (0, {"verdicts": verdicts}, "")
    lines = privod("verify", file, "--lang", "en")[1].splitlines()
    assert lines[0].startswith("The first slip is in") and "(Ft2)" in lines[0] and "factor of 2" in lines[2]


@pytest.mark.parametrize(
    ("name", "content", "key"),
    [
        ("search", "{", "file"),
        ("search", {"method": "spur", "inputs": SPUR | {"T2": -1}}, "T2"),
        ("search", EXAMPLES["drive"], "method"),
        ("verify", {"method": "spur", "inputs": {"T2": 500, "u": 4}, "answers": {"Ft": 1}}, "n1"),
        ("verify", {"method": "spur", "inputs": SPUR}, "answers"),
        ("verify", {"method": "spur", "inputs": SPUR, "answers": {"Ftt": 1}}, "Ftt"),
        ("verify", {"method": "spur", "inputs": SPUR, "answers": {"Ft": [1]}}, "Ft"),
    ],
)
def test_bad_input_is_named_and_exits_with_2(privod, name, content, key):
    code, answer, _errors = privod(name, content, "--format", "json")
    assert (code, answer["status"]) == (2, "error") and answer["messages"][0].startswith(f"{key}: ")
    code, _text, errors = privod(name, content)
    assert code == 2 and f"file.json: {key}: " in errors
