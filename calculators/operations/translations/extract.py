"""Finds the translatable strings in Python, templates and the table fixtures."""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from django.utils.translation.template import templatize

SOURCES = ("calculators/**/*.py", "config/**/*.py", "standards/**/*.py", "standards/**/*.toml", "templates/**/*.*")

# The leading string arguments of each marker, with or without a _lazy or _noop ending.
SIGNATURES = {
    "_": ("text",),
    "gettext": ("text",),
    "ngettext": ("text", "plural"),
    "pgettext": ("context", "text"),
    "npgettext": ("context", "text", "plural"),
}
_STRING = r"""u?(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')"""
_TEMPLATE_CALL = re.compile(rf"\b(?:{'|'.join(SIGNATURES)})\({_STRING}(?:,\s*{_STRING})*")

Key = tuple[str | None, str]


class Message(NamedTuple):
    text: str
    context: str | None = None
    plural: str = ""

    @property
    def key(self) -> Key:
        return self.context, self.text


@dataclass
class Usage:
    """Each string with the files that use it, and the files that could not be read."""

    files: dict[Message, list[str]] = field(default_factory=dict)
    errors: list[str] = field(default_factory=list)


def scan(root: Path) -> Usage:
    usage = Usage()
    for path in sorted(path for pattern in SOURCES for path in root.glob(pattern) if "migrations" not in path.parts):
        name = path.relative_to(root).as_posix()
        try:
            for message in _messages(path):
                if message.text:
                    usage.files.setdefault(message, []).append(name)
        except (SyntaxError, ValueError) as error:
            usage.errors.append(f"{name}: cannot be read: {error}")
    return usage


def _messages(path: Path) -> Iterator[Message]:
    if path.suffix == ".toml":
        from standards.fixtures import messages

        yield from map(Message, messages(path))
    elif path.suffix == ".py":
        yield from _in_python(path.read_text(encoding="utf-8"))
    else:
        for call in _TEMPLATE_CALL.finditer(templatize(path.read_text(encoding="utf-8"), origin=str(path))):
            yield from _in_python(call[0] + ")")


def _in_python(source: str) -> Iterator[Message]:
    calls = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call))
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        name = getattr(call.func, "id", None) or getattr(call.func, "attr", "")
        roles = SIGNATURES.get(name.removesuffix("_lazy").removesuffix("_noop"), ())
        strings = [
            argument.value
            for argument in call.args[: len(roles)]
            if isinstance(argument, ast.Constant) and isinstance(argument.value, str)
        ]
        if roles and len(strings) == len(roles):
            yield Message(**dict(zip(roles, strings, strict=True)))
