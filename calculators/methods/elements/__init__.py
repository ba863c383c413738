"""Shafts, and what sits on them: bearings, keys and couplings."""

from calculators.engine import Erratum, Method

__all__ = ["ERRATA", "METHODS"]

ERRATA: tuple[Erratum, ...] = ()
METHODS: tuple[Method, ...] = ()
