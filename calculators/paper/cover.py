"""What the title page and the title blocks say."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields
from typing import Any

MAX_LENGTH = 300


def one_line(text: str) -> str:
    """With no control characters, such as those that turn the direction of writing."""
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())


@dataclass(frozen=True, slots=True)
class Cover:
    """Any text is accepted: it is put on one line, cleared of control characters and cut to ``MAX_LENGTH``."""

    title: str = ""
    """The method's own title stands in for an empty one."""
    designation: str = ""
    author: str = ""
    group: str = ""
    checker: str = ""
    organisation: str = ""
    department: str = ""
    city: str = ""
    year: str = ""
    date: str = ""
    """As it is to be printed beside the author's name."""
    variant: str = ""
    revision_code: str = ""
    revision_url: str = ""
    frame: bool = True
    title_page: bool = False
    """A whole drive's note always has one."""

    def __post_init__(self) -> None:
        for field in fields(self):
            if field.type is str:
                text = str(getattr(self, field.name))
                object.__setattr__(self, field.name, one_line(text)[:MAX_LENGTH])

    def to_data(self) -> dict[str, Any]:
        """The fields that differ from their defaults."""
        defaults = asdict(Cover())
        return {name: value for name, value in asdict(self).items() if value != defaults[name]}

    @classmethod
    def from_data(cls, data: Mapping[str, Any] | None) -> "Cover":
        """Unknown fields and values of the wrong kind are ignored; a year or a variant may be a number."""
        kinds = {field.name: (bool,) if field.type is bool else (str, int) for field in fields(cls)}
        return cls(**{name: value for name, value in (data or {}).items() if type(value) in kinds.get(name, ())})


def overlong(data: Mapping[str, Any]) -> str | None:
    """The first field whose text a cover would cut, so that its author can be told instead."""
    texts = (field.name for field in fields(Cover) if isinstance(data.get(field.name), str))
    return next((name for name in texts if len(one_line(data[name])) > MAX_LENGTH), None)
