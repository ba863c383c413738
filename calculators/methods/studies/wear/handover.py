"""A designed worm drive as the initial data of a wear study."""

from typing import Any, NamedTuple

from calculators.engine import Amount, Sheet, Solver, Text, _, units
from calculators.engine.calculation import parse_inputs
from calculators.methods.studies.wear.method import WORM_WEAR
from calculators.methods.studies.wear.quantities import t_j, x2, x_A, x_B, x_j
from calculators.methods.studies.wear.steps import USUAL_POINTS, evenly
from calculators.methods.studies.wear.sweeps import NO_TABLES, Study

CYLINDRICAL_WORM_METHODS = ("worm", "worm-shifted", "worm-dstu")

# The study's key for each key of the design.
_CARRIED = {"P1": "P1", "n1": "n1", "m": "m", "z1": "z1", "u_actual": "u", "q": "q", "x": "x2", "b2": "b2"}
_RADII_TRIED = 21


class Handover(NamedTuple):
    inputs: dict[str, Any]
    assumptions: list[Text]


def worm_drives(sheet: Sheet) -> list[Sheet]:
    """The sheet itself if it designs a cylindrical worm drive, or such stages of a whole drive."""
    return [each for each in (sheet, *sheet.parts) if each.method in CYLINDRICAL_WORM_METHODS]


def hand_over(design: Sheet) -> Handover | None:
    """None until the design has got as far as its geometry."""
    if design.status == "error" or not design.values.keys() >= _CARRIED.keys():
        return None
    inputs: dict[str, Any] = {key: float(f"{design.values[source]:.10g}") for source, key in _CARRIED.items()}
    assumptions = [
        _("The worm is taken as involute, with a normal profile angle of 20°, whatever its type in the design."),
        _(
            "The materials are the paper's: hardened steel 45 on bronze OTsS 6-6-3. The design's rim is {material}; "
            "for it, enter elastic constants, shear strength and wear constants of your own.",
            material=design.value_lines()["wheel_material"].label,
        ),
        _("The drive carries its full power in one direction all the time; load regimes and reversing are ignored."),
        _("Two pairs of teeth share the load, each over the rim's whole width; the friction coefficient is 0.05."),
        _("The life is the time to a wear of 0.5 mm. As an estimate, it is not checked against the service life."),
    ]
    if radii := _radii_if_narrowed(inputs):
        inputs[x_j.key] = radii
        assumptions.append(
            _(
                "The points are taken from {first} to {last} only: on the rest of the profile an involute worm would "
                "not exist, or would undercut the wheel.",
                first=Amount(radii[0], units.MM.label),
                last=Amount(radii[-1], units.MM.label),
            )
        )
    return Handover(inputs, assumptions)


def _radii_if_narrowed(inputs: dict[str, Any]) -> list[float]:
    """Points on the part of the profile that can be calculated; none if the usual ones will do, or nothing will."""
    parsed, _refusals = parse_inputs(WORM_WEAR, inputs)
    usual = Solver(WORM_WEAR, parsed, NO_TABLES).run()
    if t_j in usual or x_j not in usual:
        return []
    study, tried = Study(WORM_WEAR, parsed, usual.values), evenly(usual[x_A], usual[x_B], _RADII_TRIED)
    sound = [radius for radius in tried if t_j.key in study.rerun(usual[x2], [radius])]
    # The outermost sound radii may be at the very edge, where the curvature grows without limit.
    inner = sound[sound[:1] != [tried[0]] : len(sound) - (sound[-1:] != [tried[-1]])]
    return list(evenly(inner[0], inner[-1], USUAL_POINTS)) if inner else []
