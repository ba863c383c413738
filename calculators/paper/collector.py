"""Keeps Python's garbage collector from walking a document over and over while it is being made."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

OBJECTS_BETWEEN_COLLECTIONS = 20_000


@contextmanager
def rare_collections() -> Iterator[None]:
    """Nearly all that a PDF's layout makes lives until it ends, so the usual collections take a fifth of its time."""
    usual = gc.get_threshold()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    try:
        yield
    finally:
        gc.set_threshold(*usual)
