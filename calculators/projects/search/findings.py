"""What a search has to say besides its designs."""

from collections.abc import Iterable, Iterator, Sequence

from calculators.engine import Amount, Method, Tables, Text, _, calculate, units
from calculators.engine.search import Found
from calculators.engine.search.designs import Design

NOTHING_TO_SEARCH = _("This method has no standard sizes to choose from. Search works for a single transmission.")


def tally(found: Found) -> Text:
    if not found.designs:
        return _("No design passes all the checks. Designs tried: {tried}.", tried=found.tried)
    return _(
        "Designs tried: {tried}; passing: {passing}; left without near twins and oversized ones: {shown}.",
        tried=found.tried,
        passing=found.passing,
        shown=len(found.designs),
    )


def findings(method: Method, found: Found, tables: Tables) -> list[Text]:
    """That it was cut short, or its best design is not standard; if nothing passes, what blocks and what to relax."""
    said = []
    if found.cut_short:
        cut = _(
            "The search was cut short after {tried} designs, so a better one may exist. Lock more values to narrow it.",
            tried=found.tried,
        )
        said.append(cut)
    if found.designs:
        return [*said, *_about_the_best(found.designs)]
    if found.blockers:
        said.append(_("The designs that come closest are blocked by: {checks}.", checks=_quoted(found.blockers)))
    if found.nearest_miss is not None:
        sheet = calculate(method, found.nearest_miss, tables)
        failed = {line.id for line in sheet.check_lines() if not line.passed and not line.advice}
        said += [message.sentence for message in sheet.messages if message.stops or message.key in failed]
    if found.to_unlock:
        names = _quoted(method.quantities[key].name for key in found.to_unlock)
        said.append(_("There is a passing design if you unlock any one of these: {names}.", names=names))
    else:
        said.append(_("Unlock more values, or ease the initial data and the conditions of service."))
    return said


def _about_the_best(designs: Sequence[Design]) -> Iterator[Text]:
    if distance := designs[0].odd_distance:
        yield _("The best design has a non-standard centre distance, {distance}.", distance=_in_mm(distance))
        standard = next((design for design in designs if not design.odd_distance), None)
        if standard:
            yield _(
                "Of those listed, the best with a standard one has an overall size of {size}, against {least}.",
                size=_in_mm(round(standard.size)),
                least=_in_mm(round(designs[0].size)),
            )


def _in_mm(length: float) -> Amount:
    return Amount(length, units.MM.label)


def _quoted(names: Iterable[Text]) -> tuple[Text, ...]:
    return tuple(_("“{title}”", title=name) for name in names)
