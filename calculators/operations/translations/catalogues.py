"""Updates and checks the .po files of one language."""

import re
from collections.abc import Iterator
from pathlib import Path

import polib

from calculators.locale import header
from calculators.operations.translations.areas import area_of
from calculators.operations.translations.extract import Key, Message, Usage

_PLACEHOLDER = re.compile(r"%\(\w+\)[-+#0-9.]*[a-z]|%[sd]|\{\w*(?:[:!][^{}]*)?\}")
# In the engine's rich text, braces after _ or ^ hold an index, which a translation may change.
_INDEX = re.compile(r"[_^]\{[^{}]*\}")


def _key(entry: polib.POEntry) -> Key:
    return entry.msgctxt, entry.msgid


def _forms(entry: polib.POEntry) -> list[str]:
    return list(entry.msgstr_plural.values()) if entry.msgid_plural else [entry.msgstr]


def _read(folder: Path) -> dict[str, polib.POFile]:
    return {path.stem: polib.pofile(str(path), wrapwidth=0) for path in sorted(folder.glob("*.po"))}


def _blank(message: Message) -> polib.POEntry:
    forms = dict.fromkeys(range(3), "") if message.plural else {}
    return polib.POEntry(msgctxt=message.context, msgid=message.text, msgid_plural=message.plural, msgstr_plural=forms)


def update(folder: Path, area: str, usage: Usage) -> int:
    """Add the area's strings that no catalogue has, drop the needless ones, and count those left to translate."""
    others = _read(folder)
    old = others.pop(area, [])
    elsewhere = {_key(entry): entry for catalogue in others.values() for entry in catalogue}
    used = {message.key for message in usage.files}

    def is_needed(entry: polib.POEntry) -> bool:
        twin = elsewhere.get(_key(entry))
        if twin is not None and twin.translated() and (not entry.translated() or _forms(twin) == _forms(entry)):
            return False
        return _key(entry) in used or bool(usage.errors)  # an unreadable file may be the one that uses it

    entries = {_key(entry): entry for entry in old if is_needed(entry)}
    for message, files in usage.files.items():
        if message.key not in elsewhere and area in map(area_of, files):
            entries.setdefault(message.key, _blank(message))

    catalogue = polib.POFile(wrapwidth=0)
    catalogue.metadata = header(folder.name)
    catalogue.extend(entries.values())
    draft = folder / f"{area}.draft"
    catalogue.save(str(draft), newline="\n")
    draft.replace(folder / f"{area}.po")
    return len(catalogue) - len(catalogue.translated_entries())


def problems(folder: Path, usage: Usage) -> Iterator[str]:
    """Missing, fuzzy and conflicting translations, and those whose placeholders differ from the source's."""
    seen: dict[Key, tuple[str, polib.POEntry]] = {}
    for area, catalogue in _read(folder).items():
        for entry in catalogue:
            first_area, first = seen.setdefault(_key(entry), (area, entry))
            if fault := _fault(entry):
                yield f"{folder.name}/{area}.po: {fault}: {entry.msgid!r}"
            elif first.translated() and _forms(first) != _forms(entry):
                yield f"{folder.name}/{area}.po: translated differently in {first_area}.po: {entry.msgid!r}"
    for message, files in usage.files.items():
        if message.key not in seen:
            yield f"{folder.name}/{area_of(files[0])}.po: missing: {message.text!r} ({files[0]})"


def _fault(entry: polib.POEntry) -> str | None:
    if entry.fuzzy:
        return "fuzzy"
    if not entry.translated():
        return "not translated"
    expected = _placeholders(entry.msgid_plural or entry.msgid)
    if any(_placeholders(form) != expected for form in _forms(entry)):
        return "placeholders differ"
    return None


def _placeholders(text: str) -> set[str]:
    return set(_PLACEHOLDER.findall(_INDEX.sub("", text.replace("%%", ""))))
