"""A section's sizes, and how much its stress raiser lowers the endurance limit."""

from calculators.engine import Expr, Solver, _, greatest, pi
from calculators.engine.numbers import round_up
from calculators.engine.readings import Reading
from calculators.engine.rows import Row
from calculators.methods.elements.shaft.body import Body
from calculators.methods.elements.shaft.quantities import of_sections as q
from calculators.methods.elements.shaft.quantities import whole
from calculators.methods.elements.shaft.quantities.tables import FITS, KEYWAYS

_SHARPEST_FILLET = 0.02
_LARGEST_QUOTED_FIT = 50


def sizes(s: Solver, body: Body, i: int, section: Row) -> None:
    """The diameter and what is cut into it, and the section moduli."""
    here, raiser, d = body.at(section["z"]), section["raiser"], q.d[i]
    lead = _("Section {number} ({raiser}, {z}). Diameter of the shaft", number=i, raiser=q.raiser[i], z=q.z[i])
    s.report(d, here[0].core - 2 * section.get("t", 0), text=lead)
    if raiser == "fillet":
        s.report(q.D[i], here[-1].core)
        _fillet_radius(s, i, section)
    elif raiser == "groove":
        s.report(q.t[i], section["t"])
        s.lookup(q.r[i], section["r"])
    bending, torsion = pi * d**3 / 32, pi * d**3 / 16
    is_doubled = section.get("keys") == 2
    if raiser in KEYWAYS:
        b, t1 = _keyway(s, i)
        lost = b * t1 * (d - t1) ** 2 / (d if is_doubled else 2 * d)
        bending, torsion = bending - lost, torsion - lost
    s.compute(q.W[i], bending, unverified=is_doubled)
    s.compute(q.Wk[i], torsion, unverified=is_doubled)


def _fillet_radius(s: Solver, i: int, section: Row) -> None:
    usual = s.read("shaft-shoulders", size="fillet", d=q.d[i])
    least = _SHARPEST_FILLET * s[q.d[i]]
    if "r" in section:
        s.lookup(q.r[i], section["r"])
    else:  # On a thick shaft the usual radius is sharper than any that the factors are known for.
        s.lookup(q.r[i], usual if usual.value >= least else round_up(2 * least) / 2)


def _keyway(s: Solver, i: int) -> tuple[Expr, Expr]:
    for size, field, share in ((q.b[i], "width", 0.7), (q.t1[i], "shaft", 0.4)):
        limit = share * s[q.d[i]]
        if s.lookup(size, s.read("keyways", d=q.d[i], size=field)) > limit + 1e-9:
            s.refuse(size, _("on a shaft of this diameter it can be at most {limit} mm", limit=limit))
    return q.b[i], q.t1[i]


def reductions(s: Solver, i: int, section: Row, alloy: bool) -> None:
    """The total factors for bending and for torsion."""
    raiser, d, K_V = section["raiser"], q.d[i], q.K_V[i]
    is_hardened = s.lookup(K_V, section.get("K_V", 1)) != 1
    if not is_hardened:
        s.condense(K_V)
    for stress in q.STRESSES:
        ratios = []
        if raiser != "press-fit":
            case = "torsion" if stress == "tau" else "alloy" if alloy else "carbon"
            s.lookup(q.K[stress][i], _concentration(s, i, raiser, stress))
            s.lookup(q.eps[stress][i], s.read("shaft-size-factor", case=case, d=d))
            ratios.append(q.K[stress][i] / q.eps[stress][i])
        if raiser in FITS:
            ratios.append(_fit(s, i, stress))
        ratio = greatest(*ratios) if len(ratios) > 1 else ratios[0]
        if s[whole.combine] == "product":
            above, below = (ratio, whole.beta) if raiser in FITS else (q.K[stress][i], q.eps[stress][i] * whole.beta)
            s.compute(q.K_D[stress][i], above / (below * K_V if is_hardened else below))
        else:
            summed = ratio + 1 / whole.beta - 1
            s.compute(q.K_D[stress][i], summed / K_V if is_hardened else summed)


def _concentration(s: Solver, i: int, raiser: str, stress: str) -> Reading | float:
    at = {"stress": stress, "sigma_B": whole.sigma_B}
    if raiser in KEYWAYS:
        return s.read("shaft-keyway-factors", **at)
    if raiser == "fillet":
        return s.read("shaft-fillet-factors", step=q.D[i] / q.d[i], radius=q.r[i] / q.d[i], **at)
    if raiser == "groove":
        return s.read("shaft-groove-factors", depth=q.t[i] / q.r[i], radius=q.r[i] / q.d[i], **at)
    row = "worm" if raiser == "thread" else raiser
    return 1 if raiser == "none" else s.read("shaft-teeth-factors", raiser=row, **at)


def _fit(s: Solver, i: int, stress: str) -> Expr:
    ratio = q.K_fit[stress][i]
    if stress == "tau":
        s.lookup(ratio, 0.6 * q.K_fit["sigma"][i] + 0.4, unverified=True)
    else:
        found = s.read("shaft-fit-factors", sigma_B=whole.sigma_B, d=q.d[i])
        s.lookup(ratio, found, unverified=s[q.d[i]] > _LARGEST_QUOTED_FIT)
    return ratio
