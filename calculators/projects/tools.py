"""What the pages of the search and of the check of a hand calculation share."""

from typing import Any

from django.http import HttpRequest

from calculators.projects.frame import frame_context
from calculators.projects.sheets import is_concealed, language
from calculators.projects.wizard import progress
from calculators.projects.wizard.drafts import Draft
from calculators.reports.html import words_html


def tool_context(request: HttpRequest, draft: Draft, tab: str) -> dict[str, Any]:
    """The frame, and in ``unavailable`` why the page cannot work yet: see templates/search/_unavailable.html."""
    context = frame_context(request, draft.project, "stages" if draft.path else tab, draft.whole_sheet)
    context["heading"] = words_html(draft.sheet.heading, language())
    # Either page would give away the results that a practice assignment is still asking for.
    if is_concealed(draft.project):
        context["unavailable"] = "practice"
    elif draft.sheet.status == "error":
        errors = (message.sentence for message in draft.sheet.messages if message.level == "error")
        context |= {"unavailable": "errors", "errors": [words_html(error, language()) for error in errors]}
    else:
        return context | {"unavailable": ""}
    return context | {"wizard_url": progress.opening_url(draft)}
