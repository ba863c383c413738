"""A sheet's numbers and verdicts as JSON, for programs."""

import json
from collections.abc import Iterable
from typing import Any

from calculators.engine.numbers import NO_BREAK_SPACE
from calculators.engine.quantities import SUGGESTED
from calculators.engine.sheet import Message, Sheet
from calculators.engine.text import translate


def sheet_json(sheet: Sheet, lang: str) -> str:
    """One line, in ASCII, so that it survives any console's encoding."""
    return json.dumps(summary(sheet, lang), allow_nan=False) + "\n"


def summary(sheet: Sheet, lang: str) -> dict[str, Any]:
    data = _results(sheet, lang)
    if stages := [part for part in (*sheet.parts, *sheet.asides) if "u" in part.handed]:
        stages.sort(key=lambda part: part.stage)
        data["stages"] = [{"stage": part.stage} | _results(part, lang) for part in stages]
    if sheet.parts:
        included = ((path, part) for path, part in sheet.walk() if path)
        data["calculations"] = [
            {"path": path, "inputs": _given_and_chosen(part)} | _results(part, lang) for path, part in included
        ]
    return data


def _given_and_chosen(sheet: Sheet) -> dict[str, Any]:
    """Inputs that give the same values with no calculation above this one."""
    lines = sheet.value_lines().values()
    settled = {line.key: line.value for line in lines if line.kind == "choice" or line.handed}
    return {key: value for key, value in (settled | dict(sheet.inputs)).items() if key != SUGGESTED.key}


def _results(sheet: Sheet, lang: str) -> dict[str, Any]:
    """Numbers that were reached in spite of a refused input would mislead, so an error has none."""
    refused = sheet.status == "error"
    return {
        "method": sheet.method or None,
        "status": sheet.status,
        "values": {} if refused else dict(sheet.values),
        "checks": {} if refused else sheet.checks,
        "messages": message_lines(sheet.messages, lang),
    }


def message_lines(messages: Iterable[Message], lang: str) -> list[str]:
    """Each starts with the key of the input or check that it is about, or else of its step.

    One about a part has that key's address, such as ``reducer/d_end_output``; a stage's has only ``stage:2``.
    """
    lines = []
    for message in messages:
        about = message.origin if message.key.startswith("part:") else ""
        key = (about or message.key).replace("check:", "", 1) or message.step
        lines.append((f"{key}: " if key else "") + translate(message.sentence, lang).replace(NO_BREAK_SPACE, " "))
    return lines
