"""What Linux tells about a process."""

import os
from collections.abc import Iterable
from pathlib import Path

from benchmarks.results import require

_PROC = Path("/proc")
_PARENT, _USER_TIME, _SYSTEM_TIME = 1, 11, 12


def children(pid: int) -> list[int]:
    require(_PROC.is_dir(), "this part needs Linux")
    return [int(each.name) for each in _PROC.glob("[0-9]*") if _stat(each.name)[_PARENT:][:1] == [str(pid)]]


def cpu_ticks(pid: int) -> int:
    fields = _stat(str(pid))
    return int(fields[_USER_TIME]) + int(fields[_SYSTEM_TIME])


def cpu_seconds(pids: Iterable[int]) -> float:
    return sum(map(cpu_ticks, pids)) / os.sysconf("SC_CLK_TCK")


def megabytes(pid: int, field: str) -> float:
    """``VmRSS`` is the resident size and ``VmHWM`` its peak. A megabyte is a million bytes."""
    try:
        status = dict(line.split(":", 1) for line in (_PROC / str(pid) / "status").read_text().splitlines())
        return int(status[field].split()[0]) * 1024 / 1e6
    except (OSError, KeyError):  # it has just ended
        return 0


def _stat(pid: str) -> list[str]:
    """The fields after the program's name; none if the process has just ended."""
    try:
        return (_PROC / pid / "stat").read_text().rpartition(")")[2].split()
    except OSError:
        return []
