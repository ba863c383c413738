"""A field of the wizard as a piece of a crispy layout."""

import pickle
from functools import lru_cache
from typing import Any

from crispy_forms.layout import Field
from django.utils.safestring import SafeString
from django.utils.translation import get_language


@lru_cache(maxsize=1024)
def _shelf(*appearance: Any) -> list[SafeString]:
    """Where the HTML of a field that looks so is kept, once it has been rendered."""
    return []


class RowField(Field):
    """A keystroke leaves most of a page's fields as they were, so their templates are not run again."""

    def render(self, form: Any, *args: Any, **kwargs: Any) -> SafeString:
        field = form.fields[self.fields[0]]
        row = field.row
        # All that the field's templates read. Of the sheet, a row shows only its sentence and its label.
        state = pickle.dumps((row.line, row.stored, row.locked, row.error, row.earlier_recommendation, field.required))
        note = form.draft.locked_note if row.locked else ""
        shelf = _shelf(get_language(), row.quantity, state, row.table, row.sentence, row.label, str(note))
        if not shelf:
            shelf.append(super().render(form, *args, **kwargs))
        return shelf[0]
