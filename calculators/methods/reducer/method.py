"""The `reducer` method, in the order of a course project's note. See docs/methods/reducer.md."""

from itertools import starmap

from calculators.engine import Method, Page, Solver, Text, _, nested, step
from calculators.engine.method import Step
from calculators.methods import service
from calculators.methods.reducer import (
    arrangement,
    bodies,
    closing,
    cooling,
    handed,
    lubrication,
    moves,
    sizing,
    spacing,
    train,
    walls,
)
from calculators.methods.reducer import quantities as q

_SHAFTS = tuple(starmap(nested, train.TITLES.items()))
_SIZES = {
    handed.INPUT: _("First sizes of the input shaft"),
    handed.INTERMEDIATE: _("First sizes of the intermediate shaft"),
    handed.OUTPUT: _("First sizes of the output shaft"),
}
_SIZING = {
    handed.INPUT: _("Preliminary design of the input shaft"),
    handed.INTERMEDIATE: _("Preliminary design of the intermediate shaft"),
    handed.OUTPUT: _("Preliminary design of the output shaft"),
}
"""The note's headings; the pages' titles are shorter."""
_BODIES = {
    (handed.INPUT, True): _("Body of the pinion on the input shaft"),
    (handed.INTERMEDIATE, False): _("Body of the wheel on the intermediate shaft"),
    (handed.INTERMEDIATE, True): _("Body of the pinion on the intermediate shaft"),
    (handed.OUTPUT, False): _("Body of the wheel on the output shaft"),
}


def _page(key: str, title: Text, *steps: Step) -> Page:
    return Page(key, title, steps, picture=spacing.LAYOUT_FIGURE)


def _shaft_page(role: str) -> Page:
    sizes = Step(f"{role}_sizes", _SIZING[role], None, lambda s: sizing.size_shaft(s, role))
    return _page(role, _SIZES[role], sizes)


def _body_step(role: str, drives: bool) -> Step:
    key = f"{role}_{'pinion' if drives else 'wheel'}"
    return Step(key, _BODIES[role, drives], None, lambda s: bodies.size_body(s, role, drives))


@step(_("Checks of the shafts"))
def shaft_checks(s: Solver) -> None:
    closing.check_shafts(s)


REDUCER = Method(
    key="reducer",
    title=_("Reducer"),
    summary=_("Layout, shafts, bearings, keys, housing and oil of a drive’s reducer."),
    family="reducer",
    document="reducer-practice",
    pages=(
        Page("data", _("Initial data"), [arrangement.initial_data]),
        _page("arrangement", _("Arrangement of the reducer"), arrangement.arrangement),
        *map(_shaft_page, handed.ROLES),
        _page("wheels", _("Bodies of the wheels"), *starmap(_body_step, _BODIES)),
        _page("housing", _("Sizes of the housing"), walls.housing),
        _page("layout", _("Layout of the reducer"), spacing.cavity, spacing.distances, shaft_checks),
        _page("oil", _("Lubrication of the reducer"), lubrication.oil_bath, lubrication.oil_grade),
        _page("cooling", cooling.cooling.title, cooling.cooling),
        _page("assembly", _("Fits and assembly of the reducer"), closing.fits, closing.assembly),
    ),
    vocabulary=[service, handed, q, *q.OF_PARTS, *_SHAFTS],
    results=(handed.scheme, q.axis_height, q.oil, q.V_oil, q.wall, q.width, q.length),
    example={},
    settling=moves.settle,
    apart=_SHAFTS,
)
