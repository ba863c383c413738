from django.apps import AppConfig


class ProjectsConfig(AppConfig):
    name = "calculators.projects"
    label = "projects"
