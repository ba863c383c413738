"""The five assignments of every course in the benchmark, each with a choice that its students go on changing."""

import random
from typing import Any, NamedTuple

from calculators.engine.design import designed
from calculators.methods import all_methods
from tests.methods.reducer.assignments import SCHEMES, assignment


class Task(NamedTuple):
    givens: dict[str, Any]
    choice: str
    low: float
    high: float
    part: str = ""
    """The path, in a drive, of the calculation that the choice belongs to."""
    method: str = ""
    """That part's."""

    def variant(self, number: int) -> dict[str, Any]:
        """The first given, which is the load, falls with the number."""
        key, value = next(iter(self.givens.items()))
        return self.givens | {key: round(value * (1 - number / 500), 3)}

    def another_value(self, chance: random.Random, present: float | None) -> float:
        value = round(chance.uniform(self.low, self.high), 6)
        return self.another_value(chance, present) if value == present else value


_WORM_GIVENS = {"T2": 385.75, "P1": 5.753, "n1": 2850, "u": 25, "L_h": 20000, "reversing": True}
_DRIVE_STAGES = [{"type": "coupling"}, {"type": "helical"}, {"type": "roller-chain"}]
TASKS = {
    "worm-shifted": Task(_WORM_GIVENS, "K_prelim", 1.2, 1.4),
    "helical": Task({"T2": 119.5, "n1": 967, "u": 2.5}, "K_Hbeta_prelim", 1.0, 1.15),
    "v-belt": Task({"P1": 4.6, "n1": 967, "u": 2}, "epsilon", 0.01, 0.02),
    "roller-chain": Task({"P1": 5.9, "n1": 973, "u": 3}, "theta", 0, 45),
    "drive": Task({"F": 3200, "v": 1.5, "D": 500, "stages": _DRIVE_STAGES}, "eta_bearing", 0.99, 0.995),
}
IN_A_REDUCER = {
    "whole": TASKS["drive"],
    "reducer": Task({}, "tau_allow_output", 18, 22, "reducer", "reducer"),
    "shaft": Task({}, "psi_sigma", 0.1, 0.2, "reducer/output", "shaft"),
}
"""Where the students work whose drive has a reducer."""
WITHOUT_REDUCER = 45
"""The students after so many have a reducer in their drive, of each scheme in turn."""
STUDENTS_IN_A_COURSE = 100
PROJECTS_IN_A_COURSE = STUDENTS_IN_A_COURSE * len(TASKS) * 2
"""A student has a project for each assignment, and as many of their own."""


def drive_with_reducer(scheme: str, seed: int) -> dict[str, Any]:
    """As "Design everything" leaves it."""
    drive = all_methods()["drive"]
    return drive.gather(designed(drive, assignment(scheme, seed)))


def nth_reducer(number: int) -> dict[str, Any]:
    seed, scheme = divmod(number, len(SCHEMES))
    return drive_with_reducer(SCHEMES[scheme], seed)


def instructor_name(course: int) -> str:
    return f"instructor-{course}"


def student_name(course: int, number: int) -> str:
    return f"student-{course}-{number}"
