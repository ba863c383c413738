"""A line of the sheet that takes a value, as its field shows it."""

from bisect import bisect_left
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from django.utils.functional import cached_property
from django.utils.html import format_html_join
from django.utils.safestring import SafeString

from calculators.engine import Amount, Quantity, Sheet, Text, _, translate
from calculators.engine.sheet import Message, ValueLine
from calculators.projects.wizard.typed import exact_text, rounded_text
from calculators.reports.html import line_html, symbol_html, words_html

NEIGHBOURS_OFFERED = 7
_STANDARD_VALUE = (
    '<button form="wizard" name="_action" value="set:{}:{}" tabindex="-1" aria-current="{}" data-stay>{}</button>'
)
_ROUNDING_RULES = {
    "nearest": _("The rule is to take the value nearest to {basis}."),
    "up": _("The rule is to round {basis} up."),
    "down": _("The rule is to round {basis} down."),
}


@dataclass
class Row:
    sheet: Sheet
    line: ValueLine
    quantity: Quantity
    lang: str
    stored: Any
    """What the inputs hold for it, which may be a refused text."""
    locked: bool
    error: Text | None
    question: Message | None
    """Asks whether an implausible value is what was meant."""
    earlier_recommendation: Any
    """Set if the recommendation has moved since the value was overridden."""
    table: str
    """The table that the value comes from, with the cells used marked."""

    @property
    def key(self) -> str:
        return self.line.key

    @property
    def label(self) -> SafeString:
        return words_html(self.sheet.quantities.get(self.key, self.quantity).name, self.lang)

    @property
    def symbol(self) -> SafeString | str:
        return symbol_html(self.quantity.info.symbol, self.lang) if self.quantity.info.symbol else ""

    @property
    def unit(self) -> str:
        return translate(self.quantity.info.unit, self.lang)

    @cached_property
    def text(self) -> str:
        """What the field holds. A given that follows from the others is left blank, to be typed over."""
        line = self.line
        if self.quantity.type == "flag":
            return "true" if (self.stored is True if line.value is None else line.value) else ""
        if self.quantity.type == "code" and line.value is not None:
            return str(line.value)
        if self.locked and line.value is not None:
            return rounded_text(self.quantity, line.value, self.lang)
        if self.stored is not None:
            return exact_text(self.stored, self.lang)
        return "" if line.kind == "given" else rounded_text(self.quantity, line.value, self.lang)

    @property
    def shown(self) -> str:
        """Posting this back changes nothing. A required switch that is left off has been answered, though."""
        unanswered = self.quantity.type == "flag" and self.line.required and self.stored is None
        return "unanswered" if unanswered else self.text

    @property
    def placeholder(self) -> str:
        value = self.line.value if self.line.kind == "given" else self.line.recommended
        return rounded_text(self.quantity, value, self.lang)

    @property
    def is_derived(self) -> bool:
        return self.line.kind == "given" and self.stored is None and self.line.value is not None

    @property
    def is_overridden(self) -> bool:
        if self.quantity.type == "flag" and not self.error:
            return False  # A switch is its own reset.
        return self.stored is not None and self.line.kind != "given" and not self.locked

    @property
    def takes_digits_only(self) -> bool:
        """A phone's number pad has no minus, semicolon or letters for a unit such as N·mm."""
        quantity = self.quantity
        return quantity.low >= 0 and not quantity.many and not (quantity.unit and quantity.unit.thousandth)

    @property
    def options(self) -> list[tuple[str, str]]:
        options = {option.code: translate(option.label, self.lang) for option in self.line.options}
        if self.text not in options or (self.line.kind == "given" and not self.line.required):
            options = {"": "—", self.text: self.text or "—"} | options
        return list(options.items())

    @property
    def neighbours(self) -> SafeString:
        """A button for each of the standard values around the present one. The keyboard has the field instead."""
        if self.locked or self.quantity.many or not self.line.among:
            return SafeString()
        return _neighbours(self.quantity, self.line.among, self.line.value, self.lang)

    @cached_property
    def sentence(self) -> SafeString | None:
        """The line as the sheet has it, where that says more than the field does."""
        line = self.line
        worked_out = line.formula and line.formula[0] != "key"
        telling = line.kind == "lookup" or worked_out or line.move or line.corrections or line.alternative
        if line.kind == "given" or not telling or line.key not in self.sheet.values:
            return None
        return line_html(self.sheet, replace(line, misfit=None), self.lang)

    @property
    def advice(self) -> list[SafeString]:
        line = self.line
        sentences = [self.quantity.hint] if self.quantity.hint else []
        if self.sentence:
            return [words_html(sentence, self.lang) for sentence in sentences]
        if rule := self._rounding():
            sentences.append(rule)
        if line.unverified:
            sentences.append(_("Not verified against the source."))
        if line.within and line.within[0] != line.within[1]:
            low, high = line.within
            sentences.append(_("Recommended range: {low}…{high}.", low=low, high=self._shown(high)))
        return [words_html(sentence, self.lang) for sentence in sentences]

    @property
    def recommendation(self) -> SafeString | None:
        value = self.line.recommended
        return None if value is None else words_html(self._shown(value), self.lang)

    @property
    def needs_attention(self) -> bool:
        return bool(self.error or self.question or self.line.misfit or self.earlier_recommendation is not None)

    @property
    def problem(self) -> SafeString | None:
        return words_html(self.error, self.lang) if self.error else None

    @property
    def doubt(self) -> SafeString | None:
        return words_html(self.question.text, self.lang) if self.question and not self.locked else None

    @property
    def misfit(self) -> SafeString | None:
        return words_html(self.line.misfit, self.lang) if self.line.misfit else None

    @property
    def moved(self) -> SafeString | None:
        if self.earlier_recommendation is None or self.locked:
            return None
        sentence = _(
            "You set this when {earlier} was recommended. After your later changes it is {now}.",
            earlier=self._shown(self.earlier_recommendation),
            now=self._shown(self.line.recommended),
        )
        return words_html(sentence, self.lang)

    def _shown(self, value: Any) -> Any:
        info = self.quantity.info
        if info.type in ("number", "count") and isinstance(value, int | float):
            return Amount(value, info.unit, "", info.digits, info.decimals)
        return next((option.label for option in self.line.options if option.code == value), value)

    def _rounding(self) -> Text | None:
        rule = _ROUNDING_RULES.get(self.line.rounding)
        return rule and Text(rule.id, {"basis": self.line.basis})


@lru_cache(maxsize=512)
def _neighbours(quantity: Quantity, standard: tuple[float, ...], value: Any, lang: str) -> SafeString:
    among = sorted(standard)
    place = bisect_left(among, value) if isinstance(value, int | float) else len(among)
    first = max(0, min(place - NEIGHBOURS_OFFERED // 2, len(among) - NEIGHBOURS_OFFERED))
    return format_html_join(
        " ",
        _STANDARD_VALUE,
        (
            (quantity.key, each, str(each == value).lower(), rounded_text(quantity, each, lang))
            for each in among[first : first + NEIGHBOURS_OFFERED]
        ),
    )
