"""Nobody reaches another's project, by any route, except through a link that its author has shared."""

import re

import pytest
from django.urls import URLResolver, reverse

from calculators.projects import urls
from calculators.projects.models import Project
from tests.projects.tab import Tab

ARGUMENTS = {"page": "data", "format": "pdf", "method": "helical", "part": "wheel"}


def routes(patterns, outer=""):
    for pattern in patterns:
        path = outer + str(pattern.pattern)
        if isinstance(pattern, URLResolver):
            yield from routes(pattern.url_patterns, path)
        else:
            yield path


PROJECT_ROUTES = [path for path in routes(urls.urlpatterns) if "<uuid:pk>" in path]


def test_the_routes_without_a_project_are_the_known_public_ones():
    assert set(routes(urls.urlpatterns)) - set(PROJECT_ROUTES) == {
        "",
        "new/<slug:method>/",
        "projects/",
        "projects/import/",
        "shared/<slug:token>/",
        "shared/<slug:token>/sheet.<slug:format>",
    }


@pytest.mark.parametrize("deleted", [False, True])
def test_every_route_of_a_project_is_closed_to_others(student, classmate, guest, project, deleted):
    Tab(guest, "/new/spur/").press("example")
    if deleted:
        student.post(reverse("projects:delete", args=[project.pk]))
    before = list(Project.objects.order_by("pk").values())
    arguments = {**ARGUMENTS, "pk": str(project.pk)}
    for route in PROJECT_ROUTES:
        url = "/" + re.sub(r"<\w+:(\w+)>", lambda found: arguments.get(found[1], "1"), route)
        for visitor in (classmate, guest):
            statuses = {visitor.get(url).status_code, visitor.post(url, {"T2": "1", "name": "Mine"}).status_code}
            assert statuses - {405} == {404}, url
    assert list(Project.objects.order_by("pk").values()) == before
    for visitor in (classmate, guest):
        assert "Reducer" not in visitor.get(f"/projects/?undo={project.pk}").text + visitor.get("/").text


def test_one_guest_does_not_see_anothers_draft(guest, client):
    url = Tab(guest, "/new/spur/").press("example").url
    assert client.get(url).status_code == 404
    Tab(client, "/new/spur/").press("example")
    assert (client.get(url).status_code, guest.get(url).status_code) == (404, 200)


def test_a_shared_link_is_read_only_and_can_be_revoked(student, guest, project):
    def share():
        student.post(f"/projects/{project.pk}/share/")
        return Tab(student, f"/projects/{project.pk}/sheet/").page.xpath("//*[@id='share']/input/@value")[0]

    link = share()
    assert share() == link
    shown = Tab(guest, link)
    assert "Reducer" in shown.text
    assert shown.page.xpath("//article[@class='sheet']//math")
    assert str(project.pk) not in shown.response.text
    assert not shown.page.xpath("//main//form")
    assert guest.post(link).status_code == 405
    assert guest.get(link + "sheet.pdf").content.startswith(b"%PDF-")
    student.post(f"/projects/{project.pk}/share/revoke/")
    assert {guest.get(link).status_code, guest.get(link + "sheet.pdf").status_code} == {404}
    renewed = share()
    assert renewed != link
    student.post(f"/projects/{project.pk}/delete/")
    assert guest.get(renewed).status_code == 404
