"""What a working drawing states beside the sizes in a part's calculation."""

from dataclasses import dataclass, replace
from typing import Literal

from calculators.engine import Sheet, Text
from calculators.methods.materials import Material
from calculators.methods.parts.limits import Limits
from calculators.methods.parts.numbers import Number
from calculators.methods.reducer.model import Keyway, Step

Hand = Literal["", "left", "right"]
_ATTACHMENT = "making"


@dataclass(frozen=True)
class Spindle:
    """A shaft as it is drawn, from left to right. At 0 is a bevel pinion's apex, or the middle of other teeth."""

    steps: tuple[Step, ...]
    keyways: tuple[Keyway, ...]
    chamfer: float
    bearings: tuple[tuple[str, float], ...]
    """The kind and the width of those on each journal."""
    n: float


@dataclass(frozen=True)
class Making:
    name: Text
    number: Number
    limits: Limits
    material: Material
    """Of a worm wheel with a rim, the centre's."""
    hardness: tuple[Text, ...] = ()
    hand: Hand = ""
    mass: float | None = None
    """The model's. Without one, the drawing weighs what it shows."""
    spindle: Spindle | None = None
    rim: Material | None = None
    is_modelled: bool = False
    mates: tuple[Number, ...] = ()


def made(proportions: Sheet, making: Making) -> Sheet:
    return replace(proportions, attachments={_ATTACHMENT: making})


def making_of(proportions: Sheet) -> Making:
    making: Making = proportions.attachments[_ATTACHMENT]
    return making
