"""A field of the wizard as a piece of a crispy layout."""

from typing import Any

from crispy_forms.layout import Field
from django.utils.safestring import SafeString
from django.utils.text import capfirst

from calculators.engine.doubts import doubt
from calculators.projects.wizard.elsewhere import link_to_source
from calculators.web.stencils import stencil


class RowField(Field):
    def render(self, form: Any, *args: Any, **kwargs: Any) -> SafeString:
        field = form.fields[self.fields[0]]
        row = field.row
        is_code, is_own = row.quantity.type == "code", row.is_overridden
        texts = {
            "key": row.key,
            "label": row.label,
            "symbol": row.symbol,
            "unit": row.unit,
            "text": row.text,
            "shown": row.shown,
            "placeholder": "" if is_code else row.placeholder,
            "sentence": row.sentence,
            "table": row.table,
            "problem": _capitalised(row.problem),
            "advice": SafeString(" ".join(row.advice)),
            "neighbours": row.neighbours,
            "doubt": _capitalised(row.doubt),
        }
        if row.locked:
            texts["source"] = link_to_source(form.draft, row.key, row.lang)
        if is_own:
            texts |= {"misfit": _capitalised(row.misfit), "moved": row.moved, "value": row.recommendation}
        return stencil(
            self.template,
            texts,
            type=row.quantity.type,
            options=tuple(row.options) if is_code else (),
            chosen=row.text if is_code else "",
            is_open=row.quantity.is_open and not row.locked,
            is_required=field.required,
            is_locked=row.locked,
            is_folded=row.line.condensed and not (row.problem or row.locked),
            is_handed=row.locked and bool(form.draft.path),
            has_likely_meaning=bool(row.question and row.question.meant),
            can_insist=bool(row.question and row.quantity.unit and doubt(row.quantity, row.sheet.inputs[row.key])),
            is_derived=row.is_derived,
            is_own=is_own,
            is_as_recommended=is_own and row.line.recommended == row.stored,
            is_blank=row.line.value is None,
            takes_digits_only=row.takes_digits_only,
            needs_attention=row.needs_attention,
        )


def _capitalised(html: SafeString | None) -> SafeString | None:
    return html and SafeString(capfirst(html))
