"""Each load resolved along the axes."""

from calculators.engine import Expr, Solver, _, sqrt, step
from calculators.engine.rows import Row
from calculators.methods.elements.shaft.quantities import of_loads as load_q
from calculators.methods.elements.shaft.quantities import whole as q
from calculators.methods.elements.shaft.quantities.tables import loads
from calculators.methods.elements.shaft.statics import FORWARD, MESHES, PLANES, REVERSE
from calculators.methods.elements.shaft.summaries import state, tabulate
from calculators.methods.elements.shaft.terms import projected, settle, total

_MESH_TORQUE_MAY_DIFFER_BY = 10
_LIGHT_TORQUE = 25


@step(_("Loads along the axes"), _("Forces and reactions act on the shaft, and are positive along the axes."))
def forces(s: Solver) -> None:
    listed = dict(enumerate(s.values["loads"], 1))
    for j, load in listed.items():
        state(s, load_q.z[j], load["z"])
        for at, support in q.z_support.items():
            s.compute(load_q.arm[at][j], abs(load_q.z[j] - support))
            s.condense(load_q.arm[at][j])
        if load["type"] == "coupling":
            _coupling(s, j, load)
        elif load["type"] == "force":
            _known_force(s, j, load)
        else:
            _mesh(s, j, load)
    meshes = {j: load for j, load in listed.items() if load["type"] in MESHES}
    if meshes:
        _compare_torques(s, meshes)
    if meshes and s[q.reversing]:
        s.note(_("In reverse the tangential forces change their direction. Its values carry a double prime."))
        for j, load in meshes.items():
            thrust = load.get("Fa", 0)
            thrust = load.get("Fa_rev", thrust if load["type"] == "bevel" else 0 - thrust)
            _resolve(s, j, load, REVERSE, load.get("Fr_rev", load["Fr"]), thrust)
    _tabulate(s)


def _torque(load: Row) -> Expr:
    return q.T if load.get("share", 1) == 1 else load["share"] * q.T


def _coupling(s: Solver, j: int, load: Row) -> None:
    if "F" in load:
        state(s, load_q.Fm[j], load["F"])
        return
    torque = _torque(load)
    factor = 125 if load["torque"] == "out" else 50 if s[torque] <= _LIGHT_TORQUE else 80
    s.compute(load_q.Fm[j], factor * sqrt(torque))


def _known_force(s: Solver, j: int, load: Row) -> None:
    state(s, load_q.F[j], load["F"])
    state(s, load_q.angle[j], load["angle"])
    for plane in PLANES:
        along = projected(s, 1, load_q.F[j], plane, load_q.angle[j])
        settle(s, load_q.component[plane][FORWARD][j], total([along]))


def _mesh(s: Solver, j: int, load: Row) -> None:
    state(s, load_q.d[j], load["d"])
    state(s, load_q.angle[j], load["angle"])
    if "Ft" in load:
        state(s, load_q.Ft[j], load["Ft"])
    else:
        s.compute(load_q.Ft[j], 2000 * _torque(load) / load_q.d[j])
    _resolve(s, j, load, FORWARD, load["Fr"], load.get("Fa", 0))


def _resolve(s: Solver, j: int, load: Row, way: str, radial: float, axial: float) -> None:
    Ft, Fr, Fa, angle = load_q.Ft[j], load_q.Fr[way][j], load_q.Fa[way][j], load_q.angle[j]
    state(s, Fr, radial)
    state(s, Fa, axial)
    # The mesh pushes a driven member along its motion, and holds a driving one back.
    is_anticlockwise = (s[q.rotation] == "ccw") == (way == FORWARD)
    sense = 1 if (load["torque"] == "in") == is_anticlockwise else -1
    for plane, across, sign in (("h", "v", -sense), ("v", "h", sense)):
        terms = projected(s, -1, Fr, plane, angle), projected(s, sign, Ft, across, angle)
        settle(s, load_q.component[plane][way][j], total(terms))
    settle(s, load_q.Ma[way][j], Fa * load_q.d[j] / 2000 if axial else None)


def _compare_torques(s: Solver, meshes: dict[int, Row]) -> None:
    gaps = {
        j: 100 * abs(load_q.Ft[j] * load_q.d[j] / 2000 - _torque(load)) / _torque(load) for j, load in meshes.items()
    }
    widest = max(gaps, key=lambda j: s[gaps[j]])
    if s.compute(q.delta_T, gaps[widest]) < 0.5:
        s.condense(q.delta_T)
    remedy = _("Check the torque, and the tangential force and the diameter of load {number}.", number=widest)
    s.check(q.MESH_TORQUE, q.delta_T <= _MESH_TORQUE_MAY_DIFFER_BY, remedy)


def _tabulate(s: Solver) -> None:
    columns = [*load_q.arm.values()]
    for way in (FORWARD, REVERSE):
        columns += [load_q.component["h"][way], load_q.component["v"][way], load_q.Ma[way]]
    tabulate(s, _("Loads and their distances from the supports"), loads, [*columns, load_q.Fm])
