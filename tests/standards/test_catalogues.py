"""Catalogues: their reference pages, and the rows that an administrator adds."""

from dataclasses import replace

import pytest

from calculators.engine import Tables, calculate
from calculators.engine.tables import Cell
from calculators.methods import all_methods
from standards.loader import load_standards
from standards.models import Bearing, Grid
from standards.snapshot import current_tables
from tests.methods.support import messages

pytestmark = pytest.mark.django_db
ADD_BALL = "/admin/standards/bearing/add/?grid=bearings-ball"
BALL_PAGE = "/standards/tables/bearings-ball/"
BEARING = {
    "designation": "222",
    "series": "light",
    "d": 110,
    "D": 200,
    "B": 38,
    "r": "3,5",
    "C": "146 000",
    "C0": 100000,
    "origin": "standard",
}
JOURNAL = {"R_A": 9000, "R_B": 7000, "n": 100, "d": 110, "L_h": 10000}


def calculated(method, inputs):
    return calculate(all_methods()[method], inputs, current_tables())


def released(tables, table):
    return Tables(table if each.id == table.id else each for each in tables.values())


def shown_rows(client, url, **asked):
    return [row.keys[-1].words[0].code for row in client.get(url, asked).context["layout"].body]


def test_an_added_bearing_is_picked_shown_and_can_be_deleted(admin_client, submit):
    assert calculated("bearings", JOURNAL).status == "error"
    assert submit(ADD_BALL, **BEARING).status_code == 302
    values = calculated("bearings", JOURNAL).values
    assert (values["bearing"], values["C"], values["r"]) == ("222", 146000, 3.5)
    assert "добавлено на этом сайте" in admin_client.get(BALL_PAGE, {"d": 110}).text
    item = Bearing.objects.get(designation="222")
    assert submit(f"/admin/standards/bearing/{item.pk}/change/", C=150000).status_code == 302
    assert submit("/admin/standards/grid/bearings-ball/change/").status_code == 302
    assert calculated("bearings", JOURNAL).values["C"] == 150000
    admin_client.post(f"/admin/standards/bearing/{Bearing.objects.get(designation='222').pk}/delete/", {"post": "yes"})
    assert calculated("bearings", JOURNAL).status == "error"


def test_a_shipped_row_cannot_be_deleted(admin_client):
    url = f"/admin/standards/bearing/{Bearing.objects.first().pk}/delete/"
    assert admin_client.post(url, {"post": "yes"}).status_code == 403


def test_adding_begins_with_the_choice_of_a_table(admin_client):
    assert "?grid=bearings-tapered-333" in admin_client.get("/admin/standards/bearing/add/?grid=motors").text


@pytest.mark.parametrize(
    ("wrong", "field"),
    [
        ({"designation": "208"}, "designation"),
        ({"designation": "7208А"}, "designation"),
        ({"designation": "2 | {x}"}, "designation"),
        ({"C": "146"}, "C"),
        ({"C0": "-"}, "C0"),
        ({"C0": "."}, "C0"),
        ({"D": "100"}, "__all__"),
    ],
)
def test_a_wrong_row_is_refused_at_its_field(submit, tables, wrong, field):
    assert list(submit(ADD_BALL, **BEARING | wrong).context["adminform"].form.errors) == [field]
    assert current_tables()["bearings-ball"] == tables["bearings-ball"]


def test_a_drive_takes_an_added_motor(submit):
    motor = {
        "power": 37,
        "n_sync": 1500,
        "frame": "200М4",
        "speed": 1470,
        "d": 60,
        "l": 140,
        "h": 200,
        "origin": "trade",
    }
    assert submit("/admin/standards/motor/add/?grid=motors", **motor).status_code == 302
    sheet = calculated("drive", {"P_out": 33, "n_out": 370, "stages": [{"type": "coupling"}, {"type": "helical"}]})
    assert (sheet.values["P_motor"], sheet.values["n_motor"]) == (37, 1470), messages(sheet)


def test_a_motor_added_at_one_speed_leaves_drives_of_other_speeds_as_they_were(submit):
    slow = {"P_out": 5.3, "n_out": 240, "stages": [{"type": "coupling"}, {"type": "helical"}]}
    before = calculated("drive", slow).values
    motor = {"power": 6.3, "n_sync": 3000, "frame": "112S2", "speed": 2890, "d": 32, "l": 80, "h": 112}
    assert submit("/admin/standards/motor/add/?grid=motors", **motor, origin="trade").status_code == 302
    for inputs in (slow, slow | {"n_sync": before["n_sync"]}):
        sheet = calculated("drive", inputs)
        assert (sheet.status, sheet.values["n_motor"]) == ("pass", before["n_motor"]), messages(sheet)
    assert calculated("drive", slow | {"n_sync": 3000}).values["P_motor"] == 6.3


def test_a_chain_drive_takes_an_added_chain(submit):
    chain = {"chain": "ПР-19,05-37,8", "strands": 1, "t": "19,05", "b_in": 12.7, "d_pin": 5.96, "d_roller": 11.91}
    chain |= {"h": 18.2, "b1": 33, "b": 18, "Fp": 37.8, "q": 1.9}
    assert submit("/admin/standards/chain/add/?grid=roller-chains", **chain).status_code == 302
    sheet = calculated("roller-chain", {"P1": 2, "n1": 300, "u": 2.5, "chain": "ПР-19,05-37,8"})
    assert sheet.is_complete, messages(sheet)
    assert sheet.values["Fp"] == 37800


def test_an_added_coupling_takes_its_place_among_the_sizes(submit):
    size = {"T_nom": 180, "bores": "32; 28 30", "d_max": 32, "n_max": 2500, "D": 120}
    assert submit("/admin/standards/coupling/add/?grid=couplings-jaw", **size).status_code == 302
    values = calculated("coupling", {"T": 100, "n": 900, "d1": 30, "coupling_type": "jaw"}).values
    assert (values["T_nom"], values["bore1"]) == (180, 30)


def test_an_added_row_outlives_an_upgrade_and_the_restoring_of_values(admin_client, submit, tables):
    submit(ADD_BALL, **BEARING)
    old = tables["bearings-ball"]
    load_standards(
        released(tables, replace(old, row_keys=(*old.row_keys, (Cell("419"),)), cells=(*old.cells, old.cells[-1])))
    )
    admin_client.post("/admin/standards/grid/", {"action": "restore", "_selected_action": "bearings-ball"})
    assert [row["designation"] for row in current_tables().table("bearings-ball").records[-2:]] == ["419", "222"]
    assert calculated("bearings", JOURNAL).values["C"] == 146000
    assert not Grid.objects.get(pk="bearings-ball").conflicts


def test_a_release_that_brings_the_same_row_reports_where_they_differ(submit, tables):
    submit(ADD_BALL, **BEARING)
    mine = current_tables()["bearings-ball"]
    theirs = tuple(Cell("143000") if cell.value == 146000 else cell for cell in mine.cells[-1])
    load_standards(released(tables, replace(mine, cells=(*mine.cells[:-1], theirs))))
    assert Grid.objects.get(pk="bearings-ball").conflicts == [
        {"place": "222 C", "edited": "146000", "shipped": "143000"}
    ]
    assert current_tables()["bearings-ball"].cells == mine.cells


def test_a_catalogue_is_filtered_by_bore_series_rating_and_designation(client):
    assert shown_rows(client, BALL_PAGE, d=40) == ["108", "208", "308", "408"]
    assert shown_rows(client, BALL_PAGE, d=40, least="40 000") == ["308", "408"]
    assert shown_rows(client, BALL_PAGE, d=40, series="light") == ["208"]
    for typed in ("7208a", "7208А"):
        assert shown_rows(client, "/standards/tables/bearings-tapered/", q=typed) == ["7208A"]


def test_a_filter_that_finds_nothing_or_makes_no_sense_says_so(client):
    assert "0 из 73" in client.get(BALL_PAGE, {"q": "нет такого"}).text
    page = client.get(BALL_PAGE, {"least": "много", "d": "41"})
    assert (len(page.context["layout"].body), set(page.context["narrowing"].errors)) == (73, {"least", "d"})
