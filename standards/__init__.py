"""GOST and handbook tables: their fixtures, models and reference pages."""
