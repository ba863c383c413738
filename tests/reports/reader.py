"""Reads a printed formula as a person with a calculator would. It knows nothing of the engine's trees."""

import math
import re
from typing import NamedTuple
from xml.etree import ElementTree

RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
NUMBER = r"\d+(?:[ \u00a0]\d{3})*(?:[.,]\d+)?"
TOKEN = re.compile(rf"{NUMBER}|[⁰-⁹¹²³]*√|[⁻⁰-⁹¹²³]+|[a-zа-я]+|\S")
CLOSING = {"(": ")", "|": "|", "⌈": "⌉", "⌊": "⌋"}
FENCES = {"(": float, "|": abs, "⌈": lambda x: math.ceil(x - 1e-9), "⌊": lambda x: math.floor(x + 1e-9)}
FUNCTIONS = {
    name: function
    for names, function in {
        "sin": lambda x: math.sin(math.radians(x)),
        "cos": lambda x: math.cos(math.radians(x)),
        "tan tg": lambda x: math.tan(math.radians(x)),
        "cot ctg": lambda x: 1 / math.tan(math.radians(x)),
        "arcsin": lambda x: math.degrees(math.asin(x)),
        "arccos": lambda x: math.degrees(math.acos(x)),
        "arctan arctg": lambda x: math.degrees(math.atan(x)),
        "round окр": lambda x: math.floor(x + 0.5 + 1e-9),
        "ln": math.log,
        "min": min,
        "max": max,
    }.items()
    for name in names.split()
}


class Printed(NamedTuple):
    value: float
    half_unit: float


def number(text):
    return float(re.sub(r"\s", "", text).replace(",", "."))


def read_result(text):
    """A number at the start of a text, with half a unit of its last place."""
    match = re.match(rf"(−?)(?:10([⁻⁰-⁹¹²³]+)|({NUMBER})(?:·10([⁻⁰-⁹¹²³]+))?)", text)
    sign, bare_power, digits, power = match.groups()
    scale = 10.0 ** int((bare_power or power or "⁰").translate(RAISED))
    places = len(re.sub(r"^[^.,]*[.,]?", "", digits or ""))
    size = number(digits or "1")
    # Trailing zeros are dropped only from a value that is exact, so it holds to three figures at least.
    places = max(places, 2 - math.floor(math.log10(size)) if size else 3)
    return Printed(size * scale * (-1 if sign else 1), 0.5 * scale * 10.0**-places)


def read(text, **names):
    reader = _Reader(TOKEN.findall(text), {"π": math.pi, "e": math.e, **names})
    value = reader.sum()
    assert not reader.tokens, text
    return value


class _Reader:
    def __init__(self, tokens, names):
        self.tokens, self.names = tokens, names

    def take(self, *wanted):
        return self.tokens.pop(0) if self.tokens and self.tokens[0] in wanted else None

    def sum(self):
        value = -self.product() if self.take("−") else self.product()
        while sign := self.take("+", "−"):
            value += self.product() * (1 if sign == "+" else -1)
        return value

    def product(self):
        value = self.power()
        while sign := self.take("·", "/"):
            value = value * self.power() if sign == "·" else value / self.power()
        return value

    def power(self):
        base, exponent = self.primary(), self.exponent()
        self.take("°")
        return base if exponent is None else math.pow(base, exponent)

    def exponent(self):
        if self.take("^"):
            value = self.primary()
            self.take("°")
            return value
        if self.tokens and re.fullmatch("[⁻⁰-⁹¹²³]+", self.tokens[0]):
            return int(self.tokens.pop(0).translate(RAISED))
        return None

    def primary(self):
        token = self.tokens.pop(0)
        if token in CLOSING:
            value = FENCES[token](self.sum())
            assert self.take(CLOSING[token])
            return value
        if token.endswith("√"):
            return math.pow(self.primary(), 1 / int(token[:-1].translate(RAISED) or 2))
        if token in FUNCTIONS:
            exponent = self.exponent()
            value = FUNCTIONS[token](*self.arguments())
            return value if exponent is None else math.pow(value, exponent)
        return self.names[token] if token in self.names else number(token)

    def arguments(self):
        if not self.take("("):
            return [self.power()]
        values = [self.sum()]
        while self.take(";"):
            values.append(self.sum())
        assert self.take(")")
        return values


def linear_mathml(markup):
    """MathML as a line for ``read``, with every part that the layout groups put in brackets."""

    def line(element):
        parts = [line(child) for child in element]
        match element.tag:
            case "mfrac":
                return "(({})/({}))".format(*parts)
            case "msqrt" | "mroot":
                return f"(({parts[0]})^(1/{parts[1] if parts[1:] else 2}))"
            case "msub" | "msubsup" | "msup":
                index = f"_{parts[1]}" if element.tag != "msup" else ""
                return parts[0] + index + (f"^({parts[-1]})" if element.tag != "msub" else "")
        return "".join(parts) + (element.text or "").replace("\u2062", "·").replace("\u2061", " ")

    return line(ElementTree.fromstring(f"<div>{markup}</div>"))


def linear_omml(markup):
    """The same for Office Math."""

    def line(element):
        tag = element.tag.partition("}")[2]
        parts = {child.tag.partition("}")[2]: line(child) for child in element}
        match tag:
            case "f":
                return "(({num})/({den}))".format(**parts)
            case "rad":
                return f"(({parts['e']})^(1/{parts['deg'] or 2}))"
            case "d":
                opening, closing = (sign.get("{m}val") for sign in element[0])
                return opening + parts["e"] + closing
            case "sSub" | "sSup" | "sSubSup":
                index = f"_{parts['sub']}" if "sub" in parts else ""
                return parts["e"] + index + (f"^({parts['sup']})" if "sup" in parts else "")
            case "t":
                return element.text.replace("⋅", "·").replace("\u200b", "")
        return "".join(map(line, element))

    return line(ElementTree.fromstring(f'<div xmlns:m="m" xmlns:w="w">{markup}</div>'))


def letters(line):
    """What a formula says, apart from its brackets, spaces and signs of multiplication."""
    return re.sub(r"[\s()·]", "", line)
