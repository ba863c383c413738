"""Every line on which a body might show an edge. Rays then tell which of them it does."""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from calculators.drawings.assembly.projection.forms import DEPTH, Array, Form, circle, upright

_FLAT = 1e-6


def _own(form: Form) -> Iterator[Array]:
    if form.axis == DEPTH:
        if form.centre is None:
            yield form.ring
        else:
            radii = {*form.corners[:, 1], form.ring[:, 1].min(), form.ring[:, 1].max()}
            yield from (circle(form.centre[:DEPTH], radius) for radius in radii if radius > 0.1)
        return
    axis, side = form.axis, 1 - form.axis
    start, end, low, high = form.low[axis], form.high[axis], form.low[side], form.high[side]
    if form.centre is None:
        lines = [((start, at), (end, at)) for at in {*form.corners[:, 0], low, high}]
        lines += [((at, low), (at, high)) for at in (start, end)]
    else:
        middle = form.centre[side]
        yield from (upright(form.ring * (1, way) + (0, middle), axis) for way in (-1, 1))
        greatest = dict(sorted(map(tuple, form.corners)))
        lines = [((at, middle - radius), (at, middle + radius)) for at, radius in greatest.items()]
    yield from upright(np.array(lines), axis)


def _contours(form: Form, axis: int) -> list[Array]:
    """The form as if drawn along the view's `axis`: its contours in (the other coordinate, depth)."""
    side = 1 - axis
    if form.axis == DEPTH:
        depths = {form.low[DEPTH], form.high[DEPTH]}
        return [np.array([(form.low[side], depth), (form.high[side], depth)]) for depth in depths]
    if form.centre is None:
        return [form.ring]
    return [circle(form.centre[form.across], form.ring[:, 1].max())]


def _sides(form: Form, axis: int, low: Array, high: Array) -> Array:
    """The pieces of those contours that reach into a box and are not seen edge on, each from its nearer end."""
    pieces = np.concatenate([np.stack([ring[:-1], ring[1:]], 1) for ring in _contours(form, axis)])
    least, most, across = pieces.min(1), pieces.max(1), [1 - axis, DEPTH]
    is_within = (most >= low[across] - _FLAT).all(1) & (least <= high[across] + _FLAT).all(1)
    pieces = pieces[is_within & (most[:, 0] - least[:, 0] > _FLAT)]
    return np.where((pieces[:, 0, 1] > pieces[:, 1, 1])[:, None, None], pieces[:, ::-1], pieces)


def _between(pieces: Array, depths: Array) -> Array:
    """Where each piece is at its two depths. One that faces the viewer is there from end to end."""
    rise = pieces[:, 1:, 1] - pieces[:, :1, 1]
    shares = np.where(rise > _FLAT, (depths - pieces[:, :1, 1]) / np.maximum(rise, _FLAT), (0, 1))
    return pieces[:, :1, 0] + shares * (pieces[:, 1:, 0] - pieces[:, :1, 0])


def _crosswise(level: Form, standing: Form, low: Array, high: Array) -> Iterator[Array]:
    """Where a form that runs from left to right meets one that runs upwards."""
    heights, widths = _sides(level, 0, low, high), _sides(standing, 1, low, high)
    near = np.maximum(heights[:, None, 0, 1], widths[None, :, 0, 1])
    far = np.minimum(heights[:, None, 1, 1], widths[None, :, 1, 1])
    slopes = [np.ptp(each[:, :, 1], axis=1) > _FLAT for each in (heights, widths)]
    first, second = np.nonzero((near <= far) & (slopes[0][:, None] | slopes[1][None, :]))
    depths = np.column_stack([near[first, second], far[first, second]])
    lines = np.stack([_between(widths[second], depths), _between(heights[first], depths)], 2)
    yield from np.clip(lines, low[:DEPTH], high[:DEPTH])


def _alongside(first: Form, second: Form, low: Array, high: Array) -> Iterator[Array]:
    axis = first.axis
    one, other = (shapely.linestrings(_contours(form, axis)[0]) for form in (first, second))
    for at in set(shapely.get_coordinates(one & other)[:, 0]):
        yield upright(np.array([(low[axis], at), (high[axis], at)]), axis)


def _meetings(forms: Sequence[Form]) -> Iterator[Array]:
    """A turned form counts here as its greatest cylinder, which bosses and holes are."""
    lows, highs = np.array([form.low for form in forms]), np.array([form.high for form in forms])
    low, high = np.maximum(lows[:, None], lows[None]), np.minimum(highs[:, None], highs[None])
    for i, j in zip(*np.nonzero(np.triu((high - low > _FLAT).all(2), 1)), strict=True):
        first, second = sorted((forms[i], forms[j]), key=lambda form: form.axis)
        if first.axis == DEPTH or all(form.cut and form.centre is not None for form in (first, second)):
            continue
        if first.axis == second.axis:
            yield from _alongside(first, second, low[i, j], high[i, j])
        else:
            level, standing = (second, first) if first.axis else (first, second)
            yield from _crosswise(level, standing, low[i, j], high[i, j])


def possible_edges(forms: Sequence[Form]) -> list[Array]:
    return [*(line for form in forms for line in _own(form)), *(_meetings(forms) if forms[1:] else ())]
