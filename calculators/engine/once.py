"""What several steps of one pass need, and only the first has to work out."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

from calculators.engine.solver import Solver

Result = TypeVar("Result")


def once(function: Callable[[Solver], Result]) -> Callable[[Solver], Result]:
    """It must write nothing, and read only what is settled when it is first called. Never change its result."""

    @wraps(function)
    def remembered(s: Solver) -> Result:
        if function not in s.worked_out:
            s.worked_out[function] = function(s)
        result: Result = s.worked_out[function]
        return result

    return remembered
