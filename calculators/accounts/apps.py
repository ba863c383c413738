from django.apps import AppConfig


class AccountsConfig(AppConfig):
    name = "calculators.accounts"
    label = "accounts"
