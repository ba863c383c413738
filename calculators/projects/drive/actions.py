"""“Design everything” and “carry back”: each replaces the drive's inputs, can be undone, and says what came of it."""

from collections.abc import Mapping
from typing import Any

from django.contrib import messages
from django.utils.translation import gettext as _

from calculators.engine import Amount, Sheet, translate
from calculators.engine.design import designed
from calculators.methods.drive.quantities import delta_n
from calculators.projects import overrides
from calculators.projects.drive import automatic
from calculators.projects.drive.drafts import DriveDraft
from calculators.projects.editing import change_inputs
from calculators.projects.sheets import language, revealed, sheet_for

Outcome = tuple[int, str]
"""The level and the text of a message."""


def is_concealed(drive: DriveDraft) -> bool:
    """Either action would give away results that the author is not to see yet."""
    if not drive.project.locked:
        return False
    whole = sheet_for(drive.project)
    return revealed(drive.project, whole) is not whole


def design_everything(drive: DriveDraft) -> Outcome:
    authors = automatic.authors_inputs(drive.project)
    sheet = _adopt(drive, authors, designed(drive.method, authors))
    if "delta_n" not in sheet.values:
        return _unfinished()
    if sheet.status != "pass":
        return messages.WARNING, _("No passing design was found with the values that you set. See what fails below.")
    said = [_("The drive is designed, and every stage passes."), _deviation(sheet)]
    return messages.SUCCESS, " ".join(said)


def _adopt(drive: DriveDraft, authors: Mapping[str, Any], inputs: Mapping[str, Any]) -> Sheet:
    project = drive.project
    if drive.placed(inputs) == drive.placed(drive.inputs) and automatic.SCOPE in project.remembered:
        return drive.whole_sheet  # What there is to undo stays.

    def remembered(sheet: Sheet) -> dict[str, Any]:
        own = overrides.remember(project.remembered.get(drive.scope, {}), drive.part_of(sheet))
        marks: dict[str, Any] = {}
        return {"remembered": project.remembered | {drive.scope: own, automatic.SCOPE: marks}}

    return change_inputs(project, drive.placed(inputs), version=project.version, fields=remembered)


def _unfinished() -> Outcome:
    return messages.WARNING, _("Finish the drive’s own calculation first: its stages take their data from it.")


def _deviation(sheet: Sheet) -> str:
    amounts = {
        key: Amount(sheet.values[key], delta_n.info.unit, digits=delta_n.info.digits)
        for key in ("delta_n", "delta_n_allow")
    }
    words = {key: translate(amount, language()) for key, amount in amounts.items()}
    return _("The output speed deviates by %(delta_n)s, with %(delta_n_allow)s allowed.") % words
