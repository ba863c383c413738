"""The stamp by which every process learns that a table has changed."""

import uuid
from typing import Any

from django.db import models, transaction


class Stamp(models.Model):
    """One row. The value is random, not a counter, so that it differs after a rollback or a restore as well."""

    value = models.UUIDField()

    def __str__(self) -> str:
        return str(self.value)

    @classmethod
    def read(cls) -> uuid.UUID | None:
        return Stamp.objects.values_list("value", flat=True).first()

    @classmethod
    def renew(cls) -> None:
        Stamp.objects.bulk_create(
            [Stamp(pk=1, value=uuid.uuid4())], update_conflicts=True, unique_fields=["id"], update_fields=["value"]
        )


class StampedQuerySet(models.QuerySet):
    @transaction.atomic
    def update(self, **fields: Any) -> int:
        Stamp.renew()
        return super().update(**fields)

    @transaction.atomic
    def delete(self) -> tuple[int, dict[str, int]]:
        Stamp.renew()
        return super().delete()


class StampedModel(models.Model):
    """A change to one of these renews the stamp in the same transaction."""

    objects = StampedQuerySet.as_manager()

    class Meta:
        abstract = True

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        Stamp.renew()
        super().save(*args, **kwargs)

    @transaction.atomic
    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        Stamp.renew()
        return super().delete(*args, **kwargs)
