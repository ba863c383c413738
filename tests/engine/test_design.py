from tests.methods.support import messages, run


def test_when_every_candidate_stops_the_obstacle_that_no_move_cures_is_reported():
    # A narrower face would get past table 3.8, but nothing brings the speed within table 3.9.
    sheet = run("bevel-straight", {"T2": 1035, "n1": 2994, "u": 6.3})
    assert sheet.status == "incomplete"
    assert "table 3.9" in messages(sheet)[-1]
