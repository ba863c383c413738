"""Which lines of a step are said together: like lines, a formula's coefficients, and the check that judges it."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from calculators.engine import units
from calculators.engine.sheet import CheckLine, Line, NoteLine, ValueLine
from calculators.engine.text import symbol_in
from calculators.engine.trees import Tree, operands
from calculators.reports.wording.context import Context
from calculators.reports.wording.names import differ_in_first_word, is_one_phrase, place_in, shared_name, stem
from calculators.reports.wording.values import is_equation, is_said, printed_formula, rounded_key

_SHORT_PAIR = 7


@dataclass
class Run:
    """Like lines under one name. Most runs are one line long."""

    lines: list[ValueLine]
    where: list[ValueLine] = field(default_factory=list)
    """What is explained under the formulas."""
    check: CheckLine | None = None
    """It continues the last formula."""
    allowable: str = ""
    """The key that the last formula's result is set against, where its check is written as a per cent."""
    unsaid: list[ValueLine | CheckLine] = field(default_factory=list)
    """Lines that would add nothing to these."""


Unit = Run | Line


def arrange(context: Context, lines: Sequence[Line]) -> list[Unit]:
    said = [line for line in lines if not isinstance(line, ValueLine) or is_said(context, line)]
    said = [line for line in said if context.shows_remarks or not _is_idle_factor(context, line)]
    explained = _explanations(context, said)
    taken = {line.key for each in explained.values() for line in each}
    waiting = [line for line in said if not (isinstance(line, ValueLine) and line.key in taken)]
    arranged: list[Unit] = []
    while waiting:
        line = waiting.pop(0)
        if isinstance(line, ValueLine) and not line.columns:
            like = [line, *_take_like(context, line, waiting, explained)]
            arranged.append(Run(like, [each for member in like for each in explained.get(member.key, ())]))
        elif not (isinstance(line, CheckLine) and _attach(context, line, arranged)):
            arranged.append(line)
    if context.one_by_one:
        return arranged
    paired = _paired(context, arranged)
    _name_places_once(context, paired)
    return paired


def _name_places_once(context: Context, arranged: Sequence[Unit]) -> None:
    """Of the lines that follow one another about one section or support, only the first says which it is."""
    last: set[tuple[str, ...]] = set()
    for unit in arranged:
        if isinstance(unit, Run):
            places = {place_in(context.name(line.key)) for line in unit.lines}
            if places == last and len(places) == 1:
                context.placed.update(line.key for line in (*unit.lines, *unit.where) if not line.text)
            last = places


def _paired(context: Context, arranged: Sequence[Unit]) -> list[Unit]:
    """Two short formulas in a row share a lead, and so do any that differ in name by an adjective alone."""
    paired: list[Unit] = []
    rounded = {rounded_key(line) for line in context.value_lines.values()}
    for unit in arranged:
        last = paired[-1] if paired else None
        if isinstance(last, Run) and isinstance(unit, Run) and _is_bare(context, last) and _is_bare(context, unit):
            lines = [*last.lines, *unit.lines]
            names = [context.name(line.key) for line in lines]
            are_short = len(lines) == 2 and sum(_size(line.formula) for line in lines) <= _SHORT_PAIR
            can_be_listed = are_short and all(is_one_phrase(name, context.lang) for name in names)
            if (can_be_listed or differ_in_first_word(names)) and rounded.isdisjoint(line.key for line in lines):
                last.lines = lines
                continue
        paired.append(unit)
    return paired


def _is_bare(context: Context, run: Run) -> bool:
    is_plain = all(
        line.kind in ("formula", "given") and not line.text and is_equation(context, line) for line in run.lines
    )
    return is_plain and not (run.where or run.check or run.allowable or isinstance(run.lines[0].value, tuple))


def _size(tree: Tree | None) -> int:
    """The number of operands."""
    return sum(_size(branch) for branch in (tree or ()) if isinstance(branch, tuple)) or 1


def _uses(line: Line) -> tuple[str, ...]:
    if isinstance(line, CheckLine):
        return tuple(key for side in (line.actual, line.low, line.high) if side for key in operands(side.formula))
    if isinstance(line, ValueLine):
        return (*line.arguments, *(operands(line.formula) if line.formula else ()))
    return ()


def is_used(context: Context, key: str) -> bool:
    return key in context.sheet.results or any(key in _uses(line) for line in context.sheet.lines())


def _is_idle_factor(context: Context, line: Line) -> bool:
    """A lone factor that is left at 1 and enters no formula. The site keeps it, since it can be changed."""
    if not isinstance(line, ValueLine) or line.authored or line.value != 1 or "#" in stem(line.key):
        return False
    info = context.sheet.quantities[line.key]
    is_factor = _is_coefficient(context, line) and info.type == "number" and not info.unit
    return is_factor and line.kind != "given" and not is_used(context, line.key)


def _is_coefficient(context: Context, line: Line) -> bool:
    """A number that is simply taken. A size from a series is a decision, and gets a sentence."""
    if not isinstance(line, ValueLine) or line.columns or line.text or line.move or line.rounding:
        return False
    if line.among and line.source and line.source.table_id:
        return False
    info = context.sheet.quantities[line.key]
    is_plain_number = bool(info.symbol) and info.type in ("number", "count") and not isinstance(line.value, tuple)
    return (
        is_plain_number
        and not _uses_formula(line)
        and not (line.kind == "choice" and line.key in context.sheet.results)
    )


def _uses_formula(line: ValueLine) -> bool:
    return bool(line.formula and operands(line.formula))


def _explanations(context: Context, lines: Sequence[Line]) -> dict[str, list[ValueLine]]:
    """By a formula's key, the coefficients that it is the first to use, in the formula's order."""
    unused: dict[str, ValueLine] = {}
    explained = {}
    for before, line in zip((None, *lines), lines, strict=False):
        if isinstance(before, ValueLine) and isinstance(line, NoteLine) and not line.is_remark:
            unused.pop(before.key, None)  # the note may be about it
        first_used = [unused.pop(key) for key in _uses(line) if key in unused]
        if isinstance(line, ValueLine) and is_equation(context, line):
            explained[line.key] = [each for each in first_used if each.key not in line.arguments]
        elif isinstance(line, ValueLine) and _is_coefficient(context, line):
            unused[line.key] = line
    return explained


def _take_like(
    context: Context, first: ValueLine, waiting: list[Line], explained: dict[str, list[ValueLine]]
) -> list[ValueLine]:
    """Later lines of the same kind are brought forward, if nothing that they need is still to come."""
    like: list[ValueLine] = []
    passed: set[str] = set()
    for line in waiting if "#" in stem(first.key) else ():
        if not isinstance(line, ValueLine) or line.text or line.columns:
            break
        own = (line, *explained.get(line.key, ()))
        if (
            stem(line.key) == stem(first.key)
            and passed.isdisjoint(key for each in own for key in _uses(each))
            and (printed_formula(context, line) is None) == (printed_formula(context, first) is None)
            and are_alike(context, [first, *like, line])
        ):
            like.append(line)
        else:
            passed.update(each.key for each in own)
    if taken := {id(line) for line in like}:
        waiting[:] = [line for line in waiting if id(line) not in taken]
    return like


def are_alike(context: Context, lines: Sequence[ValueLine]) -> bool:
    quantities = context.sheet.quantities
    if len({(stem(line.key), quantities[line.key].unit) for line in lines}) > 1:
        return False
    if any(line.text or line.move or isinstance(line.value, tuple) for line in lines):
        return False
    return shared_name([context.name(line.key) for line in lines], context.lang) is not None


def _attach(context: Context, check: CheckLine, arranged: list[Unit]) -> bool:
    """Make the check the end of the formula that it judges, if that has just been said."""
    if check.actual.formula[0] != "key" or bool(check.low) == bool(check.high):
        return False
    key, position = check.actual.formula[1], len(arranged) - 1
    limits: list[ValueLine] = []
    while position >= 0 and isinstance(run := arranged[position], Run) and run.lines[-1].key != key:
        if not all(_is_coefficient(context, line) and line.key in _uses(check) for line in run.lines):
            return False
        limits, position = [*run.lines, *limits], position - 1
    if position < 0 or not isinstance(run := arranged[position], Run):
        return False
    line = run.lines[-1]
    if run.check or line in run.unsaid:
        is_moot = check.advice and check.passed and bool(check.low and check.low.value < 0 <= check.actual.value)
        if is_moot and not context.one_by_one:  # nobody asks whether what is overloaded is underloaded
            run.unsaid.append(check)
        return check in run.unsaid
    if line.kind != "formula" or not is_equation(context, line) or isinstance(line.value, tuple):
        return False
    if context.sheet.quantities[key].type != "number":
        return False
    del arranged[position + 1 :]
    run.check, run.where = check, [*run.where, *limits]
    _compare_stress(context, run, arranged)
    return True


def _compare_stress(context: Context, run: Run, arranged: list[Unit]) -> None:
    """A check of the per cent by which σ exceeds [σ] reads σ ≤ [σ]. The per cent stays if it tells more."""
    deviation, quantities = run.lines[-1], context.sheet.quantities
    keys = _uses(deviation)
    allowable = [key for key in keys if symbol_in(quantities[key].symbol, context.lang).startswith("[")]
    before = arranged[-2] if len(arranged) > 1 else None
    if quantities[deviation.key].unit != units.PERCENT.label or len(keys) != 2 or len(allowable) != 1:
        return
    if not isinstance(before, Run) or before.check or {before.lines[-1].key, *allowable} != set(keys):
        return
    if before.lines[-1].kind != "formula" or printed_formula(context, before.lines[-1]) is None:
        return
    before.allowable = allowable[0]
    before.where += [line for line in run.where if line.key in allowable]
    run.where = [line for line in run.where if line.key not in allowable]
    is_within = before.lines[-1].value <= context.sheet.values[before.allowable]
    users = sum(deviation.key in _uses(line) for line in context.sheet.lines())
    is_wanted = deviation.source or deviation.alternative or run.where or len(run.lines) > 1 or context.one_by_one
    if run.check and run.check.passed and is_within and users == 1 and not is_wanted:
        before.check, before.unsaid = run.check, [deviation]
        arranged.pop()
