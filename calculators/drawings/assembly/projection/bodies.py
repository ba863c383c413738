"""What is put before the viewer: bodies, each with the places where it is cut open."""

from dataclasses import dataclass
from functools import cached_property

from shapely import Geometry

from calculators.drawings.assembly.projection.forms import Array, Form, extent


@dataclass(frozen=True, eq=False)
class Window:
    """Within `region` of the view, what is nearer than `depth` is taken away."""

    region: Geometry
    depth: float


@dataclass(frozen=True, eq=False)
class Body:
    """Forms that are added and cut in their order. The windows do not overlap.

    Bodies of one `part` and `piece` show no line between them, except where they are cut. Of two that are cut in
    one place, that with the less `rank` is seen.
    """

    part: str
    piece: str
    forms: tuple[Form, ...]
    windows: tuple[Window, ...] = ()
    is_hatched: bool = True
    rank: int = 0

    @cached_property
    def extent(self) -> tuple[Array, Array]:
        return extent(self.forms)
