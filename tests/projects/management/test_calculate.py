import json

import pytest
from django.core.management import CommandError, call_command

from tests.methods.support import EXAMPLES

pytestmark = pytest.mark.django_db

WORM = EXAMPLES["worm-shifted"]


@pytest.fixture
def saved(tmp_path):
    def save(name, **changes):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(json.dumps(WORM | {"title": "Мой редуктор", "inputs": WORM["inputs"] | changes}))
        return str(path)

    return save


def test_json_is_one_line_with_every_value(saved, capsys):
    call_command("calculate", saved("worm.json"), format="json")
    [line] = capsys.readouterr().out.splitlines()
    result = json.loads(line)
    assert list(result) == ["method", "status", "values", "checks", "messages"]
    assert (result["method"], result["status"], result["checks"]["contact"]) == ("worm-shifted", "pass", True)
    assert result["values"]["a_w_calc"] == pytest.approx(164.9, abs=0.05)
    assert result["values"]["n1"] == 2850


def test_a_bad_file_does_not_stop_the_others_and_sets_the_exit_code(saved, tmp_path, capsys):
    files = saved("bad.json", n1=-5), str(tmp_path / "absent.json"), saved("good.json")
    with pytest.raises(SystemExit) as stop:
        call_command("calculate", *files, format="json", lang="en")
    bad, absent, good = map(json.loads, capsys.readouterr().out.splitlines())
    assert stop.value.code == 2
    assert (bad["status"], bad["values"], bad["checks"]) == ("error", {}, {})
    assert bad["messages"][0].startswith("n1: ")
    assert absent["messages"] == ["file: There is no such file."]
    assert good["status"] == "pass"


def test_a_failed_design_is_not_an_error(saved, capsys):
    call_command("calculate", saved("weak.json", T2=600), format="json")
    assert json.loads(capsys.readouterr().out)["status"] == "fail"


def test_text_is_in_russian_by_default_and_errors_go_to_stderr(saved, capsys):
    with pytest.raises(SystemExit):
        call_command("calculate", saved("worm.json"), saved("bad.json", n1="fast"))
    printed = capsys.readouterr()
    assert printed.out.count("Мой редуктор") == 1
    assert "Принимаем a_w = 160 мм" in " ".join(printed.out.split())
    assert "bad.json: n1: " in printed.err


def test_the_format_follows_the_name_of_the_output(saved, tmp_path):
    call_command("calculate", saved("worm.json"), "--output", tmp_path / "new" / "sheet.docx")
    assert (tmp_path / "new" / "sheet.docx").read_bytes().startswith(b"PK")


def test_several_files_go_into_a_folder_and_overwrite_no_input(saved, tmp_path):
    files = saved("worm.json"), saved("other/worm.json")
    call_command("calculate", *files, "--output", tmp_path, format="json")
    assert sorted(path.name for path in tmp_path.glob("*.json")) == ["worm-2.json", "worm-3.json", "worm.json"]
    with pytest.raises(CommandError, match="calculation file itself"):
        call_command("calculate", files[0], "--output", files[0])
    assert "inputs" in json.loads((tmp_path / "worm.json").read_text())


def test_a_pattern_that_the_shell_left_alone_is_expanded(saved, tmp_path, capsys):
    saved("group [1]/b.json", u=20), saved("group [1]/a.json", u=25), saved("group [1]/c.txt")
    call_command("calculate", tmp_path / "group [1]/*.json", format="json")
    assert [json.loads(line)["values"]["u"] for line in capsys.readouterr().out.splitlines()] == [25, 20]
    with pytest.raises(SystemExit, match="2"):
        call_command("calculate", tmp_path / "*.none")
    assert "*.none" in capsys.readouterr().err
