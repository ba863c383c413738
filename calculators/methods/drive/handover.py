"""What the reducer is told of the drive: its designed stages, its shafts' loads and what sits on its ends."""

import math
from collections.abc import Mapping
from typing import Any

from calculators.engine import Child, Solver
from calculators.methods.drive import quantities as q
from calculators.methods.drive.conditions import offered_conditions
from calculators.methods.drive.couplings import coupling_child
from calculators.methods.drive.stages import COUPLING, Stage, stages_of
from calculators.methods.reducer import handed
from calculators.methods.reducer.method import REDUCER

Values = Mapping[str, Any]
Row = dict[str, Any]
_TAN_PRESSURE = math.tan(math.radians(20))
_CONDITIONS = ("L_h", "regime", "load_steps", "K_P", "reversing")


def _kind(stage: Stage, values: Values) -> str:
    family = stage.method.family
    return str(values.get("teeth", stage.type)) if family == "cylindrical" else family


def _scheme(s: Solver, kinds: list[str]) -> str:
    first = kinds[0] if kinds[0] in ("worm", "bevel") else "cylindrical"
    if len(kinds) == 1:
        return first
    return "bevel-cylindrical" if first == "bevel" else "coaxial" if s.values.get("split") == "coaxial" else "expanded"


def _mesh(s: Solver, stage: Stage, values: Values) -> Row:
    kind = _kind(stage, values)
    row = {"kind": kind, "u": values["u_actual"], "sigma_H": values["sigma_H"], "stage": stage.number}
    if kind == "worm":
        speed = math.pi * values.get("dw1", values["d1"]) * values["n1"] / 60_000
        if "A" in values:
            heat = values["K_T"] * values["A"] * (values["t_oil"] - values["t_air"])
            row |= {"area": values["A"], "ribbed": values.get("housing") == "ribbed", "heat": heat}
            row |= {key: values[key] for key in ("K_T", "t_air", "t_oil_allow")}
        else:
            row["eta"] = s[q.eta[stage.number]]
        return row | {"v": speed, **{key: values[key] for key in ("a_w", "m", "gamma", "v_s")}}
    row["v"] = values["v"]
    if kind == "bevel":
        return row | {"m": values["me"], **{key: values[key] for key in ("Re", "beta", "thrust") if key in values}}
    slant = {"beta": values["beta_actual"]} if kind != "spur" else {}
    return row | {"a_w": (values["d1"] + values["d2"]) / 2, "m": values.get("mn", values["m"]), **slant}


def _member(kind: str, values: Values, i: int) -> Row:
    def own(key: str, shared: str = "") -> Any:
        return values.get(f"{key}{i}", values.get(shared or key))

    row = {"z": own("z"), "d": own("d"), "b": own("b"), "Ft": own("Ft"), "Fr": own("Fr"), "Fa": own("Fx")}
    if kind == "bevel":
        root = own("de") - 2 * own("hfe") * math.cos(math.radians(own("delta")))
        row |= {"de": own("de"), "da": own("dae"), "df": root, "delta": own("delta"), **_in_reverse(values, i)}
    else:
        row |= {"da": own("da"), "df": own("df")}
    if kind != "worm":
        return row | {"grade": own("steel"), "treatment": own("treatment")}
    if i == 1:
        # Of a shifted worm's two diameters, the one at which its stage has taken the forces.
        diameters = (values["d1"], values.get("dw1", values["d1"]))
        working = min(diameters, key=lambda d: abs(values["Ft1"] * d / 2000 - values["T1"]))
        return row | {"d": working, "d_reference": values["d1"]}
    return row | {"d_max": values["daM2"], "grade": values["wheel_material"]}


def _in_reverse(values: Values, i: int) -> Row:
    """The share of a spiral bevel gear's forces that comes from the spiral changes its sign with the rotation."""
    if not values.get("beta"):
        return {}
    delta = math.radians(values[f"delta{i}"])
    apart = values["Ft"] * _TAN_PRESSURE / math.cos(math.radians(values["beta"]))
    return {
        "Fr_rev": 2 * apart * math.cos(delta) - values[f"Fr{i}"],
        "Fa_rev": 2 * apart * math.sin(delta) - values[f"Fx{i}"],
    }


def _end(s: Solver, stage: Stage | None, values: Values, i: int) -> Row:
    """``i`` is the number, in that stage, of the member that sits on the reducer's shaft."""
    if stage is None:
        return {"carries": "coupling"}
    row: Row = {"stage": stage.number}
    if stage.type == COUPLING:
        child = coupling_child(s, stage)
        known = {key: value for key, value in child.handed.items() if key != f"d{i}"}
        if stage.number > 1:  # Whatever the drive has noted of the ends by now, the reducer must be asked the same.
            known = {key: value for key, value in known.items() if key not in ("d1", "d2")}
        return row | {"carries": "coupling", "coupling": {**child.own_inputs(s), **known}, "suggested": child.suggested}
    outer = next(values[key] for key in (f"dae{i}", f"da{i}", f"d{i}") if key in values)
    row |= {"outer": outer, "width": next(values[key] for key in ("B", f"b{i}", "b") if key in values)}
    if "F_shaft" in values:
        carries = "sprocket" if "chain" in stage.type else "pulley"
        return row | {"carries": carries, "F": values["F_shaft"], "theta": values.get("theta", 0)}
    forces = {
        name: values.get(f"{key}{i}", values.get(key)) for name, key in (("Ft", "Ft"), ("Fr", "Fr"), ("Fa", "Fx"))
    }
    return row | {"carries": "gear", "d": values[f"d{i}"], "bevel": stage.method.family == "bevel", **forces}


def neighbours(s: Solver, housed: list[Stage]) -> tuple[Stage | None, Stage | None]:
    """The stages on the reducer's input and output ends."""
    by_number = {stage.number: stage for stage in stages_of(s)}
    return by_number.get(housed[0].number - 1), by_number.get(housed[-1].number + 1)


def _shafts(s: Solver, housed: list[Stage], results: Mapping[int, Values]) -> Row:
    """The torques are those that the stages were designed for, and the speeds those that they really give."""
    roles = handed.ROLES if len(housed) == 2 else (handed.INPUT, handed.OUTPUT)
    data: Row = {}
    for shaft, role in enumerate(roles, housed[0].number - 1):
        ratios = (results.get(i, {}).get("u_actual", s[q.u[i]]) for i in range(1, shaft + 1))
        data |= {f"T_{role}": s[q.T[shaft]], f"n_{role}": s[q.n[0]] / math.prod(ratios)}
    return data


def reducer_child(s: Solver, housed: list[Stage], results: Mapping[int, Values]) -> Child:
    """``results`` are the values of the stages by their numbers."""
    meshes = [_mesh(s, stage, results[stage.number]) for stage in housed]
    before, after = neighbours(s, housed)
    tables = {
        handed.meshes: meshes,
        handed.members: [_member(mesh["kind"], results[mesh["stage"]], i) for mesh in meshes for i in (1, 2)],
        handed.ends: [
            _end(s, each, results.get(each.number if each else 0, {}), i) for each, i in ((before, 2), (after, 1))
        ],
    }
    given = {
        "scheme": _scheme(s, [mesh["kind"] for mesh in meshes]),
        "P": s[q.P[housed[0].number - 1]],
        **{key: value for key, value in offered_conditions(s).items() if key in _CONDITIONS},
        **_shafts(s, housed, results),
        **({"d_mate_input": s[q.d_motor]} if before and (before.type, before.number) == (COUPLING, 1) else {}),
        **{
            table.key: [{k: v for k, v in row.items() if k in table.columns} for row in rows]
            for table, rows in tables.items()
        },
    }
    given["details"] = {
        table.key: [{k: v for k, v in row.items() if k not in table.columns} for row in rows]
        for table, rows in tables.items()
    }
    return Child(q.reducer.key, REDUCER, REDUCER.title, given, _ends_set_elsewhere(s, housed))


def _ends_set_elsewhere(s: Solver, housed: list[Stage]) -> Row:
    """An end that the author has sized in the drive, in a coupling or in an open stage keeps that size."""
    found = {}
    shafts = (housed[0].number - 1, housed[-1].number)
    for role, shaft, stage, i in zip((handed.INPUT, handed.OUTPUT), shafts, neighbours(s, housed), (2, 1), strict=True):
        own = s.inputs[q.stages.key][stage.number - 1].get("inputs", {}) if stage else {}
        key = f"d{i}" if stage and stage.type == COUPLING else f"d_shaft{i}"
        if size := own.get(key) or (shaft in q.d_end and s.inputs.get(q.d_end[shaft].key)):
            found[f"d_end_{role}"] = size
    return found
