"""Sizes with which a part could not be made, and which of the author's values is to blame."""

from typing import NoReturn

from calculators.engine import Expr, Quantity, Solver, Text, _
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer import train


def require(s: Solver, quantity: Quantity, low: Expr | None = None, high: Expr | None = None) -> None:
    if low is not None and s[quantity] < s[low] - 1e-9:
        refuse(s, quantity, _("with the other sizes, it must be at least {limit} mm", limit=round(s[low], 1)))
    if high is not None and s[quantity] > s[high] + 1e-9:
        refuse(s, quantity, _("with the other sizes, it must be at most {limit} mm", limit=round(s[high], 1)))


def refuse(s: Solver, quantity: Quantity, problem: Text) -> NoReturn:
    """A size that the author left alone has only followed one that they set on its shaft, so that is refused."""
    cause = None if s.is_authored(quantity) else _set_beside(s, quantity)
    if cause is None:
        s.refuse(quantity, problem)
    text = _("with it another size cannot be found. {name}: {problem}", name=quantity.name, problem=problem)
    s.refuse(cause, text)


def _set_beside(s: Solver, quantity: Quantity) -> Quantity | None:
    """The outermost of the diameters that the author set on the shaft that this size belongs to."""
    for role in train.roles_of(s):
        own = q.SHAFTS[role]
        holders = (own, *(member.sizes for member in train.members_of(s) if member.role == role))
        if any(each is quantity for holder in holders for each in vars(holder).values()):
            diameters = (own.d_seat, own.d_journal, own.bearing, own.bearing_floating, own.d_seal, own.d_end)
            return next(filter(s.is_authored, diameters), None)
    return None
