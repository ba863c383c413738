"""Formulas, figures and frames that we paint ourselves, in a document that WeasyPrint lays out.

It would draw them from SVG letter by letter, for longer than all the rest takes. So it is given an empty box to place
for each, and our operators are added to the finished page at that box's anchor.
"""

from base64 import b64encode
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import pydyf

from calculators.paper.fitting import MM_PER_POINT
from calculators.paper.letters import Letters, added, xy

_MM_PER_PIXEL = 25.4 / 96
_IN_MILLIMETRES = f"{1 / MM_PER_POINT:.6f} 0 0 {1 / MM_PER_POINT:.6f} 0 0 cm"


@dataclass
class Inserts:
    """Operators are in millimetres from the lower left corner, of their box or of the page."""

    letters: Letters = field(default_factory=Letters)
    paintings: dict[str, tuple[str, float]] = field(default_factory=dict)
    """The operators and their height, by the anchor."""
    ground: Callable[[int, int], str] | None = None
    """What lies under a page, by its number and the number of pages."""

    def box(self, operators: str, height: float, width: float | None = None) -> str:
        """The HTML attributes of an empty block that a painting is to fill."""
        anchor = f"insert-{len(self.paintings)}"
        self.paintings[anchor] = operators, height
        return f'id="{anchor}" style="height:{height:.3f}mm{f";width:{width:.3f}mm" if width else ""}"'

    def finished(self, document: Any) -> bytes:
        """The PDF of a document that WeasyPrint has laid out."""
        painted = [self._taken_from(page) for page in document.pages]
        content: bytes = document.write_pdf(finisher=lambda _document, pdf: self._add(painted, pdf))
        return content

    def _taken_from(self, page: Any) -> list[str]:
        """The anchors go, since no link leads to them."""
        painted = []
        for anchor in [anchor for anchor in page.anchors if anchor in self.paintings]:
            (operators, height), (left, top, *_far_corner) = self.paintings[anchor], page.anchors.pop(anchor)
            corner = complex(left, page.height - top) * _MM_PER_PIXEL - height * 1j
            painted.append(f"q 1 0 0 1 {xy(corner)} cm\n{operators}\nQ")
        return painted

    def _add(self, painted: list[list[str]], pdf: pydyf.PDF) -> None:
        pages = [_object(pdf, reference) for reference in pdf.page_references]
        for number, (page, paintings) in enumerate(zip(pages, painted, strict=True), 1):
            ground = self.ground(number, len(pages)) if self.ground else ""
            under = added(pdf, pydyf.Stream(["q", _IN_MILLIMETRES, ground, "Q q"], compress=True))
            over = added(pdf, pydyf.Stream(["Q", _IN_MILLIMETRES, *paintings], compress=True))
            page["Contents"] = pydyf.Array([under, page["Contents"], over])
        fonts = self.letters.embedded(pdf)
        for resources in {page["Resources"] for page in pages}:
            _object(pdf, _object(pdf, resources)["Font"]).update(fonts)


def _object(pdf: pydyf.PDF, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]


def svg_url(svg: str) -> str:
    """For letters that our fonts lack: WeasyPrint looks for those among the system's."""
    return "data:image/svg+xml;base64," + b64encode(svg.encode()).decode()
