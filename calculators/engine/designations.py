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
_LOOKALIKES = str.maketrans("ABCEHKMOPTX0,–—−‑", "АВСЕНКМОРТХО.----", " \u00a0")
# What catalogues and students put around a designation: the kind of thing before it, and its standard after it.
_KIND = re.compile(
    r"""^(?: (?:сталь|steel|бронза|bronze|латунь|brass|чугун|чавун|cast\s+iron|цепь|ланцюг|chain|подшипник|підшипник
              |bearing|(?:электро)?двигатель|(?:електро)?двигун|motor|марки|типа|типу)\s* | ст\.\s*(?=[0-9]{2}) )+""",
    re.IGNORECASE | re.VERBOSE,
)
_STANDARD = re.compile(r"[\s,(]*(?:(?:по|за)\s+)?(?:ГОСТ|ДСТУ|GOST|DSTU)[\sРR]*[-–—0-9.:\s]+\)?$", re.IGNORECASE)


@lru_cache(maxsize=1024)
def cyrillic(code: str) -> str:
    def letter(match: re.Match[str]) -> str:
        found = _LETTERS[match[0].lower()]
        return found.upper() if match[0][0].isupper() else found

    return _LETTER.sub(letter, code)


def bare_designation(typed: str) -> str:
    """``Сталь 40Х ГОСТ 4543-71`` is ``40Х``."""
    return _KIND.sub("", _STANDARD.sub("", typed.strip())).strip() or typed


def same_designation(typed: str, code: str) -> bool:
    """Whether ``typed`` names ``code`` in either alphabet, any case, or a mixture of look-alike letters."""
    return _fold(bare_designation(typed)) in (_fold(code), _fold(cyrillic(code)))


@lru_cache(maxsize=1024)
def _fold(designation: str) -> str:
    """A dot that is no decimal mark, as in ``Бр.О10Ф1``, only ends an abbreviation."""
    return re.sub(r"\.(?![0-9])", "", designation.upper()).translate(_LOOKALIKES)
