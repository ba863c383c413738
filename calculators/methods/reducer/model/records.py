"""What the model of a reducer holds. It is stored with submitted work: add fields, with defaults, and rename none.

Sizes are in mm, forces in N and angles in degrees. The origin is on the output shaft's axis, midway between the
inner walls; z runs along that shaft, y is up, and the input lies towards −x. The housing is split at y = 0.
A place along a shaft is the model's own coordinate on that shaft's axis.
"""

from dataclasses import dataclass
from typing import Literal

from calculators.engine import Text
from calculators.methods.reducer.model.solids import Axis, Pair, Point, Solid

VERSION = 1

Section = Literal["assemblies", "parts", "standard", "materials"]
Role = Literal[
    "base", "cover", "pedestal-cap", "lid", "breather", "gasket", "plug", "gauge", "oil",
    "shaft", "gear", "rim", "key", "spacer", "grease-ring", "splash-ring", "locknut", "lock-washer", "circlip",
    "bearing", "seal", "cap", "cup", "shim", "bolt", "screw", "nut", "washer", "pin",
]  # fmt: skip


@dataclass(frozen=True, slots=True)
class Item:
    """A row of the parts list. Like parts share one."""

    key: str
    role: Role
    section: Section
    name: Text
    """In full, as the list prints it: for a standard item, with its size and its standard."""
    count: int
    material: Text | None = None
    """With its standard, as a title block prints it."""
    standard: str = ""
    """The number of a standard item's GOST, such as ``7798-70``."""
    size: tuple[float, ...] = ()
    """What standard items of one kind are ordered by."""
    mass: float | None = None
    """Of one, in kg."""
    within: str = ""
    """The assembly unit that it belongs to, and is listed by: a worm wheel's centre and rim have no rows here."""


@dataclass(frozen=True, slots=True)
class Part:
    """One body in its place: its solids added and cut in their order.

    No two parts overlap, except for solids named ``teeth``, which fill the ring from the roots to the tips.
    A solid named ``thread`` has the nominal diameter, on a screw and in its hole alike.
    """

    id: str
    item: str
    role: Role
    solids: tuple[Solid, ...]
    shaft: str = ""
    """The shaft that it sits on or round."""
    turns: bool = False
    group: str = ""
    """Shared by a bolt, its washer and its nut, which may share a leader."""


@dataclass(frozen=True, slots=True)
class Step:
    """A length of a shaft with one diameter. Steps follow each other along the axis."""

    kind: Literal["end", "seal", "thread", "journal", "seat", "collar", "shoulder", "neck", "teeth", "groove"]
    start: float
    end: float
    d: float
    """For teeth, that of their tips."""
    field: str = ""
    """The tolerance field, such as ``k6``."""
    roughness: float = 6.3
    """Ra, µm."""
    fillet: float = 0
    """The radius in the corner between it and the next step."""
    root: float | None = None
    pitch: float | None = None
    """Of a thread."""


@dataclass(frozen=True, slots=True)
class Keyway:
    """With rounded ends. It is as long as its key."""

    start: float
    end: float
    d: float
    b: float
    h: float
    t1: float
    t2: float
    towards: tuple[Point, ...]
    """Where it opens: one direction, or two opposite ones for two keys."""
    under: str = ""
    """The part that it drives; empty on an end."""


@dataclass(frozen=True, slots=True)
class Support:
    name: Literal["A", "B"]
    at: float
    """Where the reaction acts."""
    start: float
    end: float
    designation: str
    kind: Literal["ball", "angular", "tapered"]
    d: float
    D: float
    r: float
    """The chamfer of the rings."""
    parts: tuple[str, ...]
    """One bearing, or a pair."""
    bore: float
    """In the housing: the bearing's own diameter, or the cup's."""
    reaction: float = 0
    floats: bool = False
    """Its outer ring is left free along the axis."""


@dataclass(frozen=True, slots=True)
class Load:
    source: str
    """A gear's part, or ``end``."""
    at: Point
    force: Point
    """On the shaft, at the stated rotation. Zero for a coupling."""
    wandering: float = 0
    """A coupling's force, which has no fixed direction."""


@dataclass(frozen=True, slots=True)
class End:
    """A shaft's end, and what sits on it, which is no part of the reducer."""

    side: int
    start: float
    end: float
    d: float
    carries: Literal["coupling", "pulley", "sprocket", "gear"]
    stage: int
    """The number of that stage in the drive, or 0 if the drive names none."""
    l_hub: float
    """A hub that is shorter than the end is flush with its tip."""
    outer: float = 0
    """The greatest diameter of what sits there, if known."""
    width: float = 0
    fit: str = ""


@dataclass(frozen=True, slots=True)
class Shaft:
    name: str
    """``input``, ``intermediate`` or ``output``: its part's id, and its calculation's name under the reducer's."""
    title: Text
    axis: Axis
    centre: Pair
    spin: int
    """+1 if it turns about its axis by the right-hand rule."""
    T: float
    n: float
    steps: tuple[Step, ...]
    """The calculation of the shaft counts its z from the start of the first."""
    keyways: tuple[Keyway, ...]
    supports: tuple[Support, ...]
    loads: tuple[Load, ...]
    mounting: str
    chamfer: float
    """At both ends."""
    end: End | None = None
    steel: str = ""
    treatment: str = ""
    is_rolled: bool = False
    """Its journals and fillets are hardened by rolling."""


@dataclass(frozen=True, slots=True)
class Body:
    """What carries a gear that is not cut on its shaft. A size that it lacks is 0."""

    bore: float
    d_hub: float
    hub: Pair
    """From and to, along the axis."""
    chamfer: float
    web: Pair = (0, 0)
    d_rim: float = 0
    """Inside the rim."""
    holes: int = 0
    d_holes: float = 0
    D_holes: float = 0
    d_joint: float = 0
    """Where a worm wheel's rim sits on its centre."""


@dataclass(frozen=True, slots=True)
class Gear:
    """A toothed member. For a bevel gear the diameters and the module are those at the outer end."""

    part: str
    """The shaft's own id if it is cut on the shaft; of a worm wheel with a rim, the rim's."""
    shaft: str
    kind: Literal["spur", "helical", "herringbone", "bevel", "worm", "worm-wheel"]
    stage: int
    """The number of its stage in the drive, whose sheet has the rest of its data."""
    member: int
    z: int
    m: float
    d: float
    da: float
    df: float
    b: float
    start: float
    end: float
    pitch_line: tuple[Pair, Pair]
    """Its ends as (along the axis, radius)."""
    hand: Literal["", "left", "right"] = ""
    beta: float = 0
    """The helix angle; of a worm and its wheel, the lead angle."""
    d_max: float = 0
    """A worm wheel's greatest diameter."""
    delta: float = 0
    apex: float | None = None
    """Where a bevel gear's cone meets its axis."""
    chamfer: float = 0
    body: Body | None = None


@dataclass(frozen=True, slots=True)
class Mesh:
    stage: int
    driving: Gear
    driven: Gear
    at: Point
    """The pitch point."""
    a_w: float | None = None
    a_w_tolerance: float | None = None


@dataclass(frozen=True, slots=True)
class Fit:
    """A fitted diameter of the assembly drawing, at a place along its axis."""

    outer: str
    inner: str
    d: float
    hole: str
    shaft: str
    axis: Axis
    centre: Pair
    at: float


@dataclass(frozen=True, slots=True)
class Housing:
    wall: float
    cover_wall: float
    inside: tuple[Point, Point]
    """The box round the cavity."""
    underside: float
    """The y of the plane that it stands on."""
    foot: tuple[Point, Point]
    """The box round the feet."""
    foot_holes: tuple[Point, ...]
    foot_hole: float
    foot_bolt: float


@dataclass(frozen=True, slots=True)
class Oil:
    level: float
    lowest: float
    highest: float
    """The y of the level, and its limits."""
    volume: float
    """Litres."""
    grade: Text
    greased: tuple[str, ...] = ()
    """The shafts whose bearings run in grease."""


@dataclass(frozen=True, slots=True)
class Collision:
    """Two parts that the author's sizes leave too little room between. Both are in the model as they were set."""

    parts: tuple[str, str]
    at: Point
    gap: float
    needed: float
    text: Text


@dataclass(frozen=True, slots=True)
class Core:
    """The shafts with all that is on them, in the housing's bare walls. A layout sketch shows no more."""

    scheme: Literal["cylindrical", "worm", "bevel", "expanded", "coaxial", "bevel-cylindrical"]
    parts: tuple[Part, ...]
    shafts: tuple[Shaft, ...]
    """From the input to the output."""
    meshes: tuple[Mesh, ...]
    collisions: tuple[Collision, ...] = ()

    def part(self, id: str) -> Part:
        return next(part for part in self.parts if part.id == id)

    def shaft(self, name: str) -> Shaft:
        return next(shaft for shaft in self.shafts if shaft.name == name)

    @property
    def gears(self) -> tuple[Gear, ...]:
        return tuple(gear for mesh in self.meshes for gear in (mesh.driving, mesh.driven))


@dataclass(frozen=True, slots=True, kw_only=True)
class Model(Core):
    title: Text
    items: tuple[Item, ...]
    fits: tuple[Fit, ...]
    housing: Housing
    oil: Oil
    overall: tuple[Point, Point]
    gap: float
    """The least room between what turns and anything else."""
    u: float
    P: float
    """On the input shaft, kW."""
    mass: float | None = None
    version: int = VERSION

    def item(self, key: str) -> Item:
        return next(item for item in self.items if item.key == key)
