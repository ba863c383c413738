from argparse import ArgumentTypeError
from collections.abc import Iterator, Sequence
from typing import Any

from django.core.management.base import CommandParser

from calculators.engine import Method, translate
from calculators.engine.search import search, space_of
from calculators.engine.search.designs import RANKINGS, Design
from calculators.engine.sheet import Message
from calculators.methods import method_of
from calculators.projects.management.file_command import FileCommand
from calculators.projects.search.findings import NOTHING_TO_SEARCH, findings, tally
from calculators.projects.search.table import columns_of
from standards.snapshot import current_tables


class Command(FileCommand):
    help = "Goes through the standard choices that a calculation file leaves open, and lists the best designs."
    nothing = {"tried": 0, "designs": []}

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--limit", type=_limit, default=10, metavar="N", help="how many designs; by default 10")
        parser.add_argument("--part", default="", metavar="PATH", help="an included calculation, such as the stage 2")
        parser.add_argument("--rank", choices=RANKINGS, default="size", help="what the best design has the best of")

    def handle(self, *args: Any, limit: int, rank: str, part: str, **options: Any) -> None:
        file, tables = self.read(options), current_tables()
        sheet = self.part_at(file.calculate(tables, self.lang), part)
        method = method_of(sheet.method)
        if method.space is None:
            self.refuse([Message("error", NOTHING_TO_SEARCH, "method")])
        self.require_usable(sheet)
        found = search(method, sheet.inputs, tables, rank)
        designs, said = found.designs[:limit], [translate(text, self.lang) for text in findings(method, found, tables)]
        if self.as_json:
            listed = [_as_json(design) for design in designs]
            self.write_json({"tried": found.tried, "designs": listed} | ({"messages": said} if said else {}))
        else:
            self.write_lines([translate(tally(found), self.lang), *said, *_table(method, designs, self.lang)])


def _as_json(design: Design) -> dict[str, Any]:
    odd = {"non_standard_centre_distance": design.odd_distance} if design.odd_distance else {}
    return {"inputs": design.inputs, "values": design.values, **odd}


def _limit(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError(f"a whole number from 1 is needed, not {text!r}")
    return int(text)


def _table(method: Method, designs: Sequence[Design], lang: str) -> Iterator[str]:
    if not designs:
        return
    columns, space = columns_of(method, lang), space_of(method)
    rows = [["", *(translate(column.head, lang) for column in columns)]]
    for number, design in enumerate(designs, 1):
        cells = (" / ".join(translate(line, lang) for line in column.words(design)) for column in columns)
        rows.append([str(number), *cells])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    yield ""
    for row in rows:
        yield "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()
    yield from ("", translate(space.size_basis, lang), translate(space.mass_basis, lang))
