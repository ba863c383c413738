"""What the pages of the search and of the check of a hand calculation share."""

from typing import Any

from django.http import HttpRequest

from calculators.projects.frame import frame_context
from calculators.projects.sheets import language, revealed, sheet_for
from calculators.projects.wizard import progress
from calculators.projects.wizard.drafts import Draft
from calculators.reports.html import words_html


def tool_context(request: HttpRequest, draft: Draft, tab: str) -> dict[str, Any]:
    """The frame, and in ``unavailable`` why the page cannot work yet: see templates/search/_unavailable.html."""
    whole = sheet_for(draft.project)
    draft.whole_sheet = revealed(draft.project, whole)
    context = frame_context(request, draft.project, draft.tab if draft.stage else tab, draft.whole_sheet)
    context["heading"] = draft.heading
    # Either page would give away the results that a practice assignment is still asking for.
    if draft.whole_sheet is not whole:
        context["unavailable"] = "practice"
    elif draft.sheet.status == "error":
        errors = (message.sentence for message in draft.sheet.messages if message.level == "error")
        context |= {"unavailable": "errors", "errors": [words_html(error, language()) for error in errors]}
    else:
        return context | {"unavailable": ""}
    return context | {"wizard_url": draft.page_url(progress.first_blocked_page(draft) or draft.method.pages[0].key)}
