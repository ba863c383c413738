"""The standards as the engine reads them."""

from functools import cache

from calculators.engine.tables import Tables
from standards.fixtures import read_tables


@cache
def current_tables() -> Tables:
    return read_tables()
