from calculators.courses.scope import ORDER, places_by_part
from tests.reports.test_reducer_tracing import conveyor


def test_the_heat_balance_belongs_to_the_last_part_with_the_oil():
    assert {"reducer/oil", "reducer/t_oil"} <= places_by_part(conveyor("dstu"))[ORDER[-1]].keys()
