"""One assignment by the other methodologies for its drive."""

import pytest

from calculators.engine import calculate
from calculators.methods import all_methods
from calculators.projects.editing import create_project
from calculators.projects.models import Project
from calculators.projects.siblings import recalculate
from tests.projects.tab import Tab

PAIRS = [(method.key, sibling) for method in all_methods().values() for sibling in method.siblings]


@pytest.mark.parametrize(("own", "other"), PAIRS)
def test_a_books_example_gives_each_sibling_all_that_it_needs(db, tables, own, other):
    method = all_methods()[own]
    sheet = calculate(method, method.example, tables)
    sibling = recalculate(sheet, all_methods()[other], "en").sheet
    assert sibling.status != "error", sibling.messages
    for key in ("u", "n1"):
        assert sibling.values[key] == pytest.approx(sheet.values[key], rel=1e-5)
    assert not {"a_w", "m", "q", "z1"} & sibling.inputs.keys()


def test_the_comparison_says_what_it_assumed_and_opens_a_sibling_as_a_new_project(student):
    example = dict(all_methods()["worm-shifted"].example)
    project = create_project("worm-shifted", owner=student.user, inputs=example, locked=["T2"])
    tab = Tab(student, f"/projects/{project.pk}/compare/")
    assert len(tab.page.xpath("//thead//th")) == 3
    assert "is assumed, as in the book’s example" in tab.text
    assert ["160\xa0mm"] in [row.xpath("td[1]//text()") for row in tab.page.xpath("//tbody/tr")]
    assert "is assumed" in student.post(f"/projects/{project.pk}/compare/worm-dstu/", follow=True).text
    sibling = Project.objects.get(method="worm-dstu")
    assert (sibling.inputs["T2"], sibling.locked) == (385.75, [])
    assert student.post(f"/projects/{project.pk}/compare/spur/").status_code == 404


def test_a_material_that_the_siblings_tables_lack_is_left_to_its_recommendation(db, tables):
    sheet = calculate(all_methods()["worm"], all_methods()["worm"].example, tables)
    assert recalculate(sheet, all_methods()["worm-dstu"], "en").sheet.is_complete


def test_an_unfinished_assignment_is_not_made_up_from_the_book(db, tables):
    sheet = calculate(all_methods()["worm-shifted"], {"u": 25}, tables)
    assert recalculate(sheet, all_methods()["worm"], "en").sheet.inputs == {"u": 25}
