"""A run of formulas: one lead, the equations, the list of their coefficients, and the conclusion."""

from functools import lru_cache

from calculators.engine.sheet import CheckLine, Side, ValueLine
from calculators.engine.substitution import at_point
from calculators.engine.text import Span, _
from calculators.engine.trees import Tree
from calculators.reports.blocks import Block, Equation, Paragraph, Prose
from calculators.reports.formulas.nodes import Stage
from calculators.reports.wording.checks import conclusion, continuation
from calculators.reports.wording.context import Context, capitalised, joined
from calculators.reports.wording.names import stem
from calculators.reports.wording.remarks import cited, marks, remarks_on
from calculators.reports.wording.runs import Run
from calculators.reports.wording.statements import taken, where_list
from calculators.reports.wording.values import chain, evaluated, is_computed, name_of, printed_formula, read_at

_WAYS = {"ceil": _("rounded up"), "floor": _("rounded down")}
_SERIES = 3
"""From this many like formulas on, the letters are written out once."""


def equation_blocks(context: Context, run: Run) -> list[Block]:
    blocks: list[Block] = []
    shapes: set[tuple[str, Tree]] = set()
    for line in run.lines:
        tree, is_last = printed_formula(context, line), line is run.lines[-1]
        assert tree is not None
        stages = _stages(context, line, tree, run if is_last else None)
        repeats = (
            len(run.lines) >= _SERIES
            and (stem(line.key), _shape(tree)) in shapes
            and len(stages) > 3
            and not line.alternative
        )
        shapes.add((stem(line.key), _shape(tree)))
        number = context.next_formula() if is_last and (tree[0] != "key" or len(run.lines) > 1) else ""
        closing = "," if run.where or not is_last else ""
        equation = Equation((stages[0], *stages[2:]) if repeats else stages, number, closing=closing)
        lead = [_lead(context, run)] if line is run.lines[0] else []
        blocks += context.passage([line, *(run.unsaid if is_last else ())], [*lead, equation])
    for lines, entry in where_list(context, run.where, name_of(context, run.lines)):
        blocks += context.passage(lines, [entry])
    if adopted := [taken(context, line, _is_from_series(line)) for line in run.lines if _is_adopted(context, line)]:
        blocks.append(Paragraph(joined(adopted, " ")))
    for line in (*run.lines, *run.where):
        blocks += remarks_on(context, line)
    if run.check:
        blocks += context.passage(
            [run.check], [conclusion(context, run.check, name_of(context, run.lines)), *remarks_on(context, run.check)]
        )
    return blocks


def _result(context: Context, line: ValueLine) -> object:
    return line.value if is_computed(line) or not line.formula else evaluated(line.formula, context.sheet.values)


def _stages(context: Context, line: ValueLine, tree: Tree, ended: Run | None) -> tuple[Stage, ...]:
    extra_digits, tail = 0, list[Stage]()
    if ended and (check := _against_allowable(context, ended) if ended.allowable else ended.check):
        extra_digits, tail = continuation(context, check)
    return (*chain(context, line, tree, context.sheet.values, _result(context, line), extra_digits), *tail)


def _against_allowable(context: Context, run: Run) -> CheckLine:
    line = run.lines[-1]
    actual, limit = (Side(("key", key), context.sheet.values[key]) for key in (line.key, run.allowable))
    info = context.sheet.quantities[line.key]
    return CheckLine(line.key, info.name, actual.value <= limit.value, actual, high=limit, unit=info.unit)


@lru_cache(maxsize=2048)
def _shape(tree: Tree) -> Tree:
    if tree[0] == "key":
        return ("key", stem(tree[1]))
    return tuple(_shape(branch) if isinstance(branch, tuple) else branch for branch in tree)


def _is_from_series(line: ValueLine) -> bool:
    return bool(line.rounding and line.source and line.source.table_id)


def _is_adopted(context: Context, line: ValueLine) -> bool:
    """Whether there is more to say than what the formula gives."""
    differs = at_point(line.value, 0) != _result(context, line)
    has_room = line.within and line.value not in line.within
    return not is_computed(line) and bool(differs or line.authored or has_room or line.move or _is_from_series(line))


def _rounding(context: Context, run: Run) -> list[Prose]:
    """The sign ≈ does not say which way a result was rounded."""
    trees = (printed_formula(context, line) for line in run.lines)
    values = context.sheet.values
    ways = {
        tree[0] for tree in trees if tree and tree[0] in _WAYS and evaluated(tree, values) != evaluated(tree[1], values)
    }
    return [context.say(words) for way, words in _WAYS.items() if way in ways]


def _lead(context: Context, run: Run) -> Paragraph:
    name = name_of(context, run.lines)
    prose = (*capitalised(name), *read_at(context, run.lines, name))
    if isinstance(run.lines[0].value, tuple):
        prose += context.say(", ", _("for the first point"))
    if notes := [
        *_rounding(context, run),
        *marks(context, [line for line in run.lines if not _is_adopted(context, line)]),
    ]:
        prose += (Span(" ("), *joined(notes, "; "), Span(")"))
    # The source of a rounded value is its series, which is cited where the value is taken.
    sourced = [line for line in run.lines if not _is_from_series(line)]
    return Paragraph((*prose, *cited(context, [*sourced, *([run.check] if run.check else [])]), Span(":")), "lead")
