"""The shaft as it is laid out: its segments, supports and loads, and what makes a layout impossible."""

from collections.abc import Sequence

from calculators.engine import Amount, Rows, Solver, Text, _, step, units
from calculators.engine.rows import Row
from calculators.engine.solver import Stop
from calculators.methods.elements.shaft.beam import SAME_PLACE
from calculators.methods.elements.shaft.body import Body
from calculators.methods.elements.shaft.quantities import whole as q
from calculators.methods.elements.shaft.quantities.tables import loads, segments
from calculators.methods.elements.shaft.sizing import is_laid_out
from calculators.methods.elements.shaft.statics import MESHES
from calculators.methods.elements.shaft.usual import usual_layout

_SHARES_MAY_MISS_BY = 0.001
_SHORTEST_SPAN = 0.01
_PINIONS = {"cylindrical": _("Cylindrical pinion"), "bevel": _("Overhung bevel pinion")}
_ON_END = {"pulley": _("Pulley"), "sprocket": _("Sprocket")}
_NEEDED = {"force": ("F", "angle"), "coupling": (), **dict.fromkeys(MESHES, ("d", "angle", "Fr"))}
_NEEDED["worm"] += ("m",)


@step(
    _("Layout of the shaft"),
    _("The z axis runs along the shaft from its left end, y points up, and x points away from the viewer."),
)
def layout(s: Solver) -> None:
    usual = usual_layout(s[q.scheme], s.values, s.tables) if q.scheme in s else {}
    body = Body(_asked_for(s, segments, usual))
    if usual:
        for support in (q.z_A, q.z_B):
            s.choose(support, default=usual[support.key])
    else:
        s.givens(optional=(q.z_A, q.z_B))
    listed = _asked_for(s, loads, usual)
    if is_laid_out(s):
        _name_loads(s, body, listed)
    if body.segments:
        s.figure("shaft-layout", _("The shaft, its supports and its loads"))
    for needed in (segments, q.z_A, q.z_B, loads):
        if needed not in s:
            s.refuse(needed, _("to check the shaft, give its segments, supports and loads"), incomplete=True)
    for number, segment in enumerate(body.segments, 1):
        if segment.df and segment.df >= segment.d:
            s.refuse_cell(segments, number, "df", _("it must be less than the tip diameter, {d}", d=_mm(segment.d)))
    for support in (q.z_A, q.z_B):
        if not body.at(s[support]):
            s.refuse(support, off_the_shaft(body))
    if s[q.z_B] - s[q.z_A] < _SHORTEST_SPAN:
        s.refuse(q.z_B, _("support B must be to the right of support A, which is at {z}", z=_mm(s[q.z_A])))
    for number, load in enumerate(listed, 1):
        _require_fields(s, number, load)
        if not body.at(load["z"]):
            s.refuse_cell(loads, number, "z", off_the_shaft(body))
    _require_one_worm(s, body, listed)
    _require_balanced_shares(s, listed)


def _name_loads(s: Solver, body: Body, listed: Sequence[Row]) -> None:
    """In a reducer the gear that drives is the pinion."""
    assert s.journal
    names = {(kind, "out"): name for kind, name in _PINIONS.items()}
    if q.on_end in s:
        names |= {("force", torque): _ON_END[s[q.on_end]] for torque in ("in", "out")}
    s.journal.word_rows(loads, ({"type": names.get((load["type"], load["torque"]))} for load in listed))
    if any(load["type"] == "bevel" and body.toothed_at(load["z"]) for load in listed):
        s.note(
            _(
                "The bevel pinion is taken as a cylinder with the diameters of its mean section, which are the outer "
                "ones times $d$/$d_e$."
            )
        )


def _asked_for(s: Solver, table: Rows, usual: Row) -> tuple[Row, ...]:
    """A required table that does not yet stop the step, so that the page has all its fields and its picture."""
    try:
        return s.rows(table, usual.get(table.key))
    except Stop:
        return ()


def off_the_shaft(body: Body) -> Text:
    return _("this is off the shaft, whose length is {length}", length=_mm(body.length))


def _mm(size: float) -> Amount:
    return Amount(size, units.MM.label)


def _require_fields(s: Solver, number: int, load: Row) -> None:
    for column in _NEEDED[load["type"]]:
        if column not in load:
            s.refuse_cell(loads, number, column, _("a value is required"))
    if load["torque"] == "none" and load["type"] != "force":
        s.refuse_cell(loads, number, "torque", _("at a gear or a coupling the torque must enter or leave"))
    for column in load:
        if not loads.has_column(load, column):
            s.refuse_cell(loads, number, column, _("a load of this kind has no such value; leave the cell empty"))


def _require_one_worm(s: Solver, body: Body, listed: Sequence[Row]) -> None:
    worms = [(number, load["z"]) for number, load in enumerate(listed, 1) if load["type"] == "worm"]
    for number, _z in worms[1:]:
        s.refuse_cell(loads, number, "type", _("a shaft may have only one worm"))
    for number, z in worms:
        if not s[q.z_A] + SAME_PLACE < z < s[q.z_B] - SAME_PLACE:
            s.refuse_cell(loads, number, "z", _("a worm must stand between the supports"))
        if not body.toothed_at(z):
            s.refuse_cell(loads, number, "z", _("the segment here must have a root diameter"))


def _require_balanced_shares(s: Solver, listed: Sequence[Row]) -> None:
    if not {"in", "out"} <= {load["torque"] for load in listed}:
        s.refuse_cell(loads, len(listed), "torque", _("the torque must enter at one load and leave at another"))
    for passing, problem in (
        ("in", _("the shares of the torque that enters add up to {total}, and should add up to 1")),
        ("out", _("the shares of the torque that leaves add up to {total}, and should add up to 1")),
    ):
        shares = {number: load.get("share", 1) for number, load in enumerate(listed, 1) if load["torque"] == passing}
        if abs((total := sum(shares.values())) - 1) > _SHARES_MAY_MISS_BY + 1e-12:
            s.refuse_cell(loads, max(shares), "share", Text(problem.id, {"total": total}))
