"""The released address for changing a drive's stages, in terms of the wizard's table edits."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from calculators.engine import Rows
from calculators.methods.drive.stages import stage_options
from calculators.projects.editing import StaleEdit
from calculators.projects.sheets import language
from calculators.projects.wizard import table_edits
from calculators.projects.wizard.drafts import Draft
from standards.snapshot import current_tables


class Refused(Exception):
    """Its text is for the visitor."""


def rearrange(drive: Draft, posted: Mapping[str, Any]) -> None:
    """``change`` is ``add``, ``up:2``, ``down:2``, ``remove:2`` or ``layout:worm-chain``."""
    table = drive.method.quantities.get("stages")
    if not isinstance(table, Rows) or drive.is_fixed(table.key):
        raise Refused(_("The stages are set by your assignment."))
    rows = table_edits.present_rows(drive, table, drive.inputs)
    listed = " ".join(str(row.cells.get("type", "")) for row in rows)
    # A list that cannot be read was shown as an empty one.
    if posted.get("shown") != listed and (posted.get("shown") != "" or table.key in drive.sheet.values):
        raise StaleEdit
    verb, _colon, target = posted.get("change", "").partition(":")
    layouts = {start.key: start for page in drive.method.pages for start in page.starts}
    if verb == "layout" and target in layouts:
        wanted = layouts[target].inputs_for({}, current_tables())[table.key]
        rows = table_edits.matched(table, wanted, rows, language())
    elif verb == "add":
        if posted.get("type") not in [option.code for option in stage_options(current_tables())]:
            raise Refused(_("Choose the kind of stage to add."))
        if len(rows) >= table.most:
            raise Refused(_("A drive has at most %(most)d stages.") % {"most": table.most})
        rows = table_edits.reordered(table, rows, verb, posted.get("before", ""))
        rows = [row if row.origin else table_edits.Listed({"type": posted["type"]}) for row in rows]
    else:
        rows = table_edits.reordered(table, rows, verb, target)
    inputs, renumbering, loses = table_edits.with_rows(drive, drive.inputs, table, rows)
    if inputs != drive.inputs:
        drive.save(inputs, undoable=loses, renumbering=renumbering)
