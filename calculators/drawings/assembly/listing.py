"""The order of the parts list, and the position that each item has in it and on the drawing."""

from calculators.engine.text import translate
from calculators.methods.reducer.model import Item, Model
from calculators.methods.reducer.model.records import Section

SECTIONS: tuple[Section, ...] = ("assemblies", "parts", "standard", "materials")
_SPARE_POSITIONS = 2


def _standard_order(item: Item, lang: str) -> tuple[str, int, tuple[float, ...]]:
    """By the first word of the name, then by the standard's number, then by size."""
    word = translate(item.name, lang).split()[0].lower()
    return word.replace("і", "и~").replace("є", "е~"), int(item.standard.partition("-")[0] or 0), item.size


def listed(model: Model, section: Section, lang: str) -> list[Item]:
    """What is made keeps the model's order, in which its designations rise."""
    items = [item for item in model.items if item.section == section and not item.within]
    return sorted(items, key=lambda item: _standard_order(item, lang)) if section == "standard" else items


def positions(model: Model, lang: str) -> dict[str, int]:
    """By the items' keys. Standard items go by the alphabet, so their positions depend on the language."""
    numbers: dict[str, int] = {}
    for section in SECTIONS:
        first = max(numbers.values()) + 1 + _SPARE_POSITIONS if numbers else 1
        numbers |= {item.key: number for number, item in enumerate(listed(model, section, lang), first)}
    return numbers
