"""Verdicts in words, for the page and the terminal."""

from collections.abc import Iterator

from calculators.engine import Amount, Text, _
from calculators.engine.quantities import QuantityInfo
from calculators.engine.verify import Verification

JUDGEMENTS = {"right": _("right"), "follows": _("follows from an earlier slip"), "wrong": _("a slip")}
NO_ANSWERS = _("The file has no answers to check. Add the field “answers”, with your results by their keys.")


def amount(value: float, info: QuantityInfo, exact: bool = False) -> Amount:
    """``exact`` is for what the student typed."""
    return Amount(value, info.unit, digits=max(info.digits, 6 * exact), decimals=info.decimals)


def verdict_lines(result: Verification) -> Iterator[Text]:
    """The first slip, then every answer in the order of the sheet."""
    quantities = result.sheet.quantities
    if slip := result.first_slip:
        info = quantities[slip.key]
        yield _(
            "The first slip is in “{name}” ({key}): your numbers give {own}, not {answer}.",
            name=info.name,
            key=slip.key,
            own=amount(slip.own, info),
            answer=amount(slip.answer, info, exact=True),
        )
    elif result.verdicts:
        yield _("No slips: every answer agrees with the calculation.")
    for key, verdict in result.verdicts.items():
        info = quantities[key]
        parts = {"key": key, "answer": amount(verdict.answer, info, True), "verdict": JUDGEMENTS[verdict.judgement]}
        line = Text("{key} = {answer}: {verdict}", parts)
        if verdict.judgement != "right":
            line = _("{line}; the correct value is {value}.", line=line, value=amount(verdict.correct, info))
        yield Text("{line} {cause}", {"line": line, "cause": verdict.cause}) if verdict.cause else line
