"""The data that come from the drive, and the choices that fix the directions of all the forces."""

import math

from calculators.engine import Solver, _, step
from calculators.engine.journal import Journal
from calculators.methods import service
from calculators.methods.reducer import handed, train
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.handed import INPUT, OUTPUT

_FASTEST_WORM_BELOW, SLOWEST_SPLASH = 5, 1
_SIDES = {-1: "left", 1: "right"}


@step(_("Initial data for the layout"))
def initial_data(s: Solver) -> None:
    s.givens(handed.scheme, handed.P, service.L_h, optional=(service.regime, service.K_P, service.reversing))
    for table in (handed.meshes, handed.members, handed.ends):
        s.rows(table)
    s.rows(service.load_steps, required=False)
    if s.journal:
        _name_rows(s, s.journal)
    if train.first_kind(s) == "bevel":
        s.note(_("For the bevel gears $d$ is the mean pitch diameter, and $d_a$ and $d_f$ are the outer ones."))


def _name_rows(s: Solver, journal: Journal) -> None:
    """Stages keep the numbers that they have in the drive. A coupling is not chosen yet, so it has no row."""
    members = train.members_of(s)
    journal.word_rows(handed.meshes, ({"": member.drive_stage} for member in members[::2]))
    journal.word_rows(handed.members, ({"": member.label} for member in members))
    ends = zip((INPUT, OUTPUT), train.rows_of(s, handed.ends), strict=True)
    journal.word_rows(
        handed.ends, (None if end["carries"] == "coupling" else {"": train.TITLES[role]} for role, end in ends)
    )


@step(_("Arrangement of the reducer"), _("These choices fix the directions of the forces on the shafts."))
def arrangement(s: Solver) -> None:
    speed = s.values[handed.meshes.key][0]["v"]
    if train.first_kind(s) == "worm":
        s.choose(q.worm_place, default="below" if speed <= _FASTEST_WORM_BELOW else "above", unverified=True)
    _choose_sides(s)
    s.choose(q.rotation, default="cw")
    _choose_hands(s)
    for role in (INPUT, OUTPUT):
        end = train.end_of(s, role)
        if end and end["carries"] != "coupling":
            s.choose(q.angle[role], default=end.get("theta", 0))
    if s.values.get(q.worm_place.key) == "above":
        speed *= math.tan(math.radians(s.values[handed.meshes.key][0]["gamma"]))  # It is the wheel that dips.
    s.choose(q.bearing_lubricant, default="oil" if speed >= SLOWEST_SPLASH else "grease", unverified=True)


def _choose_sides(s: Solver) -> None:
    if train.lies_along(s, INPUT):
        s.choose(q.side[OUTPUT], default="right")
        return
    asked = s.inputs.get(q.side[OUTPUT].key)
    s.choose(q.side[INPUT], default="right" if asked == "left" else "left")
    opposite = _SIDES[-train.end_side(s, INPUT)]
    if s.choose(q.side[OUTPUT], default=opposite) != opposite and s[handed.scheme] == "coaxial":
        s.refuse(q.side[OUTPUT], _("the shafts of a coaxial reducer are in line, so their ends are on opposite sides"))


def _choose_hands(s: Solver) -> None:
    first, *second = train.rows_of(s, handed.meshes)
    if first["kind"] == "bevel" and first.get("beta"):
        # The stage was calculated for one direction of the thrust, which the rotation and the hand give together.
        outward = 1 if first.get("thrust", "outward") == "outward" else -1
        s.report(q.hand[1], _SIDES[-outward * train.input_spin(s)])
    elif first["kind"] in ("helical", "worm"):
        s.choose(q.hand[1], default="right" if first["kind"] == "worm" else "left")
    if second and second[0]["kind"] == "helical":
        s.choose(q.hand[2], default=_SIDES[_opposing_hand(s)])


def _opposing_hand(s: Solver) -> int:
    """The hand of the intermediate pinion whose thrust opposes that of the wheel beside it."""
    wheel = train.members_of(s)[1]
    if wheel.kind != "bevel":
        return train.hand_of(s, wheel) or -1
    thrust = train.bevel_wheel_side(s) * (1 if wheel.row["Fa"] >= 0 else -1)
    return -thrust * train.spins(s)[wheel.role]
