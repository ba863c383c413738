"""The pages that the studies add to a project."""

import csv
import io

import pytest
from django.urls import reverse

from calculators.methods import all_methods
from calculators.methods.studies import EXPORTS
from calculators.projects.editing import create_project
from calculators.projects.models import Project
from calculators.projects.sheets import sheet_for
from calculators.projects.studies.spreadsheets import study_csv
from tests.methods.studies.support import double_rim, wear
from tests.projects.conftest import saved, signed_in
from tests.projects.tab import Tab


@pytest.fixture
def student(db):
    return signed_in("student")


def example(student, method, **fields):
    return create_project(method, owner=student.user, **{"inputs": dict(all_methods()[method].example), **fields})


def cells(content, delimiter=";"):
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig")), delimiter=delimiter))


@pytest.mark.parametrize("method", EXPORTS)
def test_every_file_is_offered_and_suits_a_russian_excel(student, method):
    student.cookies["django_language"] = "ru"
    project = example(student, method)
    page = student.get(reverse("projects:curves", args=[project.pk])).text
    for name in EXPORTS[method]:
        url = reverse("projects:curves_csv", args=[project.pk, name])
        assert url in page
        response = student.get(url)
        assert response["Content-Disposition"].endswith(".csv")
        assert response.content.startswith(b"\xef\xbb\xbf")
        head, *rows = cells(response.content)
        assert len(set(head)) == len(head)
        assert all(any("а" <= letter <= "я" for letter in heading) for heading in head)
        assert len(rows) >= 5
        for row in rows:
            assert len(row) == len(head)
            assert not any("." in cell for cell in row)
            assert all(abs(float(cell.replace(",", "."))) < 1e6 for cell in row[1:])


def test_the_file_of_points_has_the_sheets_numbers():
    sheet = wear()
    head, *rows = cells(study_csv(sheet, "points", "en"), ",")
    hourly = head.index("Wear of the tooth in an hour h_2j, mm/h")
    assert [float(row[hourly]) for row in rows] == pytest.approx(sheet.values["h2_j"], rel=1e-8)


def test_a_gap_in_a_curve_is_an_empty_cell():
    _head, first, *_rows, last = cells(study_csv(wear(u=12), "shift-curves", "uk"))
    assert (first[0], first[2]) == ("-1", "")
    assert all(last)


@pytest.mark.parametrize("name", ["flank-points", "contact-lines"])
def test_exported_points_are_the_ones_that_a_probe_gives(name):
    head, *rows = cells(study_csv(double_rim(), name, "en"), ",")
    symbols = [heading.rpartition(", ")[0].rpartition(" ")[2] for heading in head]
    points = [dict(zip(symbols, row, strict=True)) for row in rows if row[0] == "rim a"][::40]
    columns = {symbol: [float(point[symbol]) for point in points] for symbol in symbols if symbol}
    values = double_rim(r_j=columns["r"], theta_j=columns["θ"]).values
    keys = {
        "x": "x_j",
        "z": "z_j",
        "x_1": "worm_x_j",
        "x_2": "flank_x_j",
        "y_2": "flank_y_j",
        "z_2": "x_j",
        "ε": "eps_j",
    }
    for symbol, key in keys.items():
        assert columns[symbol] == pytest.approx(values[key], abs=1e-4), symbol


def test_trimming_is_switched_off_in_the_wizard(student):
    project = example(student, "double-rim-worm")
    Tab(student, reverse("projects:wizard", args=[project.pk, "contact"])).press(trim="")
    assert saved(project)["trim"] is False


def test_an_unfinished_study_has_no_files_yet(student):
    project = example(student, "worm-wear", inputs={"P1": 3})
    page = student.get(reverse("projects:curves_csv", args=[project.pk, "points"]), follow=True)
    assert "once the study is calculated" in page.text
    assert ".csv" not in page.text


def test_other_projects_have_neither_page(student):
    spur, study = example(student, "spur"), example(student, "worm-wear")
    for route, arguments in (
        ("curves", [spur.pk]),
        ("curves_csv", [spur.pk, "points"]),
        ("curves_csv", [study.pk, "flank-points"]),
        ("wear_study", [spur.pk]),
        ("wear_study", [example(student, "globoid").pk]),
    ):
        assert student.get(reverse(f"projects:{route}", args=arguments)).status_code == 404


def test_a_worm_project_opens_as_a_wear_study_with_its_assumptions(student):
    project = example(student, "worm-shifted", title="Hoist <b>", cover={"title": "Reducer", "author": "A. Student"})
    url = reverse("projects:wear_study", args=[project.pk])
    assert url in student.get(reverse("projects:sheet", args=[project.pk])).text
    assert "The worm is taken as involute" in student.get(url).text
    assert Project.objects.count() == 1

    page = student.post(url, follow=True).text
    study = Project.objects.get(method="worm-wear")
    assert "The worm is taken as involute" in page
    assert "Hoist &lt;b&gt; — Wear and life" in page
    assert (study.owner, study.cover) == (student.user, {"author": "A. Student"})
    assert sheet_for(study).values["a_w"] == sheet_for(project).values["a_w"]


def test_an_unfinished_worm_project_says_what_is_missing(student):
    project = example(student, "worm", inputs={"T2": 400})
    page = student.post(reverse("projects:wear_study", args=[project.pk]), follow=True)
    assert "as far as its geometry" in page.text
    assert Project.objects.count() == 1


def test_the_worm_stage_of_a_whole_drive_opens_too(student):
    stages = [{"type": kind} for kind in ("coupling", "worm-shifted", "roller-chain")]
    project = example(student, "drive", inputs={"F": 4000, "v": 0.5, "D": 400, "L_h": 10000, "stages": stages})
    stage = sheet_for(project).parts[0]
    url = reverse("projects:wear_study", args=[project.pk])
    assert f"Wear study of stage {stage.stage}" in student.get(url).text
    student.post(url, {"stage": stage.stage})
    assert Project.objects.get(method="worm-wear").inputs["m"] == stage.values["m"]
