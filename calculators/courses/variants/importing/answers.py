"""What the lecturer has said in the preview, and what the reading has to say back."""

from collections.abc import Mapping
from dataclasses import dataclass, field

MAX_LISTED = 20


@dataclass(frozen=True)
class Answers:
    """By the names of the preview's fields, such as ``meaning-0-3`` for position 3 of the first table."""

    fields: Mapping[str, str] = field(default_factory=dict)

    def get(self, kind: str, *place: int) -> str | None:
        return self.fields.get(field_name(kind, *place))


def field_name(kind: str, *place: int) -> str:
    return "-".join((kind, *map(str, place)))


@dataclass
class Findings:
    questions: list[str] = field(default_factory=list)
    """While there is one, nothing can be imported."""
    remarks: list[str] = field(default_factory=list)

    def ask(self, place: str, text: str) -> None:
        _add(self.questions, place, text)

    def remark(self, place: str, text: str) -> None:
        _add(self.remarks, place, text)


def _add(sentences: list[str], place: str, text: str) -> None:
    sentence = f"{place}: {text}" if place else text
    sentence += "" if sentence.endswith((".", "?")) else "."
    if sentence not in sentences:
        sentences.append(sentence)
