"""The two supports of a shaft with the forces on them. It is a diagram, in millimetres of paper."""

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import Point, polar, rectangle
from calculators.drawings.lettering import Lettering
from calculators.drawings.model import WHITE, Drawing, Pen, Runs
from calculators.drawings.profiles import Values
from calculators.engine import units
from calculators.engine.text import Designation, _, unit_suffix

_SIDES = {"A": -1, "B": 1}
_JOURNAL, _OUTSIDE, _HOUSING, _WIDTH = 4, 15, 18, 9
_ARROW = 15
_SPECIMEN = {"mounting": "face-to-face", "bearing_type": "tapered"}


def bearing_pair(v: Values, lang: str) -> Drawing:
    c = Canvas(Lettering(lang))
    floating = {"fixed-A": "B", "fixed-B": "A"}.get(v["mounting"])
    _shaft(c, 45, 22)
    for name, side in _SIDES.items():
        at = c.view(45 * side)
        _support(at, v, name, name == floating)
        is_pair = "C_pair" in v and name != floating
        designation = c.lettering.words(Designation(v["bearing_floating" if name == floating else "bearing"]))
        title = c.lettering.plain(f": {'2 × ' * is_pair}{designation}")
        at.text(33j, c.lettering.symbol(name) + title, 0.5)
        _loads(at, v, name, floating is not None)
    _external_force(c, v["Fa"], _force(c, "F_{aE}", v["Fa_E"]))
    return c.finish(c.lettering.words(_("Loads on the bearings")))


def bearing_pair_sketch(lang: str) -> Drawing:
    """The givens by their symbols."""
    c = Canvas(Lettering(lang, "none", size=4.8))
    _shaft(c, 32, 14)
    for name, side in _SIDES.items():
        at = c.view(32 * side)
        _support(at, _SPECIMEN, name, False)
        at.text(21j, c.lettering.symbol(name), 0.5)
        _radial_force(at, c.lettering.symbol(f"R_{name}"))
    _external_force(c, 1, c.lettering.symbol("F_a"))
    c.diameter(46, 2 * _JOURNAL, 53, symbol="d")
    return c.finish(c.lettering.words(_("Loads on the bearings")))


def _force(c: Canvas, symbol: str, value: float) -> Runs:
    return c.lettering.equation(symbol, c.lettering.number(value) + unit_suffix(units.NEWTON.label, c.lettering.lang))


def _shaft(c: Canvas, half_span: float, overhang: float) -> None:
    end = half_span + overhang
    c.area(rectangle(complex(-end, -_JOURNAL), complex(end, _JOURNAL)))
    c.centre_line(-end, end)


def _inwards(v: Values, name: str) -> int:
    """Which way a bearing pushes the shaft."""
    return _SIDES[name] * (1 if v["mounting"] == "back-to-back" else -1)


def _support(c: Canvas, v: Values, name: str, floats: bool) -> None:
    kind, is_fixed = "ball" if floats else v["bearing_type"], v["mounting"] == f"fixed-{name}"
    push = _inwards(v, name)
    rows = ((-_WIDTH / 2, 1), (_WIDTH / 2, -1)) if is_fixed and kind != "ball" else ((0, push),)
    reach = len(rows) * _WIDTH / 2
    stops = () if floats else (-1, 1) if is_fixed else (-push,)
    for up in (1j, -1j):
        for middle, way in rows:
            _bearing(c.view(middle), kind, way, up)
        _housing(c, reach, stops, up)
        for stop in (-1, 1) if floats else stops:
            shoulder = -stop * reach + up * _JOURNAL
            c.area(rectangle(shoulder, shoulder - 1.5 * stop + 2.5 * up))


def _housing(c: Canvas, reach: float, stops: tuple[int, ...], up: Point) -> None:
    """The bore, with a shoulder on each side where it holds the outer ring."""

    def end(side: int) -> list[Point]:
        outer = side * (reach + 3)
        lip = [(side * reach, _OUTSIDE), (side * reach, _OUTSIDE - 3), (outer, _OUTSIDE - 3)]
        return [x + up * y for x, y in (*(lip if side in stops else [(outer, _OUTSIDE)]), (outer, _HOUSING))]

    c.section([*end(1), *end(-1)[::-1]], step=1.2)


def _bearing(c: Canvas, kind: str, way: int, up: Point) -> None:
    """One side of a bearing. Its line of contact leans the ``way`` that it pushes the shaft."""
    c.area(rectangle(-_WIDTH / 2 + up * _JOURNAL, _WIDTH / 2 + up * _OUTSIDE))
    centre = up * (_JOURNAL + _OUTSIDE) / 2
    lean = 0 if kind == "ball" else 28 if kind in ("angular-26", "tapered-steep") else 16
    along = polar(1, way * lean * up.imag)
    if kind.startswith("tapered"):
        corners = [complex(-2.8 * way, y) for y in (1.5, -1.5)] + [complex(2.8 * way, y) for y in (-2, 2)]
        c.area([centre + corner * along for corner in corners])
    else:
        c.circle(centre, 2.7, fill=WHITE)
    c.line([centre - 5j * along, centre + 5j * along], Pen.THIN)


def _radial_force(c: Canvas, runs: Runs, acts: bool = True) -> None:
    if acts:
        c.arrow(-1j * (_HOUSING + 11), -1j * _HOUSING)
    c.text(-1j * (_HOUSING + 15.5), runs, 0.5)


def _external_force(c: Canvas, force: float, runs: Runs) -> None:
    if force:
        half = _ARROW * (0.6 if force > 0 else -0.6)
        c.arrow(-half, half)
        c.text(-9.5j, runs, 0.5)


def _loads(c: Canvas, v: Values, name: str, one_floats: bool) -> None:
    push = _inwards(v, name)
    _radial_force(c, _force(c, f"F_{{r{name}}}", v[f"Fr_{name}"]), v[f"Fr_{name}"] > 0)
    if v.get(f"S_{name}"):
        c.arrow(0, push * _ARROW)
        c.text(complex(push * 8.5, 6.5), _force(c, f"S_{name}", v[f"S_{name}"]), 0 if push > 0 else 1)
    if v[f"Fa_{name}"]:
        towards = (1 if v["Fa"] > 0 else -1) if one_floats else -push
        c.arrow(complex(-towards * _ARROW / 2, 21.5), complex(towards * _ARROW / 2, 21.5))
    c.text(25.5j, _force(c, f"F_{{a{name}}}", v[f"Fa_{name}"]), 0.5)
