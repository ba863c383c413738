from typing import Any

from django.db import migrations, models


def take_over_token(apps: Any, schema_editor: Any) -> None:
    """A link that an earlier release has printed goes on working."""
    for stored in apps.get_model("privod", "SiteValue").objects.filter(name="setup_token"):
        apps.get_model("accounts", "SetupToken").objects.create(pk=1, value=stored.value)
        stored.delete()


class Migration(migrations.Migration):
    initial = True

    dependencies = [("privod", "0001_initial")]

    operations = [
        migrations.CreateModel(
            name="SetupToken",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("value", models.TextField()),
            ],
        ),
        migrations.RunPython(take_over_token, migrations.RunPython.noop),
    ]
