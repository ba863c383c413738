"""The search as the child process runs it: a method cannot be pickled, so it comes by its key."""

from collections.abc import Mapping
from typing import Any

from calculators.engine import Tables
from calculators.engine.search import Found, search
from calculators.methods import all_methods


def search_by_key(method: str, inputs: Mapping[str, Any], tables: Tables, rank: str) -> Found:
    return search(all_methods()[method], inputs, tables, rank)
