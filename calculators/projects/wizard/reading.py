"""The rows that every step of the wizard needs."""

from contextlib import AbstractContextManager
from uuid import UUID

from django.http import HttpRequest

from calculators.projects.access import PROJECT
from calculators.projects.extensions import PROJECT_QUERIES
from config.queries import read_ahead
from config.sessions import SESSION
from standards.models.stamp import STAMP


def read_for_step(request: HttpRequest, pk: UUID) -> AbstractContextManager[None]:
    """It only saves round trips: who may see the project is still decided by ``get_project``."""
    return read_ahead((SESSION, STAMP, PROJECT, *PROJECT_QUERIES), session=request.session.session_key, project=pk)
