"""The wording of labels: symbols with subscripts, numbers, angles and scales in the reader's language."""

import re
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Literal

from calculators.drawings.model import CAP_HEIGHT, Run, Runs, runs_width
from calculators.engine.numbers import decimal_mark, format_distance, format_number
from calculators.engine.symbols import parse_symbol
from calculators.engine.text import spans, translate


@dataclass(frozen=True)
class Lettering:
    """`numbers` is how values are shown: as on the sheet, to 0.01 mm as on a part drawing, or not at all.

    `slanted` is the type of GOST 2.304, for drawings on a sheet of their own.
    """

    lang: str
    numbers: Literal["sheet", "hundredths", "none"] = "sheet"
    size: float = 3.9
    slanted: bool = False

    def words(self, text: object) -> str:
        return translate(text, self.lang)

    def plain(self, text: str) -> Runs:
        return (Run(text, technical=self.slanted),)

    def symbol(self, symbol: str) -> Runs:
        """Latin letters are italic, as on the sheet; indices, Greek and signs are upright."""
        runs: list[Run] = []
        for base, index in parse_symbol(symbol):
            styled = (Run("".join(letters), latin) for latin, letters in groupby(base, _is_latin))
            runs += self.plain(base) if self.slanted else styled
            runs += [Run(index, subscript=True, technical=self.slanted)] if index else []
        return tuple(runs)

    def phrase(self, words: object) -> Runs:
        """A translated text, which may hold symbols and amounts."""
        parts = (self.symbol(text) if is_symbol else self.plain(text) for text, is_symbol in spans(words, self.lang))
        return tuple(run for part in parts for run in part)

    def number(self, value: float, decimals: int = 2) -> str:
        value = round(value, 7)  # a measured length must not round differently from the one it was drawn from
        if self.numbers == "sheet":
            return format_number(value, self.lang)
        digits = f"{abs(value) + 1e-9:.{decimals}f}".rstrip("0").rstrip(".")
        return "−" * (value < 0 and digits != "0") + digits.replace(".", decimal_mark(self.lang))

    def distance(self, value: float) -> str:
        """Between supports and loads, as the note rounds it."""
        return format_distance(round(value, 6), self.lang)

    def deviations(self, limits: tuple[float, float] | None, bracketed: bool = False) -> Runs:
        """The upper and the lower one in millimetres, by GOST 2.307: zero is left out, and equal ones stand once."""
        if not limits:
            return ()
        places = max(len(f"{limit:.4f}".rstrip("0").partition(".")[2]) for limit in limits)
        upper, lower = (
            f"{limit:+.{places}f}".replace(".", decimal_mark(self.lang)).replace("-", "−") if limit else ""
            for limit in limits
        )
        stacked = (Run(lower, technical=self.slanted, over=upper),)
        runs = self.plain("±" + upper[1:]) if limits[0] == -limits[1] else stacked
        return self.plain("(") + runs + self.plain(")") if bracketed else runs

    def equation(self, symbol: str, value: str) -> Runs:
        """`symbol = value`, or the one of them that there is to show."""
        if not symbol:
            return self.plain(value)
        return self.symbol(symbol) + (self.plain(f" = {value}") if self.numbers != "none" else ())

    def scale(self, scale: float) -> str:
        return f"{self.number(scale)}:1" if scale >= 1 else f"1:{self.number(1 / scale)}"


def drawing_lettering(lang: str) -> Lettering:
    """Type 3.5 of GOST 2.304, and sizes to 0.01 mm."""
    return Lettering(lang, "hundredths", 3.5 / CAP_HEIGHT, slanted=True)


def wrapped(runs: Runs, width: float, size: float) -> list[Runs]:
    """The text broken at its spaces into lines no wider than `width`, unless one word is."""
    words: list[list[Run]] = [[]]
    for run in runs:
        for piece in filter(None, re.split("(?<= )", run.text)):
            words[-1].append(replace(run, text=piece))
            words += [[]] * piece.endswith(" ")
    lines: list[Runs] = [()]
    for word in filter(None, words):
        if lines[-1] and runs_width(_joined((*lines[-1], *word)), size) > width:
            lines.append(())
        lines[-1] += tuple(word)
    return [_joined(line) for line in lines if line]


def _joined(runs: Runs) -> Runs:
    """Neighbours in one style as one run, with no space at the end."""
    styles = groupby(runs, lambda run: (run.italic, run.subscript, run.technical))
    *first, last = (Run("".join(run.text for run in group), *style) for style, group in styles)
    return (*first, replace(last, text=last.text.rstrip(" ")))


def _is_latin(character: str) -> bool:
    return character.isascii() and character.isalpha()


def degrees_and_minutes(angle: float) -> str:
    degrees, minutes = divmod(round(angle * 60), 60)
    return f"{degrees}°{minutes:02}′" if minutes else f"{degrees}°"
