"""The server's end of the child process."""

import atexit
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

# In case a library leaks: a fresh process gives that back, for under two seconds of start-up.
JOBS_PER_PROCESS = 500


class Overrun(Exception):
    """The job did not end in its time, or took its process down."""


class Child:
    """Started by the first job, so never before the server has forked. It serves one thread at a time."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._jobs = 0
        atexit.register(self.stop)

    def call(self, function: Callable[..., Any], args: Any, kwargs: Any, seconds: float) -> Any:
        job = pickle.dumps((function, args, kwargs))
        process = self._running()
        assert process.stdin and process.stdout
        watchdog = threading.Timer(seconds, process.kill)
        watchdog.daemon = True
        watchdog.start()
        try:
            pickle.dump(job, process.stdin)
            process.stdin.flush()
            answer, is_bulky = pickle.load(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError) as error:
            self.stop()
            raise Overrun from error
        finally:
            watchdog.cancel()
        if is_bulky:
            self.stop()
        succeeded, outcome = pickle.loads(answer)
        if not succeeded:
            raise outcome
        return outcome

    def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            # Leaving the block closes the pipes and reaps the process.
            with suppress(OSError), process:
                process.kill()

    def _running(self) -> "subprocess.Popen[bytes]":
        if self._process is None or self._process.poll() is not None or self._jobs >= JOBS_PER_PROCESS:
            self.stop()
            self._jobs = 0
            self._process = subprocess.Popen(
                [sys.executable, "-P", str(Path(__file__).with_name("jobs.py"))],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"},
                creationflags=getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0),
            )
        self._jobs += 1
        return self._process
