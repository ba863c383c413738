"""Where a value that is locked in a part can be set."""

import posixpath

from django.utils.html import format_html
from django.utils.safestring import SafeString

from calculators.engine import Sheet, _
from calculators.engine.sheet import ValueLine
from calculators.projects.wizard.drafts import Draft
from calculators.reports.html import words_html


def is_idle(sheet: Sheet, line: ValueLine) -> bool:
    """It can be neither set here nor learnt from, so the page leaves it out."""
    return line.key in sheet.reserved and (line.value is None or (line.condensed and not line.handed))


def link_to_source(draft: Draft, key: str, lang: str) -> SafeString:
    """Empty if the value only follows from others."""
    if where := draft.sheet.reserved.get(key):
        path, line_id = posixpath.split(posixpath.normpath(posixpath.join(draft.path, where)))
        owner = draft.whole_sheet.at(path)
        for step in owner.steps if owner else ():
            if any(isinstance(line, ValueLine) and line.key == line_id for line in step.lines):
                url = Draft(draft.project, path, draft.whole_sheet).line_url(step.page, line_id)
                words = _("It is set on the page “{page}”.", page=step.page_title or step.title)
                return format_html('<a href="{}">{}</a>', url, words_html(words, lang))
    return SafeString()
