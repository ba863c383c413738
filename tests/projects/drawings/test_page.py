"""The Drawings page of a project, and `privod draw`."""

import json

import pytest
from django.core.management import CommandError, call_command
from django.urls import reverse

from calculators.projects.editing import create_project
from tests.methods.support import EXAMPLES

pytestmark = pytest.mark.django_db


@pytest.fixture
def project(client, django_user_model):
    owner = django_user_model.objects.create_user("student")
    client.force_login(owner)
    return create_project("spur", owner=owner, inputs=EXAMPLES["spur"]["inputs"], cover={"designation": "<b>ДМ</b>"})


def url(project, *rest):
    return reverse(
        ("projects:drawings", "projects:drawing", "projects:drawing_file")[len(rest)], args=[project.pk, *rest]
    )


def test_the_page_shows_the_first_part_and_offers_its_files(client, project):
    page = client.get(url(project)).text
    assert "Ø96h11" in page
    assert "&lt;b&gt;ДМ" in page
    assert "<b>ДМ" not in page
    assert all(url(project, "pinion", format) in page for format in ("svg", "pdf", "dxf"))


def test_a_size_is_saved_drawn_and_reset_without_touching_another_part(client, project):
    client.post(url(project, "pinion"), {"d_bore": "32"})
    page = client.post(url(project, "wheel"), {"d_bore": "62,5", "d_hub": ""}, follow=True).text
    project.refresh_from_db()
    assert project.parts == {"pinion": {"d_bore": 32}, "wheel": {"d_bore": 62.5}}
    assert "Ø62,5H7" in page
    assert 'value="62,5"' in page
    assert "Ø62,5H7" in client.get(url(project, "wheel", "svg")).text
    client.post(url(project, "wheel"), {"d_bore": "62,5", "reset": ""})
    project.refresh_from_db()
    assert project.parts == {"pinion": {"d_bore": 32}}


@pytest.mark.parametrize("typed", ["много", "340"])
def test_a_bad_size_is_kept_and_explained_at_its_field(client, project, typed):
    client.post(url(project, "wheel"), {"l_hub": "70"})
    response = client.post(url(project, "wheel"), {"d_bore": typed}, follow=True)
    assert list(response.context["form"].errors) == ["d_bore"]
    assert f'value="{typed}"' in response.text
    assert "preview" not in response.context
    assert client.get(url(project, "wheel", "dxf")).url == url(project, "wheel")
    assert "Ø60H7" in client.post(url(project, "wheel"), {"d_bore": "60"}, follow=True).text
    project.refresh_from_db()
    assert project.parts == {"wheel": {"d_bore": 60, "l_hub": 70}}


def test_saving_clears_what_an_imported_file_should_not_have_set(client, project):
    project.store(parts={"wheel": {"d_bor": 1, "d_outer": 5, "l_hub": [1]}})
    assert "preview" not in client.get(url(project, "wheel")).context
    assert "preview" in client.post(url(project, "wheel"), {"l_hub": ""}, follow=True).context


def test_an_unfinished_project_says_so(client, project):
    project.store(inputs={})
    assert "Чертить пока нечего" in client.get(url(project)).text


def test_unknown_parts_and_formats(client, project):
    assert client.get(url(project, "ring")).url == url(project)
    assert client.get(url(project, "wheel", "exe")).status_code == 404


def test_nobody_else_sees_or_changes_the_drawings(client, project, django_user_model):
    client.force_login(django_user_model.objects.create_user("classmate"))
    responses = [client.get(url(project, *rest)) for rest in ((), ("wheel",), ("wheel", "svg"))]
    responses.append(client.post(url(project, "wheel"), {"d_bore": "60"}))
    assert [response.status_code for response in responses] == [404] * 4


def draw(folder, content):
    file = folder / "drive.json"
    file.write_text(json.dumps(content))
    call_command("draw", file, output=folder / "out", lang="en")


def test_draw_writes_three_files_for_each_part(tmp_path):
    draw(tmp_path, EXAMPLES["v-belt"] | {"parts": {"pulley1": {"d_bore": 28}}})
    names = {path.name for path in (tmp_path / "out").iterdir()}
    assert names == {f"pulley{member}.{format}" for member in (1, 2) for format in ("svg", "pdf", "dxf")}
    assert "Ø28H7" in (tmp_path / "out" / "pulley1.svg").read_text(encoding="utf-8")


def test_draw_names_a_bad_size_and_an_unknown_part_and_draws_the_rest(tmp_path, capsys):
    with pytest.raises(SystemExit, match="2"):
        draw(tmp_path, EXAMPLES["spur"] | {"parts": {"wheel": {"d_hub": 5}, "whel": {}}})
    errors = capsys.readouterr().err
    assert "d_hub" in errors
    assert "“whel”" in errors
    assert {path.stem for path in (tmp_path / "out").iterdir()} == {"pinion"}


def test_draw_refuses_an_unfinished_calculation(tmp_path):
    with pytest.raises(CommandError, match="calculated to the end") as refusal:
        draw(tmp_path, {"method": "spur", "inputs": {"u": 4}})
    assert refusal.value.returncode == 2
