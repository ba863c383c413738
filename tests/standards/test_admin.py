import pytest
from django.forms import modelform_factory

from calculators.engine.tables import Table
from standards.admin.forms import GridForm, SeriesForm
from standards.models import ITEM_MODELS, Grid, NumberSeries, Steel
from standards.snapshot import current_tables
from tests.standards.support import as_shown

pytestmark = pytest.mark.django_db
DYNAMIC_FACTOR = "/admin/standards/grid/gear-k-h-v/change/"
MODULES = "/admin/standards/numberseries/gear-modules/change/"


def test_every_table_can_be_saved_untouched(tables):
    for standard in tables.values():
        model, base = (Grid, GridForm) if isinstance(standard, Table) else (NumberSeries, SeriesForm)
        form_class, record = modelform_factory(model, base, fields=()), model.objects.get(pk=standard.id)
        form = form_class(as_shown(form_class(instance=record)), instance=record)
        assert (standard.id, form.errors) == (standard.id, {})
        assert form.edited() == standard


@pytest.mark.parametrize("model", ITEM_MODELS.values())
def test_a_thing_can_be_listed_and_saved_untouched(admin_client, submit, tables, model):
    url = f"/admin/standards/{model._meta.model_name}/"
    assert admin_client.get(url).context["cl"].result_count == model.objects.count()
    for item in model.objects.filter(position=2):
        assert submit(f"{url}{item.pk}/change/").status_code == 302
        assert current_tables()[item.grid_id] == tables[item.grid_id]


def test_an_edited_cell_is_used_shown_and_can_be_restored(admin_client, submit, tables):
    submit(DYNAMIC_FACTOR, cell_0_1="1,07")
    assert current_tables()["gear-k-h-v"].cells[0][1].value == 1.07
    assert "до правки: 1,06" in admin_client.get("/standards/tables/gear-k-h-v/").text
    assert "Изменена на этом сайте" in admin_client.get("/admin/standards/grid/", {"q": "3.9"}).text
    admin_client.post("/admin/standards/grid/", {"action": "restore", "_selected_action": "gear-k-h-v"})
    assert current_tables()["gear-k-h-v"] == tables["gear-k-h-v"]


def test_a_stale_tab_does_not_undo_an_edit_of_another_cell(admin_client, submit):
    stale = as_shown(admin_client.get(DYNAMIC_FACTOR).context["adminform"].form)
    submit(DYNAMIC_FACTOR, cell_0_0="1,01")
    admin_client.post(DYNAMIC_FACTOR, stale | {"cell_0_1": "1,02"})
    assert [cell.text for cell in current_tables()["gear-k-h-v"].cells[0][:2]] == ["1.01", "1.02"]


@pytest.mark.parametrize(
    "typed", ["", "-", "много", "0", "-1,1", "1060", "nan", "inf", "1 2", "1.1{G1:2}", "1|2", "\0"]
)
def test_a_bad_cell_is_refused_by_name(submit, tables, typed):
    response = submit(DYNAMIC_FACTOR, cell_0_1=typed)
    assert list(response.context["adminform"].form.errors) == ["cell_0_1"]
    assert 'href="#id_cell_0_1"' in response.text
    assert current_tables()["gear-k-h-v"] == tables["gear-k-h-v"]


def test_an_angle_keeps_its_minutes(submit):
    submit("/admin/standards/grid/worm-friction/change/", cell_0_0="4°45′")
    cell = current_tables()["worm-friction"].cells[0][0]
    assert (cell.text, cell.value) == ("4°45′", 4.75)


def test_a_series_takes_a_new_value_and_keeps_its_corrections(submit):
    submit(MODULES, row_0="1; 1,5; 2; 32")
    row = current_tables()["gear-modules"].rows[0]
    assert [(cell.value, cell.erratum) for cell in row] == [(1, ""), (1.5, "G1"), (2, ""), (32, "")]


@pytest.mark.parametrize("typed", ["", "2 1", "1 1", "0 1", "1 два", "1 2500"])
def test_a_bad_series_is_refused(submit, typed):
    assert list(submit(MODULES, row_0=typed).context["adminform"].form.errors) == ["row_0"]


def test_a_steel_is_edited_in_its_typed_columns(submit):
    url = f"/admin/standards/steel/{Steel.objects.first().pk}/change/"
    assert list(submit(url, HB_min="140,5").context["adminform"].form.errors) == ["HB_min"]
    submit(url, sigma_B="520", grade="other")
    record = current_tables()["gear-steels"].records[0]
    assert (record["grade"], record["sigma_B"]) == ("35", 520)


@pytest.mark.parametrize("url", ["grid/add/", "grid/gear-k-h-v/delete/", "steel/add/"])
def test_nothing_can_be_added_or_deleted(admin_client, url):
    assert admin_client.post(f"/admin/standards/{url}", {"post": "yes"}).status_code == 403


def test_staff_without_the_permission_cannot_edit(client, django_user_model):
    client.force_login(django_user_model.objects.create_user("assistant", is_staff=True))
    assert client.post(DYNAMIC_FACTOR).status_code == 403
