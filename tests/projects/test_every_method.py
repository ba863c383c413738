"""Every registered method, through its wizard to a PDF."""

import pytest

from calculators.engine.design import designed
from calculators.methods import all_methods
from calculators.projects.models import Project
from calculators.projects.sheets import sheet_for
from tests.projects.conftest import saved
from tests.projects.tab import Tab


@pytest.mark.parametrize("method", all_methods().values(), ids=all_methods())
def test_the_books_example_goes_through_the_wizard_to_a_pdf(student, method):
    student.cookies["django_language"] = "ru"
    tab = Tab(student, f"/new/{method.key}/").press("example")
    project = Project.objects.get()
    example, sheet = project.inputs, sheet_for(project)
    book = sheet_for(project, designed(method, method.example) if sheet.parts else method.example)
    assert sheet.values.items() >= book.values.items()
    fields = set()
    for page in method.pages:
        assert tab.url.endswith(f"/wizard/{page.key}/")
        ids = tab.page.xpath("//@id")
        assert len(ids) == len(set(ids))
        fields.update(name.partition("-")[0] for name in tab.page.xpath("//*[starts-with(@id, 'field-')]/@name"))
        tab.press()
    assert tab.url.endswith("/stages/" if sheet.parts else "/sheet/")
    assert saved(project) == example, "a recommendation that is posted back must not become an override"
    settable = {key for key, line in sheet.value_lines().items() if line.kind != "formula"}
    in_other_forms = {key for forms in method.forms.values() for key in forms.keys} - example.keys()
    assert settable - in_other_forms <= fields <= settable
    pdf = student.get(f"/projects/{project.pk}/sheet.pdf")
    assert pdf["Content-Type"] == "application/pdf"
    assert pdf.content.startswith(b"%PDF-")


@pytest.mark.parametrize("method", all_methods().values(), ids=all_methods())
def test_every_page_opens_with_nothing_but_refused_text(student, method):
    typed = {key: "?" for key, quantity in method.quantities.items() if quantity.type not in ("structure", "table")}
    del typed["practical"]
    tab = Tab(student, f"/new/{method.key}/").press("finish", **typed)
    project = Project.objects.get()
    assert project.inputs.items() >= typed.items()
    assert tab.url.endswith(f"/wizard/{method.pages[0].key}/?check")
    for ending in (f"wizard/{method.pages[-1].key}/", "sheet/", "compare/"):
        assert student.get(f"/projects/{project.pk}/{ending}").status_code == 200


def test_the_home_page_leads_to_every_method(guest):
    links = Tab(guest, "/").page.xpath("//ul[@class='methods']/li[.//svg]//a/@href")
    assert links == [f"/new/{key}/" for key in all_methods()]
