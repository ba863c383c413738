"""Grades and type codes: transliterated in files (``BrO10F1``), Cyrillic in print (БрО10Ф1)."""

import re
from functools import lru_cache

_LETTERS = {
    "zh": "ж", "kh": "х", "ts": "ц", "ch": "ч", "sh": "ш", "yu": "ю", "ya": "я",
    "a": "а", "b": "б", "v": "в", "g": "г", "d": "д", "e": "е", "z": "з", "i": "и", "k": "к", "l": "л",
    "m": "м", "n": "н", "o": "о", "p": "п", "r": "р", "s": "с", "t": "т", "u": "у", "f": "ф", ".": ",",
}  # fmt: skip
_LETTER = re.compile("|".join(map(re.escape, _LETTERS)), re.IGNORECASE)
# Latin letters that people type for the Cyrillic ones they look like; a zero for the letter O is as common.
_LOOKALIKES = str.maketrans("ABCEHKMOPTX0,–—", "АВСЕНКМОРТХО.--", " \u00a0")


@lru_cache(maxsize=1024)
def cyrillic(code: str) -> str:
    def letter(match: re.Match[str]) -> str:
        found = _LETTERS[match[0].lower()]
        return found.upper() if match[0][0].isupper() else found

    return _LETTER.sub(letter, code)


def same_designation(typed: str, code: str) -> bool:
    """Whether ``typed`` names ``code`` in either alphabet, any case, or a mixture of look-alike letters."""
    return _fold(typed) in (_fold(code), _fold(cyrillic(code)))


def _fold(designation: str) -> str:
    return designation.upper().translate(_LOOKALIKES)
