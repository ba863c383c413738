"""Formulas: one notation, and an emitter of it for each medium."""
