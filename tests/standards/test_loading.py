"""The database holds what the fixtures do, and an upgrade keeps what the administrator changed."""

from dataclasses import replace

import pytest
from django.db import transaction

from calculators.engine.tables import Cell, Table, Tables
from standards.fixtures import parse_cells
from standards.loader import load_standards
from standards.models import ITEM_MODELS, Grid, Motor, NumberSeries, Steel
from standards.snapshot import current_tables

pytestmark = pytest.mark.django_db
GRID, SERIES = "gear-k-h-alpha", "gear-modules"


def with_cell(table, row, column, text):
    rows = [list(cells) for cells in table.cells]
    rows[row][column] = Cell(text)
    return replace(table, cells=tuple(map(tuple, rows)))


def edit(table_id, row, column, text):
    grid = Grid.objects.get(pk=table_id)
    grid.store(with_cell(grid.current(), row, column, text))


def release(tables, *changed):
    load_standards(Tables([*tables.values(), *changed]))


def test_the_round_trip_equals_the_fixtures(tables):
    stored = current_tables()
    assert list(stored) == list(tables)
    assert [id for id in tables if stored[id] != tables[id]] == []


def test_every_column_of_a_thing_has_a_typed_field(tables):
    typed = [table for table in tables.values() if isinstance(table, Table) and table.model]
    assert {table.model for table in typed} == set(ITEM_MODELS)
    for table in typed:
        stored = ITEM_MODELS[table.model].objects.filter(grid=table.id).values(*table.records[0])
        for row, record in zip(stored, table.records, strict=True):
            assert {name: str(value) if isinstance(row[name], str) else value for name, value in record.items()} == row


def test_a_current_snapshot_costs_one_query(django_assert_num_queries):
    first = current_tables()
    with django_assert_num_queries(1):
        assert current_tables() is first


def test_saving_a_thing_reaches_a_new_snapshot_and_leaves_the_old_one():
    before = current_tables()
    steel = Steel.objects.first()
    steel.sigma_B = 512.5
    steel.save()
    assert current_tables().table("gear-steels").records[0]["sigma_B"] == 512.5
    assert before.table("gear-steels").records[0]["sigma_B"] == 510


def test_a_bulk_update_reaches_the_snapshot():
    current_tables()
    Motor.objects.filter(position=0).update(speed=2740)
    assert current_tables().table("motors").records[0]["speed"] == 2740


def test_an_edit_that_is_rolled_back_leaves_no_trace(tables):
    with transaction.atomic():
        edit(GRID, 0, 0, "1.5")
        assert current_tables()[GRID] != tables[GRID]
        transaction.set_rollback(True)
    assert current_tables()[GRID] == tables[GRID]


def test_loading_the_same_release_changes_nothing(tables):
    edit(GRID, 0, 0, "1.5")
    before = current_tables()
    release(tables)
    assert current_tables() is before


@pytest.mark.parametrize(("table_id", "mine", "theirs"), [(GRID, "1.5", "1.6"), ("gear-steels", "515", "495")])
def test_an_upgrade_brings_its_changes_and_keeps_the_edits(tables, table_id, mine, theirs):
    edit(table_id, 0, 0, mine)
    upgraded = with_cell(tables[table_id], 1, 0, theirs)
    release(tables, upgraded)
    assert current_tables()[table_id] == with_cell(upgraded, 0, 0, mine)
    assert Grid.objects.get(pk=table_id).conflicts == []


def test_an_edit_follows_its_row_when_rows_move(tables):
    edit(GRID, 0, 0, "1.5")
    release(tables, replace(tables[GRID], row_keys=tables[GRID].row_keys[::-1], cells=tables[GRID].cells[::-1]))
    assert current_tables()[GRID].cells[-1][0].text == "1.5"


def test_a_clash_keeps_the_edit_and_is_reported(tables, caplog, admin_client):
    edit(GRID, 0, 0, "1.5")
    release(tables, with_cell(tables[GRID], 0, 0, "1.777"))
    assert current_tables()[GRID].cells[0][0].text == "1.5"
    assert GRID in caplog.text
    assert "1.777" in admin_client.get(f"/admin/standards/grid/{GRID}/change/").text


def test_an_edit_whose_row_is_gone_is_reported(tables):
    edit(GRID, 0, 0, "1.5")
    release(tables, replace(tables[GRID], row_keys=tables[GRID].row_keys[1:], cells=tables[GRID].cells[1:]))
    assert [(clash["edited"], clash["shipped"]) for clash in Grid.objects.get(pk=GRID).conflicts] == [("1.5", "")]


def test_an_edited_series_is_kept_and_reported(tables):
    mine = replace(tables[SERIES], rows=(parse_cells("1 2 3"), parse_cells("1.5")))
    NumberSeries.objects.get(pk=SERIES).store(mine)
    release(tables, replace(tables[SERIES], rows=(parse_cells("2 4"), parse_cells("3"))))
    assert current_tables()[SERIES] == mine
    assert NumberSeries.objects.get(pk=SERIES).conflicts[0]["shipped"] == "2 4\n3"


def test_a_retired_table_goes_unless_it_was_edited(tables):
    edit(GRID, 0, 0, "1.5")
    load_standards(Tables(standard for standard in tables.values() if standard.id not in (GRID, SERIES)))
    assert set(tables) - set(current_tables()) == {SERIES}
