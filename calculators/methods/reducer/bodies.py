"""The bodies of the gears that sit on hubs: hub, web and rim."""

import math
from typing import NamedTuple

from calculators.engine import Expr, Solver, _, cos, floor, greatest, least, num, sin, tan
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer import train
from calculators.methods.reducer.limits import refuse, require
from calculators.methods.reducer.model.solids import Pair
from calculators.methods.reducer.sizing import MOVABLE
from calculators.methods.reducer.train import Member

KEY_SHORT_OF_HUB = 5
_LONGEST_HUB = 1.5
_NARROWEST_WEBBED_RIM, _LEAST_WEB_HEIGHT, _LEAST_WEB_HEIGHT_WITH_HOLES = 16, 12, 30


class Cone(NamedTuple):
    """A bevel gear's teeth in its axial section, as (distance from the apex along the axis, radius)."""

    pitch: Pair
    tip: Pair
    root: Pair
    toe: float
    """The inner end's share of each of those, which are at the outer end."""
    delta: float
    """In radians."""

    def below(self, at: Pair, depth: float) -> Pair:
        """Square to the pitch cone, into the body."""
        return at[0] + depth * math.sin(self.delta), at[1] - depth * math.cos(self.delta)

    def inner(self, at: Pair) -> Pair:
        return at[0] * self.toe, at[1] * self.toe


def cone_of(member: Member) -> Cone:
    row, distance, delta = member.row, member.mesh["Re"], math.radians(member.row["delta"])
    pitch = (distance * math.cos(delta), row["de"] / 2)
    tip, root = ((pitch[0] - (d - row["de"]) / 2 * math.tan(delta), d / 2) for d in (row["da"], row["df"]))
    return Cone(pitch, tip, root, 1 - row["b"] / distance, delta)


def has_rim(member: Member) -> bool:
    """A cast-iron worm wheel is made in one piece."""
    return member.kind == "worm" and not member.row.get("grade", "").startswith("SCh")


def size_body(s: Solver, role: str, drives: bool) -> None:
    member = next((each for each in train.members_of(s) if (each.role, each.drives) == (role, drives)), None)
    if member is None or train.is_integral(s, member):
        return
    own = member.sizes
    for quantity, value in ((own.m, member.mesh["m"]), (own.b, member.row["b"]), (own.df, member.row["df"])):
        s.report(quantity, value)
    if member.kind == "bevel":
        _bevel_body(s, member)
        return
    base = own.d_joint if has_rim(member) else own.df
    if has_rim(member):
        s.choose(own.bronze, up=greatest(2 * own.m, 8), unverified=True)
        require(s, own.bronze, num(4), 0.25 * own.df)
        s.choose(own.centre, default="steel")
        s.compute(own.d_joint, floor(own.df - 2 * own.bronze))
    _hub(s, member, own.b, math.floor(s[base] - 6))
    rim = greatest(2.4 * own.m, 10) if has_rim(member) else greatest(3 * own.m, 8)
    height = (s[base] - s[own.d_hub]) / 2 - s.inputs.get(own.rim.key, math.ceil(s[rim]))
    if height >= _LEAST_WEB_HEIGHT and s[own.b] >= _NARROWEST_WEBBED_RIM:
        s.choose(own.rim, up=rim, unverified=True)
        require(s, own.rim, num(5))
        s.compute(own.d_rim, base - 2 * own.rim if has_rim(member) else floor(base - 2 * own.rim))
        s.choose(own.web, up=greatest(0.3 * own.b, 8), unverified=True)
        require(s, own.web, num(4), own.b - 2)
        _holes(s, member)


def _hub(s: Solver, member: Member, rim: Expr, widest: float) -> None:
    """``rim`` is what the hub must cover along the shaft."""
    own, seat = member.sizes, q.SHAFTS[member.role].d_seat
    narrowest = seat + 2 * s.read("keys", True, d=seat, field="t2").value + 6
    if widest < s[narrowest]:
        train.blame_stage(s, 0 if member.drives else member.stage)
        refuse(s, seat, _("the gear is too small for this bore: too little metal is left over the keyway"))
    if 1.6 * s[seat] <= widest:
        s.choose(own.d_hub, up=1.6 * seat)
    else:
        lead = _("Diameter of the hub, the greatest that the wheel has room for")
        s.choose(own.d_hub, default=widest, text=None if s.is_authored(own.d_hub) else lead)
    require(s, own.d_hub, narrowest, num(widest))
    length = greatest(1.2 * seat, rim)
    lengths = (key + KEY_SHORT_OF_HUB for key in s.tables.series("key-lengths").values)
    longer = [each for each in lengths if math.ceil(s[length] - 1e-9) < each <= _LONGEST_HUB * s[seat]]
    s.choose(own.l_hub, up=length, then=longer, until=MOVABLE)
    require(s, own.l_hub, rim)
    s.choose(own.keys, default=1, then=(2,), until=MOVABLE)


def _holes(s: Solver, member: Member) -> None:
    own = member.sizes
    room = own.d_rim - own.d_hub
    if s[room] >= 2 * _LEAST_WEB_HEIGHT_WITH_HOLES and s.choose(own.d_holes, down=room / 4, unverified=True):
        require(s, own.d_holes, high=0.4 * room)
        s.compute(own.D_holes, (own.d_rim + own.d_hub) / 2)


def _bevel_body(s: Solver, member: Member) -> None:
    own = member.sizes
    s.choose(own.rim, up=greatest(2.5 * own.m, 8), unverified=True)
    require(s, own.rim, num(4), 0.2 * own.df)
    for quantity, value in ((own.delta, member.row["delta"]), (own.de, member.row["de"]), (own.Re, member.mesh["Re"])):
        s.report(quantity, value)
    along_roots = own.b * (cos(own.delta) + (own.de - own.df) * tan(own.delta) / (2 * own.Re))
    s.compute(own.l_rim, along_roots + own.rim * sin(own.delta))
    s.choose(own.web, down=least(greatest(0.3 * own.b, 10), own.l_rim), unverified=True)
    require(s, own.web, num(4), own.l_rim)
    toe = bevel_toe(s, member)[1]
    _hub(s, member, own.l_rim, math.floor(2 * toe - 10))


def bevel_back(s: Solver, member: Member) -> Pair:
    """Where the back cone of a bevel wheel meets its web."""
    cone = cone_of(member)
    return cone.below(cone.root, s[member.sizes.rim])


def bevel_toe(s: Solver, member: Member) -> Pair:
    """Where the front cone meets it."""
    cone = cone_of(member)
    root = cone.inner(cone.root)
    depth = bevel_back(s, member)[0] - s[member.sizes.web] - root[0]
    return cone.below(root, max(depth, 0) / math.sin(cone.delta))


def bevel_hub(s: Solver, member: Member) -> Pair:
    """From and to, measured from the apex. The hub is centred on the web."""
    middle, length = bevel_back(s, member)[0] - s[member.sizes.web] / 2, s[member.sizes.l_hub]
    back = math.ceil(middle + length / 2)
    return back - length, back
