"""The proportions of the cast housing, and of the caps that close its bores."""

import math
from typing import Any, NamedTuple

from calculators.engine import Solver, _, greatest, num, step
from calculators.methods.reducer import handed, train
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.limits import require

SHIM = 1
BOSS_PAST_CAP = 2
_SIX_BOLTS_PAST = 250
_BOLT_ROOMS = ((q.K_foot, q.d_foot_bolt), (q.K_boss, q.d_boss_bolt), (q.K_flange, q.d_flange_bolt))


class Cap(NamedTuple):
    """The flange of a cap, or of a cup, for one bore."""

    circle: float
    flange: float
    screws: int
    thread: float
    thickness: float
    wall: float
    head: float
    """The height of a screw's head on its washer."""
    head_radius: float

    @property
    def boss(self) -> float:
        """Its radius."""
        return self.flange / 2 + BOSS_PAST_CAP

    @property
    def screw_places(self) -> list[tuple[float, float]]:
        """As (along the split, up). None lies in the split."""
        angles = (math.pi * (2 * each + 1) / self.screws for each in range(self.screws))
        return [(self.circle / 2 * math.cos(angle), self.circle / 2 * math.sin(angle)) for angle in angles]

    @property
    def reach(self) -> float:
        """How far along the split the screws' axes are from the bore's."""
        return self.circle / 2 * math.cos(math.pi / self.screws)


def record(s: Solver, table: str, d: float) -> Any:
    return next(row for row in s.tables.table(table).records if row["d"] == d)


def cap_row(s: Solver, bore: float) -> Any:
    rows = s.tables.table("bearing-caps").records
    return next((row for row in rows if bore <= row["D"]), rows[-1])


def cap_for(s: Solver, bore: float) -> Cap:
    row = cap_row(s, bore)
    screw = record(s, "fasteners", row["thread"])
    return Cap(
        circle=bore + row["circle"],
        flange=bore + row["flange"],
        head=screw["head"] + screw["washer"],
        head_radius=screw["flats"] / math.sqrt(3),
        **{key: row[key] for key in ("screws", "thread", "thickness", "wall")},
    )


def boss_bolt_offset(s: Solver, bore: float) -> float:
    """From a bore's axis to a bolt beside it, which must clear both the bore and the holes of the cap's screws."""
    cap, bolt = cap_for(s, bore), s[q.d_boss_bolt]
    past_screws = cap.reach + cap.thread / 2 + record(s, "housing-bolts", bolt)["hole"] / 2 + 2
    return math.ceil(max(bore / 2 + 1.15 * bolt, past_screws))


def pedestal_bolt_offset(s: Solver) -> float:
    bore = max(s[q.SHAFTS[role].D] for role in (handed.INPUT, handed.OUTPUT))
    return math.ceil(bore / 2 + 1.15 * s[q.d_boss_bolt])


def pedestal_reach(s: Solver) -> float:
    """Half of a coaxial reducer's inner support, along the split."""
    return math.ceil(pedestal_bolt_offset(s) + record(s, "housing-bolts", s[q.d_boss_bolt])["spot"] / 2 + 1)


@step(
    _("Sizes of the housing"),
    _("The housing and its cover are cast in grey iron SCh15, and split level with the axis."),
)
def housing(s: Solver) -> None:
    meshes = train.rows_of(s, handed.meshes)
    kind = meshes[-1]["kind"]
    size = q.Re if kind == "bevel" else q.a_w
    s.report(size, meshes[-1][size.key])
    if kind == "worm":
        walls = 0.04 * size + 2, 0.032 * size + 2
    elif kind == "bevel":
        walls = 0.05 * size + 1, 0.04 * size + 1
    else:
        more = 1 if len(meshes) == 1 else 3
        walls = 0.025 * size + more, 0.02 * size + more
    for quantity, rule in zip((q.wall, q.cover_wall), walls, strict=True):
        s.choose(quantity, up=greatest(rule, 8), unverified=kind in ("worm", "bevel"))
    s.choose(q.flange, up=1.5 * q.wall)
    s.choose(q.cover_flange, up=1.5 * q.cover_wall)
    s.choose(q.foot, up=2.35 * q.wall)
    s.choose(q.rib, up=0.85 * q.wall)
    require(s, q.cover_wall, high=q.wall + 2)
    foot_bolt = (0.055 if kind == "bevel" else 0.03) * size + 12
    s.choose(q.d_foot_bolt, nearest=greatest(foot_bolt, 16), unverified=kind == "bevel")
    s.choose(q.foot_bolts, default=6 if s[size] > _SIX_BOLTS_PAST else 4, unverified=True)
    s.choose(q.d_boss_bolt, up=0.72 * q.d_foot_bolt)
    s.choose(q.d_flange_bolt, up=0.55 * q.d_foot_bolt)
    for room, bolt in _BOLT_ROOMS:
        s.lookup(room, s.read("housing-bolts", d=bolt, field="K"))
        require(s, room, num(record(s, "housing-bolts", s[bolt])["K"]))
    s.choose(q.d_pin, default=8)
    s.choose(q.d_plug, up=1.6 * q.d_flange_bolt if s[q.d_flange_bolt] < 20 else 1.25 * q.d_flange_bolt)
