"""Power, speeds and torques: any that fix the rest are turned into those that the method takes."""

import math
from collections.abc import Mapping
from typing import Any

from calculators.courses.variants.brief import Brief
from calculators.engine import Quantity, Sheet, _, units
from calculators.methods.common import T2, n2, omega2

P2 = Quantity("P2", "P_2", _("Power on the driven shaft"), units.KW, high=500)
P = Quantity("P", "P", _("Power that is transmitted"), units.KW, high=500)
n = Quantity("n", "n", _("Speed of the shaft"), units.RPM, high=30_000)

_RPM = 30 / math.pi


def stage_type(brief: Brief) -> Mapping[str, Any] | None:
    """The usual efficiency and ratios, if the method is a transmission."""
    kinds = brief.tables.table("stage-types").records if "u" in brief.method.quantities else ()
    return next((row for row in kinds if row["type"] == brief.method.key), None)


def convertible(brief: Brief) -> list[Quantity]:
    """What tables give, though the method has no field for it."""
    givens = brief.keys("given")
    others = (P2, T2, n2, omega2) if stage_type(brief) and "u" in givens else (P, n) if "T" in givens else ()
    return [quantity for quantity in others if quantity.key not in brief.assignable]


def completed(brief: Brief, data: Mapping[str, Any]) -> tuple[dict[str, Any], Sheet]:
    """The givens that the method takes, with those that it needs and that follow from the data; and their design."""
    inputs = {key: value for key, value in data.items() if key in brief.assignable}
    kind, known = stage_type(brief), {**data, **brief.common}
    speeds = _speeds(known) if kind else None
    if kind is None or speeds is None:
        if "T" not in known and known.keys() >= {"P", "n"}:
            inputs["T"] = _rounded(1000 * _RPM * known["P"] / known["n"], 4)
        return inputs, brief.design(inputs)
    n1, u = speeds
    if "u" not in known and not known.keys() & {"n2", "omega2"} & set(brief.assignable):
        inputs["u"] = _rounded(u, 4)
    if not known.keys() & {"n1", "omega1"} and ("n2" in known or "omega2" not in brief.assignable):
        inputs["n1"] = _rounded(n1, 6)
    inputs |= (loads := _loads(brief, known, n1, u, known.get("eta", kind["eta"])))
    sheet = brief.design(inputs)
    if loads and brief.method.family in ("worm", "globoid") and "eta" in sheet.values:
        # A worm's efficiency runs from 0.6 to 0.9 with its ratio, so the calculated one replaces the usual one.
        inputs |= _loads(brief, known, n1, u, sheet.values["eta"])
        sheet = brief.design(inputs)
    return inputs, sheet


def _speeds(known: Mapping[str, Any]) -> tuple[float, float] | None:
    """The driving shaft's speed and the ratio."""
    n1, driven = (known.get(f"n{shaft}") or _RPM * known.get(f"omega{shaft}", 0) for shaft in (1, 2))
    u = known.get("u") or (driven and n1 / driven)
    n1 = n1 or driven * u
    return (n1, u) if n1 and u else None


def _loads(brief: Brief, known: Mapping[str, Any], n1: float, u: float, eta: float) -> dict[str, float]:
    givens = brief.keys("given")
    driving = known.get("T1") or 1000 * _RPM * known.get("P1", 0) / n1
    driven = known.get("T2") or 1000 * _RPM * known.get("P2", 0) * u / n1
    loads = {}
    is_wanted = "T2" in givens and (brief.fields["T2"].required or not known.keys() & {"T1", "eta"})
    if "T2" in givens and "T2" not in known and (driven or (driving and is_wanted)):
        loads["T2"] = _rounded(driven, 4) if driven else _rounded(driving * u * eta)
    if driven and not driving and "eta" not in givens:  # a method that takes the efficiency works back by itself
        loads["P1"] = _rounded(driven * n1 / (1000 * _RPM * u * eta))
    return loads


def _rounded(value: float, digits: int = 3) -> float:
    return float(f"{value:.{digits}g}")
