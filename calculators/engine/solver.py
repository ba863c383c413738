"""One pass through a method's steps: what a step can ask for."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import islice
from typing import Any, NamedTuple, NoReturn

from calculators.engine.attachments import Make
from calculators.engine.choices import Direction, Offer, make_offer
from calculators.engine.evaluation import Evaluation, Stop
from calculators.engine.expressions import Condition, Expr, Operand, as_expr
from calculators.engine.journal import Journal
from calculators.engine.method import Check, Method, Step
from calculators.engine.parsing import InputError, parse_code
from calculators.engine.quantities import PRACTICAL, SUGGESTED, Option, Quantity
from calculators.engine.readings import Reading, read_table
from calculators.engine.rows import Row, Rows
from calculators.engine.sheet import Message
from calculators.engine.sources import Erratum
from calculators.engine.tables import Series, Tables
from calculators.engine.text import Amount, Text, Words, _
from calculators.engine.trees import operands

__all__ = ["Fork", "Solver", "Stop"]

GIVENS_MAY_DIFFER_BY = 0.03


class Fork(NamedTuple):
    """A choice left to its default that may move on if one of ``until`` is not met."""

    quantity: Quantity
    offer: Offer
    position: int
    until: Sequence[Check | Quantity]


class Solver(Evaluation):
    """Runs steps on parsed inputs. It writes a sheet only if it has a journal; without one it is fast.

    ``positions`` says which candidate each movable choice takes; see ``design.settle``.
    """

    def __init__(
        self,
        method: Method,
        inputs: Mapping[str, Any],
        tables: Tables,
        positions: Mapping[str, int] | None = None,
        journal: Journal | None = None,
        lang: str = "ru",
    ) -> None:
        self.method, self.inputs, self.tables, self.journal = method, inputs, tables, journal
        self.traits = method.traits
        self.as_printed = bool(inputs.get("as_printed"))
        self.practical = bool(inputs.get(PRACTICAL.key))
        """Whether recommendations may go beyond the book's first choice, to a design that an engineer would accept."""
        self.suggested: Mapping[str, Any] = inputs.get(SUGGESTED.key, {})
        self.positions, self.lang = positions or {}, lang
        self.values = {"as_printed": self.as_printed}
        if PRACTICAL.key in inputs:
            self.values[PRACTICAL.key] = self.practical
        self.forks: list[Fork] = []
        self.failed: list[Check] = []
        """Requirements that are not met; advice that is not goes to ``unheeded``."""
        self.unheeded: list[Check] = []
        self.unmet_preferences: list[Check] = []
        self.unsound: list[str] = []
        """The included calculations that do not pass."""
        self.stop: Stop | None = None
        self.worked_out: dict[object, Any] = {}
        """See ``once``."""
        self._starts: list[tuple[int, ...]] = []
        """For each step begun, how many values there were, and how many items in each of ``_notes``."""

    def run(self, steps: Iterable[Step] | None = None) -> "Solver":
        journal, values, notes = self.journal, self.values, self._notes
        try:
            for step in self.method.steps if steps is None else steps:
                self._starts.append((len(values), *map(len, notes)))
                if journal:
                    journal.begin(step, self.values)
                step.run(self)
        except Stop as stop:
            self.stop = stop.with_traceback(None)
        return self

    def rerun_from(self, fork: int, positions: Mapping[str, int]) -> "Solver":
        """A new pass, for ``positions`` that differ only from ``forks[fork]`` on. Earlier steps are taken over."""
        step = sum(forks <= fork for _known, forks, *_others in self._starts) - 1
        known, *noted = self._starts[step]
        other = Solver(self.method, self.inputs, self.tables, positions, lang=self.lang)
        other._starts = self._starts[:step]
        # Each key is set once, so the values of earlier steps are the first ones in.
        other.values.update(islice(self.values.items(), known))
        for taken, own, length in zip(other._notes, self._notes, noted, strict=True):
            taken.extend(own[:length])
        return other.run(self.method.steps[step:])

    @property
    def _notes(self) -> tuple[list[Any], ...]:
        return self.forks, self.failed, self.unheeded, self.unmet_preferences, self.unsound

    def is_authored(self, quantity: Quantity) -> bool:
        return quantity.key in self.inputs

    def givens(
        self,
        *required: Quantity,
        optional: Sequence[Quantity] = (),
        follow: Sequence[tuple[Quantity, Expr]] = (),
    ) -> None:
        """Take the initial data. One left out is derived by the first relation in ``follow`` that can give it."""
        values = self.values
        values.update((q.key, self.inputs[q.key]) for q in (*required, *optional) if q.key in self.inputs)
        derived: dict[Quantity, Expr] = {}
        missing: list[Quantity] = []
        try:
            while relation := next((r for r in follow if r[0].key not in values and self._knows(r[1])), None):
                derived[relation[0]] = relation[1]
                values[relation[0].key] = self._evaluate(*relation)
            missing = [quantity for quantity in required if quantity.key not in values]
        finally:
            # If what follows from the givens is impossible, their lines are where it can be mended.
            if self.journal:
                self.journal.givens(required, optional, derived, missing, follow)
        if self.journal:
            self._compare_givens(follow)
        if missing:
            raise Stop(missing[0], _("a value is required"))

    def rows(
        self,
        table: Rows,
        default: Sequence[Row] | None = None,
        *,
        options: Mapping[str, Sequence[Option]] | None = None,
        required: bool = True,
    ) -> tuple[Row, ...]:
        """An input that is a table: a given, or with a ``default`` a choice. ``options`` are those of coded columns."""
        listed = self.inputs.get(table.key, self.suggested.get(table.key, default)) or ()
        options = options or {}
        rows = tuple({key: row[key] for key in row if table.columns[key].type != "structure"} for row in listed)
        line = self.journal and self.journal.rows(table, default, options, required)
        for number, row in enumerate(rows, 1):
            for column in row.keys() & options.keys():
                try:
                    row[column] = parse_code(row[column], options[column])
                except InputError as error:
                    self.refuse_cell(table, number, column, error.text)
        if rows or default is not None or table.key in self.inputs:
            self.values[table.key] = rows
            if line:
                line.value = rows
        elif required:
            raise Stop(table, _("a value is required"))
        return rows

    def compute(
        self,
        quantity: Quantity,
        formula: Operand,
        ref: str = "",
        *,
        text: Text | None = None,
        erratum: Erratum | None = None,
        printed: Operand | None = None,
        unverified: bool = False,
        overrules: bool = False,
    ) -> Any:
        """A formula line. Where the source misprints it, pass the ``erratum`` and the ``printed`` form.

        An input under this key is refused, unless the key is a choice on another path and this ``overrules`` it.
        """
        if printed is not None and self.as_printed:
            formula, printed = printed, formula
        formula = as_expr(formula)
        value = self.values[quantity.key] = self._evaluate(quantity, formula)
        if self.journal:
            self.journal.formula(quantity, value, formula, ref, text, unverified, erratum, printed, overrules=overrules)
        return value

    def report(
        self,
        quantity: Quantity,
        value: Any,
        ref: str = "",
        *,
        text: Text | None = None,
        label: Words | None = None,
        origin: str = "",
    ) -> Any:
        """A result that no single formula gives, such as which member is weaker or the mean over a grid.

        If it is read from an included calculation, ``origin`` is its address there, such as ``2/u_actual``.
        """
        self.values[quantity.key] = value
        if self.journal:
            self.journal.formula(quantity, value, None, ref, text, label=label).origin = origin
        return value

    def choose(
        self,
        quantity: Quantity,
        *,
        default: Any = None,
        among: str | Series | Sequence[float] | Sequence[Option] = (),
        preferred: bool = False,
        nearest: Expr | None = None,
        up: Expr | None = None,
        down: Expr | None = None,
        within: tuple[Operand, Operand] | None = None,
        then: Direction | Sequence[Any] = (),
        until: Sequence[Check | Quantity] = (),
        ref: str = "",
        text: Text | None = None,
        unverified: bool = False,
    ) -> Any:
        """A value that the author may set.

        The recommendation is ``default`` (a value or a formula), or ``nearest``, ``up`` or ``down`` rounded to
        ``among``: a series (its first row only, if ``preferred``), ascending numbers or, if empty, whole numbers.
        While a check in ``until`` fails, or a look-up in it has no value, a recommendation moves on through
        ``then``. An authored value never moves; outside ``among`` or ``within`` it gets a warning.
        """
        key = quantity.key
        authored = key in self.inputs
        if authored and not self.journal and quantity.type != "code":
            value = self.values[key] = self.inputs[key]
            return value
        offer = make_offer(self, quantity, default, among, preferred, nearest, up, down, then)
        if key in self.suggested:
            offer, until = offer.replaced_by(self.suggested[key]), ()
        if authored:
            value = self._authored_code(quantity, offer) if quantity.type == "code" else self.inputs[key]
        elif until and offer.first is not None:
            position = self.positions.get(key, 0)
            value = offer.candidates()[: position + 1][-1] if position else offer.first
            self.forks.append(Fork(quantity, offer, position, until))
        else:
            value = offer.first
        if self.journal:
            limits = within and (self[as_expr(within[0])], self[as_expr(within[1])])
            self.journal.choice(quantity, value, offer, limits, ref, text, unverified)
            if authored and until and key not in self.journal.handed:
                self.journal.held.append(key)
        if value is None:
            raise Stop(quantity, offer.explain_gap(), incomplete=True)
        if not authored and quantity.type in ("number", "count") and not quantity.many:
            self._require_possible(quantity, value)
        self.values[key] = value
        return value

    def read(self, table: str, hold: bool = False, /, **arguments: Any) -> Reading:
        """Read a table at quantities, formulas or plain values, one for each axis. A gap does not stop anything."""
        at = {axis: self[value] if isinstance(value, Expr) else value for axis, value in arguments.items()}
        reading = read_table(self.tables.table(table), at, hold)
        return reading._replace(arguments=arguments) if self.journal else reading

    def lookup(
        self,
        quantity: Quantity,
        found: Reading | Operand,
        ref: str = "",
        *,
        via: Reading | None = None,
        text: Text | None = None,
        erratum: Erratum | None = None,
        printed: Reading | Operand | None = None,
        unverified: bool = False,
    ) -> Any:
        """A value from the book that the author may override: a reading, a number from the text, or a formula.

        ``via`` is the reading that a number or a formula's coefficients came from.
        """
        if printed is not None and self.as_printed:
            found, printed = printed, found
        if isinstance(found, Reading):
            recommended = found.value
        else:
            recommended = self._evaluate(quantity, found) if isinstance(found, Expr) else found
        recommended = self.suggested.get(quantity.key, recommended)
        value = self.inputs.get(quantity.key, recommended)
        if self.journal:
            self.journal.lookup(quantity, value, recommended, found, via, ref, text, unverified, erratum, printed)
        if value is None:
            assert isinstance(found, Reading)
            gap = _("{gap}. Enter the value yourself, or change the choices before it", gap=found.explain_gap())
            raise Stop(quantity, gap, incomplete=True)
        self.values[quantity.key] = value
        return value

    def check(
        self,
        check: Check,
        condition: Condition,
        remedy: Text,
        ref: str = "",
        *,
        erratum: Erratum | None = None,
        printed: Condition | None = None,
    ) -> bool:
        """Judge a condition. ``remedy`` says what to change, and in which direction, if it fails."""
        if printed is not None and self.as_printed:
            condition, printed = printed, condition
        passed = self.holds(condition)
        if not passed:
            (self.unheeded if check.advice else self.failed).append(check)
        if self.journal:
            other = None if printed is None else (printed, self.holds(printed))
            self.journal.check(check, condition, passed, remedy, ref, erratum, other)
        return passed

    def prefer(self, check: Check, condition: Condition | bool) -> bool:
        """What recommendations move towards, as for a check, but with no line and no verdict."""
        met = condition if isinstance(condition, bool) else self.holds(condition)
        if not met:
            self.unmet_preferences.append(check)
        return met

    def note(
        self, text: Text, *, about: Quantity | None = None, erratum: Erratum | None = None, unverified: bool = False
    ) -> None:
        """One that is ``about`` an input is a remark, and among the sheet's messages too."""
        if self.journal:
            self.journal.note("note", text, about, erratum, unverified, aside=about is not None)

    def qualify(self, words: Words, *quantities: Quantity) -> None:
        """On this sheet, the names of these quantities end in ``words``: "Ratio of stage 2 (worm stage)"."""
        if self.journal:
            self.journal.qualifiers |= dict.fromkeys((quantity.key for quantity in quantities), words)

    def remark(self, text: Text) -> None:
        """A note that no student would write: on a gap in the book, or on what to look up or try."""
        if self.journal:
            self.journal.note("note", text, aside=True)

    def warn(self, text: Text, about: Quantity | None = None) -> None:
        if self.journal:
            self.journal.note("warning", text, about)

    def tell(self, key: str, subject: Text, text: Text) -> None:
        """A warning with no line on the sheet. ``text`` continues "subject: …"."""
        if self.journal:
            self.journal.messages.append(Message("warning", text, key, subject))

    def refuse(self, quantity: Quantity, text: Text, *, incomplete: bool = False) -> NoReturn:
        """Stop at data that cannot be calculated. ``text`` continues "Name of the quantity: …"."""
        raise Stop(quantity, text, incomplete)

    def refuse_cell(self, table: Rows, row: int, column: str, text: Text, *, incomplete: bool = False) -> NoReturn:
        """Stop at one cell of a table, or with no ``column`` at a whole row. Rows are numbered from 1."""
        raise Stop(table, table.at(text, row, column), incomplete, (row, column))

    def attach(self, name: str, make: Make, preview: Make) -> None:
        """Keep plain data with the sheet. ``make`` is given the solver only when it is read, or the sheet is stored."""
        if self.journal:
            self.journal.attachments.add(name, self, make, preview)

    def table(self, caption: Text, head: Sequence[Any], rows: Iterable[Sequence[Any]]) -> None:
        """A table on the sheet. A quantity in the head shows its symbol and unit, and in a row its value."""
        if self.journal:
            self.journal.table(caption, head, rows)

    def condense(self, *quantities: Quantity) -> None:
        """Keep lines already made out of the report, where a table stands for them. They remain fields and values."""
        if self.journal:
            self.journal.condense(quantities)

    def figure(self, name: str, caption: Text, **data: Any) -> None:
        if self.journal:
            self.journal.figure(name, caption, data)

    def _authored_code(self, quantity: Quantity, offer: Offer) -> str:
        try:
            return parse_code(self.inputs[quantity.key], offer.options)
        except InputError as error:
            if self.journal:
                self.journal.choice(quantity, None, offer)
            raise Stop(quantity, error.text) from None

    def _compare_givens(self, relations: Sequence[tuple[Quantity, Expr]]) -> None:
        blamed: set[str] = set()
        for quantity, formula in relations:
            if not (self.is_authored(quantity) and self._knows(formula)) or quantity.key in blamed:
                continue
            expected = self[formula]
            if abs(self[quantity] - expected) > GIVENS_MAY_DIFFER_BY * abs(expected):
                blamed.update(operands(formula.tree))
                disagreement = _(
                    "The initial data disagree: {given} is given, but the others lead to {expected}. "
                    "Check the values and their units.",
                    given=quantity,
                    expected=Amount(expected, quantity.info.unit),
                )
                self.warn(disagreement, quantity)
