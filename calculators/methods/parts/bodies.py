"""What carries the teeth or grooves: a hub and a web, or a shaft. All of it is usual practice, not the methodology."""

from calculators.engine import Expr, Solver, ceil, floor, greatest, least, num
from calculators.methods.parts import quantities as q
from calculators.methods.parts.member import NORMAL_SIZES, keyway, propose, require, warn_if_thin

CHAMFERS = (0.1, 0.2, 0.3, 0.5, 1, 1.6, 2, 2.5, 3, 4, 5)
_NARROWEST_WEBBED_RIM, _LEAST_WEB_HEIGHT, _LEAST_WEB_HEIGHT_WITH_HOLES = 16, 12, 30


def _chamfer(s: Solver, diameter: Expr, length: Expr) -> None:
    propose(s, q.c_bore, down=least(0.04 * diameter, 0.15 * length), among=CHAMFERS)
    require(s, q.c_bore, high=least(0.2 * diameter, 0.3 * length))


def hub(s: Solver, length: Expr, widest: Expr = q.d_base) -> None:
    """A keyed bore in its hub. `length` is the hub's usual one, and it may be no wider than `widest`."""
    propose(s, q.d_bore, least(greatest(q.d_torsion, 12), 0.55 * q.d_base))
    require(s, q.d_bore, high=0.75 * q.d_base)
    warn_if_thin(s, q.d_bore)
    keyway(s, q.d_bore, "hub")
    require(s, q.t_key, high=0.48 * (q.d_base - q.d_bore))
    around_key = q.d_bore + 2 * q.t_key
    propose(s, q.d_hub, default=floor(least(greatest(1.6 * q.d_bore, around_key + 8), (around_key + 3 * widest) / 4)))
    require(s, q.d_hub, around_key + 0.5, widest)
    propose(s, q.l_hub, default=q.width if abs(s[length] - s[q.width]) < 2 else ceil(length))
    _chamfer(s, least(q.d_bore, 8 * (q.d_hub - q.d_bore)), q.l_hub)
    require(s, q.c_bore, high=0.45 * (q.d_hub - q.d_bore))


def plain_bore(s: Solver) -> None:
    """A planet runs on a bearing, and needs neither a hub nor a key."""
    propose(s, q.d_bore, 0.4 * q.d_base)
    require(s, q.d_bore, high=0.9 * q.d_base)
    s.compute(q.d_hub, q.d_base)
    s.compute(q.l_hub, q.width)
    _chamfer(s, q.d_bore, q.l_hub)
    require(s, q.c_bore, high=0.45 * (q.d_hub - q.d_bore))


def web(s: Solver, rim: Expr, thickness: Expr) -> None:
    """A wheel that is large and wide enough is thinned between rim and hub, and lightened by holes."""
    settled = s.traits.settled
    height = (s[q.d_base] - s[q.d_hub]) / 2 - settled.get("S0", s[rim])
    if height < _LEAST_WEB_HEIGHT or s[q.width] < _NARROWEST_WEBBED_RIM:
        return
    propose(s, q.S0, rim)
    require(s, q.S0, high=(q.d_base - q.d_hub) / 2 - 2)
    s.compute(q.d_rim, q.d_base - 2 * q.S0 if settled else floor(q.d_base - 2 * q.S0))
    narrowest = least(q.width, q.l_hub)
    propose(s, q.C_disc, least(thickness, 0.6 * narrowest))
    require(s, q.C_disc, high=0.95 * narrowest)
    room = q.d_rim - q.d_hub
    if s[room] < 2 * _LEAST_WEB_HEIGHT_WITH_HOLES and "d_holes" not in settled:
        return
    if propose(s, q.d_holes, default=floor(least(room / 4, 0.15 * (q.d_rim + q.d_hub)))):
        require(s, q.d_holes, high=0.48 * room)
        propose(s, q.D_holes, nearest=(q.d_rim + q.d_hub) / 2)
        require(s, q.D_holes, q.d_hub + q.d_holes, q.d_rim - q.d_holes)
        s.choose(q.n_holes, default=4, unverified=True)
        require(s, q.d_holes, high=2.7 * q.D_holes / q.n_holes)


def shaft(s: Solver, span: Expr | None = None, least_end: Expr | float = 12) -> None:
    """A stepped shaft with a keyed end: between bearings `span` apart or, without that, overhung."""
    propose(s, q.d_end, greatest(0.85 * q.d_torsion, least_end))
    warn_if_thin(s, q.d_end)
    keyway(s, q.d_end, "shaft")
    require(s, q.t_key, high=0.4 * q.d_end)
    propose(s, q.l_end, 1.8 * q.d_end)
    require(s, q.l_end, 2 * q.b_key)
    propose(s, q.l_key, down=0.8 * q.l_end, among=NORMAL_SIZES)
    require(s, q.l_key, 1.2 * q.b_key, 0.95 * q.l_end)
    propose(s, q.d_bearing, default=5 * ceil((q.d_end + 3) / 5))
    require(s, q.d_bearing, q.d_end + 0.5)
    propose(s, q.d_collar, 1.15 * q.d_bearing + 2)
    require(s, q.d_collar, q.d_bearing + 0.5)
    propose(s, q.d_neck, default=least(q.d_collar, floor(q.d_root - num(0.5) * q.m)))
    require(s, q.d_neck, high=q.d_outer)
    warn_if_thin(s, q.d_neck)
    if span is None:
        propose(s, q.l_overhang, greatest(0.4 * q.d_bearing, 8))
        require(s, q.l_overhang, num(3))
        propose(s, q.l_journal, 3.5 * q.d_bearing)
    else:
        propose(s, q.l_span, default=2 * ceil(span / 2))
        require(s, q.l_span, q.width + 6)
        propose(s, q.l_bearing, 0.3 * q.d_bearing + 8)
        propose(s, q.l_seal, 1.2 * q.d_bearing)
    _chamfer(s, 1.6 * q.d_end, q.l_end if span is None else least(q.l_end, q.l_bearing))
