"""The shaft's end that a pulley, a sprocket or an open gear sits on."""

from typing import Any

from calculators.engine import Sheet, Tables
from calculators.methods.reducer.model import Model


def seat_of(whole: Sheet, model: Model | None, drive: Sheet, member: int, tables: Tables) -> dict[str, Any]:
    """The sizes that the end gives the part: its bore and, if the end's length is known, its hub's."""
    geared = {"construction": "bored"} if drive.family in ("cylindrical", "bevel") else {}
    # The driven member of the stage before the reducer sits on its input, and the driving one after it on its output.
    shaft = model and {2: model.shafts[0], 1: model.shafts[-1]}.get(member)
    if shaft and shaft.end and drive.stage and shaft.end.stage == drive.stage:
        return geared | {"d_bore": shaft.end.d, "l_hub": shaft.end.l_hub}
    bore = None if drive.family == "worm" else drive.values.get(f"d_shaft{member}")
    if not bore:
        return {}
    on_motor = (drive.stage, member) == (1, 1) and whole.values.get("d_motor") == bore
    lengths = (row["l"] for row in tables.table("motors").records if on_motor and row.get("d") == bore)
    return {"d_bore": bore} | ({"l_hub": length} if (length := next(lengths, None)) else {})
