"""Adding, removing and reordering a drive's stages. All that belongs to a stage goes with it."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calculators.engine import Sheet
from calculators.methods.drive.quantities import MOST_STAGES, stages
from calculators.methods.drive.stages import COUPLING, stage_options
from calculators.methods.drive.whole import DRIVE
from calculators.projects.drive import automatic
from calculators.projects.drive.drafts import DriveDraft
from calculators.projects.editing import change_inputs
from standards.snapshot import current_tables

USUAL_LAYOUTS = {
    "belt-helical": (gettext_lazy("V-belt and helical reducer"), ("v-belt", "helical", COUPLING)),
    "helical-chain": (gettext_lazy("Helical reducer and chain"), (COUPLING, "helical", "roller-chain")),
    "bevel-chain": (gettext_lazy("Bevel reducer and chain"), (COUPLING, "bevel-straight", "roller-chain")),
    "worm-chain": (gettext_lazy("Worm reducer and chain"), (COUPLING, "worm-shifted", "roller-chain")),
    "two-stage": (gettext_lazy("Two-stage cylindrical reducer"), (COUPLING, "helical", "spur", COUPLING)),
    "bevel-helical": (gettext_lazy("Bevel and helical reducer"), (COUPLING, "bevel-straight", "helical", COUPLING)),
}

Order = list[int | str]
"""The new list of stages: each is the number that it has now, or the type of a new one."""

_NAME_OF_A_STAGE = re.compile(r"(stage:?)(\d)(?=-|$)")
_CHOICE_OF_A_STAGE = re.compile(rf"((?:{'|'.join(stages.keyed)})_)(\d)$")


class Refused(Exception):
    """Its text is for the visitor."""


def new_order(types: Sequence[str], posted: Mapping[str, Any]) -> Order:
    """What the pressed button asks for: ``add``, ``up:2``, ``down:2``, ``remove:2`` or ``layout:worm-chain``."""
    verb, _colon, target = posted.get("change", "").partition(":")
    order: Order = list(range(1, len(types) + 1))
    places = {str(number): number - 1 for number in range(1, len(types) + 1)}
    if verb == "layout" and target in USUAL_LAYOUTS:
        return _reusing(types, USUAL_LAYOUTS[target][1])
    if verb == "add":
        if posted.get("type") not in [option.code for option in stage_options(current_tables())]:
            raise Refused(_("Choose the kind of stage to add."))
        if len(types) >= MOST_STAGES:
            raise Refused(_("A drive has at most %(most)d stages.") % {"most": MOST_STAGES})
        order.insert(places.get(posted.get("before", ""), len(order)), posted["type"])
    elif verb in ("up", "down", "remove") and target in places:
        place = places[target]
        stage = order.pop(place)
        if verb != "remove":
            order.insert(max(0, place - 1) if verb == "up" else place + 1, stage)
    return order


def _reusing(types: Sequence[str], wanted: Sequence[str]) -> Order:
    spare = dict(enumerate(types, 1))
    order: Order = []
    for kind in wanted:
        same = next((number for number, present in spare.items() if present == kind), 0)
        spare.pop(same, None)
        order.append(same or kind)
    return order


def rearrange(drive: DriveDraft, order: Order) -> None:
    """Raises ``StaleEdit`` if the project has changed since it was read."""
    project = drive.project
    inputs = DRIVE.gather(automatic.authors_inputs(project))
    listed = inputs.get("stages")
    inputs = {key: value for key, value in inputs.items() if key != "stages" and not _CHOICE_OF_A_STAGE.match(key)}
    inputs["stages"] = [listed[each - 1] if listed and isinstance(each, int) else {"type": each} for each in order]
    numbers = {str(each): number for number, each in enumerate(order, 1) if isinstance(each, int)}

    def followers(sheet: Sheet) -> dict[str, Any]:
        remembered = _renumbered(project.remembered, _NAME_OF_A_STAGE, numbers)
        remembered[drive.scope] = _renumbered(remembered.get(drive.scope, {}), _CHOICE_OF_A_STAGE, numbers)
        return {
            "remembered": remembered | {automatic.SCOPE: {}},
            "parts": _renumbered(project.parts, _NAME_OF_A_STAGE, numbers),
            "answers": _renumbered(project.answers, _NAME_OF_A_STAGE, numbers),
        }

    loses = len(numbers) < len(listed) if isinstance(listed, list) else bool(listed)
    undoable = loses or bool(project.remembered.get(automatic.SCOPE))
    change_inputs(project, drive.placed(inputs), version=project.version, undoable=undoable, fields=followers)


def _renumbered(entries: Mapping[str, Any], pattern: re.Pattern[str], numbers: Mapping[str, int]) -> dict[str, Any]:
    """The entries of a stage that is gone are dropped."""
    kept = {}
    for name, entry in entries.items():
        match = pattern.match(name)
        if match is None:
            kept[name] = entry
        elif match[2] in numbers:
            kept[f"{match[1]}{numbers[match[2]]}{name[match.end() :]}"] = entry
    return kept
