"""A student with a drive project, acting through the site's pages."""

from calculators.projects.sheets import sheet_for
from tests.projects.tab import Tab

CONVEYOR = {"F": 4000, "v": 1.6, "D": 300}
BELT_DRIVE = ("v-belt", "helical", "coupling")


class Desk:
    def __init__(self, client, project):
        self.client, self._project = client, project

    @property
    def project(self):
        self._project.refresh_from_db()
        return self._project

    @property
    def stages(self):
        return self.project.inputs["stages"]

    @property
    def types(self):
        return [stage["type"] for stage in self.stages]

    @property
    def sheet(self):
        return sheet_for(self.project)

    def open(self, path):
        return Tab(self.client, f"/projects/{self._project.pk}/{path}")

    def post(self, path, **data):
        """The text of the page that it leads to."""
        response = self.client.post(f"/projects/{self._project.pk}/{path}", data, follow=True)
        assert response.status_code == 200
        return " ".join(response.text.split())

    def arrange(self, change, **data):
        shown = " ".join(self.open("wizard/stages/").page.xpath("//*[starts-with(@id, 'shown-stages-')]/@value"))
        return self.post("stages/arrange/", **{"change": change, "shown": shown, **data})

    def undo(self):
        return self.post("undo/", version=self.project.version)
