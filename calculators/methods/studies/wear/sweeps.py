"""The study repeated at other shifts and other radii: its plots and its spreadsheets."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from calculators.engine import Amount, Method, Quantity, Sheet, Solver, Tables, Text, _, step
from calculators.engine.numbers import round_down, round_up
from calculators.methods.studies.charts import Data, Grid, between_gaps, curve, heading, panel, plot
from calculators.methods.studies.quantities import d2
from calculators.methods.studies.wear.quantities import (
    h2_allow,
    h2_j,
    p_max_j,
    rho2_j,
    t_min,
    v_j,
    width_j,
    x2,
    x_A,
    x_B,
    x_j,
)  # fmt: skip
from calculators.methods.studies.wear.steps import evenly

Values = Mapping[str, Any]

NO_TABLES = Tables(())
"""The study reads none."""

_STEPS_PER_UNIT_SHIFT = 10
_RADII = 21
_SHIFTS_COMPARED = (-1, 0, 1)
_WEARS_COMPARED = (0.3, 0.5)


class Series(NamedTuple):
    """One quantity along a sweep; None where the calculation stops."""

    quantity: Quantity
    case: Text | None
    values: Sequence[float | None]


class Sweep(NamedTuple):
    argument: Quantity
    nodes: Sequence[float]
    series: Sequence[Series]

    def curves(self, quantity: Quantity) -> list[Data]:
        chosen = (series for series in self.series if series.quantity is quantity)
        return [curve(each.case, style, between_gaps(self.nodes, each.values)) for style, each in enumerate(chosen)]

    def grid(self) -> Grid:
        head = [heading(self.argument), *(heading(series.quantity, series.case) for series in self.series)]
        return Grid(head, zip(self.nodes, *(series.values for series in self.series), strict=True))


class Study(NamedTuple):
    """A finished calculation, which can be run again with the shift or the points changed."""

    method: Method
    inputs: Values
    values: Values

    def rerun(self, shift: float, radii: Sequence[float]) -> Values:
        """The values up to where the steps stop."""
        return Solver(self.method, {**self.inputs, x2.key: shift, x_j.key: tuple(radii)}, NO_TABLES).run().values

    def at_radii(self, whole: Values, quantity: Quantity, positions: Sequence[int]) -> list[float | None]:
        """One bad point stops the whole of a run, so then each is calculated alone."""
        if quantity.key in whole:
            return [whole[quantity.key][position] for position in positions]
        if x_j.key not in whole:
            return [None] * len(positions)
        alone = (self.rerun(whole[x2.key], [whole[x_j.key][position]]) for position in positions)
        return [values[quantity.key][0] if quantity.key in values else None for values in alone]

    def over_shift(self) -> Sweep:
        own, radii, scale = self.values[x2.key], self.values[x_j.key], _STEPS_PER_UNIT_SHIFT
        ticks = range(round_down(min(own, -1) * scale), round_up(max(own, 1) * scale) + 1)
        shifts = sorted({own, *(tick / scale for tick in ticks)})
        runs = [self.rerun(shift, radii) for shift in shifts]
        ends = sorted({0, len(radii) - 1})
        cases = [Text("$j$ = {j}; {x}", {"j": end + 1, "x": _amount(x_j, radii[end])}) for end in ends]
        series = []
        for quantity in (p_max_j, rho2_j, h2_j, width_j):
            columns = zip(*(self.at_radii(run, quantity, ends) for run in runs), strict=True)
            series += [Series(quantity, case, column) for case, column in zip(cases, columns, strict=True)]
        allowed = self.values[h2_allow.key]
        for wear in sorted({*_WEARS_COMPARED, allowed}):
            # Life is proportional to the allowable wear.
            lives = [run[t_min.key] * wear / allowed if t_min.key in run else None for run in runs]
            series.append(Series(t_min, _case(h2_allow, wear), lives))
        return Sweep(x2, shifts, series)

    def over_height(self) -> Sweep:
        extremes = (self.values[x_A.key], self.values[x_B.key], *self.values[x_j.key])
        radii = evenly(min(extremes), max(extremes), _RADII)
        series = [Series(v_j, None, self.rerun(self.values[x2.key], radii)[v_j.key])]
        for shift in _SHIFTS_COMPARED:
            widths = self.at_radii(self.rerun(shift, radii), width_j, range(_RADII))
            series.append(Series(width_j, _case(x2, shift), widths))
        return Sweep(x_j, radii, series)


def _amount(quantity: Quantity, value: float) -> Amount:
    return Amount(value, quantity.info.unit, quantity.info.symbol)


def _case(quantity: Quantity, value: float) -> Text:
    return Text("{value}", {"value": _amount(quantity, value)})


def _clear_of_poles(sweep: Sweep, largest: float) -> Sweep:
    """Without the tooth's radii that are too large to plot, and with a gap where one changes its sign."""

    def cleared(radii: Sequence[float | None]) -> tuple[float | None, ...]:
        pairs = zip(radii, (*radii[1:], None), strict=True)
        return tuple(None if not r or abs(r) > largest or r * (following or r) < 0 else r for r, following in pairs)

    series = [each._replace(values=cleared(each.values)) if each.quantity is rho2_j else each for each in sweep.series]
    return sweep._replace(series=series)


def points_grid(sheet: Sheet, method: Method) -> Grid:
    columns = [method.quantities[key] for key, value in sheet.values.items() if isinstance(value, tuple)]
    rows = zip(*(sheet.values[column.key] for column in columns), strict=True)
    head = [_("Number of the point"), *map(heading, columns)]
    return Grid(head, ((number, *row) for number, row in enumerate(rows, 1)))


@step(
    _("Effect of the shift and of the point's height"),
    _("The calculation is repeated for other shifts and radii. A curve breaks off where it has no value."),
)
def plots(s: Solver) -> None:
    if not s.journal:
        return
    study = Study(s.method, s.inputs, s.values)
    by_shift, by_height = study.over_shift(), study.over_height()
    own = (s[x2], _("this calculation, {shift}", shift=_amount(x2, s[x2])))

    def against_shift(quantity: Quantity, sweep: Sweep = by_shift) -> list[Data]:
        return [panel(x2, quantity, sweep.curves(quantity), mark=own)]

    plot(s, _("Peak contact pressure against the shift"), against_shift(p_max_j))
    bounded = _clear_of_poles(by_shift, max(s[d2], *map(abs, s[rho2_j])))
    plot(s, _("Radius of curvature of the wheel's tooth against the shift"), against_shift(rho2_j, bounded))
    if bounded != by_shift:
        s.note(_("Where the profile turns from convex to concave, its radius grows without limit and is not plotted."))
    plot(s, _("Wear in an hour against the shift"), against_shift(h2_j))
    plot(s, _("Life of the drive against the shift"), against_shift(t_min))
    speeds = [
        curve(None, "plain", between_gaps(by_height.nodes, by_height.series[0].values)),
        curve(_("points of this calculation"), "dots", [list(zip(s[x_j], s[v_j], strict=True))]),
    ]
    plot(s, _("Sliding speed along the thread's height, at any shift"), [panel(x_j, v_j, speeds)])
    plot(s, _("Width of the contact strip along the thread's height"), [panel(x_j, width_j, by_height.curves(width_j))])
    plot(s, _("Width of the contact strip against the shift"), against_shift(width_j))
