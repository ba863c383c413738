"""What a part of the benchmark reports."""

from typing import NamedTuple


class Result(NamedTuple):
    work: str
    measured: str
    target: str = ""
    """Empty for a figure that is only there to inform."""
    holds: bool = True

    @property
    def row(self) -> str:
        verdict = "" if not self.target else "holds" if self.holds else "MISSED"
        return f"| {self.work} | {self.measured} | {self.target} | {verdict} |"


class Unsound(Exception):
    """The work that was timed is not the work that was meant, so its figure would mislead."""


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise Unsound(complaint)
