import pytest

from calculators.engine import Solver
from calculators.engine.calculation import parse_inputs
from calculators.methods import all_methods
from tests.methods.support import messages, run


def test_when_every_candidate_stops_the_obstacle_that_no_move_cures_is_reported():
    # A narrower face would get past table 3.8, but nothing brings the speed within table 3.9.
    sheet = run("bevel-straight", {"T2": 1035, "n1": 2994, "u": 6.3})
    assert sheet.status == "incomplete"
    assert "table 3.9" in messages(sheet)[-1]


@pytest.mark.parametrize("method", [each for each in all_methods().values() if each.space], ids=lambda each: each.key)
def test_a_pass_that_takes_over_earlier_steps_equals_one_from_the_start(method, tables):
    def outcome(solver):
        forks = [(fork.quantity, fork.position) for fork in solver.forks]
        return solver.values, forks, solver.failed, solver.unheeded, solver.unmet_preferences, bool(solver.stop)

    given = {key for key, line in run(method.key, method.example).value_lines().items() if line.kind == "given"}
    inputs, _refused = parse_inputs(method, {key: method.example[key] for key in given & method.example.keys()})
    solver, positions = Solver(method, inputs, tables).run(), {}
    assert solver.forks
    for place in (len(solver.forks) - 1, 0, len(solver.forks) // 2):
        place = min(place, len(solver.forks) - 1)
        positions = {fork.quantity.key: fork.position for fork in solver.forks[: place + 1]}
        positions[solver.forks[place].quantity.key] += 1
        solver = solver.rerun_from(place, positions)
        assert outcome(solver) == outcome(Solver(method, inputs, tables, positions).run())
