from typing import Any

from django.core.management.base import BaseCommand
from django.db.models import Q
from django.utils import timezone

from calculators.projects import limits
from calculators.projects.models import Project

BATCH = 500


class Command(BaseCommand):
    help = "Removes guests' abandoned drafts, and projects that were deleted long ago. Revisions stay."

    def handle(self, *args: Any, **options: Any) -> None:
        now = timezone.now()
        expired = Project.objects.filter(
            Q(owner=None, updated_at__lt=now - limits.GUEST_DRAFT_LIFE)
            | Q(deleted_at__lt=now - limits.DELETED_PROJECT_LIFE)
        )
        removed = 0
        # Short transactions, as on SQLite each holds up every save.
        while batch := list(expired.values_list("pk", flat=True)[:BATCH]):
            removed += expired.filter(pk__in=batch).delete()[1].get(Project._meta.label, 0)
        self.stdout.write(f"Projects removed: {removed}")
