"""The parameter tables of GOST 2.403–2.408: data for making, for checking and for reference."""

from typing import Any, NamedTuple

from calculators.drawings.designations import designation
from calculators.drawings.lettering import degrees_and_minutes
from calculators.drawings.parts.part import Part
from calculators.engine.text import Amount, Text, _


class Row(NamedTuple):
    name: Text
    symbol: str
    value: Any  # a number, or anything that can be translated; None leaves the cell for the student
    limits: tuple[float, float] | None = None


Groups = list[list[Row]]

_HANDS = {"right": _("right-hand"), "left": _("left-hand")}
_MODULE, _TEETH, _HAND = _("Module"), _("Number of teeth"), _("Hand of the tooth line")
_PITCH_DIAMETER, _CENTRE_DISTANCE = _("Reference diameter"), _("Centre distance of the drive")
_MATE = Row(_("Designation of the mating part's drawing"), "", None)


def with_mates(groups: Groups, part: Part, note: str) -> Groups:
    """With the mating parts' designations, which follow from that of the `note`."""
    mates = [_MATE._replace(value=designation(note, number)) for number in part.making.mates] or [_MATE]
    return [[each for row in group for each in (mates if row is _MATE else [row])] for group in groups]


def _thinning(part: Part, diameter: float, backlash: float = 1.5) -> tuple[float, float]:
    return part.making.limits.thinning(diameter, _grade(part), backlash)


def _grade(part: Part) -> int:
    """Where the methodology asks for none, that of a general-purpose drive."""
    return int(part.v.get("grade") or 8)


def _gost(number: str) -> Text:
    return _("GOST {number}", number=number)


def _accuracy(part: Part, standard: str) -> Row:
    return Row(_("Accuracy grade to {standard}", standard=_gost(standard)), "", f"{_grade(part)}-B")


def _module(value: float) -> Amount:
    """A module is not a size to be cut to 0.01 mm: it keeps its figures."""
    return Amount(value, digits=5)


def cylindrical_gear(part: Part) -> Groups:
    v, p, member = part.v, part.p, part.member
    making = [Row(_MODULE, "m", _module(v.get("mn", v["m"]))), Row(_TEETH, "z", v[f"z{member}"])]
    if p["beta"]:
        is_herringbone = v.get("teeth", part.drive.method) == "herringbone"
        hand = _("herringbone") if is_herringbone else _HANDS.get(part.making.hand)
        making += [Row(_("Helix angle of the teeth"), "β", degrees_and_minutes(p["beta"])), Row(_HAND, "", hand)]
    making += [
        Row(_("Normal basic rack"), "", _gost("13755")),
        Row(_("Shift coefficient"), "x", Amount(v.get(f"x{member}", 0), digits=3)),
        _accuracy(part, "1643"),
    ]
    checking = [Row(_("Base tangent length"), "W", None)]
    if "W" in p:
        checking = [
            checking[0]._replace(value=p["W"], limits=_thinning(part, p["d_pitch"])),
            Row(_("Number of teeth in the base tangent length"), "z_n", p["z_span"]),
        ]
    return [making, checking, [Row(_PITCH_DIAMETER, "d", v[f"d{member}"]), _MATE]]


def bevel_gear(part: Part) -> Groups:
    v, member = part.v, part.member
    outer_module = Row(_("Outer transverse module"), "m_e", _module(v["me"]))
    teeth, kind = Row(_TEETH, "z", v[f"z{member}"]), _("Type of tooth")
    if "beta" in v:
        making = [
            Row(_("Mean normal module"), "m_n", _module(v["m"])),
            teeth,
            Row(kind, "", _("circular")),
            Row(_("Mean spiral angle"), "β_n", degrees_and_minutes(v["beta"])),
            Row(_HAND, "", _HANDS.get(part.making.hand)),
            Row(_("Basic rack"), "", _gost("16202")),
            Row(_("Shift coefficient"), "x_n", v["x1"] if member == 1 else -v["x1"]),
        ]
        other_module = outer_module
    else:
        making = [outer_module, teeth, Row(kind, "", _("straight")), Row(_("Basic rack"), "", _gost("13754"))]
        making.append(Row(_("Shift coefficient"), "x_e", v.get("x1", 0) * (1 if member == 1 else -1) or 0))
        other_module = Row(_("Mean transverse module"), "m_m", _module(v["m"]))
    making += [Row(_("Reference cone angle"), "δ", degrees_and_minutes(v[f"delta{member}"])), _accuracy(part, "1758")]
    reference = [
        Row(_("Shaft angle"), "Σ", "90°"),
        other_module,
        Row(_("Outer cone distance"), "R_e", v["Re"]),
        Row(_("Mean cone distance"), "R", v["R"]),
        Row(_("Mean reference diameter"), "d", v[f"d{member}"]),
        Row(_("Root cone angle"), "δ_f", degrees_and_minutes(part.p["delta_f"])),
        Row(_("Outer tooth depth"), "h_e", v["he"]),
        _MATE,
    ]
    checking = [
        Row(_("Constant chord of the tooth"), "s_c", part.p["s_chord"], _thinning(part, v[f"d{member}"])),
        Row(_("Height to the constant chord"), "h_c", part.p["h_chord"]),
    ]
    return [making, checking, reference]


def _worm_type(part: Part) -> Text | str:
    return _("globoid") if part.drive.family == "globoid" else "ZA"


def _worm_standards(part: Part, name: Text) -> list[Row]:
    basic, accuracy = ("24438", "16502") if part.drive.family == "globoid" else ("19036", "3675")
    return [Row(name, "", _gost(basic)), _accuracy(part, accuracy)]


def worm(part: Part) -> Groups:
    v, p = part.v, part.p
    making = [
        Row(_MODULE, "m", _module(v["m"])),
        Row(_("Number of threads"), "z_1", v["z1"]),
        Row(_("Type of worm"), "", _worm_type(part)),
        Row(_("Reference lead angle"), "γ", degrees_and_minutes(v["gamma"])),
        Row(_("Hand of the thread"), "", _HANDS.get(part.making.hand)),
        *_worm_standards(part, _("Basic worm")),
    ]
    limits = _thinning(part, v["a_w"], 2) if "s_chord" in p else None  # the worm alone makes the backlash
    checking = [
        Row(_("Reference chordal thickness of the thread"), "s_{a1}", p.get("s_chord"), limits),
        Row(_("Height to the chord"), "h_{a1}", p.get("h_chord")),
    ]
    reference = [
        Row(_PITCH_DIAMETER, "d_1", v["d1"]),
        Row(_("Lead of the thread"), "p_{z1}", p["lead"]),
        Row(_CENTRE_DISTANCE, "a_w", v["a_w"]),
        Row(_("Diameter quotient of the worm"), "q", v.get("q_actual", v["q"])),
        Row(_("Number of teeth of the mating wheel"), "z_2", v["z2"]),
        _MATE,
    ]
    return [making, checking, reference]


def worm_wheel(part: Part) -> Groups:
    v = part.v
    making = [
        Row(_MODULE, "m", _module(v["m"])),
        Row(_TEETH, "z_2", v["z2"]),
        Row(_HAND, "", _HANDS.get(part.making.hand)),
        Row(_("Shift coefficient of the worm"), "x", Amount(v.get("x", 0), digits=3)),
        *_worm_standards(part, _("Basic generating worm")),
    ]
    reference = [
        Row(_CENTRE_DISTANCE, "a_w", v["a_w"]),
        Row(_PITCH_DIAMETER, "d_2", v["d2"]),
        Row(_("Type of the mating worm"), "", _worm_type(part)),
        Row(_("Number of threads of the mating worm"), "z_1", v["z1"]),
        _MATE,
    ]
    return [making, reference]


def _label(part: Part, key: str) -> Any:
    line = part.drive.value_lines()[key]
    return line.label or line.value


def grooved_pulley(part: Part) -> Groups:
    belt = [Row(_("Section of the belt"), "", _label(part, "section")), Row(_("Number of grooves"), "z", part.v["z"])]
    return [belt, [Row(_("Datum diameter"), "d", part.p["d_pitch"]), Row(_("Length of the belt"), "L", part.v["L"])]]


def flat_pulley(part: Part) -> Groups:
    v, crown = part.v, Row(_("Height of the rim’s crown"), "h", part.p["h_crown"])
    return [[crown], [Row(_("Width of the belt"), "b", v["b"]), Row(_("Number of plies"), "z", v["z"])]]


def timing_pulley(part: Part) -> Groups:
    v = part.v
    making = [Row(_MODULE, "m", v["m"]), Row(_TEETH, "z", v[f"z{part.member}"])]
    reference = [Row(_PITCH_DIAMETER, "d", part.p["d_pitch"]), Row(_("Width of the belt"), "b", v["b"])]
    return [making, reference]


def sprocket(part: Part) -> Groups:
    v, p, roller = part.v, part.p, part.drive.family == "roller-chain"
    making = [
        Row(_TEETH, "z", v[f"z{part.member}"]),
        Row(_("Mating chain"), "", _label(part, "chain")),
        Row(_("Pitch of the chain"), "t", Amount(v["t"])),
        *([Row(_("Diameter of the roller"), "D", p["d_roller"])] if roller else []),
        Row(_("Tooth profile"), "", _gost("591" if roller else "13576")),
        Row(_("Accuracy group"), "", "B"),
    ]
    reference = [Row(_("Diameter of the pitch circle"), "d", p["d_pitch"])]
    if not roller:
        return [making, [*reference, Row(_("Width of the chain"), "b", v["b"])]]
    checking = [Row(_("Diameter of the root circle"), "D_i", p["d_root"]), Row(_("Longest chord"), "L_x", p["L_x"])]
    reference += [
        Row(_("Width of the chain's inner plate"), "h", p["h_plate"]),
        Row(_("Distance between the inner plates"), "b_3", p["b_in"]),
        Row(_("Number of strands of the chain"), "n", p["strands"]),
    ]
    return [making, checking, reference]
