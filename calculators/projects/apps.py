from django.apps import AppConfig
from django.contrib.auth.signals import user_logged_in


class ProjectsConfig(AppConfig):
    name = "calculators.projects"
    label = "projects"

    def ready(self) -> None:
        from calculators.projects.access import adopt_guest_projects
        from calculators.projects.studies import tabs as study_tabs

        user_logged_in.connect(adopt_guest_projects)
        study_tabs.register()
