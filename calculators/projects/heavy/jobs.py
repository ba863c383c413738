"""The child process: it reads jobs from its standard input until the server closes it or dies."""

import ctypes
import gc
import logging
import os
import pickle
import signal
import sys
import traceback

NICENESS = 10


def answer(job: bytes) -> bytes:
    try:
        function, args, kwargs = pickle.loads(job)
        return pickle.dumps((True, function(*args, **kwargs)))
    except Exception as error:
        error.add_note(traceback.format_exc())
        return pickle.dumps((False, error))


def is_bulky() -> bool:
    """A DXF or a study loads NumPy and more. Kept beside a long PDF, they would take a worker past 250 MB."""
    return "numpy" in sys.modules


def tidy_up() -> None:
    gc.collect()
    # glibc keeps what a long document has freed, unless it is asked to hand it back.
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server.
    if hasattr(os, "nice"):
        os.nice(NICENESS)
    logging.basicConfig(format="{asctime} {levelname} {name}: {message}", style="{")
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    with open(0, "rb") as jobs, open(os.dup(1), "wb") as answers:
        os.dup2(2, 1)  # What a library prints must not get among the answers.
        while jobs.peek(1):
            pickle.dump((answer(pickle.load(jobs)), is_bulky()), answers)
            answers.flush()
            tidy_up()


if __name__ == "__main__":
    serve()
