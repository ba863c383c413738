"""The technical requirements of a part's drawing, in the order of GOST 2.316."""

from collections.abc import Iterator

from calculators.drawings.parts.journals import usual_fillet
from calculators.drawings.parts.part import Part
from calculators.engine.text import Text, _

_CENTRE_HOLES = ((14, 2), (20, 3.15), (30, 4), (60, 6.3), (float("inf"), 10))  # by the thinner end


def requirements(part: Part) -> list[Text]:
    # Only a plain shaft, and one with a cylindrical pinion, have no size for reference.
    has_references = not part.is_shaft or part.proportions.method in ("bevel_gear", "worm")
    return [
        *part.making.hardness,
        *[_("* Sizes for reference.")] * has_references,
        *_of_shape(part),
        _("Unstated limit deviations of sizes: H14, h14, ±IT14/2."),
        *[_("Balance statically.")] * part.proportions.method.endswith("pulley"),
    ]


def _of_shape(part: Part) -> Iterator[Text]:
    if spindle := part.making.spindle:
        if radius := usual_fillet(spindle):
            yield _("Unstated fillet radii: {radius} mm.", radius=radius)
        thinner = min(spindle.steps[0].d, spindle.steps[-1].d)
        size = next(size for limit, size in _CENTRE_HOLES if thinner <= limit)
        yield _("Centre holes B{size} GOST 14034-74 in both ends.", size=size)
    elif "d_rim" in part.p:
        yield _("Unstated fillet radii: at most 6 mm.")
    if part.making.rim:
        yield _("Cut the teeth after the rim is pressed on.")
