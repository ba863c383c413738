"""What a drive hands to its reducer: the designed stages, the shafts' loads, and what sits on the two ends."""

from calculators.engine import SIGNED, Option, Quantity, Rows, Text, _, code, count, nested, units

INPUT, INTERMEDIATE, OUTPUT = ROLES = ("input", "intermediate", "output")

scheme = code(
    "scheme",
    _("Scheme of the reducer"),
    Option("cylindrical", _("single-stage cylindrical")),
    Option("worm", _("single-stage worm")),
    Option("bevel", _("single-stage bevel")),
    Option("expanded", _("two-stage cylindrical, expanded")),
    Option("coaxial", _("two-stage cylindrical, coaxial")),
    Option("bevel-cylindrical", _("two-stage bevel and cylindrical")),
)
P = Quantity("P", "P", _("Power on the input shaft"), units.KW)


def _size(key: str, symbol: str, name: Text) -> Quantity:
    return Quantity(key, symbol, name, units.MM, low=0)


def _force(key: str, symbol: str, name: Text) -> Quantity:
    return Quantity(key, symbol, name, units.NEWTON, low=SIGNED)


def _angle(key: str, symbol: str, name: Text) -> Quantity:
    return Quantity(key, symbol, name, units.DEG, low=SIGNED)


meshes = Rows(
    "meshes",
    _("Stages of the reducer"),
    _("Stage"),
    (
        code(
            "kind",
            _("Kind of teeth"),
            Option("spur", _("spur")),
            Option("helical", _("helical")),
            Option("herringbone", _("double helical")),
            Option("bevel", _("bevel")),
            Option("worm", _("worm and wheel")),
        ),
        Quantity("u", "u", _("Transmission ratio")),
        _size("a_w", "a_w", _("Centre distance")),
        _size("Re", "R_e", _("Outer cone distance")),
        _size("m", "m", _("Module")),
        _angle("beta", "β", _("Helix angle")),
        _angle("gamma", "γ", _("Lead angle")),
        Quantity("v", "v", _("Pitch-line speed"), units.M_S),
        Quantity("v_s", "v_s", _("Sliding speed"), units.M_S),
        Quantity("sigma_H", "σ_H", _("Contact stress"), units.MPA),
    ),
    required=("kind", "u", "m", "v", "sigma_H"),
    most=2,
)
members = Rows(
    "members",
    _("Toothed members, from the input to the output"),
    _("Member of a stage"),
    (
        count("z", "z", _("Number of teeth")),
        _size("d", "d", _("Pitch diameter")),
        _size("de", "d_e", _("Outer pitch diameter")),
        _size("da", "d_a", _("Tip diameter")),
        _size("df", "d_f", _("Root diameter")),
        _size("d_max", "d_{aM}", _("Greatest diameter")),
        _size("b", "b", _("Face width")),
        _angle("delta", "δ", _("Pitch cone angle")),
        _force("Ft", "F_t", _("Tangential force")),
        _force("Fr", "F_r", _("Radial force")),
        _force("Fa", "F_a", _("Axial force")),
    ),
    required=("z", "d", "da", "df", "b", "Ft", "Fr", "Fa"),
    least=2,
    most=4,
)
ends = Rows(
    "ends",
    _("Parts of the open stages on the shafts’ ends"),
    _("Shaft"),
    (
        code(
            "carries",
            _("Part"),
            Option("coupling", _("half of a coupling")),
            Option("pulley", _("pulley")),
            Option("sprocket", _("sprocket")),
            Option("gear", _("open gear")),
        ),
        _size("outer", "D", _("Greatest diameter")),
        _size("width", "b", _("Face width")),
        _force("F", "F", _("Force on the shaft")),
        _size("d", "d", _("Pitch diameter")),
        _force("Ft", "F_t", _("Tangential force")),
        _force("Fr", "F_r", _("Radial force")),
        _force("Fa", "F_a", _("Axial force")),
    ),
    required=("carries",),
    least=2,
    most=2,
)
details = nested("details", _("Other data of the drive"))
"""For each row of the three tables, under that table's key, what is not printed: materials, stages' numbers, forces
in reverse, and a coupling's own inputs."""
