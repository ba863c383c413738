"""When a table's rows change places, all that a project keeps under their numbers goes with them."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from calculators.engine import Rows
from calculators.projects.editing import OWN_SCOPE
from calculators.projects.models import Project

_NAME_OF_A_ROW = re.compile(r"(stage:?|part:)(\d+)(?=[-/]|$)")
"""As in the scope ``stage:2`` and the drawing ``stage2-wheel``."""


class Renumbering(NamedTuple):
    table: Rows
    numbers: Mapping[str, int]
    """The new number of each row that stays, by its old one."""

    def followers(self, project: Project, scope: str) -> dict[str, Any]:
        """The project's fields that change."""
        changed = {"remembered": dict(project.remembered)}
        if scope == OWN_SCOPE and any(column.type == "structure" for column in self.table.columns.values()):
            names = ("remembered", "parts", "answers")
            changed = {name: self._renamed(getattr(project, name), _NAME_OF_A_ROW) for name in names}
        if self.table.keyed:
            keyed_cell = re.compile(rf"((?:{'|'.join(self.table.keyed)})_)(\d+)$")
            changed["remembered"][scope] = self._renamed(project.remembered.get(scope, {}), keyed_cell)
        return changed

    def _renamed(self, entries: Mapping[str, Any], pattern: re.Pattern[str]) -> dict[str, Any]:
        """The entries of a row that is gone are dropped."""
        kept = {}
        for name, entry in entries.items():
            match = pattern.match(name)
            if match is None:
                kept[name] = entry
            elif match[2] in self.numbers:
                kept[f"{match[1]}{self.numbers[match[2]]}{name[match.end() :]}"] = entry
        return kept
