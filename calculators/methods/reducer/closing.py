"""The last sections of the note: the checks of the shafts, the fits and the order of assembly."""

import math

from calculators.engine import Amount, Solver, _, include, step, trial
from calculators.engine.solver import Stop
from calculators.methods.reducer import children, moves, sizing, train
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.assembly import build, build_core
from calculators.methods.reducer.handed import INPUT
from calculators.methods.reducer.layout import layout_of
from calculators.methods.reducer.model import ATTACHMENT, to_data

_KEY_SHORT_OF_STEP, _THINNEST_HUB = 2, 3


def check_shafts(s: Solver) -> None:
    layout = layout_of(s)
    for unit in layout.units.values():
        child = children.shaft_child(s, unit)
        shaft = trial(s, child)
        bearings = children.bearing_children(s, unit, shaft.values) if shaft.is_complete else []
        include(s, child, under=[*bearings, *(keyed.child for keyed in children.keys_of(s, unit))])
        if shaft.is_complete and (weak := moves.weak_step(unit, shaft)) and moves.is_bound_by_teeth(unit, weak):
            train.blame_stage(s, next(place.member.stage for place in unit.places if not place.hub))
    # The lengths that `key` recommends always fit; one that the author sets need only be no longer than its hub.
    keys = [keyed for unit in layout.units.values() for keyed in children.keys_of(s, unit)]
    lengths = [trial(s, each.child).values.get("l") for each in keys]
    if None in lengths:
        raise Stop(None, _("The reducer cannot be finished until every key has a length."), incomplete=True)
    spare = min(each.step.end - each.step.start - (length or 0) for each, length in zip(keys, lengths, strict=True))
    if spare < _KEY_SHORT_OF_STEP:
        s.report(q.key_spare, spare)
        s.check(q.KEYS_FIT, q.key_spare >= _KEY_SHORT_OF_STEP, _("Take a shorter key, or a longer hub."))
    _check_hub_walls(s, keys)


def _check_hub_walls(s: Solver, keys: list[children.Keyed]) -> None:
    """A hub is sized for the standard keyway, which the author may have deepened."""
    walls = [
        (s[keyed.place.member.sizes.d_hub] - keyed.step.d) / 2 - depth
        for keyed in keys
        if keyed.place and (depth := trial(s, keyed.child).inputs.get("t2"))
    ]
    if walls:
        s.report(q.hub_wall, min(walls))
        s.check(q.HUB_WALL, q.hub_wall >= _THINNEST_HUB, _("Take a shallower keyway, or a thicker hub."))


@step(_("Fits of the parts"))
def fits(s: Solver) -> None:
    s.choose(q.fit_hub, default="H7/p6")
    s.choose(q.fit_end, default="H7/m6")
    s.condense(q.fit_hub, q.fit_end)
    is_overhung = train.first_kind(s) == "bevel"
    rows = [
        (_("Wheels on their shafts"), s[q.fit_hub]),
        (_("Couplings, pulleys and sprockets on the ends"), s[q.fit_end]),
        *([(_("Rim of the worm wheel on its centre"), "H7/s6")] if q.MEMBERS[2].d_joint in s else []),
        (_("Inner rings of the bearings"), "L0/k6"),
        *([(_("Inner ring of the bevel pinion’s far bearing"), "L0/h6")] if is_overhung else []),
        (_("Outer rings of the bearings"), "H7/l0"),
        (_("Blind caps in the housing"), "H7/d11"),
        (_("Caps with a seal in the housing"), "H7/h8"),
        *([(_("Cup in the housing"), "H7/js6")] if q.SHAFTS[INPUT].cup in s else []),
        (_("Keys in the shafts"), "N9/h9"),
        (_("Keys in the hubs"), "JS9/h9"),
        (_("Shafts under the seals"), "h10"),
    ]
    s.table(_("Fits in the reducer"), (_("Joint"), _("Fit")), rows)
    if is_overhung:
        s.note(
            _(
                "The pinion’s far bearing slides as the nut sets the play. The shaft was checked with a press fit "
                "there, which is on the safe side."
            )
        )


@step(
    _("Order of assembly"),
    _("Before assembly the inside of the housing is cleaned and coated with an oil-resistant paint."),
)
def assembly(s: Solver) -> None:
    kind = train.first_kind(s)
    s.note(
        _(
            "We begin with the shafts. The keys are laid in, the wheels are pressed on up to their collars, the "
            "spacers and rings are put on, and the bearings, heated in oil to 80…100 °C, are pushed home."
        )
    )
    if kind == "worm":
        s.note(_("The worm’s shaft, with its bearings, is passed into the housing through the larger of its bores."))
    if kind == "bevel":
        s.note(_("The pinion’s shaft is mounted in its cup, and the cup is laid in the housing with its shims."))
    if sizing.has_nut(s, INPUT):
        s.note(_("The slotted nut on the input shaft is tightened, and locked with its tab washer."))
    if q.pedestal in s:
        s.note(_("The input and output shafts are laid in first, and the cap of the inner support is screwed down."))
    s.note(
        _(
            "The shafts are laid in the housing, the joint is coated with sealant, and the cover is put on, "
            "centred by the two taper pins and bolted down."
        )
    )
    s.note(_("The seals are pressed into their caps, the caps are screwed on, and the play is set with the shims."))
    if kind in ("worm", "bevel"):
        s.note(_("The mesh is set by its contact pattern, by moving shims from one side of a shaft to the other."))
    s.note(
        _(
            "We make sure that the shafts turn freely by hand, fit the keys on the ends, the drain plug and the oil "
            "window, pour in {volume:value} of oil {grade}, and close the inspection lid. The reducer is then run in.",
            volume=Amount(math.ceil(10 * s[q.V_oil]) / 10, q.LITRE.label),
            grade=q.oil,
        )
    )
    s.attach(ATTACHMENT, lambda solver: to_data(build(solver)), preview=build_core)
