"""Whose a project is: an account's, or a guest's by a token in the session."""

import secrets
from typing import Any
from uuid import UUID

from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from calculators.projects.models import Project

GUEST_KEY = "guest_token"


def own_projects(request: HttpRequest, *, deleted: bool = False) -> QuerySet[Project]:
    mark = _mark_of(request)
    return Project.objects.filter(deleted_at__isnull=not deleted, **mark) if mark else Project.objects.none()


def get_project(request: HttpRequest, pk: UUID, *, deleted: bool = False) -> Project:
    """The visitor's own project. Anybody else's is a 404, like one that does not exist."""
    return get_object_or_404(own_projects(request, deleted=deleted), pk=pk)


def _mark_of(request: HttpRequest) -> dict[str, Any]:
    """The field and its value by which the visitor's projects are known. A new guest has none."""
    if request.user.is_authenticated:
        return {"owner_id": request.user.pk}
    token = request.session.get(GUEST_KEY)
    return {"guest_token": token} if token else {}


def ownership(request: HttpRequest) -> dict[str, Any]:
    """The fields that make a new project the visitor's."""
    if request.user.is_authenticated:
        return {"owner": request.user}
    # Assigning also renews the session, the guest's only way back to the drafts.
    token = request.session[GUEST_KEY] = request.session.get(GUEST_KEY) or secrets.token_urlsafe(32)
    return {"guest_token": token}


def adopt_guest_projects(request: HttpRequest, user: User, **signal: Any) -> None:
    if token := request.session.pop(GUEST_KEY, None):
        Project.objects.filter(guest_token=token).update(owner=user, guest_token="")
