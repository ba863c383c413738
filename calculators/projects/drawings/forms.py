"""The form of a part's proportions, made from the choices in its calculation."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.utils.html import format_html
from django.utils.translation import gettext as _

from calculators.engine import Sheet, translate
from calculators.engine.numbers import decimal_mark
from calculators.engine.sheet import ValueLine
from calculators.engine.text import Amount

LONGEST_ENTRY = 60


def _as_typed(value: Any, lang: str) -> str:
    return f"{value:.10g}".replace(".", decimal_mark(lang)) if isinstance(value, float) else str(value)


class ProportionsForm(forms.Form):
    """Shows what is stored, with what the calculation made of it. An empty field takes the usual proportion."""

    def __init__(self, sheet: Sheet, stored: Mapping[str, Any], lang: str) -> None:
        super().__init__({key: _as_typed(value, lang) for key, value in stored.items()})
        for line in sheet.value_lines().values():
            if line.kind in ("choice", "lookup"):
                self.fields[line.key] = self._field(sheet, line, lang)
        self.remarks = []
        for message in sheet.messages:
            if message.level == "error" and message.key in self.fields:
                self.add_error(message.key, translate(message.text, lang))
            elif message.level != "note":
                self.remarks.append(translate(message.sentence, lang))

    @staticmethod
    def _field(sheet: Sheet, line: ValueLine, lang: str) -> forms.Field:
        info = sheet.quantities[line.key]
        label = ", ".join(translate(words, lang) for words in (info.name, info.unit) if words)
        if line.options:
            labels = {option.code: translate(option.label, lang) for option in line.options}
            usual = _("Usual: %(value)s") % {"value": labels.get(line.recommended, "")}
            widget = forms.Select(choices=[("", usual), *labels.items()])
            return forms.CharField(label=label, required=False, widget=widget)
        usual = "" if line.recommended is None else translate(Amount(line.recommended), lang)
        attributes = {"placeholder": usual, "inputmode": "decimal", "autocomplete": "off", "maxlength": LONGEST_ENTRY}
        hint = format_html("{}", _("Usual: %(value)s") % {"value": usual}) if line.authored and usual else ""
        return forms.CharField(label=label, required=False, help_text=hint, widget=forms.TextInput(attributes))


def entered(sheet: Sheet, stored: Mapping[str, Any], posted: Mapping[str, Any]) -> dict[str, Any]:
    """What to store after a submission. A size whose field was hidden stays, unless the calculation refuses it."""
    refused = {message.key for message in sheet.messages if message.level == "error"}
    offered = {line.key for line in sheet.value_lines().values() if line.kind in ("choice", "lookup")}
    kept = {key: value for key, value in stored.items() if key in offered or key not in refused}
    typed = {key: str(posted[key]).replace("\0", "").strip()[:LONGEST_ENTRY] for key in offered if key in posted}
    return {key: value for key, value in (kept | typed).items() if value != ""}
