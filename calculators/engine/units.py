"""Units of the public keys, and the other spellings and multiples that people type."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from calculators.engine.text import LANGUAGES, Text, _, phrase

_SPELLING = str.maketrans({"⁻": "-", "−": "-", "–": "-", "¹": "1", "²": "2", "³": "3", "º": "°", "˚": "°"})


def fold_unit(typed: str) -> str:
    """Drop what varies between spellings of one unit: case, spaces and signs of multiplication."""
    return re.sub(r"[\s·⋅∙•*×.^()]", "", typed.translate(_SPELLING)).lower()


@dataclass(frozen=True, eq=False)
class Unit:
    label: Text
    spellings: Mapping[str, float] = field(default_factory=dict)
    """Space-separated spellings, and what a number in them is multiplied by."""
    thousandth: Text | None = None
    """The unit that was probably meant when a value is a thousand times too large."""

    def factor(self, typed: str) -> float | None:
        folded = fold_unit(typed)
        if any(folded == fold_unit(phrase(self.label, lang)) for lang in LANGUAGES):
            return 1
        return next((factor for names, factor in self.spellings.items() if folded in names.split()), None)


_PER_MINUTE = "rpm r/min rev/min min-1 1/min об/мин об/хв мин-1 хв-1 1/мин 1/хв"
_RADIANS_PER_SECOND = "rad/s рад/с s-1 с-1 c-1 1/s 1/с рад/c"

MM = Unit(_("mm"), {"cm см": 10, "m м": 1000, "um µm μm мкм": 1e-3})
MM2 = Unit(_("mm²"), {"cm2 см2": 100, "m2 м2": 1e6})
M2 = Unit(_("m²"), {"cm2 см2": 1e-4, "mm2 мм2": 1e-6})
NEWTON = Unit(_("N"), {"h": 1, "kn кн кh": 1000, "kgf кгс": 9.80665})
NM = Unit(
    _("N·m"),
    {"hм hm n-m н-м": 1, "nmm нмм hмм n-mm н-мм": 1e-3, "knm кнм": 1000, "kgfm кгсм": 9.80665},
    thousandth=_("N·mm"),
)
KW = Unit(_("kW"), {"w вт": 1e-3, "лс кс": 0.73549875}, thousandth=_("W"))
WATT = Unit(_("W"), {"kw квт": 1000})
RPM = Unit(_("rpm"), {_PER_MINUTE: 1, "rad/s рад/с рад/c": 30 / math.pi, "об/с rev/s": 60})
RAD_S = Unit(_("rad/s"), {_RADIANS_PER_SECOND: 1, _PER_MINUTE: math.pi / 30})
PER_SECOND = Unit(_("s⁻¹"), {"1/s 1/с c-1 hz гц": 1})
M_S = Unit(_("m/s"), {"м/c м/сек": 1, "m/min м/мин м/хв": 1 / 60, "mm/s мм/с": 1e-3})
MPA = Unit(_("MPa"), {"n/mm2 н/мм2": 1, "gpa гпа": 1000, "kpa кпа": 1e-3, "pa па": 1e-6})
PER_MPA = Unit(_("MPa⁻¹"), {"1/mpa 1/мпа": 1})
DEG = Unit(Text("°"), {"deg град градусов градусів": 1, "rad рад": 180 / math.pi})
HOUR = Unit(_("h"), {"hr hours час часа часов годин години": 1, "тысч тисгод": 1000})
YEAR = Unit(_("yr"), {"year years г год года лет р рік роки років": 1})
SECOND = Unit(_("s"))
CELSIUS = Unit(_("°C"), {"°c °с c с ° град": 1})
PERCENT = Unit(_("%"))
KG = Unit(_("kg"))
KG_M = Unit(_("kg/m"))
KG_M3 = Unit(_("kg/m³"))
KG_M_MM = Unit(_("kg/(m·mm)"))
N_MM = Unit(_("N/mm"))
MM_H = Unit(_("mm/h"))
W_M2_C = Unit(_("W/(m²·°C)"), {"w/m2k вт/м2к вт/м2°c вт/м2°с вт/м2град": 1})
BRINELL = Unit(Text("HB"), {"нв": 1})
ROCKWELL = Unit(Text("HRC"), {"hrcэ": 1})
