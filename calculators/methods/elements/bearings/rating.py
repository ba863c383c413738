"""From a bearing's catalogue data to its loads and life."""

from typing import NamedTuple

from calculators.engine import Expr, Quantity, Solver, _, deg, greatest, num, tan
from calculators.engine.readings import Reading
from calculators.methods.elements.bearings import quantities as q
from calculators.methods.elements.bearings.stock import BALL, TABLES, Bearing, catalogue
from calculators.methods.service import K_P, L_h

SLOWEST = 10
_FACTOR_TABLES = {BALL: "bearing-factors-ball", "angular-12": "bearing-factors-angular"}
_STATIC_FACTORS = {BALL: (0.6, 0.5), "angular-12": (0.5, 0.47), "angular-26": (0.5, 0.37)}
_E_OF_26 = 0.68
_GUIDE = "bearing-guide: "
_STRONGER = _("Take a heavier series, roller bearings or larger journals.")


class Support(NamedTuple):
    name: str
    type: str
    is_pair: bool
    C: Quantity
    C0: Quantity

    @property
    def is_tapered(self) -> bool:
        return self.type.startswith("tapered")


def floating_support(s: Solver) -> str | None:
    return {"fixed-A": "B", "fixed-B": "A"}.get(s[q.mounting])


def is_pair(s: Solver) -> bool:
    """Angular and tapered bearings hold the shaft one way only, so a fixed support takes two."""
    return floating_support(s) is not None and s[q.bearing_type] != BALL


def support(s: Solver, name: str) -> Support:
    if name == floating_support(s):
        return Support(name, BALL, False, q.C_floating, q.C0_floating)
    ratings = (q.C_pair, q.C0_pair) if is_pair(s) else (q.C, q.C0)
    return Support(name, s[q.bearing_type], is_pair(s), *ratings)


def chosen_bearing(s: Solver) -> Bearing:
    return catalogue(s.tables).get(s[q.bearing_type], s[q.bearing])


def _listed(s: Solver, bearing: Bearing, field: str) -> Reading:
    return s.read(TABLES[bearing.type], designation=bearing.designation, field=field)


def take_bearing(s: Solver) -> None:
    bearing = chosen_bearing(s)
    s.report(q.D, bearing.row["D"])
    s.report(q.B, bearing.width)
    s.report(q.r, bearing.row["r"])
    for figure in (q.C, q.C0, *((q.e, q.Y, q.Y0) if bearing.is_tapered else ())):
        s.lookup(figure, _listed(s, bearing, figure.key))
    if bearing.is_tapered:
        s.compute(q.a, q.B / 2 + (q.d + q.D) * q.e / 6)
    elif bearing.type == BALL:
        s.compute(q.a, q.B / 2, text=_("Distance of the reaction from the face of the bearing"))
    else:
        s.compute(q.a, q.B / 2 + (q.d + q.D) * tan(deg(bearing.row["alpha"])) / 4, unverified=True)
    if is_pair(s):
        s.note(_("The fixed support holds two such bearings, which are rated as one double-row bearing."))
        s.compute(q.C_pair, (1.714 if bearing.is_tapered else 1.625) * q.C)
        s.compute(q.C0_pair, 2 * q.C0)
    s.choose(q.a23, default=0.6 if bearing.is_tapered else 0.7, ref=_GUIDE)


def take_floating_bearing(s: Solver) -> None:
    bearing = catalogue(s.tables).get(BALL, s[q.bearing_floating])
    s.report(q.D_floating, bearing.row["D"])
    s.report(q.B_floating, bearing.width)
    s.lookup(q.C_floating, _listed(s, bearing, "C"))
    s.lookup(q.C0_floating, _listed(s, bearing, "C0"))


def share_axial_force(s: Solver) -> None:
    if floating := floating_support(s):
        s.note(_("The fixed support takes the whole axial force, whichever way it acts."))
        s.compute(q.axial[_other(floating)], q.Fa_E)
        s.report(q.axial[floating], 0.0)
        return
    towards = "B" if s[q.Fa] >= 0 else "A"
    loaded = towards if s[q.mounting] == "face-to-face" else _other(towards)
    relieved = _other(loaded)
    if s[q.Fa]:
        s.note(_("In this arrangement the external axial force bears on support {support}.", support=loaded))
    if s[q.bearing_type] == BALL:
        s.compute(q.axial[loaded], q.Fa_E)
        s.report(q.axial[relieved], 0.0)
        return
    if s[q.bearing_type] == "angular-12":
        s.lookup(q.e_S, s.read(_FACTOR_TABLES["angular-12"], factor="e", ratio=q.Fa_E / q.C0))
    else:
        s.lookup(q.e_S, _E_OF_26 if s[q.bearing_type] == "angular-26" else 0.83 * q.e, _GUIDE)
    for name in q.SUPPORTS:
        s.compute(q.S[name], q.e_S * q.Fr[name])
    s.compute(q.axial[loaded], greatest(q.S[loaded], q.S[relieved] + q.Fa_E), _GUIDE)
    s.compute(q.axial[relieved], greatest(q.S[relieved], q.S[loaded] - q.Fa_E), _GUIDE)


def _other(name: str) -> str:
    return "B" if name == "A" else "A"


def equivalent_load(s: Solver, at: Support) -> None:
    i = at.name
    if at.type in _FACTOR_TABLES:
        s.compute(q.relative[i], q.axial[i] / at.C0)
        s.lookup(q.limit[i], s.read(_FACTOR_TABLES[at.type], factor="e", ratio=q.relative[i]))
    else:
        s.lookup(q.limit[i], s[q.e] if at.is_tapered else _E_OF_26)
    threshold = q.limit[i] * q.V * q.Fr[i]
    is_small = s.holds(q.axial[i] <= threshold)
    if s.journal and not s[q.axial[i]] and at.type in _FACTOR_TABLES:
        s.condense(q.relative[i], q.limit[i])  # With no axial load there is nothing to compare.
    elif s.journal:
        sides = {"axial": q.axial[i], "e": q.limit[i], "radial": q.Fr[i], "limit": s[threshold]}
        s.note(
            _("{axial} does not exceed {e:symbol}·$V$·{radial:symbol} = {limit} N.", **sides)
            if is_small
            else _("{axial} exceeds {e:symbol}·$V$·{radial:symbol} = {limit} N.", **sides)
        )
    radial, axial = _factors_up_to_e(at) if is_small else _factors_past_e(s, at)
    s.lookup(q.X[i], radial)
    s.lookup(q.Y_at[i], axial)
    s.compute(q.P[i], (q.X[i] * q.V * q.Fr[i] + q.Y_at[i] * q.axial[i]) * q.K_b * q.K_T, _GUIDE)


def _factors_up_to_e(at: Support) -> tuple[float, Expr | float]:
    if not at.is_pair:
        return 1, 0
    return 1, num(0.45) * 1.5 / q.e if at.is_tapered else 0.92


def _factors_past_e(s: Solver, at: Support) -> tuple[float, Reading | Expr | float]:
    if at.is_pair:
        return 0.67, num(0.67) * 1.5 / q.e if at.is_tapered else 1.41
    if at.type in _FACTOR_TABLES:
        return 0.56 if at.type == BALL else 0.45, s.read(_FACTOR_TABLES[at.type], factor="Y", ratio=q.relative[at.name])
    return (0.4, s[q.Y]) if at.is_tapered else (0.41, 0.87)


def check_life(s: Solver, at: Support) -> None:
    i = at.name
    speed = q.n if s[q.n] >= SLOWEST else num(SLOWEST)
    power, inverse = (num(10) / 3, num(0.3)) if at.is_tapered else (num(3), num(1) / 3)
    s.compute(q.C_req[i], q.P[i] * (60 * speed * L_h / (num(10) ** 6 * q.a1 * q.a23)) ** inverse)
    remedy = _("Take a heavier series, roller bearings or larger journals, or plan to replace the bearings.")
    if not s[q.P[i]]:
        s.note(_("Support {support} carries no load, so fatigue does not limit its life.", support=i))
        s.check(q.LIFE[i], q.C_req[i] <= at.C, remedy)
        return
    s.compute(q.L10[i], (at.C / q.P[i]) ** power, "gost-18855: ")
    s.compute(q.L10h[i], num(10) ** 6 * q.L10[i] / (60 * speed))
    s.compute(q.life[i], q.a1 * q.a23 * q.L10h[i], _GUIDE)
    s.check(q.LIFE[i], q.life[i] >= L_h, remedy)


def check_greatest_loads(s: Solver, at: Support) -> None:
    i = at.name
    s.compute(q.P_max[i], q.P[i] / q.K_E)
    s.check(q.LOAD[i], q.P_max[i] <= 0.5 * at.C, _STRONGER)
    radial, axial = (0.5, q.Y0) if at.is_tapered else _STATIC_FACTORS[at.type]
    combined = q.Fr[i] + num(2) * axial * q.axial[i] if at.is_pair else radial * q.Fr[i] + axial * q.axial[i]
    s.compute(q.P0[i], K_P / q.K_E * greatest(combined, q.Fr[i]), "gost-18854: ")
    s.check(q.STATIC[i], q.P0[i] <= at.C0, _STRONGER)
