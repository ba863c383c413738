"""What a stage's design would do to the whole project: to its speed, and to its reducer."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from calculators.engine import Sheet, Tables, Text, calculate
from calculators.engine.calculation import forget_included
from calculators.engine.sheet import Message, address
from calculators.methods import all_methods
from calculators.methods.reducer.model import model_of

FIRST_TRIED, MOST_TRIED = 6, 30
"""Of the best designs, at once and on request. Each takes a whole project's calculation."""


class Trouble(NamedTuple):
    address: str
    name: Text
    explanation: Text


class Outcome(NamedTuple):
    troubles: list[Trouble]
    mass: float | None
    """Of the reducer, if there is one."""


def troubles_of(sheet: Sheet, path: str = "") -> Iterator[Trouble]:
    """The failed checks, the refused inputs and the stops, at any depth."""
    if sheet.status == "pass":
        return
    failed = {line.id for line in sheet.check_lines() if not (line.passed or line.advice)}
    for message in sheet.messages:
        if message.stops or message.key in failed or (message.level == "error" and not message.origin):
            texts = (message.subject or message.text, message.sentence)
            placed = (Message(message.level, text, subject=sheet.heading).sentence for text in texts)
            yield Trouble(address(path, message.key), *placed)
    for part in sheet.parts:
        yield from troubles_of(part, address(path, part.name))


def outcomes(method: str, projects: Sequence[Mapping[str, Any]], tables: Tables, lang: str) -> list[Outcome]:
    """A job for the child process. ``projects`` are the whole project's inputs with each design in its place."""
    sheets = (calculate(all_methods()[method], inputs, tables, lang) for inputs in projects)
    found = [Outcome(list(troubles_of(each)), model.mass if (model := model_of(each)) else None) for each in sheets]
    forget_included()  # The next job brings tables of its own, so nothing would be used again.
    return found
