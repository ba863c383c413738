"""What cannot be set in the calculations under a shaft, because the layout and the model would not follow.

Each key has the address, from the reducer, where it is set instead; an empty one only follows from other values.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from calculators.engine import Quantity, Solver
from calculators.methods.reducer import quantities as q
from calculators.methods.reducer.layout import Unit
from calculators.methods.reducer.layout.places import Place

_LIFE = ("L_h", "L_years", "K_year", "K_day", "shifts", "days")


def _of_the_drive(*keys: str) -> dict[str, str]:
    return {key: f"../{key}" for key in keys}


def _where_chosen(s: Solver, **choices: Quantity) -> dict[str, str]:
    return {key: choice.key if choice in s else "" for key, choice in choices.items()}


def in_shaft(
    s: Solver, unit: Unit, sections: Sequence[Mapping[str, Any]], keyways: Mapping[int, str]
) -> dict[str, str]:
    """``keyways`` are the names of the keys' calculations, by the numbers of their sections."""
    own = q.SHAFTS[unit.role]
    found = dict.fromkeys(("scheme", "sections", "surface"), "") | _of_the_drive("reversing", "K_P")
    found |= _where_chosen(s, tau_allow=own.tau_allow, d_end=own.d_end, end=own.l_end, l_end=own.l_end)
    found |= _where_chosen(s, t_shoulder=own.t_shoulder, d_bearing=own.d_journal, r_bearing=own.bearing)
    found |= _where_chosen(s, rotation=q.rotation, steel=own.steel)
    if own.steel not in s:
        stage = next(place.member.mesh.get("stage") for place in unit.places if not place.hub)
        found |= {key: f"../{stage}/{key}1" if stage else "" for key in ("steel", "treatment")}
    for i, section in enumerate(sections, 1):
        if "r" in section:
            found[f"r_{i}"] = ""
        if "K_V" not in section:
            found[f"K_V_{i}"] = own.hardening.key if section["raiser"] in ("press-fit", "fillet") else ""
        if i in keyways:
            found |= {f"{size}_{i}": f"{unit.role}/{keyways[i]}/{size}" for size in ("b", "t1")}
    return found


def in_bearings(s: Solver, unit: Unit) -> dict[str, str]:
    """A tapered bearing's ``e`` places the support."""
    own = q.SHAFTS[unit.role]
    return {
        **dict.fromkeys(_LIFE, "../L_h"),
        **_of_the_drive("regime", "load_steps", "K_P"),
        **_where_chosen(s, bearing=own.bearing, bearing_type=own.bearing, e=own.bearing, d=own.d_journal),
        **_where_chosen(s, bearing_floating=own.bearing_floating, mounting=own.mounting),
    }


def in_key(s: Solver, unit: Unit, place: Place | None) -> dict[str, str]:
    """``place`` is None on the end. The keyways of the model are end-milled, for keys with rounded ends."""
    own = q.SHAFTS[unit.role]
    if place is None:
        return {"ends": "", **_where_chosen(s, d=own.d_end, l_hub=own.l_end, keys=own.keys_end)}
    sizes = place.member.sizes
    return {"ends": "", **_where_chosen(s, d=own.d_seat, l_hub=sizes.l_hub, keys=sizes.keys, hub=sizes.centre)}
