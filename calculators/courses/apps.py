from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class CoursesConfig(AppConfig):
    name = "calculators.courses"
    label = "courses"
    verbose_name = _("Courses")

    def ready(self) -> None:
        from calculators.courses import project_pages

        project_pages.register()
