"""The home-page picture: a stepped shaft over its diagram of moments."""

from calculators.drawings.canvas import Canvas
from calculators.drawings.model import Pen
from calculators.drawings.thumbnails.palette import BLUE, BRONZE, INK, PALE_BLUE, PALE_STEEL, STEEL, block, solid


def shaft(c: Canvas) -> None:
    axis = 11j
    for middle, size in ((-29, 12 + 10j), (-20.5, 5 + 16j), (-8, 20 + 13j), (11, 18 + 10j), (27.5, 15 + 7j)):
        block(c, middle + axis, size, PALE_STEEL if middle > 20 else STEEL)
    block(c, -10 + axis, 12 + 32j, BLUE)
    for middle in (-29, 11):
        for side in (8j, -8j):
            block(c, middle + axis + side, 7 + 6j, BRONZE)
    for corners in ((-29, -10 + 9j, -1), (-1, 11 - 8j, 30)):
        solid(c, [corner - 19j for corner in corners], PALE_BLUE)
    c.line([-35 - 19j, 35 - 19j], Pen.OUTLINE, INK)
