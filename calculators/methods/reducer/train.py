"""The gear train as the arrangement sets it: which member is on which shaft, and which way everything turns."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from calculators.engine import Solver, Text, _
from calculators.methods.reducer import handed
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.handed import INPUT, INTERMEDIATE, OUTPUT

Row = Mapping[str, Any]
SIGNS = {"left": -1, "right": 1, "cw": -1, "ccw": 1}
TITLES = {
    INPUT: _("Input shaft of the reducer"),
    INTERMEDIATE: _("Intermediate shaft of the reducer"),
    OUTPUT: _("Output shaft of the reducer"),
}
_WHEELS = {"worm": _("Worm wheel"), "bevel": _("Bevel gear wheel")}
_PINIONS = {"worm": _("Worm shaft"), "bevel": _("Bevel pinion")}


class Member(NamedTuple):
    number: int
    """From 1, from the input: the driving members have the odd ones."""
    role: str
    row: Row
    mesh: Row

    @property
    def drives(self) -> bool:
        return self.number % 2 == 1

    @property
    def stage(self) -> int:
        """Within the reducer: 1 or 2."""
        return (self.number + 1) // 2

    @property
    def drive_stage(self) -> int:
        """The number that its stage has in the drive, and so in the note."""
        return int(self.mesh.get("stage", self.stage))

    @property
    def kind(self) -> str:
        return str(self.mesh["kind"])

    @property
    def sizes(self) -> q.MemberSizes:
        return q.MEMBERS[self.number]

    @property
    def radius(self) -> float:
        """The greatest."""
        return float(self.row.get("d_max", self.row["da"]) / 2)

    @property
    def label(self) -> Text:
        """What the note calls it."""
        if self.drives and self.kind == "worm":
            return _("Worm")
        name = _("Pinion of stage {number}") if self.drives else _("Wheel of stage {number}")
        return Text(name.id, {"number": self.drive_stage})

    @property
    def title(self) -> Text:
        if self.drives:
            return _PINIONS.get(self.kind, _("Cylindrical pinion"))
        return _WHEELS.get(self.kind, _("Cylindrical gear wheel"))


def rows_of(s: Solver, table: handed.Rows) -> list[Row]:
    """With what the drive adds to each row unprinted."""
    rows = s.values[table.key]
    unprinted = s.inputs.get(handed.details.key, {}).get(table.key) or [{}] * len(rows)
    return [{**row, **more} for row, more in zip(rows, unprinted, strict=False)]


def roles_of(s: Solver) -> tuple[str, ...]:
    return handed.ROLES if len(s.values[handed.meshes.key]) == 2 else (INPUT, OUTPUT)


def members_of(s: Solver) -> list[Member]:
    roles, meshes = roles_of(s), rows_of(s, handed.meshes)
    return [Member(i + 1, roles[(i + 1) // 2], row, meshes[i // 2]) for i, row in enumerate(rows_of(s, handed.members))]


def end_of(s: Solver, role: str) -> Row | None:
    return None if role == INTERMEDIATE else rows_of(s, handed.ends)[role == OUTPUT]


def first_kind(s: Solver) -> str:
    return str(s.values[handed.meshes.key][0]["kind"])


def lies_along(s: Solver, role: str) -> bool:
    """Whether the shaft runs along x, as a worm and a bevel pinion do. The others run across the housing."""
    return role == INPUT and first_kind(s) in ("worm", "bevel")


def is_integral(s: Solver, member: Member) -> bool:
    return member.drives and s.values.get(member.sizes.construction.key, "integral") == "integral"


def end_side(s: Solver, role: str) -> int:
    """The way along its axis that a shaft's end points, or 0 if it has none."""
    if role == INTERMEDIATE:
        return 0
    return -1 if lies_along(s, role) else SIGNS[s[q.side[role]]]


def bevel_wheel_side(s: Solver) -> int:
    """Every end leaves by the wall that is far from its gear."""
    return end_side(s, OUTPUT) * (1 if INTERMEDIATE in roles_of(s) else -1)


def worm_side(s: Solver) -> int:
    return 1 if s[q.worm_place] == "above" else -1


def input_spin(s: Solver) -> int:
    return end_side(s, INPUT) * SIGNS[s[q.rotation]]


def hand_of(s: Solver, member: Member) -> int:
    """+1 for a right hand, −1 for a left one, 0 for teeth without one."""
    driving = SIGNS.get(s.values.get(q.hand[member.stage].key, ""), 0)
    return driving if member.drives or member.kind == "worm" else -driving


def spins(s: Solver) -> dict[str, int]:
    """+1 where a shaft turns about its own axis by the right-hand rule."""
    first = input_spin(s)
    if first_kind(s) == "worm":
        second = SIGNS[s[q.hand[1]]] * worm_side(s) * first
    else:
        second = first * bevel_wheel_side(s) if first_kind(s) == "bevel" else -first
    return dict(zip(roles_of(s), (first, second, -second), strict=False))


def blame_stage(s: Solver, stage: int, short_by: float = 0, parts: Sequence[str] = ()) -> None:
    """Name the first stage that is too small for the reducer, by its number in the drive, which may enlarge it."""
    if stage and q.tight_stage not in s:
        s.report(q.tight_stage, rows_of(s, handed.meshes)[stage - 1].get("stage", stage))
        if short_by:
            s.report(q.a_w_short, short_by)
        for quantity, part in zip(q.tight_part.values(), parts, strict=False):
            s.report(quantity, part)
            s.condense(quantity)
