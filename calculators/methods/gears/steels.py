"""The steel and the heat treatment of a member, as every gear method chooses them."""

import re
from collections.abc import Sequence

from calculators.engine import Check, Designation, Option, Quantity, Solver, _
from calculators.engine.designations import bare_designation
from calculators.engine.parsing import InputError, parse_code
from calculators.methods.gears.bevel_quantities import me
from calculators.methods.gears.checks import BENDING, CONTACT, SPEED
from calculators.methods.gears.cylindrical_quantities import a_w
from calculators.methods.gears.quantities import HB, HRC, MEMBERS, HRC_core, K_Fv, K_Hv, steel

_GRADE = re.compile(r"(?=.*\d)\w[\w .,-]{0,23}")
_HARDER = ("induction-hardened", "carburized")


def choose_treatment(s: Solver, treatment: dict[int, Quantity], i: int) -> str:
    """A finished design hardens both members if soft ones come out too large for the tables or a suggested distance."""
    named = any(s.is_authored(of[member]) for of in (treatment, steel, HB, HRC, HRC_core) for member in MEMBERS)
    if named or not s.practical:
        return str(s.choose(treatment[i], default="improved"))
    if i == 1:
        until: list[Check | Quantity] = [K_Hv, K_Fv, SPEED, me]
        if a_w.key in s.suggested:
            until += [CONTACT, BENDING]
        return str(s.choose(treatment[1], default="improved", then=_HARDER, until=until))
    return str(s.choose(treatment[2], default=s[treatment[1]]))


def choose_steel(s: Solver, i: int, listed: Sequence[Option], default: str, ref: str = "") -> str:
    """A grade that is not listed is taken as typed; see ``require_hardness``."""
    options, typed = list(listed), s.inputs.get(steel[i].key)
    if typed:
        try:
            parse_code(typed, listed)
        except InputError:
            if _GRADE.fullmatch(grade := bare_designation(typed)):
                options.append(Option(grade, Designation(grade), (typed,)))
    return str(s.choose(steel[i], among=options, default=default, ref=ref))


def require_hardness(s: Solver, i: int, listed: Sequence[Option], *scales: Quantity) -> None:
    """Comes after the hardness is chosen, so that its field is on the page."""
    if all(option.code != s[steel[i]] for option in listed) and not any(map(s.is_authored, scales)):
        problem = _(
            "steel {steel} is not among {listed}. Choose one of them, or enter its hardness",
            steel=steel[i],
            listed=tuple(option.label for option in listed),
        )
        s.refuse(steel[i], problem)
