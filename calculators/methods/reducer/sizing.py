"""The first sizes of a shaft: its end from the torque, and each further step from the one before it."""

import math
from collections.abc import Sequence
from typing import Any

from calculators.engine import Check, Designation, Expr, Option, Quantity, Solver, _, cbrt, greatest, pi, sqrt
from calculators.engine.parsing import quoted
from calculators.methods.elements.bearings.stock import BALL, TABLES, Bearing, catalogue
from calculators.methods.reducer import couplings, train
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.handed import INPUT, INTERMEDIATE, OUTPUT
from calculators.methods.reducer.limits import refuse, require

MOVABLE = (Check("movable", _("Checks of the shaft and of its parts")),)
"""Marks a choice that ``moves`` may take further along its candidates."""
JOURNALS = tuple(range(20, 105, 5))
_LARGEST_USUAL_END = 85
_SEAT_STEP, _MOST_SEAT_STEPS = 5, 3
_LONGEST_PLAIN_WORM = 8  # journals between the supports, past which the worm must be free to expand
_PAIRED = ("angular-26", "tapered", "tapered-steep", "tapered-333")
_RIGID = _("The mesh needs rigid supports that take its thrust, so the bearings are tapered roller ones.")
_FLOATING = _("A herringbone pinion must find its own place, so it floats on radial ball bearings.")
_USUAL = _("Radial ball bearings are tried first, from the light series, and then tapered roller ones.")


def size_shaft(s: Solver, role: str) -> None:
    if role not in train.roles_of(s):
        return
    own = q.SHAFTS[role]
    s.givens(own.T, own.n, optional=(own.d_mate,) if s.is_authored(own.d_mate) else ())
    # These come first, so that the diameters start afresh if they move.
    if s.choose(own.hardening, default="none", then=("rolled",), until=MOVABLE) == "none":
        s.condense(own.hardening)
    if role == OUTPUT:
        s.choose(own.steel, default="45", then=("40Kh",), until=MOVABLE)
    s.choose(own.tau_allow, default=_usual_stress(s, role), within=(10, 30))
    s.compute(own.d_calc, cbrt(16 * 1000 * own.T / (pi * own.tau_allow)))
    if role == INTERMEDIATE:
        _size_journal(s, role, own.d_calc, JOURNALS)
    else:
        _size_end(s, role)
        _size_steps_to_journal(s, role)
    _choose_bearings(s, role)
    _size_seat(s, role)
    if role != OUTPUT:
        _choose_steel(s, role)


def _choose_steel(s: Solver, role: str) -> None:
    """A pinion that is cut on the shaft has had its steel chosen in its stage."""
    cut = next((each for each in train.members_of(s) if each.role == role and train.is_integral(s, each)), None)
    if cut is None or "grade" not in cut.row:
        s.choose(q.SHAFTS[role].steel, default="40Kh" if cut else "45")


def _usual_stress(s: Solver, role: str) -> float:
    """A heavily loaded shaft takes a higher one, so that its journals stay within the catalogue of bearings."""
    stresses = (25, 30) if role == INTERMEDIATE else (20, 25, 30)
    needed = 16_000 * s[q.SHAFTS[role].T] / (math.pi * _LARGEST_USUAL_END**3)
    return next((stress for stress in stresses if stress >= needed), stresses[-1])


def bearing_of(s: Solver, choice: Quantity) -> Bearing:
    bearing = catalogue(s.tables).named(s[choice])
    assert bearing is not None
    return bearing


def has_nut(s: Solver, role: str) -> bool:
    return q.SHAFTS[role].d_seal in s


def floats(s: Solver, role: str) -> bool:
    """A herringbone pinion finds its own place in its wheel, unless another gear's thrust is on its shaft."""
    own = [member for member in train.members_of(s) if member.role == role]
    return any(each.drives and each.kind == "herringbone" for each in own) and not any(each.row["Fa"] for each in own)


def _grow(s: Solver, quantity: Quantity, sizes: Sequence[float], at_least: Expr, ceiling: float) -> None:
    """The least of ``sizes`` that is enough, but under the ceiling that the author's other sizes put on it."""
    fitting = [size for size in sizes if size <= ceiling] or sizes[:1]
    if s[at_least] > fitting[-1] and (ceiling < math.inf or quantity.key in s.inputs or s[at_least] < fitting[-1] + 3):
        s.choose(quantity, default=fitting[-1], among=sizes)
    else:
        further = [size for size in fitting if size > s[at_least]]
        s.choose(quantity, among=sizes, up=at_least, then=further, until=MOVABLE)


def _set_journal(s: Solver, role: str) -> float | None:
    """The journal that the author fixed, by its diameter or by a bearing."""
    own = q.SHAFTS[role]
    typed = (s.inputs.get(choice.key) for choice in (own.bearing, own.bearing_floating))
    bores = [bearing.row["d"] for each in typed if each and (bearing := catalogue(s.tables).named(each))]
    return s.inputs.get(own.d_journal.key, bores[0] if bores else None)


def _journal_ceiling(s: Solver, role: str) -> float:
    under_seat = s.inputs.get(q.SHAFTS[role].d_seat.key, math.inf) - 2
    return _set_journal(s, role) or (under_seat if under_seat == math.inf else 5 * (under_seat // 5))


def _size_end(s: Solver, role: str) -> None:
    own = q.SHAFTS[role]
    needed = greatest(own.d_calc, 0.8 * own.d_mate) if own.d_mate in s else own.d_calc
    below_journal = 7 if train.lies_along(s, role) and train.first_kind(s) == "bevel" else 3
    ceiling = min(_journal_ceiling(s, role) - below_journal, s.inputs.get(own.d_seal.key, math.inf) - 2)
    _grow(s, own.d_end, s.tables.series("shaft-end-diameters").values, needed, ceiling)
    if half := couplings.half_on(s, role):
        _size_end_under_coupling(s, role, half.l_hub)
    else:
        s.lookup(own.l_end, s.read("shaft-end-lengths", end="long", d=own.d_end))
    s.choose(own.keys_end, default=1, then=(2,), until=MOVABLE)
    if half and s.journal:
        _state_coupling_force(s, role, half)


def _state_coupling_force(s: Solver, role: str, half: couplings.Half) -> None:
    """The shaft needs it long before the note comes to the coupling."""
    own, end = q.SHAFTS[role], train.end_of(s, role) or {}
    s.report(own.k_coupling, half.factor)
    s.report(own.T_coupling, half.torque)
    lead = _(
        "Force of the coupling, as in the section “Choice of the coupling (item {number})”", number=end.get("stage")
    )
    s.compute(own.F_coupling, own.k_coupling * sqrt(own.T_coupling), text=lead if "stage" in end else None)


def _size_end_under_coupling(s: Solver, role: str, l_hub: float) -> None:
    own = q.SHAFTS[role]
    lead = None if s.is_authored(own.l_end) else _("Length of the end, by the hub of the coupling")
    if s.choose(own.l_end, default=l_hub, text=lead) != l_hub:
        s.report(own.l_half, l_hub)
        remedy = _("Lengthen the end, or take a coupling with shorter halves.")
        s.check(q.END_LENGTH[role], own.l_end >= own.l_half, remedy)


def _size_steps_to_journal(s: Solver, role: str) -> None:
    own, kind = q.SHAFTS[role], train.first_kind(s) if role == INPUT else ""
    shoulder = s.read("shaft-shoulders", size="height", d=own.d_end)
    if kind == "worm":
        journal = _set_journal(s, role) or 5 * math.ceil((s[own.d_end] + 2 * shoulder.value) / 5)
        has_room_for_nut = _journal_ceiling(s, role) >= s[own.d_end] + 7
        is_long = 2 * train.members_of(s)[1].radius > _LONGEST_PLAIN_WORM * journal and has_room_for_nut
        s.choose(own.mounting, default="fixed-A" if is_long else "face-to-face", unverified=True)
    if kind != "bevel" and s.values.get(own.mounting.key) != "fixed-A":
        s.lookup(own.t_shoulder, shoulder)
        _size_journal(s, role, own.d_end + 2 * own.t_shoulder, JOURNALS)
        require(s, own.d_journal, own.d_end + 1)
        return
    s.choose(own.d_seal, among=[row["d"] for row in s.tables.table("seals").records], up=own.d_end + 2)
    require(s, own.d_seal, own.d_end + 1)
    nuts = s.tables.table("slotted-nuts").records
    passing = [nut["d"] for nut in nuts if nut["d"] - 1.1 * nut["pitch"] > s[own.d_seal]]
    _size_journal(s, role, own.d_seal + 3, [d for d in JOURNALS if passing and d > passing[0]] or JOURNALS)
    require(s, own.d_journal, own.d_seal + 3)
    threads = [thread for thread in passing if thread < s[own.d_journal]]
    if not threads:
        refuse(s, own.d_journal, _("no nut passes over the seal’s step and under this journal; take a larger journal"))
    s.report(own.d_thread, threads[-1])


def _size_journal(s: Solver, role: str, at_least: Expr, sizes: Sequence[float]) -> None:
    own = q.SHAFTS[role]
    if not s.is_authored(own.d_journal) and (bore := _set_journal(s, role)):
        s.choose(own.d_journal, default=bore, text=_("Diameter of the journals, by the bore of the bearing"))
    else:
        _grow(s, own.d_journal, sizes, at_least, s.inputs.get(own.d_seat.key, math.inf) - 2)


def seal_for(s: Solver, role: str) -> Any:
    own = q.SHAFTS[role]
    track = own.d_seal if has_nut(s, role) else own.d_journal
    seal = next((row for row in s.tables.table("seals").records if row["d"] == s[track]), None)
    if seal is None:
        refuse(s, track, _("no lip seal is made for this diameter"))
    return seal


def _choose_bearings(s: Solver, role: str) -> None:
    own = q.SHAFTS[role]
    kinds = {member.kind for member in train.members_of(s) if member.role == role}
    is_paired = s.values.get(own.mounting.key) == "fixed-A"
    if train.lies_along(s, role) and "worm" in kinds:
        usual: tuple[str, ...] = ("tapered", "tapered-steep")
    elif kinds & {"worm", "bevel"}:
        usual = ("tapered",)
    else:
        usual = (BALL,) if floats(s, role) else (BALL, "tapered")
    allowed = _PAIRED if is_paired else (BALL,) if floats(s, role) else tuple(TABLES)
    if train.lies_along(s, role) and "bevel" in kinds:  # Its nut sets the play, which a radial bearing has none of.
        allowed = tuple(kind for kind in TABLES if kind != BALL)
    if not s.is_authored(own.bearing):
        s.note(_RIGID if BALL not in usual else _FLOATING if usual == (BALL,) else _USUAL)
    bearing = _choose_bearing(s, role, own.bearing, usual, allowed)
    for quantity, value in ((own.D, bearing.row["D"]), (own.B, bearing.width), (own.r, bearing.row["r"])):
        s.report(quantity, value)
    if is_paired:
        _choose_bearing(s, role, own.bearing_floating, (BALL,), (BALL,))
    if role != INTERMEDIATE:
        seal = seal_for(s, role)
        name = _("Lip seal 1-{d}×{D} GOST 8752-79", d=seal["d"], D=seal["D"])
        s.report(own.seal, f"1-{seal['d']:g}×{seal['D']:g}", "gost-8752: ", label=name)
    d = own.d_journal
    s.choose(own.d_shoulder, up=d + 0.2 * (own.D - d), within=(d + 2 * own.r, d + 0.3 * (own.D - d)), unverified=True)
    require(s, own.d_shoulder, d + 2 * own.r + 1)


def _choose_bearing(
    s: Solver, role: str, choice: Quantity, usual: tuple[str, ...], allowed: tuple[str, ...]
) -> Bearing:
    journal, known = q.SHAFTS[role].d_journal, catalogue(s.tables)
    fitting, typed = known.of_bore(allowed, s[journal]), s.inputs.get(choice.key)
    tried = [bearing.designation for bearing in known.candidates(usual, s[journal]) or fitting]
    if not tried:
        refuse(s, journal, _("the catalogue has no suitable bearing with this bore; take a multiple of 5 mm"))
    named = known.named(typed) if typed else None
    options = [bearing.option(typed) if typed and bearing == named else bearing.option() for bearing in fitting]
    misfits = typed and named not in fitting
    stray = [Option(typed, quoted(typed))] if typed and misfits else []
    s.choose(choice, default=tried[0], among=[*options, *stray], then=tried[1:], until=MOVABLE)
    if misfits:
        others = tuple(Designation(bearing.designation) for bearing in fitting)
        s.refuse(choice, _("it does not suit this support with {d}. These do: {others}", d=journal, others=others))
    return bearing_of(s, choice)


def _size_seat(s: Solver, role: str) -> None:
    own = q.SHAFTS[role]
    carried = [member for member in train.members_of(s) if member.role == role and not train.lies_along(s, role)]
    pinion = next((member for member in carried if member.drives), None)
    seat = s.inputs.get(own.d_seat.key, s[own.d_journal] + _SEAT_STEP)
    if pinion:
        s.choose(pinion.sizes.construction, default="integral" if pinion.row["df"] < 2 * seat else "bored")
    if hubbed := [member for member in carried if not train.is_integral(s, member)]:
        widest = min(member.row["df"] for member in hubbed) / 1.6
        further = [seat + _SEAT_STEP * steps for steps in range(1, _MOST_SEAT_STEPS + 1)]
        s.choose(
            own.d_seat, default=own.d_journal + _SEAT_STEP, then=[d for d in further if d <= widest], until=MOVABLE
        )
        require(s, own.d_seat, own.d_journal + 1)
        usual = own.d_seat + 10
        s.choose(own.d_collar, default=usual if s[usual] >= s[own.d_shoulder] else own.d_shoulder)
        require(s, own.d_collar, greatest(own.d_seat + 7, own.d_shoulder))
