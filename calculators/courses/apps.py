from django.apps import AppConfig


class CoursesConfig(AppConfig):
    name = "calculators.courses"
    label = "courses"
