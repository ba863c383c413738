from django.apps import AppConfig


class OperationsConfig(AppConfig):
    name = "calculators.operations"
    label = "privod"  # Its tables and the backups are named after the label.
