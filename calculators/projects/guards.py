"""Other apps' say in an edit: they may have its author warned first, and take note once it is written."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from django.utils.safestring import SafeString

from calculators.engine import Sheet
from calculators.projects.extensions import EDIT_GUARDS
from calculators.projects.models import Project

MAY_ASK: ContextVar[bool] = ContextVar("may_ask", default=False)
"""There is an author to put a question to, who has not answered it yet. See ``consent.asks_first``."""


class Unconfirmed(Exception):
    def __init__(self, project: Project, warnings: list[SafeString]) -> None:
        super().__init__(project.pk)
        self.project, self.warnings = project, warnings


@contextmanager
def guarded(project: Project, sheet: Sheet, parts: Mapping[str, Any]) -> Iterator[None]:
    """Goes around the write that gives the project this sheet and these sizes of its parts."""
    consequences = [each for guard in EDIT_GUARDS if (each := guard(project, sheet, parts))]
    if MAY_ASK.get() and (warnings := [each.warning for each in consequences if each.warning]):
        raise Unconfirmed(project, warnings)
    yield
    for consequence in consequences:
        consequence.record()
