"""Rough masses, by which a search compares designs."""

from calculators.engine import Expr, pi

STEEL, CAST_IRON = 7.85e-6, 7.2e-6
"""kg/mm³."""


def disc(diameter: Expr, width: Expr) -> Expr:
    """The volume of a solid disc."""
    return pi / 4 * diameter**2 * width
