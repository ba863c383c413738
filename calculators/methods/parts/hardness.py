"""Hardness as a drawing asks for it: a range that starts at what the calculation relied on."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from calculators.engine import Tables, Text, _
from calculators.methods.parts.making import Spindle
from calculators.methods.reducer.model import Shaft

Values = Mapping[str, Any]

_RANGES = {"HB": 30, "HRC": 4}
_TREATMENTS = {
    "normalized": _("Normalize: {range}."),
    "improved": _("Quench and temper: {range}."),
    "through-hardened": _("Harden through: {range}."),
    "induction-hardened": _("Harden the teeth by induction: {range}."),
    "carburized": _("Carburize and harden the teeth: {range}."),
    "nitrocarburized": _("Nitrocarburize and harden the teeth: {range}."),
    "nitrided": _("Nitride the teeth: {range}."),
}
_FAST_SEAL = 4  # m/s, up to which GOST 8752 asks for 30 HRC or more, and then for 50


def _range(low: float, scale: str) -> str:
    return f"{math.floor(low)}…{math.floor(low) + _RANGES[scale]} {scale}"


def _treated(treatment: str, low: float, scale: str) -> Text:
    return Text(_TREATMENTS.get(treatment, _("Hardness of the teeth: {range}.")).id, {"range": _range(low, scale)})


def of_teeth(kind: str, drive: Values, member: int) -> Iterator[Text]:
    if kind == "worm" and drive["worm_hardness"] == "hard":
        yield _("Harden the thread to {range}, and grind it.", range=_range(45, "HRC"))
    elif kind == "worm":
        yield _treated("improved", 260, "HB")
    elif kind.endswith("sprocket"):
        yield _treated("induction-hardened", 45, "HRC")
    elif scale := next((scale for scale in ("HRC", "HB") if f"{scale}{member}" in drive), None):
        yield _treated(drive.get(f"treatment{member}", ""), drive[f"{scale}{member}"], scale)


def of_shaft(checked: Values, tables: Tables) -> Iterator[Text]:
    """That of the steel whose strength the shaft was checked with. The table may not know the author's own."""
    wanted = checked.get("steel"), checked.get("treatment")
    rows = [row for row in tables.table("gear-steels").records if (row["grade"], row["treatment"]) == wanted]
    if rows:
        row = min(rows, key=lambda row: abs(row["sigma_B"] - checked["sigma_B"]))
        yield _treated(row["treatment"], row["HB_min"], "HB")


def of_journals(shaft: Shaft) -> Iterator[Text]:
    if shaft.is_rolled:
        yield _("Harden the journals and the fillets by rolling.")


def of_seal_track(spindle: Spindle | None) -> Iterator[Text]:
    for step in spindle.steps if spindle else ():
        if spindle and step.kind == "seal":
            least = 50 if math.pi * step.d * spindle.n / 60_000 > _FAST_SEAL else 40
            size = f"Ø{step.d:g}{step.field}"
            yield _("Harden the surface {size} by induction: {range}.", size=size, range=_range(least, "HRC"))
