import json
import secrets
import uuid
from functools import cache, cached_property
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import get_language

from calculators.engine import Sheet, translate
from calculators.engine.storage import sheet_from_data
from calculators.engine.text import LANGUAGES
from calculators.methods import all_methods
from calculators.projects.limits import TITLE_LENGTH

# No letter or digit that could be misread on a printout.
_CODE_ALPHABET = "23456789ABCDEFGHJKMNPQRSTVWXYZ"


def fold_title(title: str) -> str:
    """The form in which titles are searched: SQLite ignores case only in ASCII."""
    return title.casefold().replace("ё", "е")


def new_revision_code() -> str:
    return "".join(secrets.choice(_CODE_ALPHABET) for _ in range(10))


@cache
def _titles_of(method_key: str) -> dict[str, str]:
    method = all_methods().get(method_key)
    return {lang: translate(method.title, lang) for lang in LANGUAGES} if method else {}


class Project(models.Model):
    """One calculation in progress. It keeps only what its author gave or chose; the sheet is always recomputed."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    owner = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True, related_name="projects", db_index=False
    )
    guest_token = models.CharField(max_length=43, blank=True)
    method = models.CharField(max_length=40)
    title = models.CharField(max_length=TITLE_LENGTH)
    folded_title = models.TextField(editable=False)
    inputs = models.JSONField(default=dict, blank=True, help_text="Parsed values, or the typed text if it was refused")
    locked = models.JSONField(default=list, blank=True, help_text="Keys of the inputs that the author cannot change")
    parts = models.JSONField(default=dict, blank=True, help_text="Sizes chosen for the part drawings")
    cover = models.JSONField(default=dict, blank=True, help_text="What the title page and title block say")
    answers = models.JSONField(default=dict, blank=True, help_text="Results calculated by hand, by a draft's scope")
    remembered = models.JSONField(default=dict, blank=True, help_text="What was recommended when a value was set")
    undo_inputs = models.JSONField(null=True, blank=True, help_text="The inputs before the last change, if undoable")
    version = models.PositiveIntegerField(default=1, help_text="Counts the changes of the inputs")
    status = models.CharField(max_length=10, blank=True, help_text="The sheet's status at the last change")
    judged_by = models.CharField(max_length=16, blank=True, help_text="The build that gave that status")
    page = models.CharField(max_length=40, blank=True, help_text="The wizard's page at which the project reopens")
    share_token = models.CharField(max_length=43, null=True, blank=True, unique=True)
    created_at = models.DateTimeField(default=timezone.now)
    updated_at = models.DateTimeField(default=timezone.now)
    deleted_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        indexes = [
            models.Index(fields=["owner", "-updated_at"], name="project_by_owner"),
            models.Index(fields=["guest_token", "-updated_at"], name="project_by_guest"),
        ]

    def __str__(self) -> str:
        return self.title

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.folded_title = fold_title(self.title)
        super().save(*args, **kwargs)

    def get_absolute_url(self) -> str:
        return reverse("projects:open", args=[self.pk])

    @property
    def is_saved(self) -> bool:
        return not self._state.adding

    @property
    def is_renamed(self) -> bool:
        return self.title not in _titles_of(self.method).values()

    @property
    def name(self) -> str:
        """A project that was never renamed has its title in the reader's language, whichever it was begun in."""
        return self.title if self.is_renamed else _titles_of(self.method).get(get_language() or "", self.title)

    def title_for(self, method_title: str) -> str:
        """The title of a project that is made from this one by another method; if blank, it takes that method's."""
        return f"{self.title} — {method_title}" if self.is_renamed else ""

    def store(self, **fields: Any) -> None:
        """Write these fields alone, so that inputs saved meanwhile from another tab stay as they are."""
        if "title" in fields:
            fields["folded_title"] = fold_title(fields["title"])
        Project.objects.filter(pk=self.pk).update(**fields)
        for name, value in fields.items():
            setattr(self, name, value)


class Revision(models.Model):
    """A project frozen with its whole sheet. It outlives the project, and changes to code or tables."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    project = models.ForeignKey(Project, models.SET_NULL, null=True, blank=True, related_name="revisions")
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="revisions"
    )
    number = models.PositiveIntegerField()
    code = models.CharField(max_length=10, unique=True, default=new_revision_code, editable=False)
    project_version = models.PositiveIntegerField()
    method = models.CharField(max_length=40)
    title = models.CharField(max_length=TITLE_LENGTH)
    status = models.CharField(max_length=10)
    inputs = models.JSONField()
    parts = models.JSONField(default=dict, blank=True)
    cover = models.JSONField(default=dict, blank=True)
    sheet_json = models.TextField(help_text="Text, as PostgreSQL's JSON type would reorder the keys")
    created_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"{self.title} ({self.code})"

    @cached_property
    def sheet(self) -> Sheet:
        return sheet_from_data(json.loads(self.sheet_json))
