"""A heading taken apart into a unit, symbols and the notions that its words name, wherever each of them stands."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from calculators.courses.variants.importing import measures
from calculators.courses.variants.importing.words import known_notion, notion, notions
from calculators.engine.units import fold_unit

MAX_HEADING_LENGTH = 200

# Letters that a Russian keyboard offers in place of the Latin ones, and signs that stand for Greek.
_LOOKALIKES = str.maketrans("АВЕКМНОРСТХУаеорсхупиікɷѡΩ∆", "ABEKMHOPCTXYaeopcxynuikωωωΔ")
_ALSO_SYMBOLS = {"N": "force", "n": "force", "H": "force", "h": "life", "m": "diameter", "s": "time", "р": "life"}
"""Units of one letter that may be a symbol, with the notion beside which they are the unit."""
_NEVER_UNITS = ("Р", "P", "C", "c", "С", "с", "S", "M", "М", "W", "w", "Кс", "Кг")
_NO_UNIT = re.compile(
    r"[\s,(]+(?:шт\.?|[-–—]|б/р)\)?$|\((?:да/нет|так/ні|yes/no)\)|\((?:рис|табл|см)\.[^)]*\)|\*+$", re.I
)
_LONG_SYMBOL = re.compile(r"[РТМК]\.?(вых|вих|пуск|треб|год|сут|ном|р\.)|[TMK]max")
_UNKNOWN_UNIT = re.compile(r"[,(]\s*([а-яіїє]{3,}[а-яіїє/.]*)\)?\s*$")
"""A lone word where the unit belongs is one, though it is not known."""
_ABBREVIATIONS = {r"ф\.\s?и\.\s?о\b": "фио", r"п\.\s?і\.\s?[бп]\b": "піб", r"\b[пз]/п\b": "", r"к\.п\.д": "кпд"}


class Heading(NamedTuple):
    notions: frozenset[str] = frozenset()
    symbols: tuple[str, ...] = ()
    unit: str = ""
    other_unit: str = ""
    """A second one, where two lines of the heading disagree."""
    text: str = ""
    """Without the unit."""


def fold_symbol(symbol: str) -> str:
    return re.sub(r"[\s_{}.:*$]", "", unicodedata.normalize("NFKC", symbol)).translate(_LOOKALIKES)


@lru_cache(maxsize=4096)
def read_heading(parts: tuple[str, ...]) -> Heading:
    """``parts`` are the cells that make up the heading, from the top."""
    texts = [_prepared(part) for part in parts]
    found: list[str] = []
    for index, text in enumerate(texts):
        for rest, unit in _unit_splits(text):
            if _is_unit(unit, " ".join((*texts[:index], rest, *texts[index + 1 :]))):
                texts[index] = rest
                found.append(unit)
                break
    unit = found[-1] if found else ""
    others = [other for other in found if not _are_alike(other, unit)]
    text = " ".join(texts)
    if not unit and (strange := _UNKNOWN_UNIT.search(text)) and known_notion(strange[1]) is None:
        text, unit = text[: strange.start()], strange[1]
    words, symbols = _tokens(text)
    return Heading(words, symbols, unit, others[0] if others else "", text.strip())


def _prepared(part: str) -> str:
    text = _NO_UNIT.sub("", " " + part[:MAX_HEADING_LENGTH]).replace("№", " номер ").replace("#", " number ")
    for pattern, word in _ABBREVIATIONS.items():
        text = re.sub(pattern, word, text, flags=re.I)
    return re.sub(r"(?<=[а-яі]{2})- ?(?=[а-яі]{2})", "", text, flags=re.I).strip(" :")  # a word broken in a narrow cell


def _unit_splits(text: str) -> Iterator[tuple[str, str]]:
    """The rest and what may be its unit, the longest first: the whole, a bracket, an ending, or a piece in commas."""
    yield "", text.strip("()[] ,")
    for bracket in re.finditer(r"[(\[]([^()\[\]]+)[)\]]", text):
        yield f"{text[: bracket.start()]} {text[bracket.end() :]}", bracket[1].removeprefix("в ").strip()
    for gap in re.finditer(r"[\s,_;]+", text):
        rest, ending = text[: gap.start()], text[gap.end() :]
        # "В год" and "в час" say how often, and "_h" is an index.
        is_rate = re.search(r"\b(в|за|на|у|per|a)$", rest) and notions(ending) & {"year", "hour"}
        if (not is_rate or ending.endswith("ах")) and (gap[0] != "_" or len(ending) > 1):
            yield rest, ending
    for piece in re.finditer(r",\s*([^,(]+?)\s*(?=[,(])|(?<=\s)(\S{2,})(?=\s)", text):
        if piece[1] or not notions(piece[2]) & {"year", "hour"}:
            yield f"{text[: piece.start()]} {text[piece.end() :]}", piece[1] or piece[2].strip(",")


def _is_unit(unit: str, rest: str) -> bool:
    if unit in _NEVER_UNITS or not measures.fitting(unit):
        return False
    if unit.upper() in ("HB", "НВ", "HRC") and not rest.strip():
        return False
    if re.fullmatch(r"[nN]\s?[mM]{1,2}|[pP][aA]|[рР][аА]", unit) and not _tokens(rest)[1]:
        return bool(notions(rest) & {"torque", "force"})
    if unit in _ALSO_SYMBOLS:
        words, symbols = _tokens(rest)
        return bool(symbols) or _ALSO_SYMBOLS[unit] in words
    return True


def _are_alike(one: str, other: str) -> bool:
    return fold_unit(one) == fold_unit(other) or any(
        measures.factor(unit, one) == measures.factor(unit, other) for unit in measures.fitting(one)
    )


def _tokens(text: str) -> tuple[frozenset[str], tuple[str, ...]]:
    text = re.sub(r"\s*/\s*", "/", text)
    # An index that Word or a typist has parted from its letter.
    text = re.sub(r"(?<![\w'’])([A-Za-zРТМКωδ]) (\d|вых|вих|дв|б|h|t|г|год|сут)(?![\w·*^])", r"\1\2", text)
    words: set[str] = set()
    symbols = []
    for token in re.findall(r"[^\s,;:()=«»\"–—]+", text):
        bare = token.strip(".-")
        if _is_word(bare):
            words |= notions(bare) if not bare.isalpha() else {notion(bare)}
        elif bare:
            symbols.append(fold_symbol(bare))
    return frozenset(words - {""}), tuple(dict.fromkeys(filter(None, symbols)))


def _is_word(token: str) -> bool:
    if not re.fullmatch(r"[^\W\d_]+(?:[-'’ʼ./][^\W\d_]+)*", token):
        return False
    if known_notion(token) is not None:
        return len(token) > 1 or token in "вуиісзк"
    is_mixed = re.search("[a-zA-Zα-ω]", token) and re.search("[а-яіА-Я]", token)
    return len(token) > 4 and not (is_mixed or "/" in token or _LONG_SYMBOL.match(token))
