"""Which quantity a column's heading names, and in what unit."""

import re
import unicodedata
from collections.abc import Iterator
from typing import Any, NamedTuple

from calculators.courses.variants.brief import Brief
from calculators.engine import translate
from calculators.engine.symbols import plain_symbol
from calculators.engine.text import LANGUAGES, symbol_in

NUMBER, STUDENT = "#number", "#student"

_OTHER_NAMES = {
    NUMBER: "№, #, no, nr, номер, вариант, вар, варіант, variant, №варианта, №варіанта, №варіанту, номерварианта, "
    "номерваріанта, номерваріанту, вариант№, варіант№, №вар, variantno, variantnumber, варианты, варіанти",
    STUDENT: "студент, фио, піб, фамилия, прізвище, логин, логін, student, login, фиостудента, пібстудента",
    "P1": "P, мощность, потужність, power",
    "n1": "n, частота вращения, частота обертання",
    "u": "i, передаточное число, передаточное отношение, передатне число, передаточне число, ratio",
    "L_h": "ресурс, срок службы, строк служби, термін служби, life",
    "reversing": "реверс, реверсивность, реверсивність",
    "F": "Ft",
}
# Letters that a Russian keyboard offers in place of the Latin ones.
_LOOKALIKES = str.maketrans("АВЕКМНОРСТХаеорсхупиіё", "ABEKMHOPCTXaeopcxynuie")
_BRACKETED = re.compile(r"(.*?)[\s,]*[(\[](.*)[)\]]")
MAX_HEADING_LENGTH = 150


class Heading(NamedTuple):
    key: str
    unit: str = ""


def _fold(text: str) -> str:
    return re.sub(r"[\s_{}.:*$]", "", unicodedata.normalize("NFKC", text))


def _folds(text: str) -> tuple[str, ...]:
    """From the strictest to the loosest: a chain has both a pitch t and a torque T."""
    folded = _fold(text)
    return (
        "=" + folded.translate(_LOOKALIKES),
        "~" + folded.translate(_LOOKALIKES).lower(),
        "~" + folded.lower().translate(_LOOKALIKES),
        "^" + folded.upper().translate(_LOOKALIKES),
    )


class Headings:
    def __init__(self, brief: Brief) -> None:
        self._brief = brief
        self._keys: dict[str, str] = {}
        givens, choices = brief.keys("given"), brief.keys("choice")
        names = [(key, name) for key in (*givens, *choices) for name in self._names(key)]
        for key, others in _OTHER_NAMES.items():
            if key in (NUMBER, STUDENT, *givens, *choices):
                names += [(key, name) for name in others.split(", ")]
        for key, name in names:
            for folded in _folds(name) if name else ():
                self._keys.setdefault(folded, key)

    def _names(self, key: str) -> Iterator[str]:
        yield key
        for lang in LANGUAGES:
            yield plain_symbol(symbol_in(self._brief.quantity(key).info.symbol, lang))
            yield translate(self._brief.quantity(key).name, lang)

    def read(self, cell: Any) -> Heading | None:
        if not isinstance(cell, str) or len(cell) > MAX_HEADING_LENGTH or not re.search(r"[^\d\s.,]", cell):
            return None
        for name, unit, is_marked in self._splits(cell):
            key = self._key(name)
            if key in (NUMBER, STUDENT):
                if name == cell:
                    return Heading(key)
            elif key:
                if key == "n1" and self.fits("P1", unit):  # older books write N for the power
                    key = "P1"
                if is_marked or self.fits(key, unit):
                    return Heading(key, unit)
        return None

    def fits(self, key: str, unit: Any) -> bool:
        expected = self._brief.quantity(key).unit if key in self._brief.fields else None
        return bool(expected and isinstance(unit, str) and expected.factor(unit) is not None)

    def _key(self, name: str) -> str | None:
        """By the whole of a name, or by the symbol that ends it, as in "Мощность двигателя P1"."""
        words = name.replace(",", " ").split()
        if key := self._find(name):
            return key
        key = self._find(words[-1]) if len(words) > 1 and len(words[-1]) <= 10 else None
        return None if key in (NUMBER, STUDENT) else key

    def _find(self, name: str) -> str | None:
        return next((self._keys[folded] for folded in _folds(name) if folded in self._keys), None)

    @staticmethod
    def _splits(cell: str) -> Iterator[tuple[str, str, bool]]:
        """A name, a unit, and whether punctuation marks it as one, so that a wrong unit is an error."""
        if bracketed := _BRACKETED.fullmatch(cell):
            yield bracketed[1], bracketed[2].strip(), True
        name, comma, unit = cell.rpartition(",")
        if comma:
            yield name, unit.strip(), False
        for space in re.finditer(r"[\s_]", cell):
            yield cell[: space.start()], cell[space.end() :], False
        yield cell, "", True
        if comma:
            yield name, unit.strip(), True
