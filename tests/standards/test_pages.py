import re

import pytest
from django.template import Context, Template
from django.utils import translation
from django.utils.html import strip_tags

from calculators import methods
from calculators.engine.tables import Table
from standards.layout import lay_out
from standards.models import Steel
from standards.views import errata_in
from standards.wording import plain

pytestmark = pytest.mark.django_db


def excerpt(table_id, cells, times=1):
    tags = "{% standard_table table_id cells %}" * times
    return Template("{% load standards %}" + tags).render(Context({"table_id": table_id, "cells": cells}))


def test_the_index_leads_to_every_table_and_each_names_its_source(client, tables):
    links = re.findall(r'href="(/standards/tables/[^"]+)"', client.get("/standards/").text)
    assert sorted(links) == sorted(f"/standards/tables/{id}/" for id in tables)
    for link in links:
        response = client.get(link)
        assert response.context["standard"].number in response.text
        assert "$" not in strip_tags(response.text), link


def test_every_table_is_laid_out_as_a_full_rectangle(tables):
    for table in filter(lambda standard: isinstance(standard, Table), tables.values()):
        layout = lay_out(table, table)
        width, height = len(table.row_axes) + len(table.column_keys), len(layout.head) + len(table.cells)
        assert sum(box.rows * box.columns for box in layout.boxes()) == width * height, table.id


def test_ranges_and_grades_read_as_in_the_book(tables):
    starts, steels = (lay_out(tables[id], tables[id]) for id in ("worm-starts", "gear-hardened-steels"))
    assert [plain(box.words)[0] for box in starts.head[-1]] == ["≤", "≤", ">"]
    assert plain(steels.body[0].cells[0].words) == "30ХГС, 35ХМ, 40Х, 40ХН"


def test_a_corrected_cell_shows_what_was_printed(client):
    page = client.get("/standards/tables/worm-wheel-materials/").text
    assert re.search(r'315\s*<a [^>]*href="/standards/errata/#W5">в книге: 355</a>', page)


def test_every_correction_has_its_entry_on_the_errata_page(client, tables):
    anchors = re.findall(r'<article [^>]*id="(\w+)"', client.get("/standards/errata/").text)
    assert anchors == [erratum.id for group in methods.errata().values() for erratum in group]
    assert len(anchors) == len(set(anchors))
    assert set().union(*map(errata_in, tables.values())) <= set(anchors)


def test_the_index_is_searched_by_number_and_keeps_markup_as_text(client):
    assert re.findall(r"/tables/([^/]+)/", client.get("/standards/", {"q": "3.12"}).text) == ["gear-form-factor"]
    assert "<script>x" not in client.get("/standards/", {"q": '"><script>x'}).text


def test_an_unknown_table_is_not_found(client):
    assert client.get("/standards/tables/unknown/").status_code == 404


def test_the_tag_marks_the_used_cells_and_cuts_a_long_table(tables):
    html = excerpt("v-belt-rating-a", [[9, 0], [10, 0]])
    used = [tables["v-belt-rating-a"].cells[row][0].text.replace(".", ",") for row in (9, 10)]
    assert re.findall(r"<mark>(.*?)</mark>", html) == used
    assert html.partition("<tbody>")[2].count("<tr>") == 6


def test_the_tag_marks_a_value_of_a_series_in_each_language():
    assert "<mark>1,25</mark>" in excerpt("gear-modules", [(0, 1)])
    with translation.override("en"):
        assert "<mark>1.25</mark>" in excerpt("gear-modules", [(0, 1)])


def test_the_tag_follows_an_edit_and_costs_one_query_a_page(django_assert_num_queries):
    excerpt("gear-steels", [(0, 0)])
    Steel.objects.filter(position=0).update(sigma_B=515)
    assert "<mark>515</mark>" in excerpt("gear-steels", [(0, 0)])
    with django_assert_num_queries(1):
        excerpt("gear-steels", [(0, 0)], times=10)
