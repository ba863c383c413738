from django.db import models


class SetupToken(models.Model):
    """The secret of the link that creates a new site's administrator. There is one row until it is spent."""

    value = models.TextField()

    def __str__(self) -> str:
        return "setup token"
