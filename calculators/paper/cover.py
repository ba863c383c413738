"""What the title page and the title blocks say."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields
from typing import Any

MAX_LENGTH = 300
MOST_SOURCES = 40


def one_line(text: str) -> str:
    """With no control characters, such as those that turn the direction of writing."""
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())


def _kept(text: str) -> str:
    return one_line(text)[:MAX_LENGTH]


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
    ministry: str = ""
    discipline: str = ""
    work: str = ""
    """The kind of work, such as a course project."""
    checker_post: str = ""
    norm_checker: str = ""
    approver: str = ""
    remarks: bool = True
    """Whether a document ends in the appendix of departures from the sources."""
    sources: tuple[tuple[str, str], ...] = ()
    """The author's own entries in the list of sources, each with the key of the document that it describes."""
    further_sources: tuple[str, ...] = ()
    """Entries that follow those of the documents cited."""

    def __post_init__(self) -> None:
        for field in fields(self):
            if field.type is str:
                text = str(getattr(self, field.name))
                object.__setattr__(self, field.name, _kept(text))
        own = ((key, _kept(entry)) for key, entry in dict(self.sources).items() if isinstance(entry, str))
        object.__setattr__(self, "sources", tuple(sorted(pair for pair in own if pair[1]))[:MOST_SOURCES])
        further = (_kept(entry) for entry in self.further_sources if isinstance(entry, str))
        object.__setattr__(self, "further_sources", tuple(filter(None, further))[:MOST_SOURCES])

    def to_data(self) -> dict[str, Any]:
        """The fields that differ from their defaults."""
        defaults = asdict(Cover())
        data = asdict(self) | {"sources": dict(self.sources), "further_sources": list(self.further_sources)}
        return {name: value for name, value in data.items() if getattr(self, name) != defaults[name]}

    @classmethod
    def from_data(cls, data: Mapping[str, Any] | None) -> "Cover":
        """Unknown fields and values of the wrong kind are ignored; a year or a variant may be a number."""
        kinds: dict[str, tuple[type, ...]]
        kinds = {field.name: (bool,) if field.type is bool else (str, int) for field in fields(cls)}
        kinds |= {"sources": (dict,), "further_sources": (list,)}
        return cls(**{name: value for name, value in (data or {}).items() if type(value) in kinds.get(name, ())})


def overlong(data: Mapping[str, Any]) -> str | None:
    """The first field whose text a cover would cut, so that its author can be told instead."""
    for field in fields(Cover):
        value = data.get(field.name)
        entries = value.values() if isinstance(value, dict) else value if isinstance(value, list) else [value]
        if any(isinstance(entry, str) and len(one_line(entry)) > MAX_LENGTH for entry in entries):
            return field.name
    return None
