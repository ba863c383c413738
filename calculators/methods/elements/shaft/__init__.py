"""The `shaft` method: a solid stepped shaft on two supports. See docs/methods/shafts.md."""

from calculators.engine import Method, Page, _, nested
from calculators.methods.elements.shaft import forces, layout, reactions, sections, sizing, steel, stiffness, strength
from calculators.methods.elements.shaft.quantities import of_loads, of_sections, tables, whole
from calculators.methods.elements.shaft.statics import FORWARD, PLANES
from calculators.methods.elements.shaft.usual import STARTS

CARRIED = (
    nested("bearings", _("Bearings of the shaft")),
    nested("bearings-reversed", _("Bearings of the shaft, turning in reverse")),
    nested("key-end", _("Key on the shaft’s end")),
    nested("key-wheel", _("Key under the wheel")),
    nested("key-pinion", _("Key under the pinion")),
)
"""Where a reducer keeps the author's choices for the calculations that it puts under a shaft."""

SHAFT = Method(
    key="shaft",
    title=_("Shaft"),
    summary=_("Reactions, moment diagrams, fatigue and stiffness of a stepped shaft on two supports."),
    family="shaft",
    document="shaft-practice",
    pages=(
        Page("data", _("Initial data"), [sizing.initial_data, sizing.first_sizes]),
        Page("layout", _("Layout of the shaft"), [layout.layout], starts=STARTS, picture="shaft-layout"),
        Page("reactions", _("Reactions of the supports"), [forces.forces, reactions.reactions]),
        Page("diagrams", _("Diagrams of the moments"), [sections.moments]),
        Page("strength", _("Strength of the shaft"), [steel.material, strength.fatigue, strength.peak_load]),
        Page("stiffness", _("Stiffness of the shaft"), [stiffness.stiffness]),
    ),
    vocabulary=[whole, tables, of_loads, of_sections, *CARRIED],
    results=(
        *(whole.reaction[at, plane, FORWARD] for at in whole.SUPPORTS for plane in PLANES),
        *whole.R.values(),
        whole.Fa,
        whole.worst,
        whole.s_min,
        whole.s_T_min,
        whole.f_worm,
        *whole.theta.values(),
    ),
    takes=(
        *("T", "rotation", "reversing", "K_P", "d_end", "d_bearing", "segments", "z_A", "z_B", "loads", "sections"),
        *("steel", "treatment", "sigma_B", "sigma_T", "theta_allow", "on_end"),
    ),
    example={
        "T": 625,
        "z_A": 12,
        "z_B": 176,
        "segments": [
            {"d": 60, "l": 44},
            {"d": 72, "l": 10},
            {"d": 65, "l": 80},
            {"d": 60, "l": 74},
            {"d": 55, "l": 92},
        ],
        "loads": [
            {"type": "cylindrical", "z": 94, "torque": "in", "d": 333.34, "angle": 90, "Fr": 1400, "Fa": 830, "m": 2.5},
            {"type": "force", "z": 258, "torque": "out", "F": 5126, "angle": 135},
        ],
    },
)
