"""What other apps add to a project's pages. They append to these lists in their ``AppConfig.ready``."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from django.http import HttpRequest
from django.utils.safestring import SafeString

from calculators.engine import Sheet
from calculators.projects.models import Project

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

    from calculators.projects.wizard.drafts import Draft


@dataclass(frozen=True)
class Tab:
    key: str
    label: "StrOrPromise"
    route: str
    """The name of a URL that takes the project's id."""
    position: int
    applies: Callable[[Project, Sheet], bool] = lambda project, sheet: True


TABS: list[Tab] = []

BANNERS: list[Callable[[HttpRequest, Project], SafeString | None]] = []
"""Each gives a notice or actions to show above the content of a project's pages."""

LINE_NOTES: list[Callable[[HttpRequest, "Draft"], Mapping[str, SafeString]]] = []
"""Each gives content to show under lines, by ``line.id``. In the wizard it lies inside a form, so it may hold none."""

SHEET_FILTERS: list[Callable[[Project, Sheet], Sheet]] = []
"""Each returns a copy of the sheet without what the author may not see yet, or the sheet itself."""

STRUCTURE_EDITORS: dict[str, Callable[[HttpRequest, "Draft", Sheet], SafeString]] = {}
"""By key, the editor that the wizard shows for a quantity of the type ``structure``."""
