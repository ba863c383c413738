from functools import cache

from calculators.engine.search import search
from calculators.methods import all_methods
from standards.fixtures import read_tables
from tests.methods.support import run

TRANSMISSIONS = [key for key, method in all_methods().items() if method.space]
SPUR = {"T2": 500, "n1": 191.1, "u": 4}


def givens(key, scale=1):
    """The initial data of the worked example, with the loads multiplied."""
    lines = run(key, all_methods()[key].example).value_lines().values()
    loads = ("P1", "T1", "T2", "T_H")
    given = (line for line in lines if line.kind == "given" and line.authored and not line.key.startswith("d_shaft"))
    return {line.key: line.value * scale if line.key in loads else line.value for line in given}


def find(key, inputs, **how):
    return search(all_methods()[key], inputs, read_tables(), **how)


@cache
def usual_search(key):
    return find(key, givens(key))
