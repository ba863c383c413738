"""Teaches WeasyPrint to draw a plain SVG <text> in one piece.

It lays out every letter of SVG text separately, which takes half the time of a sheet. This uses its internals, so it
is applied only to the release that it was written for; any other draws the same pages, more slowly.
"""

from functools import lru_cache
from math import inf
from typing import Any

KNOWN_RELEASE = "70"

_PLAIN = frozenset(
    (
        "x",
        "y",
        "font-size",
        "font-style",
        "font-family",
        "fill",
        "stroke-linejoin",
        "class",
        "role",
        "aria-label",
        "viewBox",
    )
)


def draw_text_in_runs() -> None:
    import weasyprint

    if weasyprint.__version__.partition(".")[0] != KNOWN_RELEASE:
        return
    from weasyprint.css.properties import INITIAL_VALUES
    from weasyprint.draw.text import draw_first_line
    from weasyprint.matrix import Matrix
    from weasyprint.svg import SVG
    from weasyprint.svg.text import Style, TextBox
    from weasyprint.svg.utils import color
    from weasyprint.text.line_break import create_layout

    draw_any_node, colour_of = SVG.draw_node, lru_cache(maxsize=64)(color)

    def draw_node(svg: Any, node: Any, *arguments: Any, **options: Any) -> None:
        place = _plain_place(node) if node.tag == "text" else None
        if place is None:
            draw_any_node(svg, node, *arguments, **options)
            return
        x, y, size = place
        style = Style(INITIAL_VALUES, font_size=size, font_style=node.get("font-style", "normal"), font_weight=400)
        style["font_family"] = [name.strip(" \"'") for name in node.get("font-family", "serif").split(",")]
        style.font_config = svg.font_config
        box = TextBox(create_layout(node.text, style, svg.context, inf, 0), style)
        box.baseline = 0
        svg.stream.set_color(colour_of(node.get("fill", "black")))
        svg.stream.begin_text()
        draw_first_line(svg.stream, box, "none", "none", Matrix(d=-1, e=x, f=y))
        svg.stream.end_text()

    SVG.draw_node = draw_node


def _plain_place(node: Any) -> tuple[float, float, float] | None:
    """The position and size of a filled text that has no other features, and no elements inside."""
    if not node.text or not _PLAIN.issuperset(node.attrib) or node.get("fill", "#")[0] != "#" or list(node):
        return None
    try:
        return float(node.get("x")), float(node.get("y")), float(node.get("font-size"))
    except (TypeError, ValueError):
        return None
