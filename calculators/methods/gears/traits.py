"""How the members of the family differ, for the steps that they share."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from calculators.engine import Text


class Advised(NamedTuple):
    default: float
    within: tuple[float, float]


class Remedies(NamedTuple):
    """What to change when a shared check fails; each kind of drive is sized by its own quantities."""

    teeth: Text
    ratio: Text
    overload: Text
    """Of the stress that the drive is sized by: contact if it is enclosed, bending if it is open."""
    underload: Text
    bending: Text | None = None
    """For a drive that is sized by contact stress."""


@dataclass(frozen=True, kw_only=True)
class Gearing:
    shape: Literal["cylindrical", "bevel"] = "cylindrical"
    enclosed: bool = True
    beta: Advised | None = None
    """None for straight teeth."""
    herringbone: bool = False
    psi_ba: Advised = field(default=Advised(0.25, (0.1, 0.25)))
    efficiency: float = 0.97
    """Taken when only the other shaft's load is given."""
    steel: str = "45"
    layout: str = "overhung-roller"
    remedies: Remedies
    numbers: Mapping[str, str] = field(default_factory=dict)
    """Shared steps cite chapter 3; these are the numbers under which the method's own chapter repeats it."""

    @property
    def teeth(self) -> str:
        return "slanted" if self.beta else "straight"

    def ref(self, number: str) -> str:
        return self.numbers.get(number, number)
