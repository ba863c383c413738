"""Where the tables of a grid are, and which way their variants run.

A line is a row, or a column where the variants run across, as books print them; a position is the other coordinate.
So blocks that are stacked in one direction stand side by side in the other, and one search finds both.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise

from calculators.courses.variants.files.cells import DASHES, Cell, Grid, is_numeric, shown, whole_number
from calculators.courses.variants.importing.headings import read_heading
from calculators.courses.variants.importing.meanings import NUMBER, SCHEME, STUDENT
from calculators.courses.variants.importing.weighing import role_of

Line = dict[int, Cell]
Names = Callable[[tuple[str, ...]], bool]
"""Whether a heading names a quantity."""

_MOST_HEADER_LINES = 6


@dataclass
class Block:
    """One table: a heading for each position, and a line for each variant."""

    grid: Grid
    across: bool
    headings: dict[int, tuple[str, ...]]
    lines: dict[int, Line]
    captions: dict[int, str] = field(default_factory=dict)
    """Text that stands before a line; the title stands before line 0."""

    def cells(self, position: int) -> list[Cell]:
        return [line[position] for line in self.lines.values() if position in line]


@dataclass
class Layout:
    across: bool
    blocks: list[Block] = field(default_factory=list)
    texts: list[tuple[int, str]] = field(default_factory=list)
    """The lines that hold no variant, with what they begin with."""
    numberings: list[int] = field(default_factory=list)
    """The lines that only number the columns."""


def find_layout(grid: Grid, names: Names) -> Layout:
    return max((_Finder(grid, across, names).find() for across in (False, True)), key=lambda each: _fit(each, names))


def _fit(layout: Layout, names: Names) -> tuple[int, bool, int]:
    """The numbers under headings that name a quantity; failing that, under "Variant", or under any heading."""
    counts = [
        (sum(map(is_numeric, block.cells(position))), parts)
        for block in layout.blocks
        for parts, position in {parts: position for position, parts in block.headings.items() if parts}.items()
    ]
    return (
        sum(count for count, parts in counts if names(parts)),
        any(count and role_of(read_heading(parts)) == NUMBER for count, parts in counts),
        sum(count for count, _parts in counts),
    )


class _Finder:
    def __init__(self, grid: Grid, across: bool, names: Names) -> None:
        self.grid, self.names, self.layout = grid, names, Layout(across)
        self.lines: dict[int, Line] = {}
        for (line, position), cell in sorted(
            ((key[::-1] if across else key), cell) for key, cell in grid.cells.items()
        ):
            self.lines.setdefault(line, {})[position] = cell
        self.lines = {line: cells for line, cells in self.lines.items() if not all(map(_is_rule, cells.values()))}
        self.spans = {
            ((left, top) if across else (top, left)): ((right, foot) if across else (foot, right))
            for left, top, right, foot in grid.merged
        }
        """From the line and position of a merged cell to its last ones."""

    def find(self) -> Layout:
        blocks: list[Block] = []
        before: list[int] = []
        for is_data, run in groupby(self.lines, key=self._is_data):
            if not is_data:
                before = list(run)
                continue
            body = list(run)
            header = self._header(before, body)
            if header or not blocks:
                blocks.append(Block(self.grid, self.layout.across, self._headings(header, body), {}))
            for line in before:
                if line not in header:
                    is_title = (bool(header) and line < header[0]) or (not blocks[-1].lines and not header)
                    self._leave_out(line, is_title, blocks[-1])
            blocks[-1].lines |= {line: dict(self.lines[line]) for line in body}
            before = []
        self.layout.texts += [(line, _opening(self.lines[line])) for line in before]
        is_headed = any(any(block.headings.values()) for block in blocks)
        for block in blocks:
            if is_headed and not any(block.headings.values()):
                self.layout.texts += [(line, _opening(cells)) for line, cells in block.lines.items()]
                continue
            self._spread_merged(block)
            self._drop_numbering(block)
            self.layout.blocks += filter(lambda band: band.lines, self._bands(block))
        return self.layout

    def _leave_out(self, line: int, is_title: bool, block: Block) -> None:
        text = " ".join(map(shown, self.lines[line].values()))
        block.captions[line] = text
        if not is_title:
            self.layout.texts.append((line, _opening(self.lines[line])))

    def _is_data(self, line: int) -> bool:
        cells = list(self.lines[line].values())
        numbers = sum(map(is_numeric, cells))
        texts = [cell for cell in cells if isinstance(cell, str) and not is_numeric(cell)]
        if not numbers or numbers >= len(texts):
            return numbers > 0
        return numbers >= sum(self.names((text,)) for text in texts[:30]) + (self._count_labels(texts) > 0)

    @staticmethod
    def _count_labels(texts: list[str]) -> int:
        return sum(_is_label(text) for text in texts[:30])

    def _header(self, before: list[int], body: list[int]) -> list[int]:
        """Of the lines of text before some data, those that head its columns."""
        used = {position for line in body for position in self.lines[line]}
        numeric = {position for line in body for position, cell in self.lines[line].items() if is_numeric(cell)}
        before = before[-_MOST_HEADER_LINES:]
        wide = [line for line in before if len(self.lines[line].keys() & numeric) > 1 or self._is_list_head(line)]
        if not wide:
            return []
        header = []
        for line in before:
            cells = self.lines[line]
            position, cell = next(iter(cells.items()))
            heading = read_heading((shown(cell),))
            is_unit = bool(heading.unit) and not heading.notions and not heading.symbols
            is_alone = all(position not in self.lines[other] for other in wide) and position in used
            is_inner = position > min(used) and line >= wide[0] - 1 and self._is_group(line, position, used)
            if (
                (line in wide and not self._is_title(line, wide))
                or is_unit
                or is_alone
                or is_inner
                or (len(cells) > 1 and line >= wide[0] - 1 and line not in wide)
            ):
                header.append(line)
        return header

    def _is_list_head(self, line: int) -> bool:
        roles = {role_of(read_heading((shown(cell),))) for cell in list(self.lines[line].values())[:30]}
        return NUMBER in roles and len(self.lines[line]) > 1

    def _is_group(self, line: int, position: int, used: set[int]) -> bool:
        """A lone cell that heads some of the columns, and is no title over them all."""
        last = self.spans.get((line, position), (line, position))[1]
        words = read_heading((shown(self.lines[line][position]),)).notions
        return (last < max(used) and last > position) or (bool(words & {"diagram", "motor", "life"}) and len(words) < 4)

    def _is_title(self, line: int, wide: list[int]) -> bool:
        """Words such as "Группа:; М-31" above a header that needs no help from them."""
        if line == wide[-1]:
            return False
        texts = [shown(cell) for cell in list(self.lines[line].values())[:30]]
        headings = [read_heading((text,)) for text in texts]
        tells = any(self.names((text,)) for text in texts) or any(
            each.unit or role_of(each) == NUMBER or each.notions & {"diagram", "motor", "driving", "driven", "student"}
            for each in headings
        )
        return not tells and len(texts) < len(self.lines[wide[-1]]) - 1

    def _headings(self, header: list[int], body: list[int]) -> dict[int, tuple[str, ...]]:
        positions = sorted({position for line in (*header, *body) for position in self.lines[line]})
        parts: dict[int, list[str]] = {position: [] for position in positions}
        for depth, line in enumerate(header):
            group, reach = "", 0
            for position in positions:
                lower = tuple(
                    shown(self.lines[each][position]) for each in header[depth + 1 :] if position in self.lines[each]
                )
                if position in self.lines[line]:
                    group = shown(self.lines[line][position])
                    reach = self.spans.get((line, position), (line, position))[1]
                    parts[position].append(group)
                    if not lower and reach == position:
                        group = ""
                elif group and (position <= reach or (lower and not self.spans and _continues(group, lower))):
                    parts[position].append(group)
                else:
                    group = ""
        return {position: tuple(texts) for position, texts in parts.items()}

    def _spread_merged(self, block: Block) -> None:
        """A cell that is merged over several variants holds for each of them."""
        for (first, position), (last, _end) in self.spans.items():
            if last > first and position in block.lines.get(first, ()):
                for line, cells in block.lines.items():
                    if first < line <= last:
                        cells.setdefault(position, block.lines[first][position])

    def _drop_numbering(self, block: Block) -> None:
        """The line "1, 2, 3" under a header, and wherever it is repeated."""
        numbers = [[whole_number(cell) for cell in cells.values()] for cells in block.lines.values()]
        counted = numbers[0][1:] if numbers[0][0] is None else numbers[0]
        start = counted[0] if counted else None
        if start not in (1, 2) or len(counted) < 3 or counted != list(range(start, start + len(counted))):
            return
        firsts = [each[0] for each in numbers]
        if len(counted) == 3 and firsts[1:2] == [start + 1] and firsts.count(start) == 1:
            return  # a first variant that happens to read so
        for line, each in zip(list(block.lines), numbers, strict=True):
            if each == numbers[0]:
                self.layout.numberings.append(line)
                del block.lines[line]

    def _take_over(self, earlier: dict[int, tuple[str, ...]], later: dict[int, tuple[str, ...]]) -> None:
        """A class list may have its names before its numbers, and a further block no heading for its numbers."""
        is_list = not any(map(self.names, later.values()))
        is_numbered = any(not parts or role_of(read_heading(parts)) == NUMBER for parts in later.values())
        while len(earlier) > 1:
            last = earlier[max(earlier)]
            role = role_of(read_heading(last)) if last else NUMBER
            if not (role == STUDENT if is_list else role == NUMBER and not is_numbered):
                break
            taken = sorted([earlier.popitem(), *later.items()])
            later.clear()
            later.update(taken)

    def _bands(self, block: Block) -> Iterator[Block]:
        """The block cut where its headings begin again, without the positions that only hold a title."""
        positions = sorted({position for cells in block.lines.values() for position in cells} | block.headings.keys())
        headings: dict[int, tuple[str, ...]] = {}
        titles: list[str] = []
        label: tuple[str, ...] = ()
        bands = [(headings, titles)]
        pending: list[str] = []
        for position in positions:
            parts, cells = block.headings.get(position, ()), block.cells(position)
            texts = list(dict.fromkeys(map(shown, cells)))
            is_text = len(texts) <= 1 and not any(map(is_numeric, cells))
            if is_text and texts and self._count_labels(texts):
                label = (texts[0],)  # "Варианты" over the line of their numbers
                continue
            if is_text and (not parts or (not cells and block.across and not self.names(parts))):
                pending += [*parts, *texts]
                continue
            parts, label = (label if label and not self.names(parts) else parts), ()
            if _begins_again(headings, parts, self.names):
                headings, titles = {}, []
                bands.append((headings, titles))
            if not headings:
                titles += pending
            else:
                self.layout.texts += [(0, text) for text in pending]
            headings[position], pending = parts, []
        self.layout.texts += [(0, text) for text in pending]
        for (earlier, _titles), (headings, _titles) in pairwise(bands):
            self._take_over(earlier, headings)
        for headings, titles in bands:
            lines = {
                line: {at: cell for at, cell in cells.items() if at in headings} for line, cells in block.lines.items()
            }
            lines = {line: cells for line, cells in lines.items() if not all(map(_is_rule, cells.values()))}
            captions = block.captions | ({0: " ".join(titles)} if titles else {})
            yield replace(block, headings=headings, lines=lines, captions=captions)


def _is_label(text: str) -> bool:
    """It says "Variants", and is not itself a variant's number."""
    return role_of(read_heading((text,))) == NUMBER and whole_number(text) is None and text.lower() != "no"


def _is_rule(cell: Cell) -> bool:
    return cell in DASHES or (isinstance(cell, str) and re.fullmatch(r"[-=_:+]{3,}", cell) is not None)


def _opening(cells: Line) -> str:
    return " ".join(map(shown, list(cells.values())[:4]))


def _continues(group: str, lower: tuple[str, ...]) -> bool:
    """Saved as text, a merged heading stays in its first cell alone. It also heads the bare symbols that follow."""
    upper = read_heading((group,))
    return not (upper.symbols or role_of(upper) or len(read_heading(lower).notions) > 2)


def _begins_again(headings: dict[int, tuple[str, ...]], parts: tuple[str, ...], names: Names) -> bool:
    if len(headings) < 2:
        return False
    first = next(iter(headings.values()))
    if parts == first and any(map(names, headings.values())) and (parts or len(headings) > 2):
        return True
    named = [each for each in headings.values() if names(each)]
    if len(named) > 1 and parts == named[0]:
        return True
    heading = read_heading(parts)
    is_numbered = any("variant" in read_heading(each).notions or each == () for each in headings.values())
    is_opening = role_of(heading) in (NUMBER, SCHEME) and "variant" in heading.notions
    return is_opening and is_numbered and bool(named)
