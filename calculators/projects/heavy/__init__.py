"""Long work, such as a PDF or a search, kept from starving the wizard.

A thread would share the server's interpreter lock with every other request, and could not be stopped. So each server
process has one child process, of low priority, that takes one job at a time and is killed if it overruns. Only a few
requests may wait for it; the rest are asked to come back, which leaves threads free for the wizard.
"""

import threading
from collections.abc import Callable
from typing import Any, TypeVar

from calculators.projects.heavy.child import Child, Overrun

JOBS_AT_ONCE = 3
"""In each server process: one that runs, and the rest waiting."""
WAIT_SECONDS = 30
RUN_SECONDS = 60

Result = TypeVar("Result")

_places = threading.BoundedSemaphore(JOBS_AT_ONCE)
_turn = threading.Lock()
_child = Child()

__all__ = ["Busy", "Overrun", "has_room", "run_heavy"]


class Busy(Exception):
    """The queue is full; the same request will do in a few seconds."""


def has_room() -> bool:
    if free := _places.acquire(blocking=False):
        _places.release()
    return free


def run_heavy(function: Callable[..., Result], *args: Any, seconds: float = RUN_SECONDS, **kwargs: Any) -> Result:
    """Call a module-level function in the child, and return or raise what it does; else ``Busy`` or ``Overrun``.

    Arguments and result are pickled. The child does not set Django up, which saves it time and memory, so the
    function cannot use models or settings, nor its module import them.
    """
    if not _places.acquire(blocking=False):
        raise Busy
    try:
        if not _turn.acquire(timeout=WAIT_SECONDS):
            raise Busy
        try:
            result: Result = _child.call(function, args, kwargs, seconds)
            return result
        finally:
            _turn.release()
    finally:
        _places.release()
