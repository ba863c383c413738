"""What other apps add to a project's pages. They append to these lists in their ``AppConfig.ready``."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Protocol

from django.http import HttpRequest
from django.utils.safestring import SafeString

from calculators.engine import Sheet
from calculators.projects.models import Project

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise


class Node(Protocol):
    """One calculation of a project. The path of the project's own is empty."""

    project: Project
    path: str


@dataclass(frozen=True)
class Tab:
    key: str
    label: "StrOrPromise"
    route: str
    """The name of a URL that takes the project's id."""
    position: int
    applies: Callable[[Project, Sheet], bool] = lambda project, sheet: True


@dataclass(frozen=True)
class Consequence:
    """Of an edit that is about to be written."""

    warning: SafeString | None
    record: Callable[[], object]
    """Called once it is written."""


TABS: list[Tab] = []

BANNERS: list[Callable[[HttpRequest, Project], SafeString | None]] = []
"""Each gives a notice or actions to show above the content of a project's pages."""

LINE_NOTES: list[Callable[[HttpRequest, Node], Mapping[str, SafeString]]] = []
"""Each gives content to show under lines, by ``line.id``."""

PAGE_ENDINGS: list[Callable[[HttpRequest, Node, str], SafeString | None]] = []
"""Each gives content to follow the last line of a page, named by its key; an empty key is the sheet."""

SHEET_FILTERS: list[Callable[[Project, Sheet], Sheet]] = []
"""Each returns a copy of the sheet without what the author may not see yet, or the sheet itself."""

COVER_RULES: list[Callable[[Project], Mapping[str, object]]] = []
"""Each gives the fields of the project's cover that are not its author's to set."""

INPUT_RULES: list[Callable[[Project, dict[str, Any]], dict[str, Any]]] = []
"""Each may amend the inputs that an edit is about to store."""

EDIT_GUARDS: list[Callable[[Project, Sheet, Mapping[str, Any]], Consequence | None]] = []
"""Each is shown the sheet and the parts' sizes that an edit would give."""


def line_notes(request: HttpRequest, node: Node) -> dict[str, SafeString]:
    notes: dict[str, SafeString] = {}
    for provide in LINE_NOTES if node.project.is_saved else ():
        for line, html in provide(request, node).items():
            notes[line] = notes.get(line, SafeString()) + html
    return notes


def page_endings(request: HttpRequest, node: Node, page: str) -> list[SafeString]:
    return [html for ending in PAGE_ENDINGS if node.project.is_saved and (html := ending(request, node, page))]
