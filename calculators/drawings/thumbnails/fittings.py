"""Home-page pictures of what sits on a shaft: a bearing, a key and a coupling."""

from calculators.drawings.canvas import Canvas
from calculators.drawings.geometry import arc, polar
from calculators.drawings.model import WHITE
from calculators.drawings.thumbnails.palette import BLUE, BRONZE, PALE_BLUE, PALE_STEEL, STEEL, block, disc, solid


def bearing(c: Canvas) -> None:
    for radius, fill in ((27, STEEL), (22, WHITE), (19, BRONZE), (16.5, WHITE), (13.5, STEEL), (9, PALE_STEEL)):
        disc(c, 0, radius, fill)
    for angle in range(10, 370, 40):
        disc(c, polar(17.75, angle), 4.25, BLUE)


def key(c: Canvas) -> None:
    block(c, -29 - 8j, 12 + 34j, STEEL)
    block(c, 6 - 8j, 58 + 26j, PALE_STEEL)
    for level, fill in ((-8j, STEEL), (19j, BLUE)):
        solid(c, [*arc(-10 + level, 4.5, 90, 270), *arc(22 + level, 4.5, -90, 90)], fill)


def coupling(c: Canvas) -> None:
    for level in (17j, 0, -17j):
        block(c, level - 2, 24 + 4j, BRONZE)
    for side, fill in ((-1, BLUE), (1, STEEL)):
        block(c, 31 * side, 14 + 11j, PALE_STEEL)
        block(c, 18 * side, 18 + 22j, PALE_BLUE if side < 0 else PALE_STEEL)
        block(c, 5.5 * side, 8 + 50j, fill)
