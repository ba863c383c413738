"""Writes a drawing as DXF at 1:1 in millimetres: the part has its real size, and the sheet is scaled round it."""

import io
import math
import re
from collections.abc import Sequence
from itertools import count
from typing import Any

import ezdxf
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts import BaseLayout

from calculators.drawings.annotations import ARROW, OVERSHOOT, readable
from calculators.drawings.canvas import DIAMETER
from calculators.drawings.geometry import Box, Point, pieces, polar
from calculators.drawings.model import (
    BLACK,
    CAP_HEIGHT,
    Circle,
    Dimension,
    Drawing,
    Group,
    Hatch,
    Path,
    Pen,
    Run,
    Shape,
    Text,
    runs_width,
)

# LibreCAD takes a style's name for that of its font, and of those "unicode" has Cyrillic. Other CAD reads the file's.
_STYLE, _FONT, _SLANT = "unicode", "isocpeur.ttf", 15
_GREEK_STYLE, _GREEK = "iso3098", re.compile("[Α-ω]")  # "unicode" has no Greek
_DIMENSION_STYLE = "ESKD"
_TYPE_HEIGHT = 3.5
_TEXT_LAYER = "TEXT"
_FITTED_FROM = 3  # letters
_COLOURS = {Pen.CENTRE: 1, Pen.DIMENSION: 5, Pen.HATCH: 8}  # red, blue, grey; the rest contrast with the screen
_LINETYPES = {Pen.CENTRE: "CENTER2", Pen.DASHED: "DASHED2"}  # LibreCAD knows line types by their names alone
_DEGREES_AND_MINUTES, _NO_TRAILING_ZEROS = 1, 8
_NOT_IN_NAMES = re.compile(r'[<>/\\":;?*|,=`]')
_PLAINER = str.maketrans(
    {"–": "-", "—": "-", "−": "-", "№": "N°", "′": "'", "’": "'", "…": "...", "\xa0": " "}
)  # CAD fonts lack these
_CONTROL_CODE = re.compile(r"%(?=[%<])|\\(?=[UuMm]\+)|\^")


def _literal(text: str) -> str:
    """CAD reads %%d, %<, \\U+ and ^ as commands; a space after the sign leaves it plain text."""
    return _CONTROL_CODE.sub(r"\g<0> ", text.translate(_PLAINER))


def _stacked(run: Run) -> str:
    return run.text if run.over is None else rf"\S{run.over}^ {run.text};".replace("−", "-")


def _leads_to_the_number(part: Path | Circle, dimension: Dimension) -> bool:
    """Such a line is kept out of the dimension's block: LibreCAD would not redraw it, and the number would float."""
    if dimension.vertex is not None:  # there it puts the number on the arc
        return False
    low, high = sorted((end / polar(1, dimension.angle)).real for end in (dimension.first, dimension.second))
    reach = 2 * ARROW
    return any(not low - reach < (point / polar(1, dimension.angle)).real < high + reach for point in part.trace)


def _middle_of_text(dimension: Dimension, text: Text) -> Point:
    """LibreCAD moves a number that is longer than its dimension past the line's end, so it is given that much short."""
    middle, along = Box.around(text.trace).centre, polar(1, readable(dimension.angle))
    length = abs(((dimension.second - dimension.first) / along).real)
    width = text.extent.width - 0.4 * runs_width(dimension.deviations, text.size)  # it sets deviations smaller
    if dimension.vertex is not None or width <= length:
        return middle
    return middle - along * (width + length) / 2


class _Writer:
    def __init__(self, drawing: Drawing, decimal_mark: str) -> None:
        self.corner, self.scale = complex(drawing.box.left, drawing.box.bottom), drawing.scale
        self.document = document = new("R2010", units=ezdxf.units.MM)
        self.space = document.modelspace()
        document.header["$LTSCALE"] = 1 / self.scale
        document.header["$LWDISPLAY"] = 1
        for name in (_STYLE, _GREEK_STYLE):
            document.styles.add(name, font=_FONT, dxfattribs={"oblique": _SLANT})
        document.layers.add(_TEXT_LAYER)
        for pen in Pen:
            linetype = _LINETYPES.get(pen, "Continuous")
            if pen.dashes:
                pattern = [length if place % 2 == 0 else -length for place, length in enumerate(pen.dashes)]
                document.linetypes.add(linetype, [sum(pen.dashes), *pattern])
            document.layers.add(
                pen.layer, color=_COLOURS.get(pen, 7), linetype=linetype, lineweight=round(pen.width * 100)
            )
        style = document.dimstyles.add(_DIMENSION_STYLE)
        style.update_dxf_attribs(
            {"dimscale": 1 / self.scale, "dimtxsty": _STYLE, "dimasz": ARROW, "dimtsz": 0, "dimblk": "", "dimgap": 0.8}
            | {"dimexo": 0, "dimexe": OVERSHOOT, "dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimtofl": 1, "dimlfac": 1}
            | {"dimdec": 2, "dimrnd": 0.01, "dimzin": _NO_TRAILING_ZEROS, "dimdsep": ord(decimal_mark)}
            | {"dimaunit": _DEGREES_AND_MINUTES, "dimadec": 2, "dimtxt": _TYPE_HEIGHT}
        )
        style.copy_to_header(document)  # LibreCAD redraws dimensions by the header alone

    def xy(self, point: Point) -> tuple[float, float]:
        real = (point - self.corner) / self.scale
        return real.real, real.imag

    def vertices(self, points: Sequence[Point]) -> list[tuple[float, float, float]]:
        """With the bulge of the piece that starts at each."""
        starts = [(*self.xy(start), math.tan(sweep / 4)) for start, end, sweep in pieces(points) if start != end]
        return [*starts, (*self.xy(points[-1]), 0)]

    def stroke(self, shape: Path | Circle, space: BaseLayout) -> None:
        if shape.pen is None:
            if shape.fill == BLACK:  # an arrowhead or a dot; white masks have no place in CAD
                solid = space.add_hatch(color=ezdxf.const.BYLAYER, dxfattribs={"layer": Pen.DIMENSION.layer})
                solid.paths.add_polyline_path([self.xy(point) for point in shape.trace])
        elif isinstance(shape, Circle):
            space.add_circle(self.xy(shape.centre), shape.radius / self.scale, {"layer": shape.pen.layer})
        elif len(shape.points) == 2:
            space.add_line(self.xy(shape.points[0]), self.xy(shape.points[1]), {"layer": shape.pen.layer})
        else:
            vertices = self.vertices(shape.points)
            space.add_lwpolyline(vertices, "xyb", close=shape.closed, dxfattribs={"layer": shape.pen.layer})

    def hatch(self, shape: Hatch, space: BaseLayout) -> None:
        hatch = space.add_hatch(dxfattribs={"layer": Pen.HATCH.layer})
        # The standard pattern has lines at 45° that are 3.175 apart.
        hatch.set_pattern_fill("ANSI31", ezdxf.const.BYLAYER, shape.angle - 45, shape.step / 3.175 / self.scale)
        hatch.paths.add_polyline_path(self.vertices(shape.boundary))
        for hole in shape.holes:
            hatch.paths.add_polyline_path(self.vertices(hole), flags=ezdxf.const.BOUNDARY_PATH_DEFAULT)

    def text(self, text: Text, space: BaseLayout, layer: str = _TEXT_LAYER) -> None:
        for run, at in text.placed_runs():
            origin = text.start + at * polar(1, text.angle)
            style = _GREEK_STYLE if _GREEK.search(run.text) else _STYLE
            entity = space.add_text(
                _literal(run.text),
                height=CAP_HEIGHT * run.size(text.size) / self.scale,
                rotation=text.angle,
                dxfattribs={"insert": self.xy(origin), "style": style, "layer": layer, "oblique": _SLANT},
            )
            if len(run.text) >= _FITTED_FROM:  # whatever font CAD finds, the text then stays in its cell
                end = origin + polar(run.width(text.size), text.angle)
                entity.set_placement(self.xy(origin), self.xy(end), TextEntityAlignment.FIT)

    def wording(self, shape: Dimension, text: Text) -> str:
        """LibreCAD ignores the length factor, so in a view with a scale of its own the number is written out.

        So is an angle, to which it would add seconds.
        """
        count = len(text.runs) - len(shape.deviations)
        is_live = shape.vertex is None and shape.scale == self.scale
        size = shape.wording if is_live else "".join(run.text for run in text.runs[:count])
        return size.translate(_PLAINER).replace(DIAMETER, "%%c") + "".join(map(_stacked, shape.deviations))

    def dimension(self, shape: Dimension) -> None:
        """A live dimension, whose block repeats what the other formats show until CAD redraws it."""
        [text] = (part for part in shape.drawn if isinstance(part, Text))
        ends = [shape.first, shape.second]
        if shape.vertex is None:
            ends.sort(key=lambda point: (point / polar(1, shape.angle)).real)
        first, second, through = map(self.xy, (*ends, shape.through))
        # In a detail drawn larger than the main view, the factor brings the measurement back to the real size.
        override = {"dimtxt": CAP_HEIGHT * text.size, "dimlfac": self.scale / shape.scale}
        common: dict[str, Any] = {
            "text": self.wording(shape, text),
            "dimstyle": _DIMENSION_STYLE,
            "override": override,
        }
        if shape.vertex is None:
            styled = self.space.add_linear_dim(through, first, second, angle=shape.angle, **common)
        else:
            vertex = self.xy(shape.vertex)
            styled = self.space.add_angular_dim_2l(through, (vertex, first), (vertex, second), **common)
        styled.commit()
        block = self.document.blocks.new_anonymous_block("D")
        entity = styled.dimension
        entity.dxf.update({"geometry": block.name, "layer": Pen.DIMENSION.layer})
        entity.dxf.text_midpoint = self.xy(_middle_of_text(shape, text))
        entity.set_flag_state(entity.USER_LOCATION_OVERRIDE, True, name="dimtype")
        for part in shape.drawn:
            if isinstance(part, Text):
                self.text(part, block, Pen.DIMENSION.layer)
            elif not isinstance(part, Hatch):
                self.stroke(part, self.space if _leads_to_the_number(part, shape) else block)

    def group(self, shape: Group, space: BaseLayout) -> None:
        """A name that is taken, as by the same part in another view, gets a number."""
        stem = _NOT_IN_NAMES.sub("_", shape.name) or "_"
        names = (f"{stem}-{number}" if number > 1 else stem for number in count(1))
        block = self.document.blocks.new(next(name for name in names if name not in self.document.blocks))
        self.shapes(shape.shapes, block)
        space.add_blockref(block.name, (0, 0))

    def shapes(self, shapes: Sequence[Shape], space: BaseLayout) -> None:
        for shape in shapes:
            if isinstance(shape, Group):
                self.group(shape, space)
            elif isinstance(shape, Dimension):
                self.dimension(shape)
            elif isinstance(shape, Hatch):
                self.hatch(shape, space)
            elif isinstance(shape, Text):
                self.text(shape, space)
            else:
                self.stroke(shape, space)


def to_dxf(drawing: Drawing, decimal_mark: str) -> bytes:
    writer = _Writer(drawing, decimal_mark)
    writer.shapes(drawing.shapes, writer.space)
    writer.document.set_modelspace_vport(drawing.box.height / drawing.scale, writer.xy(drawing.box.centre))
    output = io.StringIO()
    writer.document.write(output)
    return output.getvalue().encode()
