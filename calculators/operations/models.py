from django.db import models


class SiteValue(models.Model):
    """A named value that all the servers of a site share, such as its generated secret key."""

    name = models.CharField(max_length=50, primary_key=True)
    value = models.TextField()

    def __str__(self) -> str:
        return self.name
