"""A field's HTML is reused only where rendering it again would give the same."""

from calculators.projects.wizard import fields
from tests.projects.tab import Tab


def test_a_page_reads_the_same_with_remembered_fields_as_without(student, project):
    def rows(page):
        found = Tab(student, f"/projects/{project.pk}/wizard/{page}/").page.xpath("//*[starts-with(@id, 'row-')]")
        return [(row.text_content(), row.xpath(".//@*")) for row in found]

    given = project.inputs
    changes = [
        {},
        {"inputs": given | {"T2": 501}},
        {"inputs": given | {"psi_ba": 0.4}},
        {"inputs": given | {"psi_ba": "wide"}},
        {"inputs": given | {"psi_ba": 0.4}, "locked": ["psi_ba", "T2"]},
    ]
    shown = []
    for remembering in (True, False):
        for lang in ("en", "uk"):
            student.cookies["django_language"] = lang
            for change in changes:
                project.store(**{"inputs": given, "locked": [], **change})
                if not remembering:
                    fields._shelf.cache_clear()
                shown.append(rows("data") + rows("sizing"))
        assert not remembering or fields._shelf.cache_info().hits
    half = len(shown) // 2
    assert shown[:half] == shown[half:]
    assert len(set(map(repr, shown))) == half
