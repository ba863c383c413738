"""Writes down, line by line, what a solver does."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from calculators.engine import units
from calculators.engine.attachments import Attachments
from calculators.engine.choices import Offer
from calculators.engine.expressions import Condition, Expr, Operand, as_expr
from calculators.engine.givens import still_needed
from calculators.engine.method import Check, Method, Step, margin
from calculators.engine.misfits import choice_misfit, lookup_misfit
from calculators.engine.quantities import SUGGESTED, Option, Quantity, QuantityInfo
from calculators.engine.readings import Reading
from calculators.engine.rows import Row, Rows
from calculators.engine.sheet import (
    Alternative,
    CheckLine,
    Figure,
    Level,
    Line,
    Message,
    Move,
    NoteLine,
    Sheet,
    SheetStep,
    Side,
    TableLine,
    ValueLine,
)
from calculators.engine.sources import Erratum, Source, cite
from calculators.engine.text import Amount, Text, Words, _
from calculators.engine.trees import UNDEFINED, is_linear, operands


class Journal:
    def __init__(
        self,
        method: Method,
        inputs: Mapping[str, Any],
        moves: Mapping[str, tuple[Text, ...]],
        handed: Collection[str] = (),
    ) -> None:
        self.method, self.inputs, self.moves, self.handed = method, inputs, moves, handed
        self.parts: list[Sheet] = []
        self.asides: list[Sheet] = []
        self.attachments = Attachments()
        self.steps: list[SheetStep] = []
        self.messages: list[Message] = []
        self.quantities: dict[str, QuantityInfo] = {}
        self.errata: dict[str, Erratum] = {}
        self.held: list[str] = []
        """The choices that would be free to move had the author not set them."""
        self.qualifiers: dict[str, Words] = {}
        self.documents = {method.document: None}
        self._labels: dict[str, Words] = {}
        self._lines: dict[str, ValueLine] = {}
        self._values: Mapping[str, Any] = {}
        self._pages = {step: page for page in method.pages for step in page.steps}

    def begin(self, step: Step, values: Mapping[str, Any]) -> None:
        self._values = values
        page = self._pages[step]
        self.steps.append(SheetStep(step.key, step.title, page.key, step.text, page_title=page.title))

    def givens(
        self,
        required: Sequence[Quantity],
        optional: Sequence[Quantity],
        derived: Mapping[Quantity, Expr],
        missing: Sequence[Quantity],
        relations: Sequence[tuple[Quantity, Expr]],
    ) -> None:
        fields = (*required, *optional)
        derivable = {quantity for quantity, _formula in relations}
        related = {key for quantity, formula in relations for key in (quantity.key, *operands(formula.tree))}
        for quantity in fields:
            line = self._value("given", quantity, self._values.get(quantity.key), quantity.options)
            line.required = quantity in required and quantity not in derivable
            line.among, line.related = quantity.allowed, quantity.key in related
            line.formula = derived[quantity].tree if quantity in derived else None
        for quantity, formula in derived.items():
            if quantity not in fields and quantity.key in self._values:
                self.formula(quantity, self._values[quantity.key], formula)
        for quantity in still_needed(missing, self._values.keys(), relations):
            self.message("error", _("a value is required"), quantity)

    def rows(
        self, table: Rows, default: Sequence[Row] | None, options: Mapping[str, Sequence[Option]], required: bool
    ) -> ValueLine:
        line = self._value("given" if default is None else "choice", table, None, ())
        line.label, line.columns = table.row_name, table.described(options)
        line.required = required and default is None
        line.recommended = None if default is None else tuple(default)
        return line

    def formula(
        self,
        quantity: Quantity,
        value: Any,
        formula: Expr | None,
        ref: str = "",
        text: Text | None = None,
        unverified: bool = False,
        erratum: Erratum | None = None,
        other: Operand | None = None,
        label: Words | None = None,
        overrules: bool = False,
    ) -> ValueLine:
        options = (Option(value, label),) if label else quantity.options
        line = self._value("formula", quantity, value, options, ref, text, unverified)
        line.handed = False
        line.formula = formula.tree if formula else None
        line.alternative = self._alternative(quantity, erratum, other)
        if line.authored and not overrules:
            self.message("error", _("it is calculated, so it cannot be set; remove it from the inputs"), quantity)
        elif line.authored and not math.isclose(value, self.inputs[quantity.key], rel_tol=1e-6):
            self.message("note", _("this calculation does not use it"), quantity)
        line.authored = False
        return line

    def choice(
        self,
        quantity: Quantity,
        value: Any,
        offer: Offer,
        within: tuple[float, float] | None = None,
        ref: str = "",
        text: Text | None = None,
        unverified: bool = False,
    ) -> None:
        line = self._value("choice", quantity, value, offer.options, ref, text, unverified)
        if line.handed:
            offer, within = offer.replaced_by(value), None
        line.recommended = offer.first if line.authored else value
        line.condition = self.steps[-1].page == self.method.pages[0].key
        line.among, line.within, line.rounding = tuple(offer.among), within, offer.rounding
        if offer.series:
            line.source = self._cited(offer.series.source)
            line.unverified |= offer.series.unverified
            used = [
                ((row, column), cell)
                for row, cells in enumerate(offer.series.rows)
                for column, cell in enumerate(cells)
                if cell.value == value
            ][:1]
            line.cells = tuple(place for place, _cell in used)
            line.corrections = self._corrections(cell.erratum for _place, cell in used)
        if offer.formula:
            line.formula = offer.formula.tree
        if offer.rounding:
            basis = offer.formula
            line.basis = self.bind(basis) if isinstance(basis, Quantity) else Amount(offer.target, quantity.info.unit)
        if quantity.key in self.moves:
            start = next((option.label for option in offer.options if option.code == offer.first), offer.first)
            line.move = Move(start, self.moves[quantity.key])
        if line.authored and value is not None:
            self._flag(line, quantity, choice_misfit(quantity, value, offer, within))

    def lookup(
        self,
        quantity: Quantity,
        value: Any,
        recommended: Any,
        found: Reading | Operand,
        via: Reading | None,
        ref: str,
        text: Text | None,
        unverified: bool,
        erratum: Erratum | None,
        other: Reading | Operand | None,
    ) -> None:
        line = self._value("lookup", quantity, value, quantity.options, ref, text, unverified)
        line.recommended = value if line.handed else recommended
        if line.handed:
            return
        line.formula = found.tree if isinstance(found, Expr) else None
        line.alternative = self._alternative(quantity, erratum, other)
        if reading := found if isinstance(found, Reading) else via:
            table = reading.table
            line.source, line.cells = self._cited(table.source), reading.cells
            line.unverified |= table.unverified
            formulas = (argument for argument in reading.arguments.values() if isinstance(argument, Expr))
            line.arguments = tuple(dict.fromkeys(key for formula in formulas for key in operands(formula.tree)))
            line.corrections = self._corrections(
                cell.erratum
                for row, column in reading.cells
                for cell in (table.cells[row][column], *table.row_keys[row], *table.column_keys[column])
            )
        if line.authored:
            self._flag(line, quantity, lookup_misfit(quantity, value, recommended))

    def check(
        self,
        check: Check,
        condition: Condition,
        passed: bool,
        remedy: Text,
        ref: str,
        erratum: Erratum | None,
        other: tuple[Condition, bool] | None,
    ) -> None:
        actual = self._side(condition.actual)
        low, high = (self._side(limit) if limit else None for limit in (condition.low, condition.high))
        line = CheckLine(check.key, check.name, passed, actual, low, high, condition.strict, advice=check.advice)
        line.unit = self._unit_of(condition)
        limits = (low.value if low else None, high.value if high else None)
        line.margin = margin(actual.value, *limits, line.unit == units.PERCENT.label)
        line.source = self._source(ref)
        if erratum:
            self.errata[erratum.id] = erratum
            line.alternative = Alternative(erratum.id, value=other[1] if other else None)
        if not passed:
            line.remedy = self.bind(remedy)
            verdict = _("not met. {remedy}", remedy=line.remedy)
            self.messages.append(Message("warning", verdict, line.id, check.name, self.steps[-1].key))
        self._add(line)

    def note(
        self,
        level: Level,
        text: Text,
        about: Quantity | None = None,
        erratum: Erratum | None = None,
        unverified: bool = False,
        aside: bool = False,
    ) -> None:
        text = self.bind(text)
        if erratum:
            self.errata[erratum.id] = erratum
        if level != "note" or about:
            self.messages.append(Message(level, text, about.key if about else "", step=self.steps[-1].key))
        self._add(NoteLine(level, text, erratum.id if erratum else "", unverified, aside))

    def table(self, caption: Text, head: Sequence[Any], rows: Iterable[Sequence[Any]]) -> None:
        def heading(item: Any) -> Any:
            if not isinstance(item, Quantity):
                return item
            parts = {"quantity": Amount(0, symbol=self._info(item).symbol), "unit": item.info.unit}
            return Text("{quantity:symbol}, {unit}" if item.unit else "{quantity:symbol}", parts)

        def entry(item: Any) -> Any:
            bound = self.bind(item)
            if isinstance(item, Quantity) and isinstance(bound, Amount):
                return Amount(bound.value, digits=bound.digits, decimals=bound.decimals)
            return bound

        self._add(TableLine(self.bind(caption), tuple(map(heading, head)), tuple(tuple(map(entry, r)) for r in rows)))

    def word_rows(self, table: Rows, words: Iterable[Mapping[str, Any] | None]) -> None:
        self._lines[table.key].row_words = tuple(words)

    def condense(self, quantities: Iterable[Quantity]) -> None:
        for quantity in quantities:
            if line := self._lines.get(quantity.key):
                line.condensed = not line.authored  # A departure from the methodology is always stated.

    def figure(self, name: str, caption: Text, data: Mapping[str, Any]) -> None:
        self._add(Figure(name, self.bind(caption), data))

    def message(self, level: Level, text: Text, about: Quantity | None, cell: tuple[int, str] | None = None) -> None:
        key, subject = (about.key, self._info(about).name) if about else ("", None)
        message = Message(level, self.bind(text), key, subject, self.steps[-1].key, cell=cell)
        if message not in self.messages:
            self.messages.append(message)

    def bind(self, item: Any) -> Any:
        """Replace the quantities in a text by their present values, so that the text stands alone."""
        if isinstance(item, Text) and item.params:
            return Text(item.id, {name: self.bind(value) for name, value in item.params.items()})
        if isinstance(item, tuple | list):
            return tuple(map(self.bind, item))
        if not isinstance(item, Quantity):
            return item
        value, info = self._values.get(item.key), self._info(item)
        if value is None or item.many or item.type == "table":
            return Text("{quantity:symbol}", {"quantity": Amount(0, symbol=info.symbol)}) if info.symbol else info.name
        if item.type in ("code", "flag"):
            return self._labels.get(item.key, value)
        return Amount(value, info.unit, info.symbol, info.digits, info.decimals)

    def _info(self, quantity: Quantity) -> QuantityInfo:
        info, words = self.method.quantities.get(quantity.key, quantity).info, self.qualifiers.get(quantity.key)
        return (
            replace(info, name=Text("{name} ({words:lower})", {"name": info.name, "words": words})) if words else info
        )

    def _add(self, line: Line) -> None:
        self.steps[-1].lines += (line,)

    def _value(
        self,
        kind: Any,
        quantity: Quantity,
        value: Any,
        options: Sequence[Option],
        ref: str = "",
        text: Text | None = None,
        unverified: bool = False,
    ) -> ValueLine:
        key = quantity.key
        if key in self.quantities:
            # A second value would make the substitutions printed before it untrue.
            raise RuntimeError(f"{self.method.key} sets {key} twice")
        self.quantities[key] = self._info(quantity)
        line = self._lines[key] = ValueLine(kind, key, value, source=self._source(ref), authored=key in self.inputs)
        line.handed = key in self.handed or (not line.authored and key in self.inputs.get(SUGGESTED.key, ()))
        if line.handed and kind != "given":
            line.authored = False  # It is no departure of the author's.
        line.text, line.unverified = text and self.bind(text), unverified
        if quantity.type == "code":
            line.options = tuple(options)
            line.label = self._labels[key] = next((option.label for option in options if option.code == value), value)
        self._add(line)
        return line

    def _flag(self, line: ValueLine, quantity: Quantity, misfit: Text | None) -> None:
        line.misfit = misfit
        if misfit:
            self.message("warning", misfit, quantity)

    def _source(self, ref: str) -> Source | None:
        return self._cited(cite(ref, self.method.document)) if ref else None

    def _cited(self, source: Source) -> Source:
        self.documents[source.document] = None
        return source

    def _corrections(self, ids: Iterable[str]) -> tuple[str, ...]:
        used = set(ids) - {""}
        if not used:
            return ()
        found = {erratum.id: erratum for erratum in self.method.errata if erratum.id in used}
        self.errata |= found
        return tuple(found)

    def _alternative(
        self, quantity: Quantity, erratum: Erratum | None, other: Reading | Operand | None
    ) -> Alternative | None:
        if erratum is None:
            return None
        self.errata[erratum.id] = erratum
        if other is None or isinstance(other, Reading):
            return Alternative(erratum.id, value=other.value if other else None)
        formula = as_expr(other)
        try:
            value = None if quantity.many else formula.evaluate(self._values)
        except UNDEFINED:
            value = None
        return Alternative(erratum.id, formula.tree, value)

    def _side(self, formula: Expr) -> Side:
        return Side(formula.tree, formula.evaluate(self._values))

    def _unit_of(self, condition: Condition) -> Text | None:
        sides = [side.tree for side in (condition.actual, condition.low, condition.high) if side]
        for side in sides:
            tree = side[1] if side[0] == "abs" else side
            if tree[0] == "key":
                return self.quantities[tree[1]].unit
        shared = {self.quantities[key].unit for side in sides for key in operands(side)}
        return shared.pop() if len(shared) == 1 and all(map(is_linear, sides)) else None
