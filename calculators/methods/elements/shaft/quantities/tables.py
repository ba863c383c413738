"""The inputs that are tables."""

from calculators.engine import Option, Quantity, Rows, Text, _, code, count, units
from calculators.engine.numbers import DISTANCE
from calculators.methods.elements.shaft.statics import MESHES

MOST_SEGMENTS, MOST_LOADS, MOST_SECTIONS = 16, 8, 25
LARGEST_FORCE = 1e7
KEYWAYS = ("keyway", "keyway-press-fit")
FITS = ("press-fit", "keyway-press-fit")

_z = Quantity("z", "z", _("Distance from the left end"), units.MM, low=0, high=100_000, **DISTANCE)


def _force(key: str, symbol: str, name: Text, low: float = 0, hint: Text | None = None) -> Quantity:
    return Quantity(key, symbol, name, units.NEWTON, low=low, high=LARGEST_FORCE, hint=hint)


segments = Rows(
    "segments",
    _("Segments of the shaft"),
    _("Segment"),
    (
        Quantity("d", "d", _("Diameter of the segment"), units.MM, low=1, high=2000),
        Quantity("l", "l", _("Length of the segment"), units.MM, low=0.01, high=20_000, **DISTANCE),
        Quantity("df", "d_f", _("Root diameter of its teeth or thread"), units.MM, low=1, high=2000),
    ),
    required=("d", "l"),
    most=MOST_SEGMENTS,
    hint=_("From the left end. For a pinion or a worm cut on the shaft, give its tip and root diameters."),
)

loads = Rows(
    "loads",
    _("Loads on the shaft"),
    _("Load no."),
    (
        code(
            "type",
            _("What loads the shaft"),
            Option("cylindrical", _("Cylindrical gear")),
            Option("bevel", _("Bevel gear")),
            Option("worm", _("Worm")),
            Option("worm-wheel", _("Worm wheel")),
            Option("force", _("Pulley, sprocket or other force")),
            Option("coupling", _("Coupling")),
        ),
        _z,
        code(
            "torque",
            _("The torque here"),
            Option("in", _("enters")),
            Option("out", _("leaves")),
            Option("none", _("does not pass")),
        ),
        Quantity("d", "d_w", _("Pitch or mean diameter"), units.MM, low=1, high=10_000),
        Quantity(
            "angle",
            "φ",
            _("Angle of the mesh point or the force"),
            units.DEG,
            low=-360,
            high=360,
            hint=_("0° is behind the shaft, 90° above it, 180° in front and 270° below."),
        ),
        _force("F", "F", _("Force on the shaft"), hint=_("For a coupling, leave it empty to take the usual force.")),
        _force("Ft", "F_t", _("Tangential force"), hint=_("Leave it empty to find it from the torque.")),
        _force("Fr", "F_r", _("Radial force"), -LARGEST_FORCE, _("Positive towards the axis.")),
        _force("Fa", "F_a", _("Axial force"), -LARGEST_FORCE, _("Positive from support A towards support B.")),
        Quantity("m", "m", _("Module"), units.MM, low=0.05, high=100),
        Quantity("share", "T_j/T", _("Share of the shaft’s torque"), low=1e-6, high=1),
        _force("Fr_rev", "F″_r", _("Radial force in reverse"), -LARGEST_FORCE),
        _force("Fa_rev", "F″_a", _("Axial force in reverse"), -LARGEST_FORCE),
        Quantity("f_allow", "[f]", _("Allowable deflection"), units.MM, low=1e-6, high=100),
    ),
    required=("type", "z", "torque"),
    only_with={
        **dict.fromkeys(("d", "Ft", "Fr", "Fa", "m", "Fr_rev", "Fa_rev", "f_allow"), ("type", MESHES)),
        "angle": ("type", (*MESHES, "force")),
        "F": ("type", ("force", "coupling")),
        "share": ("torque", ("in", "out")),
    },
    least=2,
    most=MOST_LOADS,
    hint=_(
        "The torque enters at a driven member and leaves at a driving one. $φ$ is 0° behind the shaft, 90° above it, "
        "180° in front and 270° below. $F_r$ is positive towards the axis, and $F_a$ from A towards B. "
        "Left empty, $F_t$ and a coupling’s force follow from the torque."
    ),
)

RAISERS = (
    Option("keyway", _("Keyway")),
    Option("press-fit", _("Press fit")),
    Option("keyway-press-fit", _("Keyway and press fit")),
    Option("fillet", _("Fillet")),
    Option("groove", _("Groove")),
    Option("teeth", _("Teeth on the shaft")),
    Option("worm", _("Worm’s thread")),
    Option("thread", _("Screw thread")),
    Option("none", _("No stress raiser")),
)

sections = Rows(
    "sections",
    _("Sections to check"),
    _("Section no."),
    (
        _z,
        code("raiser", _("Stress raiser"), *RAISERS),
        Quantity("r", "r", _("Radius of the fillet or groove"), units.MM, low=0.01, high=1000),
        Quantity("t", "t", _("Depth of the groove"), units.MM, low=0.01, high=1000),
        count("keys", "", _("Number of keyways"), high=2, allowed=(1, 2)),
        Quantity("K_V", "K_V", _("Surface hardening factor"), low=0.5, high=5),
    ),
    required=("z", "raiser"),
    keyed=("K_sigma", "K_tau", "eps_sigma", "eps_tau", "K_fit_sigma", "K_fit_tau", "b", "t1"),
    only_with={"r": ("raiser", ("fillet", "groove")), "t": ("raiser", ("groove",)), "keys": ("raiser", KEYWAYS)},
    most=MOST_SECTIONS,
    hint=_("Unless you list them, the sections are at the supports, the hubs and the steps."),
)
