"""How a part's calculation draws on its transmission, and proposes what the methodology leaves open."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from calculators.engine import Expr, Quantity, Solver, Text, _, cbrt
from calculators.methods.parts import quantities as q

NORMAL_SIZES = "ra40"
# Allowable torsion stresses, MPa: under a gear between bearings, and at a shaft's end.
SEAT_STRESS, END_STRESS = 15, 25


@dataclass(frozen=True)
class Member:
    """The traits of a part's calculation: which member of which transmission it is."""

    number: int
    method: str
    values: Mapping[str, Any]
    settled: Mapping[str, Any] = field(default_factory=dict)
    """The part's sizes that the methodology itself has given, by the part's keys."""
    modelled: Mapping[str, Any] | None = None
    """In a reducer, the sizes of the part's body in the model. Nothing is proposed then."""

    def __getitem__(self, key: str) -> Any:
        """A value of the transmission; ``#`` in the key stands for the member's number."""
        return self.values[key.replace("#", str(self.number))]

    @property
    def torque(self) -> float:
        return float(self.values.get(f"T{self.number}") or self["Ft"] * self["d#"] / 2000)


def take(s: Solver, **keys: str) -> None:
    """Copy values of the transmission: the part's key on the left, the transmission's on the right."""
    s.report(q.member, s.traits.number)
    for own, key in keys.items():
        s.report(s.method.quantities[own], s.traits[key])


def adopt(s: Solver) -> bool:
    """Whether the part is a reducer's, whose sizes are then copied."""
    for key, value in (s.traits.modelled or {}).items():
        s.report(s.method.quantities[key], value)
    return s.traits.modelled is not None


def propose(s: Solver, quantity: Quantity, usual: Expr | None = None, **how: Any) -> Any:
    """A usual proportion, as the nearest normal size, unless the methodology has settled it."""
    if quantity.key in s.traits.settled:
        return s.report(quantity, s.traits.settled[quantity.key])
    if usual is not None:
        how |= {"nearest": usual, "among": NORMAL_SIZES}
    return s.choose(quantity, unverified=True, **how)


def require(s: Solver, quantity: Quantity, low: Expr | None = None, high: Expr | None = None) -> None:
    """Refuse a size with which the part could not exist."""
    if low is not None and s[quantity] < s[low] - 1e-9:
        s.refuse(quantity, _("with the other sizes of this part, it must be at least {limit} mm", limit=_shown(s[low])))
    if high is not None and s[quantity] > s[high] + 1e-9:
        s.refuse(quantity, _("with the other sizes of this part, it must be at most {limit} mm", limit=_shown(s[high])))


def _shown(limit: float) -> float:
    return round(limit, 2)


def size_by_torsion(s: Solver, stress: float) -> None:
    """The usual first estimate of a shaft, with a low allowable stress that stands in for the bending."""
    s.report(q.T, s.traits.torque)
    s.compute(q.d_torsion, cbrt(1000 * q.T / (0.2 * stress)))


def warn_if_thin(s: Solver, diameter: Quantity) -> None:
    if s[diameter] < 0.75 * s[q.d_torsion]:
        warning: Text = _("the torque usually asks for about {usual}; check the shaft's strength", usual=q.d_torsion)
        s.warn(warning, diameter)


def keyway(s: Solver, diameter: Quantity, side: str) -> None:
    s.lookup(q.b_key, s.read("keyways", True, d=diameter, size="width"))
    s.lookup(q.t_key, s.read("keyways", True, d=diameter, size=side))
    require(s, q.b_key, high=0.7 * diameter)
