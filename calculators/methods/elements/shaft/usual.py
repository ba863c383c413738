"""The usual shafts of reducers, as layouts to start from. Each is sized for the torque, with forces to match."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import accumulate
from typing import Any, cast

from calculators.engine import Start, Tables, Text
from calculators.engine.numbers import round_up
from calculators.engine.readings import read_table
from calculators.engine.rows import Row
from calculators.engine.tables import at_or_above
from calculators.methods.elements.shaft.quantities.tables import MOST_SECTIONS, sections
from calculators.methods.elements.shaft.quantities.whole import scheme

_TORQUE_IF_NONE, _STRESS = 100, 20
_PRESSURE = math.tan(math.radians(20))
_HELIX = math.radians(12)
_PINION_CONE = math.radians(18)


@dataclass(frozen=True)
class Sizes:
    T: float
    end: float
    end_length: float
    journal: int
    bearing: int
    """The width of one, which is even, so that its middle is a whole number."""
    tables: Tables

    def module(self, least: float) -> float:
        return at_or_above(self.tables.series("gear-modules").preferred, least) or round_up(least)

    def tangential(self, d: float) -> float:
        return 2000 * self.T / d


def _sizes(values: Mapping[str, Any], tables: Tables) -> Sizes:
    T = values.get("T", _TORQUE_IF_NONE)
    least = math.cbrt(16_000 * T / (math.pi * _STRESS))
    end = values.get("d_end") or at_or_above(tables.series("shaft-end-diameters").values, least) or _up(least, 10)
    length = values.get("l_end") or read_table(tables.table("shaft-end-lengths"), {"end": "long", "d": end}, True).value
    journal = _up(max(values.get("d_bearing", 0), end + 4), 5)
    return Sizes(T, end, length, journal, _up(8 + journal / 4, 2), tables)


def _up(size: float, step: int = 2) -> int:
    return step * round_up(size / step)


def _segments(*sizes: tuple[float, ...]) -> tuple[list[Row], list[float]]:
    """The rows, and where each segment starts."""
    rows = [dict(zip(("d", "l", "df"), each, strict=False)) for each in sizes]
    return rows, [0, *accumulate(row["l"] for row in rows)]


def _mesh(kind: str, z: float, torque: str, d: float, angle: int, Fr: float, Fa: float, m: float) -> Row:
    forces = {"Fr": round(Fr, 1 if Fr < 100 else None), "Fa": round(Fa, 1 if abs(Fa) < 100 else None)}
    return {"type": kind, "z": z, "torque": torque, "d": d, "angle": angle, **forces, "m": m}


def _helical(k: Sizes, z: float, torque: str, d: float, angle: int, m: float, thrust: int = 1) -> Row:
    Ft = k.tangential(d)
    return _mesh(
        "cylindrical", z, torque, d, angle, Ft * _PRESSURE / math.cos(_HELIX), thrust * Ft * math.tan(_HELIX), m
    )


def _coupling(z: float, torque: str) -> Row:
    return {"type": "coupling", "z": z, "torque": torque}


def _driven_from_the_end(k: Sizes, teeth: tuple[float, ...], gap: float, mesh: Callable[[float], Row]) -> Row:
    """Teeth or a thread between the bearings, and a coupling on the end."""
    collar = (min(max(k.journal + 6, _up(0.8 * teeth[2])), teeth[2] - 1), gap)
    segments, at = _segments(
        (k.end, k.end_length), (k.journal, k.bearing + 30), collar, teeth, collar, (k.journal, k.bearing)
    )
    loads = [_coupling(k.end_length / 2, "in"), mesh((at[3] + at[4]) / 2)]
    return {"segments": segments, "z_A": at[2] - k.bearing / 2, "z_B": at[5] + k.bearing / 2, "loads": loads}


def _input(k: Sizes) -> Row:
    m = k.module(k.journal / 16)
    d = _up(1.35 * k.journal + 3 * m)
    teeth = (d + 2 * m, _up(1.2 * d), d - 2.5 * m)
    return _driven_from_the_end(k, teeth, 12, lambda z: _helical(k, z, "out", d, 0, m))


def _worm(k: Sizes) -> Row:
    m = k.module(max((k.journal + 7) / 7.6, 1.9 * math.cbrt(k.T)))
    d = 10 * m
    # The worm's thrust is the wheel's tangential force; this is a two-start worm's, with friction.
    Fa = 4 * k.tangential(d)
    teeth = (12 * m, _up(14 * m), round(7.6 * m, 2))
    return _driven_from_the_end(k, teeth, _up(7 * m), lambda z: _mesh("worm", z, "out", d, 90, Fa * _PRESSURE, Fa, m))


def _output(k: Sizes) -> Row:
    seat, hub = k.journal + 5, _up(1.2 * k.journal + 6)
    segments, at = _segments(
        (k.journal, k.bearing), (seat + 8, 12), (seat, hub), (k.journal, k.bearing + 42), (k.end, k.end_length)
    )
    wheel = _helical(k, at[2] + hub / 2, "in", _up(5.5 * k.journal, 10), 180, k.module(k.journal / 25))
    loads = [wheel, _coupling(at[4] + k.end_length / 2, "out")]
    return {"segments": segments, "z_A": k.bearing / 2, "z_B": at[3] + 12 + k.bearing / 2, "loads": loads}


def _intermediate(k: Sizes) -> Row:
    """The wheel and the pinion have one hand, so their thrusts oppose."""
    seat, hub, m = k.journal + 5, _up(1.1 * k.journal), k.module(k.journal / 16)
    d = _up(seat + 10 + 3 * m)
    pinion = (d + 2 * m, _up(1.2 * d), d - 2.5 * m)
    segments, at = _segments(
        (k.journal, k.bearing + 12), (seat, hub), (seat + 8, 10), pinion, (seat + 1, 12), (k.journal, k.bearing)
    )
    loads = [
        _helical(k, at[1] + hub / 2, "in", _up(5 * k.journal, 10), 180, m),
        _helical(k, (at[3] + at[4]) / 2, "out", d, 0, m, -1),
    ]
    return {"segments": segments, "z_A": k.bearing / 2, "z_B": at[5] + k.bearing / 2, "loads": loads}


def _overhung_bevel(k: Sizes) -> Row:
    """The pinion's thrust points away from the apex of its cone, so towards the supports."""
    m, face = k.module(k.journal / 12), _up(0.8 * k.journal)
    d = _up(1.6 * k.journal + 3 * m)
    segments, at = _segments(
        (k.end, k.end_length),
        (k.journal, k.bearing + 30),
        (k.journal - 2, _up(1.8 * k.journal)),
        (k.journal, k.bearing),
        (k.journal + 8, 6),
        (d + 2 * m, face, d - 2.5 * m),
    )
    apart = k.tangential(d) * _PRESSURE
    forces = apart * math.cos(_PINION_CONE), -apart * math.sin(_PINION_CONE)
    loads = [_coupling(k.end_length / 2, "in"), _mesh("bevel", at[5] + face / 2, "out", d, 0, *forces, m)]
    return {"segments": segments, "z_A": at[2] - k.bearing / 2, "z_B": at[3] + k.bearing / 2, "loads": loads}


_LAYOUTS = {"input": _input, "intermediate": _intermediate, "output": _output, "worm": _worm, "bevel": _overhung_bevel}


def usual_layout(kind: str, values: Mapping[str, Any], tables: Tables) -> Row:
    """The inputs ``segments``, ``z_A``, ``z_B`` and ``loads``, for the torque and first sizes among ``values``."""
    return _LAYOUTS[kind](_sizes(values, tables))


def _starting_inputs(kind: str, values: Mapping[str, Any], tables: Tables) -> Row:
    """What was set for the sections of the former layout goes, as it would now apply to other places."""
    columns = (*sections.keyed, "r", "K_V")
    former = {f"{column}_{i}": None for column in columns for i in range(1, MOST_SECTIONS + 1)}
    torque = {} if "T" in values else {"T": _TORQUE_IF_NONE}
    return {**torque, **usual_layout(kind, values, tables), sections.key: None, **former}


STARTS = tuple(
    Start(option.code, cast(Text, option.label), partial(_starting_inputs, option.code)) for option in scheme.options
)
