"""Makes a text fit a box: by wrapping it, then by smaller type, and at last by cutting it short."""

from typing import NamedTuple

from calculators.paper.fonts import text_width

MM_PER_POINT = 25.4 / 72
LINE_SPACING = 1.12
_SMALLEST = 5.0


class Fitted(NamedTuple):
    lines: tuple[str, ...]
    size: float
    """In points."""

    @property
    def height(self) -> float:
        return len(self.lines) * self.size * LINE_SPACING * MM_PER_POINT


def fit(
    text: str,
    width: float,
    height: float,
    size: float,
    italic: bool = False,
    bold: bool = False,
    technical: bool = False,
) -> Fitted:
    """``width`` and ``height`` are in millimetres."""
    while True:
        room = width / MM_PER_POINT / size
        last_try = size <= _SMALLEST
        if last_try or all(text_width(word, 1, italic, bold, technical) <= room for word in text.split()):
            lines = wrap(text, room, italic, bold, technical)
            most = max(1, int(height / (size * LINE_SPACING * MM_PER_POINT)))
            if len(lines) <= most:
                return Fitted(tuple(lines), size)
            if last_try:
                last = lines[most - 1]
                while text_width(last + "…", 1, italic, bold, technical) > room:
                    last = last[:-1]
                return Fitted((*lines[: most - 1], last + "…"), size)
        size -= 0.5


def wrap(text: str, room: float, italic: bool = False, bold: bool = False, technical: bool = False) -> list[str]:
    """Lines no wider than ``room`` ems. A word that is wider is broken at a hyphen, or else anywhere."""
    lines, line, used = [], "", 0.0
    for letter in text:
        line, used = line + letter, used + text_width(letter, 1, italic, bold, technical)
        if used > room and letter != " " and len(line) > 1:
            cut = line.rfind(" ") + 1 or line.rfind("-", 0, -1) + 1 or len(line) - 1
            lines.append(line[:cut].rstrip(" "))
            line = line[cut:]
            used = text_width(line, 1, italic, bold, technical)
    return [*lines, line] if line else lines
